#include "core/work/alarm_revision.h"

#include "core/assets/register/assessing.h"
#include "core/store/damage_watch.h"
#include "core/store/history.h"
#include "core/work/alarm_easing.h"
#include "core/work/alarm_findings.h"
#include "core/work/alarm_inheritance.h"

#include <ranges>
#include <set>

namespace remanence {
namespace {

using planning::Band;

/// A laboratory's scatter is some 15 %.
constexpr double leastRatio = 1.25;
/// A reading up to so many times its limit may lie on either side of it next time.
constexpr double nearLimitTimes = 1.5;
/// Long enough for yearly tests to waver. A model is run on every day's record.
constexpr Years readingsWaverFor{2.5};
constexpr Days modelsWaverFor{31};

/// How many times its limit a finding is: the inverse of `severityBeyond`. A second reading raises the severity, and
/// makes nothing worse.
double timesLimitOf(const Record& entry) {
    double left = std::max(0.01, 1 - entry.number(key::severity).value_or(0));
    if (entry.flag(key::isConfirmedFinding) && !entry.flag(key::isModelledFinding)) {
        left /= std::sqrt(0.75);
    }
    return std::exp(2 * (1 / left - 1));
}

bool isClearlyWorse(const Record& finding, const Record& before) {
    return finding.time(key::date) > before.time(key::date) &&
           finding.number(key::severity) > before.number(key::severity).value_or(0) + leastWorsening &&
           timesLimitOf(finding) >= leastRatio * timesLimitOf(before);
}

/// Past its danger level a Poor finding's severity starts anew, and its next step becomes urgent.
auto rankOf(const Record& entry) {
    const Band band = bandOfEntry(entry);
    return std::tuple(band, findChosen<Restriction>(restrictionChoices(), entry.text(key::restriction)),
                      band == Band::Poor && entry.text(key::priority) == u"urgent");
}

/// Its words or its next step are no longer those of the finding. A monitor's are renewed monthly, and not each day.
bool isOutOfDate(const Record& entry, const Record& finding) {
    if (finding[key::action] != entry[key::action] || Reason::decode(entry.text(key::reason)).is(forgotten)) {
        return true;
    }
    const auto then = entry.time(key::date);
    const auto now = finding.time(key::date);
    if (then && now && *now > *then) {
        return *now - *then >= Days{28};
    }
    // Its record has been corrected or taken back.
    return !finding.flag(key::isModelledFinding) && finding[key::reason] != entry[key::reason];
}

/// The entry that a further worsening is measured from, however slowly the finding creeps.
const Record& markOf(const AlarmHistory& history) {
    for (const Record& entry : std::views::reverse(history.entries)) {
        if (entry.text(key::event) == alarm_event::returned) {
            return history.lastRise();
        }
        if (entry.text(key::event) != alarm_event::revised) {
            return entry;
        }
    }
    return history.latest();
}

/// It repeats what the finding last was.
Record endOf(const AlarmHistory& history, const QString& cause) {
    Record entry = history.latest().overlaidWith({{key::event, alarm_event::ended}, {key::cause, cause}});
    for (const Key past : {key::ledgerChange, key::news, key::action, key::priority, key::dueDate}) {
        entry.set(past, {});
    }
    return entry;
}

/// The ledger's part for one asset.
class AssetLedger {
public:
    AssetLedger(const FleetFile& fleet, const Verdict& verdict, Instant asOf, const Records& entries)
        : m_fleet(&fleet), m_verdict(&verdict), m_asOf(asOf), m_histories(historiesOf(entries)) {}

