#include "core/assessment/signs.h"

#include "core/assessment/trends.h"

namespace remanence {
namespace {

/// Empty for a reason that is no sign.
QString signOf(const Reason& reason) {
    if (reason.arguments.has(key::leading)) {
        return signOf(Reason::decode(reason.arguments.text(key::leading)));
    }
    if (reason.arguments.has(key::mode)) {
        if (reason.arguments.text(key::mode) == u"doubtful-reading") {
            return {};
        }
        constexpr Key signsReason{u"signs_reason"};
        const QString ofClause = signOf(Reason::decode(reason.arguments.text(signsReason)));
        const QString topic = reason.arguments.text(key::topic);
        return ofClause.isEmpty() && Sign::find(topic) != nullptr ? topic : ofClause;
    }
    const QString quantity = reason.arguments.text(key::quantity);
    for (const Sign* sign : Sign::all()) {
        if (std::ranges::any_of(sign->reasons, [&reason](const Wording* wording) { return reason.is(*wording); }) ||
            std::ranges::any_of(sign->quantities, [&quantity](Key each) { return quantity == each; })) {
            return sign->key;
        }
    }
    if (const Quantity* known = findQuantity(quantity); known != nullptr && reason.is(trendReason)) {
        return methodNamed(known->method).topic;
    }
    return {};
}

} // namespace

const Choices& signChoices() {
    static const Choices signs = [] {
        Choices choices;
        for (const Sign* sign : Sign::all()) {
            choices.push_back({sign->key, Text::tr(sign->label)});
        }
        std::ranges::sort(choices, {}, &Choice::key);
        return choices;
    }();
    return signs;
}

std::map<QString, Reason> warningsOf(const Verdict& verdict, Instant asOf) {
    std::map<QString, Reason> warnings;
    if (verdict.band >= planning::Band::Poor) {
        warnings.emplace(signOf(verdict.mainReason), verdict.mainReason);
    }
    for (const Proposal& proposal : verdict.proposals) {
        if (proposal.due.date && *proposal.due.date <= after(asOf, Years{1})) {
            warnings.emplace(signOf(proposal.reason), proposal.reason);
        }
    }
    warnings.erase(QString());
    return warnings;
}

} // namespace remanence
