#include "core/intake/cells/detection_limit.h"
#include "core/intake/tables/nameplate_cells.h"
#include "core/intake/tables/reader.h"
#include "core/intake/tables/test_rows.h"
#include "core/intake/tables/unread_columns.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"
#include "core/records/quantities.h"
#include "core/records/test_fields.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// Roughly what a row's records take to hold. An attribute repeats its column's name in each of them.
std::size_t bytesOf(const Records& records) {
    constexpr qsizetype bytesOfRow = 32;
    constexpr qsizetype bytesOfValue = 8;
    qsizetype bytes = records.empty() ? 0 : bytesOfRow + bytesOfValue * records.front().size();
    for (const Record& record : records) {
        for (const auto& [key, value] : record) {
            if (const auto* text = std::get_if<QString>(&value)) {
                bytes += text->size();
            }
        }
    }
    return static_cast<std::size_t>(bytes);
}

class RecordRows {
public:
    RecordRows(const Scheme& scheme, const Kind& kind, const Directory& directory, Reading& reading, RowLog& log)
        : m_scheme(&scheme), m_kind(&kind), m_directory(&directory), m_reading(&reading), m_log(&log),
          m_timeColumn(scheme.role(key::time)), m_dateColumn(scheme.role(key::date)),
          m_valueColumn(scheme.role(key::value)), m_tagColumn(scheme.role("tag")),
          m_ownerField(findField(kind.fields, scheme.owner.link == Link::Site ? key::site : key::asset)) {}

    /// One record, or one for each asset that has values in the row. Throws `BadCell`, with `problem` saying where.
    Records read(const Row& row, Problem& problem) {
        m_log->checkWidth(row);
        Record record;
        std::map<QString, Record> measuredByAsset;
        if (m_timeColumn >= 0) {
            problem.column = m_scheme->header(m_timeColumn);
            record.set(key::time,
                       instant(m_kind->field(key::time), timeTextOf(row, m_timeColumn, m_dateColumn, m_joined)));
        }
        const Signal* result = nullptr;
        Record implied;
        std::vector<const Signal*> states;
        m_site = fromUtf8(row.cell(m_scheme->columns.siteColumn).text);
        for (std::size_t i = 0; i < m_scheme->bound.size(); ++i) {
            const Signal& signal = m_scheme->bound[i];
            problem.column = signal.binding.column;

            if (m_kind == &testKind() && signal.field->key == key::value) {
                result = &signal;
                continue;
            }
            const Record stages =
                isNameplate() ? readNameplateStages(*signal.field, row.cell(signal.column), signal.form) : Record();
            if (!stages.empty()) {
                implied = implied.overlaidWith(stages);
            } else if (m_kind == &inspectionKind() && signal.field->type == FieldType::Choice &&
                       signal.field->key != key::item) {
                states.push_back(&signal);
            } else if (!m_kind->hasLaboratoryForms || !signal.field->isNumeric()) {
                record.set(signal.field->key, value(i, row, problem));
            } else if (isInRow(i, row)) {
                measure(measuredByAsset[signal.binding.owner.name], i, row);
            }
        }
        record = implied.overlaidWith(record);
        readStates(states, row, record, problem);
        if (m_kind == &oilKind() && !record.has(key::compartment) && namesTapChanger(record.text(key::remark))) {
            record.set(key::compartment, choice::tapChangerOil);
        }
        passMidnight(record);
        if (result != nullptr) {
            problem.column = result->binding.column;
            record = record.overlaidWith(readTestResult(record.text(key::quantity), row.cell(result->column),
                                                        unitOfResult(*result, row), result->form,
                                                        m_directory->ownQuantities()));
        }
        if (m_kind == &testKind() && record.has(key::quantity) && findQuantity(record.text(key::quantity)) == nullptr &&
            findField(m_directory->ownQuantities(), record.text(key::quantity)) == nullptr) {
            m_log->unknownTest(record.text(key::quantity));
        }
        if (m_kind == &limitKind()) {
            record = inQuantitysUnit(record);
        }
        addExtras(record, row, problem);
        problem.column.clear();
        if (m_ownerField != nullptr && !record.has(m_ownerField->key) && !record.empty()) {
            record.set(m_ownerField->key, m_scheme->owner.name);
        }
        if (!m_kind->hasLaboratoryForms) {
            if (!record.empty() && !m_kind->defaults.empty()) {
                record = m_kind->defaults.overlaidWith(record);
            }
            return m_kind->unfold != nullptr ? m_kind->unfold(record) : Records{record};
        }
        return samplesOf(record, measuredByAsset, row);
    }