    Records revise(bool wasKnown) {
        const AlarmFindings findings = alarmFindingsOf(*m_verdict);
        for (const Record& finding : findings.standing) {
            follow(finding);
        }
        for (const Record& finding : findings.repeating) {
            m_found.insert(identityOf(finding));
            if (const auto known = m_histories.find(identityOf(finding));
                known != m_histories.end() && bandOfEntry(finding) < known->second.band()) {
                ease(finding, known->second);
            }
        }
        for (const Record& finding : findings.overruled) {
            m_overruled.insert(identityOf(finding));
        }
        if (m_verdict->band == Band::Unknown) {
            const Record unknown = unknownConditionOf(*m_verdict);
            m_found.insert(identityOf(unknown));
            const auto known = m_histories.find(identityOf(unknown));
            if ((known == m_histories.end() || !known->second.isOpen()) && wasKnown) {
                add(unknown, alarm_event::raised, unknown.text(key::band));
            }
        }
        for (const auto& [identity, history] : m_histories) {
            if (history.isOpen() && !m_found.contains(identity)) {
                end(history);
            }
        }
        return m_added;
    }

private:
    void follow(const Record& finding) {
        if (!m_found.insert(identityOf(finding)).second) {
            return;
        }
        const QString band = finding.text(key::band);
        const auto known = m_histories.find(identityOf(finding));
        if (known == m_histories.end()) {
            add(finding, alarm_event::raised, band);
            return;
        }
        const AlarmHistory& history = known->second;
        const Record& latest = history.latest();
        if (rankOf(finding) > rankOf(latest)) {
            rise(finding, history);
        } else if (rankOf(finding) < rankOf(latest)) {
            ease(finding, history);
        } else if (isClearlyWorse(finding, markOf(history))) {
            add(finding, alarm_event::worsened, "still_" + band);
        } else if (!isDamaged() && isOutOfDate(latest, finding)) {
            add(finding, alarm_event::revised);
        }
    }

    void rise(const Record& finding, const AlarmHistory& history) {
        const QString band = finding.text(key::band);
        if (wavers(finding, history)) {
            // Or "Better" would be the last word on it.
            add(finding, alarm_event::returned, markOf(history).text(key::news) == u"better" ? "again" : "");
        } else if (!history.isOpen()) {
            add(finding, alarm_event::raised, band);
        } else {
            add(finding, alarm_event::worsened, bandOfEntry(finding) == history.band() ? "still_" + band : band);
        }
    }

    /// It is back where it was when it last rose, and nothing but scatter took it away.
    bool wavers(const Record& finding, const AlarmHistory& history) {
        const Record& peak = history.lastRise();
        const Record& fall = markOf(history);
        if (rankOf(finding) > rankOf(peak) || !fall.has(key::cause) ||
            (bandOfEntry(finding) == bandOfEntry(peak) && isClearlyWorse(finding, peak))) {
            return false;
        }
        const Duration away = m_asOf - fall.time(key::asOf).value_or(Instant());
        const QString cause = fall.text(key::cause);
        // A reading that is Critical is always told, since the asset may be back in service.
        if (finding.flag(key::isModelledFinding)) {
            if (cause == easing_cause::overruled || away > modelsWaverFor) {
                return false;
            }
        } else if (bandOfEntry(finding) == Band::Critical || cause != easing_cause::reading ||
                   away > readingsWaverFor || timesLimitOf(finding) > nearLimitTimes) {
            return false;
        }
        return records() != nullptr && !workSince(peak, *records());
    }

    void ease(const Record& finding, const AlarmHistory& history) {
        if (isDamaged()) {
            return;
        }
        const Easing easing = easingFor(history);
        const bool isBetter = easing.isBetter && bandOfEntry(finding) < history.band();
        add(finding.overlaidWith({{key::cause, easing.cause}}), alarm_event::eased, isBetter ? "better" : "");
    }

    void end(const AlarmHistory& history) {
        if (isDamaged()) {
            return;
        }
        const Easing easing = easingFor(history);
        add(endOf(history, easing.cause), alarm_event::ended, easing.isBetter ? "better" : "");
    }

    Easing easingFor(const AlarmHistory& history) {
        if (m_overruled.contains(identityOf(history.latest()))) {
            return {easing_cause::overruled};
        }
        if (history.band() == Band::Unknown) {
            return {easing_cause::reading};
        }
        return records() != nullptr ? easingOf(history, *records(), *m_verdict) : Easing{easing_cause::other};
    }

    void add(Record entry, const QString& event, const QString& news = {}) {
        entry.set(key::event, event);
        entry.set(key::news, news);
        entry.set(key::asOf, m_asOf);
        m_added.push_back(entry);
    }

    /// What cannot be read may have shown the finding.
    [[nodiscard]] bool isDamaged() const { return std::ranges::any_of(m_verdict->evidence, &Evidence::isOfDamage); }

    /// Read only for the few assets whose findings have moved. Null where they are damaged.
    const AssetRecords* records() {
        if (!m_records && !isDamaged()) {
            if (const auto asset = m_fleet->find(assetKind(), {{key::id, m_verdict->asset}})) {
                m_records = loadAssetTests(*m_fleet, *asset, m_asOf);
            }
        }
        return m_records ? &*m_records : nullptr;
    }

