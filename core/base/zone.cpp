#include "core/base/zone.h"

#include "core/base/refusal.h"

#include <QDir>
#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <mutex>

namespace remanence {
namespace {

using namespace std::chrono_literals;

QDateTime utcDateTime(Duration sinceEpoch) {
    return QDateTime::fromMSecsSinceEpoch(sinceEpoch.count(), Qt::UTC);
}

/// Qt lists only today's main names, and not Europe/Kiev or Etc/UTC. An abbreviation is left out, since it is unclear
/// whether summer time is meant.
bool isOtherNameInDatabase(const QString& name) {
    static const QRegularExpression shape("^(GMT|[A-Z]\\w+(/[\\w+-]+)+)$");
    return shape.match(name).hasMatch() &&
           QFileInfo(QDir(qEnvironmentVariable("TZDIR", "/usr/share/zoneinfo")), name).isFile();
}

/// Qt accepts some names that it does not know, and gives them the offset zero.
QTimeZone knownZone(const QString& name) {
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (name.compare(QString::fromLatin1(id), Qt::CaseInsensitive) == 0) {
            return QTimeZone(id);
        }
    }
    const bool isOffset = name.startsWith("UTC+") || name.startsWith("UTC-");
    if (QTimeZone zone(name.toLatin1()); (isOffset || isOtherNameInDatabase(name)) && zone.isValid()) {
        return zone;
    }
    throw Refusal(fill(Text::tr("“%1” is not a time zone. Use a name such as Europe/Bucharest, or an offset such as "
                                "UTC+02:00."),
                       shortened(name)));
}

} // namespace

Zone::Zone() : m_name("UTC"), m_rules(std::make_shared<std::vector<Rule>>(1, Rule{Instant::min(), {}})) {}

Zone::Zone(const QString& name) : Zone() {
    if (name == m_name) {
        return;
    }
    static std::mutex guard;
    static std::map<QString, Zone> loaded;
    const std::scoped_lock lock(guard);
    if (!loaded.contains(name)) {
        const QTimeZone zone = knownZone(name);
        const QDateTime first(QDate(1900, 1, 1), QTime(0, 0), Qt::UTC);
        std::vector<Rule> rules{{Instant::min(), std::chrono::seconds(zone.offsetFromUtc(first))}};
        // Asked at the very instant of the last change that its file lists, in 2037, Qt finds no further one.
        for (auto change = zone.nextTransition(first); change.atUtc.isValid() && change.atUtc < first.addYears(300);
             change = zone.nextTransition(change.atUtc.addSecs(1))) {
            rules.push_back(
                {Instant(Duration(change.atUtc.toMSecsSinceEpoch())), std::chrono::seconds(change.offsetFromUtc)});
        }
        m_name = QString::fromLatin1(zone.id());
        m_rules = std::make_shared<std::vector<Rule>>(std::move(rules));
        loaded.emplace(name, *this);
    }
    *this = loaded.at(name);
}

Duration Zone::offsetAt(Instant time) const {
    return std::prev(std::ranges::upper_bound(*m_rules, time, {}, &Rule::from))->offset;
}

LocalTime Zone::toLocal(Instant time) const {
    return LocalTime(time.time_since_epoch() + offsetAt(time));
}

Zone::Candidates Zone::toInstants(LocalTime local) const {
    const Instant asIfUtc(local.time_since_epoch());
    const Instant byOldRule = asIfUtc - offsetAt(asIfUtc - 24h);
    const Instant byNewRule = asIfUtc - offsetAt(asIfUtc + 24h);
    if (byOldRule == byNewRule) {
        return {1, byOldRule, byOldRule};
    }
    const bool oldHolds = toLocal(byOldRule) == local;
    const bool newHolds = toLocal(byNewRule) == local;
    if (oldHolds == newHolds) {
        return {oldHolds ? 2 : 0, std::min(byOldRule, byNewRule), std::max(byOldRule, byNewRule)};
    }
    const Instant only = oldHolds ? byOldRule : byNewRule;
    return {1, only, only};
}

Instant Zone::firstInstant(LocalTime local) const {
    const Candidates candidates = toInstants(local);
    return candidates.count == 0 ? candidates.later : candidates.earlier;
}

Instant Zone::startOfDay(Instant time) const {
    return firstInstant(std::chrono::floor<std::chrono::days>(toLocal(time)));
}

QDateTime Zone::wallClock(Instant time) const {
    return utcDateTime(toLocal(time).time_since_epoch());
}

Instant Zone::fromWallClock(QDate date, QTime time) const {
    return firstInstant(LocalTime(Duration(QDateTime(date, time, Qt::UTC).toMSecsSinceEpoch())));
}

Instant now() {
    return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
}

QString isoText(Instant time) {
    const bool wholeSeconds = time.time_since_epoch() % 1s == Duration{};
    return utcDateTime(time.time_since_epoch()).toString(wholeSeconds ? Qt::ISODate : Qt::ISODateWithMs);
}

std::optional<Instant> fromIsoText(const QString& text) {
    const QDateTime time = QDateTime::fromString(text, Qt::ISODateWithMs);
    return time.isValid() ? std::optional(Instant(Duration(time.toMSecsSinceEpoch()))) : std::nullopt;
}

} // namespace remanence
