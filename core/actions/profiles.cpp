#include "core/actions/profiles.h"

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
    return options;
}

ReadOptions overlaid(ReadOptions base, const ReadOptions& stated) {
    ReadOptions both = intake::formatOptions(intake::formatValues(base).overlaidWith(intake::formatValues(stated)));
    both.owner = stated.owner.name.isEmpty() ? base.owner : stated.owner;
    std::erase_if(base.bindings, [&stated](const Binding& binding) {
        return std::ranges::any_of(stated.bindings, [&binding](const Binding& other) {
            return other.column == binding.column ||
                   (!other.field.isEmpty() && other.field == binding.field && other.owner.name == binding.owner.name);
        });
    });
    both.bindings = std::move(base.bindings);
    both.bindings.insert(both.bindings.end(), stated.bindings.begin(), stated.bindings.end());
    return both;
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
        ReadOptions options = optionsOf(profile);
        // Headers do not tell one unit's file from its neighbour's, so a recognised profile never decides whose file it
        // is.
        options.owner = {};
        const bool namesOwners =
            std::ranges::any_of(options.bindings, [](const Binding& binding) { return !binding.owner.name.isEmpty(); });
        if (namesOwners && !request.options.owner.name.isEmpty()) {
            continue;
        }
        options = overlaid(options, request.options);
        if (const qsizetype shared = likeness(profile, options, reader, reading); shared >= bestLikeness) {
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

} // namespace remanence
