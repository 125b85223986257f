#include "core/sample/sample_data.h"

namespace remanence::sample {

QByteArray networkFile(const std::vector<Unit>& units, std::size_t sites) {
    // Bus 1 is the grid. The sites form a ring around it. A site's first transformer feeds a load alone, the others in
    // pairs.
    QString buses = "1 3 0 0 0 0 1 1.02 0 110 1 1.1 0.9;\n";
    QString branches;
    std::map<std::size_t, double> loadsMw;
    for (std::size_t i = 0; i < std::min(units.size(), unitsInNetwork); ++i) {
        const double ratedMva = units[i].nameplate.number("rated_mva").value_or(1);
        const std::size_t bus = 100 + 10 * units[i].site + (i / sites + 1) / 2;
        loadsMw[bus] += 0.95 * ratedMva * (units[i].peakPu > 0 ? units[i].peakPu : 0.6);
        branches += fill("%1 %2 %3 %4 0 %5 0 0 0.97 0 1 -360 360;\n", units[i].site + 2, bus,
                         QString::number(0.3 / std::max(63.0, ratedMva)),
                         QString::number(10 / std::max(63.0, ratedMva)), QString::number(ratedMva));
    }
    for (std::size_t site = 0; site < sites; ++site) {
        buses += fill("%1 1 0 0 0 0 1 1 0 110 1 1.1 0.9;\n", site + 2);
        branches += fill("1 %1 0.001 0.01 0 900 0 0 0 0 1 -360 360;\n", site + 2);
        branches += sites > 1 ? fill("%1 %2 0.002 0.02 0 500 0 0 0 0 1 -360 360;\n", site + 2, (site + 1) % sites + 2)
                              : QString();
    }
    for (const auto& [bus, loadMw] : loadsMw) {
        buses +=
            fill("%1 1 %2 %3 0 0 1 1 0 20 1 1.1 0.9;\n", bus, QString::number(loadMw), QString::number(0.2 * loadMw));
    }
    return ("% A synthetic network.\nmpc.version = '2';\nmpc.baseMVA = 100;\nmpc.bus = [\n" + buses +
            "];\nmpc.gen = [1 0 0 9999 -9999 1.02 100 1 9999 0];\nmpc.branch = [\n" + branches + "];\n")
        .toUtf8();
}

} // namespace remanence::sample
