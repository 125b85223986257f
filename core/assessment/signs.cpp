#include "core/assessment/signs.h"

namespace remanence {
namespace {

/// Empty for a reason that is no sign.
QString signOf(const Reason& reason) {
    const QString cause = reason.code == "trend" ? reason.arguments.text("quantity") : reason.code;
    const auto found = std::ranges::find_if(
        signChoices(), [&cause](const Choice& sign) { return sign.synonyms.split('|').contains(cause); });
    return found == signChoices().end() ? QString() : found->key;
}

} // namespace

const Choices& signChoices() {
    // With the codes of their reasons, and the quantities of their trends.
    static const Choices signs{
        {"gases", Text::tr("Gases"), "gas_level|gas_rate|gas_jump|h2|ch4|c2h6|c2h4|c2h2"},
        {"overload", Text::tr("Overload"), "hot_spot_over_limit|top_oil_over_limit|load_over_limit"},
        {"cooling", Text::tr("Cooling fault"), "cooling_fault"},
        {"paper", Text::tr("Worn paper"), "wear_out|low_dp"},
        {"moisture", Text::tr("Wet paper"), "wet_paper"},
        {"winding", Text::tr("Winding movement"), "deformation|fra"},
        {"mechanism", Text::tr("Worn mechanism"), "mechanism_used"},
        {"chamber", Text::tr("Worn chamber"), "chamber_used|above_curve"},
        {"contacts", Text::tr("Worn contacts"), "worn_contacts|contact_resistance"},
        {"tan_delta", Text::tr("Tan δ"), "hazard_ratio|high_tan_delta|doubled_tan_delta|tan_delta_pct"},
        {"capacitance", Text::tr("Capacitance"), "capacitance_changed"}};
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
