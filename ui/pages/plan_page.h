#pragma once

#include "core/work/work_plan.h"
#include "ui/pages/page.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QScrollArea;

namespace remanence {

class Banner;
class PlanBoard;
class TableView;

/// The plan as it follows from the budget and the pins, or an approved one.
class PlanPage : public Page {
    Q_OBJECT

public:
    explicit PlanPage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

    [[nodiscard]] QString manualPage() const override { return "planning.md#the-plan"; }

private:
    /// What the planner has set, which shows before the plan is worked out.
    struct Terms {
        Records costs;
        Records enteredCosts;
        Records candidates;
        Records approved;
    };

    struct Contents {
        WorkPlan plan;
        Findings findings;
        /// Kept until the data changes, so that moving work does not assess the fleet again.
        std::shared_ptr<const FleetRisk> risk;
        QString riskIsOf;
    };

    QWidget* makeTimelineTab();
    QWidget* makeCostsTab();
    void refresh() override;
    void showTerms(const Terms& terms);
    void workOutPlan();
    void clearPlan(const QString& reason);
    void showContents(const Contents& contents);
    void workOutOutlook();
    void followBoard();
    void editLimits();
    void editCost();
    void pin(const Record& pin);
    void approve();
    [[nodiscard]] QString approvedName() const;

    Terms m_terms;
    std::optional<Contents> m_contents;
    std::optional<Findings> m_outlookFindings;
    QComboBox* m_choice;
    QLabel* m_limits;
    Banner* m_banner;
    BackgroundJob* m_job;
    QBoxLayout* m_figures;
    PlanBoard* m_board;
    QLabel* m_current;
    QScrollArea* m_risk;
    QScrollArea* m_outlook;
    BackgroundJob* m_outlookJob;
    QScrollArea* m_details;
    QScrollArea* m_candidates;
    TableView* m_costs;
    std::vector<QPushButton*> m_moves;
    QPushButton* m_save = nullptr;
    QPushButton* m_approve = nullptr;
    QPushButton* m_removePlan = nullptr;
};

} // namespace remanence
