#include "core/intake/tables/nameplate_cells.h"

#include "core/records/keys.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// A unit after the last holds for all.
std::vector<double> figuresOf(const Field& field, const QStringList& parts, const NumberForm& form) {
    const auto last = splitNumber(parts.back().toStdString());
    std::vector<double> figures;
    for (const QString& part : parts) {
        const std::string text = part.back().isDigit() && last ? part.toStdString() + last->unit : part.toStdString();
        NumberForm ofPart = form;
        ofPart.mark = part.contains(',') ? DecimalMark::Either : DecimalMark::Point;
        if (const auto figure = readQuantity(field, {text}, ofPart)) {
            figures.push_back(*figure);
        }
    }
    return figures;
}

} // namespace

Record readNameplateStages(const Field& field, Cell cell, const NumberForm& form) {
    static const QRegularExpression slash(R"(\s*/\s*)");
    if (cell.text.find('/') == std::string_view::npos || isMissingMarker(cell.text)) {
        return {};
    }
    const QStringList parts = fromUtf8(cell.text).split(slash, Qt::SkipEmptyParts);
    if (field.key == key::cooling && findChoice(field, fromUtf8(cell.text)) == nullptr) {
        const QString highest = readChoice(field, parts.back());
        return {{key::cooling,
                 highest == "ONAF" && readChoice(field, parts.front()) == "ONAN" ? choice::onanOnaf : highest}};
    }
    if (field.key != key::ratedMva && field.key != key::voltageKv) {
        return {};
    }
    std::vector<double> figures = figuresOf(field, parts, form);
    if (figures.size() < 2) {
        throw BadCell{fill(Text::tr("“%1” is not a number"), shortened(fromUtf8(cell.text)))};
    }
    if (field.key == key::voltageKv) {
        std::ranges::sort(figures, std::greater());
        return {{key::voltageKv, figures[0]}, {key::secondaryKv, figures[1]}};
    }
    // Stages of cooling rise. Ratings that do not are those of three windings.
    const bool areStages = std::ranges::adjacent_find(figures, std::greater_equal()) == figures.end();
    return {{key::ratedMva, std::ranges::max(figures)}, {key::onanMva, areStages ? Value(figures.front()) : Value()}};
}

} // namespace remanence::intake
