#include "core/actions/edits.h"

#include "core/actions/summaries.h"
#include "core/base/refusal.h"
#include "core/intake/sources/source.h"
#include "core/records/diagnostic_fields.h"

namespace remanence {
namespace {

Reason summaryOf(const Wording& wording, const Kind& kind, const Record& record) {
    QStringList key;
    for (const QString& part : kind.key) {
        key << record.text(part);
    }
    key.removeAll(QString());
    return {wording, {{"kind", kind.name}, {"record", key.join(' ')}}};
}

void refuseTakenKey(const FleetFile& fleet, const Kind& kind, const Record& record) {
    if (!kind.keyOf(record).empty() && fleet.find(kind, record)) {
        throw Refusal(fill(Text::tr("There is already such a record in %1: %2."), lowerFirst(kind.label),
                           summaryOf(summaries::added, kind, record).arguments.text("record")));
    }
}

void refuseUnknownAsset(const FleetFile& fleet, const Record& record) {
    if (record.has(key::asset) && !fleet.find(assetKind(), {{"id", record[key::asset]}})) {
        refuseFault(fill(Text::tr("there is no asset “%1”"), record.text(key::asset)));
    }
}

QString encodedLogo(const QString& path) {
    constexpr qint64 largestLogoBytes = 2 << 20;
    const QByteArray bytes = intake::Source::file(path).open()->read(largestLogoBytes + 1);
    if (bytes.size() > largestLogoBytes || (!bytes.startsWith("\x89PNG") && !bytes.startsWith("\xFF\xD8\xFF"))) {
        throw Refusal(fill(Text::tr("%1 is not a PNG or JPEG image of at most %2 MB."), path, largestLogoBytes >> 20));
    }
    return QString::fromLatin1(bytes.toBase64());
}

/// A fault that the settings had already is no reason to refuse a change, or none could be made.
QString newFaultOfSettings(const Record& before, const FleetFile& fleet) {
    return settingsContradiction(before).isEmpty() ? settingsContradiction(fleet.givenSettings()) : QString();
}

Value storedSetting(const QString& key, const Value& given) {
    if (key == "logo") {
        return encodedLogo(std::get<QString>(given));
    }
    if (key == "timezone") {
        return Zone(std::get<QString>(given)).name();
    }
    return given;
}

} // namespace

void refuseFault(const QString& fault) {
    if (!fault.isEmpty()) {
        throw Refusal(fill(Text::tr("This cannot be saved: %1."), fault));
    }
}

Record unchangedSince(const FleetFile& fleet, const Kind& kind, const Record& original) {
    const auto stored = fleet.find(kind, original);
    const auto differs = [&](const Field& field) {
        return field.isEditable() && (*stored)[field.key] != original[field.key];
    };
    if (!stored || std::ranges::any_of(kind.fields, differs)) {
        throw Refusal(Text::tr(
            "This record was changed or removed elsewhere while you had it open. Nothing was saved; open it again."));
    }
    return *stored;
}

QString faultOf(const Kind& kind, const Record& record) {
    for (const Field& field : kind.fields) {
        if (field.required && !record.has(field.key)) {
            return fill(Text::tr("“%1” is required, and is missing"), field.key);
        }
    }
    return kind.contradiction == nullptr ? QString() : kind.contradiction(record);
}

Record storeRecommendation(Change& change, Record work, const QString& event) {
    if (!work.has(key::id)) {
        work.set(key::id, change.nextRecommendationId());
    }
    change.put(recommendationKind(), work);
    if (!event.isEmpty()) {
        change.put(recommendationHistoryKind(), {{"recommendation", work[key::id]},
                                                 {"change_id", countValue(change.id())},
                                                 {"time", change.stamp().time},
                                                 {"author", change.stamp().author},
                                                 {"event", event},
                                                 {"status", work[key::status]},
                                                 {"due_date", work[key::dueDate]},
                                                 {"owner", work["owner"]},
                                                 {"remark", work["remark"]},
                                                 {"reason", work[key::reason]}});
    }
    return work;
}

Record storeRecord(Change& change, const Kind& kind, Record record) {
    if (&kind != &recommendationKind()) {
        record = withDetectionInOrder(record);
        change.put(kind, record);
        return record;
    }
    if (!record.has(key::status)) {
        record.set(key::status, record.has(key::doneOn)          ? "done"
                                : record.has(key::scheduledDate) ? "scheduled"
                                                                 : "proposed");
    }
    if (record.text(key::status) == "done" && !record.has(key::doneOn)) {
        record.set(key::doneOn, change.stamp().time);
    }
    const auto stored = record.has(key::id) ? change.fleet().find(kind, record) : std::nullopt;
    if (!stored) {
        return storeRecommendation(change, record, "created");
    }
    // Only the planner's own work has a priority of the planner's.
    if (stored->has(key::reason)) {
        record.set(key::priority, (*stored)[key::priority]);
    }
    return storeRecommendation(change, record, record == *stored ? "" : "edited");
}

Record saveRecord(FleetFile& fleet, const Kind& kind, const Record& edited, const std::optional<Record>& original,
                  const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    Record record = original ? unchangedSince(fleet, kind, *original) : Record();
    for (const Field& field : kind.fields) {
        if (field.isEditable()) {
            record.set(field.key, edited[field.key]);
        }
    }
    record = kind.defaults.overlaidWith(record);
    if (&kind == &recommendationKind() && !record.has(key::id)) {
        record.set(key::id, change.nextRecommendationId());
    }
    const bool isNewlyDated = record.has(key::scheduledDate) && !(original && original->has(key::scheduledDate));
    if (isNewlyDated && QStringList{"proposed", "accepted"}.contains(record.text(key::status))) {
        record.set(key::status, "scheduled");
    }
    refuseFault(faultOf(kind, record));
    refuseUnknownAsset(fleet, record);
    if (!original || kind.keyOf(*original) != kind.keyOf(record)) {
        // Where identical records are separate events, the next free number tells them apart.
        for (int occurrence = 1;
             kind.key.contains("occurrence") && (!record.has("occurrence") || fleet.find(kind, record)); ++occurrence) {
            record.set("occurrence", countValue(occurrence));
        }
        refuseTakenKey(fleet, kind, record);
        if (original && kind.key.size() == 1) {
            refuseFault(Text::tr("an id cannot be changed, since other records refer to it"));
        }
        if (original) {
            change.remove(kind, *original);
        }
    }
    record = storeRecord(change, kind, record);
    change.commit(summaryOf(original ? summaries::edited : summaries::added, kind, record));
    return record;
}

void removeRecord(FleetFile& fleet, const Kind& kind, const Record& record, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    change.remove(kind, unchangedSince(fleet, kind, record));
    change.commit(summaryOf(summaries::removed, kind, record));
}

void replaceAsset(FleetFile& fleet, const Record& old, const Record& successor, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Edit, stamp);
    const Value day = successor.has(key::commissioned) ? successor[key::commissioned] : Value(stamp.time);
    const Record added = successor.overlaidWith({{"replaces", old[key::id]}, {"commissioned", day}});
    const Record retired =
        Record{{"retired", day}, {"retired_reason", "replaced"}}.overlaidWith(unchangedSince(fleet, assetKind(), old));
    refuseTakenKey(fleet, assetKind(), added);
    for (const Record& asset : {retired, added}) {
        refuseFault(faultOf(assetKind(), asset));
        change.put(assetKind(), asset);
    }
    change.commit({summaries::replaced, {{"old", old[key::id]}, {"new", added[key::id]}}});
}

