#include "core/assets/checks/oil_quality.h"

namespace remanence {

namespace {

using diagnostics::Fluid;

/// The categories of IEC 60422 that a row holds for, and its limits of good and poor.
struct Row {
    Key property;
    std::string_view categories;
    double good;
    double poor;
};

constexpr std::array mineralRows{Row{key::breakdownKv, "AD", 60, 50},
                                 Row{key::breakdownKv, "BE", 50, 40},
                                 Row{key::breakdownKv, "CF", 40, 30},
                                 Row{key::breakdownKv, "G", 30, 30},
                                 Row{key::waterPpm, "A", 15, 20},
                                 Row{key::waterPpm, "BD", 20, 30},
                                 Row{key::waterPpm, "CEF", 30, 40},
                                 Row{key::acidityMgKohG, "AD", 0.1, 0.15},
                                 Row{key::acidityMgKohG, "BE", 0.1, 0.2},
                                 Row{key::acidityMgKohG, "C", 0.15, 0.3},
                                 Row{key::dissipation90c, "A", 0.1, 0.2},
                                 Row{key::dissipation90c, "BC", 0.1, 0.5},
                                 Row{key::dissipation90c, "D", 0.01, 0.1},
                                 Row{key::dissipation90c, "E", 0.1, 0.3},
                                 Row{key::resistivityGohmM, "AD", 10, 3},
                                 Row{key::resistivityGohmM, "BCE", 3, 0.2},
                                 Row{key::interfacialMnM, "ABCDE", 25, 20},
                                 Row{key::inhibitorPct, "ABCDE", 60, 40},
                                 Row{key::passivatorPpm, "ABCDE", 70, 50},
                                 Row{key::sludgePct, "ABCDE", 0.02, 0.02},
                                 Row{key::colour, "ABCDE", 2, 6}};

/// In place of the row above, for oil with an inhibitor.
constexpr std::array inhibitedRows{Row{key::interfacialMnM, "ABCDE", 28, 22}};

constexpr std::array esterRows{Row{key::breakdownKv, "AD", 60, 50},       Row{key::breakdownKv, "BE", 50, 40},
                               Row{key::breakdownKv, "CF", 40, 30},       Row{key::waterPpm, "AD", 100, 300},
                               Row{key::waterPpm, "BE", 150, 350},        Row{key::waterPpm, "CF", 200, 400},
                               Row{key::dissipation90c, "AD", 0.15, 0.3}, Row{key::dissipation90c, "BCE", 0.15, 0.5}};

constexpr std::array naturalEsterRows{Row{key::acidityMgKohG, "ABCDE", 0.3, 0.5},
                                      Row{key::interfacialMnM, "ABCDE", 20, 14},
                                      Row{key::inhibitorPct, "ABCDE", 70, 30}};

constexpr std::array syntheticEsterRows{Row{key::acidityMgKohG, "AD", 0.15, 0.3},
                                        Row{key::acidityMgKohG, "BCE", 0.5, 1},
                                        Row{key::interfacialMnM, "ABCDE", 22, 16},
                                        Row{key::inhibitorPct, "ABCDE", 60, 40}, Row{key::colour, "ABCDE", 2, 3.5}};

bool lowerIsWorse(const QString& property) {
    return QStringList{key::breakdownKv, key::resistivityGohmM, key::interfacialMnM, key::inhibitorPct,
                       key::passivatorPpm}
        .contains(property);
}

/// An unknown voltage takes the mildest limits.
char categoryOf(Assessment& asset, bool ofTapChanger) {
    const double voltageKv = asset.given().number(key::voltageKv).value_or(0);
    if (ofTapChanger) {
        return 'F';
    }
    if (asset.type().has(assetKind().field(key::breakingKa))) {
        return 'G';
    }
    if (!asset.type().has(assetKind().field(key::ratedMva))) {
        return voltageKv > 170 ? 'D' : 'E';
    }
    if (voltageKv > 170) {
        return 'A';
    }
    return voltageKv > 72.5 ? 'B' : 'C';
}

std::optional<Threshold> byIec(Assessment& asset, const QString& property, char category) {
    const Fluid fluid = fluidOf(asset.given());
    std::vector<std::span<const Row>> tables;
    QString source = "IEC 60422";
    if (fluid == Fluid::Mineral) {
        tables = {mineralRows};
        if (std::ranges::any_of(asset.records().readingsOf(oilKind()),
                                [](const Record& sample) { return sample.number(key::inhibitorPct) > 0; })) {
            tables.insert(tables.begin(), inhibitedRows);
        }
    } else if (isNaturalEster(fluid)) {
        tables = {esterRows, naturalEsterRows};
        source = "IEC 62975";
    } else if (fluid == Fluid::SyntheticEster) {
        tables = {esterRows, syntheticEsterRows};
        source = "IEC 61203";
    }
    for (const std::span<const Row> rows : tables) {
        for (const Row& row : rows) {
            if (property == row.property && row.categories.find(category) != std::string_view::npos) {
                return Threshold{row.good, row.poor, lowerIsWorse(property), source + ", " + category};
            }
        }
    }
    return std::nullopt;
}

std::optional<Threshold> byIeee(const QString& property, double voltageKv, bool isWideGap) {
    const std::map<QString, std::array<double, 3>> byClass{
        {key::breakdownKv, isWideGap ? std::array{40.0, 47.0, 50.0} : std::array{23.0, 28.0, 30.0}},
        {key::waterPpm, {35, 25, 20}},
        {key::acidityMgKohG, {0.2, 0.15, 0.1}},
        {key::interfacialMnM, {25, 30, 32}}};
    const auto found = byClass.find(property);
    if (found == byClass.end()) {
        return std::nullopt;
    }
    const double limit = found->second.at((voltageKv > 69 ? 1U : 0U) + (voltageKv >= 230 ? 1U : 0U));
    return Threshold{limit, limit, lowerIsWorse(property), "IEEE C57.106"};
}

} // namespace

Fluid fluidOf(const Record& nameplate) {
    // It is a heavy mineral oil.
    if (nameplate.text(key::fluid) == choice::hydrocarbon) {
        return Fluid::Mineral;
    }
    return findChosen<Fluid>(assetKind().field(key::fluid).choices, nameplate.text(key::fluid))
        .value_or(Fluid::Mineral);
}

std::optional<Threshold> oilThreshold(Assessment& asset, const QString& property, bool ofTapChanger) {
    const QString standard = Inputs(asset.given()).text(key::oilStandard);
    std::optional<Threshold> usual;
    if (property == key::pcbPpm) {
        usual = Threshold{50, 50, false, Text::tr("Stockholm Convention")};
    } else if (standard != choice::iec && !ofTapChanger && fluidOf(asset.given()) == Fluid::Mineral) {
        usual = byIeee(property, asset.given().number(key::voltageKv).value_or(0), standard.endsWith("2mm"));
    } else {
        usual = byIec(asset, property, categoryOf(asset, ofTapChanger));
    }
    return thresholdOf(asset.records(), property, usual);
}

} // namespace remanence
