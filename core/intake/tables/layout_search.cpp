#include "core/intake/cells/units.h"
#include "core/intake/tables/heading.h"
#include "core/intake/tables/layout.h"
#include "core/intake/tables/reshaping.h"
#include "core/intake/tables/turned_view.h"

namespace remanence::intake {
namespace {

constexpr std::size_t mostTitleRows = 200;
constexpr qsizetype mostScoredColumns = 100;
constexpr qsizetype longestShownCell = 1000;
/// Enough for any heading, and little enough that rows near the limits cannot fill the memory.
constexpr qsizetype mostSampledBytes = 8 << 20;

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

    /// What it would score if each of its words were a name, which is far quicker to tell.
    static Score ceilingOf(const QStringList& cells) {
        return {std::ranges::count_if(cells, mayBeName), std::ranges::none_of(cells, looksLikeData),
                filledCells(cells)};
    }

private:
    static bool mayBeName(const QString& cell) {
        if (cell.size() > 200 || (looksLikeData(cell) && cell.contains(':'))) {
            return false;
        }
        return std::ranges::any_of(cell, [](QChar letter) { return letter.isLetter(); });
    }

    QString meaningOf(const QString& cell) {
        if (!mayBeName(cell)) {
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

Candidate examine(const TableView& view, HeaderScorer& scorer, const ReadOptions& options) {
    Candidate candidate{view, sample(view, options.headerLine.value_or(0))};
    std::optional<HeaderScorer::Score> best;
    for (std::size_t i = 0; i < candidate.rows.size() && (i == 0 || !options.headerLine); ++i) {
        const QStringList& cells = candidate.rows[i].cells;
        if (best && HeaderScorer::ceilingOf(cells) <= *best) {
            continue;
        }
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
    if (!matcher.kind().hasLaboratoryForms || options.headerLine || upright.rows.size() >= mostTitleRows) {
        return upright;
    }
    std::vector<std::vector<OwnedCell>> rows;
    const auto reader = view.open();
    std::size_t width = 0;
    std::size_t bytes = 0;
    for (Row row; reader->next(row);) {
        width = std::max(width, row.cells.size());
        bytes += row.bytes();
        if (width * rows.size() > mostRecords || rows.size() > mostTitleRows || bytes > mostSampledBytes) {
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

std::vector<TableView> allowedViews(SourceTables& tables, Extent extent, const ReadOptions& options, Reading& reading) {
    const Source& source = tables.source();
    reading.sheets = tables.sheets(options.encoding);
    std::vector<TableView> views = tables.views(options.encoding, options.sheet, extent);
    if (views.empty()) {
        throw Refusal(fill(Text::tr("%1 has no sheet “%2”. Its sheets are: %3."), source.name, options.sheet,
                           listed(reading.sheets, 20)));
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

Candidate bestCandidate(const Source& source, const std::vector<TableView>& views, const HeaderMatcher& matcher,
                        const ReadOptions& options) {
    HeaderScorer scorer(matcher, options);
    std::optional<Candidate> best;
    QStringList equalSheets;
    for (const TableView& view : views) {
        if (view.isEmptyList) {
            return {view, {SampledRow{}}};
        }
        // Any sentence falls into words that may be names, so spaces separate only where nothing else does.
        if (view.separator == ' ' && best && best->rows.size() > best->header &&
            best->rows[best->header].cells.size() > 1) {
            continue;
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
        const bool hasData = candidate.rows.size() > candidate.header + 1;
        if (!best || best->rows.empty() || candidate.knownNames > best->knownNames) {
            best = std::move(candidate);
            equalSheets = hasData ? QStringList{view.sheet} : QStringList();
        } else if (candidate.knownNames == best->knownNames && candidate.knownNames > 0 && hasData &&
                   !view.sheet.isEmpty()) {
            equalSheets << view.sheet;
            best = equalSheets.size() == 1 ? std::move(candidate) : std::move(best);
        }
    }
    if (equalSheets.size() > 1) {
        Choices sheets;
        std::ranges::transform(equalSheets, std::back_inserter(sheets),
                               [](const QString& name) { return Choice{name, name}; });
        throw Doubt(Doubt::Topic::Sheet,
                    fill(Text::tr("%1 has several sheets that fit: %2."), source.name, listed(equalSheets, 20)),
                    Text::tr("Choose one with --sheet."), choiceAnswers("sheet", sheets));
    }
    if (!best || best->rows.empty()) {
        throw Refusal(fill(Text::tr("%1 is empty."), source.name));
    }
    return std::move(*best);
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

Layout findLayout(SourceTables& tables, Extent extent, const HeaderMatcher& matcher, const ReadOptions& options,
                  Reading& reading) {
    const Candidate best =
        bestCandidate(tables.source(), allowedViews(tables, extent, options, reading), matcher, options);
    Layout layout{.view = best.view,
                  .idsMayLookLikeComments = &matcher.kind() == &assetKind() || &matcher.kind() == &incidentKind()};
    if (options.headerLine == 0) {
        takeWithoutHeading(layout, best.rows);
    } else {
        readHeading(layout, best.rows, best.header, matcher);
    }
    reshape(layout, matcher, options);
    if (best.view.isTurned) {
        reading.name = fill(Text::tr("%1 (each column read as a line)"), reading.name);
    }
    reading.sheet = best.view.sheet;
    reading.encoding = best.view.encoding;
    reading.separator = best.view.separator;
    reading.headerLine = layout.headerLine;
    reading.headers = layout.headers;
    reading.firstRows = layout.firstRows;
    for (QStringList& cells : reading.firstRows) {
        for (QString& cell : cells) {
            cell = shortened(cell, longestShownCell);
        }
    }
    reading.notes = best.view.notes;
    if (options.encoding.isEmpty() && best.view.separator != 0 &&
        !reading.encoding.startsWith("utf", Qt::CaseInsensitive)) {
        reading.notes.push_back(doubtAboutLetters(layout));
    }
    return layout;
}

} // namespace remanence::intake
