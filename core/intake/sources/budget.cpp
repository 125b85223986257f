#include "core/intake/sources/budget.h"

#include "core/base/refusal.h"

namespace remanence::intake {
namespace {

/// An ordinary workbook comes to between one and ten times its size. A large file gets a lower ratio, so that a
/// picture in it buys no room for gigabytes.
quint64 allowedBytes(qint64 fileBytes) {
    const auto size = static_cast<quint64>(fileBytes);
    return std::min((8U << 20) + 100 * size, (1024U << 20) + 25 * size);
}

} // namespace

Budget::Budget(const Source& source) : m_file(source.name), m_allowedBytes(allowedBytes(source.size())) {}

void Budget::refuse() const {
    throw Refusal(fill(Text::tr("%1 expands to more than %2 MB, the limit for a file of its size. Look for a long text "
                                "or a row that is repeated very often. If the table is right, save it as CSV."),
                       m_file, m_allowedBytes >> 20));
}

} // namespace remanence::intake
