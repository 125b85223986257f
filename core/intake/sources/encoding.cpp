#include "core/intake/sources/encoding.h"

#include "core/base/refusal.h"

#include <QStringDecoder>
#include <cerrno>
#include <iconv.h>
#include <uchardet.h>

namespace remanence::intake {

QString encodingOf(const Source& source) {
    const auto device = source.open();
    if (const auto marked = QStringConverter::encodingForData(device->peek(4))) {
        return QString::fromLatin1(QStringConverter::nameForEncoding(*marked));
    }
    // The detector takes UTF-8 with one accented name in it, such as our own exports, for a code page.
    QStringDecoder utf8(QStringConverter::Utf8);
    QByteArray piece;
    while (!utf8.hasError()) {
        piece = device->read(1 << 16);
        if (piece.isEmpty()) {
            return "UTF-8";
        }
        std::ignore = QString(utf8(piece));
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), piece.constData(), static_cast<std::size_t>(piece.size()));
    uchardet_data_end(detector.get());
    const QString detected = QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
    if (detected.isEmpty()) {
        throw Refusal(
            fill(Text::tr("The encoding of %1 cannot be told. Name it with --encoding, or save the file as UTF-8."),
                 source.name));
    }
    return detected;
}

Decoder::Decoder(const QString& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.toLatin1().constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw Refusal(fill(Text::tr("“%1” is not a known encoding. Usual ones are UTF-8, UTF-16 and windows-1250 to "
                                    "windows-1256."),
                           shortened(encoding)));
    }
    m_converter.reset(converter, iconv_close);
}

QByteArray Decoder::toUtf8(const QByteArray& piece) {
    m_waiting += piece;
    QByteArray text(4 * m_waiting.size() + 4, Qt::Uninitialized);
    char* from = m_waiting.data();
    char* to = text.data();
    auto unread = static_cast<std::size_t>(m_waiting.size());
    auto room = static_cast<std::size_t>(text.size());
    while (iconv(m_converter.get(), &from, &unread, &to, &room) == SIZE_MAX && errno == EILSEQ && unread > 0) {
        constexpr std::string_view unknownCharacter = "\uFFFD";
        to = std::ranges::copy(unknownCharacter, to).out;
        room -= unknownCharacter.size();
        ++from;
        --unread;
    }
    m_waiting = m_waiting.last(static_cast<qsizetype>(unread));
    text.truncate(to - text.constData());
    return text;
}

} // namespace remanence::intake
