#include "core/intake/tables/layout.h"

#include "core/intake/cells/units.h"
#include "core/intake/tables/turned_view.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

constexpr std::size_t mostTitleRows = 200;
constexpr qsizetype mostScoredColumns = 100;
/// Enough for any heading, and little enough that rows near the limits cannot fill the memory.
constexpr qsizetype mostSampledBytes = 8 << 20;

struct SampledRow {
    qint64 line;
    QStringList cells;
};

qsizetype filledCells(const QStringList& cells) {
    return cells.size() - cells.count(QString());
}

std::vector<SampledRow> sample(const TableView& view, qint64 fromLine) {
    std::vector<SampledRow> rows;
    const auto reader = view.open();
    qsizetype bytes = 0;
    for (Row row; rows.size() < mostTitleRows && (bytes < mostSampledBytes || rows.size() < 2) && reader->next(row);) {
        if (row.line >= fromLine && !row.isBlank()) {
            rows.push_back({row.line, row.texts()});
            for (const Cell& cell : row.cells) {
                bytes += static_cast<qsizetype>(cell.text.size()) + 32;
            }
        }
    }
    return rows;
}

bool looksLikeData(const QString& cell) {
    return !cell.isEmpty() && (cell.front().isDigit() || (cell.size() > 1 && cell.front() == '-' && cell[1].isDigit()));
}

/// Rates a row as the header: by the names that are known, and then by how much it looks like one.
class HeaderScorer {
public:
    using Score = std::tuple<qsizetype, bool, qsizetype>;

    HeaderScorer(const HeaderMatcher& matcher, const ReadOptions& options) : m_matcher(&matcher) {
        for (const Binding& binding : options.bindings) {
            m_mapped.insert(normalised(binding.column));
        }
    }

    Score operator()(const QStringList& cells) {
        QSet<QString> known;
        for (const QString& cell : cells.first(std::min(cells.size(), mostScoredColumns))) {
            known.insert(meaningOf(cell));
        }
        known.remove({});
        return {known.size(), std::ranges::none_of(cells, looksLikeData), filledCells(cells)};
    }

private:
    QString meaningOf(const QString& cell) {
        if (cell.size() > 200 || std::ranges::none_of(cell, [](QChar letter) { return letter.isLetter(); })) {
            return {};
        }
        if (!m_meanings.contains(cell)) {
            const HeaderMeaning meaning =
                isUnit(cell) && cell.size() < 2 ? HeaderMeaning() : m_matcher->meaningOf(cell);
            const QString key = meaning.field != nullptr ? meaning.owner.name + meaning.field->key : QString();
            m_meanings.insert(cell, m_mapped.contains(normalised(cell)) ? '=' + cell : key);
        }
        return m_meanings[cell];
    }

    const HeaderMatcher* m_matcher;
    QSet<QString> m_mapped;
    QHash<QString, QString> m_meanings;
};

struct Candidate {
    TableView view;
    std::vector<SampledRow> rows;
    std::size_t header = 0;
    qsizetype knownNames = 0;
};

bool isUnitsRow(const QStringList& cells) {
    static const QRegularExpression note(R"(^\W*$|^\W*(units?|utc.*|gmt.*|local|[dmyh]{2,4}[-./:].*)\W*$)",
                                         QRegularExpression::CaseInsensitiveOption |
                                             QRegularExpression::UseUnicodePropertiesOption);
    return std::ranges::all_of(cells, [](const QString& cell) { return isUnit(cell) || note.match(cell).hasMatch(); });
}

Candidate examine(const TableView& view, HeaderScorer& scorer, const ReadOptions& options) {
    Candidate candidate{view, sample(view, options.headerLine)};
    std::optional<HeaderScorer::Score> best;
    for (std::size_t i = 0; i < candidate.rows.size() && (i == 0 || options.headerLine == 0); ++i) {
        const QStringList& cells = candidate.rows[i].cells;
        const auto score = scorer(cells);
        if (!best || (score > *best && !isUnitsRow(cells))) {
            best = score;
            candidate.header = i;
            candidate.knownNames = std::get<0>(score);
        }
    }
    return candidate;
}

