#include "core/intake/tables/layout.h"

#include <QRegularExpression>

namespace remanence::intake {

void Layout::addStep(const RowStep& step) {
    constexpr std::size_t mostFirstRows = 1000;
    constexpr std::size_t mostFirstBytes = 8 << 20;
    steps.push_back(step);
    std::size_t bytes = 0;
    const auto hasRoom = [&] { return firstRows.size() < mostFirstRows && bytes < mostFirstBytes; };
    for (const QStringList& texts : std::exchange(firstRows, {})) {
        CellStore cells;
        for (std::size_t column = 0; const QString& text : texts) {
            cells.put(column++, text.toStdString());
        }
        Row row;
        cells.expose(row);
        if (hasRoom()) {
            step(row, [&](const Row& changed) {
                firstRows.push_back(changed.texts());
                bytes += changed.bytes() + changed.cells.size() * sizeof(QString);
                return hasRoom();
            });
        }
    }
}

void Layout::replaceCells(int column, const std::function<OwnedCell(Cell, const Row&)>& replacement) {
    addStep([column, replacement, changed = Row()](const Row& row, const RowVisit& visit) mutable {
        const OwnedCell cell = replacement(row.cell(column), row);
        changed = row;
        changed.cells.resize(std::max(row.cells.size(), static_cast<std::size_t>(column) + 1));
        changed.cells[static_cast<std::size_t>(column)] = {cell.text, cell.isNumber};
        return visit(changed);
    });
}

int Layout::columnNamed(const QString& names) const {
    static const QRegularExpression bracket(R"(\(.*\))");
    const QStringList wanted = names.split('|');
    for (int column = 0; column < headers.size(); ++column) {
        if (wanted.contains(squashed(QString(headers[column]).remove(bracket)))) {
            return column;
        }
    }
    return -1;
}

QStringList Layout::samplesOf(int column) const {
    QStringList cells;
    for (const QStringList& row : firstRows) {
        cells << row.value(column);
    }
    cells.removeAll(QString());
    return cells;
}

void Layout::forEachRow(Progress& progress, const RowVisit& visit,
                        const std::function<void(const Row&)>& passOver) const {
    Budget budget = view.budget;
    RowVisit pass = visit;
    if (!steps.empty()) {
        pass = [&](const Row& reshaped) {
            budget.spend(reshaped.bytes());
            return visit(reshaped);
        };
    }
    std::for_each(steps.rbegin(), steps.rend(), [&pass](const RowStep& step) {
        pass = [step, next = pass](const Row& row) { return step(row, next); };
    });
    const auto isComment = [this](const Row& row) {
        const std::string_view first = row.cells.front().text;
        const bool isFull = idsMayLookLikeComments &&
                            std::ranges::count(row.cells, std::string_view(), &Cell::text) + 2 <= std::ssize(row.cells);
        return first == "#" || first == "```" || (first.starts_with("# ") && !isFull);
    };
    const auto reader = view.open();
    std::vector<std::vector<std::string>> headingRows;
    const auto repeatsHeading = [&headingRows](const Row& row) {
        return std::ranges::any_of(headingRows, [&row](const auto& heading) {
            return std::ranges::equal(row.cells, heading, {}, &Cell::text);
        });
    };
    std::size_t cellsSinceReport = 0;
    for (Row row; reader->next(row);) {
        cellsSinceReport += row.cells.size() + 1;
        if (cellsSinceReport > 20'000) {
            progress.report(reader->shareRead());
            cellsSinceReport = 0;
        }
        if (row.isBlank() || row.line < headerLine) {
            continue;
        }
        if (row.line <= lastHeadingLine) {
            auto& heading = headingRows.emplace_back();
            std::ranges::transform(row.cells, std::back_inserter(heading),
                                   [](Cell cell) { return std::string(cell.text); });
        } else if (isComment(row) || repeatsHeading(row)) {
            if (passOver) {
                passOver(row);
            }
        } else if (!pass(row)) {
            return;
        }
    }
}

int findColumn(const QStringList& headers, const QString& name) {
    if (const qsizetype exact = headers.indexOf(name.trimmed()); exact >= 0) {
        return static_cast<int>(exact);
    }
    if (const int number = name.mid(1).toInt(); name.startsWith('#') && number >= 1 && number <= headers.size()) {
        return number - 1;
    }
    static const QRegularExpression unit(R"(\s*(\([^()]*\)|\[[^\[\]]*\])$)");
    const QString wanted = normalised(name);
    for (const bool withoutUnit : {false, true}) {
        const auto fits = [&](QString header) {
            return normalised(withoutUnit ? header.remove(unit) : header) == wanted;
        };
        if (!wanted.isEmpty() && std::ranges::count_if(headers, fits) == 1) {
            return static_cast<int>(std::ranges::find_if(headers, fits) - headers.begin());
        }
    }
    return -1;
}

bool isSummaryWord(std::string_view cell) {
    static const QStringList words =
        normalised(
            "total totals subtotal grand sum average avg mean min minimum max maximum count median peak summary "
            "medie media suma minim maxim всього разом середнє сума мінімум максимум итого всего среднее сумма минимум "
            "جمع مجموع میانگین حداقل حداکثر")
            .split(' ');
    return cell.size() < 80 &&
           std::ranges::any_of(
               normalised(fromUtf8(cell)).split(' '), [](const QString& word) { return words.contains(word); });
}

} // namespace remanence::intake