    /// A total that would pass for a record, because its label is free text.
    [[nodiscard]] bool isTotal(const Row& row) const {
        if (m_kind != &lifePairKind()) {
            return false;
        }
        const QString label = fromUtf8(row.cells.front().text).trimmed();
        return !label.contains(' ') &&
               std::ranges::all_of(label, [](QChar letter) { return letter.isLetter() || letter == ':'; }) &&
               isRemark(row);
    }

    /// A total or a signature under the table: a lone cell, or a summary word with nothing but numbers. The row of an
    /// asset such as "Peak Hill T1" is none.
    [[nodiscard]] bool isRemark(const Row& row) const {
        const auto isFilled = [](const Cell& cell) { return !cell.text.empty(); };
        const auto first = std::ranges::find_if(row.cells, isFilled);
        if (first == row.cells.end()) {
            return true;
        }
        if (!m_directory->asset(fromUtf8(first->text)).isEmpty() && std::any_of(first + 1, row.cells.end(), isFilled)) {
            return false;
        }
        const auto isFigure = [](const Cell& cell) { return cell.text.empty() || splitNumber(cell.text); };
        const bool isSentence = first->text.find(' ') != std::string_view::npos && m_scheme->layout.headers.size() > 1;
        return first->text.starts_with("# ") ||
               (isSummaryWord(first->text) && std::all_of(first + 1, row.cells.end(), isFigure)) ||
               (isSentence && std::none_of(first + 1, row.cells.end(), isFilled));
    }

private:
    void addExtras(Record& record, const Row& row, Problem& problem) const {
        Record extras;
        for (const auto& [column, mark] : m_scheme->extraColumns) {
            problem.column = m_scheme->header(column);
            const Cell cell = row.cell(column);
            // An attribute such as 007 stays as it is written.
            const auto number = m_kind->extras == key::attributes
                                    ? std::nullopt
                                    : readNumber(plainDigits(cell.text), cell.isNumber ? DecimalMark::Point : mark);
            extras.set(problem.column, number                       ? Value(*number)
                                       : isMissingMarker(cell.text) ? Value()
                                                                    : Value(textOf(cell.text)));
        }
        if (!m_kind->extras.isEmpty() && !extras.empty()) {
            record.set(m_kind->extras, encodeExtraValues(apartFromFields(extras)));
        }
    }

    Records samplesOf(const Record& record, const std::map<QString, Record>& measuredByAsset, const Row& row) {
        Records samples;
        for (const auto& [asset, measured] : measuredByAsset) {
            if (!measured.empty()) {
                Record& sample = samples.emplace_back(m_kind->defaults.overlaidWith(record).overlaidWith(measured));
                if (!asset.isEmpty()) {
                    sample.set(key::asset, asset);
                }
            }
        }
        if (samples.empty()) {
            m_log->passOver(row);
        }
        return samples;
    }

    [[nodiscard]] bool isNameplate() const { return m_kind == &assetKind() || m_kind == &designKind(); }

    [[nodiscard]] QString unitOfResult(const Signal& result, const Row& row) const {
        const QString ofRow = fromUtf8(row.cell(m_scheme->role("unit")).text);
        return ofRow.isEmpty() ? m_scheme->columns[result.column].unit : ofRow;
    }

    /// Every word that is not understood is asked about, and not only the row's first.
    void readStates(const std::vector<const Signal*>& states, const Row& row, Record& record, Problem& problem) {
        std::optional<BadCell> unknown;
        for (const Signal* state : states) {
            try {
                record.set(state->field->key, stateIn(*state, record.text(key::item), row));
            } catch (const BadCell& bad) {
                m_log->askAbout(bad);
                problem.column = state->binding.column;
                unknown = bad;
            }
            const QString words = textOf(row.cell(state->column).text);
            if (state->field->key == key::state && words.contains(' ') && !record.has(key::remark)) {
                record.set(key::remark, words);
            }
        }
        if (unknown) {
            throw BadCell(*unknown);
        }
    }

