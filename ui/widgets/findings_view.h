#pragma once

#include "core/findings/findings.h"
#include "ui/widgets/table_view.h"

#include <QWidget>

namespace remanence {

/// Opens the answer to "Why?".
void explainFigure(QWidget* parent, const Figure& figure, const Findings& findings);

/// With its heading and legend. Null, and nothing added, where it has nothing to show.
TableView* addTable(QLayout& layout, const Table& table, const Findings& findings);

/// The headline figures as cards, each with its "Why?".
QWidget* figureCards(const Findings& findings, int mostInRow = 7);

/// All of a study's Findings, from top to bottom: figures, notes, charts and tables.
class FindingsView : public QWidget {
    Q_OBJECT

public:
    /// `actions`, if any, stands below the figures.
    explicit FindingsView(const Findings& findings, int mostFiguresInRow = 5, QWidget* actions = nullptr);

signals:
    /// By a double click on a row that names one.
    void assetChosen(const QString& id);
};

} // namespace remanence
