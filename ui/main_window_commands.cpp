#include "core/actions/documents.h"
#include "core/actions/edits.h"
#include "core/output/exports.h"
#include "core/sample/sample_fleet.h"
#include "ui/base/desktop_notice.h"
#include "ui/base/folder_watch.h"
#include "ui/base/prompts.h"
#include "ui/dialogs/drop_dialog.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/import_wizard.h"
#include "ui/main_window.h"
#include "ui/pages/asset_page.h"
#include "ui/pages/incidents_page.h"
#include "ui/widgets/controls.h"

#include <QDir>
#include <QFileInfo>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QProcess>
#include <QSettings>
#include <QStackedWidget>
#include <QStandardPaths>

namespace remanence {

void MainWindow::openSample() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    const QString path = folder.filePath("sample.fleet");
    if (!QFile::exists(path) && folder.mkpath(".")) {
        runModal(this, Text::tr("Making the sample fleet…"), [&](Progress& progress) {
            createSampleFleet(path, {}, Zone().startOfDay(now()), Stamp::current(), progress);
        });
    }
    openFleet(path);
}

void MainWindow::importPaths(const QStringList& paths) {
    const auto isOfRecording = [](const QString& path) {
        return isRecordingPath(path) || path.endsWith(".dat", Qt::CaseInsensitive);
    };
    if (m_session->isOpen() && std::ranges::any_of(paths, isRecordingPath) &&
        std::ranges::all_of(paths, isOfRecording)) {
        attachRecordings(this, *m_session, paths,
                         m_incidentsPage->isVisible() ? m_incidentsPage->reviewed() : QString());
        return;
    }
    if (m_session->isOpen() && paths.size() == 1 && paths.front().endsWith(".m", Qt::CaseInsensitive)) {
        QStringList sentences;
        m_session->change(Text::tr("Importing…"), [&](FleetFile& fleet, Progress&) {
            sentences =
                importNetwork(fleet, intake::Source::file(paths.front()), OnConflict::Replace, Stamp::current());
        });
        emit m_session->announced(sentences.join(' ') + ' ' +
                                  Text::tr("It is now the fleet's network; check the assets' branches."));
        return;
    }
    std::vector<intake::Source> sources;
    QStringList folders;
    for (const QString& path : paths) {
        if (QFileInfo(path).isDir()) {
            folders << path;
        } else {
            sources.push_back(intake::Source::file(path));
        }
    }
    if (!paths.isEmpty()) {
        importSources(sources, folders);
    }
}

void MainWindow::importSources(std::vector<intake::Source> sources, const QStringList& folders) {
    if (!m_session->isOpen()) {
        createFleet(this, *m_session, [this, sources, folders](const QString& path) {
            openFleet(path);
            QTimer::singleShot(0, this, [this, sources, folders] { importSources(sources, folders); });
        });
        return;
    }
    bool isOneTable = folders.isEmpty() && sources.size() == 1;
    if (isOneTable) {
        runModal(this, Text::tr("Importing…"), [&](Progress&) {
            const auto items = listDrop(sources, {});
            isOneTable =
                std::ssize(items) - std::ranges::count(items, DropItem::State::PassedOver, &DropItem::state) <= 1;
        });
    }
    if (!isOneTable) {
        (new DropDialog(this, *m_session, sources, folders))->open();
        return;
    }
    const Records& assets = m_session->state().assets;
    const QString likelyAsset = m_assetPage->isVisible() ? m_assetPage->assetId()
                                : assets.size() == 1     ? assets.front().text("id")
                                                         : QString();
    (new ImportWizard(this, *m_session, {.sources = std::move(sources)},
                      likelyAsset.isEmpty() ? Owner() : Owner::asset(likelyAsset)))
        ->open();
}

void MainWindow::toggleWatch() {
    m_watch->watch(m_watch->folder().isEmpty() ? prompts::folderToOpen(this, Text::tr("Watch a folder")) : QString());
    showFleetState();
    if (!m_watch->folder().isEmpty()) {
        emit m_session->announced(
            fill(Text::tr("While this fleet is open, new files in %1 are imported and assessed."), m_watch->folder()));
    }
}

