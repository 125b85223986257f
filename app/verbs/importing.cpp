#include "app/verbs/invocation.h"
#include "core/actions/documents.h"
#include "core/actions/drop.h"
#include "core/actions/update.h"
#include "core/base/notices.h"
#include "core/store/damage_watch.h"

#include <QFileInfo>
#include <csignal>

namespace remanence {
namespace {

ImportRequest requestOf(const Invocation& call) {
    Record format;
    for (const Field& field : intake::formatFields()) {
        format.set(field.key, call.value(field));
    }
    const auto onConflict = valueAs<QString>(call.value(Field::choice("on_conflict", {}, onConflictChoices())));
    ImportRequest request{.options = intake::formatOptions(format),
                          .profile = call.text("profile").trimmed(),
                          .recogniseProfile = !call.has("no-profile"),
                          .onConflict = chosen<OnConflict>(onConflictChoices(), onConflict.value_or("refuse")),
                          .rejectsPath = call.text("skip-bad-rows")};
    request.options.owner = call.owner();
    try {
        for (const char* option : {"map", "value", "translate"}) {
            for (const QString& text : call.texts(option)) {
                intake::applyOption(request.options, option, text);
            }
        }
    } catch (const Refusal& refusal) {
        throw UsageError(refusal.sentence());
    }
    return request;
}

void importAnyKinds(Invocation& call) {
    if (call.has("profile")) {
        throw UsageError(Text::tr("A profile is for one kind. Without it, each file's choices are remembered."));
    }
    std::vector<intake::Source> sources;
    QStringList folders;
    for (const QString& path : call.operands().mid(2)) {
        if (QFileInfo(path).isDir()) {
            folders << path;
        } else {
            sources.push_back(intake::Source::file(path));
        }
    }
    std::vector<DropItem> items = listDrop(sources, folders, requestOf(call));
    std::ranges::for_each(items, [&call](DropItem& item) { item.incident = call.text("incident"); });
    writeToFleet(call.fleetPath(), [&](FleetFile& fleet) {
        Progress progress;
        importDrop(fleet, items, Stamp::current(), progress);
        QStringList accounts;
        std::ranges::transform(items, std::back_inserter(accounts), &DropItem::account);
        const auto countOf = [&items](DropItem::State state) {
            return std::ranges::count(items, state, &DropItem::state);
        };
        const auto taken = countOf(DropItem::State::Imported) + countOf(DropItem::State::Unchanged);
        accounts << fill(Text::tr("Files and sheets: %1 taken, %2 to answer, %3 unreadable."), taken,
                         countOf(DropItem::State::NeedsAnswer), countOf(DropItem::State::Refused));
        if (taken == 0) {
            throw Refusal(accounts.join('\n'));
        }
        call.say(accounts.join('\n'));
    });
}

bool hasNoAssets(const FleetFile& fleet) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    return fleet.records(assetKind()).empty();
}

void update(Invocation& call, FleetFile& fleet) {
    // A wrong date is refused before anything is stored.
    std::ignore = call.asOf(fleet.settings().zone());
    Progress progress;
    UpdateOutcome outcome = importUnseen(fleet, call.operands()[1], Stamp::current(), progress);
    for (const DropItem& item : outcome.items) {
        call.say(item.account());
    }
    call.say(outcome.sentence() + '\n');
    if (!outcome.warning().isEmpty()) {
        notify(outcome.warning());
    }
    // Or a timer with a mistyped name would report no alarm for ever.
    if (hasNoAssets(fleet)) {
        throw Refusal(fill(Text::tr("%1 has no assets. Check its name, or import the register first."), fleet.path()));
    }
    const Zone zone = fleet.settings().zone();
    addNews(outcome, fleet, call.asOf(zone), Stamp::current(), progress);
    if (outcome.news) {
        call.say(outcome.news->title);
        call.say(*outcome.news, zone);
    } else {
        call.say(Text::tr("Nothing is new since today's assessment."));
    }
    call.flush();
    markDelivered(outcome, fleet, Stamp::current());
    if (!outcome.alarms.isEmpty()) {
        call.raiseAlarm();
    }
}

} // namespace

void runUpdate(Invocation& call) {
#ifdef SIGPIPE
    // A reader that has gone is then a failed write, which is told, and no sudden end.
    std::signal(SIGPIPE, SIG_IGN);
#endif
    writeToFleet(call.fleetPath(), [&](FleetFile& fleet) { despiteDamage(call, fleet, [&] { update(call, fleet); }); });
}

void runImport(Invocation& call) {
    if (call.operands()[1] == "auto") {
        importAnyKinds(call);
        return;
    }
    std::vector kinds = importKinds();
    kinds.insert(kinds.end(), documentKinds().begin(), documentKinds().end());
    const Kind& kind = call.kind(kinds);
    ImportRequest request = requestOf(call);
    request.kind = &kind;
    if (call.has("incident") != (&kind == &recordingKind())) {
        throw UsageError(Text::tr("A recording, and no other kind, is attached with --incident."));
    }
    if (&kind == &recordingKind()) {
        FleetFile fleet(call.fleetPath());
        call.say(
            importRecordings(fleet, call.text("incident"), call.operands().mid(2), request.onConflict, Stamp::current())
                .join('\n'));
        return;
    }
    if (&kind == &networkKind() && call.operands().size() > 3) {
        throw UsageError(Text::tr("A network is one file."));
    }
    std::ranges::transform(call.operands().mid(2), std::back_inserter(request.sources), &intake::Source::file);
    writeToFleet(call.fleetPath(), [&](FleetFile& fleet) {
        if (&kind == &networkKind()) {
            call.say(importNetwork(fleet, request.sources.front(), request.onConflict, Stamp::current()).join('\n'));
            return;
        }
        Progress progress;
        const ImportOutcome outcome = importFiles(fleet, request, Stamp::current(), progress);
        call.say((outcome.detected(kind) + outcome.result(kind, request.onConflict)).join('\n'));
    });
}

} // namespace remanence