/// The better of a table as it stands and, where its kind allows, as turned.
Candidate examineBothWays(const TableView& view, const HeaderMatcher& matcher, HeaderScorer& scorer,
                          const ReadOptions& options) {
    Candidate upright = examine(view, scorer, options);
    // A table with a row for each quantity is short, so the sample holds all of it.
    if (!matcher.kind().hasLaboratoryForms || options.headerLine != 0 || upright.rows.size() >= mostTitleRows) {
        return upright;
    }
    std::vector<std::vector<OwnedCell>> rows;
    const auto reader = view.open();
    std::size_t width = 0;
    for (Row row; reader->next(row);) {
        width = std::max(width, row.cells.size());
        if (width * rows.size() > mostRecords || rows.size() > mostTitleRows) {
            return upright;
        }
        if (!row.isBlank()) {
            std::ranges::transform(row.cells, std::back_inserter(rows.emplace_back()),
                                   [](Cell cell) { return OwnedCell{std::string(cell.text), cell.isNumber}; });
        }
    }
    const auto turned = turnedView(view, rows, matcher);
    Candidate other = turned ? examine(*turned, scorer, options) : Candidate();
    return other.knownNames > upright.knownNames ? other : upright;
}

std::vector<TableView> allowedViews(const Source& source, const ReadOptions& options, Reading& reading) {
    auto views = tableViews(source, options.encoding);
    for (const TableView& view : views) {
        if (!view.sheet.isEmpty()) {
            reading.sheets << view.sheet;
        }
    }
    if (!options.sheet.isEmpty() && !reading.sheets.isEmpty()) {
        std::erase_if(
            views, [&](const TableView& view) { return view.sheet.compare(options.sheet, Qt::CaseInsensitive) != 0; });
        if (views.empty()) {
            throw Refusal(fill(Text::tr("%1 has no sheet “%2”. Its sheets are: %3."), source.name, options.sheet,
                               listed(reading.sheets, 20)));
        }
    }
    if (options.sheet.isEmpty() && !std::ranges::all_of(views, &TableView::isHidden)) {
        std::erase_if(views, [](const TableView& view) { return view.isHidden; });
    }
    if (options.separator != 0 && views.front().separator != 0) {
        std::erase_if(views, [&](const TableView& view) { return view.separator != options.separator; });
        if (views.empty()) {
            throw Refusal(fill(Text::tr("%1 does not have that separator."), source.name));
        }
    }
    return views;
}

Candidate bestCandidate(const Source& source, const HeaderMatcher& matcher, const ReadOptions& options,
                        Reading& reading) {
    HeaderScorer scorer(matcher, options);
    std::optional<Candidate> best;
    QStringList equalSheets;
    for (const TableView& view : allowedViews(source, options, reading)) {
        if (view.isEmptyList) {
            return {view, {SampledRow{}}};
        }
        Candidate candidate;
        try {
            candidate = examineBothWays(view, matcher, scorer, options);
        } catch (const Refusal&) {
            // A less likely separator may break a limit that the file itself keeps.
            if (!best || view.separator == 0) {
                throw;
            }
        }
        // Any sentence falls into words that may be names, so spaces separate only where nothing else does.
        const bool outranked = view.separator == ' ' && best && best->rows.size() > best->header &&
                               best->rows[best->header].cells.size() > 1;
        const bool hasData = candidate.rows.size() > candidate.header + 1;
        if (!best || best->rows.empty() || (candidate.knownNames > best->knownNames && !outranked)) {
            best = std::move(candidate);
            equalSheets = hasData ? QStringList{view.sheet} : QStringList();
        } else if (candidate.knownNames == best->knownNames && candidate.knownNames > 0 && hasData &&
                   !view.sheet.isEmpty()) {
            equalSheets << view.sheet;
            best = equalSheets.size() == 1 ? std::move(candidate) : std::move(best);
        }
    }
    if (equalSheets.size() > 1) {
        throw Doubt(Doubt::Topic::Sheet,
                    fill(Text::tr("%1 has several sheets that fit: %2."), source.name, listed(equalSheets, 20)),
                    Text::tr("Choose one with --sheet."));
    }
    if (!best || best->rows.empty()) {
        throw Refusal(fill(Text::tr("%1 is empty."), source.name));
    }
    return std::move(*best);
}

