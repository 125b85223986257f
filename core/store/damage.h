#pragma once

#include "core/base/refusal.h"

#include <QStringList>

namespace remanence {

/// What to do about it. It follows the sentences that name the damage.
inline QString mendingAdvice() {
    return Text::tr("Either the file is damaged, or another program has changed it. Mend it from its backups with "
                    "File > Check the file, or with “remanence check FLEET --mend”. To keep what another program has "
                    "changed, use --accept instead.");
}

/// The file is not as it was written, as against being busy or out of reach.
class Damage : public Refusal {
public:
    using Refusal::Refusal;

    /// A sentence for each damaged part, without the advice.
    [[nodiscard]] QStringList parts() const {
        return sentence().remove(mendingAdvice()).split('\n', Qt::SkipEmptyParts);
    }
};

/// What to do about rows that a mending could not put right.
inline QString unmendedAdvice() {
    return Text::tr(
        "No backup holds these rows as they were stored, so nothing was changed. Name another backup, or "
        "restore one. Or take the rows as they stand with “remanence check FLEET --mend --accept”, and then "
        "compare them with their source.");
}

} // namespace remanence
