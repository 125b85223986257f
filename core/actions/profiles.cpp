#include "core/actions/profiles.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace remanence {
namespace {

using intake::Binding;
using intake::ReadOptions;

QJsonObject ownerJson(const Owner& owner) {
    return owner.name.isEmpty() ? QJsonObject()
                                : QJsonObject{{owner.link == Link::Site    ? "site"
                                               : owner.link == Link::Asset ? "asset"
                                                                           : "owner",
                                               owner.name}};
}

Owner ownerFrom(const QJsonObject& json) {
    if (json.contains("site")) {
        return Owner::site(json[key::site].toString());
    }
    return json.contains("asset") ? Owner::asset(json[key::asset].toString())
                                  : Owner{Link::None, json["owner"].toString()};
}

ReadOptions optionsOf(const QString& stored) {
    const QJsonObject json = QJsonDocument::fromJson(stored.toUtf8()).object();
    Record format;
    for (const Field& field : intake::formatFields()) {
        format.set(field.key, fromSql(field, json[field.key].toVariant()));
    }
    ReadOptions options = intake::formatOptions(format);
    options.owner = ownerFrom(json);
    for (const auto& entry : json["columns"].toArray()) {
        const QJsonObject column = entry.toObject();
        options.bindings.push_back({column["column"].toString(), column["field"].toString(), column["unit"].toString(),
                                    column["scale"].toDouble(1), ownerFrom(column), true});
    }
    for (const auto& entry : json["options"].toArray()) {
        intake::applyOption(options, entry.toArray()[0].toString(), entry.toArray()[1].toString());
    }
    return options;
}

QSet<QString> headerSet(const QStringList& headers) {
    QSet<QString> set;
    for (const QString& header : headers) {
        set << normalised(header);
    }
    set.remove({});
    return set;
}

/// The file as one profile's choices show it.
struct Trial {
    ReadOptions options;
    /// Empty where those choices do not suit it.
    std::optional<QSet<QString>> headers;
};

Trial tryOut(ReadOptions options, const ImportRequest& request, intake::Reader& reader,
             const intake::Reading& reading) {
    // Headers do not tell one unit's file from its neighbour's, so a recognised profile never decides whose file it is.
    options.owner = {};
    std::erase_if(options.values, [](const auto& each) {
        return QStringList{key::asset, key::site, key::time, key::date, key::compartment}.contains(each.first);
    });
    const bool namesOwners =
        std::ranges::any_of(options.bindings, [](const Binding& binding) { return !binding.owner.name.isEmpty(); });
    if (namesOwners && !request.options.owner.name.isEmpty()) {
        return {};
    }
    options = overlaid(options, request.options);
    try {
        reader.findHeaders(options);
    } catch (const Refusal&) {
        return {};
    }
    return {options, headerSet(reading.headers)};
}

/// How many headers the file shares with the profile; zero where it is not that profile's file.
qsizetype likeness(const QSet<QString>& stored, const QSet<QString>& found) {
    const qsizetype shared =
        std::ranges::count_if(stored, [&found](const QString& name) { return found.contains(name); });
    const qsizetype most = std::max(stored.size(), found.size());
    // A large export gains and loses a column now and then. A small one with another column is another file.
    return shared == most || (shared >= 5 && 5 * shared >= 4 * most) ? shared : 0;
}

} // namespace

Profiles::Profiles(const FleetFile& fleet) {
    for (const Record& profile : fleet.records(profileKind())) {
        put(profile);
    }
}

void Profiles::put(const Record& profile) {
    const QStringList headers = QJsonDocument::fromJson(profile.text("headers").toUtf8()).toVariant().toStringList();
    m_byName[profile.text(key::name)] = {.kind = profile.text("kind"),
                                         .isRemembered = isRemembered(profile),
                                         .options = profile.text("options"),
                                         .headers = headers,
                                         .plainHeaders = headerSet(headers)};
}

