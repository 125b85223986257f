#include "core/assets/transformer/load_shortages.h"

#include "core/assessment/assessment.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

const Topic recordTopic{"load_record", QT_TRANSLATE_NOOP("Text", "Load record"), 90};
const Remedy importLoad{{.key = "import_load", .label = QT_TRANSLATE_NOOP("Text", "Import load records")},
                        {"import_load", QT_TRANSLATE_NOOP("Text", "No usable load record: {assets}")}};
const Remedy updateLoad{{.key = "update_load", .label = QT_TRANSLATE_NOOP("Text", "Bring the load records up to date")},
                        {"update_load", QT_TRANSLATE_NOOP("Text", "No load for over a year: {assets}")}};

} // namespace

const Lack noLoad{
    {"no_load", QT_TRANSLATE_NOOP("Text", "It has no load record")},
    &importLoad,
    QT_TRANSLATE_NOOP("Text", "Import its load as power, current or per unit; a year of hourly values is best.")};
const Lack noHotSpot{
    {"no_hot_spot", QT_TRANSLATE_NOOP("Text", "Its hot-spot is to be taken as measured, but it has no such record")},
    &importLoad,
    QT_TRANSLATE_NOOP("Text", "Import it, or choose a thermal model.")};
const Lack noTopOil{
    {"no_top_oil", QT_TRANSLATE_NOOP("Text", "Its top-oil is to be taken as measured, but it has no such record")},
    &importLoad,
    QT_TRANSLATE_NOOP("Text", "Import it, or let the top-oil be modelled.")};
const Lack shortRecord{
    {"short_record", QT_TRANSLATE_NOOP("Text", "Its load record covers only {covered_h} of the {needed_h} needed")},
    &importLoad,
    QT_TRANSLATE_NOOP("Text", "Import more; a whole year shows every season.")};
const Lack estimatedLoad{
    {"estimated_load", QT_TRANSLATE_NOOP("Text", "Its load is not metered, but estimated from the network")},
    &importLoad,
    QT_TRANSLATE_NOOP(
        "Text", "Its temperatures and ageing are therefore estimates too, and raise no alarm. Import a metered load.")};
const Lack noRating{{"no_rating", QT_TRANSLATE_NOOP("Text", "Its load cannot be used without the rated power")},
                    &completeNameplate,
                    QT_TRANSLATE_NOOP("Text", "Enter that on the nameplate.")};
const Lack noRatedCurrent{
    {"no_rated_current",
     QT_TRANSLATE_NOOP("Text", "Its current cannot be used without the rated current, or rated power and voltage")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "Enter them on the nameplate.")};
const Lack impossibleLoad{
    {"impossible_load",
     QT_TRANSLATE_NOOP("Text", "Its load is impossible for its rating; one of the two is in the wrong unit")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "Correct the nameplate, or undo the import and give the column's unit.")};
const Lack noHistory{
    {"no_history", QT_TRANSLATE_NOOP("Text", "Its earlier ageing is unknown without a commissioning date")},
    &completeNameplate,
    QT_TRANSLATE_NOOP("Text", "Enter that on the nameplate, or the life consumed before the record.")};
const Lack staleRecord{{"stale_record", QT_TRANSLATE_NOOP("Text", "Its load record ends on {date}")},
                       &updateLoad,
                       QT_TRANSLATE_NOOP("Text", "The time since then is estimated; import the later load."),
                       true};

Evidence checkLoadRecord(Assessment& asset) {
    Evidence evidence{&recordTopic};
    if (asset.records().loadIsEstimated) {
        evidence.lacks.push_back({&estimatedLoad});
    }
    return evidence;
}

} // namespace remanence
