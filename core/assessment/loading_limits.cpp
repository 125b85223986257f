#include "core/assessment/loading_limits.h"

#include "core/assessment/limits.h"
#include "core/engines/thermal/parameters.h"
#include "core/records/components.h"

namespace remanence {
namespace {

QString standardFor(Channel quantity, Inputs& inputs) {
    // IEEE C57.91 has no table of currents.
    return quantity == Channel::LoadPu ? QString(choice::iec) : inputs.text(key::limits);
}

QString sizeOf(Inputs& inputs) {
    const auto ratedMva = inputs.optionalNumber(key::ratedMva);
    // A unit of unknown size gets the strictest limits.
    const auto size = ratedMva ? thermal::sizeClass(*ratedMva) : thermal::SizeClass::Large;
    return std::array{"small", "medium", "large"}.at(static_cast<std::size_t>(size));
}

} // namespace

std::vector<LoadingRegime> regimesLimiting(Channel quantity, Inputs& inputs) {
    return loadingRegimes(standardFor(quantity, inputs));
}

Threshold loadingLimitOf(Channel quantity, const QString& regime, Inputs& inputs) {
    static const AssetRecords withoutEnteredRows;
    return limitOf(withoutEnteredRows, inputs, channelField(quantity).key, Against::Level,
                   {{key::component, component::mainTank},
                    {"size", sizeOf(inputs)},
                    {key::limits, standardFor(quantity, inputs)},
                    {"loading", regime}});
}

} // namespace remanence
