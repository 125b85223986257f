#include "ui/widgets/work_calendar.h"

#include "ui/widgets/controls.h"

#include <QPainter>
#include <QTextCharFormat>

namespace remanence {

WorkCalendar::WorkCalendar() {
    setObjectName("workCalendar");
    setAccessibleName(Text::tr("Calendar"));
    setLocale(calendarLocale());
    setGridVisible(true);
    setVerticalHeaderFormat(NoVerticalHeader);
    for (const auto day : {Qt::Friday, Qt::Saturday, Qt::Sunday}) {
        setWeekdayTextFormat(day, {});
    }
}

void WorkCalendar::setJobs(std::map<QDate, std::vector<Job>> jobs) {
    m_jobs = std::move(jobs);
    updateCells();
}

void WorkCalendar::paintCell(QPainter* painter, const QRect& rect, QDate date) const {
    const Theme theme = Theme::ofWindow();
    painter->save();
    painter->setLayoutDirection(Qt::LeftToRight);
    painter->fillRect(rect, date == selectedDate()         ? theme.tint(theme.accent, 0.16)
                            : date.month() == monthShown() ? theme.surface
                                                           : theme.tint(theme.rule, 0.3));
    painter->setFont(paperFont(11, date == QDate::currentDate()));
    const int lineHeight = painter->fontMetrics().height();
    QRect line(rect.left() + 4, rect.top() + 2, rect.width() - 8, lineHeight);
    painter->setPen(theme.mutedText);
    painter->drawText(line, Qt::AlignLeft, QString::number(date.day()));
    const auto found = m_jobs.find(date);
    const int count = found == m_jobs.end() ? 0 : asCount(found->second.size());
    const int room = (rect.height() - 4) / lineHeight - 1;
    if (count > room) {
        painter->drawText(line, Qt::AlignRight, fill("+%1", count - room));
    }
    painter->setPen(theme.text);
    painter->setFont(paperFont(11));
    for (int i = 0; i < std::min(count, room); ++i) {
        const Job& job = found->second[static_cast<std::size_t>(i)];
        line.translate(0, lineHeight);
        paintBandMark(*painter, QRectF(line.left(), line.center().y() - 3, 8, 8),
                      job.mark.value_or(planning::Band::Unknown), theme);
        painter->drawText(line.adjusted(11, 0, 0, 0), Qt::AlignLeft,
                          painter->fontMetrics().elidedText(job.label, Qt::ElideRight, line.width() - 11));
    }
    painter->restore();
}

} // namespace remanence
