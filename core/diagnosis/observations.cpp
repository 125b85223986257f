#include "core/diagnosis/observations.h"

namespace remanence {

Record Track::factsOf(Instant time) const {
    Record facts = factsAt ? factsAt(time) : Record();
    facts.set(choice::online, countValue(isOnline));
    return facts;
}

const SignRow& homeOf(const QString& sign, const AssetRecords& records, const Record& facts) {
    return **std::ranges::find_if(signRowsOf(sign), [&](const SignRow* row) {
        return !row->onlySupports && holds(row->when, records, records.asset, facts);
    });
}

const Method& methodOf(const QString& quantity) {
    const Quantity* known = findQuantity(quantity);
    return methodNamed(known != nullptr ? known->method : QString());
}

} // namespace remanence
