#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"

namespace remanence {
namespace {

const Topic contactTopic{"contacts", QT_TRANSLATE_NOOP("Text", "Contacts"), 20};
const Action serviceContacts{.key = "service_contacts",
                             .label = QT_TRANSLATE_NOOP("Text", "Service the contacts"),
                             .price = Price{5e3},
                             .effect = 0.9,
                             .lastsYears = 10,
                             .causes = {planning::Cause::Finding},
                             .needsOutage = true,
                             .restores = {&contacts}};
const Wording wornContacts{
    "worn_contacts",
    QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}, against a limit of {limit} µΩ")};
const Sign contactWear{.key = "contacts",
                       .label = QT_TRANSLATE_NOOP("Text", "Worn contacts"),
                       .reasons = {&wornContacts},
                       .quantities = {key::contactResistance}};

} // namespace

Evidence checkContacts(Assessment& asset) {
    const BreakerOutlook& outlook = breakerOf(asset);
    Evidence evidence{&contactTopic};
    const auto& reading = outlook.use.contactResistance;
    if (outlook.contactWear < 1 || !reading) {
        return evidence;
    }
    const Reason reason(wornContacts, {{"resistance", valueOf(reading->value)},
                                       {"limit", valueOf(outlook.contactLimitUohm)},
                                       {key::date, reading->time}});
    evidence.finding = Finding{planning::Band::Poor, Basis::Measured, reason, reading->time};
    evidence.work = {alarmProposal(serviceContacts, reason, reading->time,
                                   {static_cast<int>(std::min(1000.0, 2 * outlook.contactWear)), reading->time})};
    return evidence;
}

void readContactResistance(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    const auto since = asset.records().lastRestored(contacts);
    for (const Record& entry : asset.records().readingsOf(breakerLogKind())) {
        if (entry.text(key::event) == choice::contactResistance && entry.time(key::time) >= since) {
            addReading(trend.readings, *entry.time(key::time), entry.number(key::value));
        }
    }
    takeLimit(trend, asset, key::contactLimitUohm);
}

} // namespace remanence
