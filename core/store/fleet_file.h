#pragma once

#include "core/records/asset_names.h"
#include "core/records/kinds.h"
#include "core/records/reason.h"
#include "core/records/settings.h"

#include <functional>
#include <memory>

namespace remanence {

class DamageWatch;
class Database;
struct OpenedFleet;

/// A recording's data is stored in parts of this size, so that no copy of the whole is ever made.
inline constexpr qsizetype recordingPartBytes = 4 << 20;

enum class OlderFormat { Migrate, LeaveUntouched };

enum class ChangeKind { Import, Edit, Assess, Undo };

struct SourceStamp {
    QString name;
    QString sha256;
    /// Where only this sheet of a workbook is meant.
    QString sheet;
};

struct JournalEntry {
    qint64 id;
    Instant time;
    QString author;
    ChangeKind kind;
    Reason summary;
    bool affectsResults;
    bool undone;
    std::vector<SourceStamp> files;

    [[nodiscard]] bool canBeUndone() const { return !undone && kind != ChangeKind::Undo; }

    /// An undo that names no change takes the latest of these.
    [[nodiscard]] bool isStandingImportOrEdit() const { return canBeUndone() && kind != ChangeKind::Assess; }
};

/// What is stored of one channel, known without unpacking it.
struct ChannelExtent {
    Owner owner;
    Channel channel;
    Period period;
    qint64 samples;
};

/// As they were imported. A combined file is all in `data`.
struct RecordingFiles {
    QByteArray configuration;
    QByteArray data;
};

/// Reads one fleet file; `Change` writes to it. One object serves one thread.
class FleetFile {
public:
    /// Refuses a file that is missing, or that is no fleet.
    explicit FleetFile(const QString& path, OlderFormat older = OlderFormat::Migrate);
    /// Refuses a path that exists. The file appears only once `populate` has finished.
    static void create(const QString& path, const std::function<void(FleetFile&)>& populate = {});

    ~FleetFile();
    FleetFile(const FleetFile&) = delete;
    FleetFile& operator=(const FleetFile&) = delete;

    /// While it lives, all reads see the file as of one moment.
    class Snapshot {
    public:
        explicit Snapshot(const FleetFile& fleet);
        ~Snapshot();
        Snapshot(const Snapshot&) = delete;
        Snapshot& operator=(const Snapshot&) = delete;

    private:
        const Database* m_database;
    };

    [[nodiscard]] const QString& path() const { return m_path; }

    [[nodiscard]] Settings settings() const;
    [[nodiscard]] Record givenSettings() const;

    /// In the order of their key. A damaged month of a monitor is refused or, given `damage`, left out and named there.
    /// Damaged rows are refused, unless a `DamageWatch` leaves them out.
    [[nodiscard]] Records records(const Kind& kind, const Record& matching = {}, QStringList* damage = nullptr) const;
    /// Of one of the `monitorKinds`.
    [[nodiscard]] Records readingsOfMonth(const Kind& kind, const QString& asset, int month,
                                          QStringList* damage = nullptr) const;
    /// The stored record with the same key as `record`.
    [[nodiscard]] std::optional<Record> find(const Kind& kind, const Record& record) const;

    [[nodiscard]] AssetNames assetNames() const;

    /// A damaged month is refused or, given `damage`, left out and named there.
    [[nodiscard]] Series series(const Owner& owner, Channel channel, Instant until = Instant::max(),
                                QStringList* damage = nullptr) const;
    [[nodiscard]] Series seriesOfMonth(const Owner& owner, Channel channel, int month,
                                       QStringList* damage = nullptr) const;
    /// The sites that have this channel.
    [[nodiscard]] QStringList sitesWith(Channel channel) const;
    /// Refuses one that is damaged.
    [[nodiscard]] RecordingFiles filesOf(const Record& recording) const;
    [[nodiscard]] QByteArray contentsOf(const Record& attachment) const;
    [[nodiscard]] std::vector<int> monthsWithSeries(const Owner& owner) const;
    /// Without an owner, of the whole fleet.
    [[nodiscard]] std::vector<ChannelExtent> extents(const Owner& owner = {}) const;

    /// The changes that stored an assessment dated no later than `asOf`, the latest first.
    [[nodiscard]] std::vector<qint64> assessmentsUpTo(Instant asOf) const;
    /// The rows of the latest of those.
    [[nodiscard]] Records assessment(Instant asOf = Instant::max()) const;

    /// The date that the recommendations are of. One that lay in the future when it was given counts as of that day.
    [[nodiscard]] std::optional<Instant> latestAssessmentDate() const;
    /// The date of each assessment that is dated after this instant, by its change.
    [[nodiscard]] std::map<qint64, Instant> assessmentsAfter(Instant time) const;

    /// What `Change::keepPastOf` was given last. Empty where there is none, or it is damaged.
    [[nodiscard]] QByteArray keptPastOf(const QString& asset) const;

    /// Newest first.
    [[nodiscard]] std::vector<JournalEntry> journal() const;
    /// Grows with every change, by whichever program.
    [[nodiscard]] qint64 revision() const;

    /// For the store's other files. Above them, the type is not known.
    [[nodiscard]] const Database& database() const { return *m_database; }

    /// Refuses where the fleet is read from a temporary copy.
    [[nodiscard]] const Database& writableDatabase() const;

private:
    friend class DamageWatch;

    /// A column that `values` lacks must be NULL.
    [[nodiscard]] Records recordsWhere(const Kind& kind, const QStringList& columns, const Record& values,
                                       QStringList* damage) const;

    QString m_path;
    std::unique_ptr<OpenedFleet> m_opened;
    const Database* m_database;
    /// The innermost.
    mutable DamageWatch* m_watch = nullptr;
};

const Choices& changeKindChoices();

} // namespace remanence
