#include "core/intake/tables/rating_check.h"

#include "core/records/display.h"

#include <numbers>

namespace remanence::intake {

void RatingCheck::watch(std::size_t track, const Signal& signal, const Record& nameplate) {
    m_tracks.resize(std::max(m_tracks.size(), track + 1));
    if (!signal.unitInferred || signal.isByKey) {
        return;
    }
    Watched& watched = m_tracks[track] = {&signal, nameplate.text(key::id)};
    const QString& unit = signal.field->unit;
    if (const auto mva = nameplate.number(key::ratedMva); mva && QStringList{"MVA", "MW", "Mvar"}.contains(unit)) {
        watched.rating = showQuantity(*mva, "MVA");
        watched.most = 5 * *mva;
    } else if (const auto kv = nameplate.number(key::voltageKv); kv && unit == "kV") {
        watched.rating = showQuantity(*kv, "kV");
        // A secondary winding has at least a socket's voltage.
        watched.least = std::clamp(*kv / 10, 0.0, std::max(0.09, *kv / 500));
        watched.most = std::max(40.0, 4 * *kv);
    } else if (mva && kv && unit == "A" && !nameplate.has(key::ratedCurrentA)) {
        const double ratedA = 1000 * *mva / (std::numbers::sqrt3 * *kv);
        watched.rating = showQuantity(std::round(ratedA), "A");
        watched.most = (signal.isGuess ? 1.6 : 2.5) * ratedA;
        watched.toPrimary = nameplate.number(key::secondaryKv).value_or(0) / *kv;
    }
}

void RatingCheck::raiseDoubts(const QString& file) const {
    std::map<QString, Question> byColumn;
    for (const Watched& watched : m_tracks) {
        if (2 * watched.unlikely <= watched.values) {
            continue;
        }
        const Binding& binding = watched.signal->binding;
        const QStringList units = unitsFor(*watched.signal->field);
        const QString taken = binding.unit.isEmpty() ? units.front() : binding.unit;
        const qsizetype next = units.indexOf(taken) + 1;
        auto answers =
            unitAnswers(*watched.signal->field, binding.owner.name, binding.column, units.value(next, units.front()));
        if (watched.signal->field->unit == "A") {
            const QString target =
                (binding.owner.name.isEmpty() ? "" : binding.owner.name + '/') + binding.field + ':' + taken;
            answers = {mapAnswer(Text::tr("it is the current on the high-voltage side"), target, binding.column)};
            answers.insert(answers.begin(),
                           watched.toPrimary > 0
                               ? mapAnswer(Text::tr("it is on the low-voltage side"),
                                           target + '*' + exactNumber(watched.toPrimary), binding.column)
                               : Answer{Text::tr("leave it out, until the secondary voltage is entered"),
                                        leaveOutAnswer(binding.column).options});
        } else {
            answers.push_back(leaveOutAnswer(binding.column));
        }
        byColumn[binding.column] = {fill(Text::tr("%1: read in %2, column “%3” does not fit %4, which is rated %5."),
                                         file, taken, binding.column, watched.asset, watched.rating),
                                    answers};
    }
    std::vector<Question> questions;
    std::ranges::transform(byColumn, std::back_inserter(questions), [](const auto& each) { return each.second; });
    if (!questions.empty()) {
        throw Doubt(Doubt::Topic::Columns, questions);
    }
}

} // namespace remanence::intake
