#include "core/records/diagnostic_fields.h"
#include "core/records/fault_modes.h"
#include "core/records/health_fields.h"
#include "core/records/kinds.h"
#include "core/records/vocabulary.h"

namespace remanence {
namespace {

Field actionField() {
    return Field::choice(key::action, Text::tr("Action"), actionChoices()).with(&Field::open);
}

Field reasonField() {
    return Field::of(FieldType::Reason, key::reason, Text::tr("Reason")).with(&Field::computed);
}

Field computedDate(const QString& key, const QString& label) {
    return Field::of(FieldType::Date, key, label).with(&Field::computed);
}

QString recommendationContradiction(const Record& work) {
    if (!work.has(key::action)) {
        return Text::tr("there is no recommendation with this id, and a new one needs an action");
    }
    if (work.text(key::status) == "dismissed" && !work.has("remark")) {
        return Text::tr("a dismissal needs its reason in the remark");
    }
    return {};
}

} // namespace

const Choices& bandChoices() {
    static const Choices choices{{"good", Text::tr("Good"), {}, "good"},
                                 {"unknown", Text::tr("Unknown"), {}, "unknown"},
                                 {"fair", Text::tr("Fair"), {}, "fair"},
                                 {"poor", Text::tr("Poor"), {}, "poor"},
                                 {"critical", Text::tr("Critical"), {}, "critical"}};
    return choices;
}

const Choices& statusChoices() {
    static const Choices choices{{"proposed", Text::tr("Proposed")},
                                 {"accepted", Text::tr("Accepted"), "approved"},
                                 {"scheduled", Text::tr("Scheduled"), "planned|in progress|released"},
                                 {choice::done, Text::tr("Done"), "completed|complete|finished|teco"},
                                 {"dismissed", Text::tr("Dismissed"), "rejected|cancelled|canceled"}};
    return choices;
}

const Choices& priorityChoices() {
    static const Choices choices{{"low", Text::tr("Low")},
                                 {"medium", Text::tr("Medium"), "normal|routine", "fair"},
                                 {"high", Text::tr("High"), {}, "poor"},
                                 {"urgent", Text::tr("Urgent"), "critical|emergency|immediate", "critical"}};
    return choices;
}

const Kind& recommendationKind() {
    static const Kind kind{
        "recommendations",
        Text::tr("Recommendations"),
        {"id"},
        {Field::text(key::id, Text::tr("Id")).needed(), assetLinkField(), actionField(),
         Field::choice(key::status, Text::tr("Status"), statusChoices()),
         Field::choice(key::priority, Text::tr("Priority"), priorityChoices()),
         Field::of(FieldType::Date, key::dueDate, Text::tr("Due")),
         computedDate(key::dueEarliest, Text::tr("Due at the earliest")),
         computedDate(key::dueLatest, Text::tr("Due at the latest")), Field::text("owner", Text::tr("Owner")),
         Field::text("work_order", Text::tr("Work order")),
         Field::of(FieldType::Date, key::doneOn, Text::tr("Done on")), Field::money(key::cost, Text::tr("Cost")),
         remarkField(), Field::text(key::incident, Text::tr("Follows incident")), reasonField(),
         Field::of(FieldType::Flag, key::causeGone, Text::tr("Cause has gone")).with(&Field::computed),
         Field::of(FieldType::Date, key::scheduledDate, Text::tr("Scheduled for")).alias("scheduled|scheduled date"),
         // What the assessment last proposed: a due date or cost that differs from these is the planner's.
         Field::of(FieldType::Date, key::proposedDueDate, {}).with(&Field::internal),
         Field::number("proposed_cost", {}).with(&Field::internal),
         Field::number(key::severity, {}).with(&Field::internal)},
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
    static const Kind kind{
        "recommendation-history",
        Text::tr("History of recommendations"),
        {"recommendation", "change_id"},
        {Field::text("recommendation", Text::tr("Recommendation")),
         Field::number("change_id", {}).with(&Field::internal), timeField(), Field::text(key::author, Text::tr("By")),
         Field::choice(key::event, Text::tr("Event"), events), recommendationKind().field(key::status),
         recommendationKind().field(key::dueDate), recommendationKind().field("owner"),
         recommendationKind().field("remark"), reasonField().with(&Field::internal)}};
    return kind;
}

const Kind& assessmentKind() {
    static const Kind kind{
        "assessments",
        Text::tr("Assessments"),
        {"change_id", "asset"},
        joined(
            joined({Field::number("change_id", {}).with(&Field::internal), assetLinkField(),
                    Field::of(FieldType::Time, key::asOf, Text::tr("As of")),
                    Field::choice(key::band, Text::tr("Band"), bandChoices()),
                    Field::of(FieldType::Share, key::failureProbability1y, Text::tr("Failure in a year")),
                    computedDate(key::dueDate, Text::tr("Due date")), reasonField().labelled(Text::tr("Main reason")),
                    computedDate(key::dueEarliest, Text::tr("Due at the earliest")),
                    computedDate(key::dueLatest, Text::tr("Due at the latest")),
                    computedDate(key::workDue, Text::tr("Work due")),
                    Field::of(FieldType::Share, key::lifeUsed, Text::tr("Life used")),
                    Field::of(FieldType::Flag, key::shortOfData, Text::tr("Short of data")), gasStatusField(),
                    recommendationKind().field(key::priority), Field::money(key::consequence, Text::tr("Consequence")),
                    Field::money(key::risk, Text::tr("Risk a year")),
                    // Only format 2 wrote it.
                    Field::text(key::concerns, {}).with(&Field::internal)},
                   healthColumns()),
            {Field::choice(key::faultMode, Text::tr("Fault"), modeChoices()),
             Field::choice(key::restriction, Text::tr("Restriction"), restrictionChoices())})};
    return kind;
}

} // namespace remanence
