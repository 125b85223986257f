#include "core/intake/tables/nameplate_cells.h"

#include "core/records/kinds.h"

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

/// As in "Vacuum CB" and "OCB". Empty for any other type.
Record typeAndMedium(const Field& type, const QString& text) {
    static const QRegularExpression form("^(.+?) (cb|breaker|circuit breaker)$");
    static const std::map<QString, QString> byLetters{
        {"ocb", choice::oil}, {"vcb", choice::vacuum}, {"gcb", choice::sf6}};
    const QString words = normalised(text);
    const auto letters = byLetters.find(words);
    const Choice* medium = findChoice(assetKind().field(key::medium),
                                      letters != byLetters.end() ? letters->second : form.match(words).captured(1));
    return medium == nullptr ? Record() : Record{{key::type, readChoice(type, "cb")}, {key::medium, medium->key}};
}

} // namespace

Record readNameplateStages(const Field& field, Cell cell, const NumberForm& form) {
    static const QRegularExpression slash(R"(\s*/\s*)");
    static const QRegularExpression slashOrDash(R"(\s*/\s*|(?<=\d)\s*-\s*(?=\d))");
    static const QRegularExpression amperes(R"(\d ?A$)");
    const QString text = fromUtf8(cell.text);
    if (field.key == key::type) {
        return typeAndMedium(field, text);
    }
    // A column of ratings serves breakers too.
    if (field.key == key::ratedMva && text.contains(amperes)) {
        return {{key::ratedCurrentA, valueOf(readQuantity(assetKind().field(key::ratedCurrentA), cell, {form.mark}))}};
    }
    const QStringList parts = text.split(field.key == key::voltageKv ? slashOrDash : slash, Qt::SkipEmptyParts);
    if (parts.size() < 2 || isMissingMarker(cell.text)) {
        return {};
    }
    if (field.key == key::cooling && findChoice(field, fromUtf8(cell.text)) == nullptr) {
        // The choices rise with the cooling.
        const auto rank = [&field](const QString& stage) {
            return chosen<int>(field.choices, readChoice(field, stage));
        };
        const auto [lowest, highest] = std::ranges::minmax(parts, {}, rank);
        return {
            {key::cooling, rank(lowest) == 0 && rank(highest) == 1 ? choice::onanOnaf : readChoice(field, highest)}};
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
    if (figures.size() == 2) {
        std::ranges::sort(figures);
    }
    // Stages of cooling rise. Ratings that do not are those of three windings.
    const bool areStages = std::ranges::adjacent_find(figures, std::greater_equal()) == figures.end();
    return {{key::ratedMva, std::ranges::max(figures)}, {key::onanMva, areStages ? Value(figures.front()) : Value()}};
}

} // namespace remanence::intake
