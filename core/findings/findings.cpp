#include "core/findings/findings.h"

#include "core/records/display.h"
#include "core/records/keys.h"
#include "core/records/kinds.h"

#include <cmath>

namespace remanence {

QString Figure::shown(const Zone& zone) const {
    QString text = inWords.isEmpty() ? showValueWithUnit(field, value, zone) : inWords;
    if (const auto hours = valueAs<double>(value);
        inWords.isEmpty() && field.unit == "h" && hours > 0.01 && hours < 1) {
        text = showSpan(Hours(*hours));
    }
    if (field.type == FieldType::Life) {
        text = upperFirst(text);
    }
    if (!text.isEmpty()) {
        return text;
    }
    return whenUnknown.isEmpty() ? Text::tr("Unknown") : whenUnknown;
}

Table Table::ofRecords(const QString& key, const QString& title, Fields columns, Records rows,
                       const QString& whenEmpty) {
    const std::size_t count = rows.size();
    auto cell = [keys = keysOf(columns),
                 shared = std::make_shared<const Records>(std::move(rows))](std::size_t row, std::size_t column) {
        return (*shared)[row][keys[static_cast<qsizetype>(column)]];
    };
    return {key, title, std::move(columns), count, std::move(cell), whenEmpty};
}

Value Table::value(std::size_t row, const QString& columnKey) const {
    const Field* column = findField(columns, columnKey);
    return column == nullptr ? Value() : cell(row, static_cast<std::size_t>(column - columns.data()));
}

Record Table::record(std::size_t row) const {
    Record values;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        values.set(columns[column].key, cell(row, column));
    }
    return values;
}

Records Table::records() const {
    Records rows;
    for (std::size_t row = 0; row < rowCount; ++row) {
        rows.push_back(record(row));
    }
    return rows;
}

Table Table::withColumns(const QStringList& keys) const {
    Table narrowed = *this;
    narrowed.columns.clear();
    std::vector<std::size_t> places;
    for (const QString& columnKey : keys) {
        narrowed.columns.push_back(fieldOf(columns, columnKey));
        places.push_back(static_cast<std::size_t>(keysOf(columns).indexOf(columnKey)));
    }
    narrowed.cell = [cell = cell, places](std::size_t row, std::size_t column) { return cell(row, places[column]); };
    return narrowed;
}

Table Table::withRows(const std::vector<std::size_t>& rows) const {
    const auto shared = std::make_shared<const std::vector<std::size_t>>(rows);
    Table part = *this;
    part.rowCount = rows.size();
    part.cell = [whole = cell, shared](std::size_t row, std::size_t column) { return whole((*shared)[row], column); };
    if (trend) {
        part.trend = [whole = trend, shared](std::size_t row) { return whole((*shared)[row]); };
    }
    if (isPastLimit) {
        part.isPastLimit = [whole = isPastLimit, shared](std::size_t row, const QString& columnKey) {
            return whole((*shared)[row], columnKey);
        };
    }
    return part;
}

Table Table::named(const AssetNames& names) const {
    using Source = std::function<Value(const Value&)>;
    const auto ofAsset = [&names](QString (AssetNames::*what)(const QString&) const) -> Source {
        return [names, what](const Value& id) {
            const QString text = (names.*what)(valueAs<QString>(id).value_or(QString()));
            return text.isEmpty() ? Value() : Value(text);
        };
    };
    const Source ofReason = [names](const Value& reason) {
        const QString json = valueAs<QString>(reason).value_or(QString());
        return json.contains("\"part") || json.contains("\"assets") ? Value(names.named(Reason::decode(json)).encode())
                                                                    : reason;
    };

    Table shown = *this;
    shown.columns.clear();
    std::vector<std::pair<std::size_t, Source>> sources;
    const auto add = [&](const Field& field, std::size_t column, const Source& source) {
        shown.columns.push_back(field);
        sources.emplace_back(column, source);
    };
    const bool hasAssets = findField(columns, key::asset) != nullptr && findField(columns, key::assetName) == nullptr;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const Field& field = columns[column];
        if (hasAssets && field.key == key::asset) {
            if (names.hasNames()) {
                add(Field::text(key::assetName, field.label), column, ofAsset(&AssetNames::nameOf));
            }
            add(names.hasNames() ? field.labelled(Text::tr("Asset id")).with(&Field::isAdvanced) : field, column, {});
            if (names.hasSites() && findField(columns, key::site) == nullptr) {
                add(assetKind().field(key::site), column, ofAsset(&AssetNames::siteOf));
            }
        } else if (!hasAssets || field.key != key::name) {
            add(field, column, field.type == FieldType::Reason ? ofReason : Source());
        }
    }
    shown.cell = [whole = cell, sources](std::size_t row, std::size_t column) {
        const auto& [place, source] = sources[column];
        return source ? source(whole(row, place)) : whole(row, place);
    };
    return shown;
}

