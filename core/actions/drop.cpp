#include "core/actions/drop.h"

#include "core/actions/documents.h"
#include "core/actions/drop_batch.h"
#include "core/actions/edits.h"
#include "core/actions/kind_finder.h"
#include "core/records/display.h"
#include "core/store/sound_records.h"

#include <QFileInfo>

namespace remanence {
namespace {

using intake::Question;
using State = DropItem::State;

const QString newIncident = "new";

/// What others refer to goes first.
int turnOf(const DropItem& item) {
    const std::vector first{&designKind(), &assetKind(), &limitKind(), &networkKind()};
    if (item.state == State::PassedOver) {
        return 7;
    }
    const std::vector last{&recordingKind(), &pinKind(), &rulingKind(), &exclusionKind()};
    return std::ranges::count(last, item.request.kind) > 0
               ? 6
               : asCount(std::ranges::find(first, item.request.kind) - first.begin());
}

Question kindQuestion(const QString& title, const std::vector<const Kind*>& likeliest) {
    Question question{fill(likeliest.empty() ? Text::tr("%1: its columns fit no kind of record.")
                                             : Text::tr("%1: its columns fit several kinds of record."),
                           title)};
    QStringList names;
    for (const Kind* kind : likeliest.empty() ? importKinds() : likeliest) {
        question.answers.push_back({kind->label, {{"kind", kind->name}}});
        names << kind->name;
    }
    question.answers.push_back({Text::tr("leave it out"), {{"kind", {}}}});
    question.advice = fill(Text::tr("Import it by itself, with its kind in place of auto: %1."), names.join(", "));
    return question;
}

Question conflictQuestion(const ImportTally& tally) {
    QStringList lines{tally.conflicts.front()};
    if (tally.conflicting > 1) {
        lines << Text::tr("%n more value(s) differ from what is stored.", nullptr, asCount(tally.conflicting - 1));
    }
    return {.text = lines.join(' '),
            .answers = {{lowerFirst(onConflictChoices()[2].label), {{"on-conflict", "replace"}}},
                        {lowerFirst(onConflictChoices()[1].label), {{"on-conflict", "keep"}}}}};
}

/// A log that numbers its rows from 1 each month seems to correct the month before.
Question withRowNumbersLeftOut(Question conflict, const Kind& kind, const intake::Reading& reading) {
    const auto id = std::ranges::find(reading.bindings, QString(key::id), &intake::Binding::field);
    if (&kind == &incidentKind() && id != reading.bindings.end() &&
        reading.examples.value(id - reading.bindings.begin()) == "1") {
        conflict.answers.insert(
            conflict.answers.begin(),
            intake::mapAnswer(fill(Text::tr("“%1” is only a row number; import these as new incidents"), id->column),
                              "ignore", id->column));
    }
    return conflict;
}

/// Where a sheet's or a file's name starts or ends with one.
Owner ownerInTitle(const intake::Directory& directory, const ImportRequest& request) {
    const intake::HeaderMatcher matcher(request.kind == &seriesKind() ? seriesKind() : oilKind(), directory);
    const Owner ofSheet = matcher.ownerIn(request.options.sheet);
    const Owner owner = ofSheet.link != Link::None
                            ? ofSheet
                            : matcher.ownerIn(QFileInfo(request.sources.front().name).completeBaseName());
    // A date or a running number in the name is no asset's id.
    return owner.name.size() < 5 && intake::splitNumber(owner.name.toStdString()) ? Owner() : owner;
}

/// An asset or site that the file's name gives comes first.
std::vector<intake::Answer> ownerAnswers(const intake::Directory& directory, const ImportRequest& request) {
    std::vector<intake::Answer> answers;
    QStringList sites;
    for (const auto& [id, asset] : directory.assets()) {
        answers.push_back({assetTitle(asset), {{"asset", id}}});
        if (request.kind == &seriesKind() && asset.has(key::site)) {
            sites << asset.text(key::site);
        }
    }
    sites.removeDuplicates();
    for (const QString& site : std::as_const(sites)) {
        answers.push_back({fill(Text::tr("Weather at %1"), site), {{"site", site}}});
    }
    const QString name = ' ' + normalised(QFileInfo(request.sources.front().name).completeBaseName()) + ' ';
    std::ranges::stable_partition(answers, [&name](const intake::Answer& answer) {
        return name.contains(' ' + normalised(answer.options.front().second) + ' ');
    });
    return answers;
}

/// Takes the items in their turn: into the fleet where there is one to write to, and else as a preview.
class Run {
public:
    Run(const FleetFile& fleet, FleetFile* written, Stamp stamp)
        : m_fleet(&fleet), m_written(written), m_stamp(std::move(stamp)), m_context(fleet) {}

