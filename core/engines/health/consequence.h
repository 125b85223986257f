#pragma once

#include "core/engines/health/score.h"

namespace remanence::health {

// The consequence of failure and the risk of CNAIM 2.1, in pounds of 2020/21. Whatever is empty here is not known.

struct Exposure {
    std::optional<double> ratedMva;
    /// In kV, as the tables name it: `11`, `20`, `33`, `66`, `11/11` or `20/20`.
    std::string secondary;
    std::string access = "normal";
    std::string locationRisk = "medium";
    std::string typeRisk = "medium";
    /// Of a breaker: `oil`, `sf6` or `neither`.
    std::string medium;
    std::optional<double> waterM;
    bool isBunded = false;
    std::optional<double> customers;
    std::optional<double> kvaPerCustomer;
    double customerSensitivity = 1;
    std::optional<double> loadAtRiskMva;
    /// One outage cuts no supply.
    bool isSecure = true;
};

struct Consequence {
    double financial;
    double safety;
    double environmental;
    double network;
    std::string criticalityBand;

    [[nodiscard]] double total() const { return financial + safety + environmental + network; }
};

Consequence consequenceOf(const Exposure& exposure, const std::string& assetClass, const Tables& tables);

struct Risk {
    double inYear;
    /// Over 30 years, discounted.
    double longTerm;
    /// The same two by the typical values of its bands, as the regulator's matrix has them.
    double matrixInYear;
    double matrixLongTerm;
};

Risk riskOf(const Score& score, const Consequence& consequence, const std::string& assetClass, const Tables& tables);

} // namespace remanence::health
