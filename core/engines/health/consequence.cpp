#include "core/engines/health/consequence.h"

#include <cmath>

namespace remanence::health {
namespace {

std::string proximityOf(const Exposure& exposure) {
    const double metres = exposure.waterM.value_or(100);
    if (metres > 120 || (!exposure.medium.empty() && exposure.medium != "oil")) {
        return "far";
    }
    if (metres < 80) {
        return metres < 40 ? "very_close" : "close";
    }
    return "moderate";
}

double networkFactor(const Exposure& exposure, const std::string& assetClass, const Tables& tables) {
    if (const auto referenceCustomers = tables.value(assetClass, "reference_customers")) {
        const double weight = tables.band(assetClass, "kva_per_customer", exposure.kvaPerCustomer).value_or(1);
        return (exposure.customers ? *exposure.customers * weight / *referenceCustomers : 1) *
               exposure.customerSensitivity;
    }
    const double unknownShare = exposure.isSecure ? 1 : 0.5;
    const double share = exposure.loadAtRiskMva
                             ? *exposure.loadAtRiskMva / *tables.value(assetClass, "reference_load_mva")
                             : unknownShare;
    return exposure.isSecure ? share : 2.5 * share;
}

} // namespace

Consequence consequenceOf(const Exposure& exposure, const std::string& assetClass, const Tables& tables) {
    const auto value = [&](const std::string& parameter, const std::string& option) {
        return tables.value(assetClass, parameter, option).value_or(1);
    };
    const auto bySize = [&](const std::string& quantity) {
        const std::string option = tables.familyOf(assetClass) == "hv_transformer" ? "" : exposure.secondary;
        return tables.band(assetClass, quantity, exposure.ratedMva, option).value_or(1);
    };
    const auto reference = [&](const std::string& cost) { return value("reference_cost_gbp", cost); };
    Consequence consequence{
        .financial = reference("financial") * bySize("financial_type_mva") * value("access_factor", exposure.access),
        .safety = reference("safety") *
                  value("safety_factor", "location_" + exposure.locationRisk + "_type_" + exposure.typeRisk),
        .environmental = reference("environmental") *
                         value("environmental_type_factor", exposure.medium.empty() ? "default" : exposure.medium) *
                         bySize("environmental_size_mva") * value("environmental_size_factor", {}) *
                         value("water_proximity_factor", proximityOf(exposure)) *
                         value("bunding_factor", exposure.isBunded ? "yes" : "no"),
        .network = reference("network") * networkFactor(exposure, assetClass, tables)};
    consequence.criticalityBand =
        tables.bandText(assetClass, "criticality_band_pct", 100 * consequence.total() / reference("total"));
    return consequence;
}

Risk riskOf(const Score& score, const Consequence& consequence, const std::string& assetClass, const Tables& tables) {
    constexpr int years = 30;
    constexpr double discountRate = 0.035;
    double discountedFailures = 0;
    for (int year = 0; year <= years; ++year) {
        discountedFailures +=
            probabilityOfFailure(score.after(year), assetClass, tables) / std::pow(1 + discountRate, year);
    }
    const std::string band = tables.bandText(assetClass, "health_band", score.after(0));
    const double typicalCost = *tables.value(assetClass, "reference_cost_gbp", "total") *
                               *tables.value(assetClass, "typical_cof_share", consequence.criticalityBand);
    return {.inYear = consequence.total() * probabilityOfFailure(score.after(0), assetClass, tables),
            .longTerm = consequence.total() * discountedFailures,
            .matrixInYear = typicalCost * *tables.value(assetClass, "typical_pof", band),
            .matrixLongTerm = typicalCost * *tables.value(assetClass, "typical_discounted_pof", band)};
}

} // namespace remanence::health
