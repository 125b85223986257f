#include "core/actions/update.h"

#include "core/actions/assess.h"
#include "core/base/notices.h"
#include "core/intake/sources/unfinished.h"
#include "core/records/display.h"
#include "core/store/check.h"
#include "core/store/damage_watch.h"
#include "core/store/seen_files.h"
#include "core/studies/news.h"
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

/// The last update, unless that was dated after this one. Otherwise the stored assessment.
std::optional<NewsStart> newsStartFor(const FleetFile& fleet, Instant asOf) {
    if (const auto last = lastUpdate(fleet); last && last->asOf <= asOf) {
        return last;
    }
    const std::vector<qint64> changes = fleet.assessmentsUpTo(asOf);
    if (changes.empty()) {
        return std::nullopt;
    }
    return NewsStart{changes.front(), fleet.assessmentsAfter(Instant())[changes.front()]};
}

/// The finding, its restriction and the next step.
QString alarmSentence(const Table& news, const Record& row, const AssetNames& names, const Zone& zone) {
    const auto shown = [&](const QString& key) { return showValue(fieldOf(news.columns, key), row[key], zone); };
    QStringList parts{fill(Text::tr("%1: %2"), names.titleOf(row.text(key::asset)), lowerFirst(shown(key::news))),
                      names.named(Reason::decode(row.text(key::reason))).sentence(zone)};
    if (row.has(key::restriction)) {
        parts << shown(key::restriction);
    }
    if (row.has(key::action) && row.has(key::dueDate)) {
        parts << fill(Text::tr("%1, due %2"), shown(key::action), shown(key::dueDate));
    } else if (row.has(key::action)) {
        parts << shown(key::action);
    }
    return parts.join(". ") + '.';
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
    const qint64 revision = fleet.revision();
    std::optional<NewsStart> start = newsStartFor(fleet, asOf);
    const std::optional<AssessOutcome> assessed = assessIfNew(fleet, asOf, stamp, progress);

    outcome.lock = std::make_shared<DeliveryLock>(fleet);
    const FleetFile::Snapshot snapshot(fleet);
    const std::optional<NewsStart> last = lastUpdate(fleet);
    // Another update may have told its news meanwhile.
    if (last && last->change > revision) {
        start = last;
    }
    const AlarmHistories histories = historiesOf(ledgerUpTo(fleet.records(alarmKind()), asOf));
    Records rows = undeliveredNews(histories, start);
    for (const Record& row : rows) {
        if (isAlarm(row)) {
            outcome.undelivered.push_back(
                histories.at(identityOf(row)).latest().overlaidWith({{key::news, row[key::news]}}));
        }
    }
    if (assessed) {
        std::ranges::move(newsSince(historiesOf(assessed->unrecordedAlarms), {}), std::back_inserter(rows));
    }
    const Table news = newsTable(rows, openWork(fleet.records(recommendationKind())), start, asOf, zone);
    const bool hasNews = assessed || news.rowCount > 0;
    if ((hasNews || !last) && !(assessed && assessed->lookedBack)) {
        outcome.nextStart = NewsStart{fleet.revision(), asOf};
    }
    if (!hasNews) {
        return;
    }
    const AssetNames names = fleet.assetNames();
    for (const Record& row : news.records()) {
        if (isAlarm(row)) {
            outcome.alarms << alarmSentence(news, row, names, zone);
        }
    }
    outcome.news = news.named(names);
}

void markDelivered(const UpdateOutcome& outcome, FleetFile& fleet, const Stamp& stamp) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    try {
        storeDelivery(fleet, outcome.undelivered, outcome.nextStart, stamp);
    } catch (const Refusal& refusal) {
        notify(fill(Text::tr("It could not be stored that this news was told, so the next update tells it again. %1"),
                    refusal.sentence()));
    }
    outcome.lock->release();
}

} // namespace remanence
