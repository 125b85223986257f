#pragma once

#include "core/findings/findings.h"
#include "core/studies/lifetime_sample.h"

namespace remanence {

// A Cox fit to the fleet's own current transformers or bushings, on the four terms of their model.

/// Each unit has a row from each reading of tan δ to the next. Empty where the group has other types of asset, or where
/// `covariates` names anything but those terms. A term that never varies is left out.
std::optional<LifetimeSample> condenserSample(const FleetFile& fleet, Instant asOf, const QString& group,
                                              const QString& covariates, std::optional<Instant> completeSince);

/// The coefficients with a Weibull baseline, for a design or else for each such asset of the group.
void offerCondenserFit(Findings& findings, const FleetFile& fleet, const LifetimeSample& sample,
                       const numerics::Maximum& fit, const QString& group);

} // namespace remanence
