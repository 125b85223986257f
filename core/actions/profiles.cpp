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

ReadOptions optionsOf(const Record& profile) {
    const QJsonObject json = QJsonDocument::fromJson(profile.text("options").toUtf8()).object();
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

/// How many headers the file shares with the profile; zero where it is not that profile's file.
qsizetype likeness(const Record& profile, const ReadOptions& options, intake::Reader& reader,
                   const intake::Reading& reading) {
    try {
        reader.findHeaders(options);
    } catch (const Refusal&) {
        return 0;
    }
    const QSet<QString> stored =
        headerSet(QJsonDocument::fromJson(profile.text("headers").toUtf8()).toVariant().toStringList());
    const QSet<QString> found = headerSet(reading.headers);
    const qsizetype shared = (stored & found).size();
    // A large export gains and loses a column now and then. A small one with another column is another file.
    return stored == found || (shared >= 5 && 5 * shared >= 4 * std::max(stored.size(), found.size())) ? shared : 0;
}

} // namespace

std::pair<QString, ReadOptions> applyProfile(const FleetFile& fleet, const ImportRequest& request,
                                             intake::Reader& reader, const intake::Reading& reading) {
    if (!request.profile.isEmpty()) {
        const auto named = fleet.find(profileKind(), {{"name", request.profile}});
        if (named && named->text("kind") != request.kind->name) {
            throw Refusal(fill(Text::tr("The profile “%1” is for %2, not for %3."), request.profile,
                               named->text("kind"), request.kind->name));
        }
        return named ? std::pair(request.profile, overlaid(optionsOf(*named), request.options))
                     : std::pair(QString(), request.options);
    }
    std::pair<QString, ReadOptions> best({}, request.options);
    QStringList equals;
    qsizetype bestLikeness = 1;
    for (const Record& profile :
         request.recogniseProfile ? fleet.records(profileKind(), {{"kind", request.kind->name}}) : Records()) {
        if (isRemembered(profile) && !request.recalls) {
            continue;
        }
        ReadOptions options = optionsOf(profile);
        // Headers do not tell one unit's file from its neighbour's, so a recognised profile never decides whose file it
        // is.
        options.owner = {};
        std::erase_if(options.values, [](const auto& each) {
            return QStringList{key::asset, key::site, key::time, key::date, key::compartment}.contains(each.first);
        });
        const bool namesOwners =
            std::ranges::any_of(options.bindings, [](const Binding& binding) { return !binding.owner.name.isEmpty(); });
        if (namesOwners && !request.options.owner.name.isEmpty()) {
            continue;
        }
        options = overlaid(options, request.options);
        // Remembered answers were given on top of any named profile, so they win where both fit alike.
        const qsizetype shared = 2 * likeness(profile, options, reader, reading);
        if (isRemembered(profile) && shared > 0 && shared + 1 >= bestLikeness) {
            equals.clear();
            bestLikeness = shared + 1;
            best = {profile.text(key::name), options};
        } else if (shared >= bestLikeness) {
            equals = (shared > bestLikeness ? QStringList() : equals) << profile.text(key::name);
            bestLikeness = shared;
            best = {profile.text(key::name), options};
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

bool hasSameHeaders(const FleetFile& fleet, const Kind& kind, const QString& profile, const intake::Reading& reading) {
    const auto stored = fleet.find(profileKind(), {{key::name, profile}});
    return stored && (*stored)["headers"] == profileRecord(profile, kind, {}, reading)["headers"];
}

std::optional<Record> answersToRemember(const FleetFile& fleet, const ImportRequest& request,
                                        const ImportOutcome& outcome) {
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
    Record answers = profileRecord(title, *request.kind, options, reading);
    const auto isOfSameFile = [&](const Record& other) {
        return other.text(key::name) == outcome.profile || other["headers"] == answers["headers"];
    };
    const Records stored = fleet.records(profileKind());
    for (int number = 2; findRecord(stored, key::name, answers[key::name]) != nullptr; ++number) {
        answers.set(key::name, fill("%1 (%2)", title, number));
    }
    for (const Record& other : stored) {
        if (isRemembered(other) && isOfSameFile(other)) {
            answers.set(key::name, other[key::name]);
        }
    }
    return answers;
}

} // namespace remanence
