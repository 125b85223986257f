#include "ui/main_window.h"

#include "core/base/language.h"
#include "core/records/display.h"
#include "core/store/damage.h"
#include "ui/base/folder_watch.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"
#include "ui/pages/asset_page.h"
#include "ui/pages/data_page.h"
#include "ui/pages/fleet_page.h"
#include "ui/pages/incidents_page.h"
#include "ui/pages/plan_page.h"
#include "ui/pages/start_page.h"
#include "ui/pages/studies_page.h"
#include "ui/pages/work_page.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDateEdit>
#include <QDir>
#include <QDragEnterEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace remanence {

MainWindow::MainWindow()
    : m_session(new Session(this)), m_watch(new FolderWatch(*m_session)), m_sideBar(new QListWidget),
      m_pages(new QStackedWidget),

      m_fleetName(plainLabel({}, TextRole::Heading)), m_asOf(new QDateEdit) {
    applyAppearance(static_cast<Appearance>(std::clamp(QSettings().value("appearance").toInt(), 0, 2)));
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    makeFileMenu();
    makeOtherMenus();
    makeHelpMenu();
    makeToolBar();
    makePages();
    connect(m_session, &Session::changed, this, &MainWindow::showFleetState);
    connect(m_session, &Session::presenceChanged, this, &MainWindow::showFleetState);
    connect(m_session, &Session::announced, this,
            [this](const QString& sentence) { statusBar()->showMessage(sentence, 15'000); });
    connect(m_session, &Session::noticed, this, [this](const QString& sentence) {
        if (m_noticeBanner->sentence().contains(sentence)) {
            return;
        }
        m_noticeBanner->say((m_noticeBanner->sentence() + '\n' + sentence).trimmed(),
                            {actionButton("closeNotice", Text::tr("Close"), [this] { m_noticeBanner->say({}); })});
    });
    connect(m_watch, &FolderWatch::alarmed, this, &MainWindow::raiseAlarms);
    statusBar()->setSizeGripEnabled(false);
    resize(1340, 720);
    restoreGeometry(QSettings().value("geometry").toByteArray());
    showFleetState();
}

void MainWindow::makePages() {
    m_sideBar->setObjectName("sideBar");
    m_sideBar->setAccessibleName(Text::tr("Pages"));
    m_sideBar->setFixedWidth(160);
    m_sideBar->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* start = new StartPage;
    connect(start, &StartPage::commandWanted, this, &MainWindow::runCommand);
    connect(start, &StartPage::fileChosen, this, &MainWindow::openFleet);
    addPage(start, Text::tr("Start"));
    addPage(m_fleetPage = new FleetPage(*m_session), Text::tr("Fleet"));
    addPage(m_assetPage = new AssetPage(*m_session), Text::tr("Asset"));
    addPage(m_incidentsPage = new IncidentsPage(*m_session), Text::tr("Incidents"));
    addPage(m_studiesPage = new StudiesPage(*m_session), Text::tr("Studies"));
    addPage(new WorkPage(*m_session), Text::tr("Recommendations"));
    addPage(new PlanPage(*m_session), Text::tr("Plan"));
    addPage(new DataPage(*m_session), Text::tr("Data"));
    connect(m_sideBar, &QListWidget::currentRowChanged, m_pages, &QStackedWidget::setCurrentIndex);
    connect(m_assetPage, &AssetPage::assetGone, this, [this] { showPage(m_fleetPage); }, Qt::QueuedConnection);

    auto* right = new QVBoxLayout;
    m_noticeBanner = new Banner("noticeBanner");
    m_asOfBanner = new Banner("asOfBanner");
    right->addWidget(m_noticeBanner);
    right->addWidget(m_asOfBanner);
    right->addWidget(m_pages, 1);
    setCentralWidget(new QWidget);
    auto* layout = new QHBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_sideBar);
    layout->addLayout(right, 1);
}

void MainWindow::addPage(QWidget* page, const QString& title) {
    const int index = m_pages->addWidget(page);
    m_sideBar->addItem(title);
    if (const auto* fleetPage = qobject_cast<Page*>(page)) {
        connect(fleetPage, &Page::assetChosen, this, &MainWindow::showAsset);
        connect(fleetPage, &Page::commandWanted, this, &MainWindow::runCommand);
        connect(fleetPage, &Page::studyWanted, this, [this](const QString& study, const QString& asset) {
            showPage(m_studiesPage);
            prompts::guarded(this, [&] { m_studiesPage->start(study, asset); });
        });
    }
    addCommand(
        findChild<QMenu*>("viewMenu"), "show_" + page->objectName(), title, QKeySequence(fill("Ctrl+%1", index + 1)),
        [this, page] { showPage(page); }, index > 0);
}

QAction* MainWindow::addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                                const std::function<void()>& act, bool needsFleet) {
    QAction* action = menu->addAction(text, keys, this, [this, act] { prompts::guarded(this, act); });
    action->setObjectName(name);
    if (needsFleet) {
        m_needFleet.push_back(action);
    }
    return action;
}

void MainWindow::runCommand(const QString& name) {
    findChild<QAction*>(name)->trigger();
}

void MainWindow::makeToolBar() {
    m_toolBar = addToolBar(Text::tr("Fleet"));
    m_toolBar->setMovable(false);
    m_toolBar->toggleViewAction()->setVisible(false);
    m_fleetName->setObjectName("fleetName");
    m_fleetName->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(m_fleetName);
    m_toolBar->addWidget(new QLabel(Text::tr("As of")));
    m_asOf->setObjectName("asOf");
    m_asOf->setAccessibleName(Text::tr("As of"));
    m_asOf->setLocale(calendarLocale());
    // From right to left, Qt would reverse the date's parts on top of what the script does.
    m_asOf->setLayoutDirection(Qt::LeftToRight);
    m_asOf->setCalendarPopup(true);
    m_asOf->setKeyboardTracking(false);
    m_asOf->setDisplayFormat(m_asOf->locale() == languageLocale() ? Text::tr("d MMM yyyy") : "yyyy-MM-dd");
    m_asOf->setMinimumWidth(130);
    connect(m_asOf, &QDateEdit::dateChanged, this, [this](QDate day) {
        if (!prompts::guarded(this, [&] { m_session->chooseDay(day); })) {
            showFleetState();
        }
    });
    m_toolBar->addWidget(m_asOf);
    for (const Choice& button :
         Choices{{"importFiles", Text::tr("Import…")}, {"assess", Text::tr("Assess")}, {"print", Text::tr("Print…")}}) {
        m_toolBar->addWidget(actionButton(
            button.key + "Button", button.label, [this, button] { runCommand(button.key); }, button.key == "assess"));
    }
}

void MainWindow::showPage(QWidget* page) {
    if (const int index = m_pages->indexOf(page); !m_sideBar->item(index)->isHidden()) {
        m_sideBar->setCurrentRow(index);
    }
}

void MainWindow::showAsset(const QString& id) {
    m_assetPage->showAsset(id);
    showFleetState();
    showPage(m_assetPage);
}

void MainWindow::showFleetState() {
    const bool open = m_session->isOpen();
    const QString title = shortened(m_session->state().settings.fleetTitle(), 80);
    const QString dated = m_session->chosenDay()
                              ? fill(Text::tr("%1 as of %2"), title, showDate(m_session->asOf(), m_session->zone()))
                              : title;
    setWindowTitle(open ? fill(Text::tr("%1 – Remanence"), dated) : Text::tr("Remanence"));
    m_fleetName->setText(title);
    m_toolBar->setVisible(open);
    m_sideBar->setVisible(open);
    m_toggleWatch->setText(
        m_watch->folder().isEmpty()
            ? Text::tr("&Watch a folder…")
            : fill(Text::tr("Stop &watching %1"), shortened(QDir(m_watch->folder()).dirName()).replace('&', "&&")));
    for (QAction* action : m_needFleet) {
        action->setEnabled(open);
    }
    const auto latest = std::ranges::find_if(m_session->journal(), &JournalEntry::isStandingImportOrEdit);
    m_undo->setEnabled(latest != m_session->journal().end());
    m_undo->setText(
        m_undo->isEnabled()
            ? fill(Text::tr("&Undo: %1"), shortened(latest->summary.sentence(m_session->zone())).replace('&', "&&"))
            : Text::tr("&Undo"));

    QListWidgetItem* assetItem = m_sideBar->item(m_pages->indexOf(m_assetPage));
    assetItem->setText(m_session->state().names.titleOf(m_assetPage->assetId()));
    assetItem->setHidden(findRecord(m_session->state().assets, "id", m_assetPage->assetId()) == nullptr);
    findChild<QAction*>("show_assetPage")->setEnabled(!assetItem->isHidden());
    if (!open) {
        m_sideBar->setCurrentRow(0);
    }
    const QSignalBlocker silent(m_asOf);
    m_asOf->setDate(m_session->chosenDay().value_or(m_session->today()));
    if (open && m_session->isGone()) {
        m_asOfBanner->say(
            fill(Text::tr("%1 has been moved or removed, or its drive is gone. What is shown is as it last was."),
                 QDir::toNativeSeparators(m_session->path())),
            {actionButton("restoreGone", Text::tr("Restore a backup…"), [this] { runCommand("restore"); })});
    } else if (m_session->chosenDay()) {
        m_asOfBanner->say(
            fill(
                m_session->chosenDay() < m_session->today()
                    ? Text::tr(
                          "You are looking back. Every page shows the fleet as of %1, and uses nothing measured later.")
                    : Text::tr(
                          "You are looking ahead. Every page shows the fleet as it would be on %1, with no new data."),
                showDate(m_session->asOf(), m_session->zone())),
            {actionButton("backToToday", Text::tr("Back to today"),
                          [this] { m_session->chooseDay(m_session->today()); })});
    } else {
        m_asOfBanner->say({});
    }
}

void MainWindow::openFleet(const QString& path) {
    bool isOpened = false;
    prompts::guarded(this, [&] {
        try {
            if (!path.isEmpty()) {
                m_session->open(path);
                isOpened = true;
            }
        } catch (const Damage& damage) {
            offerMending(path, damage.sentence());
        }
    });
    if (isOpened) {
        StartPage::rememberRecent(m_session->path());
        showPage(m_fleetPage);
        m_assetPage->showAsset({});
        showFleetState();
        m_sideBar->setFocus();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    QSettings().setValue("geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    event->setAccepted(!urls.isEmpty() && std::ranges::all_of(urls, &QUrl::isLocalFile));
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    std::ranges::transform(event->mimeData()->urls(), std::back_inserter(paths), &QUrl::toLocalFile);
    // Afterwards, so that the program that the file came from need not wait for ours.
    QTimer::singleShot(0, this, [this, paths] {
        if (paths.value(0).endsWith(".fleet", Qt::CaseInsensitive)) {
            openFleet(paths.front());
        } else {
            prompts::guarded(this, [&] { importPaths(paths); });
        }
    });
}

} // namespace remanence
