#include "core/output/exports.h"

#include "core/base/whole_file.h"
#include "core/incidents/incidents.h"
#include "core/incidents/waveform_figures.h"
#include "core/intake/cells/units.h"
#include "core/output/workbook.h"
#include "core/records/display.h"
#include "core/records/remembered.h"
#include "core/work/alarm_history.h"
#include "core/work/work_list.h"

#include <set>

namespace remanence {
namespace {

const Kind& journalKind() {
    static const Kind kind{
        "changes",
        Text::tr("History of changes"),
        {"change"},
        {Field::number("change", Text::tr("Change"), {}, 0), timeField(), Field::text("author", Text::tr("By")),
         Field::choice("kind", Text::tr("Kind"), changeKindChoices()),
         Field::of(FieldType::Reason, "summary", Text::tr("What")),
         Field::of(FieldType::Flag, "undone", Text::tr("Taken back")), Field::text("sha256", "SHA-256")}};
    return kind;
}

void visitMonth(const FleetFile& fleet, const Owner& owner, int month, const Fields& columns, const RowVisitor& visit) {
    std::vector<Series> series(columns.size());
    std::vector<const Series*> all;
    std::vector<SeriesCursor> cursors;
    std::vector<Value> values(columns.size());
    std::size_t timeColumn = 0;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (const auto channel = channelNamed(columns[i].key)) {
            series[i] = fleet.seriesOfMonth(owner, *channel, month);
        }
        values[i] = columns[i].link == owner.link ? Value(owner.name) : Value();
        timeColumn = columns[i].isTemporal() ? i : timeColumn;
        all.push_back(&series[i]);
        cursors.emplace_back(series[i]);
    }
    for (const Instant time : unitedTimes(all)) {
        values[timeColumn] = time;
        for (std::size_t i = timeColumn + 1; i < columns.size(); ++i) {
            values[i] = valueOf(cursors[i].at(time));
        }
        visit(values);
    }
}

/// With only the columns that hold something.
RowStream seriesRows(const FleetFile& fleet, const Owner& wanted, Progress& progress) {
    std::set<Owner> owners;
    QSet<QString> used{"time"};
    for (const ChannelExtent& extent : fleet.extents(wanted)) {
        owners.insert(extent.owner);
        used << channelField(extent.channel).key << (extent.owner.link == Link::Site ? "site" : "asset");
    }
    Fields columns;
    std::ranges::copy_if(seriesKind().fields, std::back_inserter(columns),
                         [&used](const Field& field) { return used.contains(field.key); });
    return {seriesKind().name, columns, [&fleet, &progress, owners, columns](const RowVisitor& visit) {
                std::size_t done = 0;
                for (const Owner& owner : owners) {
                    ++done;
                    for (const int month : fleet.monthsWithSeries(owner)) {
                        progress.report(done - 1, owners.size());
                        visitMonth(fleet, owner, month, columns, visit);
                    }
                }
            }};
}

/// With the values of its further columns under their own names, which are added to `columns`.
Record unfolded(const Kind& kind, const Record& record, Fields& columns) {
    const Record extras = record.has(kind.extras) ? extraValues(kind, record) : Record();
    for (const auto& [key, value] : extras) {
        if (findField(columns, key) == nullptr) {
            columns.push_back(Field::text(key, key));
        }
    }
    return record.overlaidWith(extras);
}

Fields exportedFields(const Kind& kind) {
    Fields columns = kind.fields;
    std::erase_if(columns, [](const Field& field) { return field.internal; });
    return columns;
}

RowStream recordRows(const Kind& kind, Records records, const Fields& further = {}) {
    Fields columns = exportedFields(kind);
    addNewFields(columns, further);
    for (Record& record : records) {
        record = unfolded(kind, record, columns);
    }
    return RowStream::of(Table::ofRecords(kind.name, kind.name, columns, records));
}

/// Asset by asset, since monitors' readings would not fit in memory all at once.
RowStream readingRows(const FleetFile& fleet, const Kind& kind, Progress& progress) {
    const Records assets = fleet.records(assetKind());
    const auto forEachReading = [&fleet, &kind, &progress, assets](Fields& columns, const auto& visit) {
        for (std::size_t i = 0; i < assets.size(); ++i) {
            progress.report(i, assets.size());
            for (const Record& reading : fleet.records(kind, {{key::asset, assets[i][key::id]}})) {
                visit(unfolded(kind, reading, columns));
            }
        }
    };
    Fields all = exportedFields(kind);
    forEachReading(all, [](const Record&) {});
    return {kind.name, all, [forEachReading, all](const RowVisitor& visit) {
                Fields columns = all;
                std::vector<Value> values(all.size());
                forEachReading(columns, [&](const Record& reading) {
                    std::ranges::transform(all, values.begin(), [&](const Field& field) { return reading[field.key]; });
                    visit(values);
                });
            }};
}

Fields nameFields() {
    return {Field::text(key::assetName, Text::tr("Asset name")), assetKind().field(key::site)};
}

Records withNames(Records records, const AssetNames& names) {
    for (Record& record : records) {
        record.set(key::assetName, names.nameOf(record.text(key::asset)));
        record.set(key::site, names.siteOf(record.text(key::asset)));
    }
    return records;
}

QString acceptedValues(const Field& field) {

    switch (field.type) {
    case FieldType::Choice: return listedKeys(field.choices) + (field.open ? Text::tr(", or any text") : QString());
    case FieldType::Flag: return Text::tr("1 or 0");
    case FieldType::Date: return Text::tr("a date or a year");
    case FieldType::Time: return Text::tr("a date and time");
    case FieldType::Text:
    case FieldType::Reason: return Text::tr("text");
    default: break;
    }
    return field.most >= 1e15 ? Text::tr("a number")
                              : fill(Text::tr("%1 to %2"), exactNumber(field.least), exactNumber(field.most));
}

} // namespace

