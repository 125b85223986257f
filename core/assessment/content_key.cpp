#include "core/assessment/content_key.h"

#include "core/assessment/models_version.h"
#include "core/store/series_codec.h"
#include "core/store/stored_series.h"

#include <QCryptographicHash>
#include <QtEndian>
#include <bit>

namespace remanence {
namespace {

class Digest {
public:
    void addNumber(std::integral auto number) {
        const auto bytes = std::bit_cast<std::array<char, 8>>(qToLittleEndian(static_cast<quint64>(number)));
        m_bytes.append(bytes.data(), bytes.size());
    }

    /// Led by its length, so that no two lists run together into the same bytes.
    void addBytes(const QByteArray& bytes) {
        addNumber(bytes.size());
        m_bytes += bytes;
    }

    void addValue(const Value& value) {
        addNumber(value.index());
        if (const auto* number = std::get_if<double>(&value)) {
            addNumber(std::bit_cast<quint64>(*number));
        } else if (const auto* text = std::get_if<QString>(&value)) {
            addBytes(text->toUtf8());
        } else if (const auto* time = std::get_if<Instant>(&value)) {
            addNumber(time->time_since_epoch().count());
        }
    }

    [[nodiscard]] QByteArray result() const {
        return QCryptographicHash::hash(m_bytes, QCryptographicHash::Blake2b_256);
    }

private:
    QByteArray m_bytes;
};

} // namespace

QByteArray digestOf(const std::vector<Records>& terms) {
    Digest digest;
    digest.addBytes(modelsVersion());
    for (const Records& records : terms) {
        digest.addNumber(records.size());
        for (const Record& record : records) {
            digest.addNumber(record.size());
            for (const auto& [key, value] : record) {
                digest.addBytes(key.toUtf8());
                digest.addValue(value);
            }
        }
    }
    return digest.result();
}

void ContentKey::add(const StoredSeries& series) {
    series.addChecksums(m_ofSamplesByMonth);
}

QByteArray ContentKey::until(Instant time) const {
    const int lastMonth = monthOf(time + Stretch{1});
    Digest digest;
    digest.addBytes(m_ofTerms);
    for (const auto& [month, checksum] : m_ofSamplesByMonth) {
        if (month <= lastMonth) {
            digest.addNumber(month);
            digest.addNumber(checksum);
        }
    }
    return digest.result();
}

} // namespace remanence
