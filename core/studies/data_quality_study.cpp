#include "core/assessment/asset_series.h"
#include "core/assessment/shortages.h"
#include "core/assets/asset_types.h"
#include "core/assets/register.h"
#include "core/assets/transformer/thermal_run.h"
#include "core/assets/transformer/thermal_unit.h"
#include "core/engines/series/flags.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/coverage.h"
#include "core/studies/set_aside.h"

namespace remanence {
namespace {

/// So that one ragged channel cannot bury the others.
constexpr std::size_t mostFlagsOfChannel = 200;

const Choices& suspicionChoices() {
    static const Choices choices{{"gap", Text::tr("Gap")},
                                 {"frozen", Text::tr("Frozen value")},
                                 {"spike", Text::tr("Spike")},
                                 {"impossible", Text::tr("Impossible for the rating")}};
    return choices;
}

/// Power or current that no unit of this rating could carry. Other impossible values never pass the import.
void addImpossible(std::vector<quality::Flag>& flags, const Series& series, Channel channel, const Record& asset,
                   Hours longestInterval) {
    if (channel == Channel::LoadPu || channel > Channel::CurrentL3A) {
        return;
    }
    Measurements alone;
    alone[channel == Channel::ReactiveMvar ? Channel::PowerMva : channel] = series;
    Inputs inputs(asset, thermalRunSettings());
    const auto times = thermal::deriveDuty(alone, {}, dutyRules(inputs, alone)).shortfalls.impossibleLoads;
    SeriesCursor values(series);
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto previous = std::ranges::lower_bound(series.time, times[i]);
        if (i > 0 && *std::prev(previous) == times[i - 1] && times[i] - times[i - 1] <= longestInterval) {
            flags.back().period.end = times[i];
        } else {
            flags.push_back(
                {quality::Suspicion::Impossible, {times[i], times[i]}, values.at(times[i]).value_or(noValue)});
        }
    }
}

/// What was found in one channel.
struct Examined {
    /// Empty where it has no sample yet.
    Record coverage;
    Records listedFlags;
    std::size_t flagCount = 0;
    QStringList damage;
};

class Survey {
public:
    explicit Survey(const StudyContext& context)
        : m_context(&context),
          m_assets(Register(*context.fleet, context.asOf).nameplatesOf(context.fleet->records(assetKind()))),
          m_inputs(context.fleet->settings().given().overlaidWith(context.settings)),
          m_longestInterval(m_inputs.number(key::longestIntervalH)) {}

    [[nodiscard]] Examined examine(const FleetFile& fleet, const ChannelExtent& extent) const {
        Examined found;
        Series series = fleet.series(extent.owner, extent.channel, m_context->asOf, &found.damage);
        if (series.empty()) {
            return found;
        }
        const Record subject = subjectOf(extent);
        const Period period{series.time.front(), series.time.back()};
        const std::size_t excluded = applyExclusions(series, extent.channel, exclusionsOf(fleet, extent.owner));
        auto flags = quality::findFlags(series, extent.channel, m_longestInterval);
        if (const Record* asset = findRecord(m_assets, "id", extent.owner.name);
            asset != nullptr && extent.owner.link == Link::Asset) {
            addImpossible(flags, series, extent.channel, *asset, m_longestInterval);
        }
        Duration covered{};
        for (std::size_t i = 1; i < series.size(); ++i) {
            const Duration interval = series.time[i] - series.time[i - 1];
            covered += interval <= m_longestInterval ? interval : Duration{};
        }
        found.coverage = subject.overlaidWith(
            {{"first", period.start},
             {"last", period.end},
             {"samples", countValue(series.size())},
             {"covered", period.start < period.end ? Value(std::min(1.0, Hours(covered) / period.length())) : Value()},
             {"flags", countValue(flags.size())},
             {"excluded", countValue(excluded)}});
        found.flagCount = flags.size();
        for (const quality::Flag& flag : std::span(flags).first(std::min(flags.size(), mostFlagsOfChannel))) {
            found.listedFlags.push_back(
                subject.overlaidWith({{"flag", choiceOf(suspicionChoices(), flag.suspicion).key},
                                      {"start", flag.period.start},
                                      {"end", flag.period.end},
                                      {"value", flag.value}}));
        }
        return found;
    }

