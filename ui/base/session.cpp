#include "ui/base/session.h"

#include "core/actions/assess.h"
#include "core/base/privacy.h"
#include "core/store/backups.h"
#include "core/store/check.h"

#include <QFileInfo>
#include <QSettings>

namespace remanence {

namespace {

/// Each user has their own, so they are no part of the fleet file.
QList<qint64> seenAssessments(const QString& path) {
    QList<qint64> seen;
    std::ranges::transform(QSettings().value("seen").toMap().value(path).toList(), std::back_inserter(seen),
                           [](const QVariant& change) { return change.toLongLong(); });
    return seen;
}

} // namespace

Session::Session(QWidget* window) : QObject(window), m_window(window) {
    m_watching.setAttribute(Qt::WA_DontShowOnScreen);
    m_watching.setAttribute(Qt::WA_QuitOnClose, false);
    connect(&m_watching, &BackgroundJob::failed, this, &Session::announced);
    // By asking, since a network share sends no notice of a change.
    connect(&m_watchTimer, &QTimer::timeout, this, &Session::lookForChangesByOthers);
    m_watchTimer.start(std::chrono::seconds(1));
}

Session::Contents Session::load(const QString& path, Instant asOf, bool afresh, const QList<qint64>& seen,
                                Progress& progress) {
    const QDateTime modified = lastWritten(path);
    const FleetFile fleet(path);
    // First, so that a change made meanwhile is noticed as a later one.
    std::vector<JournalEntry> journal = fleet.journal();
    FleetState state = afresh ? FleetState::computed(fleet, asOf, progress) : FleetState::stored(fleet, asOf, seen);
    FleetOverview overview = overviewOf(state);
    return {std::move(state),          std::move(overview),          std::move(journal),
            fleet.records(siteKind()), fleet.records(profileKind()), modified};
}

void Session::reload(const QString& path) {
    Contents contents;
    const Instant until = asOf();
    const QList<qint64> seen = seenAssessments(path);
    runModal(m_window, Text::tr("Reading the fleet…"),
             [&](Progress& progress) { contents = load(path, until, m_day.has_value(), seen, progress); });
    m_path = path;
    keepOutputAsPrivateAs(path);
    m_isGone = false;
    m_contents = std::move(contents);
    emit changed();
}

void Session::open(const QString& path) {
    m_day.reset();
    reload(QFileInfo(path).absoluteFilePath());
}

void Session::close() {
    m_path.clear();
    keepOutputAsPrivateAs({});
    m_day.reset();
    m_contents = {};
    emit changed();
}

Instant Session::asOf() const {
    return m_day ? zone().fromWallClock(m_day->addDays(1)) - std::chrono::seconds(1) : now();
}

void Session::chooseDay(QDate day) {
    auto goBack = qScopeGuard([this, before = m_day] { m_day = before; });
    m_day = day == today() ? std::nullopt : std::optional(day);
    reload(m_path);
    goBack.dismiss();
}

void Session::markSeen() const {
    constexpr qsizetype mostKept = 30;
    const auto change = state().assessed.empty() ? std::nullopt : state().assessed.front().number("change_id");
    if (change && !seenAssessments(m_path).contains(std::llround(*change))) {
        QVariantMap byFleet = QSettings().value("seen").toMap();
        byFleet[m_path] = (QVariantList{std::llround(*change)} + byFleet[m_path].toList()).mid(0, mostKept);
        QSettings().setValue("seen", byFleet);
    }
}

void Session::change(const QString& label, const std::function<void(FleetFile&, Progress&)>& write) {
    m_busy = true;
    const auto done = qScopeGuard([this] { m_busy = false; });
    runModal(m_window, label, [&](Progress& progress) {
        FleetFile fleet(m_path);
        write(fleet, progress);
    });
    reload(m_path);
}

QString Session::dataVersion() const {
    const auto latest = std::ranges::find(journal(), true, &JournalEntry::affectsResults);
    return fill("%1 %2 %3", m_path, m_day.value_or(today()).toJulianDay(), latest == journal().end() ? 0 : latest->id);
}

std::shared_ptr<const FleetRisk> Session::assessedRisk() const {
    return m_assessed.first == dataVersion() ? m_assessed.second : nullptr;
}

void Session::assess() {
    AssessOutcome outcome;
    const QString version = dataVersion();
    change(Text::tr("Assessing the fleet…"), [&, time = asOf()](FleetFile& fleet, Progress& progress) {
        outcome = assessFleet(fleet, time, Stamp::current(), progress);
        verifyDailyShare(fleet, now(), progress);
    });
    m_assessed = {version, outcome.risk};
    emit announced(outcome.sentence());
}

void Session::expectOwnChanges(bool isWriting) {
    m_isWritingInBackground = isWriting;
    m_nextChangeIsOwn = !isWriting && lastWritten(m_path) != m_contents.modified;
    lookForChangesByOthers();
}

void Session::lookForChangesByOthers() {
    if (const bool isGone = isOpen() && !QFile::exists(m_path); std::exchange(m_isGone, isGone) != isGone) {
        emit presenceChanged();
    }
    if (!isOpen() || m_isGone || m_busy || m_isWritingInBackground || m_watching.isRunning() ||
        lastWritten(m_path) == m_contents.modified) {
        return;
    }
    const auto revisionOf = [](const Contents& contents) {
        return contents.journal.empty() ? 0 : contents.journal.front().id;
    };
    // Now, so that a file that cannot be read is tried once and not each second.
    m_contents.modified = lastWritten(m_path);
    m_watching.start(
        [path = m_path, until = asOf(), afresh = m_day.has_value(),
         seen = seenAssessments(m_path)](Progress& progress) { return load(path, until, afresh, seen, progress); },
        [this, path = m_path, day = m_day, before = revisionOf(m_contents), revisionOf,
         isOwn = std::exchange(m_nextChangeIsOwn, false)](const Contents& contents) {
            // After a restore the revision is lower.
            if (path == m_path && day == m_day && !m_busy && revisionOf(m_contents) == before &&
                revisionOf(contents) != before) {
                m_contents = contents;
                emit changed();
                if (!isOwn) {
                    emit announced(Text::tr("Another program changed the fleet; the window shows it as it is now."));
                }
            }
        });
}

} // namespace remanence
