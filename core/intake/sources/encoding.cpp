#include "core/intake/sources/encoding.h"

#include "core/base/refusal.h"

#include <QStringConverter>
#include <cerrno>
#include <iconv.h>
#include <uchardet.h>

namespace remanence::intake {

namespace {

/// The first stretch of lines that is not plain ASCII. It comes six times over, since the detector weighs by count,
/// and a table may hold one accented letter in all.
QByteArray firstLettersOf(QIODevice& device) {
    constexpr qint64 stretchBytes = 1 << 16;
    for (QByteArray lines; !(lines = device.read(stretchBytes)).isEmpty();) {
        lines += device.readLine(stretchBytes);
        if (std::ranges::any_of(lines, [](unsigned char byte) { return byte > 127; })) {
            return lines.repeated(6);
        }
    }
    return {};
}

} // namespace

QString encodingOf(const Source& source) {
    const auto device = source.open();
    if (const auto marked = QStringConverter::encodingForData(device->peek(4))) {
        return QString::fromLatin1(QStringConverter::nameForEncoding(*marked));
    }
    const QByteArray sample = firstLettersOf(*device);
    if (sample.isEmpty()) {
        return "UTF-8";
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), static_cast<std::size_t>(sample.size()));
    uchardet_data_end(detector.get());
    const QString detected = QString::fromLatin1(uchardet_get_charset(detector.get()));
    if (detected.isEmpty()) {
        throw Refusal(
            fill(Text::tr("The encoding of %1 cannot be told. Name it with --encoding, or save the file as UTF-8."),
                 source.name));
    }
    return detected.startsWith("UTF") ? detected : detected.toLower();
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
