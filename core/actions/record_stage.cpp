#include "core/actions/record_stage.h"

#include "core/actions/edits.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {
namespace {

/// A record as the rows so far have made it.
struct Pending {
    Record record;
    /// Of the last row with its key; zero while it is only stored.
    qint64 line = 0;
    bool changed = false;
    /// The stored ones that it stands for, where those may have another key.
    Records superseded;
};

std::optional<Record> identityOf(const Kind& kind, const Record& record) {
    return kind.identityOf != nullptr ? kind.identityOf(record) : std::nullopt;
}

std::vector<Value> keyValues(const Kind& kind, const Record& record) {
    std::vector<Value> key;
    std::ranges::transform(kind.key, std::back_inserter(key), [&record](const QString& part) { return record[part]; });
    return key;
}

} // namespace

QString RecordStage::fault(const Record& record) const {
    const bool hasKey = std::ranges::all_of(
        m_kind->key, [&](const QString& key) { return record.has(key) || !m_kind->field(key).required; });
    const auto stored = hasKey && !m_kind->key.contains("occurrence") ? m_fleet->find(*m_kind, record) : std::nullopt;
    return faultOf(*m_kind, stored.value_or(Record()).overlaidWith(record));
}

void RecordStage::add(const QString& file, std::vector<intake::LineRecord> records) {
    std::map<std::vector<Value>, int> occurrences;
    for (intake::LineRecord& row : records) {
        // Identical rows of one file are separate events, and the same rows in another file are the same events.
        if (identityOf(*m_kind, row.record)) {
            row.record.set("occurrence", 1.0);
        } else if (m_kind->key.contains("occurrence")) {
            row.record.set("occurrence", countValue(++occurrences[keyValues(*m_kind, row.record)]));
        }
        m_rows.emplace_back(file, std::move(row));
    }
}

ImportTally RecordStage::merge(Change* change, OnConflict onConflict, Progress& progress) const {
    ImportTally tally;
    const Zone zone = m_fleet->settings().zone();
    std::map<std::vector<Value>, Pending> pending;
    std::vector<const Pending*> inOrder;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        progress.report(i, 2 * m_rows.size());
        const QString& file = m_rows[i].first;
        const intake::LineRecord& row = m_rows[i].second;
        const auto identity = identityOf(*m_kind, row.record);
        const auto [entry, firstSeen] = pending.try_emplace(keyValues(*m_kind, identity.value_or(row.record)));
        Pending& known = entry->second;
        if (firstSeen) {
            inOrder.push_back(&known);
            known.record = m_fleet->find(*m_kind, row.record).value_or(Record());
            if (identity && known.record.empty()) {
                known.superseded = m_fleet->records(*m_kind, *identity);
                known.record = known.superseded.empty() ? Record() : known.superseded.front();
            }
        }
        const auto clash = std::ranges::find_if(row.record, [&](const auto& cell) {
            return known.record.has(cell.first) && known.record[cell.first] != cell.second &&
                   cell.first != belowDetectionKey && cell.first != key::attributes;
        });
        const bool conflicts = clash != row.record.end() && (!m_kind->revisable || known.line != 0);
        const bool keep = onConflict == OnConflict::Keep;
        Record merged = keep ? row.record.overlaidWith(known.record) : known.record.overlaidWith(row.record);
        merged.set(belowDetectionKey,
                   unitedLists(known.record.text(belowDetectionKey), row.record.text(belowDetectionKey)));
        if (m_kind->extras == key::attributes) {
            merged.set(
                key::attributes,
                encodeExtraValues(extraValues(*m_kind, known.record).overlaidWith(extraValues(*m_kind, row.record))));
        }
        if (conflicts) {
            tally.addConflict([&] {
                const Field& field = m_kind->field(clash->first);
                const QString here = shortened(machineText(field, clash->second, zone));
                const QString there = shortened(machineText(field, known.record[field.key], zone));
                return intake::Problem{row.line, field.key,
                                       known.line == 0
                                           ? fill(Text::tr("the file has %1 and the fleet %2"), here, there)
                                           : fill(Text::tr("this row has %1, and line %2 has %3 for the same record"),
                                                  here, known.line, there)}
                    .sentence(file);
            });
        } else {
            ++(known.record.empty() ? tally.added : merged == known.record ? tally.same : tally.updated);
        }
        known = {merged, row.line, known.changed || merged != known.record, known.superseded};
    }
    for (std::size_t i = 0; i < inOrder.size(); ++i) {
        progress.report(inOrder.size() + i, 2 * inOrder.size());
        if (change != nullptr && inOrder[i]->changed) {
            for (const Record& earlier : inOrder[i]->superseded) {
                change->remove(*m_kind, earlier);
            }
            storeRecord(*change, *m_kind, inOrder[i]->record);
        }
    }
    return tally;
}

Records RecordStage::preview() const {
    Records records;
    for (const auto& [file, row] : m_rows) {
        records.push_back(row.record);
    }
    return records;
}

} // namespace remanence
