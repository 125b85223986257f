#include "core/base/language.h"
#include "core/output/exports.h"
#include "core/store/backups.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/help.h"
#include "ui/main_window.h"
#include "ui/pages/page.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QSettings>
#include <QStackedWidget>

namespace remanence {

void MainWindow::makeFileMenu() {
    QMenu* file = menuBar()->addMenu(Text::tr("&File"));
    addCommand(
        file, "newFleet", Text::tr("&New fleet…"), QKeySequence::New,
        [this] { createFleet(this, *m_session, [this](const QString& path) { openFleet(path); }); }, false);
    addCommand(
        file, "openFleet", Text::tr("&Open…"), QKeySequence::Open,
        [this] {
            openFleet(prompts::fileToOpen(this, Text::tr("Open a fleet"), Text::tr("Fleet (*.fleet);;All files (*)")));
        },
        false);
    addCommand(file, "openSample", Text::tr("Open the s&ample fleet"), {}, [this] { openSample(); }, false);
    addCommand(file, "closeFleet", Text::tr("&Close"), QKeySequence::Close, [this] { m_session->close(); });
    file->addSeparator();
    addCommand(file, "importFiles", Text::tr("&Import…"), QKeySequence("Ctrl+I"), [this] {
        importPaths(prompts::filesToOpen(this, Text::tr("Import"),
                                         Text::tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.json *.s2p)" +
                                             ";;" + Text::tr("Recordings (*.cfg *.CFG *.cff *.CFF)") + ";;" +
                                             Text::tr("MATPOWER case (*.m)") + ";;" + Text::tr("All files (*)")));
    });
    addCommand(file, "importFolder", Text::tr("Import a &folder…"), {}, [this] {
        if (const QString folder = prompts::folderToOpen(this, Text::tr("Import")); !folder.isEmpty()) {
            importPaths({folder});
        }
    });
    m_toggleWatch = addCommand(file, "watchFolder", {}, {}, [this] { toggleWatch(); });
    QMenu* exports = file->addMenu(Text::tr("&Export"));
    for (const Kind* kind : exportKinds()) {
        addCommand(exports, "export_" + kind->name, kind->label + u'…', {}, [this, kind] { exportKind(*kind); });
    }
    QMenu* templates = file->addMenu(Text::tr("Save a blank &template"));
    for (const Kind* kind : importKinds()) {
        addCommand(
            templates, "template_" + kind->name, kind->label + u'…', {},
            [this, kind] {
                if (const QString path = prompts::fileToSave(this, Text::tr("Save a blank template"), kind->name,
                                                             Text::tr("Workbook (*.xlsx)"));
                    !path.isEmpty()) {
                    saveTemplate(*kind, path);
                }
            },
            false);
    }
    file->addSeparator();
    addCommand(file, "checkFleet", Text::tr("Chec&k the file"), {}, [this] { check(); });
    addCommand(file, "backUp", Text::tr("&Back up…"), {}, [this] { saveBackup(History::Keep); });
    addCommand(file, "copyForMailing", Text::tr("Save a copy for &mailing…"), {},
               [this] { saveBackup(History::Drop); });
    addCommand(file, "restore", Text::tr("&Restore a backup…"), {}, [this] { restoreBackup(); }, false);
    file->addSeparator();
    addCommand(file, "savePdf", Text::tr("Save the report as P&DF…"), QKeySequence("Ctrl+Shift+P"),
               [this] { savePdf(); });
    addCommand(file, "print", Text::tr("&Print…"), QKeySequence::Print, [this] { print(); });
    file->addSeparator();
    addCommand(file, "quit", Text::tr("&Quit"), QKeySequence("Ctrl+Q"), [this] { close(); }, false);
}

void MainWindow::makeOtherMenus() {
    QMenu* edit = menuBar()->addMenu(Text::tr("&Edit"));
    m_undo = addCommand(edit, "undo", {}, QKeySequence::Undo, [this] { undo(); });
    addCommand(edit, "paste", Text::tr("&Paste a table…"), QKeySequence::Paste, [this] {
        importSources({intake::Source::memory(Text::tr("the clipboard"), QApplication::clipboard()->text().toUtf8())});
    });
    edit->addSeparator();
    addCommand(edit, "addAsset", Text::tr("&Add an asset…"), QKeySequence("Ctrl+Shift+N"),
               [this] { addAsset(this, *m_session); });
    addCommand(edit, "assess", Text::tr("A&ssess"), QKeySequence("F5"), [this] { m_session->assess(); });
    addCommand(edit, "settings", Text::tr("&Fleet settings…"), QKeySequence("Ctrl+,"),
               [this] { editSettings(this, *m_session); });

    QMenu* view = menuBar()->addMenu(Text::tr("&View"));
    view->setObjectName("viewMenu");
    QMenu* appearance = view->addMenu(Text::tr("&Appearance"));
    auto* looks = new QActionGroup(this);
    for (const QString& label : {Text::tr("As the system"), Text::tr("Light"), Text::tr("Dark")}) {
        const int index = asCount(looks->actions().size());
        QAction* look = looks->addAction(addCommand(
            appearance, fill("appearance%1", index), label, {},
            [index] {
                QSettings().setValue("appearance", index);
                applyAppearance(static_cast<Appearance>(index));
            },
            false));
        look->setCheckable(true);
        look->setChecked(QSettings().value("appearance").toInt() == index);
    }
    // In English too, so that it can be found in a language that one cannot read.
    QMenu* language =
        view->addMenu(Text::tr("&Language") + (languageLocale().language() == QLocale::English ? "" : " (Language)"));
    auto* spoken = new QActionGroup(this);
    for (const Language& each : languages()) {
        QAction* choice = spoken->addAction(addCommand(
            language, "language_" + each.code, each.name, {}, [this, each] { restartIn(each.code); }, false));
        choice->setCheckable(true);
        choice->setChecked(findLanguage(languageLocale().name()) == &each);
    }
    view->addSeparator();
}

void MainWindow::makeHelpMenu() {
    QMenu* help = menuBar()->addMenu(Text::tr("&Help"));
    addCommand(
        help, "help", Text::tr("&Manual"), QKeySequence("F1"),
        [this] {
            const auto* page = qobject_cast<Page*>(m_pages->currentWidget());
            showManual(this, page != nullptr ? page->manualPage() : "window.md");
        },
        false);
    addCommand(help, "showAbout", Text::tr("&About Remanence"), {}, [this] { showAbout(this); }, false);
}

} // namespace remanence
