#pragma once

#include "core/intake/sources/source.h"
#include "ui/base/session.h"

#include <QMainWindow>

class QDateEdit;
class QLabel;
class QListWidget;
class QStackedWidget;

namespace remanence {

class AssetPage;
class Banner;
class FolderWatch;
class IncidentsPage;
class Page;
class StudiesPage;
struct MendRequest;
struct Report;
enum class History;

/// The one window: its pages, menus and commands.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Shows why, if it cannot.
    void openFleet(const QString& path);
    void showAsset(const QString& id);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makePages();
    void addPage(QWidget* page, const QString& title);
    void makeFileMenu();
    void makeOtherMenus();
    void makeHelpMenu();
    void makeToolBar();
    QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& act, bool needsFleet = true);
    void runCommand(const QString& name);
    void showPage(QWidget* page);
    void showFleetState();

    void openSample();
    void importPaths(const QStringList& paths);
    void importSources(std::vector<intake::Source> sources, const QStringList& folders = {});

    /// Stops watching, or asks for a folder to watch.
    void toggleWatch();
    void raiseAlarms(const QStringList& alarms);
    void undo();
    Report currentReport();
    void print();
    void savePdf();
    void exportKind(const Kind& kind);
    void check();
    /// Shows the damage, with the ways to mend it. Accepting is offered only once mending has been tried.
    void offerMending(const QString& path, const QString& damage, bool hasTried = false);
    void mend(const QString& path, const MendRequest& request);
    void saveBackup(History history);
    void restoreBackup();
    /// Labels are made once, so another language takes a new start.
    void restartIn(const QString& language);

    Session* m_session;
    FolderWatch* m_watch;
    QListWidget* m_sideBar;
    QStackedWidget* m_pages;
    QWidget* m_fleetPage = nullptr;
    AssetPage* m_assetPage = nullptr;
    IncidentsPage* m_incidentsPage = nullptr;
    StudiesPage* m_studiesPage = nullptr;
    Banner* m_asOfBanner = nullptr;
    Banner* m_noticeBanner = nullptr;
    QLabel* m_fleetName;
    QDateEdit* m_asOf;
    QToolBar* m_toolBar = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_toggleWatch = nullptr;
    std::vector<QAction*> m_needFleet;
};

} // namespace remanence
