#include "core/assessment/asset_type.h"
#include "core/assessment/misreadings.h"
#include "core/assets/register/assessing.h"
#include "core/diagnosis/examination.h"
#include "tests/support/stories.h"

#include <QDir>
#include <cmath>
#include <random>

namespace remanence::test {

namespace {

using planning::Band;

/// Sound assets with a record of every kind.
constexpr auto soundFleet = R"(story T sound
asset transformer commissioned=2005 insulation_eol_mohm=300
load 2025-12-01 base=0.6 days=365
during 2025-12-01 until=2026-12-01 top_oil_c=55 hot_spot_c=68
yearly 2026 water_ppm=8 furfural_ppm=0.05 paper_moisture_pct=1.2
insulation 2006-05-01 resistance_mohm=5000 temperature_c=20
insulation 2016-05-01 resistance_mohm=4900 temperature_c=20
insulation 2026-05-01 resistance_mohm=4800 temperature_c=20
thermography 2026-05-01 temperature_c=25 ambient_c=20 spot=terminal
story U sound, with one sample, and a life entered
asset transformer commissioned=2015 prior_life_h=20000 thermal_model=measured
load 2025-12-01 base=0.6 days=365
during 2025-12-01 until=2026-12-01 hot_spot_c=75
gases 2026-06-01
story B sound
asset breaker commissioned=2010 operations_reserve=2000 interruption_curve=4:2000;20:60;40:15
counter 300 325 350 375 400
breaker-log 2024-03-01 event=interruption value=12
breaker-log 2015-06-01 event=contact_resistance value=40
breaker-log 2026-06-01 event=contact_resistance value=43
story C sound
asset current-transformer commissioned=2010
dielectric 2012-06-01 tan_delta_pct=0.3 capacitance_pf=400 temperature_c=20
dielectric 2026-06-01 tan_delta_pct=0.32 capacitance_pf=400 temperature_c=22
yearly 2026 h2=4 ch4=3 c2h6=2 c2h4=1 co=90 co2=500
)";

std::vector<AssetRecords> recordsOf(const QString& text) {
    StoryFleet told(text);
    std::vector<AssetRecords> all;
    for (const Record& asset : told.fleet.file().records(assetKind())) {
        all.push_back(loadAssetRecords(told.fleet.file(), asset, StoryFleet::asOf()));
    }
    return all;
}

/// As if the records had been loaded with these values.
Verdict verdictOf(AssetRecords records) {
    records.setAside.clear();
    screenReadings(records);
    screenSeries(records);
    return Assessment(std::move(records)).verdict();
}

bool setsMoreAside(AssetRecords records) {
    records.setAside.clear();
    screenReadings(records);
    Assessment asset(records);
    return !records.setAside.empty() || !examinationOf(asset).doubts().empty();
}

/// One number among an asset's readings.
struct Cell {
    const Kind* kind;
    std::size_t row;
    QString key;

    [[nodiscard]] double valueIn(const AssetRecords& records) const { return *records.rowsOf(*kind)[row].number(key); }

    void set(AssetRecords& records, double value) const {
        const Field& field = kind->field(key);
        records.rows[kind->name][row].set(key, std::clamp(value, field.least, field.most));
    }
};

std::vector<Cell> cellsOf(const AssetRecords& records) {
    std::vector<Cell> cells;
    for (const Kind* kind : measurementKinds()) {
        for (std::size_t row = 0; row < records.rowsOf(*kind).size(); ++row) {
            for (const Field& field : kind->fields) {
                if (!field.internal && records.rowsOf(*kind)[row].number(field.key)) {
                    cells.push_back({kind, row, field.key});
                }
            }
        }
    }
    return cells;
}

bool isLatest(const Cell& cell, const AssetRecords& records) {
    const Records& rows = records.rowsOf(*cell.kind);
    return std::ranges::none_of(std::span(rows).subspan(cell.row + 1), [&](const Record& later) {
        return later.has(cell.key) && later["event"] == rows[cell.row]["event"];
    });
}

class VerdictPropertiesTest : public QObject {
    Q_OBJECT

private:
    /// Spread evenly over the decades between two factors.
    double factor(double least, double most) {
        return std::exp(std::uniform_real_distribution(std::log(least), std::log(most))(m_random));
    }

