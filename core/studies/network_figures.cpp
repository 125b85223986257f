#include "core/studies/network_figures.h"

#include "core/records/display.h"
#include "core/records/settings.h"

namespace remanence {

Field reactiveLimitsSetting() {
    Field field = fieldOf(settingFields(), "reactive_limits");
    field.group.clear();
    return field;
}

Fields branchColumns(const Fields& more) {
    Fields columns{Field::year("branch", Text::tr("Branch")), Field::year("from_bus", Text::tr("From bus")),
                   Field::year("to_bus", Text::tr("To bus"))};
    columns.insert(columns.end(), more.begin(), more.end());
    return columns;
}

Record branchRow(const network::Case& system, std::size_t i) {
    return {{"branch", countValue(i + 1)},
            {"from_bus", countValue(system.buses[system.branches[i].from].number)},
            {"to_bus", countValue(system.buses[system.branches[i].to].number)}};
}

} // namespace remanence