    void take(std::vector<DropItem>& items, Progress& progress) {
        std::vector<DropItem*> open;
        for (DropItem& item : items) {
            if (item.state == State::Waiting) {
                open.push_back(&item);
            }
        }
        const std::size_t count = open.size();
        // A file's kind is surer once the assets that it names are known, so only registers are taken at first sight.
        for (const bool isFirstSight : {true, false}) {
            std::vector<std::pair<DropItem*, std::vector<const Kind*>>> found;
            KindFinder finder(m_context);
            for (DropItem* item : open) {
                progress.report(m_taken, count);
                guard(*item, [&] { found.emplace_back(item, kindsOf(*item, finder)); });
            }
            open.clear();
            std::vector<DropItem*> due;
            const auto isRegister = [](const std::vector<const Kind*>& kinds) {
                return kinds.size() == 1 && turnOf({.request = {kinds.front()}}) < 3;
            };
            const bool hasRegister =
                std::ranges::any_of(found, [&](const auto& each) { return isRegister(each.second); });
            for (const auto& [item, kinds] : found) {
                if (isFirstSight && hasRegister && !isRegister(kinds)) {
                    open.push_back(item);
                } else if (kinds.size() == 1) {
                    item->request.kind = kinds.front();
                    due.push_back(item);
                } else {
                    item->request.pending = m_context.pending();
                    ask(*item, {kindQuestion(item->title, kinds)});
                }
            }
            const bool wasSound = !hasMetDamagedRows(*m_fleet);
            takeInTurn(due, count, progress);
            // A damaged page takes the rest of its batch with it. There are no batches from then on.
            if (wasSound && hasMetDamagedRows(*m_fleet)) {
                std::erase_if(due, [](const DropItem* item) { return item->state != State::Refused; });
                m_taken -= due.size();
                m_context.refresh();
                takeInTurn(due, count, progress);
            }
        }
        std::ranges::stable_sort(items, {}, turnOf);
    }

private:
    void takeInTurn(std::vector<DropItem*> due, std::size_t count, Progress& progress) {
        std::ranges::stable_sort(due, {}, [](const DropItem* item) { return turnOf(*item); });
        std::optional<DropBatch> batch;
        if (m_written != nullptr) {
            batch.emplace(*m_written, m_context);
        }
        for (DropItem* item : due) {
            Progress ofItem(progress, Progress::shareOf(m_taken, count), Progress::shareOf(m_taken + 1, count));
            guard(*item, [&] {
                if (batch) {
                    batch->add(*item);
                }
                takeOne(*item, ofItem);
            });
            ++m_taken;
        }
        if (batch) {
            batch->commit();
        }
    }

    static void ask(DropItem& item, std::vector<Question> questions) {
        item.state = State::NeedsAnswer;
        item.questions = std::move(questions);
    }

    static void guard(DropItem& item, const std::function<void()>& work) {
        try {
            work();
        } catch (const intake::Doubt& doubt) {
            ask(item, doubt.questions());
        } catch (const Refusal& refusal) {
            item.state = State::Refused;
            item.summary = refusal.sentence();
        }
    }

    static std::vector<const Kind*> kindsOf(const DropItem& item, KindFinder& finder) {
        return item.request.kind != nullptr ? std::vector{item.request.kind} : finder.likeliest(item.request);
    }

    void takeOne(DropItem& item, Progress& progress) {
        if (item.request.kind == &recordingKind()) {
            takeRecording(item);
        } else if (item.request.kind != &networkKind()) {
            takeTable(item, progress);
        } else if (m_written != nullptr) {
            noteStored(item, importNetwork(*m_written, item.request.sources.front(), item.request.onConflict, m_stamp));
        } else if (const Records stored = m_fleet->records(networkKind());
                   !stored.empty() && item.request.onConflict == OnConflict::Refuse &&
                   stored.front().text(key::matpower) !=
                       QString::fromUtf8(item.request.sources.front().open()->readAll())) {
            ask(item, {conflictQuestion({.conflicting = 1,
                                         .conflicts = {fill(Text::tr("The fleet has another network, %1."),
                                                            stored.front().text(key::name))}})});
        } else {
            item.state = State::Ready;
        }
    }

    void noteStored(DropItem& item, const QStringList& sentences) {
        item.summary = sentences.join(' ');
        item.state = sentences.endsWith(Text::tr("Nothing was changed.")) ? State::Unchanged : State::Imported;
        if (item.state == State::Imported) {
            m_context.noteChange(*item.request.kind);
        }
    }