    void add(const Examined& channel) {
        if (!channel.coverage.empty()) {
            m_coverage.push_back(channel.coverage);
        }
        m_flags.insert(m_flags.end(), channel.listedFlags.begin(), channel.listedFlags.end());
        m_flagCount += channel.flagCount;
        m_damage += channel.damage;
    }

    void report(Findings& findings) {
        QStringList without;
        for (const Record& asset : m_context->asset ? Records{m_context->asset->records().asset} : m_assets) {
            const AssetType* type = findAssetType(asset.text(key::type));
            if (type != nullptr && type->needsSeries && inService(asset, m_context->asOf) &&
                findRecord(m_coverage, "asset", asset[key::id]) == nullptr) {
                without << assetTitle(asset);
            }
        }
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
        if (!m_damage.isEmpty()) {
            findings.notes.push_back(damageNote(m_damage));
        }
        if (!without.isEmpty()) {
            findings.notes.push_back(
                {"no_series", fill(Text::tr("No load or temperature series for: %1."), listed(without, 12))});
        }
        if (m_flagCount > m_flags.size()) {
            findings.notes.push_back({"flags_cut", fill(Text::tr("Only the first %1 flags of each channel are listed."),
                                                        mostFlagsOfChannel)});
        }
        findings.inputs = m_inputs.used();
    }

private:
    const StudyContext* m_context;
    Records m_assets;
    Inputs m_inputs;
    Hours m_longestInterval;
    Records m_coverage;
    Records m_flags;
    QStringList m_damage;
    std::size_t m_flagCount = 0;
};

Records setAsideIn(const StudyContext& context, Progress& progress) {
    if (context.asset) {
        return setAsideRows(context.asset->records());
    }
    const Records assets = assetsInService(*context.fleet, context.asOf);
    std::vector<Records> byAsset(assets.size());
    assessEach(*context.fleet, assets, context.asOf, progress,
               [&byAsset](std::size_t i, Assessment& asset) {
                   if (const auto& past = asset.records().past; past && past->lastSetAside) {
                       throw NeedsWholeRecord();
                   }
                   byAsset[i] = setAsideRows(asset.records());
               },
               {.usesKept = true});
    Records rows;
    for (const Records& ofAsset : byAsset) {
        rows.insert(rows.end(), ofAsset.begin(), ofAsset.end());
    }
    return rows;
}

void run(const StudyContext& context, Findings& findings) {
    const Record asset = context.asset ? context.asset->records().asset : Record();
    std::vector<ChannelExtent> extents =
        context.fleet->extents(context.asset ? Owner::asset(asset.text(key::id)) : Owner());
    if (asset.has(key::site)) {
        std::ranges::copy(context.fleet->extents(Owner::site(asset.text(key::site))), std::back_inserter(extents));
    }
    std::ranges::stable_sort(extents, {}, [](const ChannelExtent& extent) {
        return std::tuple(extent.owner.link, extent.owner.name, extent.channel);
    });
    Survey survey(context);
    std::vector<Examined> channels(extents.size());
    Progress surveying(*context.progress, 0, 0.7);
    readInParallel(*context.fleet, extents.size(), surveying,
                   [&](std::size_t i, const FleetFile& own, unsigned /*thread*/) {
                       channels[i] = survey.examine(own, extents[i]);
                   });
    std::ranges::for_each(channels, [&survey](const Examined& channel) { survey.add(channel); });
    findings.method =
        Text::tr("A gap is an interval longer than the fleet's settings allow. A value other than zero is frozen when "
                 "it repeats for 12 hours and six samples. A spike is one sample far from both its neighbours. A flag "
                 "by itself changes no result; readings set aside as doubtful are listed separately.");
    survey.report(findings);
    Progress screening(*context.progress, 0.7, 1);
    findings.tables.push_back(setAsideTable(setAsideIn(context, screening),
                                            context.asset ? QString() : Text::tr("No reading is set aside.")));
}

} // namespace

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