    const FleetFile* m_fleet;
    const Verdict* m_verdict;
    Instant m_asOf;
    AlarmHistories m_histories;
    std::set<QStringList> m_found;
    std::set<QStringList> m_overruled;
    std::optional<AssetRecords> m_records;
    Records m_added;
};

/// Puts carried findings in the place of what an asset has inherited, in its `entries` too.
void settleInheritance(const FleetFile& fleet, Records& entries, LedgerRevision& revision) {
    Records inherited = entries;
    std::erase_if(inherited, [](const Record& entry) { return entry.text(key::event) != alarm_event::inherited; });
    if (inherited.empty()) {
        return;
    }
    if (const auto asset = fleet.find(assetKind(), {{key::id, inherited.front()[key::asset]}})) {
        const Records carried = carriedFindings(fleet, *asset, inherited);
        std::ranges::copy(carried, std::back_inserter(entries));
        std::ranges::copy(carried, std::back_inserter(revision.added));
        std::ranges::copy(inherited, std::back_inserter(revision.settled));
    }
}

/// An asset that has gone out of service has no findings.
void endAll(const Records& entries, Instant asOf, LedgerRevision& revision) {
    for (const auto& [identity, history] : historiesOf(entries)) {
        if (history.isOpen()) {
            revision.added.push_back(endOf(history, easing_cause::other).overlaidWith({{key::asOf, asOf}}));
        }
    }
}

/// `unread` gets the assets whose entries are damaged.
std::map<QString, Records> entriesByAsset(const FleetFile& fleet, Instant asOf, QSet<QString>& unread) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    std::map<QString, Records> byAsset;
    for (const Record& entry : ledgerUpTo(fleet.records(alarmKind()), asOf)) {
        byAsset[entry.text(key::asset)].push_back(entry);
    }
    unread = watch.owners();
    return byAsset;
}

QHash<QString, Band> lastBandsOf(const FleetFile& fleet, Instant asOf) {
    QHash<QString, Band> bands;
    for (const Record& row : fleet.assessment(asOf)) {
        bands.insert(row.text(key::asset), bandOfEntry(row));
    }
    return bands;
}

void addUnrecorded(const Verdict& verdict, Band lastBand, Instant asOf, LedgerRevision& revision) {
    for (const Record& finding : alarmFindingsOf(verdict).standing) {
        if (bandOfEntry(finding) >= Band::Poor && bandOfEntry(finding) > lastBand) {
            revision.unrecorded.push_back(finding.overlaidWith(
                {{key::event, alarm_event::raised}, {key::news, finding[key::band]}, {key::asOf, asOf}}));
        }
    }
}

} // namespace

LedgerRevision reviseLedger(const FleetFile& fleet, const std::vector<Verdict>& verdicts, Instant asOf) {
    const DamageWatch watch(fleet, DamagedRows::LeaveOut);
    QSet<QString> unread;
    std::map<QString, Records> byAsset = entriesByAsset(fleet, asOf, unread);
    // The ledger has no entry for a sound asset, and so cannot say whether one was known before.
    const QHash<QString, Band> lastBands = lastBandsOf(fleet, asOf);
    LedgerRevision revision;
    for (const Verdict& verdict : verdicts) {
        const Band lastBand = lastBands.value(verdict.asset, Band::Unknown);
        Records entries;
        if (auto own = byAsset.extract(verdict.asset)) {
            entries = std::move(own.mapped());
        }
        if (unread.contains(verdict.asset)) {
            addUnrecorded(verdict, lastBand, asOf, revision);
            continue;
        }
        if (entries.empty() &&
            (verdict.band == Band::Good || (verdict.band == Band::Unknown && lastBand == Band::Unknown))) {
            continue;
        }
        if (std::ranges::none_of(verdict.evidence, &Evidence::isOfDamage)) {
            settleInheritance(fleet, entries, revision);
        }
        std::ranges::move(AssetLedger(fleet, verdict, asOf, entries).revise(lastBand != Band::Unknown),
                          std::back_inserter(revision.added));
    }
    for (const auto& [asset, entries] : byAsset) {
        // Unless it is damage that has taken it from the register.
        if (fleet.find(assetKind(), {{key::id, asset}})) {
            endAll(entries, asOf, revision);
        }
    }
    return revision;
}

} // namespace remanence
