#include "core/assessment/asset_type.h"
#include "core/assessment/shortages.h"
#include "core/assets/register/register.h"
#include "core/assets/register/series_survey.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/coverage.h"
#include "core/studies/set_aside.h"

namespace remanence {
namespace {

const Choices& suspicionChoices() {
    static const Choices choices{{"gap", Text::tr("Gap")},
                                 {"frozen", Text::tr("Frozen value")},
                                 {"spike", Text::tr("Spike")},
                                 {"impossible", Text::tr("Impossible for the rating")}};
    return choices;
}

class Survey {
public:
    explicit Survey(const StudyContext& context)
        : m_context(&context), m_inputs(context.fleet->settings().given().overlaidWith(context.settings)),
          m_longestInterval(m_inputs.number(key::longestIntervalH)) {
        const FleetFile& fleet = *context.fleet;
        const Records assets = context.asset ? Records{context.asset->records().asset}
                                             : Register(fleet, context.asOf).nameplatesOf(fleet.records(assetKind()));
        for (const Record& asset : assets) {
            m_owners.emplace_back(Owner::asset(asset.text(key::id)), asset);
        }
        for (const Record& site : fleet.records(siteKind())) {
            if (!context.asset || site[key::name] == assets.front()[key::site]) {
                m_owners.emplace_back(Owner::site(site.text(key::name)), Record());
            }
        }
    }

    void lookThroughSeries(Progress& progress) {
        std::vector<SeriesSurvey> surveys(m_owners.size());
        readInParallel(*m_context->fleet, m_owners.size(), progress,
                       [&](std::size_t i, const FleetFile& fleet, unsigned /*thread*/) {
                           const auto& [owner, nameplate] = m_owners[i];
                           surveys[i] = surveySeries(fleet, owner, nameplate, m_longestInterval, m_context->asOf);
                       });
        for (std::size_t i = 0; i < surveys.size(); ++i) {
            const auto& [owner, nameplate] = m_owners[i];
            for (const auto& [channel, survey] : surveys[i].channels) {
                add(subjectOf({owner, channel}), survey);
            }
            m_damage += surveys[i].damage;
            const AssetType* type = findAssetType(nameplate.text(key::type));
            if (surveys[i].channels.empty() && type != nullptr && type->has(component::secondary) &&
                inService(nameplate, m_context->asOf)) {
                m_without << assetTitle(nameplate);
            }
        }
    }

    void report(Findings& findings) {
        const Kind& exclusions = exclusionKind();
        Fields flags{exclusions.field(key::asset), exclusions.field(key::site), exclusions.field(key::channel)};
        flags.insert(flags.end(),
                     {Field::choice("flag", Text::tr("Flag"), suspicionChoices()), exclusions.field(key::start),
                      exclusions.field(key::end), Field::number("value", Text::tr("Value"))});
        findings.figures = {{Field::number("channels", Text::tr("Channels")), countValue(m_coverage.size())},
                            {Field::number("flags", Text::tr("Flags")), countValue(m_flagCount)}};
        findings.tables = {coverageTable(m_coverage),
                           Table::ofRecords("flags", Text::tr("Flags"), flags, m_flags,
                                            Text::tr("Nothing in the series looks suspect."))};
        if (m_context->asset) {
            m_damage += m_context->asset->records().damage;
            m_damage.removeDuplicates();
        }
        if (!m_damage.isEmpty()) {
            findings.notes.push_back(damageNote(m_damage));
        }
        if (!m_without.isEmpty()) {
            findings.notes.push_back(
                {"no_series", fill(Text::tr("No load or temperature series for: %1."), listed(m_without, 12))});
        }
        if (m_flagCount > m_flags.size()) {
            findings.notes.push_back({"flags_cut", fill(Text::tr("Only the first %1 flags of each channel are listed."),
                                                        mostFlagsOfChannel)});
        }
        findings.inputs = m_inputs.used();
    }

private:
    void add(const Record& subject, const ChannelSurvey& survey) {
        const Period period = survey.period.value_or(Period());
        m_coverage.push_back(subject.overlaidWith(
            {{"first", period.start},
             {"last", period.end},
             {"samples", countValue(survey.samples)},
             {"covered",
              period.start < period.end ? Value(std::min(1.0, Hours(survey.covered) / period.length())) : Value()},
             {"flags", countValue(survey.flagCount)},
             {"excluded", countValue(survey.excluded)}}));
        m_flagCount += survey.flagCount;
        for (const quality::Flag& flag : survey.flags) {
            m_flags.push_back(subject.overlaidWith({{"flag", choiceOf(suspicionChoices(), flag.suspicion).key},
                                                    {"start", flag.period.start},
                                                    {"end", flag.period.end},
                                                    {"value", flag.value}}));
        }
    }

    const StudyContext* m_context;
    /// Each with its nameplate.
    std::vector<std::pair<Owner, Record>> m_owners;
    Inputs m_inputs;
    Hours m_longestInterval;
    Records m_coverage;
    Records m_flags;
    QStringList m_damage;
    QStringList m_without;
    std::size_t m_flagCount = 0;
};

void run(const StudyContext& context, Findings& findings) {
    Progress surveying(*context.progress, 0, 0.5);
    addCoverageAndFlags(context, findings, surveying);
    Progress screening(*context.progress, 0.5, 1);
    findings.tables.push_back(context.asset ? setAsideTable(setAsideRows(*context.asset))
                                            : setAsideInFleet(*context.fleet, context.asOf, screening));
}

} // namespace

void addCoverageAndFlags(const StudyContext& context, Findings& findings, Progress& progress) {
    Survey survey(context);
    survey.lookThroughSeries(progress);
    findings.method =
        Text::tr("A gap is an interval longer than the fleet's settings allow. A value other than zero is frozen when "
                 "it repeats for 12 hours and six samples. A spike is one sample far from both its neighbours. A flag "
                 "by itself changes no result; readings set aside as doubtful are listed separately.");
    survey.report(findings);
}

Record subjectOf(const ChannelExtent& extent) {
    return {{extent.owner.link == Link::Site ? "site" : "asset", extent.owner.name},
            {"channel", channelField(extent.channel).key}};
}

Table coverageTable(Records rows) {
    const Kind& exclusions = exclusionKind();
    return Table::ofRecords(
        "coverage", Text::tr("Coverage"),
        {exclusions.field(key::asset), exclusions.field(key::site), exclusions.field(key::channel),
         Field::of(FieldType::Time, "first", Text::tr("First")), Field::of(FieldType::Time, "last", Text::tr("Last")),
         Field::number("samples", Text::tr("Samples")), Field::of(FieldType::Share, "covered", Text::tr("Covered")),
         Field::number("flags", Text::tr("Flags")), Field::number("excluded", Text::tr("Excluded"))},
        std::move(rows), Text::tr("No series has been imported."));
}

Table storedCoverage(const FleetFile& fleet) {
    Records rows;
    for (const ChannelExtent& extent : fleet.extents()) {
        rows.push_back(subjectOf(extent).overlaidWith(
            {{"first", extent.period.start}, {"last", extent.period.end}, {"samples", countValue(extent.samples)}}));
    }
    return coverageTable(rows);
}

const Study& dataQualityStudy() {
    static const Study study{.name = "data-quality",
                             .title = Text::tr("Data"),
                             .question = Text::tr("What do the series cover, and what in them looks suspect?"),
                             .scope = Study::Scope::AssetOrFleet,
                             .run = run};
    return study;
}

} // namespace remanence
