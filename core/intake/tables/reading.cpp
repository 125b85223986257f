#include "core/intake/tables/reading.h"

#include "core/intake/cells/cells.h"

#include <QRegularExpression>
#include <mutex>

namespace remanence::intake {

std::optional<Binding> parseBinding(const QString& text) {
    static const QRegularExpression form(R"(^(?:([^=]+)/)?([a-z][a-z0-9_]*)(?::([^*=]+))?(?:\*([^=]+))?=(.+)$)",
                                         QRegularExpression::InvertedGreedinessOption |
                                             QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression withoutOwner(R"(^()([a-z][a-z0-9_]*)(?::([^*=]+))?(?:\*([^=]+))?=(.+)$)");
    // Tried first, because a unit such as km/h has a slash of its own.
    auto match = withoutOwner.match(text);
    match = match.hasMatch() ? match : form.match(text);
    const auto scale = match.captured(4).isEmpty() ? 1.0 : readPlainNumber(match.captured(4).toStdString());
    if (!match.hasMatch() || !scale || *scale == 0) {
        return std::nullopt;
    }
    return Binding{match.captured(5),
                   match.captured(2) == "ignore" ? QString() : match.captured(2),
                   match.captured(3),
                   *scale,
                   {Link::None, match.captured(1)}};
}

QString Problem::sentence(const QString& file) const {
    return column.isEmpty() ? fill(Text::tr("%1, line %2: %3."), file, line, cause)
                            : fill(Text::tr("%1, line %2, column “%3”: %4."), file, line, shortened(column), cause);
}

QString ProblemGroup::sentence(const QString& file) const {
    QStringList parts{first.sentence(file)};
    if (rows > 1) {
        parts << Text::tr("The same goes for %n more row(s).", nullptr, asCount(rows - 1));
    }
    if (first.outOfRange) {
        parts << Text::tr("Check the column's unit, or correct the value in the file.");
    } else if (!first.unmatchedOwner && !first.column.isEmpty()) {
        parts << Text::tr("Correct the file, or leave that column out.");
    }
    return parts.join(' ');
}

const Choices& dateOrderChoices() {
    static const Choices choices{{"dmy", Text::tr("day first")},
                                 {"mdy", Text::tr("month first")},
                                 {"ymd", Text::tr("year first")},
                                 {"unix", Text::tr("Unix time")}};
    return choices;
}

const Choices& decimalMarkChoices() {
    static const Choices choices{{"point", Text::tr("decimal point")}, {"comma", Text::tr("decimal comma")}};
    return choices;
}

const Choices& separatorChoices() {
    static const Choices choices{{"comma", Text::tr("comma")},
                                 {"semicolon", Text::tr("semicolon")},
                                 {"tab", Text::tr("tab")},
                                 {"bar", Text::tr("bar")},
                                 {"space", Text::tr("space")}};
    return choices;
}

const Fields& formatFields() {
    static const Fields fields = [] {
        const QString detected = Text::tr("detected");
        Choices encodings;
        for (const QString& name :
             QStringList{"UTF-8", "UTF-16", "windows-1250", "windows-1251", "windows-1252", "windows-1256"}) {
            encodings.push_back({name, name});
        }
        const Choices stamps{{"end", Text::tr("the end of its interval")},
                             {"start", Text::tr("the start of its interval")}};
        return Fields{
            Field::text("timezone", Text::tr("Time zone, if the file gives none")).otherwise(Text::tr("the fleet's")),
            Field::choice("date_order", Text::tr("Date order"), dateOrderChoices()).otherwise(detected),
            Field::choice("stamp", Text::tr("Each time stamp marks"), stamps)
                .otherwise(Text::tr("the end, unless the header says start")),
            Field::choice("decimal", Text::tr("Decimal mark"), decimalMarkChoices()).otherwise(detected),
            Field::choice("encoding", Text::tr("Encoding"), encodings).with(&Field::open).otherwise(detected),
            Field::choice("separator", Text::tr("Separator"), separatorChoices()).otherwise(detected),
            Field::text("sheet", Text::tr("Sheet")).otherwise(detected),
            Field::number("header_line", Text::tr("Line of the header, or 0 for none"))
                .range(0, 1e6)
                .otherwise(detected),
            Field::text("good_quality", Text::tr("Quality code that means good")).otherwise(detected)};
    }();
    return fields;
}

ReadOptions formatOptions(const Record& values) {
    const auto separator = findChosen<std::size_t>(separatorChoices(), values.text("separator"));
    return {.zone = values.text("timezone"),
            .dateOrder = findChosen<DateOrder>(dateOrderChoices(), values.text("date_order")),
            .decimalMark = findChosen<DecimalMark>(decimalMarkChoices(), values.text("decimal")),
            .encoding = values.text("encoding"),
            .sheet = values.text("sheet"),
            .separator = separator ? separatorCharacters[*separator] : '\0',
            .headerLine = values.number("header_line"),
            .stampsStart = values.has("stamp") ? std::optional(values.text("stamp") == "start") : std::nullopt,
            .goodQuality = values.text("good_quality")};
}

Record formatValues(const ReadOptions& options) {
    const auto keyOf = [](const Choices& choices, const auto& choice) {
        return choice ? choiceOf(choices, *choice).key : QString();
    };
    return {{"timezone", options.zone},
            {"date_order", keyOf(dateOrderChoices(), options.dateOrder)},
            {"decimal", keyOf(decimalMarkChoices(), options.decimalMark)},
            {"encoding", options.encoding},
            {"sheet", options.sheet},
            {"separator", options.separator == 0
                              ? QString()
                              : choiceOf(separatorChoices(), separatorCharacters.find(options.separator)).key},
            {"header_line", options.headerLine ? countValue(*options.headerLine) : Value()},
            {"stamp", keyOf(fieldOf(formatFields(), "stamp").choices, options.stampsStart)},
            {"good_quality", options.goodQuality}};
}

ReadOptions overlaid(ReadOptions base, const ReadOptions& stated) {
    ReadOptions both = formatOptions(formatValues(base).overlaidWith(formatValues(stated)));
    both.owner = stated.owner.name.isEmpty() ? base.owner : stated.owner;
    std::erase_if(base.bindings, [&stated](const Binding& binding) {
        return std::ranges::any_of(stated.bindings, [&binding](const Binding& other) {
            return other.column == binding.column ||
                   (!other.field.isEmpty() && other.field == binding.field && other.owner.name == binding.owner.name);
        });
    });
    both.bindings = std::move(base.bindings);
    both.bindings.insert(both.bindings.end(), stated.bindings.begin(), stated.bindings.end());
    both.values = stated.values;
    both.values.merge(base.values);
    both.translations = stated.translations;
    for (const Translation& earlier : base.translations) {
        if (std::ranges::none_of(stated.translations, [&earlier](const Translation& other) {
                return other.field == earlier.field && other.from == earlier.from;
            })) {
            both.translations.push_back(earlier);
        }
    }
    return both;
}

void applyOption(ReadOptions& options, const QString& option, const QString& value) {
    const auto refusal = [&](const char* form) {
        return Refusal(fill(Text::tr("--%1 takes %2, and “%3” is not of that form."), option, form, value));
    };
    if (option == "map") {
        const auto binding = parseBinding(value);
        if (!binding) {
            throw refusal("FIELD=COLUMN");
        }
        options.bindings.push_back(*binding);
    } else if (option == "value") {
        if (value.indexOf('=') < 1) {
            throw refusal("FIELD=VALUE");
        }
        options.values[value.section('=', 0, 0).trimmed()] = value.section('=', 1).trimmed();
    } else if (option == "translate") {
        static const QRegularExpression form("^([a-z][a-z0-9_]*):(.*)=([^=]*)$",
                                             QRegularExpression::DotMatchesEverythingOption);
        const auto match = form.match(value);
        if (!match.hasMatch()) {
            throw refusal("FIELD:FROM=TO");
        }
        options.translations.push_back({match.captured(1), match.captured(2).trimmed(), match.captured(3).trimmed()});
    } else if (option == "asset" || option == "site") {
        options.owner = {option == "asset" ? Link::Asset : Link::Site, value};
    } else {
        const Field& field = fieldOf(formatFields(), QString(option).replace('-', '_'));
        options = overlaid(options, formatOptions({{field.key, readTyped(field, value, {})}}));
    }
}

const Fields& structureFields() {
    static const Fields fields{
        Field::of(FieldType::Date, "date", Text::tr("Date")).alias("day|sample date|data|ziua|дата|تاریخ"),
        Field::text("tag", Text::tr("Tag"))
            .alias(
                "tag name|tagname|varname|variable|point|point name|signal|channel|parameter|"
                "measurement|quantity|gas|analyte|component|gaz|газ|گاز|parametru|semnal|тег|параметр|сигнал|پارامتر"),
        Field::number("value", Text::tr("Value of the tag"))
            .alias("varvalue|val|reading|result|concentration|tag value|valoare|значення|значение|مقدار"),
        Field::text("unit", Text::tr("Unit of the tag"))
            .alias("units|uom|eng units|engineering units|um|одиниця|единица|واحد"),
        Field::text("quality", Text::tr("Quality"))
            .alias("validity|valid|quality flag|data quality|calitate|якість|качество|достоверность|کیفیت"),
    };
    return fields;
}

namespace {

Fields gatherBindableFields(const Kind& kind) {
    Fields fields;
    std::ranges::copy_if(kind.fields, std::back_inserter(fields), &Field::isEditable);
    fields.insert(fields.end(), kind.sheetFields.begin(), kind.sheetFields.end());
    if (&kind == &seriesKind()) {
        fields.insert(fields.end(), structureFields().begin(), structureFields().end());
    } else if (kind.hasLaboratoryForms) {
        fields.insert(fields.end(), structureFields().begin(), structureFields().end() - 1);
    } else if (findField(fields, "time") != nullptr) {
        fields.push_back(fieldOf(structureFields(), "date"));
    }
    if (&kind == &testKind() || &kind == &insulationKind() || &kind == &thermographyKind() ||
        &kind == &incidentKind()) {
        fields.push_back(fieldOf(structureFields(), "unit"));
    }
    return fields;
}

} // namespace

const Fields& bindableFields(const Kind& kind) {
    static std::mutex mutex;
    static std::map<const Kind*, Fields> byKind;
    const std::scoped_lock lock(mutex);
    if (!byKind.contains(&kind)) {
        byKind[&kind] = gatherBindableFields(kind);
    }
    return byKind[&kind];
}

} // namespace remanence::intake
