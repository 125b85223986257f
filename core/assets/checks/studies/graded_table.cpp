#include "core/assets/checks/studies/graded_table.h"

#include <cmath>

namespace remanence {

Field gradeField() {
    return Field::choice("grade", Text::tr("Grade"),
                         {{"good", Text::tr("Good")}, {"fair", Text::tr("Fair")}, {"poor", Text::tr("Poor")}});
}

Fields gradedColumns() {
    Choices standings;
    for (const Standing standing : {Standing::Entered, Standing::Published, Standing::Illustrative}) {
        standings.push_back({standingKey(standing), standingLabel(standing)});
    }
    return {Field::of(FieldType::Date, key::date, Text::tr("Date")),
            gradeField(),
            Field::number(key::watch, Text::tr("Fair from")),
            Field::number(key::alarm, Text::tr("Poor from")),
            Field::text(key::source, Text::tr("Source")),
            Field::choice("standing", Text::tr("Basis"), standings)};
}

Record gradedRow(const Graded& graded) {
    const auto finite = [](double limit) { return std::isfinite(limit) ? Value(limit) : Value(); };
    const Threshold& threshold = graded.threshold;
    return {{key::quantity, graded.quantity},
            {key::value, graded.value},
            {key::date, graded.time},
            {"grade", choiceOf(gradeField().choices, graded.grade).key},
            {key::watch, threshold.watch == threshold.alarm ? Value() : finite(threshold.watch)},
            {key::alarm, finite(threshold.alarm)},
            {key::source, threshold.source},
            {"standing", standingKey(threshold.standing)}};
}

std::vector<LimitLine> limitLines(const std::optional<Threshold>& threshold) {
    std::vector<LimitLine> lines;
    if (threshold && std::isfinite(threshold->watch) && threshold->watch != threshold->alarm) {
        lines.push_back({Text::tr("fair"), threshold->watch});
    }
    if (threshold && std::isfinite(threshold->alarm)) {
        lines.push_back({Text::tr("poor"), threshold->alarm});
    }
    return lines;
}

} // namespace remanence
