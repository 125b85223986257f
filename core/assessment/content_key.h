#pragma once

#include "core/records/record.h"

#include <map>

namespace remanence {

class StoredSeries;

/// A hash of these records and of the models' source. It is the same on every machine.
QByteArray digestOf(const std::vector<Records>& terms);

/// Names all that a cached result follows from: the models' source, some records, and the samples up to an instant.
class ContentKey {
public:
    explicit ContentKey(const std::vector<Records>& terms) : m_ofTerms(digestOf(terms)) {}

    void add(const StoredSeries& series);
    /// With the samples of a further stretch, since each is judged together with its neighbours.
    [[nodiscard]] QByteArray until(Instant time) const;

private:
    QByteArray m_ofTerms;
    std::map<int, std::size_t> m_ofSamplesByMonth;
};

} // namespace remanence
