#include "core/assets/common/studies/graded_table.h"

#include <cmath>

namespace remanence {

Field gradeField() {
    return Field::choice("grade", Text::tr("Grade"),
                         {{"good", Text::tr("Good")},
                          {"fair", Text::tr("Fair")},
                          {"poor", Text::tr("Poor")},
                          {"critical", Text::tr("Critical")}});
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
            Field::number(key::danger, Text::tr("Critical from")).with(&Field::isAdvanced),
            Field::text(key::source, Text::tr("Source")),
            Field::choice("standing", Text::tr("Basis"), standings)};
}

Record thresholdRow(const Threshold& threshold) {
    // A level that lies with the next is none of its own.
    const auto own = [](double level, double next) {
        return std::isfinite(level) && level != next ? Value(level) : Value();
    };
    return {{key::watch, own(threshold.watch, threshold.alarm)},
            {key::alarm, own(threshold.alarm, threshold.danger)},
            {key::danger, own(threshold.danger, HUGE_VAL)},
            {key::source, threshold.source},
            {"standing", standingKey(threshold.standing)}};
}

Record gradedRow(const Graded& graded) {
    return thresholdRow(graded.threshold)
        .overlaidWith({{key::quantity, graded.quantity},
                       {key::value, graded.value},
                       {key::date, graded.time},
                       {"grade", choiceOf(gradeField().choices, graded.grade).key}});
}

std::vector<LimitLine> limitLines(const Threshold& threshold) {
    const Record levels = thresholdRow(threshold);
    std::vector<LimitLine> lines;
    for (const auto& [level, label] : {std::pair(key::watch, Text::tr("fair")),
                                       {key::alarm, Text::tr("poor")},
                                       {key::danger, Text::tr("take out")}}) {
        if (const auto value = levels.number(level)) {
            lines.push_back({label, *value});
        }
    }
    return lines;
}

} // namespace remanence
