#pragma once

#include "core/output/table_writer.h"
#include "ui/charts/plot.h"

#include <QFrame>

class QLabel;

namespace remanence {

/// A chart on a page: its title, the values under the cursor, and the ways to zoom, copy and save it.
class ChartView : public QFrame {
    Q_OBJECT

public:
    ChartView(const Chart& chart, const Zone& zone, int heightPixels = 250);

    [[nodiscard]] Plot& plot() const { return *m_plot; }

    /// From now on both zoom, pan and move their cursor together.
    void linkWith(ChartView& other);
    /// PNG, PDF or CSV, by the file's ending.
    void save(const QString& path);

private:
    void showCursor(double position);
    [[nodiscard]] RowStream rows() const;

    Zone m_zone;
    Plot* m_plot;
    QLabel* m_readout;
};

} // namespace remanence
