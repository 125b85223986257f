#include "tests/fuzz/read_table.h"

#include <zip.h>

namespace {

/// A mutated archive fails its checksums and never reaches our code, so the input holds the parts, each after a form
/// feed.
QByteArray workbookOf(const QByteArrayList& parts) {
    constexpr std::array names{"xl/workbook.xml",
                               "xl/_rels/workbook.xml.rels",
                               "xl/styles.xml",
                               "xl/sharedStrings.xml",
                               "xl/worksheets/sheet2.xml",
                               "_rels/.rels",
                               "styles.xml",
                               "content.xml"};
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (qsizetype i = 0; i < std::min<qsizetype>(parts.size(), std::ssize(names)); ++i) {
        zip_source_t* part = zip_source_buffer(archive, parts[i].data(), static_cast<zip_uint64_t>(parts[i].size()), 0);
        const zip_int64_t index = zip_file_add(archive, names.at(static_cast<std::size_t>(i)), part, 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    QByteArray bytes(1 << 16, 0);
    zip_source_open(memory);
    bytes.resize(
        std::max<qsizetype>(0, zip_source_read(memory, bytes.data(), static_cast<zip_uint64_t>(bytes.size()))));
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

void readEverySheet(const QByteArray& bytes) {
    using namespace remanence;
    try {
        for (const intake::TableView& view : intake::tableViews(intake::Source::memory("fuzz", bytes), {})) {
            const auto reader = view.open();
            intake::Row row;
            for (int i = 0; i < 100 && reader->next(row); ++i) {
                std::ignore = row.texts();
            }
        }
    } catch (const Refusal&) {
        return;
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace remanence;
    const QByteArray bytes = fuzz::bytesOf(data, size);
    // XLS, HTML and plain XML need no archive.
    const bool isParts = bytes.startsWith('\f');
    const QByteArray book = isParts ? workbookOf(bytes.mid(1).split('\f')) : bytes;
    readEverySheet(book);
    // The later stages are slow, and have their own target.
    if (size % 16 == 0) {
        fuzz::readTable(book, seriesKind());
    }
    return 0;
}
