#include "ui/widgets/table_model.h"

#include "core/records/display.h"
#include "core/records/keys.h"
#include "ui/base/theme.h"

#include <QCollator>
#include <QFont>

namespace remanence {
namespace {

QVariant alignmentOf(const Field& field) {
    return (Qt::AlignVCenter | (field.isNumeric() ? Qt::AlignRight | Qt::AlignAbsolute : Qt::AlignLeading)).toInt();
}

QFont boldFont() {
    QFont font;
    font.setWeight(QFont::DemiBold);
    return font;
}

} // namespace

void TableModel::setTable(const Table& table, const Zone& zone) {
    beginResetModel();
    m_table = table;
    m_zone = zone;
    arrange();
    endResetModel();
}

void TableModel::setChoice(const RowChoice& choice) {
    m_choice = choice;
    sort(m_sortColumn, m_order);
}

void TableModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    m_sortColumn = column;
    m_order = order;
    arrange();
    endResetModel();
}

void TableModel::arrange() {
    m_rows.resize(m_table.rowCount);
    std::iota(m_rows.begin(), m_rows.end(), 0);
    std::erase_if(m_rows, [this](std::size_t row) { return !passes(row); });
    if (m_sortColumn >= 0 && m_sortColumn < columnCount({})) {
        sortRows(static_cast<std::size_t>(m_sortColumn), m_order);
    }
    if (const qsizetype site = keysOf(m_table.columns).indexOf(key::site); m_choice.groupsBySite && site >= 0) {
        sortRows(static_cast<std::size_t>(site), Qt::AscendingOrder);
        insertHeadings(static_cast<std::size_t>(site));
    }
}

bool TableModel::meets(std::size_t row, std::size_t column, const QString& rule) const {
    const Field& field = m_table.columns[column];
    bool isNumber = false;
    const double bound =
        QLocale().toDouble(rule.mid(1).remove('%').trimmed(), &isNumber) / (field.type == FieldType::Share ? 100 : 1);
    if (field.isNumeric() && isNumber && (rule.startsWith('>') || rule.startsWith('<'))) {
        const auto number = valueAs<double>(m_table.cell(row, column));
        return number && (rule.startsWith('>') ? *number > bound : *number < bound);
    }
    return rule.startsWith('=') ? text(row, column) == rule.mid(1)
                                : text(row, column).contains(rule, Qt::CaseInsensitive);
}

bool TableModel::passes(std::size_t row) const {
    QStringList missing = m_choice.words;
    for (std::size_t column = 0; column < m_table.columns.size(); ++column) {
        const Field& field = m_table.columns[column];
        if (const QStringList rules = m_choice.filters.value(field.key);
            !rules.isEmpty() &&
            std::ranges::none_of(rules, [&](const QString& rule) { return meets(row, column, rule); })) {
            return false;
        }
        // A serial number finds its row unseen, but a figure that is out of sight would only puzzle.
        if (!missing.isEmpty() && (!field.isAdvanced || field.type == FieldType::Text)) {
            missing.removeIf(
                [cell = text(row, column)](const QString& word) { return cell.contains(word, Qt::CaseInsensitive); });
        }
    }
    return missing.isEmpty() && (!m_choice.keep || m_choice.keep(m_table.record(row)));
}

/// Choices by their rank, text with T2 before T10, and what is not known last either way.
void TableModel::sortRows(std::size_t column, Qt::SortOrder order) {
    const Field& field = m_table.columns[column];
    std::vector<Value> keys(m_table.rowCount);
    for (const std::size_t row : m_rows) {
        keys[row] = m_table.cell(row, column);
        if (const auto key = valueAs<QString>(keys[row])) {
            keys[row] = field.type == FieldType::Choice && !field.open
                            ? valueOf(findChosen<double>(field.choices, *key))
                            : Value(text(row, column));
        }
    }
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::ranges::stable_sort(m_rows, [&](std::size_t a, std::size_t b) {
        if (!isKnown(keys[a]) || !isKnown(keys[b])) {
            return isKnown(keys[a]);
        }
        const Value& first = keys[order == Qt::AscendingOrder ? a : b];
        const Value& second = keys[order == Qt::AscendingOrder ? b : a];
        const bool areTexts = std::holds_alternative<QString>(first) && std::holds_alternative<QString>(second);
        return areTexts ? collator.compare(std::get<QString>(first), std::get<QString>(second)) < 0 : first < second;
    });
}

void TableModel::insertHeadings(std::size_t siteColumn) {
    const std::vector<std::size_t> rows = std::exchange(m_rows, {});
    m_headings.clear();
    for (auto first = rows.begin(); first != rows.end();) {
        const QString site = text(*first, siteColumn);
        const auto last =
            std::find_if(first, rows.end(), [&](std::size_t row) { return text(row, siteColumn) != site; });
        m_rows.push_back(m_table.rowCount + static_cast<std::size_t>(m_headings.size()));
        m_headings << fill(Text::tr("%1 (%2)"), site.isEmpty() ? Text::tr("No site") : site, last - first);
        m_rows.insert(m_rows.end(), first, last);
        first = last;
    }
}

std::optional<std::size_t> TableModel::rowAt(int place) const {
    const std::size_t row = m_rows[static_cast<std::size_t>(place)];
    return row < m_table.rowCount ? std::optional(row) : std::nullopt;
}

QString TableModel::text(std::size_t row, std::size_t column) const {
    return showValue(m_table.columns[column], m_table.cell(row, column), m_zone);
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : asCount(m_rows.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : asCount(m_table.columns.size());
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return index.isValid() && !rowAt(index.row()) ? Qt::ItemIsEnabled : QAbstractTableModel::flags(index);
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const auto column = static_cast<std::size_t>(index.column());
    const std::size_t row = m_rows[static_cast<std::size_t>(index.row())];
    if (row >= m_table.rowCount) {
        const Theme theme = Theme::ofWindow();
        return role == Qt::DisplayRole      ? m_headings[static_cast<qsizetype>(row - m_table.rowCount)]
               : role == Qt::FontRole       ? boldFont()
               : role == Qt::ForegroundRole ? theme.accent
                                            : QVariant();
    }
    const Field& field = m_table.columns[column];
    const auto standsOut = [&] { return m_table.isPastLimit && m_table.isPastLimit(row, field.key); };
    switch (role) {
    case Qt::DisplayRole: return shortened(text(row, column), 1000);
    case Qt::DecorationRole: {
        const auto band = field.choices.empty() ? std::nullopt : markOf(field, m_table.cell(row, column));
        return band ? bandIcon(*band) : QVariant();
    }
    case Qt::FontRole: return standsOut() ? boldFont() : QVariant();
    case Qt::ForegroundRole:
        return standsOut()
                   ? Theme::ofWindow().bandColour(planning::Band::Critical).lighter(Theme::ofWindow().dark ? 130 : 100)
                   : QVariant();
    case Qt::ToolTipRole:
        return plainToolTip(standsOut()         ? Text::tr("Past its limit")
                            : field.isNumeric() ? QString()
                                                : shortened(text(row, column), 1000));
    case Qt::TextAlignmentRole: return alignmentOf(field);
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section >= columnCount({})) {
        return {};
    }
    const Field& field = m_table.columns[static_cast<std::size_t>(section)];
    if (role == Qt::DisplayRole) {
        return m_choice.filters.contains(field.key) ? fill(Text::tr("%1 (filtered)"), field.labelWithUnit())
                                                    : field.labelWithUnit();
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(field) : QVariant();
}

} // namespace remanence
