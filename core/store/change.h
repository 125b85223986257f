#pragma once

#include "core/store/additions.h"
#include "core/store/database.h"
#include "core/store/fleet_file.h"
#include "core/store/reading_blocks.h"

#include <set>

namespace remanence {

/// Who makes a change, and when.
struct Stamp {
    QString author;
    Instant time;

    /// The user of this computer, now.
    static Stamp current();
};

/// One transaction and its entry in the journal. Unless it is committed, nothing happens.
class Change {
public:
    Change(FleetFile& fleet, ChangeKind kind, Stamp stamp);
    ~Change();
    Change(const Change&) = delete;
    Change& operator=(const Change&) = delete;

    [[nodiscard]] const FleetFile& fleet() const { return *m_fleet; }

    [[nodiscard]] qint64 id() const { return m_id; }

    [[nodiscard]] const Stamp& stamp() const { return m_stamp; }

    /// One that no recommendation has, nor had before it was removed.
    QString nextRecommendationId();

    /// Adds the record, or makes the stored one with its key equal to it.
    void put(const Kind& kind, const Record& record);
    /// What belongs to the record goes with it: an asset's series and other records, an incident's recordings.
    void remove(const Kind& kind, const Record& record);
    /// A value that is not known clears the setting.
    void putSetting(const QString& key, const Value& value);
    /// `stored` is what the month held, or nothing where it is damaged. A damaged block is kept.
    void putSeriesOfMonth(const Owner& owner, Channel channel, const Series& month,
                          const std::optional<Series>& stored);
    /// A monitor's readings of one month, in the order of their key. None of them may be stored yet.
    void addReadings(const Kind& kind, const QString& asset, const ReadingColumns& added);
    /// Adds the record, and its files in place of any that it had.
    void putRecording(const Record& recording, const RecordingFiles& files);
    void putAttachment(const Record& attachment, const QByteArray& contents);
    void noteFile(const SourceStamp& file);
    /// It only saves time, so it is not journalled.
    void keepPastOf(const QString& asset, const QByteArray& bytes);

    /// Restores all that an earlier change overwrote. Refuses if a later one touched the same records.
    void revert(const JournalEntry& earlier);
    /// Removes an assessment and what it did to the recommendations, but for what planners have entered since.
    /// Returns those that it had created, of which the edited ones stay.
    Records withdrawAssessment(qint64 id);

    /// A change that wrote nothing leaves no entry; the result says whether it wrote anything.
    bool commit(const Reason& summary);

private:
    void write(const QString& table, const SqlRow& key, const SqlRow& row);
    void erase(const QString& table, const QStringList& keyColumns, const SqlRow& matching);
    void journal(const QString& table, const SqlRow& key, const QString& operation, const SqlRow& row,
                 const SqlRow& overwritten);
    void ensureSite(const QString& name);
    /// Before a row is written that may lie in a block.
    void unpackMonthOf(const QString& table, const SqlRow& key);
    /// Says which damaged blocks it has written beside, unless it has brought back all that they held.
    [[nodiscard]] QStringList settleDamagedBlocks() const;
    void refuseIfBuiltUpon(const JournalEntry& earlier) const;
    void restoreSteps(qint64 id);

    FleetFile* m_fleet;
    const Database* m_database;
    ChangeKind m_kind;
    Stamp m_stamp;
    qint64 m_id = 0;
    qint64 m_lastRecommendation = 0;
    std::vector<Addition> m_additions;
    std::set<ReadingMonth> m_unpacked;
    std::vector<BlockPlace> m_writtenMonths;
    bool m_wrote = false;
    bool m_affectsResults = false;
    bool m_open = true;
};

} // namespace remanence
