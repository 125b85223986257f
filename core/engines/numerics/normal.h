#pragma once

namespace remanence::numerics {

/// Φ(z).
double normalBelow(double z);

/// ln(1 − Φ(z)), finite however far into the tail z lies.
double logNormalSurvival(double z);

/// The z at which Φ(z) equals `probability`, which lies strictly between 0 and 1.
double normalQuantile(double probability);

} // namespace remanence::numerics