    void takeRecording(DropItem& item) {
        const QString path = item.request.sources.front().path;
        const Records stored = m_fleet->records(recordingKind(), {{key::name, QFileInfo(path).completeBaseName()}});
        if (item.incident.isEmpty() && stored.size() == 1) {
            item.incident = stored.front().text(key::incident);
        }
        const bool isNew = item.incident == newIncident && !m_fleet->find(incidentKind(), {{key::id, newIncident}});
        if (item.incident.isEmpty() || (isNew && !incidentOf(recordingConfigurationAt(path)).has(key::asset))) {
            ask(item, {incidentQuestion(item.title, recordingConfigurationAt(path))});
        } else if (m_written != nullptr) {
            if (isNew) {
                const Record incident = incidentOf(recordingConfigurationAt(path));
                item.incident = saveRecord(*m_written, incidentKind(), incident, {}, m_stamp).text(key::id);
                m_context.noteChange(incidentKind());
            }
            noteStored(item, importRecordings(*m_written, item.incident, {path}, item.request.onConflict, m_stamp));
        } else {
            item.state = State::Ready;
        }
    }

    /// Without an asset where the recorder names none that is known.
    [[nodiscard]] Record incidentOf(const intake::RecordingConfiguration& recording) {
        m_context.refresh();
        const intake::Directory& directory = m_context.directory();
        const QString asset = directory.assetAt(recording.station, recording.device);
        const Instant start =
            recording.start ? m_fleet->settings().zone().firstInstant(*recording.start) : m_stamp.time;
        return incidentKind()
            .unfold({{key::asset, asset.isEmpty() ? directory.asset(recording.station) : asset},
                     {key::start, start},
                     {key::durationH, 0.0}})
            .front();
    }

    /// Those nearest in time come first.
    [[nodiscard]] Question incidentQuestion(const QString& title, const intake::RecordingConfiguration& recording) {
        constexpr std::size_t mostOffered = 5;
        const Zone zone = m_fleet->settings().zone();
        const Record own = incidentOf(recording);
        const Instant start = *own.time(key::start);
        const auto distance = [start](const Record& incident) {
            return std::chrono::abs(incident.time(key::start).value_or(Instant()) - start);
        };
        const auto drop = m_context.pending();
        const Records pending = drop->contains(&incidentKind()) ? drop->at(&incidentKind()) : Records();
        Records incidents = pending;
        for (const Record& incident : m_fleet->records(incidentKind())) {
            if (findRecord(pending, key::id, incident[key::id]) == nullptr) {
                incidents.push_back(incident);
            }
        }
        std::ranges::stable_sort(incidents, {}, distance);
        incidents.resize(std::min(mostOffered, incidents.size()));
        Question question{.text =
                              fill(Text::tr("%1 was recorded at %2 on %3. Which incident does it belong to?"), title,
                                   (recording.station + ' ' + recording.device).trimmed(), showTime(start, zone)),
                          .isProposal = !incidents.empty() && distance(incidents.front()) < Hours{1}};
        for (const Record& incident : incidents) {
            question.answers.push_back(
                {QStringList{incident.text(key::id), showTime(incident.time(key::start).value_or(Instant()), zone),
                             incident.text(key::cause)}
                     .join(' ')
                     .trimmed(),
                 {{"incident", incident.text(key::id)}}});
        }
        if (own.has(key::asset)) {
            question.answers.insert(question.isProposal ? question.answers.end() : question.answers.begin(),
                                    {Text::tr("a new incident, without an outage"), {{"incident", newIncident}}});
        }
        if (question.answers.empty()) {
            question.advice = Text::tr("Enter the incident, and name it with --incident.");
        }
        return question;
    }

    struct Attempt : ImportPreview {
        bool isStored = false;
    };

    /// Stores a table in which nothing is amiss, so that it is read only once. Of any other it gives the preview.
    Attempt attempt(const ImportRequest& request, Progress& progress) {
        if (m_written == nullptr) {
            return {previewImport(m_context, request, m_stamp.time, progress)};
        }
        try {
            ImportRequest whole = request;
            whole.rejectsPath.clear();
            return {{.outcome = importFiles(*m_written, m_context, whole, m_stamp, progress)}, true};
        } catch (const intake::Doubt& doubt) {
            return {{.doubt = doubt}};
        } catch (const Refusal&) {
            const ImportPreview preview = previewImport(m_context, request, m_stamp.time, progress);
            // The fault is the fleet's, and not the file's.
            if (!isAmiss(preview) && !hasOpenConflict(preview.outcome, request)) {
                throw;
            }
            return {preview};
        }
    }

    static bool isAmiss(const ImportPreview& preview) {
        return preview.doubt || !preview.refusal.isEmpty() || badRowsOf(preview.outcome) > 0;
    }

    static bool hasOpenConflict(const ImportOutcome& outcome, const ImportRequest& request) {
        return outcome.tally.conflicting > 0 && request.onConflict == OnConflict::Refuse;
    }

