#include "core/studies/news.h"

#include "core/assessment/proposals.h"
#include "core/assets/common/common.h"
#include "core/assets/common/concerns.h"
#include "core/records/display.h"

#include <ranges>

namespace remanence {
namespace {

using planning::Band;

/// A laboratory's scatter is some 15 %.
constexpr double leastRatio = 1.25;

const Wording moved{"reading_moved",
                    QT_TRANSLATE_NOOP("Text", "Its {quantity} went from {first_reading} to {level_reading}")};
const Wording wasBand{"was_band", QT_TRANSLATE_NOOP("Text", "It was {band}")};

const Wording hasEased{
    "has_eased",
    QT_TRANSLATE_NOOP("Text", "It was {band} for a finding that has since eased, been dealt with or been taken back")};

/// The most pressing first.
const Choices& newsChoices() {
    static const Choices choices{{"critical", Text::tr("Now critical"), {}, "critical"},
                                 {"still_critical", Text::tr("Critical, and worse"), {}, "critical"},
                                 {"poor", Text::tr("New alarm"), {}, "poor"},
                                 {"still_poor", Text::tr("Poor, and worse"), {}, "poor"},
                                 {"due", Text::tr("Work fell due"), {}, "poor"},
                                 {"fair", Text::tr("New to watch"), {}, "fair"},
                                 {"still_fair", Text::tr("Fair, and worse"), {}, "fair"},
                                 {"unknown", Text::tr("No longer known"), {}, "unknown"},
                                 {"better", Text::tr("Better"), {}, "good"}};
    return choices;
}

Band bandOf(const Record& row) {
    return findChosen<Band>(bandChoices(), row.text(key::band)).value_or(Band::Unknown);
}

/// Of those that have worsened by more than their scatter: the finding's own reading, or else the one that has most.
std::optional<Reason> worsenedReading(const Concern& before, const Concern& concern) {
    std::optional<Reason> worst;
    std::pair worstRank(false, leastRatio);
    for (const auto& [quantity, reading] : concern.readings) {
        const auto earlier = before.readings.find(quantity);
        if (earlier == before.readings.end() || reading.value < 0 || earlier->second.value < 0) {
            continue;
        }
        if (const double ratio = std::pow(reading.value / earlier->second.value, reading.direction);
            ratio >= leastRatio && std::pair(reading.leads, ratio) >= worstRank) {
            worstRank = {reading.leads, ratio};
            worst = Reason(moved, {{key::quantity, quantity},
                                   {key::unit, reading.unit},
                                   {"first_reading", earlier->second.value},
                                   {"level_reading", reading.value}});
        }
    }
    return worst;
}

Records newsOfTopics(const Record& before, const Record& row, Band least) {
    const Concerns earlier = decodeConcerns(before.text(key::concerns));
    Records news;
    Concerns concerns = decodeConcerns(row.text(key::concerns));
    // The health score only repeats the finding that has raised it.
    if (const auto score = concerns.extract(ageTopic.key);
        score && std::ranges::none_of(std::views::values(concerns),
                                      [&score](const Concern& other) { return other.band >= score.mapped().band; })) {
        concerns.emplace(score.key(), score.mapped());
    }
    for (const auto& [topic, concern] : concerns) {
        const auto found = earlier.find(topic);
        const Concern* was = found == earlier.end() ? nullptr : &found->second;
        // The first release kept no more than the asset's band.
        const Band bandBefore = was != nullptr ? was->band : before.has(key::concerns) ? Band::Good : bandOf(before);
        const auto reading = was != nullptr ? worsenedReading(*was, concern) : std::nullopt;
        const bool hasWorsened =
            was != nullptr && concern.band == bandBefore &&
            (reading || (concern.date > was->date && concern.severity > was->severity + leastWorsening));
        if (concern.band >= least && (concern.band > bandBefore || hasWorsened)) {
            news.push_back({{"news", (hasWorsened ? "still_" : "") + choiceOf(bandChoices(), concern.band).key},
                            {"record", Text::tr(qUtf8Printable(concern.label))},
                            {key::date, valueOf(concern.date)},
                            {key::reason, (reading ? followedBy(*reading, concern.reason) : concern.reason).encode()}});
        }
    }
    return news;
}

/// Where no measurement explains it: by age, by a part, by work done, or since the evidence has grown old.
std::optional<Record> newsOfBand(const Record& before, const Record& row) {
    const Band was = bandOf(before);
    const Band band = bandOf(row);
    const Reason reason = Reason::decode(row.text(key::reason));
    const bool isBetter = band != Band::Unknown && was > Band::Unknown && band < was;
    const bool isWorse = band > was && band >= (before.empty() ? Band::Poor : Band::Fair) && !reason.is(partAtFault);
    if (!isBetter && !isWorse && (band != Band::Unknown || was == Band::Unknown)) {
        return std::nullopt;
    }
    if (const Concerns earlier = decodeConcerns(before.text(key::concerns)); isBetter && !earlier.empty()) {
        const Concern worst = std::ranges::max(std::views::values(earlier), {}, &Concern::band);
        if (worst.band == was) {
            return Record{
                {"news", "better"},
                {"record", Text::tr(qUtf8Printable(worst.label))},
                {key::reason, followedBy({hasEased, {{key::band, before[key::band]}}}, worst.reason).encode()}};
        }
    }
    return Record{
        {"news", isBetter ? "better" : choiceOf(bandChoices(), band).key},
        {key::date, reason.arguments[key::date]},
        {key::reason,
         (before.empty() ? reason : followedBy({wasBand, {{key::band, before[key::band]}}}, reason)).encode()}};
}

void sortNews(Records& news) {
    std::ranges::stable_sort(news, std::greater(), [](const Record& row) {
        return std::pair(-chosen<int>(newsChoices(), row.text("news")), row.time(key::date));
    });
}

} // namespace

Records newsBetween(const Records& before, const Records& assessed) {
    QHash<QString, Record> earlier;
    for (const Record& row : before) {
        earlier.insert(row.text(key::asset), row);
    }
    Records news;
    for (const Record& row : assessed) {
        const Record was = earlier.value(row.text(key::asset));
        Records own = newsOfTopics(was, row, before.empty() ? Band::Poor : Band::Fair);
        if (const auto change = newsOfBand(was, row); change && findRecord(own, "news", (*change)["news"]) == nullptr) {
            own.push_back(*change);
        }
        for (const Record& each : own) {
            news.push_back(each.overlaidWith({{key::asset, row[key::asset]}}));
        }
    }
    sortNews(news);
    return news;
}

bool isAlarm(const Record& news) {
    return news.text("news").endsWith("critical") || news.text("news").endsWith("poor");
}

Table newsTable(const Records& before, const Records& assessed, const Records& openWork, Instant asOf,
                const Zone& zone) {
    Records news = newsBetween(before, assessed);
    const auto since = before.empty() ? std::nullopt : before.front().time(key::asOf);
    std::multimap<QString, std::size_t> placesByAsset;
    for (std::size_t i = 0; i < news.size(); ++i) {
        placesByAsset.emplace(news[i].text(key::asset), i);
    }
    for (const Record& work : openWork) {
        // Its reason is the end of that of its news, where that begins with what moved.
        const auto [first, last] = placesByAsset.equal_range(work.text(key::asset));
        const auto told = std::find_if(first, last, [&](const auto& place) {
            const Record& row = news[place.second];
            return row[key::reason] == work[key::reason] ||
                   Reason::decode(row.text(key::reason)).arguments["next_reason"] == work[key::reason];
        });
        const auto due = work.time(key::dueDate);
        if (told != last && !news[told->second].has(key::action)) {
            news[told->second] =
                news[told->second].overlaidWith({{key::action, work[key::action]}, {key::dueDate, work[key::dueDate]}});
        } else if (due && *due <= asOf && due > since) {
            news.push_back(work.overlaidWith(
                {{"news", "due"}, {key::date, Reason::decode(work.text(key::reason)).arguments[key::date]}}));
        }
    }
    sortNews(news);
    const Kind& work = recommendationKind();
    return Table::ofRecords(
        "news", since ? fill(Text::tr("What is new since %1"), showDate(*since, zone)) : Text::tr("What is new"),
        {Field::choice("news", Text::tr("News"), newsChoices()), assetLinkField(),
         Field::text("record", Text::tr("Record")),
         Field::of(FieldType::Date, key::date, Text::tr("Date")).with(&Field::isAdvanced),
         work.field(key::reason).labelled(Text::tr("What moved it")),
         work.field(key::action).labelled(Text::tr("What to do")), work.field(key::dueDate)},
        news, Text::tr("No new alarm, no reading that has worsened, and no work that has fallen due."));
}

} // namespace remanence
