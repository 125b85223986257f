#include "core/intake/tables/reader.h"

namespace remanence::intake {

Reader::Reader(const Source& source, const Kind& kind, const Directory& directory, Reading& reading)
    : m_source(&source), m_kind(&kind), m_directory(&directory), m_reading(&reading), m_matcher(kind, directory) {}

void Reader::findHeaders(const ReadOptions& options) {
    *m_reading = {.name = m_source->name};
    m_scheme = {.layout = findLayout(*m_source, m_matcher, options, *m_reading)};
}

void Reader::prepare(const ReadOptions& options, const Zone& fleetZone, Instant today, Progress& progress) {
    constexpr int yearsPlannedAhead = 10;
    m_scheme.owner = m_directory->known(options.owner);
    m_scheme.zone = fleetZone;
    m_scheme.calendar = {.serialsFrom1904 = m_scheme.layout.view.datesFrom1904,
                         .latestYear = fleetZone.wallClock(today).date().year() + yearsPlannedAhead};
    m_scheme.goodQuality = options.goodQuality;
    Binder binder(*m_kind, m_matcher, *m_directory, options, *m_reading);
    binder.bindColumns(m_scheme);
    surveyRows(m_scheme, binder, options, *m_reading, progress);
}

} // namespace remanence::intake
