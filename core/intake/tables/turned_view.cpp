#include "core/intake/tables/turned_view.h"

#include "core/base/progress.h"
#include "core/intake/cells/numbers.h"
#include "core/intake/cells/units.h"

#include <ranges>

namespace remanence::intake {
namespace {

using Line = std::vector<OwnedCell>;
using Grid = std::vector<Line>;

constexpr std::size_t mostColumnsBeforeNames = 4;
constexpr qsizetype fewestQuantities = 2;

OwnedCell cellOf(const Line& line, std::size_t column) {
    return column < line.size() ? line[column] : OwnedCell();
}

QString textOf(const Line& line, std::size_t column) {
    return fromUtf8(cellOf(line, column).text);
}

class GridReader final : public RowReader {
public:
    explicit GridReader(std::shared_ptr<const Grid> grid) : m_grid(std::move(grid)) {}

    bool next(Row& row) override {
        if (m_next == m_grid->size()) {
            return false;
        }
        row.cells.clear();
        for (const OwnedCell& cell : (*m_grid)[m_next++]) {
            row.cells.push_back({cell.text, cell.isNumber});
        }
        row.line = static_cast<qint64>(m_next);
        return true;
    }

    [[nodiscard]] double shareRead() const override { return Progress::shareOf(m_next, m_grid->size()); }

private:
    std::shared_ptr<const Grid> m_grid;
    std::size_t m_next = 0;
};

/// The column that names most quantities, and each row's field by it.
std::pair<std::size_t, std::vector<const Field*>> findNames(const Grid& rows, const HeaderMatcher& matcher) {
    std::pair<std::size_t, std::vector<const Field*>> best;
    qsizetype most = fewestQuantities - 1;
    for (std::size_t column = 0; column < mostColumnsBeforeNames; ++column) {
        std::vector<const Field*> fields;
        QSet<const Field*> quantities;
        for (const Line& row : rows) {
            fields.push_back(matcher.meaningOf(textOf(row, column)).field);
            if (fields.back() != nullptr && fields.back()->isNumeric()) {
                quantities << fields.back();
            }
        }
        if (quantities.size() > most) {
            most = quantities.size();
            best = {column, fields};
        }
    }
    return best;
}

/// The row that is named as the time, or else the last one of dates above the quantities.
std::optional<std::size_t> findDates(const Grid& rows, std::size_t names, const std::vector<const Field*>& fields) {
    std::optional<std::size_t> found;
    for (std::size_t row = 0; row < fields.size(); ++row) {
        if (fields[row] != nullptr && fields[row]->key == "date") {
            return row;
        }
        found = !found && fields[row] != nullptr && fields[row]->isTemporal() ? row : found;
    }
    const auto isDate = [](const OwnedCell& cell) {
        const auto time = splitTime(cell.text);
        return time && time->form != TimeText::Form::YearAlone;
    };
    const bool named = found.has_value();
    for (std::size_t row = 0; !named && row < fields.size() && (fields[row] == nullptr || !fields[row]->isNumeric());
         ++row) {
        found = std::ranges::any_of(rows[row] | std::views::drop(names + 1), isDate) ? row : found;
    }
    return found;
}

bool holdsUnits(const Grid& rows, std::size_t column, const std::vector<const Field*>& fields) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (fields[row] != nullptr && fields[row]->isNumeric() && isUnit(textOf(rows[row], column))) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<TableView> turnedView(const TableView& view, const Grid& rows, const HeaderMatcher& matcher) {
    const auto [names, fields] = findNames(rows, matcher);
    const auto dates = findDates(rows, names, fields);
    if (!dates) {
        return std::nullopt;
    }
    TableView turned = view;
    // Each column keeps its number as a line; those that are no samples stay blank.
    Grid grid(std::ranges::max(rows, {}, &Line::size).size());
    Line& header = grid[names];
    for (std::size_t row = 0; row < rows.size(); ++row) {
        header.push_back(row == *dates && (fields[row] == nullptr || !fields[row]->isTemporal())
                             ? OwnedCell{"date"}
                             : cellOf(rows[row], names));
    }
    Line carried(rows.size());
    QStringList unread;
    Budget budget = view.budget;
    for (std::size_t column = names + 1; column < grid.size(); ++column) {
        const std::string heading = cellOf(rows[*dates], column).text;
        const bool isUnits = holdsUnits(rows, column, fields);
        const bool isSample = !isUnits && (heading.empty() || splitNumber(heading) || splitTime(heading));
        unread += isSample || isUnits ? QStringList() : QStringList{shortened(fromUtf8(heading))};
        bool hasValues = false;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const OwnedCell cell = cellOf(rows[row], column);
            const bool isQuantity = fields[row] != nullptr && fields[row]->isNumeric();
            hasValues = hasValues || (isQuantity && !cell.text.empty());
            if (isUnits && isQuantity && isUnit(fromUtf8(cell.text))) {
                header[row].text += " (" + cell.text + ')';
            }
            // An asset is named once, above all of its samples.
            if (!cell.text.empty() || fields[row] == nullptr || fields[row]->link != Link::Asset) {
                carried[row] = cell;
            }
            budget.spend(carried[row].text.size());
        }
        grid[column] = isSample && hasValues ? carried : Line();
    }
    if (!unread.isEmpty()) {
        turned.notes.push_back(
            {"undated_columns", fill(Text::tr("Not read, since their heading is not a date: %1."), listed(unread))});
    }
    turned.isTurned = true;
    turned.open = [shared = std::make_shared<const Grid>(std::move(grid))] {
        return std::make_unique<GridReader>(shared);
    };
    return turned;
}

} // namespace remanence::intake
