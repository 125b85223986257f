#include "core/sample/sample_fleet.h"

#include "core/actions/assess.h"
#include "core/actions/documents.h"
#include "core/actions/edits.h"
#include "core/actions/import_context.h"
#include "core/actions/summaries.h"
#include "core/sample/sample_data.h"
#include "core/store/change_batch.h"

#include <cmath>

namespace remanence {

namespace {

void attachRecording(FleetFile& fleet, Instant end, const Stamp& stamp) {
    const Instant start = sample::recordedFaultTime(end);
    Change change(fleet, ChangeKind::Import, stamp);
    storeRecording(change, fleet.records(incidentKind(), {{"start", start}}).front().text("id"), "ASH-Q1",
                   {{}, sample::recordingFile(start)}, OnConflict::Refuse);
    change.commit({summaries::imported, {{"kind", recordingKind().name}, {"files", "ASH-Q1.cff"}}});
}

void populate(FleetFile& fleet, const SampleOptions& options, Instant end, const Stamp& stamp, Progress& progress) {
    changeSettings(fleet,
                   {{"name", "Sample fleet"},
                    {"plan_budget", 1e6 * std::ceil(options.transformers / 15.0)},
                    {"customers_served", 14'000.0 * options.transformers},
                    {"organisation", "Example Grid"},
                    {"currency", "EUR"},
                    {"synthetic", 1.0}},
                   {}, stamp);

    const sample::Generator generator(options, end);
    const Stamp before{stamp.author, after(end, -Years(std::min(1.0, options.years / 2)))};
    ImportContext context(fleet);
    ChangeBatch batch(fleet);
    const auto import = [&](const Kind& kind, const QString& name, const QByteArray& bytes, const Owner& owner,
                            const Stamp& when) {
        Progress unwatched;
        importFiles(fleet, context, {&kind, {intake::Source::memory(name + ".csv", bytes)}, {.owner = owner}}, when,
                    unwatched);
    };
    // Tests come in two deliveries, so that a review can tell what had been imported in time.
    for (const Stamp& when : {before, Stamp{stamp.author, end}}) {
        for (const Kind* kind : when.time == end ? readingKinds() : importKinds()) {
            if (kind != &seriesKind() && kind != &overrideKind() && kind != &rulingKind()) {
                import(*kind, kind->name, generator.recordsFile(*kind, when.time), {}, when);
            }
        }
    }
    for (qsizetype site = 0; site < generator.sites().size(); ++site) {
        const QString& name = generator.sites()[site];
        import(seriesKind(), name + " weather", generator.weatherFile(static_cast<std::size_t>(site)),
               Owner::site(name), stamp);
    }
    Progress importing(progress, 0, 0.8);
    for (std::size_t unit = 0; unit < generator.units().size(); ++unit) {
        importing.report(unit, generator.units().size());
        const QString id = generator.units()[unit].nameplate.text("id");
        if (const QByteArray bytes = generator.loadFile(unit); !bytes.isEmpty()) {
            import(seriesKind(), id + " load", bytes, Owner::asset(id), stamp);
        }
    }
    batch.commit();
    attachRecording(fleet, end, stamp);
    importNetwork(
        fleet,
        intake::Source::memory(
            "sample.m", sample::networkFile(generator.units(), static_cast<std::size_t>(generator.sites().size()))),
        OnConflict::Refuse, stamp);
    // Twice, so that there is something to compare with.
    Progress earlier(progress, 0.8, 0.9);
    assessFleet(fleet, before.time, before, earlier);
    Progress latest(progress, 0.9, 1);
    assessFleet(fleet, end, stamp, latest);
}

} // namespace

void createSampleFleet(const QString& path, const SampleOptions& options, Instant end, const Stamp& stamp,
                       Progress& progress) {
    FleetFile::create(path, [&](FleetFile& fleet) { populate(fleet, options, end, stamp, progress); });
}

} // namespace remanence
