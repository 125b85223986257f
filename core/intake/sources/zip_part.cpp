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

/// Some writers on Windows separate folders with a backslash.
QString plainName(const QString& partName) {
    const QString name = partName.toCaseFolded().replace('\\', '/');
    return name.startsWith('/') ? name.mid(1) : name;
}

} // namespace

ZipArchive::ZipArchive(Source source)
    : m_source(std::move(source)), m_budget(m_source), m_zip(openArchive(m_source), zip_discard) {
    if (!m_zip) {
        throw Refusal(fill(Text::tr("%1 is a damaged workbook: it cannot be unpacked."), m_source.name));
    }
    // Backwards, so that the first of two namesakes counts.
    for (zip_int64_t i = zip_get_num_entries(m_zip.get(), 0) - 1; i >= 0; --i) {
        m_byPlainName[plainName(QString::fromUtf8(zip_get_name(m_zip.get(), static_cast<zip_uint64_t>(i), 0)))] = i;
    }
}

qint64 ZipArchive::indexOf(const QString& partName) const {
    const zip_int64_t exact = zip_name_locate(m_zip.get(), partName.toUtf8().constData(), 0);
    return exact >= 0 ? exact : m_byPlainName.value(plainName(partName), -1);
}

void ZipArchive::spendOn(const QString& partName) {
    // A sheet's XML is mostly tags.
    constexpr zip_uint64_t xmlBytesPerByte = 5;
    zip_stat_t facts;
    if (const qint64 index = indexOf(partName);
        index >= 0 && zip_stat_index(m_zip.get(), static_cast<zip_uint64_t>(index), 0, &facts) == 0) {
        checkUnpackedSize(facts.size, largestSheetBytes, m_source.name, partName);
        m_budget.spend(facts.size / xmlBytesPerByte);
    }
}

ZipPart::ZipPart(std::shared_ptr<ZipArchive> archive, const QString& partName, qint64 largestBytes)
    : m_archive(std::move(archive)) {
    zip_t* parts = m_archive->m_zip.get();
    zip_stat_t facts;
    const qint64 index = m_archive->indexOf(partName);
    if (index < 0 || zip_stat_index(parts, static_cast<zip_uint64_t>(index), 0, &facts) != 0) {
        return;
    }
    if (facts.encryption_method != ZIP_EM_NONE) {
        throw lockedWorkbook(m_archive->source().name);
    }
    checkUnpackedSize(facts.size, largestBytes, m_archive->source().name, partName);
    m_declaredBytes = static_cast<qint64>(facts.size);
    m_file = zip_fopen_index(parts, facts.index, 0);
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