std::vector<const Kind*> exportKinds() {
    std::vector<const Kind*> kinds = importKinds();
    kinds.insert(kinds.end(), {&recordingKind(), &assessmentKind(), &frozenPlanKind(), &frozenWorkKind(),
                               &frozenYearKind(), &recommendationHistoryKind(), &siteKind(), &profileKind(),
                               &journalKind(), &noteKind(), &attachmentKind(), &alarmKind()});
    return kinds;
}

RowStream exportRows(const FleetFile& fleet, const Kind& kind, const Owner& owner, Progress& progress) {
    if (&kind == &seriesKind()) {
        return seriesRows(fleet, owner, progress);
    }
    if (&kind == &journalKind()) {
        return RowStream::of(journalTable(fleet.journal()));
    }
    if (owner.link == Link::None && isMonitorKind(kind)) {
        return readingRows(fleet, kind, progress);
    }
    const QString key = owner.link == Link::Site ? "site" : &kind == &assetKind() ? "id" : "asset";
    if (owner.link != Link::None && findField(kind.fields, key) == nullptr) {
        throw Refusal(fill(Text::tr("The table %1 cannot be narrowed to one asset or site."), kind.name));
    }
    Records records = &kind == &assessmentKind() ? fleet.assessment() : fleet.records(kind, {{key, owner.name}});
    std::erase_if(records, [&](const Record& record) {
        return (&kind == &profileKind() && isRemembered(record)) ||
               (owner.link != Link::None && record.text(key) != owner.name);
    });
    if (&kind == &alarmKind()) {
        return recordRows(kind, withNames(inLedgerOrder(std::move(records)), fleet.assetNames()), nameFields());
    }
    const bool isResult = &kind == &assessmentKind() || &kind == &recommendationKind() || &kind == &frozenWorkKind();
    return isResult ? recordRows(kind, withNames(std::move(records), fleet.assetNames()), nameFields())
                    : recordRows(kind, std::move(records));
}

Table workOrders(const FleetFile& fleet, const Owner& owner) {
    const AssetNames names = fleet.assetNames();
    Records orders = withNames(openWork(fleet.records(recommendationKind())), names);
    std::erase_if(orders, [&owner](const Record& work) {
        const bool isOfOwner =
            owner.link == Link::None || work.text(owner.link == Link::Site ? key::site : key::asset) == owner.name;
        return work.text(key::status) == "proposed" || !work.has(key::status) || !isOfOwner;
    });
    for (Record& work : orders) {
        if (work.has(key::reason)) {
            work.set(key::reason, names.named(Reason::decode(work.text(key::reason))).encode());
        }
    }
    return Table::ofRecords("work-orders", Text::tr("Work orders"), joined(recommendationKind().fields, nameFields()),
                            orders)
        .withColumns({key::id, key::site, key::assetName, key::asset, key::action, key::priority, key::dueDate,
                      key::scheduledDate, key::status, "owner", "work_order", key::cost, key::doneOn, key::remark,
                      key::reason});
}

