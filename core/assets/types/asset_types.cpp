// Every type of asset. Its limits and intervals are rows in `resources/knowledge`.

#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/common/common.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/health/age_checks.h"
#include "core/assets/oil/oil.h"
#include "core/assets/tap_changer/tap_changer.h"
#include "core/assets/transformer/transformer.h"
#include "core/assets/winding/winding.h"
#include "core/diagnosis/diagnosis.h"

namespace remanence {
namespace {

using Components = std::vector<Component>;

/// One that ages by an illustrative curve, and is replaced whole.
AssetType typeOf(Components components, Check age, Years typicalScale, Price ofNewUnit) {
    components.push_back(commonComponent());
    components.back().nameplate = {FieldSet::AgeCurve};
    return {.components = std::move(components),
            .checks = {age},
            .diagnose = diagnose,
            .typicalLife = TypicalLife{.shape = 4, .scale = typicalScale},
            .replacement = &replaceUnit,
            .prices = {{&replaceUnit, ofNewUnit}}};
}

/// One that is known only by its tests, its inspections and its age.
AssetType plainType(Key component, Years typicalScale, Price ofNewUnit) {
    AssetType type = typeOf({{.key = component, .checks = {checkUpkeep}, .shown = {.manualPage = "routine.md"}}},
                            checkPlainAge, typicalScale, ofNewUnit);
    type.normalLife = typicalScale * 2 / 3;
    return type;
}

AssetType condenserType(Price ofNewUnit) {
    return typeOf({condenserComponent(), oilComponent()}, checkCondenserAge, Years{60}, ofNewUnit);
}

AssetType woundType(const Components& further) {
    AssetType type{.components = {mainTankComponent(), windingComponent(), oilComponent(), commonComponent()},
                   .checks = {checkTransformerAge, checkOverheating},
                   .diagnose = diagnose,
                   .replacement = &replaceOrRewind,
                   .isScrappedWhenTakenOut = false,
                   .prices = {{&replaceOrRewind, {6e4, 6}, 2.5},
                              {&replaceOrRewind, {6e5, 12}, 25},
                              {&replaceOrRewind, {1.2e6, 12}, 63},
                              {&replaceOrRewind, {2.2e6, 18}, 160},
                              {&replaceOrRewind, {3.8e6, 24}},
                              {&refurbish, {2e4, 3}, 2.5},
                              {&refurbish, {1.8e5, 6}, 25},
                              {&refurbish, {3.5e5, 6}, 63},
                              {&refurbish, {6e5, 9}, 160},
                              {&refurbish, {1e6, 12}},
                              {&takeOut, {1.5e5}}}};
    type.components.insert(type.components.end(), further.begin(), further.end());
    return type;
}

const TypeName transformer{
    .key = "transformer",
    .label = QT_TRANSLATE_NOOP("Text", "Transformer"),
    .synonyms =
        "power transformer|autotransformer|tr power|xfmr|xfr|xfmr pwr|pwr xfmr|tx|txf|tr|trf|distribution "
        "transformer|grid transformer|primary transformer|trafo|transformator|трансформатор|ترانسفورماتور|ترانس",
    .define = [] { return woundType({{.key = component::secondary, .nameplate = {FieldSet::Health}}}); }};

const TypeName breaker{.key = "breaker",
                       .label = QT_TRANSLATE_NOOP("Text", "Circuit breaker"),
                       .synonyms =
                           "circuit breaker|cb|bkr|brkr|ocb|vcb|gcb|intreruptor|вимикач|выключатель|کلید قدرت|بریکر",
                       .define = [] {
                           return AssetType{.components = {interrupterComponent(), oilComponent(), commonComponent()},
                                            .checks = {checkBreakerAge},
                                            .diagnose = diagnose,
                                            .replacement = &replaceUnit,
                                            .prices = {{&replaceUnit, {9e4, 6}}, {&refurbish, {3e4, 3}}}};
                       }};

const TypeName currentTransformer{
    .key = "current-transformer",
    .label = QT_TRANSLATE_NOOP("Text", "Current transformer"),
    .synonyms = "ct|transformator de curent|трансформатор струму|трансформатор тока|ترانسفورماتور جریان",
    .define = [] { return condenserType({1.8e4, 3}); }};

const TypeName bushing{.key = "bushing",
                       .label = QT_TRANSLATE_NOOP("Text", "Bushing"),
                       .synonyms = "bush|bsh|trecere izolata|ввід|ввод|بوشینگ",
                       .define = [] {
                           AssetType type = condenserType({2.5e4, 3});
                           type.failsItsParent = true;
                           return type;
                       }};

const TypeName tapChanger{.key = "tap-changer",
                          .label = QT_TRANSLATE_NOOP("Text", "Tap changer"),
                          .synonyms = "oltc|ltc|on load tap changer|load tap changer|comutator de ploturi|рпн|تپ چنجر",
                          .define = [] {
                              AssetType type =
                                  typeOf({tapChangerComponent(), oilComponent()}, checkPlainAge, Years{75}, {1.2e5, 9});
                              type.normalLife = Years{60};
                              type.failsItsParent = true;
                              return type;
                          }};

const TypeName reactor{.key = "reactor",
                       .label = QT_TRANSLATE_NOOP("Text", "Reactor"),
                       .synonyms = "shunt reactor|series reactor|bobina de reactanta|реактор|راکتور",
                       .define = [] { return woundType({}); }};

const TypeName voltageTransformer{
    .key = "voltage-transformer",
    .label = QT_TRANSLATE_NOOP("Text", "Voltage transformer"),
    .synonyms =
        "vt|pt|cvt|potential transformer|transformator de tensiune|трансформатор напруги|трансформатор напряжения",
    .define = [] { return condenserType({1.6e4, 3}); }};

// Its tap changer switches in the same oil as its winding.
const TypeName regulator{
    .key = "regulator",
    .label = QT_TRANSLATE_NOOP("Text", "Voltage regulator"),
    .synonyms = "step voltage regulator|step regulator|reg|svr|regulator de tensiune|регулятор напруги|رگولاتور ولتاژ",
    .define = [] {
        return typeOf({tapChangerComponent(), windingComponent(), oilComponent()}, checkPlainAge, Years{60}, {3e4, 6});
    }};

const TypeName capacitorBank{
    .key = "capacitor-bank",
    .label = QT_TRANSLATE_NOOP("Text", "Capacitor bank"),
    .synonyms = "capacitor|cap bank|shunt capacitor|baterie de condensatoare|конденсаторна батарея|بانک خازنی",
    .define = [] { return plainType(component::capacitors, Years{45}, {8e4, 6}); }};

const TypeName arrester{.key = "arrester",
                        .label = QT_TRANSLATE_NOOP("Text", "Surge arrester"),
                        .synonyms =
                            "surge arrester|sa|la|arrestor|surge arrestor|lightning arrester|descarcator|опн|برقگیر",
                        .define = [] { return plainType(component::blocks, Years{60}, {4e3, 2}); }};

const TypeName disconnector{
    .key = "disconnector",
    .label = QT_TRANSLATE_NOOP("Text", "Disconnector"),
    .synonyms = "isolator|disc|ds|isol|disconnect switch|earth switch|separator|роз'єднувач|разъединитель|سکسیونر",
    .define = [] { return plainType(component::jaws, Years{75}, {2.5e4, 4}); }};

const TypeName battery{.key = "battery",
                       .label = QT_TRANSLATE_NOOP("Text", "Battery"),
                       .synonyms = "station battery|batt|bat|battery bank|baterie|батарея|باتری",
                       .define = [] { return plainType(component::cells, Years{30}, {1.5e4, 2}); }};

const TypeName other{.key = "other", .label = QT_TRANSLATE_NOOP("Text", "Other equipment"), .define = [] {
                         return plainType({u"other"}, Years{75}, {2e4, 3});
                     }};

} // namespace
} // namespace remanence
