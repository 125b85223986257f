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

} // namespace

ZipPart::ZipPart(Source source, const QString& partName, qint64 largestBytes)
    : m_source(std::move(source)), m_archive(openArchive(m_source), zip_discard) {
    if (!m_archive) {
        throw Refusal(fill(Text::tr("%1 is a damaged workbook: it cannot be unpacked."), m_source.name));
    }
    zip_stat_t facts;
    if (zip_stat(m_archive.get(), partName.toUtf8().constData(), ZIP_FL_NOCASE, &facts) != 0) {
        return;
    }
    if (facts.size > static_cast<zip_uint64_t>(largestBytes)) {
        throw Refusal(fill(Text::tr("%1: its part %2 unpacks to more than the limit of %3 MB. Save the sheet as CSV, "
                                    "which has no such limit."),
                           m_source.name, partName, largestBytes >> 20));
    }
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
