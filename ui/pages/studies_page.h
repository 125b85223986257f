#pragma once

#include "core/studies/catalogue.h"
#include "ui/pages/page.h"
#include "ui/report/report.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QScrollArea;

namespace remanence {

class Banner;
class RecordForm;

/// Any study of the catalogue: a form made from its settings, and its runs side by side.
class StudiesPage : public Page {
    Q_OBJECT

public:
    explicit StudiesPage(Session& session);

    /// Runs a study on an asset as it stands, so that the next run can be compared with it.
    void start(const QString& study, const QString& asset);

    [[nodiscard]] ReportMaker reportMaker() const override;
    [[nodiscard]] QString manualPage() const override;

private:
    struct Run {
        int number;
        QString description;
        Findings findings;
        /// The fleet's revision and as-of day that it was computed for.
        qint64 revision;
        std::optional<QDate> day;
        /// It follows the form, until Run keeps it.
        bool isDraft = false;
    };

    [[nodiscard]] const Study& study() const;
    [[nodiscard]] QString likelyAsset(const QString& before) const;
    void refresh() override;
    void chooseStudy();
    void makeForm();
    void run(bool asDraft = false);
    void redraw();
    void showRuns();
    [[nodiscard]] bool isOutdated(const Run& run) const;
    [[nodiscard]] Table comparison() const;

    QComboBox* m_study;
    QLabel* m_question;
    QComboBox* m_asset;
    QComboBox* m_override;
    QScrollArea* m_formArea;
    RecordForm* m_form = nullptr;
    Fields m_fields;
    Banner* m_banner;
    BackgroundJob* m_job;
    QScrollArea* m_results;
    QPushButton* m_print = nullptr;
    std::vector<Run> m_runs;
    QString m_runsOfFleet;
    int m_lastNumber = 0;
    QTimer m_typingPause;
};

} // namespace remanence