    static bool lacksOwner(const ImportPreview& preview) {
        return preview.doubt && preview.doubt->topic() == intake::Doubt::Topic::Owner;
    }

    /// Empty where nothing stands in the way.
    std::vector<Question> questionsOn(const ImportPreview& preview, const ImportRequest& request) {
        if (preview.doubt) {
            std::vector<Question> questions = preview.doubt->questions();
            // Only the window lists the whole fleet to choose from.
            if (lacksOwner(preview) && m_written == nullptr) {
                questions.front().answers = ownerAnswers(m_context.directory(), request);
            }
            return questions;
        }
        const ImportOutcome& found = preview.outcome;
        const bool isStopped = badRowsOf(found) > 0 && request.rejectsPath.isEmpty();
        if (isStopped && (preview.refusal.isEmpty() || !found.readings.front().questions.empty())) {
            const intake::Reading& stopped = found.readings.front();
            return stopped.questions.empty() ? std::vector{badRowsQuestion(stopped)} : stopped.questions;
        }
        if (!preview.refusal.isEmpty()) {
            throw Refusal(preview.refusal);
        }
        if (hasOpenConflict(found, request)) {
            return {withRowNumbersLeftOut(conflictQuestion(found.tally), *request.kind, found.readings.front())};
        }
        return {};
    }

    void takeTable(DropItem& item, Progress& progress) {
        item.request.pending = m_context.pending();
        ImportRequest request = item.request;
        const Kind& kind = *request.kind;
        request.options = optionsFor(kind, request.options);
        // An asset that is named for the whole drop serves only the files that name none.
        Owner owner = std::exchange(request.options.owner, {});
        Attempt found = attempt(request, progress);
        const Owner named = lacksOwner(found) ? ownerInTitle(m_context.directory(), request) : Owner();
        owner = named.link != Link::None ? named : owner;
        if (owner.link != Link::None && isAmiss(found)) {
            request.options.owner = owner;
            found = attempt(request, progress);
        }
        if (auto questions = questionsOn(found, request); !questions.empty()) {
            ask(item, std::move(questions));
            return;
        }
        item.details = found.outcome.detected(kind);
        if (named.link != Link::None) {
            item.details << fill(Text::tr("Assigned to %1, going by the name of the file or sheet."), named.name);
        }
        item.offers = found.outcome.readings.front().offers;
        if (m_written == nullptr) {
            item.state = State::Ready;
            item.summary = found.outcome.counts(kind, request.onConflict);
            if (turnOf(item) < 3 || &kind == &incidentKind()) {
                m_context.addPending(kind, found.outcome.records);
            }
            return;
        }
        if (!found.isStored) {
            request.rejectsPath = nextRejectsPath(request.rejectsPath);
            found.outcome = importFiles(*m_written, m_context, request, m_stamp, progress);
        }
        item.state = found.outcome.changed ? State::Imported : State::Unchanged;
        item.summary = found.outcome.result(kind, request.onConflict).join(' ');
    }

    [[nodiscard]] Question badRowsQuestion(const intake::Reading& reading) const {
        QStringList lines;
        for (const auto& [cause, group] : reading.problemGroups) {
            lines << group.sentence(reading.name);
        }
        const QString name = QFileInfo(reading.name).completeBaseName() + (reading.sheet.isEmpty() ? "" : "-") +
                             squashed(reading.sheet) + "-rejected.csv";
        return {lines.join('\n'),
                {{fill(Text::tr("take the other rows, and put these in %1 beside the fleet"), name),
                  {{"skip-bad-rows", QFileInfo(m_fleet->path()).absolutePath() + '/' + name}}}}};
    }

    static qint64 badRowsOf(const ImportOutcome& outcome) {
        return outcome.readings.empty() ? 0 : outcome.readings.front().badRows + outcome.readings.front().unmatchedRows;
    }

    /// Each item's rejects have their own columns, and so their own file.
    QString nextRejectsPath(const QString& path) {
        const QFileInfo file(path);
        const int uses = ++m_usesOfRejectsPath[path];
        return uses == 1 ? path : fill("%1/%2-%3.%4", file.path(), file.completeBaseName(), uses, file.suffix());
    }

    const FleetFile* m_fleet;
    FleetFile* m_written;
    Stamp m_stamp;
    ImportContext m_context;
    std::size_t m_taken = 0;
    std::map<QString, int> m_usesOfRejectsPath;
};

} // namespace

void previewDrop(const FleetFile& fleet, std::vector<DropItem>& items, Instant today, Progress& progress) {
    Run(fleet, nullptr, {{}, today}).take(items, progress);
}

void importDrop(FleetFile& fleet, std::vector<DropItem>& items, const Stamp& stamp, Progress& progress) {
    Run(fleet, &fleet, stamp).take(items, progress);
}

} // namespace remanence
