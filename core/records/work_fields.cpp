#include "core/records/diagnostic_fields.h"
#include "core/records/kinds.h"

namespace remanence {
namespace {

Field actionField() {
    const Choices actions{
        {"replace", Text::tr("Confirm the paper's age, then replace or rewind")},
        {"sample_oil", Text::tr("Sample the oil and relieve the load")},
        {"sample_gas", Text::tr("Sample the gases")},
        {"investigate_gassing", Text::tr("Sample again and find the fault")},
        {"repeat_sweep", Text::tr("Repeat the frequency sweep")},
        {"inspect_winding", Text::tr("Test and inspect the winding")},
        {"follow_trend", Text::tr("Test again, and plan a remedy")},
        {"inspect_cooling", Text::tr("Inspect the coolers")},
        {"dry_paper", Text::tr("Dry the insulation")},
        {"mechanism_overhaul", Text::tr("Overhaul the mechanism")},
        {"chamber_overhaul", Text::tr("Overhaul the chamber")},
        {"overhaul", Text::tr("Overhaul in full")},
        {"service_contacts", Text::tr("Service the contacts")},
        {"retest", Text::tr("Repeat the test and sample the oil")},
        {"take_out", Text::tr("Take out of service")},
        {"replace_unit", Text::tr("Replace the unit")},
        {"import_tests", Text::tr("Import logs and tests")},
        {"review_loading", Text::tr("Review the loading")},
        {"review_condition", Text::tr("Review the condition")},
        {"import_load", Text::tr("Import load records")},
        {"complete_nameplate", Text::tr("Complete the nameplates")},
        {"mend_series", Text::tr("Import damaged records again")},
        {"update_load", Text::tr("Bring the load records up to date")},
    };
    return Field::choice("action", Text::tr("Action"), actions).with(&Field::open);
}

Field reasonField() {
    return Field::of(FieldType::Reason, "reason", Text::tr("Reason")).with(&Field::computed);
}

Field computedDate(const QString& key, const QString& label) {
    return Field::of(FieldType::Date, key, label).with(&Field::computed);
}

QString recommendationContradiction(const Record& work) {
    if (!work.has("action")) {
        return Text::tr("there is no recommendation with this id, and a new one needs an action");
    }
    if (work.text("status") == "dismissed" && !work.has("remark")) {
        return Text::tr("a dismissal needs its reason in the remark");
    }
    return {};
}

} // namespace

const Choices& bandChoices() {
    static const Choices choices{{"good", Text::tr("Good")},
                                 {"unknown", Text::tr("Unknown")},
                                 {"fair", Text::tr("Fair")},
                                 {"poor", Text::tr("Poor")},
                                 {"critical", Text::tr("Critical")}};
    return choices;
}

const Choices& statusChoices() {
    static const Choices choices{{"proposed", Text::tr("Proposed")},
                                 {"accepted", Text::tr("Accepted"), "approved"},
                                 {"scheduled", Text::tr("Scheduled"), "planned"},
                                 {"done", Text::tr("Done"), "completed"},
                                 {"dismissed", Text::tr("Dismissed"), "rejected"}};
    return choices;
}

const Choices& priorityChoices() {
    static const Choices choices{{"low", Text::tr("Low")},
                                 {"medium", Text::tr("Medium")},
                                 {"high", Text::tr("High")},
                                 {"urgent", Text::tr("Urgent")}};
    return choices;
}

const Kind& recommendationKind() {
    static const Kind kind{
        "recommendations",
        Text::tr("Recommendations"),
        {"id"},
        {Field::text("id", Text::tr("Id")).needed(), assetLinkField(), actionField(),
         Field::choice("status", Text::tr("Status"), statusChoices()),
         Field::choice("priority", Text::tr("Priority"), priorityChoices()).with(&Field::computed),
         Field::of(FieldType::Date, "due_date", Text::tr("Due")),
         computedDate("due_earliest", Text::tr("Due at the earliest")),
         computedDate("due_latest", Text::tr("Due at the latest")), Field::text("owner", Text::tr("Owner")),
         Field::text("work_order", Text::tr("Work order")), Field::of(FieldType::Date, "done_on", Text::tr("Done on")),
         Field::money("cost", Text::tr("Cost")), remarkField(), Field::text("incident", Text::tr("Follows incident")),
         reasonField(), Field::of(FieldType::Flag, "cause_gone", Text::tr("Cause has gone")).with(&Field::computed),
         // What the assessment last proposed: a due date or cost that differs from these is the planner's.
         Field::of(FieldType::Date, "proposed_due_date", {}).with(&Field::internal),
         Field::number("proposed_cost", {}).with(&Field::internal),
         Field::number("severity", {}).with(&Field::internal)},
        true,
        recommendationContradiction};
    return kind;
}

const Kind& recommendationHistoryKind() {
    static const Choices events{{"created", Text::tr("Created")},
                                {"edited", Text::tr("Edited")},
                                {"worsened", Text::tr("Evidence worsened")},
                                {"cause_gone", Text::tr("Cause has gone")},
                                {"cause_returned", Text::tr("Cause has returned")}};
    static const Kind kind{"recommendation-history",
                           Text::tr("History of recommendations"),
                           {"recommendation", "change_id"},
                           {Field::text("recommendation", Text::tr("Recommendation")),
                            Field::number("change_id", {}).with(&Field::internal), timeField(),
                            Field::text("author", Text::tr("By")), Field::choice("event", Text::tr("Event"), events),
                            recommendationKind().field("status"), recommendationKind().field("due_date"),
                            recommendationKind().field("owner"), recommendationKind().field("remark"),
                            reasonField().with(&Field::internal)}};
    return kind;
}

const Kind& assessmentKind() {
    static const Kind kind{
        "assessments",
        Text::tr("Assessments"),
        {"change_id", "asset"},
        {Field::number("change_id", {}).with(&Field::internal), assetLinkField(),
         Field::of(FieldType::Time, "as_of", Text::tr("As of")), Field::choice("band", Text::tr("Band"), bandChoices()),
         Field::of(FieldType::Share, "failure_probability_1y", Text::tr("Failure in a year")),
         computedDate("due_date", Text::tr("Due date")), reasonField().labelled(Text::tr("Main reason")),
         computedDate("due_earliest", Text::tr("Due at the earliest")),
         computedDate("due_latest", Text::tr("Due at the latest")), computedDate("work_due", Text::tr("Work due")),
         Field::of(FieldType::Share, "life_used", Text::tr("Life used")),
         Field::of(FieldType::Flag, "short_of_data", Text::tr("Short of data")), gasStatusField(),
         recommendationKind().field("priority"), Field::money("consequence", Text::tr("Consequence")),
         Field::money("risk", Text::tr("Risk a year"))}};
    return kind;
}

} // namespace remanence
