#include "core/actions/record_stage.h"

#include "core/actions/edits.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"
#include "core/store/series_codec.h"

#include <deque>

namespace remanence {
namespace {

constexpr std::size_t mostPreviewedReadings = 10'000;

/// A record as the rows so far have made it.
struct Pending {
    Record record;
    /// Of the last row with its key; zero while it is only stored.
    qint64 line = 0;
    bool isNew = false;
    bool changed = false;
    /// The stored ones that it stands for, where those may have another key.
    Records superseded;
};

std::optional<Record> identityOf(const Kind& kind, const Record& record) {
    return kind.identityOf != nullptr ? kind.identityOf(record) : std::nullopt;
}

} // namespace

/// Lays rows over the stored records, and counts what they change.
class RecordStage::Merge {
public:
    Merge(const RecordStage& stage, Change* change, OnConflict onConflict)
        : m_stage(&stage), m_fleet(stage.m_fleet), m_kind(stage.m_kind), m_change(change), m_onConflict(onConflict),
          m_zone(m_fleet->settings().zone()) {}

    [[nodiscard]] const ImportTally& tally() const { return m_tally; }

    void takeRows(Progress& progress) {
        const Records& rows = m_stage->m_rows;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            progress.report(i, 2 * rows.size());
            const auto identity = identityOf(*m_kind, rows[i]);
            Pending*& known = m_byKey[m_kind->keyValuesOf(identity.value_or(rows[i]))];
            if (known == nullptr) {
                known = &m_pending.emplace_back(m_fleet->find(*m_kind, rows[i]).value_or(Record()));
                if (identity && known->record.empty()) {
                    known->superseded = m_fleet->records(*m_kind, *identity);
                    known->record = known->superseded.empty() ? Record() : known->superseded.front();
                }
            }
            layOver(*known, rows[i], m_stage->m_places[i]);
        }
        for (std::size_t i = 0; i < m_pending.size(); ++i) {
            progress.report(m_pending.size() + i, 2 * m_pending.size());
            store(m_pending[i]);
        }
    }

    void takeMonth(const QString& asset, int number, const Month& month) {
        // Importing a damaged month again is the way to mend it.
        QStringList damage;
        const Records stored = m_fleet->readingsOfMonth(*m_kind, asset, number, &damage);
        if (stored.empty() && month.isPlain && areOfMonitor(month.readings.times())) {
            m_tally.added += std::ssize(month.places);
            if (isWriting()) {
                m_change->addReadings(*m_kind, asset, month.readings);
            }
            return;
        }
        m_byKey.clear();
        m_pending.clear();
        for (const Record& reading : stored) {
            m_byKey[m_kind->keyValuesOf(reading)] = &m_pending.emplace_back(reading);
        }
        const Records rows = month.readings.records(asset);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            Pending*& known = m_byKey[m_kind->keyValuesOf(rows[i])];
            if (known == nullptr) {
                known = &m_pending.emplace_back(Pending{.isNew = true});
            }
            layOver(*known, rows[i], month.places[i]);
        }
        if (isWriting()) {
            storeMonth(asset);
        }
    }

