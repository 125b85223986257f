#include "core/studies/network_figures.h"

#include "core/records/display.h"
#include "core/records/settings.h"

namespace remanence {

Field reactiveLimitsSetting() {
    return fieldOf(settingFields(), "reactive_limits").ungrouped();
}

Fields branchColumns(const Fields& more) {
    const Fields columns{Field::year("branch", Text::tr("Branch")), Field::year("from_bus", Text::tr("From bus")),
                         Field::year("to_bus", Text::tr("To bus"))};
    return joined(columns, more);
}

Record branchRow(const network::Case& system, std::size_t i) {
    return {{"branch", countValue(i + 1)},
            {"from_bus", countValue(system.buses[system.branches[i].from].number)},
            {"to_bus", countValue(system.buses[system.branches[i].to].number)}};
}

} // namespace remanence