Trace Trace::owning(const QString& label, TraceStyle style, Series series, Hours longestInterval) {
    const auto owned = std::make_shared<const Series>(std::move(series));
    return {label, style, owned->time, owned->value, owned, longestInterval};
}

Trace Trace::across(const QString& label, TraceStyle style, std::vector<std::pair<double, double>> points) {
    std::ranges::stable_sort(points, {}, &std::pair<double, double>::first);
    const auto owned = std::make_shared<std::array<std::vector<double>, 2>>();
    auto& [positions, values] = *owned;
    for (const auto& [position, value] : points) {
        positions.push_back(position);
        values.push_back(value);
    }
    return {.label = label, .style = style, .values = values, .owner = owned, .positions = positions};
}

Value Findings::result(const QString& key) const {
    const auto found = std::ranges::find_if(figures, [&key](const Figure& figure) { return figure.field.key == key; });
    return found == figures.end() ? Value() : found->value;
}

const Table& Findings::table(const QString& key) const {
    return tables.at(static_cast<std::size_t>(std::ranges::find(tables, key, &Table::key) - tables.begin()));
}

bool Findings::hasNote(const QString& code) const {
    return std::ranges::find(notes, code, &Note::code) != notes.end();
}

void Findings::addNotes(const std::vector<Note>& more) {
    for (const Note& note : more) {
        if (!hasNote(note.code)) {
            notes.push_back(note);
        }
    }
}

Findings Findings::only(const QStringList& keys) const {
    Findings part = *this;
    const auto isUnwanted = [&keys](const auto& each) { return !keys.contains(each.key); };
    std::erase_if(part.figures, [&](const Figure& figure) { return isUnwanted(figure.field); });
    std::erase_if(part.charts, [&](const Chart& chart) { return isUnwanted(chart) && !keys.contains(chart.linkedAs); });
    std::erase_if(part.tables, isUnwanted);
    std::erase_if(part.bars, isUnwanted);
    return part;
}

Bars barsOf(const Table& table, const QString& columnKey, const Zone& zone) {
    const Field& quantity = fieldOf(table.columns, columnKey);
    Bars bars{table.key, fill(Text::tr("%1, %2"), quantity.labelWithUnit(), lowerFirst(table.title)), quantity};
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const QString label = showValue(table.columns.front(), table.cell(row, 0), zone);
        bars.bars.push_back({label.isEmpty() ? Text::tr("Not given") : label,
                             valueAs<double>(table.value(row, columnKey)).value_or(0)});
    }
    return bars;
}

Table inputsTable(const std::vector<UsedInput>& inputs, const Zone& zone) {
    Records rows;
    for (const UsedInput& input : inputs) {
        rows.push_back({{"input", input.field.label},
                        {"value", showValueWithUnit(input.field, input.value, zone)},
                        {"standing", standingLabel(input.standing)}});
    }
    return Table::ofRecords("inputs", Text::tr("Inputs"),
                            {Field::text("input", Text::tr("Input")), Field::text("value", Text::tr("Value")),
                             Field::text("standing", Text::tr("Basis"))},
                            rows);
}

} // namespace remanence