private:
    [[nodiscard]] bool isWriting() const {
        return m_change != nullptr && (m_tally.conflicting == 0 || m_onConflict != OnConflict::Refuse);
    }

    void storeMonth(const QString& asset) {
        std::vector<Instant> times;
        times.reserve(m_byKey.size());
        for (const auto& [key, known] : m_byKey) {
            times.push_back(*known->record.time(key::time));
        }
        if (areOfMonitor(times)) {
            ReadingColumns added;
            for (const auto& [key, known] : m_byKey) {
                if (known->isNew) {
                    added.add(withDetectionInOrder(known->record));
                    known->changed = false;
                }
            }
            if (!added.times().empty()) {
                m_change->addReadings(*m_kind, asset, added);
            }
        }
        for (const Pending& known : m_pending) {
            store(known);
        }
    }

    void store(const Pending& known) {
        if (known.changed && isWriting()) {
            for (const Record& earlier : known.superseded) {
                m_change->remove(*m_kind, earlier);
            }
            storeRecord(*m_change, *m_kind, known.record);
        }
    }

    [[nodiscard]] Record merged(const Record& known, const Record& row) const {
        static const QString undetected = belowDetectionKey;
        Record both = m_onConflict == OnConflict::Keep ? row.overlaidWith(known) : known.overlaidWith(row);
        if (both.has(undetected)) {
            both.set(undetected, unitedLists(known.text(undetected), row.text(undetected)));
        }
        if (m_kind->extras == key::attributes && both.has(key::attributes)) {
            both.set(key::attributes,
                     encodeExtraValues(extraValues(*m_kind, known).overlaidWith(extraValues(*m_kind, row))));
        }
        return both;
    }

    void layOver(Pending& known, const Record& row, Place place) {
        const auto clash = std::ranges::find_if(row, [&](const auto& cell) {
            return known.record.has(cell.first) && known.record[cell.first] != cell.second &&
                   cell.first != belowDetectionKey && cell.first != key::attributes;
        });
        const Record both = merged(known.record, row);
        if (clash != row.end() && (!m_kind->revisable || known.line != 0)) {
            m_tally.addConflict([&] { return conflictWith(known, m_kind->field(clash->first), clash->second, place); });
        } else if (known.record.empty()) {
            ++m_tally.added;
        } else {
            ++(both == known.record ? m_tally.same : m_tally.updated);
        }
        known.changed = known.changed || both != known.record;
        known.record = both;
        known.line = place.line;
    }

    [[nodiscard]] QString conflictWith(const Pending& known, const Field& field, const Value& value,
                                       Place place) const {
        const QString here = shortened(machineText(field, value, m_zone));
        const QString there = shortened(machineText(field, known.record[field.key], m_zone));
        const QString cause =
            known.line == 0
                ? fill(Text::tr("the file has %1 and the fleet %2"), here, there)
                : fill(Text::tr("this row has %1, and line %2 has %3 for the same record"), here, known.line, there);
        return intake::Problem{place.line, field.key, cause}.sentence(m_stage->m_files[place.file]);
    }

    const RecordStage* m_stage;
    const FleetFile* m_fleet;
    const Kind* m_kind;
    Change* m_change;
    OnConflict m_onConflict;
    Zone m_zone;
    ImportTally m_tally;
    std::deque<Pending> m_pending;
    std::map<std::vector<Value>, Pending*> m_byKey;
};

QString RecordStage::fault(const Record& record) const {
    // No rule of a reading is broken by more values, which spares a monitor a look into the fleet for every row.
    if (isMonitorKind(*m_kind) && faultOf(*m_kind, record).isEmpty()) {
        return {};
    }
    const bool hasKey = std::ranges::all_of(
        m_kind->key, [&](const QString& key) { return record.has(key) || !m_kind->field(key).required; });
    const auto stored = hasKey && !m_kind->key.contains("occurrence") ? m_fleet->find(*m_kind, record) : std::nullopt;
    return faultOf(*m_kind, stored.value_or(Record()).overlaidWith(record));
}

void RecordStage::beginFile(const QString& name) {
    m_files << name;
    m_occurrences.clear();
}

void RecordStage::add(intake::LineRecord row) {
    const Place place{static_cast<std::uint32_t>(m_files.size() - 1), static_cast<std::uint32_t>(row.line)};
    if (isMonitorKind(*m_kind)) {
        const Instant time = *row.record.time(key::time);
        Month& month = m_months[{row.record.text(key::asset), monthOf(time)}];
        month.isPlain = month.isPlain && (month.places.empty() || month.readings.times().back() < time) &&
                        withDetectionInOrder(row.record) == row.record;
        month.readings.add(row.record);
        month.places.push_back(place);
        if (m_rows.size() < mostPreviewedReadings) {
            m_rows.push_back(std::move(row.record));
        }
        return;
    }
    // Identical rows of one file are separate events, and the same rows in another file are the same events.
    if (identityOf(*m_kind, row.record)) {
        row.record.set("occurrence", 1.0);
    } else if (m_kind->key.contains("occurrence")) {
        row.record.set("occurrence", countValue(++m_occurrences[m_kind->keyValuesOf(row.record)]));
    }
    m_rows.push_back(std::move(row.record));
    m_places.push_back(place);
}

ImportTally RecordStage::merge(Change* change, OnConflict onConflict, Progress& progress) const {
    Merge merge(*this, change, onConflict);
    if (!isMonitorKind(*m_kind)) {
        merge.takeRows(progress);
    }
    std::size_t done = 0;
    for (const auto& [key, month] : m_months) {
        progress.report(done++, m_months.size());
        merge.takeMonth(key.first, key.second, month);
    }
    return merge.tally();
}

} // namespace remanence
