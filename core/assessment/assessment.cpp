#include "core/assessment/assessment.h"

#include "core/assessment/proposals.h"

namespace remanence {
namespace {

const Topic historyTopic{"history", QT_TRANSLATE_NOOP("Text", "History"), 0};
const Wording renewed{"renewed",
                      QT_TRANSLATE_NOOP("Text", "It was replaced on {date}, and nothing has been measured since")};

Evidence checkRenewal(Assessment& asset) {
    Evidence evidence{&historyTopic};
    if (const auto time = asset.records().renewed) {
        evidence.whyUnknown = Reason(renewed, {{key::date, *time}});
    }
    return evidence;
}

Verdict judgeAsset(Assessment& asset) {
    std::vector<Evidence> evidence{checkRenewal(asset)};
    for (const Check check : asset.type().checks) {
        evidence.push_back(asset.once(check));
    }
    Inputs inputs(asset.given());
    Verdict verdict = judge(std::move(evidence), bandLimits(inputs));
    verdict.asset = asset.records().id();
    appendInputs(verdict.inputs, inputs.used());
    return verdict;
}

} // namespace

Assessment::Assessment(AssetRecords records, const Record& overrides)
    : m_records(std::move(records)),
      m_given(m_records.settings.given().overlaidWith(m_records.asset).overlaidWith(overrides)) {}

const Verdict& Assessment::verdict() {
    return once(judgeAsset);
}

} // namespace remanence
