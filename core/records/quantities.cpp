#include "core/records/quantities.h"

#include "core/records/knowledge.h"

#include <QHash>
#include <stdexcept>

namespace remanence {
namespace {

/// Laboratories write the name, the formula, or both in either order; and the formula in Cyrillic letters too.
QString spellingsOfGas(const QString& formula, const QString& names) {
    const QString cyrillic = QString(formula).replace('c', u'с').replace('h', u'н').replace('o', u'о');
    QStringList spellings{cyrillic};
    for (const QString& name : names.split('|')) {
        for (const QString& written : {formula, cyrillic}) {
            spellings << name << name + ' ' + written << written + ' ' + name;
        }
    }
    return spellings.join('|');
}

Field fieldIn(const Record& row) {
    Field field = Field::number(row.text("key"), Text::tr(row.text("label").toUtf8()), row.text(key::unit))
                      .range(row.text("least").toDouble(), row.text("most").toDouble())
                      .alias(row.text("synonyms"));
    field.hasDetectionLimit = row.has("detectable");
    if (field.unit == "share" || field.unit == "flag") {
        field.type = field.unit == "share" ? FieldType::Share : FieldType::Flag;
        field.unit.clear();
    }
    if (row.text("method") == method::gases && row.has("synonyms")) {
        field.synonyms = spellingsOfGas(field.key, field.synonyms);
    }
    return field;
}

Quantity quantityIn(const Record& row) {
    const double sharePerK = row.text("correction").toDouble();
    return {.field = fieldIn(row),
            .method = row.text("method"),
            .worse = wordAmong<Quantity::Worse>({"higher", "lower", "either"}, row.text(key::worse)),
            .kind = row.text("kind"),
            .event = row.text(key::event),
            .phases = wordAmong<Quantity::Phases>({"none", "ratio", "difference", "range", "mean", "outer", "cells"},
                                                  row.text(key::phases)),
            .correction = sharePerK > 0 ? Quantity::Correction::Exponential
                                        : wordAmong<Quantity::Correction>(
                                              {"", "conductor", "insulation", "tan-delta", "exponential", "gas"},
                                              row.text("correction")),
            .sharePerK = sharePerK,
            .scatter = {.share = row.text("scatter_pct").toDouble() / 100, .floor = row.text("floor").toDouble()},
            .mayHaveStopped = row.has("may_stop"),
            .components = row.text(key::component).split(' ', Qt::SkipEmptyParts),
            .measures = row.text("measures").section('*', 0, 0),
            .scale = std::max(1.0, row.text("measures").section('*', 1).toDouble())};
}

const QHash<QString, const Quantity*>& quantitiesByName() {
    static const auto byName = [] {
        QHash<QString, const Quantity*> index;
        const Records rows = knowledgeTable("quantities");
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Quantity& quantity = quantities()[i];
            index.insert(quantity.field.key, &quantity);
            // The label in English, so that what is stored means the same in every language.
            for (const QString& name : quantity.field.synonyms.split('|', Qt::SkipEmptyParts) +
                                           QStringList{quantity.field.key, rows[i].text("label")}) {
                index.insert(squashed(name), &quantity);
            }
        }
        return index;
    }();
    return byName;
}

} // namespace

const std::vector<Quantity>& quantities() {
    static const auto all = [] {
        std::vector<Quantity> read;
        std::ranges::transform(knowledgeTable("quantities"), std::back_inserter(read), quantityIn);
        return read;
    }();
    return all;
}

const Quantity* findQuantity(const QString& name) {
    if (const Quantity* byKey = quantitiesByName().value(name)) {
        return byKey;
    }
    // Stored rows name the same few quantities again and again.
    thread_local QHash<QString, const Quantity*> seen;
    auto found = seen.constFind(name);
    if (found == seen.constEnd()) {
        const Quantity* named = quantitiesByName().value(squashed(name.section('(', 0, 0)));
        const QString unit = squashed(name.section('(', 1));
        const bool isInItsUnit = named != nullptr && (unit.isEmpty() || unit == squashed(named->field.unit));
        found = seen.insert(name, isInItsUnit ? named : nullptr);
    }
    return *found;
}

const Field& quantityField(const QString& key) {
    const auto found = std::ranges::find(quantities(), key, [](const Quantity& each) { return each.field.key; });
    if (found == quantities().end()) {
        throw std::logic_error("There is no quantity " + key.toStdString());
    }
    return found->field;
}

Fields quantityFieldsOf(const QString& method) {
    Fields fields;
    for (const Quantity& quantity : quantities()) {
        if (quantity.method == method && !quantity.kind.isEmpty()) {
            fields.push_back(quantity.field);
        }
    }
    return fields;
}

} // namespace remanence
