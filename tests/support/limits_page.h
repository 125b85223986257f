#pragma once

#include <QString>

namespace remanence::test {

/// The manual's page of types, quantities, limits and intervals, from the tables that the program reads.
QString limitsPage();

} // namespace remanence::test
