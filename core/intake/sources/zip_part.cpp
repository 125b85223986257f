#include "core/intake/sources/zip_part.h"

#include "core/intake/sources/rows.h"

#include <zip.h>

namespace remanence::intake {
namespace {

zip_t* openArchive(const Source& source) {
    if (!source.path.isEmpty()) {
        return zip_open(source.path.toUtf8().constData(), ZIP_RDONLY, nullptr);
    }
    zip_source_t* bytes =
        zip_source_buffer_create(source.bytes.constData(), static_cast<zip_uint64_t>(source.bytes.size()), 0, nullptr);
    zip_t* archive = zip_open_from_source(bytes, ZIP_RDONLY, nullptr);
    if (archive == nullptr) {
        zip_source_free(bytes);
    }
    return archive;
}

/// Negative where there is none. Some writers on Windows separate folders with a backslash.
zip_int64_t indexOf(zip_t* archive, const QString& partName) {
    if (const auto exact = zip_name_locate(archive, partName.toUtf8().constData(), 0); exact >= 0) {
        return exact;
    }
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); ++i) {
        QString name = QString::fromUtf8(zip_get_name(archive, static_cast<zip_uint64_t>(i), 0)).replace('\\', '/');
        if (name.startsWith('/')) {
            name.remove(0, 1);
        }
        if (name.compare(partName, Qt::CaseInsensitive) == 0) {
            return i;
        }
    }
    return -1;
}

} // namespace

ZipPart::ZipPart(Source source, const QString& partName, qint64 largestBytes)
    : m_source(std::move(source)), m_archive(openArchive(m_source), zip_discard) {
    if (!m_archive) {
        throw Refusal(fill(Text::tr("%1 is a damaged workbook: it cannot be unpacked."), m_source.name));
    }
    zip_stat_t facts;
    const zip_int64_t index = indexOf(m_archive.get(), partName);
    if (index < 0 || zip_stat_index(m_archive.get(), static_cast<zip_uint64_t>(index), 0, &facts) != 0) {
        return;
    }
    if (facts.encryption_method != ZIP_EM_NONE) {
        throw lockedWorkbook(m_source.name);
    }
    checkUnpackedSize(facts.size, largestBytes, m_source.name, partName);
    m_declaredBytes = static_cast<qint64>(facts.size);
    m_file = zip_fopen_index(m_archive.get(), facts.index, 0);
    renewAllowance();
    setOpenMode(QIODevice::ReadOnly);
}

ZipPart::~ZipPart() {
    if (m_file != nullptr) {
        zip_fclose(m_file);
    }
}

double ZipPart::shareRead() const {
    return static_cast<double>(m_readBytes) / static_cast<double>(std::max<qint64>(1, m_declaredBytes));
}

void ZipPart::renewAllowance() {
    m_allowedBytes = m_readBytes + static_cast<qint64>(longestLineBytes);
}

qint64 ZipPart::readData(char* data, qint64 mostBytes) {
    const qint64 bytes = m_file == nullptr ? -1 : zip_fread(m_file, data, static_cast<zip_uint64_t>(mostBytes));
    m_readBytes += std::max<qint64>(0, bytes);
    if (bytes < 0 || m_readBytes > m_declaredBytes) {
        m_failure = Text::tr("its packed data is damaged");
    } else if (m_readBytes > m_allowedBytes) {
        m_failure = fill(Text::tr("a row is longer than the limit of %1 MB"), longestLineBytes >> 20);
    }
    return m_failure.isEmpty() ? bytes : -1;
}

} // namespace remanence::intake
