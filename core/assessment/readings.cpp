#include "core/assessment/readings.h"

#include "core/assessment/asset_type.h"
#include "core/assessment/inputs.h"
#include "core/engines/ageing/resistance.h"
#include "core/engines/diagnostics/gases.h"
#include "core/engines/diagnostics/sf6.h"
#include "core/records/diagnostic_fields.h"

#include <cmath>

namespace remanence {
namespace {

bool brings(const AssetType& type, const Quantity& quantity) {
    return std::ranges::any_of(quantity.components, [&type](const QString& component) { return type.has(component); });
}

const Quantity* knownOn(const AssetType& type, const QString& name) {
    const Quantity* quantity = findQuantity(name);
    if (quantity == nullptr || quantity->measures.isEmpty() || brings(type, *quantity)) {
        return quantity;
    }
    const auto own = std::ranges::find_if(quantities(), [&](const Quantity& other) {
        return other.measures == quantity->measures && brings(type, other);
    });
    return own == quantities().end() ? quantity : &*own;
}

/// All the oil of a tap changer is its own, and one that is an asset has taken its samples from its transformer.
bool isFrom(Compartment compartment, const Record& stored, const AssetRecords& records) {
    if (records.type->has(component::tapChanger)) {
        return compartment == Compartment::Own;
    }
    if (compartmentOf(stored) != compartment) {
        return false;
    }
    return compartment == Compartment::Own || std::ranges::none_of(records.parts, [](const AssetRecords& part) {
               return part.type->has(component::tapChanger);
           });
}

Reading readingIn(const Record& row, const QString& quantity, double value) {
    Reading reading{quantity, {row.text(key::position), row.text(key::phase)}, *row.time(key::time), value};
    for (const Key column : {key::winding, key::spot}) {
        if (row.has(column)) {
            reading.place.position = row.text(column);
        }
    }
    reading.conditions = {.temperatureC = row.number(row.has(key::sampleC) ? key::sampleC : key::temperatureC),
                          .ambientC = row.number(key::ambientC),
                          .referenceC = row.number(key::referenceC),
                          .loadPct = row.number(key::loadPct),
                          .sharePerK = row.number(key::alphaPerK),
                          .isOnline = row.text(key::source) == choice::online};
    return reading;
}

/// From the kind that has a column or an event for it.
void addFromOwnKind(Readings& readings, const AssetRecords& records, const Quantity& stored, const QString& quantity,
                    Compartment compartment) {
    if (!stored.event.isEmpty()) {
        for (const Record& entry : records.rowsOf(breakerLogKind())) {
            if (entry.text(key::event) == stored.event && entry.has(key::value)) {
                readings.push_back(readingIn(entry, quantity, *entry.number(key::value)));
            }
        }
    } else if (!stored.kind.isEmpty()) {
        const double scale = scaleOn(*records.type, stored.field.key);
        const bool isOfOil = stored.kind == oilKind().name;
        for (const Record& row : records.rows.at(stored.kind)) {
            const auto value = row.number(stored.field.key);
            if (value && (!isOfOil || isFrom(compartment, row, records))) {
                readings.push_back(readingIn(row, quantity, *value * scale));
            }
        }
    }
}

void addCombustibleGas(Readings& readings, const Records& samples) {
    for (const Record& sample : samples) {
        diagnostics::Gases ppm;
        std::ranges::transform(gasFields(), ppm.values.begin(),
                               [&sample](const Field& gas) { return sample.number(gas.key); });
        if (const auto total = diagnostics::totalCombustiblePpm(ppm); total && !sample.has(key::tdcg)) {
            readings.push_back(readingIn(sample, key::tdcg, *total));
        }
    }
}

bool isOfOil(const Quantity* quantity) {
    return quantity != nullptr && quantity->kind == oilKind().name;
}

bool isOfC2(const Reading& reading) {
    return !reading.place.position.isEmpty() && normalised(reading.place.position).split(' ').contains("c2");
}

/// Places that were never measured on one day are one unit's, under the names that its testers gave it.
bool namesSeveralUnits(const Readings& readings, const Zone& zone) {
    const Reading* before = nullptr;
    for (const Reading& reading : readings) {
        if (isOfC2(reading) || reading.place.name().isEmpty()) {
            continue;
        }
        if (before != nullptr && zone.startOfDay(before->time) == zone.startOfDay(reading.time) &&
            squashed(before->place.name()) != squashed(reading.place.name())) {
            return true;
        }
        before = &reading;
    }
    return false;
}

} // namespace

QString quantityOn(const AssetType& type, const QString& name) {
    const Quantity* known = knownOn(type, name);
    return known != nullptr ? known->field.key : name;
}

double scaleOn(const AssetType& type, const QString& name) {
    const Quantity* named = findQuantity(name);
    return named == nullptr ? 1 : named->scale / knownOn(type, name)->scale;
}

bool isSameQuantity(const QString& one, const QString& other) {
    return one == other ||
           (findQuantity(one) == nullptr && findQuantity(other) == nullptr && squashed(one) == squashed(other));
}

Compartment compartmentOf(const Record& stored) {
    if (!stored.has(key::position)) {
        return stored.text(key::compartment) == choice::tapChangerOil ? Compartment::TapChanger : Compartment::Own;
    }
    static const QStringList names = [] {
        const Choice& choice = choiceOf(oilKind().field(key::compartment).choices, Compartment::TapChanger);
        QStringList spellings = choice.synonyms.split('|') << choice.key;
        std::ranges::transform(spellings, spellings.begin(), squashed);
        return spellings;
    }();
    const bool isOfTapChanger =
        isOfOil(findQuantity(stored.text(key::quantity))) && names.contains(squashed(stored.text(key::position)));
    return isOfTapChanger ? Compartment::TapChanger : Compartment::Own;
}

Readings readingsOf(const AssetRecords& records, const QString& name, Compartment compartment) {
    const Quantity* known = knownOn(*records.type, name);
    const QString quantity = known != nullptr ? known->field.key : name;
    Readings readings;
    if (compartment == Compartment::TapChanger && !isOfOil(known)) {
        return readings;
    }
    if (known != nullptr) {
        addFromOwnKind(readings, records, *known, quantity, compartment);
    }
    if (known != nullptr && !known->measures.isEmpty()) {
        for (const Quantity& other : quantities()) {
            if (&other != known && other.measures == known->measures &&
                knownOn(*records.type, other.field.key) == known) {
                addFromOwnKind(readings, records, other, quantity, compartment);
            }
        }
    }
    if (quantity == key::tdcg) {
        addCombustibleGas(readings, oilSamplesOf(records, compartment));
    }
    for (const Record& test : records.rowsOf(testKind())) {
        const QString stored = test.text(key::quantity);
        const bool isThis = known != nullptr ? knownOn(*records.type, stored) == known : isSameQuantity(stored, name);
        if (isThis && isFrom(compartment, test, records)) {
            Reading& reading = readings.emplace_back(
                readingIn(test, quantity, *test.number(key::value) * scaleOn(*records.type, stored)));
            // A sample is of all the oil, wherever it was drawn.
            if (isOfOil(known)) {
                reading.place = {};
            }
        }
    }
    if (!std::ranges::is_sorted(readings, {}, &Reading::time)) {
        std::ranges::stable_sort(readings, {}, &Reading::time);
    }
    return readings;
}

QStringList testedQuantities(const AssetRecords& records) {
    QStringList names;
    const auto add = [&](const QString& name) {
        const QString key = quantityOn(*records.type, name);
        if (!names.contains(key) && std::ranges::none_of(names, std::bind_front(isSameQuantity, key))) {
            names << key;
        }
    };
    for (const Quantity& quantity : quantities()) {
        const bool isLogged = !quantity.event.isEmpty();
        if ((!isLogged && quantity.kind.isEmpty()) || isOfOil(&quantity)) {
            continue;
        }
        if (std::ranges::any_of(
                records.rows.at(isLogged ? breakerLogKind().name : quantity.kind), [&](const Record& row) {
                    return isLogged ? row.text(key::event) == quantity.event : row.has(quantity.field.key);
                })) {
            add(quantity.field.key);
        }
    }
    for (const Record& test : records.rowsOf(testKind())) {
        add(test.text(key::quantity));
    }
    return names;
}

Records oilSamplesOf(const AssetRecords& records, Compartment compartment) {
    Records samples;
    std::ranges::copy_if(records.rowsOf(oilKind()), std::back_inserter(samples),
                         [&](const Record& sample) { return isFrom(compartment, sample, records); });
    for (const Record& test : records.rowsOf(testKind())) {
        const Quantity* quantity = findQuantity(test.text(key::quantity));
        if (!isOfOil(quantity) || !isFrom(compartment, test, records)) {
            continue;
        }
        auto sample = std::ranges::lower_bound(samples, test.time(key::time), {},
                                               [](const Record& each) { return each.time(key::time); });
        if (sample == samples.end() || (*sample)[key::time] != test[key::time]) {
            sample = samples.insert(sample, {{key::asset, test[key::asset]}, {key::time, test[key::time]}});
        }
        // Of two values for one sample, the worse is not lost.
        const double sign = quantity->worse == Quantity::Worse::Lower ? -1 : 1;
        const auto held = sample->number(quantity->field.key);
        if (!held || sign * *test.number(key::value) > sign * *held) {
            sample->set(quantity->field.key, test[key::value]);
        }
        if (!sample->has(key::sampleC)) {
            sample->set(key::sampleC, test[key::temperatureC]);
        }
    }
    return samples;
}

Readings since(Readings readings, std::optional<Instant> time) {
    std::erase_if(readings, [time](const Reading& reading) { return reading.time < time; });
    return readings;
}

std::map<QString, Readings> byPlace(const Readings& readings) {
    std::map<QString, QString> spellings;
    std::map<QString, Readings> places;
    for (const Reading& reading : readings) {
        const QString name = reading.place.name().toUpper();
        places[spellings.try_emplace(normalised(name), name).first->second].push_back(reading);
    }
    return places;
}

Series seriesOf(const Readings& readings, int direction) {
    Series series;
    for (const Reading& reading : readings) {
        if (series.empty() || series.time.back() != reading.time) {
            series.add(reading.time, reading.value);
        } else if (direction * reading.value > direction * series.value.back()) {
            series.value.back() = reading.value;
        }
    }
    return series;
}

Readings byInsulation(Readings readings, const Zone& zone) {
    const bool hasSeveral = namesSeveralUnits(readings, zone);
    for (Reading& reading : readings) {
        const QString unit =
            hasSeveral ? reading.place.name().remove(QRegularExpression(R"(\b[Cc][12]\b)")).simplified() : QString();
        reading.place = {isOfC2(reading) ? "C2" : "", unit};
    }
    return readings;
}

diagnostics::Fluid fluidOf(const Record& nameplate) {
    using diagnostics::Fluid;
    // It is a heavy mineral oil.
    if (nameplate.text(key::fluid) == choice::hydrocarbon) {
        return Fluid::Mineral;
    }
    return findChosen<Fluid>(assetKind().field(key::fluid).choices, nameplate.text(key::fluid))
        .value_or(Fluid::Mineral);
}

double valueAt20C(const Reading& reading, const Record& given) {
    const Quantity* quantity = findQuantity(reading.quantity);
    if (quantity == nullptr || !reading.conditions.temperatureC) {
        return reading.value;
    }
    const double temperatureC = *reading.conditions.temperatureC;
    switch (quantity->correction) {
    case Quantity::Correction::Conductor: {
        const double constantK = given.text(key::conductor) == choice::aluminium ? 225 : 234.5;
        return reading.value * (constantK + 20) / (constantK + temperatureC);
    }
    case Quantity::Correction::Insulation: return ageing::resistanceAt20C(reading.value, temperatureC);
    case Quantity::Correction::TanDelta:
        return reading.value *
               std::exp(reading.conditions.sharePerK.value_or(Inputs(given).number(key::tanDeltaBaseAlpha)) *
                        (20 - temperatureC));
    case Quantity::Correction::Exponential: return reading.value * std::exp(quantity->sharePerK * (20 - temperatureC));
    case Quantity::Correction::Gas:
        return diagnostics::sf6PressureAt20CKpa(diagnostics::sf6DensityKgM3(reading.value, temperatureC));
    case Quantity::Correction::None: break;
    }
    return reading.value;
}

} // namespace remanence
