#pragma once

#include <QString>
#include <map>
#include <vector>

// The arithmetic with which MATPOWER cases convert their units.
namespace remanence::intake {

struct MatrixRow {
    qint64 line = 0;
    std::vector<double> cells;
};

/// A lone number is a matrix of one cell. Rows may differ in length until the case is read from them.
using Matrix = std::vector<MatrixRow>;
/// By name, such as `Vbase` or `mpc.bus`.
using Variables = std::map<QString, Matrix>;

/// Why a statement cannot be run.
struct NotUnderstood {
    /// Zero, and no cause, unless one cell is at fault.
    qint64 line = 0;
    QString cause;
};

/// Runs `NAME = ...` or `NAME(ROWS, COLUMNS) = ...`, which starts on `line`. Throws `NotUnderstood`.
/// In `statement`, a form feed stands for the end of a line that is continued.
void assign(QStringView statement, qint64 line, Variables& variables);

} // namespace remanence::intake