RowStream incidentRows(const FleetFile& fleet, const Kind& kind, const QString& incident, const QString& recording,
                       Progress& progress) {
    if (&kind != &recordingKind()) {
        const QString key = &kind == &incidentKind() ? "id" : "incident";
        if (findField(kind.fields, key) == nullptr || &kind == &assetKind()) {
            throw Refusal(fill(Text::tr("The table %1 cannot be narrowed to one incident."), kind.name));
        }
        return recordRows(kind, fleet.records(kind, {{key, requireIncident(fleet, incident)["id"]}}));
    }
    const intake::Recording samples = openRecording(fleet, requireRecording(fleet, incident, recording));
    Fields columns = channelColumns(samples.configuration());
    columns.insert(columns.begin(), Field::number("time_s", Text::tr("Time"), "s"));
    return {kind.name, columns, [samples, &progress](const RowVisitor& visit) {
                std::vector<Value> values;
                samples.forEachSample(
                    [&](const intake::Recording::Sample& sample) {
                        values.assign(1, intake::tidied(sample.timeS));
                        for (const double value : sample.primary) {
                            values.push_back(std::isnan(value) ? Value() : Value(intake::tidied(value)));
                        }
                        std::ranges::transform(sample.status, std::back_inserter(values),
                                               [](auto state) { return countValue(state); });
                        visit(values);
                    },
                    progress);
            }};
}

Table journalTable(const std::vector<JournalEntry>& journal) {
    Records rows;
    for (const JournalEntry& entry : journal) {
        QStringList sums;
        std::ranges::transform(entry.files, std::back_inserter(sums), &SourceStamp::sha256);
        rows.push_back({{"change", countValue(entry.id)},
                        {"time", entry.time},
                        {"author", entry.author},
                        {"kind", choiceOf(changeKindChoices(), entry.kind).key},
                        {"summary", entry.summary.encode()},
                        {"undone", entry.undone ? Value(1.0) : Value()},
                        {"sha256", sums.join(' ')}});
    }
    return Table::ofRecords(journalKind().name, journalKind().label, journalKind().fields, rows,
                            Text::tr("Nothing has been changed yet."));
}

Table columnsTable(const Fields& fields) {
    Records rows;
    for (const Field& field : fields) {
        QString blank = field.required ? Text::tr("required") : field.whenBlank;
        if (isKnown(field.fallback)) {
            blank = fill(Text::tr("%1 (%2)"), machineText(field, field.fallback, {}),
                         standingLabel(field.fallbackStanding));
        }
        if (field.isEditable()) {
            rows.push_back({{"key", field.key},
                            {"meaning", field.labelWithUnit()},
                            {"takes", acceptedValues(field)},
                            {"blank", blank}});
        }
    }
    // No heading here is a field's name, or an import would take this sheet for the data.
    return Table::ofRecords("columns", Text::tr("Columns"),
                            {Field::text("key", Text::tr("Column")), Field::text("meaning", Text::tr("Meaning")),
                             Field::text("takes", Text::tr("Accepted values")),
                             Field::text("blank", Text::tr("If blank"))},
                            rows);
}

void saveTemplate(const Kind& kind, const QString& path) {
    Fields columns;
    std::ranges::copy_if(kind.fields, std::back_inserter(columns), &Field::isEditable);
    const RowStream blank = RowStream::of(Table::ofRecords(kind.name, kind.name, columns, {}));
    if (formatOfPath(path) != TableFormat::Xlsx) {
        saveTable(blank, path, {}, Audience::Machine);
        return;
    }
    saveFile(path, [&](QIODevice& out) {
        writeWorkbook({blank, RowStream::of(columnsTable(kind.fields))}, out, {}, Audience::Machine);
    });
}

} // namespace remanence
