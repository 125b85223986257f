#pragma once

#include "core/work/work_plan.h"

#include <QScrollArea>

class QBoxLayout;

namespace remanence {

/// The plan's time line: a column of work for each year, and one of what is left out. Work is dragged between them, or
/// moved with Ctrl and the arrow keys.
class PlanBoard : public QScrollArea {
    Q_OBJECT

public:
    PlanBoard();

    void setPlan(const WorkPlan& plan, const AssetNames& names);

    /// A row of the plan's work; empty where none is chosen.
    [[nodiscard]] const Record& current() const { return m_current; }

    /// By so many columns.
    void moveCurrent(int columns);

signals:
    void currentChanged();
    /// As a record of `pinKind`.
    void moved(const remanence::Record& pin);

private:
    class Column;

    void addColumn(const Record& year, const Records& work, const AssetNames& names, double dearest);
    void moveTo(const Value& year);

    QBoxLayout* m_columns;
    /// Of each column; unknown for the last.
    std::vector<Value> m_years;
    Record m_current;
};

} // namespace remanence
