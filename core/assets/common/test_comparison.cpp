#include "core/assets/common/test_comparison.h"

#include "core/engines/numerics/statistics.h"

#include <QRegularExpression>
#include <numbers>

namespace remanence {
namespace {

using Phases = Quantity::Phases;
using Worse = Quantity::Worse;

/// For one of the planner's own, its limit says which way is worse.
Quantity quantityOf(const AssetRecords& records, Inputs& inputs, const QString& key) {
    if (const Quantity* known = findQuantity(key)) {
        return *known;
    }
    const Threshold level = limitOf(records, inputs, key);
    const bool isLower =
        level.lowerIsWorse || enteredLimit(records, key, Against::First).text(key::worse) == choice::lower;
    return {.worse = isLower ? Worse::Lower : Worse::Higher};
}

std::vector<double> sortedValuesOf(const Test& test) {
    std::vector<double> values;
    std::ranges::transform(test, std::back_inserter(values), &Reading::value);
    std::ranges::sort(values);
    return values;
}

std::optional<double> turnsRatioOf(const Record& nameplate) {
    static const QRegularExpression starOrDelta("^([yd])n?([yd])");
    const auto windings = starOrDelta.match(nameplate.text(key::vectorGroup).toLower());
    const auto primaryKv = nameplate.number(key::voltageKv);
    const auto secondaryKv = nameplate.number(key::secondaryKv);
    if (!windings.hasMatch() || !primaryKv || !secondaryKv) {
        return std::nullopt;
    }
    const auto perPhase = [&windings](int side, double kv) {
        return windings.captured(side) == "y" ? kv / std::numbers::sqrt3 : kv;
    };
    return perPhase(1, *primaryKv) / perPhase(2, *secondaryKv);
}

} // namespace

TestComparison::TestComparison(Assessment& asset, QString quantity)
    : m_asset(&asset), m_inputs(asset.given()), m_key(std::move(quantity)),
      m_quantity(quantityOf(asset.records(), m_inputs, m_key)), m_own(asset.type().ownJudgementOf(m_key)) {}

std::optional<Threshold> TestComparison::limitFor(Against against, const Reading& reading) {
    if (m_own != nullptr && std::ranges::count(m_own->limits, against) > 0) {
        return std::nullopt;
    }
    const Threshold limit = limitOf(m_asset->records(), m_inputs, m_key, against, {{key::value, reading.value}});
    const bool counts = limit.isSet() && (m_own == nullptr || limit.standing == Standing::Entered);
    return counts ? std::optional(limit) : std::nullopt;
}

void TestComparison::offer(std::map<Against, TestResult>& results, Against against, const Reading& reading,
                           std::optional<double> value) {
    auto limit = value ? limitFor(against, reading) : std::nullopt;
    if (!limit) {
        return;
    }
    if (against != Against::Level && m_quantity.noise > 0 && reading.value < m_quantity.noise) {
        limit->worst = planning::Band::Fair;
    }
    // To a millionth, so that 103 against 100 is not over 3 %.
    const double tidy = std::round(*value * 1e6) / 1e6;
    const TestResult result{{m_key, reading.place.name(), reading.time, tidy, *limit}, against, reading.value};
    TestResult& kept = results.try_emplace(against, result).first->second;
    if (limit->lowerIsWorse ? tidy < kept.graded.value : tidy > kept.graded.value) {
        kept = result;
    }
}

double TestComparison::forTheWorse(double change) const {
    if (m_quantity.worse == Worse::Either) {
        return std::abs(change);
    }
    return m_quantity.worse == Worse::Lower ? -change : change;
}

std::optional<double> TestComparison::percentSince(const Reading& first, const Reading& reading) const {
    // Ten kelvin change a winding's resistance by twice its limit.
    if (m_quantity.correction == Quantity::Correction::Conductor &&
        (!first.conditions.temperatureC || !reading.conditions.temperatureC)) {
        return std::nullopt;
    }
    const double ratio = valueAt20C(reading, m_asset->given()) / valueAt20C(first, m_asset->given());
    return std::isfinite(ratio) ? std::optional(forTheWorse(100 * (ratio - 1))) : std::nullopt;
}

std::optional<double> TestComparison::spreadOf(const Test& test) const {
    const std::vector<double> values = sortedValuesOf(test);
    const double mean = numerics::mean(values);
    if (values.size() < (m_quantity.phases == Phases::Outer ? 3 : 2) || values.front() <= 0) {
        return std::nullopt;
    }
    switch (m_quantity.phases) {
    case Phases::Difference: return values.back() - values.front();
    case Phases::Range: return 100 * (values.back() - values.front()) / mean;
    case Phases::Mean: return 100 * std::max(values.back() - mean, mean - values.front()) / mean;
    case Phases::Outer: return 100 * (std::min(values[2] / values[1], values[1] / values[0]) - 1);
    default: return 100 * (values.back() / values.front() - 1);
    }
}

/// For the principal tap.
std::optional<double> TestComparison::nameplateValue() const {
    const Record& nameplate = m_asset->given();
    if (m_key == key::turnsRatio) {
        return turnsRatioOf(nameplate);
    }
    return nameplate.number(nameplate.has(m_key) ? m_key : "nameplate_" + m_key);
}

std::map<Against, TestResult> TestComparison::resultsOf(const Test& test, const Test& firsts) {
    constexpr std::size_t fewestCells = 3;
    const bool isOfCells = m_quantity.phases == Phases::Cells;
    const auto onPlate = nameplateValue();
    const double median = numerics::median(sortedValuesOf(test));
    std::map<Against, TestResult> results;
    for (const Reading& reading : test) {
        // A winding's limit is given at the temperature of its test.
        const bool isAsRead = m_quantity.correction == Quantity::Correction::Conductor;
        const double level = isAsRead ? reading.value : valueAt20C(reading, m_asset->given());
        offer(results, Against::Level, reading, m_quantity.worse == Worse::Either ? std::abs(level) : level);
        offer(results, Against::OtherSide, reading, level);
        const auto first = std::ranges::find_if(firsts, [&](const Reading& each) {
            return each.place.phase == reading.place.phase &&
                   (!isOfCells || each.place.position == reading.place.position);
        });
        if (first != firsts.end() && first->time != reading.time) {
            offer(results, Against::First, reading, percentSince(*first, reading));
        }
        if (onPlate && reading.place.position.isEmpty()) {
            offer(results, Against::Nameplate, reading, forTheWorse(100 * (reading.value / *onPlate - 1)));
        }
        if (isOfCells && test.size() >= fewestCells && median > 0) {
            offer(results, Against::Sisters, reading, forTheWorse(100 * (reading.value / median - 1)));
        }
    }
    if (!isOfCells) {
        offer(results, Against::Sisters, std::ranges::max(test, {}, &Reading::value), spreadOf(test));
    }
    return results;
}

std::optional<TestResult> TestComparison::breaksApart(const Readings& latest) {
    static const QRegularExpression ofBreak("break|chamber|interrupter|head|camer|камер|розрив|разрыв",
                                            QRegularExpression::CaseInsensitiveOption);
    const Instant last = std::ranges::max(latest, {}, &Reading::time).time;
    std::map<QString, Test> byPole;
    for (const Reading& reading : latest) {
        if (last - reading.time < Days{1} && reading.place.position.contains(ofBreak)) {
            byPole[reading.place.phase].push_back(reading);
        }
    }
    std::map<Against, TestResult> worst;
    for (const auto& [pole, breaks] : byPole) {
        Reading slowest = std::ranges::max(breaks, {}, &Reading::value);
        slowest.place.position.clear();
        offer(worst, Against::Breaks, slowest, spreadOf(breaks));
    }
    return worst.empty() ? std::nullopt : std::optional(worst.begin()->second);
}

} // namespace remanence