void MainWindow::raiseAlarms(const QStringList& alarms) {
    constexpr qsizetype mostShown = 3;
    const QString title = fill(Text::tr("%n new alarm(s) in %1", nullptr, asCount(alarms.size())),
                               m_session->state().settings.fleetTitle());
    const QString text = alarms.mid(0, mostShown).join('\n');
    m_noticeBanner->say({});
    emit m_session->noticed(title + '\n' + text);
    m_noticeBanner->setTone(planning::Band::Critical);
    notifyDesktop(this, title, text);
}

void MainWindow::undo() {
    Reason summary;
    m_session->change(Text::tr("Taking back…"), [&](FleetFile& fleet, Progress&) {
        summary = undoChange(fleet, std::nullopt, Stamp::current()).summary;
    });
    emit m_session->announced(fill(Text::tr("Took back: %1."), summary.sentence(m_session->zone())));
}

Report MainWindow::currentReport() {
    const auto* page = qobject_cast<Page*>(m_pages->currentWidget());
    const ReportMaker make = page != nullptr ? page->reportMaker() : fleetReport;
    Report report;
    const Instant asOf = m_session->asOf();
    runModal(this, Text::tr("Preparing the report…"),
             [&](Progress& progress) { report = make(FleetFile(m_session->path()), asOf, progress); });
    return report;
}

void MainWindow::print() {
    const Report report = currentReport();
    auto* preview = new QPrintPreviewDialog(this);
    preview->setObjectName("printPreview");
    preview->setAttribute(Qt::WA_DeleteOnClose);
    preview->printer()->setDocName(prompts::asFileName(report.title));
    preparePages(report, *preview->printer());
    connect(preview, &QPrintPreviewDialog::paintRequested, preview, [this, preview, report](QPrinter* printer) {
        // The preview's pictures are freed meanwhile, and must not be drawn.
        preview->setUpdatesEnabled(false);
        const bool isWhole = prompts::guarded(this, [&] {
            runWithPauses(preview->isVisible() ? static_cast<QWidget*>(preview) : this,
                          Text::tr("Preparing the report…"), [&](const Pause& pause) {
                              printReport(report, *printer, [&](double share) {
                                  auto abandonJob = qScopeGuard([printer] { printer->abort(); });
                                  pause(share);
                                  abandonJob.dismiss();
                              });
                          });
        });
        preview->setUpdatesEnabled(true);
        if (!isWhole) {
            QTimer::singleShot(0, preview, &QDialog::reject);
        }
    });
    preview->resize(900, height());
    preview->open();
}

void MainWindow::savePdf() {
    const Report report = currentReport();
    if (const QString path =
            prompts::fileToSave(this, Text::tr("Save the report"), report.title, Text::tr("PDF (*.pdf)"));
        !path.isEmpty()) {
        runWithPauses(this, Text::tr("Saving…"), [&](const Pause& pause) { saveReport(report, path, pause); });
        emit m_session->announced(fill(Text::tr("Saved %1."), QDir::toNativeSeparators(path)));
    }
}

void MainWindow::exportKind(const Kind& kind) {
    const QString path = prompts::exportTable(this, kind.name, [&](const QString& target, Progress& progress) {
        const FleetFile fleet(m_session->path());
        saveTable(exportRows(fleet, kind, {}, progress), target, fleet.settings().zone(), Audience::Machine);
    });
    if (!path.isEmpty()) {
        emit m_session->announced(fill(Text::tr("Saved %1."), QDir::toNativeSeparators(path)));
    }
}

void MainWindow::restartIn(const QString& language) {
    QSettings settings;
    settings.setValue("language", language);
    settings.setValue("geometry", saveGeometry());
    settings.sync();
    if (QProcess::startDetached(QCoreApplication::applicationFilePath(),
                                m_session->isOpen() ? QStringList{m_session->path()} : QStringList())) {
        close();
    }
}

} // namespace remanence
