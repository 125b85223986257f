#include "core/actions/update.h"

#include "core/actions/assess.h"
#include "core/assets/common/concerns.h"
#include "core/intake/sources/unfinished.h"
#include "core/records/display.h"
#include "core/store/check.h"
#include "core/store/damage_watch.h"
#include "core/store/seen_files.h"
#include "core/store/told.h"
#include "core/studies/news.h"
#include "core/work/fleet_risk.h"
#include "core/work/work_list.h"

#include <QDir>
#include <ranges>

namespace remanence {
namespace {

using State = DropItem::State;

bool isSettled(const DropItem& item) {
    return item.state == State::Imported || item.state == State::Unchanged || item.state == State::PassedOver;
}

/// The files of the folder that are finished and not seen, by their path. The others that matter go into `left`.
std::map<QString, SourceStamp> unseenFiles(const QString& folder, const SeenFiles& seen, std::vector<DropItem>& left) {
    const QFileInfoList files = QDir(folder).entryInfoList(QDir::Files, QDir::Name);
    const QStringList unfinished = intake::unfinishedAmong(files);
    std::map<QString, SourceStamp> unseen;
    for (const QFileInfo& file : files) {
        DropItem item{.title = file.fileName(), .state = State::Unfinished};
        const bool isUnfinished = unfinished.contains(file.filePath());
        try {
            if (!mayHoldRecords(file) && !intake::isPartialCopy(file)) {
                continue;
            }
            const SourceStamp stamp{file.fileName(), intake::Source::file(file.filePath()).sha256()};
            if (seen.contains(stamp)) {
                continue;
            }
            if (!isUnfinished) {
                unseen[file.filePath()] = stamp;
                continue;
            }
        } catch (const Refusal& refusal) {
            if (!isUnfinished) {
                item = {.title = file.fileName(), .state = State::Refused, .summary = refusal.sentence()};
            }
        }
        if (item.state == State::Unfinished) {
            item.summary = Text::tr("It is still growing, is empty, or ends in the middle of a line. It is tried again "
                                    "next time; if it is whole, import it by hand.");
        }
        left.push_back(item);
    }
    return unseen;
}

/// Damage is no change in the journal, but the stored assessment must say it.
bool haveSameReasons(const Records& stored, const Records& assessed) {
    const auto codeOf = [](const Record& row) { return Reason::decode(row.text(key::reason)).code; };
    return std::ranges::equal(stored, assessed, {}, codeOf, codeOf);
}

/// It stores nothing, so that hourly updates take no room.
bool hasNothingToTell(const FleetFile& fleet, const Records& told, Instant asOf, Progress& progress) {
    const Records stored = fleet.assessment(asOf);
    if (stored.empty() || isOutdated(stored, fleet.journal()) ||
        stored.front().time(key::asOf) < fleet.settings().zone().startOfDay(asOf)) {
        return false;
    }
    // A reading that was dated later in the day may have come to count.
    Records assessed;
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    for (const Verdict& verdict : assessWithConsequences(fleet, asOf, {}, progress).verdicts) {
        assessed.push_back(verdict.toRecord(asOf));
    }
    return newsBetween(told, assessed).empty() && (watch.met().isEmpty() || haveSameReasons(stored, assessed));
}

/// The rows of `told` whose assets have the same concerns as then, and no news.
Records stillStanding(Records told, const Records& assessed) {
    const auto bandsOf = [](const Record& row) {
        std::map<QString, planning::Band> bands;
        for (const auto& [topic, concern] : decodeConcerns(row.text(key::concerns))) {
            bands[topic] = concern.band;
        }
        return bands;
    };
    QHash<QString, Record> latest;
    for (const Record& row : assessed) {
        latest[row.text(key::asset)] = row;
    }
    std::erase_if(told, [&](const Record& row) {
        const Record now = latest.value(row.text(key::asset));
        return bandsOf(row).empty() || bandsOf(row) != bandsOf(now) || row[key::band] != now[key::band] ||
               !newsBetween({row}, {now}).empty();
    });
    return told;
}

} // namespace

qsizetype UpdateOutcome::countOf(State state) const {
    return std::ranges::count(items, state, &DropItem::state);
}

QString UpdateOutcome::sentence() const {
    if (items.empty()) {
        return Text::tr("There is no new file.");
    }
    return fill(Text::tr("Files and sheets: %1 taken, %2 half written, %3 to answer, %4 unreadable."),
                countOf(State::Imported) + countOf(State::Unchanged), countOf(State::Unfinished),
                countOf(State::NeedsAnswer), countOf(State::Refused));
}

QString UpdateOutcome::warning() const {
    QStringList left;
    for (const DropItem& item : items) {
        if (!isSettled(item)) {
            left << item.title;
        }
    }
    return left.isEmpty() ? QString()
                          : fill(Text::tr("Not imported, so an alarm in them would be missed: %1."), listed(left));
}

UpdateOutcome importUnseen(FleetFile& fleet, const QString& folder, const Stamp& stamp, Progress& progress) {
    if (!QFileInfo(folder).isDir() || !QDir(folder).isReadable()) {
        throw Refusal(fill(Text::tr("%1 is not a folder that can be read."), folder));
    }
    verifyDailyShare(fleet, stamp.time, progress);
    const SeenFiles seen(fleet);
    std::vector<DropItem> left;
    const std::map<QString, SourceStamp> unseen = unseenFiles(folder, seen, left);
    const auto stampOf = [&unseen](const DropItem& item) {
        SourceStamp file = unseen.at(item.request.sources.front().path);
        file.sheet = item.request.options.sheet;
        return file;
    };
    std::vector<intake::Source> sources;
    sources.reserve(unseen.size());
    for (const auto& [path, file] : unseen) {
        sources.push_back({path, path});
    }
    UpdateOutcome outcome{.items = listDrop(sources, {})};
    std::erase_if(outcome.items, [&](const DropItem& item) { return seen.contains(stampOf(item)); });
    importDrop(fleet, outcome.items, stamp, progress);

    std::vector<SourceStamp> settled;
    std::map<QString, SourceStamp> wholeFiles = unseen;
    for (const DropItem& item : outcome.items) {
        if (isSettled(item)) {
            settled.push_back(stampOf(item));
        } else {
            wholeFiles.erase(item.request.sources.front().path);
        }
    }
    std::ranges::copy(std::views::values(wholeFiles), std::back_inserter(settled));
    const SeenFiles imported(fleet);
    std::erase_if(settled, std::bind_front(&SeenFiles::contains, &imported));
    markSeen(fleet, settled);
    std::ranges::move(left, std::back_inserter(outcome.items));
    return outcome;
}

void addNews(UpdateOutcome& outcome, FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    const Zone zone = fleet.settings().zone();
    Records before = toldAssessment(fleet);
    if (before.empty() || before.front().time(key::asOf) > asOf) {
        before = fleet.assessment(asOf);
    }
    if (hasNothingToTell(fleet, before, asOf, progress)) {
        if (toldAssessment(fleet).empty()) {
            markTold(fleet, before, {});
        }
        return;
    }
    const bool lookedBack = assessFleet(fleet, asOf, stamp, progress).lookedBack;
    const Records assessed = fleet.assessment(asOf);
    const AssetNames names = fleet.assetNames();
    const Table news = newsTable(before, assessed, openWork(fleet.records(recommendationKind())), asOf, zone);
    if (!lookedBack) {
        markTold(fleet, assessed, stillStanding(before, assessed));
    }
    for (std::size_t row = 0; row < news.rowCount; ++row) {
        if (const Record each = news.record(row); isAlarm(each)) {
            const auto shown = [&](const QString& key) {
                return showValue(fieldOf(news.columns, key), each[key], zone);
            };
            const QString what =
                fill(Text::tr("%1: %2"), names.titleOf(each.text(key::asset)), lowerFirst(shown("news")));
            outcome.alarms << QStringList{what, names.named(Reason::decode(each.text(key::reason))).sentence(zone),
                                          each.has(key::action) ? shown(key::action) + '.' : QString()}
                                  .join(". ")
                                  .trimmed();
        }
    }
    outcome.news = news.named(names);
}

} // namespace remanence