    /// In a sheet, the words themselves, which its unfolding grades and keeps.
    Value stateIn(const Signal& signal, const QString& itemOfRow, const Row& row) {
        const std::string_view cell = row.cell(signal.column).text;
        const bool isOfRow = signal.field->key == key::state;
        const QString words = textOf(cell);
        const QString state = stateOfWords(isOfRow ? itemOfRow : signal.field->key, words);
        if (!state.isEmpty()) {
            return isOfRow ? state : words;
        }
        if (!isMissingMarker(cell) &&
            !QStringList{"not checked", "not inspected", "not fitted"}.contains(normalised(words))) {
            throw unknownWord(inspectionKind().field(key::state), words);
        }
        return {};
    }

    std::string_view timeText(const Signal& signal, const Row& row) {
        const bool hasClock = !row.cell(signal.clockColumn).text.empty();
        return hasClock ? timeTextOf(row, signal.clockColumn, signal.dateColumn, m_joined)
                        : row.cell(signal.column).text;
    }

    /// An end that has only the start's date, and an earlier clock, lies on the next day.
    void passMidnight(Record& record) const {
        const Columns& columns = m_scheme->columns;
        const auto end = record.time(key::end);
        if (end && end < record.time(key::start) && columns[columns.find(key::end)].dateColumn >= 0 &&
            columns[columns.find(key::end)].dateColumn == columns[columns.find(key::start)].dateColumn) {
            record.set(key::end, after(*end, Days{1}));
        }
    }

    /// So that an export can hold both.
    [[nodiscard]] Record apartFromFields(const Record& extras) const {
        Record renamed;
        for (const auto& [name, value] : extras) {
            renamed.set(findField(m_kind->fields, name) == nullptr ? name : name + " as given", value);
        }
        return renamed;
    }

    Instant instant(const Field& field, std::string_view cell) {
        Calendar calendar = m_scheme->calendar;
        // A register has more units of 1935 than of 2035.
        constexpr int yearsTooFarAhead = 8;
        calendar.latestYear -= field.key == key::commissioned ? yearsTooFarAhead : 0;
        const CellTime time = readTime(field, cell, calendar);
        m_reading->hasLocalTimes = m_reading->hasLocalTimes || !time.instant;
        return instantsOf(time, m_scheme->zone).earlier;
    }

    /// In the long form, a row holds only the quantity that it names.
    [[nodiscard]] bool isInRow(std::size_t signalIndex, const Row& row) const {
        if (m_scheme->bound[signalIndex].column != m_valueColumn) {
            return true;
        }
        const auto tag = m_scheme->tags.find(std::string(row.cell(m_tagColumn).text));
        return tag != m_scheme->tags.end() && tag->second == signalIndex;
    }

    void measure(Record& sample, std::size_t signalIndex, const Row& row) {
        const Signal& signal = m_scheme->bound[signalIndex];
        const QString& key = signal.field->key;
        sample.reserve(std::min<qsizetype>(16, std::ssize(m_scheme->bound)));

        const auto limit =
            readDetectionLimit(*signal.field, row.cell(signal.column).text, m_log->formOf(signalIndex, row));
        sample.set(key, limit ? Value(0.0) : valueOf(m_log->quantity(signalIndex, row)));
        if (limit) {
            sample.set(belowDetectionKey,
                       unitedLists(sample.text(belowDetectionKey), *limit > 0 ? key + '<' + exactNumber(*limit) : key));
        }
    }

    Value value(std::size_t signalIndex, const Row& row, Problem& problem) {
        const Field& field = *m_scheme->bound[signalIndex].field;
        if (field.isNumeric() || field.type == FieldType::Flag) {
            return valueOf(m_log->quantity(signalIndex, row));
        }
        const std::string_view cell = row.cell(m_scheme->bound[signalIndex].column).text;
        if (cell.empty()) {
            return {};
        }

        if (field.type != FieldType::Text && !field.open && isMissingMarker(cell) &&
            findChoice(field, fromUtf8(cell)) == nullptr) {
            m_log->missing(row.line);
            return {};
        }
        if (field.isTemporal()) {
            return instant(field, timeText(m_scheme->bound[signalIndex], row));
        }
        const QString text = textOf(cell);
        // Taken for the main tank's, its normal gases would condemn the transformer.
        static const QRegularExpression ofTapChanger("tap.?chang|ltc|diverter",
                                                     QRegularExpression::CaseInsensitiveOption);
        if (field.key == key::compartment && text.contains(ofTapChanger)) {
            return choice::tapChangerOil;
        }
        if (field.type == FieldType::Choice) {
            return readChoice(field, text);
        }
        return field.link == Link::None ? text : linked({field.link, text}, problem);
    }