    AssetRecords shaken(AssetRecords records) {
        for (const Cell& cell : cellsOf(records)) {
            if (m_random() % 4 == 0 && cell.key != "temperature_c") {
                cell.set(records, (cell.valueIn(records) + (cell.key == "c2h2" ? 3 : 0)) *
                                      factor(0.3, cell.kind == &oilKind() ? 30 : 2));
            }
        }
        return records;
    }

    std::vector<AssetRecords> m_stories;
    std::mt19937 m_random{std::random_device::result_type{1}};

private slots:

    void initTestCase() {
        for (const QFileInfo& file : QDir("tests/cases/verdicts").entryInfoList({"*.txt"})) {
            std::ranges::move(recordsOf(fileText(file.filePath())), std::back_inserter(m_stories));
        }
    }

    void oneAlteredReadingNeverCondemnsASoundAsset() {
        for (const AssetRecords& sound : recordsOf(soundFleet)) {
            QCOMPARE(verdictOf(sound).band, Band::Good);
            for (const Cell& cell : cellsOf(sound)) {
                for (int attempt = 0; attempt < 6; ++attempt) {
                    AssetRecords altered = sound;
                    cell.set(altered, attempt == 0 ? -1e9 : (cell.valueIn(sound) + 1) * factor(1e-2, 1e5));
                    const Verdict verdict = verdictOf(altered);
                    QVERIFY2(verdict.band < Band::Critical, qPrintable(verdict.mainReason.englishSentence({})));
                    for (const Proposal& proposal : verdict.proposals) {
                        QVERIFY2(!isReplacement(proposal.action->key, sound.asset),
                                 qPrintable(cell.key + ' ' + proposal.reason.englishSentence({})));
                    }
                }
            }
        }
    }

    void oneAlteredSampleOfASeriesNeverCondemnsASoundAsset() {
        for (const AssetRecords& sound : recordsOf(soundFleet)) {
            for (const Channel channel : allChannels()) {
                const std::size_t count = sound.measured[channel].size();
                for (std::size_t attempt = 0; attempt < 30 && count > 0; ++attempt) {
                    AssetRecords altered = sound;
                    double& value =
                        altered.measured[channel].value[attempt < 10 ? attempt % 2 * (count - 1) : m_random() % count];
                    value = std::min(channelField(channel).most, value * factor(0.1, 20));
                    const Verdict verdict = verdictOf(altered);
                    QVERIFY2(verdict.band < Band::Critical, qPrintable(verdict.mainReason.englishSentence({})));
                }
            }
        }
    }