/// Where names repeat, the row above tells them apart: each of its cells heads the columns up to the next.
void prefixGroups(QStringList& headers, const QStringList& above) {
    QStringList names = headers;
    names.removeAll(QString());
    if (names.removeDuplicates() == 0 || filledCells(above) < 2) {
        return;
    }
    QString group;
    for (qsizetype i = 0; i < headers.size(); ++i) {
        group = above.value(i).isEmpty() ? group : above[i];
        if (i > 0 && !group.isEmpty() && !headers[i].isEmpty()) {
            headers[i] = group + ' ' + headers[i];
        }
    }
}

/// A code page is told by statistics, which a table's few words can mislead. The user can tell at a glance.
Note doubtAboutLetters(const Layout& layout) {
    constexpr qsizetype mostExamples = 3;
    QStringList examples;
    const auto reader = layout.view.open();
    std::size_t rowsSinceFirst = 0;
    for (Row row; rowsSinceFirst < mostTitleRows && reader->next(row); rowsSinceFirst += examples.isEmpty() ? 0 : 1) {
        for (const Cell& cell : row.cells) {
            if (std::ranges::any_of(cell.text, [](unsigned char byte) { return byte > 127; })) {
                examples << shortened(fromUtf8(cell.text));
            }
        }
    }
    examples.removeDuplicates();
    return {"guessed_encoding",
            fill(Text::tr("The encoding %1 is a guess, and gives: %2. If any letter is wrong, name the right encoding "
                          "with --encoding, or save the file as UTF-8; undo this import first if it was stored."),
                 layout.view.encoding, examples.mid(0, mostExamples).join(Text::tr(", ")))};
}

} // namespace

Layout findLayout(const Source& source, const HeaderMatcher& matcher, const ReadOptions& options, Reading& reading) {
    const Candidate best = bestCandidate(source, matcher, options, reading);
    const SampledRow& header = best.rows[best.header];
    Layout layout{best.view, header.line, header.line, header.cells};
    if (best.header > 0) {
        prefixGroups(layout.headers, best.rows[best.header - 1].cells);
    }
    std::size_t next = best.header + 1;
    if (next < best.rows.size() && isUnitsRow(best.rows[next].cells)) {
        layout.units = best.rows[next].cells;
        layout.lastHeadingLine = best.rows[next++].line;
    }
    for (; next < best.rows.size(); ++next) {
        layout.firstRows.push_back(best.rows[next].cells);
    }
    if (best.view.isTurned) {
        reading.name = fill(Text::tr("%1 (each column read as a line)"), reading.name);
    }
    reading.sheet = best.view.sheet;
    reading.encoding = best.view.encoding;
    reading.separator = best.view.separator;
    reading.headerLine = header.line;
    reading.headers = layout.headers;
    reading.firstRows = layout.firstRows;
    reading.notes = best.view.notes;
    if (options.encoding.isEmpty() && best.view.separator != 0 &&
        !reading.encoding.startsWith("utf", Qt::CaseInsensitive)) {
        reading.notes.push_back(doubtAboutLetters(layout));
    }
    return layout;
}

void Layout::forEachRow(Progress& progress, const std::function<bool(const Row&)>& visit) const {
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
        const std::string_view first = row.cells.front().text;
        if (row.line <= lastHeadingLine) {
            auto& heading = headingRows.emplace_back();
            std::ranges::transform(row.cells, std::back_inserter(heading),
                                   [](Cell cell) { return std::string(cell.text); });
        } else if (!first.starts_with("# ") && first != "#" && first != "```" && !repeatsHeading(row) && !visit(row)) {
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
