#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/common/common.h"
#include "core/assets/health/health.h"
#include "core/assets/oil/gas_check.h"
#include "core/assets/oil/oil_quality.h"
#include "core/assets/tap_changer/tap_changer.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"
#include "core/diagnosis/examination.h"
#include "core/engines/numerics/statistics.h"

#include <QRegularExpression>

namespace remanence {
namespace {

using diagnostics::Gas;

/// The method's states by how far they have gone, which is also the order of an inspection's own.
int rankOf(const QString& state) {
    static const std::array<QStringList, 5> ranked{
        {{"none", "as_new", "low", "pass", "normal", "ambient_or_below", "better_than_expected"},
         {"minor", "medium", "up_to_10_pct", "as_expected"},
         {choice::slight},
         {choice::some, "above_ambient", "moderately_high", "deteriorated", "high_not_confirmed"},
         {choice::substantial, "over_10_pct", "fail", "very_high", "high_confirmed", "severely_deteriorated",
          "substantially_above_ambient"}}};
    return asCount(std::ranges::find_if(ranked, [&state](const QStringList& each) { return each.contains(state); }) -
                   ranked.begin());
}

/// The inputs that an inspected item may be, of which a class has one at most.
QStringList inputsFor(const QString& item, bool isOfTapChanger) {
    static const std::vector<std::pair<QRegularExpression, QStringList>> byWords{
        {QRegularExpression("^(main |oil )?tank$"), {"main_tank", "external"}},
        {QRegularExpression("^oil leaks$"), {"leaks", "main_tank", "external"}},
        {QRegularExpression("cooler|radiator"), {"coolers"}},
        {QRegularExpression("bushing|insulator"), {"bushings", "external"}},
        {QRegularExpression("^cabinet$"), {"kiosk"}},
        {QRegularExpression("^tap changer$"), {"tap_external"}},
        {QRegularExpression("^mechanism$"), {"tap_drive_mechanism", "internal"}}};
    const QString words = normalised(item);
    const QString named = QString(words).replace(' ', '_');
    if (isOfTapChanger) {
        const bool isOutside = named == "tank" || named == "oil_leaks" || named == "tap_changer";
        return {named.startsWith("tap_") ? named : "tap_" + named, isOutside ? "tap_external" : "",
                named == "mechanism" ? "tap_drive_mechanism" : ""};
    }
    const auto found = std::ranges::find_if(byWords, [&words](const auto& each) { return words.contains(each.first); });
    return found == byWords.end() ? QStringList{named} : QStringList{named} + found->second;
}

/// The input's worst state that does not go beyond the one found, or else its best.
void enterState(health::Unit& unit, const QStringList& inputs, const QString& found) {
    const auto& known = cnaimTables().conditionsOf(unit.assetClass);
    const auto input =
        std::ranges::find_if(inputs, [&known](const QString& each) { return known.contains(each.toStdString()); });
    if (input == inputs.end()) {
        return;
    }
    const auto rank = [](const std::string& state) { return rankOf(QString::fromStdString(state)); };
    const std::string state = std::ranges::max_element(known.at(input->toStdString()), {}, [&](const auto& each) {
                                  return rank(each.first) <= rankOf(found) ? rank(each.first) : -rank(each.first);
                              })->first;
    std::string& entered = unit.conditions.try_emplace(input->toStdString(), state).first->second;
    entered = rank(state) > rank(entered) ? state : entered;
}

void addInspections(health::Unit& unit, const AssetRecords& records) {
    const auto since = records.lastRestored(visibleDefects);
    std::map<QString, QString> latestByItem;
    for (const Record& inspection : records.rowsOf(inspectionKind())) {
        if (inspection.time(key::time) >= since) {
            latestByItem[normalised(inspection.text(key::item))] = inspection.text(key::state);
        }
    }
    for (const auto& [item, state] : latestByItem) {
        enterState(unit, inputsFor(item, records.type->has(component::tapChanger)), state);
    }
}

void addBreakerTests(health::Unit& unit, Assessment& breaker) {
    const Examination& examination = examinationOf(breaker);
    for (const Comparison& result : examination.comparisons) {
        if (result.graded.quantity == key::openMs) {
            enterState(unit, {"trip_test"}, result.graded.grade >= Grade::Poor ? "fail" : "pass");
        }
    }
    // Smaller changes lie within a tester's scatter.
    if (examination.worstOf(key::contactUohm) != nullptr) {
        enterState(unit, {"contact_resistance"}, "over_10_pct");
    }
}

health::Oil oilOf(const OilQuality& quality) {
    const auto latest = [&quality](Key property) {
        const auto found = std::ranges::find_if(quality.properties,
                                                [property](const auto& each) { return each.quantity == property; });
        return found == quality.properties.end() ? std::nullopt : std::optional(found->value);
    };
    return {latest(key::waterPpm), latest(key::acidityMgKohG), latest(key::breakdownKv)};
}

/// A laboratory's sample as it is; of a monitor, the medians of the month up to it.
health::Gases gasesAt(const std::vector<const GasCheck::Sample*>& samples, const GasCheck::Sample& last) {
    health::Gases gases;
    for (const auto& [gas, name] :
         {std::pair(Gas::H2, "h2"), {Gas::Ch4, "ch4"}, {Gas::C2h4, "c2h4"}, {Gas::C2h6, "c2h6"}, {Gas::C2h2, "c2h2"}}) {
        std::vector<double> values;
        for (const GasCheck::Sample* sample : samples) {
            const auto before = last.gases.time - sample->gases.time;
            if (sample->gases.ppm[gas] &&
                (sample == &last || (last.online && before >= Days{0} && before < Days{30}))) {
                values.push_back(*sample->gases.ppm[gas]);
            }
        }
        if (!values.empty()) {
            gases[name] = numerics::median(values);
        }
    }
    return gases;
}

void addGases(health::Unit& unit, const GasCheck& check) {
    std::vector<const GasCheck::Sample*> samples;
    for (const GasCheck::Sample& sample : check.samples) {
        if (sample.history && sample.history == check.governing &&
            std::ranges::any_of(diagnostics::faultGases,
                                [&sample](Gas gas) { return sample.gases.ppm[gas].has_value(); })) {
            samples.push_back(&sample);
        }
    }
    if (samples.empty()) {
        return;
    }
    const GasCheck::Sample& latest = *samples.back();
    unit.gases = gasesAt(samples, latest);
    if (samples.size() > 1) {
        const auto offYear = [&latest](const GasCheck::Sample* sample) {
            return std::abs(Years(latest.gases.time - sample->gases.time).count() - 1);
        };
        unit.previousGases =
            gasesAt(samples, **std::ranges::min_element(samples.begin(), samples.end() - 1, {}, offYear));
    }
}

void addTapChanger(health::Unit& unit, Assessment& transformer) {
    const AssetRecords& records = transformer.records();
    unit.tapOil = oilOf(examineOil(transformer, Compartment::TapChanger));
    for (const AssetRecords& part : records.parts) {
        if (!part.type->has(component::tapChanger)) {
            continue;
        }
        Assessment tapChanger(part);
        unit.tapOil = oilOf(oilQualityOf(tapChanger));
        unit.tapsPerDay = tapsPerDayOf(tapChanger);
        if (const auto commissioned = part.asset.time(key::commissioned)) {
            unit.tapAgeYears = std::max(0.0, Years(records.asOf - *commissioned).count());
        }
        addInspections(unit, part);
    }
}

} // namespace

void addRecordedInputs(health::Unit& unit, Assessment& asset) {
    addInspections(unit, asset.records());
    if (asset.type().has(component::interrupter)) {
        addBreakerTests(unit, asset);
        return;
    }
    addTapChanger(unit, asset);
    // The method's limits are those of mineral oil.
    if (fluidOf(asset.given()) == diagnostics::Fluid::Mineral) {
        unit.oil = oilOf(oilQualityOf(asset));
        addGases(unit, gasesOf(asset));
    }
    unit.furfuralPpm = latestFurfuralPpm(asset.records());
    const auto peakPu = peakLoadPuOf(asset);
    if (peakPu) {
        // To a millionth, so that half the rating is not over 50 %.
        unit.utilisationPercent = std::round(*peakPu * 1e8) / 1e6;
    }
}

} // namespace remanence
