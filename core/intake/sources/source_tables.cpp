#include "core/intake/sources/source_tables.h"

#include "core/base/progress.h"

#include <deque>

namespace remanence::intake {
namespace {

constexpr std::size_t mostHeadRows = 500;
constexpr std::size_t mostHeadBytes = 16 << 20;
/// Of all the heads of one source.
constexpr std::size_t mostKeptBytes = 64 << 20;

/// The first filled rows of a table.
struct Head {
    std::vector<Row> rows;
    /// What the cells point into.
    std::deque<std::string> texts;
    std::size_t bytes = 0;
    bool isWhole = false;
    std::optional<Refusal> failure;

    void add(Row row) {
        std::string& text = texts.emplace_back();
        text.reserve(row.bytes());
        for (Cell& cell : row.cells) {
            text += cell.text;
            cell.text = std::string_view(text).substr(text.size() - cell.text.size());
        }
        bytes += text.size() + sizeof(Row) + row.cells.size() * sizeof(Cell);
        rows.push_back(std::move(row));
    }
};

std::shared_ptr<const Head> readHead(const TableView& view) {
    auto head = std::make_shared<Head>();
    try {
        const auto reader = view.open();
        for (Row row; !head->isWhole && head->rows.size() < mostHeadRows && head->bytes < mostHeadBytes;) {
            head->isWhole = !reader->next(row);
            if (!head->isWhole && !row.isBlank()) {
                head->add(row);
            }
        }
    } catch (const Refusal& refusal) {
        *head = {.failure = refusal};
    }
    return head;
}

class HeadRows final : public RowReader {
public:
    explicit HeadRows(std::shared_ptr<const Head> head) : m_head(std::move(head)) {}

    bool next(Row& row) override {
        if (m_next == m_head->rows.size()) {
            return false;
        }
        row = m_head->rows[m_next++];
        return true;
    }

    [[nodiscard]] double shareRead() const override { return Progress::shareOf(m_next, m_head->rows.size()); }

private:
    std::shared_ptr<const Head> m_head;
    std::size_t m_next = 0;
};

} // namespace

/// The source in one encoding.
class SourceTables::Opened {
public:
    Opened(const Source& source, const QString& encoding) {
        try {
            views = tableViews(source, encoding);
        } catch (const Refusal& refusal) {
            failure = refusal;
        }
        for (std::size_t place = 0; place < views.size(); ++place) {
            if (const QString& sheet = views[place].sheet; !sheet.isEmpty()) {
                sheets << sheet;
                bySheet.emplace(sheet.toCaseFolded(), place);
            }
        }
    }

    std::unique_ptr<RowReader> open(std::size_t place, Extent extent) {
        const std::shared_ptr<const Head> head = headOf(place);
        if (extent == Extent::Whole && !head->isWhole) {
            return views[place].open();
        }
        if (head->failure) {
            throw Refusal(*head->failure);
        }
        return std::make_unique<HeadRows>(head);
    }

    std::shared_ptr<const Head> headOf(std::size_t place) {
        if (!m_heads.contains(place)) {
            if (m_keptBytes > mostKeptBytes) {
                m_heads.clear();
                m_keptBytes = 0;
            }
            m_heads[place] = readHead(views[place]);
            m_keptBytes += m_heads[place]->bytes;
        }
        return m_heads[place];
    }

    std::optional<Refusal> failure;
    std::vector<TableView> views;
    QStringList sheets;
    std::multimap<QString, std::size_t> bySheet;

private:
    std::map<std::size_t, std::shared_ptr<const Head>> m_heads;
    std::size_t m_keptBytes = 0;
};

std::shared_ptr<SourceTables::Opened> SourceTables::opened(const QString& encoding) {
    std::shared_ptr<Opened>& known = m_byEncoding[encoding];
    if (!known) {
        known = std::make_shared<Opened>(m_source, encoding);
    }
    if (known->failure) {
        throw Refusal(*known->failure);
    }
    return known;
}

QStringList SourceTables::sheets(const QString& encoding) {
    return opened(encoding)->sheets;
}

std::vector<TableView> SourceTables::views(const QString& encoding, const QString& sheet, Extent extent) {
    const std::shared_ptr<Opened> all = opened(encoding);
    std::vector<TableView> chosen;
    const auto choose = [&](std::size_t place) {
        chosen.emplace_back(all->views[place]).open = [all, place, extent] { return all->open(place, extent); };
    };
    if (sheet.isEmpty() || all->sheets.isEmpty()) {
        for (std::size_t place = 0; place < all->views.size(); ++place) {
            choose(place);
        }
    } else {
        for (auto [named, end] = all->bySheet.equal_range(sheet.toCaseFolded()); named != end; ++named) {
            choose(named->second);
        }
    }
    return chosen;
}

bool SourceTables::isShort(const QString& encoding, const QString& sheet) {
    const std::shared_ptr<Opened> all = opened(encoding);
    const auto named = all->bySheet.find(sheet.toCaseFolded());
    return named != all->bySheet.end() && all->headOf(named->second)->isWhole;
}

QString SourceTables::sha256() {
    const std::scoped_lock lock(m_hashing);
    if (m_sha256.isEmpty()) {
        m_sha256 = m_source.sha256();
    }
    return m_sha256;
}

} // namespace remanence::intake
