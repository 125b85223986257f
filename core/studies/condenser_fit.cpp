#include "core/studies/condenser_fit.h"

#include "core/assessment/asset_type.h"
#include "core/assets/condenser/condenser_outlook.h"
#include "core/assets/register/assessing.h"
#include "core/assets/register/register.h"

namespace remanence {
namespace {

using namespace reliability;

const QStringList& termNames() {
    static const QStringList names{"level", "change", "rate", "alpha"};
    return names;
}

/// What was known at each reading holds until the next, and a unit is observed from its first.
std::vector<Lifetime> historyOf(const CondenserOutlook& unit, const WatchedService& service) {
    std::vector<Lifetime> rows;
    const std::size_t stride = unit.readings.size() / 60 + 1;
    for (std::size_t count = 1; count <= unit.readings.size(); count += stride) {
        const double age =
            std::max(service.entryAgeYears, Years(unit.readings[count - 1].time - *unit.commissioned).count());
        if (age >= service.exitAgeYears) {
            break;
        }
        if (!rows.empty()) {
            rows.back().exitAge = age;
        }
        const Deviations terms =
            deviationsOf(correctedTo20C(std::span(unit.readings).first(count), unit.natural.alphaPerK),
                         *unit.commissioned, unit.natural);
        rows.push_back({age, service.exitAgeYears, false, {terms.begin(), terms.end()}});
    }
    if (!rows.empty()) {
        rows.back().failed = service.failed;
    }
    std::erase_if(rows, [](const Lifetime& row) { return row.exitAge <= row.entryAge; });
    return rows;
}

} // namespace

std::optional<LifetimeSample> condenserSample(const FleetFile& fleet, Instant asOf, const QString& group,
                                              const QString& covariates, std::optional<Instant> completeSince) {
    const QStringList wanted =
        covariates.isEmpty() ? termNames() : QString(covariates).remove(' ').split(',', Qt::SkipEmptyParts);
    const std::vector<WatchedService> services = watchedServices(fleet, asOf, completeSince, group);
    const auto isCondenser = [](const WatchedService& each) { return hasComponent(each.asset, component::condenser); };
    if (services.empty() || !std::ranges::all_of(services, isCondenser) ||
        !std::ranges::all_of(wanted, [](const QString& name) { return termNames().contains(name); })) {
        return std::nullopt;
    }
    LifetimeSample sample{.terms = termNames(), .group = group};
    int units = 0;
    for (std::size_t i = 0; i < services.size(); ++i) {
        // The readings in the file are those of the last unit in that place.
        const Record& asset = services[i].asset;
        if (i + 1 < services.size() && services[i + 1].asset[key::id] == asset[key::id]) {
            continue;
        }
        Assessment unit(loadAssetTests(fleet, *fleet.find(assetKind(), asset), asOf));
        const std::vector<Lifetime> rows =
            condenserOf(unit).commissioned ? historyOf(condenserOf(unit), services[i]) : std::vector<Lifetime>();
        sample.lifetimes.insert(sample.lifetimes.end(), rows.begin(), rows.end());
        units += rows.empty() ? 0 : 1;
    }
    for (qsizetype term = termNames().size(); term-- > 0;) {
        const auto varies = [term](const Lifetime& row) {
            return row.covariates[static_cast<std::size_t>(term)] > 1e-9;
        };
        if (!wanted.contains(termNames()[term]) || std::ranges::none_of(sample.lifetimes, varies)) {
            sample.terms.removeAt(term);
            std::ranges::for_each(sample.lifetimes,
                                  [term](Lifetime& row) { row.covariates.erase(row.covariates.begin() + term); });
        }
    }
    sample.description = fill(Text::tr("The readings of tan δ of %1 units, of which %2 failed."), units,
                              std::ranges::count_if(sample.lifetimes, &Lifetime::failed));
    if (const int unread = asCount(services.size()) - units; unread > 0) {
        sample.notes.push_back(
            {"no_readings", Text::tr("%n unit(s) without a reading of tan δ left out.", nullptr, unread)});
    }
    return sample;
}

void offerCondenserFit(Findings& findings, const FleetFile& fleet, const LifetimeSample& sample,
                       const numerics::Maximum& fit, const QString& group) {
    const auto baseline = fitBaseline(sample.lifetimes, fit.estimates);
    if (!baseline || baseline->scale < 1 || baseline->scale > assetKind().field(key::weibullScaleYears).most) {
        findings.leadWith({"no_baseline", Text::tr("The fit cannot be adopted, since no credible age curve goes with "
                                                   "it. Add more failures, or fit fewer factors.")});
        return;
    }
    QStringList unproven;
    for (qsizetype term = 0; term < sample.terms.size(); ++term) {
        if (const auto i = static_cast<std::size_t>(term); !(fit.estimates[i] > 1.96 * fit.standardError(i))) {
            unproven << sample.terms[term];
        }
    }
    if (unproven.size() == sample.terms.size()) {
        findings.leadWith(
            {"nothing_proven", Text::tr("The fit cannot be adopted, since it does not show that any factor raises the "
                                        "chance of failure. Add more failures, or fit fewer factors.")});
        return;
    }
    if (!unproven.isEmpty()) {
        findings.leadWith(
            {"partly_proven", fill(Text::tr("The fit does not show that these factors raise the chance of failure: %1. "
                                            "Fit again without them before you adopt it."),
                                   unproven.join(", "))});
    }
    Record values{{key::weibullShape, baseline->shape},
                  {key::weibullScaleYears, baseline->scale},
                  {key::weibullLocationYears, 0.0}};
    for (std::size_t i = 0; i < key::coxTerms.size(); ++i) {
        const qsizetype term = sample.terms.indexOf(termNames()[static_cast<qsizetype>(i)]);
        values.set(key::coxTerms.at(i), term < 0 ? 0 : fit.estimates[static_cast<std::size_t>(term)]);
        values.set(QString(key::coxTerms.at(i)) + "_se",
                   term < 0 ? 0 : fit.standardError(static_cast<std::size_t>(term)));
    }
    for (Figure& figure : findings.figures) {
        if (figure.field.key == "shape" || figure.field.key == "scale") {
            figure = {figure.field, figure.field.key == "shape" ? baseline->shape : baseline->scale,
                      Text::tr("of a healthy unit"), findings.method};
        }
    }
    Adoption adoption{.target = Adoption::Target::Assets};
    for (const Record& asset : Register(fleet, findings.asOf).nameplatesOf(fleet.records(assetKind()))) {
        if (asset.text(key::design).compare(group, Qt::CaseInsensitive) == 0) {
            findings.notes.push_back(
                {"own_curve_stays", Text::tr("A unit that has an age curve on its own nameplate keeps that. Clear it "
                                             "there, so that the whole fit applies.")});
            findings.adoptions = {
                {fill(Text::tr("Adopt for the design %1"), group), Adoption::Target::Design,
                 values.overlaidWith({{key::design, asset[key::design]}, {key::type, asset[key::type]}})}};
            return;
        }
        if (isInGroup(asset, group) && hasComponent(asset, component::condenser)) {
            adoption.byAsset[asset.text(key::id)] = values;
        }
    }
    adoption.label = Text::tr("Adopt for %n asset(s)", nullptr, asCount(adoption.byAsset.size()));
    if (!adoption.byAsset.empty()) {
        findings.adoptions = {adoption};
    }
}

} // namespace remanence
