#pragma once

#include "ui/pages/page.h"

class QBoxLayout;
class QLabel;
class QScrollArea;
class QTabWidget;

namespace remanence {

class Banner;
class RecordForm;

/// One asset's verdict, the studies that fit its type, its readings and its nameplate.
class AssetPage : public Page {
    Q_OBJECT

public:
    explicit AssetPage(Session& session);

    void showAsset(const QString& id);

    [[nodiscard]] const QString& assetId() const { return m_id; }

    [[nodiscard]] ReportMaker reportMaker() const override;
    [[nodiscard]] QString manualPage() const override;

signals:
    /// The asset is no longer in the fleet.
    void assetGone();

private:
    struct Contents;

    static Contents compute(const FleetFile& fleet, const QString& id, const QString& tab, Instant asOf, bool looksBack,
                            Progress& progress);
    void refresh() override;
    /// A tab is filled when it is first shown, since some take seconds.
    void fillShownTab();
    void showContents(const Contents& contents);
    void showVerdict(const Findings& verdict);
    void showReadings(const Contents& contents);
    QWidget* makeNameplateTab();
    void resetNameplate();
    /// Empty for the nameplate.
    [[nodiscard]] QString shownTab() const;

    QString m_id;
    /// The record that the form was filled from.
    Record m_shown;
    Record m_loadAsked;
    QLabel* m_title;
    QLabel* m_subtitle;
    Banner* m_verdict;
    /// Of the report that is asked for next.
    bool m_withAppendix = false;
    BackgroundJob* m_job;
    QTabWidget* m_tabs;
    std::map<QString, QScrollArea*> m_areas;
    QStringList m_filledTabs;
    QScrollArea* m_formArea = nullptr;
    RecordForm* m_form = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_revert = nullptr;
};

} // namespace remanence
