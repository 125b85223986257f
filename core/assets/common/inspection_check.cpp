#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"

#include <QRegularExpression>

namespace remanence {

namespace {

using planning::Band;

const Topic inspectionTopic{"inspections", QT_TRANSLATE_NOOP("Text", "Inspections"), 74, inspectionKind};

const Action repairDefect{.key = "repair_defect",
                          .label = QT_TRANSLATE_NOOP("Text", "Repair what the inspection found"),
                          .price = Price{8e3, 1},
                          .effect = 0.9,
                          .lastsYears = 15,
                          .causes = {planning::Cause::Finding},
                          .needsOutage = true,
                          .restores = {&visibleDefects}};

const Wording defect{"defect",
                     QT_TRANSLATE_NOOP("Text", "The inspection of {date} found {state} deterioration: {item}{remark}")};
const Wording noDefect{"no_defect", QT_TRANSLATE_NOOP("Text", "The inspection of {date} found nothing that matters")};

const Sign visible{.key = "inspections", .label = QT_TRANSLATE_NOOP("Text", "Inspections"), .reasons = {&defect}};

Band bandOf(const Record& inspection) {
    // An item may be named in the inspector's own words, such as "HV bushings".
    static const QRegularExpression vital(
        "^(?!.*(paint|label)).*(tank|cooler|radiator|fan|pump|bushing|porcelain|tap.?changer|oltc|mechanism|cell)",
        QRegularExpression::CaseInsensitiveOption);
    const bool isVital = inspection.text(key::item).contains(vital);
    if (inspection.text(key::state) == choice::substantial) {
        return isVital ? Band::Poor : Band::Fair;
    }
    return isVital && inspection.text(key::state) == choice::some ? Band::Fair : Band::Good;
}

} // namespace

const Part visibleDefects{{choice::repair}};

Evidence checkInspections(Assessment& asset) {
    const auto since = asset.records().lastRestored(visibleDefects);
    std::map<QString, const Record*> latestByItem;
    for (const Record& inspection : asset.records().rowsOf(inspectionKind())) {
        if (inspection.time(key::time) >= since) {
            latestByItem[squashed(inspection.text(key::item))] = &inspection;
        }
    }
    Evidence evidence{&inspectionTopic};
    if (latestByItem.empty()) {
        return evidence;
    }

    const Record& worst = *std::ranges::max_element(latestByItem, {}, [](const auto& each) {
                               return std::pair(bandOf(*each.second), each.second->time(key::time));
                           })->second;
    const Band band = bandOf(worst);
    const Instant time = *worst.time(key::time);
    const Reason reason(band == Band::Good ? noDefect : defect, {{key::date, time},
                                                                 {key::item, worst[key::item]},
                                                                 {key::state, worst[key::state]},
                                                                 {key::remark, inBrackets(worst.text(key::remark))}});
    evidence.finding = Finding{band, Basis::Measured, reason, time};
    if (band > Band::Good) {
        evidence.work = {routineProposal(repairDefect, reason, time, band == Band::Poor ? Days{91} : Days{365},
                                         {static_cast<int>(band), time})};
        evidence.work.front().priority = band == Band::Poor ? planning::Priority::High : planning::Priority::Medium;
    }
    return evidence;
}

} // namespace remanence
