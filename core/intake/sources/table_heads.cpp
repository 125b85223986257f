#include "core/intake/sources/table_heads.h"

#include <map>

namespace remanence::intake {
namespace {

using Head = std::vector<std::pair<qint64, CellStore>>;

Head headOf(RowReader& reader) {
    constexpr std::size_t mostRows = 500;
    constexpr std::size_t mostBytes = 16 << 20;
    Head head;
    std::size_t bytes = 0;
    for (Row row; head.size() < mostRows && bytes < mostBytes && reader.next(row);) {
        if (row.isBlank()) {
            continue;
        }
        CellStore& cells = head.emplace_back(row.line, CellStore()).second;
        for (std::size_t column = 0; const Cell& cell : row.cells) {
            cells.put(column++, std::string(cell.text), cell.isNumber);
            bytes += cell.text.size() + sizeof(OwnedCell);
        }
    }
    return head;
}

class HeadRows final : public RowReader {
public:
    explicit HeadRows(std::shared_ptr<const Head> head) : m_head(std::move(head)) {}

    bool next(Row& row) override {
        if (m_next == m_head->size()) {
            return false;
        }
        const auto& [line, cells] = (*m_head)[m_next++];
        row.line = line;
        cells.expose(row);
        return true;
    }

    [[nodiscard]] double shareRead() const override { return 0; }

private:
    std::shared_ptr<const Head> m_head;
    std::size_t m_next = 0;
};

} // namespace

ViewMaker tableHeads(const Source& source) {
    return [source, known = std::make_shared<std::map<QString, std::vector<TableView>>>()](const QString& encoding) {
        if (!known->contains(encoding)) {
            std::vector<TableView> views = tableViews(source, encoding);
            for (TableView& view : views) {
                view.open = [open = view.open, head = std::make_shared<std::shared_ptr<const Head>>()] {
                    *head = *head ? *head : std::make_shared<const Head>(headOf(*open()));
                    return std::make_unique<HeadRows>(*head);
                };
            }
            known->emplace(encoding, std::move(views));
        }
        return known->at(encoding);
    };
}

} // namespace remanence::intake
