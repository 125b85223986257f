#pragma once

#include "core/intake/cells/cells.h"
#include "core/intake/tables/layout.h"
#include "core/intake/tables/recognition.h"

#include <unordered_map>

namespace remanence::intake {

/// A year of two digits may lie so far ahead of today.
inline constexpr int yearsPlannedAhead = 10;

/// A column or a tag that is read, with all that is needed to read its cells.
struct Signal {
    Binding binding;
    const Field* field = nullptr;
    /// For a tag, the column of values.
    int column = -1;
    NumberForm form;
    /// Its unit was taken from the file or assumed, so its values are checked for signs of another.
    bool unitInferred = true;
    bool generic = false;
    /// Its header is the field's own key, as in an export, so its values are not doubted.
    bool isByKey = false;
    /// It was told by another system's name or by its cells.
    bool isGuess = false;
    /// A column of units speaks for each of its cells.
    bool takesRowUnit = false;

    int dateColumn = -1;
    int clockColumn = -1;
};

/// How to read every row of one table. Made from the headers, the user's choices and a first pass over all rows.
struct Scheme {
    Layout layout;
    Columns columns;
    /// Columns with a part in reading the row, by field key: time, date, asset, site, tag, value, unit, quality.
    std::map<QString, int> roles;
    std::vector<Signal> bound;
    /// In the long form: each tag that is read, and its place in `bound`.
    std::unordered_map<std::string, std::size_t> tags;
    /// For a kind that keeps its further columns: each, with its decimal mark.
    std::map<int, DecimalMark> extraColumns;
    Owner owner;
    Zone zone;
    Calendar calendar;
    /// Added to each time, to move it from the start of its interval to the end.
    Duration shift{};
    QString goodQuality;

    [[nodiscard]] int role(const QString& key) const;

    [[nodiscard]] QString header(int column) const { return layout.headers.value(column); }
};

/// Such a column says how to read its row, and holds no value.
bool isRole(const Kind& kind, const QString& key);

/// The row's time as one text, put together in `joined` where date and clock stand apart.
std::string_view timeTextOf(const Row& row, int timeColumn, int dateColumn, std::string& joined);

/// Decides what each column, and then each tag, holds.
class Binder {
public:
    Binder(const Kind& kind, const HeaderMatcher& matcher, const Directory& directory, const ReadOptions& options,
           Reading& reading);

    void bindColumns(Scheme& scheme);
    /// Each column that may be read, with its field.
    [[nodiscard]] std::vector<std::pair<int, const Field*>> candidateColumns() const;
    /// `unit` and `example` come from the tag's first row.
    void bindTag(Scheme& scheme, const std::string& tag, const QString& unit, const QString& example);
    /// Leaves out a temperature that holds nothing but 0 and 1. `tag` is empty for a column.
    void dropContacts(const std::function<bool(int column, const std::string& tag)>& isBinary);
    /// Raises what is still open once every column and tag has been seen.
    void finish(Scheme& scheme);

private:
    /// A guess is weaker than these, by its rank.
    enum Strength { BySynonym, ByKey, ByUser };

    struct Choice {
        Signal signal;
        /// A user's choice beats a field's own key, that a synonym, and that a guess.
        int strength;
        std::size_t inReading;
        std::string tag;
    };

    [[nodiscard]] std::optional<Choice> choose(const QString& name, const Binding* wanted, const ColumnMeaning& meaning,
                                               const QString& unitInCells, const Owner& importOwner) const;
    void settleUnit(Signal& signal, const QString& unitInCells, bool stated) const;
    void offer(std::optional<Choice> choice, const QString& name, const QString& example);
    /// For a column whose meaning is a guess, and whose unit or rank is in doubt too.
    void passOver(Scheme& scheme, const Choice& choice);
    void bindColumn(Scheme& scheme, int column, const Binding* wanted);
    void keepAsExtra(Scheme& scheme, int column, std::size_t inReading);
    void settleRoles(Scheme& scheme);
    /// Takes the best of the columns for one field of one owner, or asks.
    void settle(Scheme& scheme, std::vector<Choice>& choices, bool othersAreSure);
    void reportAbsentColumns();

    const Kind* m_kind;
    const HeaderMatcher* m_matcher;
    const Directory* m_directory;
    Reading* m_reading;
    /// The user's bindings that no column or tag has taken yet.
    std::vector<Binding> m_wanted;
    std::vector<Translation> m_translations;
    std::vector<Question> m_questions;
    /// For tags that abbreviate their owners.
    std::vector<Binding> m_proposals;
    std::map<std::pair<Owner, QString>, std::vector<Choice>> m_choices;
};

/// Raises a doubt where a column is missing that the kind cannot do without.
void checkCompleteness(const Scheme& scheme, const HeaderMatcher& matcher, const Reading& reading);

/// Reads all rows once, and settles from them the tags, each column's decimal mark, the date order and the zone.
void surveyRows(Scheme& scheme, Binder& binder, const ReadOptions& options, Reading& reading, Progress& progress);

} // namespace remanence::intake
