#include "core/assets/checks/thresholds.h"

#include "core/records/test_fields.h"

#include <cmath>

namespace remanence {

Grade Threshold::gradeOf(double value, bool watchIsFair) const {
    const double sign = lowerIsWorse ? -1 : 1;
    if (sign * value > sign * alarm) {
        return Grade::Poor;
    }
    return sign * value > sign * watch || (watchIsFair && value == watch && watch != alarm) ? Grade::Fair : Grade::Good;
}

double Threshold::timesBeyond(double value, Grade grade) const {
    constexpr double tiny = 1e-9;
    // A limit under zero, such as a frost point, has no multiples.
    if (const double passed = grade == Grade::Poor ? alarm : watch; passed < 0 && std::isfinite(passed)) {
        return 1 + (lowerIsWorse ? passed - value : value - passed) / -passed;
    }
    const double limit = std::max(tiny, std::abs(grade == Grade::Poor ? alarm : watch));
    return lowerIsWorse ? limit / std::max(tiny, value) : value / limit;
}

Record enteredLimit(const AssetRecords& records, const QString& quantity) {
    Record entered;
    for (const Record& limit : records.limits) {
        if (squashed(limit.text(key::quantity)) == squashed(quantity)) {
            entered = entered.overlaidWith(limit);
        }
    }
    return entered;
}

Field quantityField(const AssetRecords& records, const QString& quantity) {
    const Field* known = findField(testQuantities(), quantity);
    return known != nullptr ? *known
                            : Field::number(quantity, quantity, enteredLimit(records, quantity).text(key::unit));
}

std::optional<Threshold> thresholdOf(const AssetRecords& records, const QString& quantity,
                                     std::optional<Threshold> usual) {
    const Record entered = enteredLimit(records, quantity);
    const auto watch = entered.number(key::watch);
    const auto alarm = entered.number(key::alarm);
    if (!watch && !alarm) {
        return usual;
    }
    bool lowerIsWorse = usual ? usual->lowerIsWorse : watch && alarm && *alarm < *watch;
    if (entered.has(key::worse)) {
        lowerIsWorse = entered.text(key::worse) == choice::lower;
    }
    // The limit that was not entered never undercuts the one that was.
    const auto better = [lowerIsWorse](double one, double other) {
        return lowerIsWorse ? std::max(one, other) : std::min(one, other);
    };
    const auto worse = [lowerIsWorse](double one, double other) {
        return lowerIsWorse ? std::min(one, other) : std::max(one, other);
    };
    const double never = lowerIsWorse ? -HUGE_VAL : HUGE_VAL;
    return Threshold{watch ? *watch : better(*alarm, usual ? usual->watch : never),
                     alarm ? *alarm : worse(*watch, usual ? usual->alarm : never),
                     lowerIsWorse,
                     {},
                     Standing::Entered};
}

} // namespace remanence
