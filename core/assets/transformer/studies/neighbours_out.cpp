#include "core/assessment/asset_type.h"
#include "core/assets/register/assessing.h"
#include "core/assets/transformer/studies/load_answer.h"
#include "core/assets/transformer/transformer.h"
#include "core/records/display.h"

namespace remanence {
namespace {

struct Member {
    Record nameplate;
    std::optional<double> peakMva;
    std::optional<Capability> capability;
    double ambientC = 0;
    /// Why it has no capability.
    QString obstacle;
};

/// Units of one site and of the same voltages can take each other's load. A voltage that is not entered matches any.
bool areNeighbours(const Record& one, const Record& other) {
    const auto isAlike = [&](Key voltage) {
        return !one.has(voltage) || !other.has(voltage) ||
               std::abs(*one.number(voltage) / *other.number(voltage) - 1) < 0.1;
    };
    return one[key::id] != other[key::id] && one.has(key::site) && one[key::site] == other[key::site] &&
           isAlike(key::voltageKv) && isAlike(key::secondaryKv);
}

Record rowOf(const Member& unit, const std::vector<Member>& all, Hours duration, const Findings& findings) {
    const Record row{{key::asset, unit.nameplate[key::id]}, {"answer", "unknown"}};
    std::vector<const Member*> neighbours;
    double groupMva = unit.nameplate.number(key::ratedMva).value_or(0);
    for (const Member& other : all) {
        if (areNeighbours(unit.nameplate, other.nameplate)) {
            neighbours.push_back(&other);
            groupMva += other.nameplate.number(key::ratedMva).value_or(0);
        }
    }
    const auto isKnownWell = [](const Member* each) { return each->peakMva && each->nameplate.has(key::ratedMva); };
    if (neighbours.empty()) {
        return row.overlaidWith({{"answer", "alone"}});
    }
    if (!unit.capability) {
        return row.overlaidWith({{"why", unit.obstacle}});
    }
    if (const auto lacking = std::ranges::find_if_not(neighbours, isKnownWell);
        !isKnownWell(&unit) || lacking != neighbours.end()) {
        const Record& whose = isKnownWell(&unit) ? (*lacking)->nameplate : unit.nameplate;
        return row.overlaidWith({{"why", fill(Text::tr("The peak load or the rating of %1 is not known"),
                                              findings.names.nameOf(whose.text(key::id)))}});
    }
    // Those that are left share the lost unit's load by their ratings.
    const auto addedPu = [groupMva](const Member* lost) {
        return *lost->peakMva / (groupMva - *lost->nameplate.number(key::ratedMva));
    };
    const Member* worst = std::ranges::max(neighbours, {}, addedPu);
    const double ratedMva = *unit.nameplate.number(key::ratedMva);
    const double loadPu = *unit.peakMva / ratedMva + addedPu(worst);
    const LoadAnswer answer =
        unit.capability->answer({{}, *unit.peakMva / ratedMva, unit.ambientC},
                                {{duration, std::min(loadPu, thermal::impossibleLoadPu), unit.ambientC}});
    return row.overlaidWith({{"answer", answer.isPermitted ? "yes" : "no"},
                             {"neighbour", findings.names.nameOf(worst->nameplate.text(key::id))},
                             {"load_mva", loadPu * ratedMva},
                             {"load_share", loadPu},
                             {"peak_hot_spot_c", answer.trial.peakHotSpotC},
                             {"life_lost_h", answer.trial.lifeLostH},
                             {"why", (upperFirst(unit.capability->cause(answer, findings)) + ". " +
                                      unit.capability->warning(answer, findings))
                                         .trimmed()}});
}

} // namespace

void answerWithNeighboursOut(const StudyContext& context, const Fields& settings, Findings& findings) {
    Records assets = assetsInService(*context.fleet, context.asOf);
    std::erase_if(assets, [](const Record& asset) {
        return !hasComponent(asset, component::secondary) || asset.text(key::status) == "spare";
    });
    std::vector<Member> members(assets.size());
    assessEach(*context.fleet, assets, context.asOf, *context.progress, [&](std::size_t i, Assessment& stored) {
        Progress silent;
        const StudyContext own{context.fleet, context.asOf, context.settings,
                               std::make_shared<Assessment>(stored.records(), context.settings), &silent};
        members[i] = {stored.records().asset, peakMvaOf(*own.asset)};
        Findings unused;
        try {
            LoadingInputs inputs(own, unused, settings);
            members[i].capability.emplace(inputs, *own.asset, inputs.limitsFor(askedDuration(inputs)));
            members[i].ambientC = inputs.ambientC();
        } catch (const Refusal& refusal) {
            members[i].obstacle = refusal.sentence();
        }
    });
    Inputs inputs(context.settings, settings);
    const Hours duration = askedDuration(inputs);
    const QString regime = showValue(
        regimeSetting(),
        inputs.text("regime") == "short-emergency" && duration > Minutes{30} ? "long-emergency" : inputs.text("regime"),
        {});
    Records rows;
    for (const Member& member : members) {
        rows.push_back(rowOf(member, members, duration, findings));
    }
    const Choices answers{{"no", Text::tr("No"), {}, "critical"},
                          {"unknown", Text::tr("Unknown"), {}, "unknown"},
                          {"yes", Text::tr("Yes"), {}, "good"},
                          {"alone", Text::tr("No neighbour")}};
    std::ranges::stable_sort(rows, {}, [&answers](const Record& row) {
        return std::pair(chosen<int>(answers, row.text("answer")), -row.number("load_share").value_or(0));
    });
    for (const Choice& answer : answers) {
        findings.figures.push_back(
            {Field::number("answer_" + answer.key, answer.label),
             countValue(std::ranges::count(rows, answer.key, [](const Record& row) { return row.text("answer"); })),
             {},
             findings.method});
    }
    findings.tables = {Table::ofRecords(
        "assets",
        fill(Text::tr("Each unit at its peak with its neighbour out, for %1; type of loading: %2"), showSpan(duration),
             lowerFirst(regime)),
        {assetLinkField(), Field::choice("answer", Text::tr("Can it?"), answers),
         Field::text("neighbour", Text::tr("Out")),
         Field::number("load_mva", Text::tr("Load"), "MVA", 1).with(&Field::isAdvanced),
         Field::of(FieldType::Share, "load_share", Text::tr("Of rating")),
         Field::number("peak_hot_spot_c", Text::tr("Hot-spot"), "°C", 0).with(&Field::isAdvanced),
         Field::number("life_lost_h", Text::tr("Loss of life"), "h").with(&Field::isRough).with(&Field::isAdvanced),
         Field::text("why", Text::tr("Reason")).with(&Field::isProse)},
        rows, Text::tr("The fleet has no transformer in service."))};
    findings.notes.push_back(
        {"neighbours", Text::tr("Neighbours are the transformers of one site with the same voltages. Their yearly "
                                "peaks are taken to come together, "
                                "and the lost unit's load is shared among the others by rating. The settings for load, "
                                "coolers and forecast are for a single unit, and do not count here.")});
    findings.inputs = inputs.used();
}

} // namespace remanence
