#include "core/engines/numerics/random.h"
#include "core/sample/sample_data.h"

#include <QDateTime>
#include <numbers>

namespace remanence::sample {
namespace {

using namespace std::chrono;

struct Mishap {
    const char* subsystem;
    const char* cause;
    double hours;
    double lostMw;
};

/// Short ones, which the load records need not show.
constexpr std::array mishaps{Mishap{"external", "Lightning", 0.6, 14},
                             Mishap{"tap_changer", "Drive failure", 38, 0.4},
                             Mishap{"auxiliaries", "Relay maloperation", 2.5, 9},
                             Mishap{"bushings", "Oil leak", 52, 0.3},
                             Mishap{"external", "Animal contact", 1.4, 11},
                             Mishap{"cooling", "Pump failure", 17, 0},
                             Mishap{"tap_changer", "Contact wear", 71, 0.5}};

} // namespace

Instant recordedFaultTime(Instant end) {
    return floor<days>(end) - days(9) + 14h + 7min + 31s;
}

Records incidentsOf(const std::vector<Unit>& units, Instant end, std::uint64_t seed) {
    numerics::RandomStream random(seed, 3);
    const Instant today = floor<days>(end);
    Records incidents;
    for (std::size_t i = 0; i < units.size(); ++i) {
        const Record& nameplate = units[i].nameplate;
        const Record ofUnit{{"asset", nameplate["id"]},
                            {"customers", std::round(210 * nameplate.number("rated_mva").value_or(0))}};
        if (units[i].story == Story::RisingEthylene) {
            incidents.push_back(ofUnit.overlaidWith({{"start", today - days(25) + 3h + 12min},
                                                     {"duration_h", 5.5},
                                                     {"subsystem", "active_part"},
                                                     {"cause", "Buchholz trip"},
                                                     {"energy_not_supplied_mwh", 96.0}}));
        } else if (units[i].story == Story::Monitored) {
            incidents.push_back(ofUnit.overlaidWith(
                {{"start", today - days(131) + 17h + 40min},
                 {"duration_h", 3.2},
                 {"subsystem", "external"},
                 {"cause", "Lightning"},
                 {"energy_not_supplied_mwh", 58.0},
                 {"findings",
                  "A flashover across the 110 kV arrester during a storm. Tests of the unit showed no damage."},
                 {"root_cause", "A direct stroke to the line, near the station."}}));
        } else if (i % 2 == 1 || i % 3 == 0) {
            const Mishap& mishap = mishaps.at(i % mishaps.size());
            const double hours = std::round(10 * mishap.hours * (0.5 + random.uniform())) / 10;
            incidents.push_back(ofUnit.overlaidWith(
                {{"start", Instant(floor<minutes>(after(today, -Years(0.5 + 4 * random.uniform()))))},
                 {"duration_h", hours},
                 {"subsystem", mishap.subsystem},
                 {"cause", mishap.cause},
                 {"energy_not_supplied_mwh", std::round(hours * mishap.lostMw)}}));
            incidents.back().set("customers", mishap.lostMw > 1 ? ofUnit["customers"] : Value());
        }
    }
    incidents.push_back({{"asset", "ASH-Q1"},
                         {"start", recordedFaultTime(end)},
                         {"duration_h", 1.75},
                         {"subsystem", "external"},
                         {"cause", "Tree on the line"},
                         {"energy_not_supplied_mwh", 21.0},
                         {"customers", 5200.0}});
    std::ranges::stable_sort(incidents, {}, [](const Record& incident) { return incident.time("start"); });
    for (std::size_t i = 0; i < incidents.size(); ++i) {
        incidents[i].set("id", "I-" + QString::number(i + 1).rightJustified(3, '0'));
    }
    return incidents;
}

QByteArray recordingFile(Instant start) {
    constexpr int samples = 480;
    const QByteArray minute = QDateTime::fromMSecsSinceEpoch(start.time_since_epoch().count(), Qt::UTC)
                                  .toString("dd/MM/yyyy,HH:mm:ss")
                                  .toLatin1();
    QByteArray file = "--- file type: CFG ---\nAshford (synthetic),Line 1,2013\n9,6A,3D\n";
    for (int channel = 0; channel < 6; ++channel) {
        file += fill(channel < 3 ? "%1,IL%2,L%2,,A,0.005,0,0,-32767,32767,600,1,S\n"
                                 : "%1,UL%2,L%2,,kV,0.004,0,0,-32767,32767,110,0.1,P\n",
                     channel + 1, channel % 3 + 1)
                    .toLatin1();
    }
    file += "1,Pick-up,,,0\n2,Trip,,,0\n3,Breaker open,,,0\n50\n1\n1600,480\n" + minute + ".000000\n" + minute +
            ".108000\nASCII\n1\n0,0\n0,0\n--- file type: DAT ASCII ---\n";
    for (int i = 0; i < samples; ++i) {
        // A fault from L1 to earth of 6.3 kA, from 100 to 190 ms, with an offset that decays in 25 ms.
        const double timeMs = i / 1.6;
        const bool isFaulted = timeMs >= 100 && timeMs < 190;
        QByteArrayList currents;
        QByteArrayList voltages;
        for (int phase = 0; phase < 3; ++phase) {
            const double angle = std::numbers::pi * (timeMs / 10 - phase * 2.0 / 3);
            const double currentA = isFaulted && phase == 0
                                        ? 6300 * (std::sin(angle - 0.4) + std::sin(0.4) * std::exp((100 - timeMs) / 25))
                                    : timeMs < 190 ? 310 * std::sin(angle)
                                                   : 0;
            currents << QByteArray::number(std::lround(std::numbers::sqrt2 * currentA / 600 / 0.005));
            voltages << QByteArray::number(
                std::lround((isFaulted && phase == 0 ? 34 : 89.8) * std::sin(angle + 0.5) / 0.004));
        }
        const auto state = [timeMs](double fromMs, double toMs) {
            return timeMs >= fromMs && timeMs < toMs ? ",1" : ",0";
        };
        file += QByteArray::number(i + 1) + ',' + QByteArray::number(625 * i) + ',' + (currents + voltages).join(',') +
                state(108, 205) + state(128, 240) + state(186, 1e3) + '\n';
    }
    return file;
}

} // namespace remanence::sample
