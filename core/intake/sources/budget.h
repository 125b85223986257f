#pragma once

#include "core/intake/sources/source.h"

#include <limits>

namespace remanence::intake {

/// How many bytes a file may come to when it is written out in full. Shared texts, repeats, merged cells and packing
/// let a few kilobytes stand for gigabytes, so each stage that expands a file spends from a budget of its own.
class Budget {
public:
    Budget() = default;
    explicit Budget(const Source& source);

    /// Refuses the file once the budget is used up.
    void spend(std::size_t bytes) {
        m_spentBytes += bytes;
        if (m_spentBytes > m_allowedBytes) {
            refuse();
        }
    }

private:
    [[noreturn]] void refuse() const;

    QString m_file;
    quint64 m_allowedBytes = std::numeric_limits<quint64>::max();
    quint64 m_spentBytes = 0;
};

} // namespace remanence::intake
