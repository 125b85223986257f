#include "tests/support/limits_page.h"

#include "core/assessment/asset_type.h"
#include "core/assessment/loading_limits.h"
#include "core/records/display.h"
#include "core/records/fault_modes.h"

namespace remanence::test {
namespace {

QString line(const QStringList& cells) {
    return "| " + cells.join(" | ") + " |\n";
}

QString head(const QStringList& titles) {
    return '\n' + line(titles) + QString("|---").repeated(titles.size()) + "|\n";
}

QString code(const QString& word) {
    return '`' + word + '`';
}

QString shown(const Condition& condition) {
    const QString words = condition.words.join(" or ");
    if (condition.key == "component" || condition.key == "type") {
        return words;
    }
    if (condition.key == "category" || condition.key == "place") {
        return condition.key + ' ' + words.toUpper();
    }
    if (condition.test != Condition::Test::IsOneOf) {
        const QStringList relations{"", " over ", " from ", " under "};
        return code(condition.key) + relations.at(static_cast<int>(condition.test)) + words;
    }
    return words == "1" ? code(condition.key) : code(condition.key) + ' ' + words;
}

QString shown(const Conditions& conditions) {
    QStringList terms;
    for (const Condition& condition : conditions) {
        terms << shown(condition);
    }
    return terms.isEmpty() ? "any" : terms.join("; ");
}

QString shown(const LimitRow::Level& level, const QString& times) {
    QString text = level.value ? showNumber(roundedToDigits(*level.value, *level.value < 1 ? 3 : 6)) : QString();
    if (level.value && !times.isEmpty()) {
        text += times == "cycle_ms" ? " cycle" : " of its " + times;
    }
    return level.setting.isEmpty() ? text : (text + ' ' + code(level.setting)).trimmed();
}

QString limitLine(const LimitRow& row, const Field& quantity) {
    const QString unit = row.times.isEmpty() ? unitOfLimit(quantity.key, row.against, quantity.unit) : "";
    const QString against = choiceOf(againstChoices(), row.against).label;
    QStringList cells{code(quantity.key), unit.isEmpty() ? against : fill("%1 (%2)", against, unit), shown(row.when)};
    for (const LimitRow::Level& level : row.levels) {
        cells << shown(level, row.times);
    }
    if (cells.mid(3).join("").isEmpty()) {
        return line(cells << "No limit");
    }
    QString source = row.source.isEmpty() ? "Illustrative" : QString(row.source).remove(", {category}");
    if (row.worst < planning::Band::Critical) {
        const std::map<planning::Band, QString> caps{{planning::Band::Good, ". Sets no band"},
                                                     {planning::Band::Fair, ". Fair at worst"},
                                                     {planning::Band::Poor, ". Poor at worst"}};
        source += caps.at(row.worst);
    }
    return line(cells << source);
}

QString section(const QString& title, const Records& methods) {
    QString described = head({"Quantity", "Meaning", "Possible", "Scatter", "Worse is", "Besides `tests`, in"});
    QString limits;
    for (const Quantity& quantity : quantities()) {
        if (findRecord(methods, "method", quantity.method)->text("title") != title) {
            continue;
        }
        const Field& field = quantity.field;
        const QStringList directions{"higher", "lower", "either way"};
        const QString kind = quantity.event.isEmpty() ? quantity.kind : "breaker-log";
        described +=
            line({code(field.key), field.labelWithUnit(), showNumber(field.least) + " to " + showNumber(field.most),
                  quantity.scatter.share > 0 ? showNumber(100 * quantity.scatter.share) + " %"
                                             : showNumber(quantity.scatter.floor),
                  directions.at(static_cast<int>(quantity.worse)), kind.isEmpty() ? kind : code(kind)});
        for (const LimitRow& row : limitRows()) {
            if (row.quantities.contains(field.key)) {
                limits += limitLine(row, field);
            }
        }
    }
    return "\n## " + title + '\n' + described +
           head({"Quantity", "Limit of", "For", "Watch", "Alarm", "Danger", "Source"}) + limits;
}

QString loadingSection() {
    QString text = R"(
## Loading

These hold for the modelled and the measured series, and for [the answer on a load](loading.md). The setting `limits` chooses
the standard for the temperatures. A unit's `size` is small to 2.5 MVA, medium to 100 MVA, and large above that or where its
rating is not known. Only the settings change them: a row of your own for `top_oil_c`, say, is a further limit on what is measured.
)" + head({"Quantity", "Limit of", "For", "Watch", "Alarm", "Danger", "Source"});
    for (const Channel quantity : loadingQuantities) {
        for (const LimitRow& row : limitRows()) {
            if (row.quantities.contains(channelField(quantity).key)) {
                text += limitLine(row, channelField(quantity));
            }
        }
    }
    return text;
}

QString typesSection() {
    QString text = "\n## What each type is made of\n" + head({"Type", "Components"});
    for (const AssetType* type : assetTypes()) {
        QStringList components;
        for (const Component& component : type->components) {
            components << component.key;
        }
        components.removeAll("common");
        text += line({code(type->name->key), components.join(", ")});
    }
    return text;
}

QString modesSection() {
    QString text =
        "\n## Fault modes\n\nA fast one can end in failure within days. Signs in brackets only support it.\n" +
        head({"Mode", "Finding", "Fast", "Signs"});
    const Records signs = knowledgeTable("signs");
    for (const FaultMode& mode : faultModes()) {
        QStringList raising;
        QStringList supporting;
        for (const Record& row : signs) {
            if (row.text("mode") == mode.key && row.text("component") == mode.component) {
                (row.text("role").isEmpty() ? raising : supporting) << row.text("signs").split(' ', Qt::SkipEmptyParts);
            }
        }
        raising.removeDuplicates();
        supporting.removeDuplicates();
        supporting.removeIf([&raising](const QString& sign) { return raising.contains(sign); });
        text += line({code(mode.key), mode.title, mode.isFast ? "yes" : "",
                      raising.join(", ") + (supporting.isEmpty() ? "" : " (" + supporting.join(", ") + ')')});
    }
    return text;
}

} // namespace

QString limitsPage() {
    QString page = R"(# Quantities and limits

Made from the program's own tables by `REMANENCE_UPDATE_MANUAL=1 scripts/test -R manual`. To see only what holds for one
asset, run the study `limits` (Studies > Limits in force).

- Of the rows that fit an asset, the last one counts. [Your own limits](routine.md#your-own-limits-and-intervals) go before all.
- A name beside a figure is the [setting or nameplate field](columns.md) that changes it.
- The limits of standards come from public transcriptions, and were not checked against the standards' text.
- What follows when a reading passes one is under [Verdicts](verdicts.md), [Oil, tests and inspections](routine.md) and
  [Breakers, current transformers and bushings](switchgear.md).
)";
    page += typesSection() + modesSection();
    const Records methods = knowledgeTable("methods");
    QStringList titles;
    for (const Record& method : methods) {
        titles << method.text("title");
    }
    titles.removeDuplicates();
    titles.removeAll(QString());
    for (const QString& title : titles) {
        page += section(title, methods);
    }
    page += loadingSection();
    page += "\n## Categories of oil\n" + head({"Category", "Equipment"});
    for (const Record& row : knowledgeTable("oil-categories")) {
        page += line({row.text("category"), row.text("meaning")});
    }
    page += "\n## Routine tests\n\nThese intervals are illustrative.\n" + head({"Test", "For", "Months"});
    for (const Record& row : knowledgeTable("intervals")) {
        page += line({code(row.text("test")), shown(conditionsIn(row.text("when"))), row.text("months")});
    }
    return page;
}

} // namespace remanence::test