std::pair<QString, ReadOptions> Profiles::apply(const ImportRequest& request, intake::Reader& reader,
                                                const intake::Reading& reading) const {
    std::pair<QString, ReadOptions> best({}, request.options);
    if (const auto named = m_byName.find(request.profile); named != m_byName.end()) {
        if (named->second.kind != request.kind->name) {
            throw Refusal(fill(Text::tr("The profile “%1” is for %2, not for %3."), request.profile, named->second.kind,
                               request.kind->name));
        }
        return {request.profile, overlaid(optionsOf(named->second.options), request.options)};
    }
    if (!request.profile.isEmpty() || !request.recogniseProfile) {
        return best;
    }
    // Most profiles differ only in their headers.
    std::map<QString, Trial> trials;
    QStringList equals;
    qsizetype bestLikeness = 1;
    for (const auto& [name, profile] : m_byName) {
        if (profile.kind != request.kind->name || (profile.isRemembered && !request.recalls)) {
            continue;
        }
        const auto [tried, isNew] = trials.try_emplace(profile.options);
        Trial& trial = tried->second;
        if (isNew) {
            trial = tryOut(optionsOf(profile.options), request, reader, reading);
        }
        // Remembered answers were given on top of any named profile, so they win where both fit alike.
        const qsizetype shared = trial.headers ? 2 * likeness(profile.plainHeaders, *trial.headers) : 0;
        if (profile.isRemembered && shared > 0 && shared + 1 >= bestLikeness) {
            equals.clear();
            bestLikeness = shared + 1;
            best = {name, trial.options};
        } else if (shared >= bestLikeness) {
            equals = (shared > bestLikeness ? QStringList() : equals) << name;
            bestLikeness = shared;
            best = {name, trial.options};
        }
    }
    if (equals.size() > 1) {
        throw intake::Doubt(intake::Doubt::Topic::Profile,
                            fill(Text::tr("%1 fits several profiles: %2."), reading.name, listed(equals)),
                            Text::tr("Name one with --profile, or use --no-profile."));
    }
    return best;
}

Record profileRecord(const QString& name, const Kind& kind, const ReadOptions& options,
                     const intake::Reading& reading) {
    QJsonArray columns;
    for (const Binding& binding : options.bindings) {
        QJsonObject column = ownerJson(binding.owner);
        column["column"] = binding.column;
        column["field"] = binding.field;
        column["unit"] = binding.unit;
        column["scale"] = binding.scale;
        columns << column;
    }
    QJsonObject json = ownerJson(options.owner);
    json["columns"] = columns;
    QJsonArray others;
    for (const auto& [field, value] : options.values) {
        others << QJsonArray{"value", field + '=' + value};
    }
    for (const intake::Translation& word : options.translations) {
        others << QJsonArray{"translate", word.field + ':' + word.from + '=' + word.to};
    }
    if (!others.isEmpty()) {
        json["options"] = others;
    }
    for (const auto& [key, value] : intake::formatValues(options)) {
        json[key] = QJsonValue::fromVariant(toSql(value));
    }
    // Also where it was detected: next month's file may hold only days up to the twelfth.
    if (reading.dateOrder) {
        json["date_order"] = choiceOf(intake::dateOrderChoices(), *reading.dateOrder).key;
    }
    const auto compact = [](const QJsonDocument& document) {
        return QString::fromUtf8(document.toJson(QJsonDocument::Compact));
    };
    return {{"name", name},
            {"kind", kind.name},
            {"headers", compact(QJsonDocument(QJsonArray::fromStringList(reading.headers)))},
            {"options", compact(QJsonDocument(json))}};
}

bool Profiles::hasSameHeaders(const QString& profile, const intake::Reading& reading) const {
    const auto stored = m_byName.find(profile);
    return stored != m_byName.end() && stored->second.headers == reading.headers;
}

std::optional<Record> Profiles::answersToRemember(const ImportRequest& request, const ImportOutcome& outcome) const {
    const intake::Reading& reading = outcome.readings.back();
    ReadOptions options = outcome.options;
    options.owner = {};
    options.sheet.clear();
    const bool hasAnswers = !options.bindings.empty() || !options.values.empty() || !options.translations.empty() ||
                            !intake::formatValues(options).empty();
    const bool isNews = outcome.tally.added + outcome.tally.updated + outcome.tally.conflicting > 0;
    if (!request.recogniseProfile || !isNews || (!hasAnswers && !request.recalls) ||
        headerSet(reading.headers).isEmpty()) {
        return std::nullopt;
    }
    const QString title =
        (rememberedMark + QFileInfo(request.sources.back().name).fileName() + ' ' + reading.sheet).trimmed();
    QString name;
    for (const auto& [storedName, stored] : m_byName) {
        if (stored.isRemembered && (storedName == outcome.profile || stored.headers == reading.headers)) {
            name = storedName;
        }
    }
    if (name.isEmpty()) {
        name = title;
        for (int number = 2; m_byName.contains(name); ++number) {
            name = fill("%1 (%2)", title, number);
        }
    }
    return profileRecord(name, *request.kind, options, reading);
}

} // namespace remanence
