#include "core/studies/fault_tables.h"

#include "core/diagnosis/examination.h"
#include "core/engines/diagnostics/estimate.h"

namespace remanence {
namespace {

std::vector<const Finding*> diagnosedIn(const Verdict& verdict) {
    std::vector<const Finding*> findings;
    for (const Evidence& evidence : verdict.evidence) {
        if (evidence.finding && evidence.finding->diagnosis && !verdict.isOverruled(evidence)) {
            findings.insert(verdict.isDeciding(evidence) ? findings.begin() : findings.end(), &*evidence.finding);
        }
    }
    std::ranges::stable_sort(findings, std::greater(), &Finding::band);
    return findings;
}

Field modeField() {
    return Field::choice(key::mode, Text::tr("Fault"), modeChoices());
}

} // namespace

Table faultTable(const Verdict& verdict) {
    Records rows;
    for (const Finding* finding : diagnosedIn(verdict)) {
        const Diagnosis& diagnosis = *finding->diagnosis;
        rows.push_back({{key::mode, diagnosis.mode->key},
                        {key::component, diagnosis.mode->component},
                        {key::place, diagnosis.place},
                        {key::band, choiceOf(bandChoices(), *finding->band).key},
                        {choice::confirmed, countValue(diagnosis.isConfirmed)},
                        {key::since, valueOf(diagnosis.since)},
                        {key::restriction, choiceOf(restrictionChoices(), diagnosis.restriction).key}});
    }
    return Table::ofRecords("faults", Text::tr("Findings"),
                            {modeField(), Field::choice(key::component, Text::tr("Component"), componentChoices()),
                             Field::text(key::place, Text::tr("Where")), assessmentKind().field(key::band),
                             Field::of(FieldType::Flag, choice::confirmed, Text::tr("Confirmed")),
                             Field::of(FieldType::Date, key::since, Text::tr("Since")),
                             assessmentKind().field(key::restriction)},
                            rows);
}

Table signTable(const Verdict& verdict) {
    Records rows;
    for (const Finding* finding : diagnosedIn(verdict)) {
        const Diagnosis& diagnosis = *finding->diagnosis;
        for (const auto& [side, signs] :
             {std::pair("for", &diagnosis.signsFor), {"against", &diagnosis.signsAgainst}}) {
            for (const Reason& sign : *signs) {
                rows.push_back({{key::mode, diagnosis.mode->key}, {"speaks", side}, {key::reason, sign.encode()}});
            }
        }
    }
    const Choices sides{{"for", Text::tr("For")}, {"against", Text::tr("Against")}};
    return Table::ofRecords("signs", Text::tr("Signs for and against"),
                            {modeField(), Field::choice("speaks", Text::tr("Speaks"), sides),
                             recommendationKind().field(key::reason).labelled(Text::tr("Sign"))},
                            rows);
}

Table estimateTable(Assessment& asset) {
    Records rows;
    for (const Track& track : examinationOf(asset).tracks) {
        if (track.difference || track.readings.empty()) {
            continue;
        }
        const diagnostics::Estimate found = diagnostics::estimate(track.readings, track.scatter, 1);
        rows.push_back(
            {{key::quantity, track.quantity},
             {key::place, track.place.name()},
             {key::compartment, track.compartment == Compartment::TapChanger ? Value(choice::tapChangerOil) : Value()},
             {key::source, track.isOnline ? Value(choice::online) : Value()},
             {"level", found.level},
             {"level_error", found.levelError},
             {"baseline", found.baseline},
             {"baseline_error", found.baselineError},
             {"rise", found.rise},
             {"rise_error", found.riseErrors != 0 ? Value(std::abs(found.rise / found.riseErrors)) : Value()},
             {"has_changed", countValue(std::abs(found.changeErrors) >= diagnostics::realFrom)}});
    }
    Fields columns;
    for (const Key name : {key::quantity, key::place, key::compartment, key::source}) {
        columns.push_back(Field::text(name, {}));
    }
    for (const char* name : {"level", "level_error", "baseline", "baseline_error", "rise", "rise_error"}) {
        columns.push_back(Field::number(name, {}));
    }
    columns.push_back(Field::of(FieldType::Flag, "has_changed", {}));
    Table table = Table::ofRecords("estimates", {}, columns, rows);
    table.dataOnly = true;
    return table;
}

} // namespace remanence