    void aWorseLatestReadingNeverImprovesABand() {
        const QStringList lowerIsWorse{"dp", "resistance_mohm"};
        const QStringList higherIsWorse{"h2",
                                        "ch4",
                                        "c2h6",
                                        "c2h4",
                                        "c2h2",
                                        "co",
                                        "water_ppm",
                                        "furfural_ppm",
                                        "paper_moisture_pct",
                                        "tan_delta_pct",
                                        "value"};
        int tried = 0;
        for (int round = 0; round < 11; ++round) {
            for (const AssetRecords& story : m_stories) {
                const AssetRecords before = round == 0 ? story : shaken(story);
                const Band band = verdictOf(before).band;
                for (const Cell& cell : cellsOf(before)) {
                    // Higher is not always worse among poles, a tap changer's gases, or pressures.
                    const bool isRelative =
                        QStringList{"A19", "G06", "N15", "W07", "R03", "R04-TC", "R09", "R11", "R16",
                                    "R19", "R21", "R24", "R28", "R31", "R33",    "V01", "V02"}
                            .contains(story.id());
                    const Quantity* tested = findQuantity(before.rowsOf(*cell.kind)[cell.row].text("quantity"));
                    const bool isLower = lowerIsWorse.contains(cell.key) ||
                                         (tested != nullptr && tested->worse == Quantity::Worse::Lower);
                    if (isRelative || (tested != nullptr && tested->worse == Quantity::Worse::Either) ||
                        !isLatest(cell, before) || !(higherIsWorse + lowerIsWorse).contains(cell.key)) {
                        continue;
                    }
                    const double value = cell.valueIn(before);
                    // A phase that is worsened towards its sisters does bring them closer.
                    const Record& row = before.rowsOf(*cell.kind)[cell.row];
                    const auto isWorseSister = [&](const Record& other) {
                        return other["time"] == row["time"] && other["quantity"] == row["quantity"] &&
                               (isLower ? other.number("value") < value : other.number("value") > value);
                    };
                    if (tested != nullptr && std::ranges::any_of(before.rowsOf(*cell.kind), isWorseSister)) {
                        continue;
                    }
                    AssetRecords worse = before;
                    cell.set(worse, isLower ? value / factor(1, 5) : (value + 0.1) * factor(1, 30));
                    // A counter that fell and is raised may turn out not to have been reset.
                    if (setsMoreAside(worse) || setsMoreAside(before) || (cell.key == "value" && story.id() == "W03")) {
                        continue;
                    }
                    ++tried;
                    const Verdict verdict = verdictOf(worse);
                    QVERIFY2(verdict.band >= band,
                             qPrintable(QString("%1: %2 from %3 to %4: %5")
                                            .arg(story.id(), cell.key)
                                            .arg(value)
                                            .arg(cell.valueIn(worse))
                                            .arg(verdict.mainReason.englishSentence({}) + " / " +
                                                 verdictOf(before).mainReason.englishSentence({}))));
                }
            }
        }
        QVERIFY(tried > 2000);
    }

    void aBandHoldsItsChanceAndNoDatePrecedesItsEvidence() {
        for (int round = 0; round < 12; ++round) {
            for (const AssetRecords& story : m_stories) {
                const Verdict verdict = verdictOf(shaken(story));
                const double chance = verdict.failureWithinYear.value_or(0);
                const std::map<Band, std::pair<double, double>> spans{{Band::Good, {0, 0.01}},
                                                                      {Band::Unknown, {0, 0.03}},
                                                                      {Band::Fair, {0.01, 0.03}},
                                                                      {Band::Poor, {0.03, 0.1}},
                                                                      {Band::Critical, {0.1, 0.5000001}}};
                QVERIFY2(chance >= spans.at(verdict.band).first && chance < spans.at(verdict.band).second,
                         qPrintable(story.id()));
                VERIFY_NEAR(planning::yearlyFailures(verdict.hazardsAhead(1, true)).front(), chance, 1e-9);

                Instant first = Instant::max();
                for (const auto& [kind, readings] : story.rows) {
                    first = readings.empty() ? first : std::min(first, *readings.front().time("time"));
                }
                for (const Series& series : story.measured.channels) {
                    first = series.empty() ? first : std::min(first, series.time.front());
                }
                for (const Proposal& proposal : verdict.proposals) {
                    QVERIFY(*proposal.due.date >= first);
                }
                for (const Evidence& evidence : verdict.evidence) {
                    for (const Proposal& proposal :
                         evidence.finding&& evidence.finding->diagnosis ? evidence.work : std::vector<Proposal>()) {
                        QVERIFY2(proposal.due.date >= evidence.finding->diagnosis->since, qPrintable(story.id()));
                    }
                }
            }
        }
    }
};

const bool registered = registerSuite<VerdictPropertiesTest>("verdict_properties");

} // namespace

} // namespace remanence::test

#include "verdict_properties_test.moc"
