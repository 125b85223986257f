#include "ui/base/folder_watch.h"

#include <QDir>
#include <QSettings>

namespace remanence {
namespace {

constexpr std::chrono::seconds lookEvery{5};

QString stateOf(const QString& folder, bool hasUnfinished) {
    QStringList state{folder, QString::number(static_cast<int>(QFileInfo(folder).isDir()))};
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        if (mayHoldRecords(file)) {
            state << fill("%1 %2 %3", file.fileName(), file.size(), file.lastModified().toMSecsSinceEpoch());
        }
    }
    // A file that lacks only its last line's end is taken once it has lain still, and a reading may be dated hours
    // ahead.
    state << QTime::currentTime().toString(hasUnfinished ? "hh:mm" : "hh");
    return state.join('\n');
}

} // namespace

FolderWatch::FolderWatch(Session& session) : QObject(&session), m_session(&session) {
    m_job.setAttribute(Qt::WA_DontShowOnScreen);
    m_job.setAttribute(Qt::WA_QuitOnClose, false);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& sentence) {
        m_session->expectOwnChanges(false);
        tellOfTrouble(sentence);
    });
    // By asking, since a network share sends no notice of a change.
    connect(&m_timer, &QTimer::timeout, this, &FolderWatch::look);
    m_timer.start(lookEvery);
}

QString FolderWatch::folder() const {
    return QSettings().value("watched").toMap().value(m_session->path()).toString();
}

void FolderWatch::watch(const QString& folder) {
    QVariantMap byFleet = QSettings().value("watched").toMap();
    byFleet[m_session->path()] = folder;
    QSettings().setValue("watched", byFleet);
    m_state.clear();
    m_told.clear();
    look();
}

void FolderWatch::look() {
    if (!m_session->isOpen() || m_session->isGone() || m_job.isRunning() || folder().isEmpty()) {
        return;
    }
    m_session->expectOwnChanges(true);
    m_job.start(
        [path = m_session->path(), folder = folder(), day = m_session->today(), before = m_state,
         hasUnfinished = m_hasUnfinished](Progress& progress) {
            Look found{path, path + day.toString(Qt::ISODate) + stateOf(folder, hasUnfinished)};
            if (found.state != before) {
                FleetFile fleet(path);
                found.outcome = importUnseen(fleet, folder, Stamp::current(), progress);
                addNews(*found.outcome, fleet, now(), Stamp::current(), progress);
            }
            return found;
        },
        [this](const Look& found) { tell(found); });
}

void FolderWatch::tell(const Look& found) {
    m_state = found.path == m_session->path() ? found.state : QString();
    m_session->expectOwnChanges(false);
    // The alarms of a fleet that was closed meanwhile wait for the next look into its folder.
    if (!found.outcome || found.path != m_session->path()) {
        return;
    }
    m_hasUnfinished = found.outcome->countOf(DropItem::State::Unfinished) > 0;
    if (!found.outcome->items.empty()) {
        emit m_session->announced(fill(Text::tr("The watched folder: %1"), found.outcome->sentence()));
    }
    for (const DropItem& item : found.outcome->items) {
        if (item.state == DropItem::State::NeedsAnswer || item.state == DropItem::State::Refused) {
            tellOfTrouble(
                fill(Text::tr("%1 was left in the watched folder. Import it by hand to see why."), item.title));
        }
    }
    if (!found.outcome->alarms.isEmpty()) {
        emit alarmed(found.outcome->alarms);
    }
    if (!found.outcome->undelivered.empty() || found.outcome->nextStart) {
        m_job.start(
            [found](Progress&) {
                FleetFile fleet(found.path);
                markDelivered(*found.outcome, fleet, Stamp::current());
                return true;
            },
            [](bool) {});
    } else {
        found.outcome->lock->release();
    }
}

void FolderWatch::tellOfTrouble(const QString& sentence) {
    if (!m_told.contains(sentence)) {
        m_told << sentence;
        emit m_session->noticed(sentence);
    }
}

} // namespace remanence
