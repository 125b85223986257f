#pragma once

#include "ui/base/session.h"
#include "ui/report/report.h"

class QPushButton;

namespace remanence {

/// A page of the window. It brings itself up to date when the fleet has changed and it is in view.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(Session& session);

    /// Of what is in view; by default, of the fleet.
    [[nodiscard]] virtual ReportMaker reportMaker() const { return fleetReport; }

    [[nodiscard]] virtual QString manualPage() const { return "window.md#pages"; }

signals:
    void assetChosen(const QString& id);
    /// Asks the window to run a study on the Studies page; without an asset, for the whole fleet.
    void studyWanted(const QString& study, const QString& asset);
    /// Asks the window to run one of its actions, by object name.
    void commandWanted(const QString& action);

protected:
    [[nodiscard]] Session& session() const { return *m_session; }

    /// Called only while a fleet is open.
    virtual void refresh() = 0;
    void markStale();
    void showEvent(QShowEvent* event) override;

private:
    Session* m_session;
    bool m_stale = true;
};

} // namespace remanence
