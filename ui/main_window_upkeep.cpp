#include "core/store/backups.h"
#include "core/store/check.h"
#include "core/store/damage.h"
#include "core/store/mend.h"
#include "ui/base/prompts.h"
#include "ui/main_window.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

// The commands that check, mend, back up and restore the file.

namespace remanence {

void MainWindow::check() {
    QString sentence;
    try {
        runModal(this, Text::tr("Checking the file…"),
                 [&](Progress& progress) { sentence = checkFleet(FleetFile(m_session->path()), progress); });
        emit m_session->announced(sentence);
    } catch (const Damage& damage) {
        offerMending(m_session->path(), damage.sentence());
    }
}

void MainWindow::offerMending(const QString& path, const QString& damage, bool hasTried) {
    qWarning("%s", qUtf8Printable(damage));
    constexpr qsizetype mostShown = 8;
    const QStringList parts = QString(damage).remove(mendingAdvice()).split('\n', Qt::SkipEmptyParts);
    auto* box = new QMessageBox(QMessageBox::Warning, Text::tr("Remanence"), {}, QMessageBox::Cancel, this);
    box->setObjectName("refusal");
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(parts.mid(0, mostShown).join('\n') + "\n\n" +
                 (hasTried
                      ? Text::tr("The backups could not mend this. Try another one, or keep the file as it stands: "
                                 "changed rows then count as right, and damaged blocks are given up.")
                      : Text::tr("Either the file is damaged, or another program has changed it. Mending takes "
                                 "from the backups only what is damaged, and keeps all later changes.")));
    const auto offer = [&](const char* name, const QString& label, const std::function<void()>& act) {
        QPushButton* button = box->addButton(label, QMessageBox::AcceptRole);
        button->setObjectName(name);
        // Once the box has closed.
        connect(
            button, &QPushButton::clicked, this, [this, act] { prompts::guarded(this, act); }, Qt::QueuedConnection);
    };
    if (!hasTried) {
        offer("mend", Text::tr("Mend"), [this, path] { mend(path, {}); });
    }
    offer("mendFrom", Text::tr("Mend from another backup…"), [this, path] {
        const QString backup =
            prompts::fileToOpen(this, Text::tr("The backup to mend from"), Text::tr("Fleet (*.fleet)"));
        if (!backup.isEmpty()) {
            mend(path, {.backups = {backup}});
        }
    });
    if (hasTried) {
        offer("acceptFile", Text::tr("Keep it as it stands"), [this, path] { mend(path, {.acceptsRest = true}); });
        box->setDefaultButton(QMessageBox::Cancel);
    }
    box->open();
}

void MainWindow::mend(const QString& path, const MendRequest& request) {
    QStringList done;
    QString damage;
    runModal(this, Text::tr("Mending the file…"), [&](Progress& progress) {
        try {
            done = mendFleet(path, request, Stamp::current(), progress);
            done << checkFleet(FleetFile(path), progress);
        } catch (const Damage& left) {
            damage = left.sentence();
        }
    });
    if (!done.isEmpty()) {
        openFleet(path);
        constexpr qsizetype mostShown = 6;
        emit m_session->noticed(done.last(std::min(done.size(), mostShown)).join('\n'));
    }
    if (!damage.isEmpty()) {
        offerMending(path, damage.remove(unmendedAdvice()), true);
    }
}

void MainWindow::saveBackup(History history) {
    const QString name =
        QFileInfo(m_session->path()).completeBaseName() + ' ' + m_session->today().toString(Qt::ISODate);
    const QString title =
        history == History::Keep ? Text::tr("Back up the fleet") : Text::tr("Save a copy without its history");
    if (const QString path = prompts::fileToSave(this, title, name, Text::tr("Fleet (*.fleet)")); !path.isEmpty()) {
        runModal(this, Text::tr("Saving…"),
                 [&](Progress& progress) { backUp(FleetFile(m_session->path()), path, progress, history); });
        emit m_session->announced(fill(Text::tr("Saved %1."), QDir::toNativeSeparators(path)));
    }
}

void MainWindow::restoreBackup() {
    const QString filter = Text::tr("Fleet (*.fleet)");
    const QString backup = prompts::fileToOpen(this, Text::tr("The backup to restore"), filter,
                                               m_session->isOpen() ? backupFolderOf(m_session->path()) : QString());
    if (backup.isEmpty()) {
        return;
    }
    // A backup of unknown origin never takes the open fleet's place unasked.
    QString target = fleetOfBackup(backup);
    if (target.isEmpty()) {
        target = prompts::fileToSave(this, Text::tr("Where to keep the fleet"),
                                     QFileInfo(m_session->path()).completeBaseName(), filter);
    }
    if (target.isEmpty()) {
        return;
    }
    QString kept;
    runModal(this, Text::tr("Restoring…"),
             [&](Progress& progress) { kept = restore(target, backup, now(), progress); });
    openFleet(target);
    emit m_session->announced(kept.isEmpty() ? Text::tr("Restored.")
                                             : fill(Text::tr("Restored. What the fleet held is kept as %1."),
                                                    QDir::toNativeSeparators(kept)));
}

} // namespace remanence
