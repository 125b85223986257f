#include "core/assets/oil/studies/more_triangles.h"

#include "core/assets/oil/oil_quality.h"
#include "core/assets/oil/studies/gas_figures.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

namespace remanence {

namespace {

using namespace diagnostics;

QString textOf(std::string_view zone) {
    return QString::fromStdString(std::string(zone));
}

std::map<int, Triangle> trianglesFor(const Gases& ppm, const Assessment& asset) {
    std::map<int, Triangle> triangles;
    if (const Fluid fluid = fluidOf(asset.given()); arcsInOil(asset)) {
        if (tapChangerZoneOf(ppm)) {
            triangles.emplace(2, triangle2());
        }
    } else if (fluid != Fluid::Mineral) {
        triangles.emplace(3, triangle3(fluid));
    } else {
        if (takesTriangle4(ppm)) {
            triangles.emplace(4, triangle4());
        }
        if (takesTriangle5(ppm)) {
            triangles.emplace(5, triangle5());
        }
    }
    std::erase_if(triangles, [&ppm](const auto& each) { return !each.second.zoneOf(ppm); });
    return triangles;
}

QString meaningOf(int triangle, const QString& zone) {
    const Choices ofTapChanger{{"N", Text::tr("normal arcing")},
                               {"D1", Text::tr("abnormal arcing")},
                               {"X1", Text::tr("abnormal arcing, or the start of overheating")},
                               {"X3", Text::tr("overheating developing, or heavy arcing")},
                               {"T2", Text::tr("contacts coking, over 300 °C")},
                               {"T3", Text::tr("contacts coking, over 700 °C")}};
    Choices meanings = triangle == 2 ? ofTapChanger : faultChoices();
    meanings.push_back({"ND", Text::tr("fault type not determined; this does not mean healthy")});
    return showValue(Field::choice({}, {}, meanings), zone, {});
}

Field fieldOfTriangle(int number) {
    return Field::text(fill("triangle%1", number), fill(Text::tr("Triangle %1"), number));
}

} // namespace

Fields triangleFields() {
    return {fieldOfTriangle(2), fieldOfTriangle(3), fieldOfTriangle(4), fieldOfTriangle(5)};
}

Record triangleZones(const Gases& ppm, const Assessment& asset) {
    Record zones;
    for (const auto& [number, triangle] : trianglesFor(ppm, asset)) {
        zones.set(fieldOfTriangle(number).key, textOf(*triangle.zoneOf(ppm)));
    }
    return zones;
}

void addTriangles(Findings& findings, const GasCheck& check, const Assessment& asset) {
    constexpr std::size_t mostPoints = 24;
    const GasHistory& history = check.histories[*check.governing];
    const Gases latest = check.latest->levels();
    for (const auto& [number, triangle] : trianglesFor(latest, asset)) {
        const Field field = fieldOfTriangle(number);
        Diagram diagram{.key = field.key, .title = field.label, .currentZone = textOf(*triangle.zoneOf(latest))};
        for (const Triangle::Zone& zone : triangle.zones) {
            std::ranges::transform(
                zone.shares, std::back_inserter(diagram.zones.emplace_back(Diagram::Zone{textOf(zone.name)}).outline),
                Triangle::placeOf);
        }
        for (std::size_t i = 0; const Point corner : {Point{100, 0}, Point{0, 100}, Point{0, 0}}) {
            diagram.corners.emplace_back(formulaOf(triangle.gases.at(i++)), Triangle::placeOf(corner));
        }
        for (const Instant time : std::span(history.times()).last(std::min(mostPoints, history.times().size()))) {
            if (const auto shares = triangle.sharesOf(history.statusAt(time).levels())) {
                diagram.path.push_back(Triangle::placeOf(*shares));
            }
        }
        findings.notes.push_back({field.key, fill(Text::tr("%1 gives %2: %3."), field.label, diagram.currentZone,
                                                  meaningOf(number, diagram.currentZone))});
        findings.diagrams.push_back(std::move(diagram));
    }
}

void addSmallUnitFaults(Findings& findings, const Gases& ppm, bool isBushing) {
    const auto ratio = [&ppm](Gas over, Gas under) {
        return ppm[over] && ppm[under] > 0 ? std::optional(*ppm[over] / *ppm[under]) : std::nullopt;
    };
    const auto isUnder = [](std::optional<double> value, double limit) { return value && *value < limit; };
    QStringList faults;
    if (isUnder(ratio(Gas::Ch4, Gas::H2), isBushing ? 0.07 : 0.2)) {
        faults << Text::tr("partial discharge");
    }
    if (isBushing && ratio(Gas::C2h2, Gas::C2h4) > 1) {
        faults << Text::tr("sparking or arcing");
    }
    if (isBushing && ratio(Gas::C2h4, Gas::C2h6) > 1) {
        faults << Text::tr("heat in the oil");
    }
    if (isBushing && (isUnder(ratio(Gas::Co2, Gas::Co), 1) || ratio(Gas::Co2, Gas::Co) > 20)) {
        faults << Text::tr("heat in the paper");
    }
    if (!faults.isEmpty()) {
        findings.notes.push_back(
            {"iec_small_unit",
             fill(Text::tr("The ratios of IEC 60599 for such equipment point to: %1."), faults.join(", "))});
    }
}

std::optional<double> energyRisePerYear(const GasCheck& check) {
    const GasHistory& history = check.histories[*check.governing];
    const std::vector<Instant>& times = history.times();
    const auto yearBefore = std::ranges::upper_bound(times, after(times.back(), -Days{320}));
    const Instant from = yearBefore == times.begin() ? times.front() : *std::prev(yearBefore);
    const auto before = energyIntensity(history.statusAt(from).levels());
    const auto now = energyIntensity(check.latest->levels());
    // Over under a month, scatter would pass for a rise.
    return before && now && from < times.back()
               ? std::optional((*now - *before) / std::max<Years>(Days{30}, times.back() - from).count())
               : std::nullopt;
}

} // namespace remanence
