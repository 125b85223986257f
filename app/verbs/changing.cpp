#include "app/verbs/invocation.h"
#include "core/actions/acknowledge.h"
#include "core/actions/assess.h"
#include "core/actions/decisions.h"
#include "core/actions/edits.h"
#include "core/assessment/asset_records.h"
#include "core/intake/cells/cells.h"
#include "core/records/display.h"
#include "core/sample/sample_fleet.h"
#include "core/store/check.h"
#include "core/studies/fleet_overview.h"
#include "core/studies/plan_findings.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"

namespace remanence {
namespace {

double wholeNumber(const Invocation& call, const QString& key, double least, double most, double fallback) {
    const double number = valueAs<double>(call.value(Field::number(key, {}).range(least, most))).value_or(fallback);
    if (number != std::floor(number)) {
        throw UsageError(fill(Text::tr("--%1 takes a whole number."), QString(key).replace('_', '-')));
    }
    return number;
}

void sayWorkDue(Invocation& call, const FleetFile& fleet, Instant asOf) {
    const FleetState state = FleetState::stored(fleet, asOf);
    const FleetOverview overview = overviewOf(state);
    call.say(fill(Text::tr("%1: %2"), fleet.settings().fleetTitle(), overview.conclusion) + '\n');
    const Zone& zone = state.settings.zone();
    QStringList columns{key::asset, key::action, key::priority, key::dueDate, "range", key::status, key::reason};
    Table work = workTable(openWork(state.recommendations), asOf, zone, columns).named(state.names);
    if (state.names.hasNames()) {
        work.columns[0].label = Text::tr("Name");
        work.columns[1].label = assetLinkField().label;
    }
    for (const Key ofAsset : {key::assetName, key::site}) {
        if (findField(work.columns, ofAsset) != nullptr) {
            columns.insert(columns.size() - 1, ofAsset);
        }
    }
    call.say(work.withColumns(columns), zone);
}

} // namespace

void runDemo(Invocation& call) {
    const SampleOptions defaults;
    const SampleOptions options{
        static_cast<int>(wholeNumber(call, "transformers", 1, 5000, defaults.transformers)),
        valueAs<double>(call.value(Field::number("years", {}).range(0.01, 50))).value_or(defaults.years),
        static_cast<int>(wholeNumber(call, "step_min", 1, 1440, defaults.stepMinutes)),
        static_cast<std::uint64_t>(wholeNumber(call, "seed", 0, 1e15, static_cast<double>(defaults.seed)))};
    Progress progress;
    createSampleFleet(call.fleetPath(), options, call.has("as-of") ? call.asOf({}) : Zone().startOfDay(now()),
                      Stamp::current(), progress);
    call.say(
        fill(Text::tr("Made %1 with %n synthetic transformer(s).", nullptr, options.transformers), call.fleetPath()));
}

void runSet(Invocation& call) {
    const QStringList assignments = assignmentsIn(call.operands().mid(1));
    if (assignments.isEmpty()) {
        const Record given = FleetFile(call.fleetPath()).settings().given();
        for (const Field& field : settingFields()) {
            const Value& value = given.has(field.key) ? given[field.key] : field.fallback;
            call.say(field.key + '=' +
                     (field.key == "logo" && isKnown(value) ? Text::tr("(a picture)") : machineText(field, value, {})));
        }
        return;
    }
    QStringList cleared;
    const Record values = intake::readAssignments(assignments, settingFields(), {}, &cleared);
    writeToFleet(call.fleetPath(), [&](FleetFile& fleet) { changeSettings(fleet, values, cleared, Stamp::current()); });
}

void runAcknowledge(Invocation& call) {
    FleetFile fleet(call.fleetPath());
    const Record selection{{key::asset, requireAsset(fleet, call.operands()[1])[key::id]},
                           {key::mode, call.value(Field::text(key::mode, {}))},
                           {key::place, call.value(Field::text(key::place, {}))}};
    const Records entries = acknowledgeAlarms(fleet, {selection}, Stamp::current());
    for (const Record& entry : entries) {
        call.say(fill(Text::tr("Acknowledged: %1."),
                      Reason::decode(entry.text(key::reason)).sentence(fleet.settings().zone())));
    }
    if (entries.empty()) {
        call.say(Text::tr("That was acknowledged already."));
    }
}

void runAdopt(Invocation& call) {
    FleetFile fleet(call.fleetPath());
    const Findings findings = studyOf(call, fleet, call.operands()[1]);
    if (findings.adoptions.empty()) {
        throw Refusal(Text::tr("This run has nothing to adopt.") +
                      (findings.notes.empty() ? QString() : ' ' + findings.notes.front().text));
    }
    adopt(fleet, findings.asset, findings.adoptions.front(), Stamp::current());
    for (const auto& [id, values] : findings.adoptions.front().byAsset) {
        call.say(fill(Text::tr("Adopted for %1."), id));
        for (const auto& [key, value] : values) {
            call.say("  " + key + '=' + machineText({}, value, {}));
        }
    }
    for (const auto& [key, value] : findings.adoptions.front().values) {
        call.say(key + '=' + machineText({}, value, {}));
    }
}

void runFreeze(Invocation& call) {
    FleetFile fleet(call.fleetPath());
    const Instant asOf = call.asOf(fleet.settings().zone());
    const auto risk = [&](Progress& progress) {
        return std::make_shared<const FleetRisk>(assessRisk(fleet, asOf, {}, progress));
    };
    Progress progress;
    const WorkPlan plan = makePlan(
        fleet, asOf, intake::readAssignments(assignmentsIn(call.texts("set")), planSettings(), {}), risk, progress);
    freezePlan(fleet, call.operands()[1], plan, Stamp::current());
    call.say(std::get<QString>(planFindings(plan, fleet.settings()).result("conclusion")));
}

void runUndo(Invocation& call) {
    const auto id =
        call.has("change") ? std::optional(static_cast<qint64>(wholeNumber(call, "change", 1, 1e15, 0))) : std::nullopt;
    FleetFile fleet(call.fleetPath());
    const JournalEntry undone = undoChange(fleet, id, Stamp::current());
    call.say(fill(Text::tr("Took back: %1."), undone.summary.sentence(fleet.settings().zone())));
}

void runAssess(Invocation& call) {
    FleetFile fleet(call.fleetPath());
    const Instant asOf = call.asOf(fleet.settings().zone());
    Progress progress;
    despiteDamage(call, fleet, [&] {
        const AssessOutcome outcome =
            assessFleet(fleet, asOf, Stamp::current(), progress, call.has("afresh") ? Kept::Ignore : Kept::Use);
        verifyDailyShare(fleet, now(), progress);
        call.say(outcome.sentence());
        if (!outcome.lookedBack) {
            sayWorkDue(call, fleet, asOf);
        }
    });
}

} // namespace remanence