void changeSettings(FleetFile& fleet, const Record& values, const QStringList& cleared, const Stamp& stamp,
                    const Wording& summary) {
    Change change(fleet, ChangeKind::Edit, stamp);
    const Record before = fleet.givenSettings();
    QStringList keys = cleared;
    for (const QString& key : cleared) {
        change.putSetting(key, {});
    }
    for (const auto& [key, value] : values) {
        change.putSetting(key, storedSetting(key, value));
        keys << key;
    }
    refuseFault(newFaultOfSettings(before, fleet));
    change.commit({summary, {{"keys", keys.join(", ")}}});
}

void adopt(FleetFile& fleet, const QString& asset, const Adoption& adoption, const Stamp& stamp) {
    if (adoption.target == Adoption::Target::Fleet) {
        changeSettings(fleet, adoption.values, {}, stamp, summaries::adoptedByFleet);
        return;
    }
    if (adoption.target == Adoption::Target::BreakerLog) {
        saveRecord(fleet, breakerLogKind(), adoption.values, std::nullopt, stamp);
        return;
    }
    if (adoption.target == Adoption::Target::Design) {
        const auto stored = fleet.find(designKind(), adoption.values);
        saveRecord(fleet, designKind(), stored.value_or(Record()).overlaidWith(adoption.values), stored, stamp);
        return;
    }
    Change change(fleet, ChangeKind::Edit, stamp);
    QStringList ids;
    std::map<QString, Record> byAsset = adoption.byAsset;
    if (adoption.target == Adoption::Target::Asset) {
        byAsset = {{asset, adoption.values}};
    }
    for (const auto& [id, values] : byAsset) {
        const Record adopted = fleet.find(assetKind(), {{"id", id}}).value_or(Record()).overlaidWith(values);
        for (const auto& [key, value] : values) {
            const Field& field = assetKind().field(key);
            const auto number = valueAs<double>(value);
            refuseFault(number && (*number < field.least || *number > field.most)
                            ? fill(Text::tr("the fitted “%1” is outside what an asset can have"), field.label)
                            : QString());
        }
        refuseFault(faultOf(assetKind(), adopted));
        change.put(assetKind(), adopted);
        ids << id;
    }
    change.commit({summaries::adopted, {{"assets", listedPlainly(ids)}}});
}

JournalEntry undoChange(FleetFile& fleet, std::optional<qint64> id, const Stamp& stamp) {
    Change change(fleet, ChangeKind::Undo, stamp);
    const auto journal = fleet.journal();
    const auto entry = std::ranges::find_if(journal, [&id](const JournalEntry& each) {
        return id ? each.id == *id && each.canBeUndone() : each.isStandingImportOrEdit();
    });
    if (entry == journal.end()) {
        throw Refusal(
            id ? fill(Text::tr("Change %1 is not an import, edit or assessment, or was already taken back."), *id)
               : Text::tr("There is no import or edit to take back."));
    }
    const Record before = fleet.givenSettings();
    change.revert(*entry);
    if (const QString fault = newFaultOfSettings(before, fleet); !fault.isEmpty()) {
        throw Refusal(fill(Text::tr("Change %1 cannot be taken back by itself: %2. Take back the later change of the "
                                    "settings first."),
                           entry->id, fault));
    }
    change.commit({summaries::undone, {{"change", countValue(entry->id)}}});
    return *entry;
}

} // namespace remanence