    [[nodiscard]] QString textOf(std::string_view cell) const {
        if (!QByteArrayView(cell).isValidUtf8()) {
            throw BadCell{
                Text::tr("the text is not UTF-8, so the file needs its encoding named, as in --encoding windows-1251")};
        }
        // What an export puts before text that a spreadsheet would take for a formula, and ="007".
        static const QRegularExpression guarded(R"re(^'('*[=+\-@].*)$|^="(\d+)"$)re",
                                                QRegularExpression::DotMatchesEverythingOption);
        const QString text = fromUtf8(cell);
        const bool mayBeGuarded =
            m_scheme->layout.view.separator != 0 && (text.startsWith('\'') || text.startsWith('='));
        if (!mayBeGuarded) {
            return text;
        }
        const auto match = guarded.match(text);
        return match.hasMatch() ? match.captured(match.lastCapturedIndex()) : text;
    }

    QString linked(const Owner& named, Problem& problem) {
        const QString known =
            named.link == Link::Site ? m_directory->site(named.name) : m_directory->assetAt(m_site, named.name);
        if (!known.isEmpty()) {
            return known;
        }
        // An asset brings its site with it, under the first spelling met.
        if (m_kind == &assetKind()) {
            return m_newSites.try_emplace(normalised(named.name), named.name).first->second;
        }
        problem.unmatchedOwner = true;
        throw BadCell{m_directory->unknownCause(named)};
    }

    const Scheme* m_scheme;
    const Kind* m_kind;
    const Directory* m_directory;
    Reading* m_reading;
    RowLog* m_log;
    int m_timeColumn;
    int m_dateColumn;
    int m_valueColumn;
    int m_tagColumn;
    const Field* m_ownerField;
    std::string m_joined;
    /// Of the current row.
    QString m_site;
    std::map<QString, QString> m_newSites;
};

} // namespace

void Reader::readRecords(const std::function<QString(const Record&)>& fault,
                         const std::function<void(LineRecord)>& take, const RejectSink& rejects, Progress& progress) {
    RowLog log(m_scheme, *m_reading, rejects);
    RecordRows rows(m_scheme, *m_kind, *m_directory, *m_reading, log);
    const std::size_t most = isMonitorKind(*m_kind) ? mostReadings : mostRecords;
    std::size_t taken = 0;
    Budget budget = m_scheme.layout.view.budget;
    m_scheme.layout.forEachRow(
        progress,
        [&](const Row& row) {
            Problem problem{row.line};
            if (rows.isTotal(row)) {
                log.passOver(row);
                return true;
            }
            try {
                Records found = rows.read(row, problem);
                budget.spend(bytesOf(found));
                for (const Record& record : found) {
                    problem.cause = problem.cause.isEmpty() ? fault(record) : problem.cause;
                }
                for (Record& record : found) {
                    if (problem.cause.isEmpty()) {
                        take({row.line, std::move(record)});
                        ++taken;
                    }
                }
            } catch (const BadCell& bad) {
                problem.cause = bad.cause;
                problem.outOfRange = bad.outOfRange;
                if (!rows.isRemark(row)) {
                    log.askAbout(bad);
                }
            }
            if (taken > most) {
                throw refusalAt(
                    m_tables->source().name, row.line,
                    fill(Text::tr("there are more rows than the limit of %1 for this kind; split the file"), most));
            }
            if (!problem.cause.isEmpty() && rows.isRemark(row)) {
                log.passOver(row);
                return true;
            }
            ++m_reading->rows;
            return problem.cause.isEmpty() || log.reject(row, problem);
        },
        [&log](const Row& row) { log.passOver(row); });
    log.finish();
}

} // namespace remanence::intake
