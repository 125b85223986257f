#include "core/records/kinds.h"
#include "core/records/sheets.h"

#include <cmath>

namespace remanence {
namespace {

Field subsystemField() {
    const Choices subsystems{
        {choice::activePart, Text::tr("Active part"),
         "winding|windings|core|parte activa|активна частина|активная часть|обмотка|بخش فعال"},
        {"bushings", Text::tr("Bushings"), "bushing|treceri izolate|вводи|вводы|بوشینگ"},
        {choice::tapChanger, Text::tr("Tap changer"), "oltc|ltc|on load tap changer|comutator de ploturi|рпн|تپ چنجر"},
        {"cooling", Text::tr("Cooling"), "cooling system|coolers|racire|охолодження|охлаждение|خنک کاری"},
        {"auxiliaries", Text::tr("Auxiliaries"), "auxiliary|auxiliare|допоміжні|вспомогательные|تجهیزات جانبی"},
        {choice::external, Text::tr("External"), "extern|зовнішня|внешняя|خارجی"}};
    return Field::choice(key::subsystem, Text::tr("Subsystem"), subsystems)
        .with(&Field::open)
        .alias("component|subsistem|вузол|узел|زیرسیستم");
}

Fields outageFields() {
    return {Field::text(key::id, Text::tr("Id")).needed().alias("incident|incident id|no|number|nr|номер|شماره"),
            assetLinkField().needed(),
            Field::of(FieldType::Time, key::start, Text::tr("Start"))
                .needed()
                .alias("start time|start date|outage start|from|begin|inceput|data inceput|початок|начало|شروع"),
            Field::of(FieldType::Time, key::end, Text::tr("End"))
                .otherwise(Text::tr("by its duration, or still out"))
                .alias("end time|end date|outage end|to|restored|sfarsit|data sfarsit|кінець|конец|окончание|پایان"),
            Field::number(key::durationH, Text::tr("Duration"), "h")
                .range(0, 1e6)
                .alias("outage duration|durata|тривалість|длительность|продолжительность|مدت"),
            subsystemField(),
            Field::text(key::cause, Text::tr("Cause")).alias("reason|cauza|причина|علت"),
            Field::number("energy_not_supplied_mwh", Text::tr("Energy not supplied"), "MWh")
                .range(0, 1e8)
                .alias("ens|energie nelivrata|недовідпуск|недоотпуск|انرژی توزیع نشده"),
            Field::number("customers", Text::tr("Customers cut off"), {}, 0)
                .range(0, 1e9)
                .alias("customers affected|customers interrupted|consumatori|споживачі|потребители|مشترکین"),
            Field::of(FieldType::Flag, "monitored", Text::tr("It was monitored")).otherwise(Text::tr("as the asset")),
            Field::of(FieldType::Flag, "detectable", Text::tr("A monitor could detect it"))
                .otherwise(Text::tr("by subsystem")),
            remarkField()};
}

QString incidentContradiction(const Record& incident) {
    const auto start = incident.time(key::start);
    const auto end = incident.time(key::end);
    if (!start || !end) {
        return {};
    }
    if (*end < *start) {
        return Text::tr("the end lies before the start");
    }
    // Logs round their durations, and often give days without a time.
    const double spanH = Hours(*end - *start).count();
    const double slackH = std::abs(std::remainder(spanH, 24)) <= 1 ? 25 : 1;
    return std::abs(incident.number("duration_h").value_or(spanH) - spanH) > slackH
               ? Text::tr("the duration is not the time from start to end")
               : QString();
}

/// The same row gets the same id next month, such as T1-20240514-0630.
Records withId(const Record& row) {
    const auto start = row.time(key::start);
    if (row.has(key::id) || !start || !row.has(key::asset)) {
        return {row};
    }
    const QString stamp = isoText(*start).left(16).remove('-').remove(':').replace('T', '-');
    return {row.overlaidWith({{key::id, row.text(key::asset) + '-' + stamp}})};
}

} // namespace

const Kind& incidentKind() {
    static const Kind kind = [] {
        Fields fields = outageFields();
        addGroup(fields, Text::tr("Review"),
                 {Field::text("findings", Text::tr("Findings")).with(&Field::isProse),
                  Field::text("root_cause", Text::tr("Root cause")).with(&Field::isProse)});
        addGroup(
            fields, Text::tr("Fault"),
            {Field::number(key::faultCurrentKa, Text::tr("Fault current"), "kA").range(0, 200).alias("fault current"),
             Field::number(key::clearingMs, Text::tr("Time to clear"), "ms", 0)
                 .range(1, 1e6)
                 .alias("clearing time|fault duration"),
             Field::text(key::phases, Text::tr("Faulted phases")).otherwise(Text::tr("all three")).alias("phase"),
             Field::number("customer_minutes", Text::tr("Customer minutes lost"), {}, 0)
                 .range(0, 1e13)
                 .otherwise(Text::tr("customers times duration"))
                 .alias("cml|cmi|customer minutes interrupted")});
        return keepingAttributes({.name = "incidents",
                                  .label = Text::tr("Incidents"),
                                  .key = {key::id},
                                  .fields = fields,
                                  .contradiction = incidentContradiction,
                                  .unfold = withId});
    }();
    return kind;
}

const Kind& recordingKind() {
    static const Kind kind{"recording",
                           Text::tr("Recordings"),
                           {"incident", "name"},
                           {Field::text(key::incident, Text::tr("Incident")).needed(),
                            Field::text(key::name, Text::tr("Recording")).needed(), Field::text("sha256", "SHA-256")}};
    return kind;
}

} // namespace remanence
