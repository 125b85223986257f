#include "core/records/diagnostic_fields.h"

#include "core/base/text.h"
#include "core/records/kinds.h"
#include "core/records/test_fields.h"

namespace remanence {
namespace {

/// Laboratories write the name, the formula, or both in either order; and the formula in Cyrillic letters too.
Field gas(const QString& key, const QString& label, const QString& names) {
    const QString cyrillic = QString(key).replace('c', u'с').replace('h', u'н').replace('o', u'о');
    QStringList spellings{cyrillic};
    for (const QString& name : names.split('|')) {
        for (const QString& formula : {key, cyrillic}) {
            spellings << name << name + ' ' + formula << formula + ' ' + name;
        }
    }
    return Field::number(key, label, "ppm").range(0, 1e6).alias(spellings.join('|')).with(&Field::hasDetectionLimit);
}

} // namespace

const Fields& gasFields() {
    static const Fields fields{
        gas(key::h2, Text::tr("Hydrogen"), "hydrogen|hidrogen|водень|водород|هیدروژن"),
        gas(key::ch4, Text::tr("Methane"), "methane|metan|метан|متان"),
        gas(key::c2h6, Text::tr("Ethane"), "ethane|etan|етан|этан|اتان"),
        gas(key::c2h4, Text::tr("Ethylene"), "ethylene|ethene|etilena|etena|етилен|этилен|اتیلن"),
        gas(key::c2h2, Text::tr("Acetylene"), "acetylene|ethyne|acetilena|ацетилен|استیلن"),
        gas(key::co, Text::tr("Carbon monoxide"),
            "carbon monoxide|monoxid de carbon|oxid de carbon|оксид вуглецю|монооксид "
            "вуглецю|оксид углерода|окись углерода|مونوکسید کربن"),
        gas(key::co2, Text::tr("Carbon dioxide"),
            "carbon dioxide|dioxid de carbon|bioxid de carbon|діоксид вуглецю|диоксид "
            "углерода|двуокись углерода|دی اکسید کربن"),
        gas(key::o2, Text::tr("Oxygen"), "oxygen|oxigen|кисень|кислород|اکسیژن"),
        gas(key::n2, Text::tr("Nitrogen"), "nitrogen|azot|азот|نیتروژن")};
    return fields;
}

const Field& gasField(diagnostics::Gas gas) {
    return gasFields().at(static_cast<std::size_t>(gas));
}

QString unitedLists(const QString& one, const QString& other) {
    QStringList items = (one + ';' + other).split(';', Qt::SkipEmptyParts);
    items.sort();
    items.removeDuplicates();
    return items.join(';');
}

Record withDetectionInOrder(Record record) {
    static const QString key = belowDetectionKey;
    if (record.has(key)) {
        QStringList undetected = record.text(key).split(';');
        undetected.removeIf(
            [&record](const QString& item) { return record.number(item.section('<', 0, 0).trimmed()) != 0.0; });
        record.set(key, undetected.join(';'));
    }
    return record;
}

const Choices& faultChoices() {
    static const Choices choices{{"PD", Text::tr("partial discharge")},
                                 {"D1", Text::tr("low-energy discharge")},
                                 {"D2", Text::tr("high-energy discharge")},
                                 {"DT", Text::tr("discharge with a thermal fault")},
                                 {"T1", Text::tr("a thermal fault under 300 °C")},
                                 {"T2", Text::tr("a thermal fault of 300 to 700 °C")},
                                 {"T3", Text::tr("a thermal fault over 700 °C")},
                                 {"S", Text::tr("stray gassing of the oil")},
                                 {"O", Text::tr("overheating under 250 °C")},
                                 {"C", Text::tr("possible carbonisation of paper")},
                                 {"T3-H", Text::tr("a thermal fault over 700 °C, in the oil alone")},
                                 {"normal", Text::tr("normal ageing")}};
    return choices;
}

const Choices& familyChoices() {
    static const Choices choices{{"partial-discharge", Text::tr("partial discharge")},
                                 {"discharge", Text::tr("sparking or arcing")},
                                 {"thermal", Text::tr("overheating")}};
    return choices;
}

const Choices& deformationChoices() {
    static const Choices choices{{"normal", Text::tr("Normal")},
                                 {"check the high band", Text::tr("Check the high band")},
                                 {"slight", Text::tr("Slight deformation")},
                                 {"obvious", Text::tr("Obvious deformation")},
                                 {"severe", Text::tr("Severe deformation")}};
    return choices;
}

const Field& gasStatusField() {
    static const Field field = Field::number(key::gasStatus, Text::tr("Gas status"), {}, 0);
    return field;
}

const Fields& trendQuantities() {
    static const Fields fields = [] {
        Fields all{Field::number(key::tdcg, Text::tr("Combustible gas"), "ppm"),
                   Field::number(key::fra, Text::tr("Deviation of the frequency response"), "dB"),
                   Field::number(key::contactResistance, Text::tr("Contact resistance"), "µΩ")};
        for (const Kind* kind : {&oilKind(), &thermographyKind(), &insulationKind(), &dielectricKind()}) {
            std::ranges::copy_if(kind->fields, std::back_inserter(all), [&all](const Field& field) {
                const bool isForComparison = field.key == key::ambientC || field.key == key::referenceC ||
                                             field.key == key::sampleC || field.key == key::loadPct ||
                                             field.key.startsWith("nameplate_");
                return field.isNumeric() && !isForComparison && findField(all, field.key) == nullptr;
            });
        }
        std::ranges::rotate(all, all.begin() + 3);
        return joined(all, testQuantities());
    }();
    return fields;
}

} // namespace remanence
