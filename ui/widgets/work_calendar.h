#pragma once

#include "core/engines/planning/bands.h"
#include "core/findings/findings.h"

#include <QCalendarWidget>

namespace remanence {

/// A month of work: each day shows its first jobs, with the mark of their urgency.
class WorkCalendar : public QCalendarWidget {
public:
    struct Job {
        QString label;
        std::optional<planning::Band> mark;
    };

    WorkCalendar();

    /// The most urgent of each day first.
    void setJobs(std::map<QDate, std::vector<Job>> jobs);

protected:
    void paintCell(QPainter* painter, const QRect& rect, QDate date) const override;

private:
    std::map<QDate, std::vector<Job>> m_jobs;
};

} // namespace remanence
