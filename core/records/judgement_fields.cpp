#include "core/records/kinds.h"

namespace remanence {

namespace {

QString spanContradiction(const Record& record) {
    return record.has(key::until) && record.time(key::until) < record.time(key::time)
               ? Text::tr("the end lies before the start")
               : QString();
}

Choices subjectChoices() {
    Choices subjects{{choice::counter, Text::tr("Counter reading")}};
    for (const Kind* kind : measurementKinds()) {
        subjects.push_back({kind->name, kind->label});
    }
    subjects.push_back({incidentKind().name, incidentKind().label});
    for (const Channel channel : allChannels()) {
        subjects.push_back({channelField(channel).key, channelField(channel).label});
    }
    return subjects;
}

} // namespace

const Kind& overrideKind() {
    static const Kind kind = [] {
        Choices bands = bandChoices();
        std::erase_if(bands, [](const Choice& band) { return band.key == "unknown"; });
        return Kind{.name = "overrides",
                    .label = Text::tr("The engineer's overrides"),
                    .key = {key::asset, key::time},
                    .fields = {assetLinkField().needed(), timeField(),
                               Field::choice(key::band, Text::tr("Band"), bands).needed(),
                               Field::text(key::reason, Text::tr("Reason")).needed(),
                               Field::of(FieldType::Date, key::until, Text::tr("Until"))
                                   .otherwise(Text::tr("the evidence worsens"))},
                    .contradiction = [](const Record& record) {
                        // Its last day counts whole.
                        const auto until = record.time(key::until);
                        return until ? spanContradiction(record.overlaidWith({{key::until, after(*until, Days{1})}}))
                                     : QString();
                    }};
    }();
    return kind;
}

const Kind& noteKind() {
    static const Kind kind{.name = "notes",
                           .label = Text::tr("Notes"),
                           .key = {key::asset, key::time, "occurrence"},
                           .fields = {assetLinkField().needed(), timeField(), Field::text(key::author, Text::tr("By")),
                                      Field::text("note", Text::tr("Note")).needed().with(&Field::isProse),
                                      Field::number("occurrence", {}).with(&Field::internal)}};
    return kind;
}

const Kind& attachmentKind() {
    static const Kind kind{.name = "attachments",
                           .label = Text::tr("Attached files"),
                           .key = {key::asset, key::name},
                           .fields = {assetLinkField().needed(), Field::text(key::name, Text::tr("File")).needed(),
                                      timeField().labelled(Text::tr("Attached")),
                                      Field::text(key::author, Text::tr("By")),
                                      Field::number("size_kb", Text::tr("Size"), "kB", 0),
                                      Field::text("sha256", "SHA-256").with(&Field::isAdvanced)}};
    return kind;
}

const Kind& rulingKind() {
    static const Kind kind{
        .name = "rulings",
        .label = Text::tr("Confirmed and excluded readings"),
        .key = {key::asset, key::time, key::subject},
        .fields = {assetLinkField().needed(), timeField(),
                   Field::choice(key::subject, Text::tr("Reading"), subjectChoices()).needed(),
                   Field::choice(key::ruling, Text::tr("Ruling"),
                                 {{choice::confirmed, Text::tr("Confirmed")}, {choice::excluded, Text::tr("Excluded")}})
                       .needed(),
                   Field::of(FieldType::Time, key::until, Text::tr("Until")).otherwise(Text::tr("that time alone")),
                   remarkField()},
        .contradiction = spanContradiction};
    return kind;
}

} // namespace remanence
