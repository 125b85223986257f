#pragma once

#include "core/base/refusal.h"
#include "core/base/zone.h"
#include "core/engines/diagnostics/fault_types.h"
#include "core/engines/series/series.h"
#include "core/records/asset_names.h"
#include "core/records/field.h"

#include <functional>
#include <memory>
#include <span>

namespace remanence {

/// One result. Its key is for scripts; with a `method` it is a headline, which screen and paper show.
struct Figure {
    Field field;
    Value value;
    /// Its range, its time, or what stands in for a value that is not known.
    QString detail;
    /// The answer to "Why?".
    QString method;
    /// Shown in place of a value that is not known.
    QString whenUnknown;
    /// Shown in place of the number, where people would put it otherwise.
    QString inWords;

    [[nodiscard]] bool isHeadline() const { return !method.isEmpty(); }

    [[nodiscard]] QString shown(const Zone& zone) const;
};

/// Cells are fetched when they are needed, so that a table can stand for a long series without copying it.
struct Table {
    QString key;
    QString title;
    Fields columns;
    std::size_t rowCount = 0;
    std::function<Value(std::size_t row, std::size_t column)> cell;
    /// Shown in place of a table without rows; if this is empty too, nothing is shown.
    QString whenEmpty;
    /// The numbers behind a chart: for scripts, not for reading.
    bool dataOnly = false;
    /// It is the study's main result, and stands before the charts.
    bool leads = false;
    /// Explains its marks, below it.
    QString legend;
    /// The readings that are drawn small in the column `trend`.
    std::function<Series(std::size_t row)> trend;
    /// Such a value stands out.
    std::function<bool(std::size_t row, const QString& columnKey)> isPastLimit;

    static Table ofRecords(const QString& key, const QString& title, Fields columns, Records rows,
                           const QString& whenEmpty = {});
    /// Unknown where the table has no such column.
    [[nodiscard]] Value value(std::size_t row, const QString& columnKey) const;
    [[nodiscard]] Record record(std::size_t row) const;
    [[nodiscard]] Records records() const;
    [[nodiscard]] Table withColumns(const QStringList& keys) const;
    [[nodiscard]] Table withRows(const std::vector<std::size_t>& rows) const;
    /// For people: each asset by its name and site, with its id as a further column.
    [[nodiscard]] Table named(const AssetNames& names) const;
};

enum class TraceStyle {
    Main,
    Second,
    Third,
    Fourth,
    Measured,
    MeasuredSecond,
    Projected,
    Points,
    SecondPoints,
    ThirdPoints,
    /// The lower edge of the range that follows it.
    RangeFloor,
    Range,
    WideRange
};

constexpr bool isPoints(TraceStyle style) {
    return style >= TraceStyle::Points && style <= TraceStyle::ThirdPoints;
}

struct Trace {
    QString label;
    TraceStyle style;
    std::span<const Instant> time;
    std::span<const double> values;
    /// Owns what the spans point into.
    std::shared_ptr<const void> owner;
    /// A longer interval is drawn as a gap, as is a NaN.
    Hours longestInterval = Hours::max();
    /// In place of `time`, for a chart across another quantity. Rising.
    std::span<const double> positions;

    bool marksSamples = false;

    static Trace across(const QString& label, TraceStyle style, std::vector<std::pair<double, double>> points);
    static Trace owning(const QString& label, TraceStyle style, Series series, Hours longestInterval = Hours::max());
};

struct LimitLine {
    QString label;
    double value;
};

/// An instant's place on a chart's horizontal axis.
inline double positionOf(Instant time) {
    return Seconds(time.time_since_epoch()).count();
}

struct Chart {
    QString key;
    QString title;
    /// The vertical axis: its label and unit, and how its values are shown.
    Field axis;
    std::vector<Trace> traces;
    std::vector<LimitLine> limits;
    bool logarithmic = false;
    /// Charts with the same name here zoom and pan together.
    QString linkedAs;
    /// The horizontal axis, where it is not time.
    std::optional<Field> across;
    bool logarithmicAcross = false;
    /// Upright lines.
    std::vector<LimitLine> marks;
    /// What it shows at first, where that is not all of it.
    std::optional<std::pair<double, double>> view;
    /// In place of numbers, the names of 0, 1, 2… on the vertical axis. They make a legend needless.
    QStringList levels;
    bool fromZero = false;

    struct Caption {
        QString text;
        double position;
        double value;
    };

    std::vector<Caption> captions;
};

/// A quantity by category.
struct Bars {
    struct Bar {
        QString label;
        double value;
        /// Where it counts assets: its parts, by the key of their band.
        Record byBand;
    };

    QString key;
    QString title;
    Field quantity;
    std::vector<Bar> bars;
};

/// Named zones in a plane, and a path through them.
struct Diagram {
    struct Zone {
        QString label;
        std::vector<diagnostics::Point> outline;
    };

    QString key;
    QString title;
    std::vector<Zone> zones;
    std::vector<std::pair<QString, diagnostics::Point>> corners;
    /// Oldest first.
    std::vector<diagnostics::Point> path;
    QString currentZone;
};

/// Fitted values that the user may take over. Nothing is adopted by itself.
struct Adoption {
    enum class Target { Asset, Fleet, Assets, BreakerLog, Design };

    QString label;
    Target target;
    /// Fields of the asset or of a design with its name, settings of the fleet, or an entry for a breaker's log.
    Record values;
    /// For several assets: each one's fields, by its id.
    std::map<QString, Record> byAsset;
};

/// What a study found. Screen, paper and JSON all show this, so they cannot disagree.
struct Findings {
    QString study;
    QString title;
    Instant asOf;
    Zone zone;
    QString method;
    QString dataUsed;
    std::vector<Figure> figures;
    std::vector<Table> tables;
    std::vector<Chart> charts;
    std::vector<Diagram> diagrams;
    std::vector<Bars> bars;
    std::vector<Note> notes;
    std::vector<UsedInput> inputs;
    std::vector<Adoption> adoptions;
    /// Empty for a study of the whole fleet.
    QString asset;
    AssetNames names;

    [[nodiscard]] Value result(const QString& key) const;
    [[nodiscard]] const Table& table(const QString& key) const;
    [[nodiscard]] bool hasNote(const QString& code) const;
    void addNotes(const std::vector<Note>& more);

    /// For a note that says why there is no result, or that overrides it.
    void leadWith(const Note& note) { notes.insert(notes.begin(), {note.code, note.text, true}); }

    /// With only the headlines, tables, charts and bars that have one of these keys, or are linked under one.
    [[nodiscard]] Findings only(const QStringList& keys) const;
};

/// One bar for each row, named by its first column.
Bars barsOf(const Table& table, const QString& columnKey, const Zone& zone);
Table inputsTable(const std::vector<UsedInput>& inputs, const Zone& zone);

} // namespace remanence
