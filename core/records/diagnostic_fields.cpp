#include "core/records/diagnostic_fields.h"

#include "core/base/text.h"
#include "core/records/quantities.h"

namespace remanence {

const Fields& gasFields() {
    static const Fields fields = [] {
        Fields gases = quantityFieldsOf(method::gases);
        std::erase_if(gases, [](const Field& field) { return field.key == key::tdcg; });
        return gases;
    }();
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
        Fields all;
        std::ranges::transform(quantities(), std::back_inserter(all), &Quantity::field);
        std::erase_if(all, [](const Field& field) { return !field.isNumeric(); });
        all.push_back(Field::number(key::contactResistance, Text::tr("Contact resistance"), "µΩ"));
        return all;
    }();
    return fields;
}

} // namespace remanence
