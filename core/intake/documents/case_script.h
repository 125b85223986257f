#pragma once

#include "core/intake/documents/case_expression.h"

namespace remanence::intake {

/// Runs a MATPOWER case file, and gives the tables that a power flow needs by name, such as `bus`. Refuses by line a
/// statement that might change them and is not understood.
std::map<QString, Matrix> runCaseScript(const QString& name, const QByteArray& text);

} // namespace remanence::intake
