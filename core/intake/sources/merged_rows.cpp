#include "core/intake/sources/merged_rows.h"

#include <map>

namespace remanence::intake {
namespace {

class MergedRows final : public RowReader {
public:
    MergedRows(std::unique_ptr<RowReader> rows, std::vector<Merge> merges, QString file)
        : m_rows(std::move(rows)), m_waiting(std::move(merges)), m_file(std::move(file)) {
        std::ranges::sort(m_waiting, std::greater(), &Merge::firstLine);
    }

    bool next(Row& row) override {
        if (!m_rows->next(row)) {
            return false;
        }
        if (row.cells.empty()) {
            return true;
        }
        std::erase_if(m_open, [&row](const auto& each) { return each.second.merge.lastLine < row.line; });
        openMergesAt(row);
        clearCovered(row);
        if (!row.isBlank()) {
            repeatValues(row);
        }
        return true;
    }

    [[nodiscard]] double shareRead() const override { return m_rows->shareRead(); }

private:
    struct OpenMerge {
        Merge merge;
        OwnedCell value;
    };

    void openMergesAt(const Row& row) {
        for (; !m_waiting.empty() && m_waiting.back().firstLine <= row.line; m_waiting.pop_back()) {
            const Merge& merge = m_waiting.back();
            if (merge.firstLine == row.line && merge.firstColumn < row.cells.size() &&
                !m_open.contains(merge.firstColumn)) {
                const Cell first = row.cells[merge.firstColumn];
                m_open[merge.firstColumn] = {merge, {std::string(first.text), first.isNumber}};
            }
        }
    }

    /// A covered cell may still hold what it had before the merge, which nobody sees.
    void clearCovered(Row& row) const {
        std::size_t column = 0;
        for (const auto& [first, open] : m_open) {
            column = std::max(column, open.merge.firstLine == row.line ? first + 1 : first);
            for (; column <= open.merge.lastColumn && column < row.cells.size(); ++column) {
                row.cells[column] = {};
            }
        }
    }

    void repeatValues(Row& row) const {
        std::size_t bytes = 0;
        for (const auto& [column, open] : m_open) {
            bytes += open.value.text.size();
            if (open.merge.firstLine < row.line && !open.value.text.empty()) {
                row.cells.resize(std::max(row.cells.size(), column + 1));
                row.cells[column] = {.text = open.value.text, .isNumber = open.value.isNumber, .isFromAbove = true};
            }
        }
        checkRowSize(bytes, m_file, row.line);
    }

    std::unique_ptr<RowReader> m_rows;
    /// The next to start is last.
    std::vector<Merge> m_waiting;
    QString m_file;
    /// By first column.
    std::map<std::size_t, OpenMerge> m_open;
};

} // namespace

std::unique_ptr<RowReader> withMerges(std::unique_ptr<RowReader> rows, std::vector<Merge> merges, const QString& file) {
    if (merges.empty()) {
        return rows;
    }
    return std::make_unique<MergedRows>(std::move(rows), std::move(merges), file);
}

} // namespace remanence::intake
