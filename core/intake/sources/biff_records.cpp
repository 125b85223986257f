#include "core/intake/sources/biff_records.h"

#include <QtEndian>

// GLib has a member of this name.
#undef signals
#include <gsf/gsf.h>

namespace remanence::intake {
namespace {

constexpr qsizetype headerBytes = 4;

template <typename Object>
auto owned(Object* object) {
    return std::unique_ptr<Object, decltype(&g_object_unref)>(object, g_object_unref);
}

/// libgsf would print its own account of a damaged file beside our refusal.
bool silenceLibrary() {
    for (const char* domain : {"libgsf", "libgsf:msole"}) {
        g_log_set_handler(domain, G_LOG_LEVEL_MASK, [](const char*, GLogLevelFlags, const char*, void*) {}, nullptr);
    }
    return true;
}

} // namespace

QByteArray biffStreamOf(const Source& source) {
    const auto device = source.open();
    checkHeldSize(device->size(), source.name);
    const QByteArray bytes = device->readAll();
    if (!bytes.startsWith("\xD0\xCF")) {
        return bytes;
    }
    [[maybe_unused]] static const bool isSilent = silenceLibrary();
    const auto input = owned(gsf_input_memory_new(reinterpret_cast<const guint8*>(bytes.data()), bytes.size(), FALSE));
    const auto container = owned(gsf_infile_msole_new(input.get(), nullptr));
    if (!container) {
        throw unreadableWorkbook(source.name, Text::tr("it is damaged"));
    }
    QStringList names;
    for (int i = 0; i < gsf_infile_num_children(container.get()) && i < 1000; ++i) {
        names << QString::fromUtf8(gsf_infile_name_by_index(container.get(), i)).toLower();
    }
    if (names.contains("encryptedpackage")) {
        throw lockedWorkbook(source.name);
    }
    // A file for both Excel 97 and Excel 95 has both.
    const qsizetype index = names.indexOf(names.contains("workbook") ? "workbook" : "book");
    if (index < 0) {
        throw Refusal(fill(Text::tr("%1 holds no table."), source.name));
    }
    const auto stream = owned(gsf_infile_child_by_index(container.get(), static_cast<int>(index)));
    if (stream && gsf_input_size(stream.get()) <= bytes.size()) {
        QByteArray records(gsf_input_size(stream.get()), Qt::Uninitialized);
        if (gsf_input_read(stream.get(), static_cast<std::size_t>(records.size()),
                           reinterpret_cast<guint8*>(records.data())) != nullptr) {
            return records;
        }
    }
    throw unreadableWorkbook(source.name, Text::tr("it is damaged"));
}

Refusal BiffRecords::damage() const {
    return unreadableWorkbook(m_file, Text::tr("it is damaged"));
}

void BiffRecords::seek(qsizetype offset) {
    if (offset < m_end) {
        throw damage();
    }
    m_position = m_end = offset;
}

bool BiffRecords::isContinued() const {
    constexpr quint16 continuation = 0x003C;
    return m_end + headerBytes <= m_stream.size() &&
           qFromLittleEndian<quint16>(m_stream.constData() + m_end) == continuation;
}

unsigned BiffRecords::enterPiece() {
    if (m_end + headerBytes > m_stream.size()) {
        throw damage();
    }
    const char* header = m_stream.constData() + m_end;
    m_position = m_end + headerBytes;
    m_end = m_position + qFromLittleEndian<quint16>(header + 2);
    if (m_end > m_stream.size()) {
        throw damage();
    }
    return qFromLittleEndian<quint16>(header);
}

void BiffRecords::enterContinuation() {
    if (!isContinued()) {
        throw damage();
    }
    enterPiece();
}

unsigned BiffRecords::next() {
    while (isContinued()) {
        enterPiece();
    }
    return enterPiece();
}

quint64 BiffRecords::take(int bytes) {
    quint64 number = 0;
    for (int i = 0; i < bytes; ++i) {
        while (m_position == m_end) {
            enterContinuation();
        }
        number |= quint64{static_cast<quint8>(m_stream.at(m_position++))} << 8 * i;
    }
    return number;
}

QByteArray BiffRecords::takeBytes(qsizetype count) {
    QByteArray bytes;
    while (bytes.size() < count) {
        bytes += static_cast<char>(take(1));
    }
    return bytes;
}

QString BiffRecords::takeUnicode(qsizetype letters) {
    constexpr quint64 wide = 1;
    constexpr quint64 phonetic = 4;
    constexpr quint64 formatted = 8;
    if (letters == 0 && !hasMore()) {
        return {};
    }
    quint64 flags = take(1);
    quint64 trailingBytes = 0;
    if ((flags & formatted) != 0) {
        trailingBytes += 4 * take(2);
    }
    if ((flags & phonetic) != 0) {
        trailingBytes += take(4);
    }
    QString text;
    while (text.size() < letters) {
        // Each piece says anew how wide its letters are.
        if (m_position == m_end) {
            flags = take(1);
        } else {
            text += QChar(static_cast<char16_t>(take((flags & wide) != 0 ? 2 : 1)));
        }
    }
    takeBytes(static_cast<qsizetype>(trailingBytes));
    return text;
}

} // namespace remanence::intake
