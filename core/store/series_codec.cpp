#include "core/store/series_codec.h"

#include "core/engines/numerics/vector_maths.h"
#include "core/store/compression.h"

#include <QtEndian>
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

namespace remanence {
namespace {

using Bytes = std::vector<std::uint8_t>;

constexpr std::uint8_t mostDecimals = 9;
constexpr std::uint8_t rawDoubles = 255;
constexpr std::array<double, mostDecimals + 1> powersOfTen{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

/// Differences are taken modulo 2^64, so that damaged input can wrap but never overflow.
void putSigned(Bytes& bytes, std::uint64_t difference) {
    std::uint64_t zigzag = (difference << 1) ^ (0 - (difference >> 63));
    for (; zigzag >= 0x80; zigzag >>= 7) {
        bytes.push_back(static_cast<std::uint8_t>(zigzag | 0x80));
    }
    bytes.push_back(static_cast<std::uint8_t>(zigzag));
}

class ByteReader {
public:
    explicit ByteReader(std::span<const std::uint8_t> bytes)
        : m_next(bytes.data()), m_end(bytes.data() + bytes.size()) {}

    std::uint8_t byte() { return m_next != m_end ? *m_next++ : overrun(); }

    std::uint64_t takeSigned() {
        std::uint64_t zigzag = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const std::uint8_t next = byte();
            zigzag |= static_cast<std::uint64_t>(next & 0x7F) << shift;
            if (next < 0x80) {
                break;
            }
        }
        return signedOf(zigzag);
    }

    /// Four numbers at once, where each takes one byte or two, as nearly all do. Otherwise it takes none.
    std::optional<std::array<std::uint64_t, 4>> takeFourShort() {
        std::uint64_t word = m_end - m_next >= 8 ? qFromLittleEndian<quint64>(m_next) : ~0ULL;
        if ((word & (word >> 8) & 0x8080'8080'8080'8080) != 0) {
            return std::nullopt;
        }
        // Without a branch, since none could foresee their lengths.
        const auto takeOne = [&] {
            const std::uint64_t isLong = (word >> 7) & 1;
            const std::uint64_t zigzag = (word & 0x7F) | ((word >> 1) & 0x3F80 & (0 - isLong));
            word >>= 8 + 8 * isLong;
            m_next += 1 + isLong;
            return signedOf(zigzag);
        };
        return std::array{takeOne(), takeOne(), takeOne(), takeOne()};
    }

    /// Passes over up to `most` zeros, and says how many that was.
    std::size_t skipZeros(std::size_t most) {
        const std::uint8_t* from = m_next;
        const std::uint8_t* last = from + std::min(most, static_cast<std::size_t>(m_end - from));
        while (last - m_next >= 8 && qFromUnaligned<quint64>(m_next) == 0) {
            m_next += 8;
        }
        m_next = std::find_if(m_next, last, [](std::uint8_t next) { return next != 0; });
        return static_cast<std::size_t>(m_next - from);
    }

    [[nodiscard]] bool endedExactly() const { return !m_overrun && m_next == m_end; }

private:
    static std::uint64_t signedOf(std::uint64_t zigzag) { return (zigzag >> 1) ^ (0 - (zigzag & 1)); }

    std::uint8_t overrun() {
        m_overrun = true;
        return 0;
    }

    const std::uint8_t* m_next;
    const std::uint8_t* m_end;
    bool m_overrun = false;
};

std::int64_t scaled(double value, std::uint8_t decimals) {
    return std::llrint(value * powersOfTen[decimals]);
}

double unscaled(std::int64_t digits, std::uint8_t decimals) {
    return static_cast<double>(digits) / powersOfTen[decimals];
}

/// The fewest decimals with which whole numbers give every value back, bit for bit.
std::uint8_t decimalsFor(const std::vector<double>& values) {
    for (std::uint8_t decimals = 0; decimals <= mostDecimals; ++decimals) {
        const auto survives = [decimals](double value) {
            return std::abs(value) < 1e9 && std::bit_cast<std::uint64_t>(unscaled(scaled(value, decimals), decimals)) ==
                                                std::bit_cast<std::uint64_t>(value);
        };
        if (std::ranges::all_of(values, survives)) {
            return decimals;
        }
    }
    return rawDoubles;
}

void putValues(Bytes& bytes, const std::vector<double>& values) {
    const std::uint8_t decimals = decimalsFor(values);
    bytes.push_back(decimals);
    if (decimals == rawDoubles) {
        // Byte by byte across the values: signs and exponents then lie together, and compress.
        for (unsigned shift = 0; shift < 64; shift += 8) {
            for (const double value : values) {
                bytes.push_back(static_cast<std::uint8_t>(std::bit_cast<std::uint64_t>(value) >> shift));
            }
        }
        return;
    }
    std::uint64_t previous = 0;
    for (const double value : values) {
        const auto digits = static_cast<std::uint64_t>(scaled(value, decimals));
        putSigned(bytes, digits - previous);
        previous = digits;
    }
}

void takeTimes(ByteReader& reader, std::span<Instant> times) {
    std::uint64_t milliseconds = 0;
    std::uint64_t step = 0;
    for (std::size_t i = 0; i < times.size();) {
        step += reader.takeSigned();
        for (const std::size_t end = i + 1 + reader.skipZeros(times.size() - i - 1); i < end; ++i) {
            milliseconds += step;
            times[i] = Instant(Duration(static_cast<std::int64_t>(milliseconds)));
        }
    }
}

bool takeValues(ByteReader& reader, std::span<double> values) {
    const std::uint8_t decimals = reader.byte();
    if (decimals == rawDoubles) {
        std::vector<std::uint64_t> bits(values.size());
        for (unsigned shift = 0; shift < 64; shift += 8) {
            for (std::uint64_t& word : bits) {
                word |= static_cast<std::uint64_t>(reader.byte()) << shift;
            }
        }
        std::ranges::transform(bits, values.begin(), [](std::uint64_t word) { return std::bit_cast<double>(word); });
        return true;
    }
    if (decimals > mostDecimals) {
        return false;
    }
    std::uint64_t digits = 0;
    const auto next = [&digits](std::uint64_t difference) {
        return static_cast<double>(static_cast<std::int64_t>(digits += difference));
    };
    for (std::size_t i = 0; i < values.size();) {
        if (const auto four = i + 4 <= values.size() ? reader.takeFourShort() : std::nullopt) {
            for (const std::uint64_t difference : *four) {
                values[i++] = next(difference);
            }
        } else {
            values[i++] = next(reader.takeSigned());
        }
    }
    numerics::divide(values, powersOfTen[decimals]);
    return true;
}

} // namespace

QByteArray packSeries(const Series& series) {
    Bytes bytes;
    bytes.reserve(4 * series.size());
    putSigned(bytes, series.size());
    std::uint64_t previous = 0;
    std::uint64_t previousStep = 0;
    for (const Instant time : series.time) {
        const auto milliseconds = static_cast<std::uint64_t>(time.time_since_epoch().count());
        putSigned(bytes, milliseconds - previous - previousStep);
        previousStep = milliseconds - previous;
        previous = milliseconds;
    }
    putValues(bytes, series.value);
    return compress(bytes);
}

bool appendUnpacked(Series& series, const QByteArray& block) {
    const auto bytes = decompress(block);
    if (!bytes) {
        return false;
    }
    ByteReader reader(
        {reinterpret_cast<const std::uint8_t*>(bytes->constData()), static_cast<std::size_t>(bytes->size())});
    const std::uint64_t count = reader.takeSigned();
    if (std::cmp_greater(count, bytes->size() / 2)) {
        return false;
    }
    series.time.resize(series.time.size() + count);
    series.value.resize(series.time.size());
    takeTimes(reader, std::span(series.time).last(count));
    return takeValues(reader, std::span(series.value).last(count)) && reader.endedExactly();
}

std::optional<Series> unpackSeries(const QByteArray& block) {
    Series series;
    return appendUnpacked(series, block) ? std::optional(std::move(series)) : std::nullopt;
}

int monthOf(Instant time) {
    const std::chrono::year_month_day date(std::chrono::floor<std::chrono::days>(time));
    return static_cast<int>(date.year()) * 100 + static_cast<int>(static_cast<unsigned>(date.month()));
}

QString monthText(int month) {
    return QString::number(month).rightJustified(6, '0').insert(4, '-');
}

} // namespace remanence
