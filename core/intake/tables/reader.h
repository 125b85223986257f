#pragma once

#include "core/intake/tables/row_log.h"

namespace remanence::intake {

/// Takes the samples of a series as they are read, in the file's order.
class SampleSink {
public:
    SampleSink() = default;
    virtual ~SampleSink() = default;
    SampleSink(const SampleSink&) = delete;
    SampleSink& operator=(const SampleSink&) = delete;

    /// A number for this channel of this owner, to pass to `add`.
    virtual std::size_t track(const Owner& owner, Channel channel) = 0;
    virtual void add(std::size_t track, Instant time, double value, qint64 line) = 0;
};

struct LineRecord {
    qint64 line;
    Record record;
};

/// Reads one source as one kind, in stages: layout, binding of columns, a survey of all rows, then the rows' values.
class Reader {
public:
    /// `reading` is filled in as far as each stage gets, also when it refuses.
    Reader(SourceTables& tables, const Kind& kind, const Directory& directory, Reading& reading,
           Extent extent = Extent::Whole);

    /// Finds the headers, by which a profile can be recognised before anything more is decided.
    void findHeaders(const ReadOptions& options);

    /// How well the headers and first rows fit the kind, after `findHeaders`: roughly the fields found, less those
    /// missing. Zero or less where nothing is found that is particular to the kind.
    int fit(const ReadOptions& options);

    /// `today` places years of two digits.
    void prepare(const ReadOptions& options, const Zone& fleetZone, Instant today, Progress& progress);

    void readSamples(SampleSink& sink, const RejectSink& rejects, Progress& progress);
    /// `fault` gives the cause for which a record cannot be taken, or nothing.
    void readRecords(const std::function<QString(const Record&)>& fault, const std::function<void(LineRecord)>& take,
                     const RejectSink& rejects, Progress& progress);

private:
    SourceTables* m_tables;
    const Kind* m_kind;
    const Directory* m_directory;
    Reading* m_reading;
    Extent m_extent;
    HeaderMatcher m_matcher;
    Scheme m_scheme;
    /// The choices with which the headers were found, while nothing more has been decided.
    std::optional<ReadOptions> m_headersFoundWith;
};

} // namespace remanence::intake
