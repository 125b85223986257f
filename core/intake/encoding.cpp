#include "core/intake/encoding.h"

#include "core/records/refusal.h"

#include <QRegularExpression>
#include <uchardet.h>

namespace remanence::intake {
namespace {

constexpr qint64 chunkBytes = 1 << 20;

QString unicodeByPattern(const QByteArray& head) {
    if (const auto marked = QStringConverter::encodingForData(head)) {
        return QString::fromLatin1(QStringConverter::nameForEncoding(*marked));
    }
    // Without a mark, UTF-16 shows by the zero half of each digit and separator.
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < head.size(); ++i) {
        zeros.at(static_cast<std::size_t>(i % 2)) += head[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) > head.size() / 8 && std::min(zeros[0], zeros[1]) <= head.size() / 100) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return {};
}

/// The first chunk that is not valid UTF-8; empty if the whole source is.
QByteArray firstInvalidChunk(QIODevice& device) {
    for (QByteArray chunk; !(chunk = device.read(chunkBytes)).isEmpty();) {
        // Finish the character in which the chunk ends.
        for (int i = 0; i < 3 && !device.atEnd() && (device.peek(1).front() & 0xC0) == 0x80; ++i) {
            chunk += device.read(1);
        }
        if (!QByteArrayView(chunk).isValidUtf8()) {
            return chunk;
        }
    }
    return {};
}

QString statisticalGuess(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(),
                         static_cast<std::size_t>(std::min<qsizetype>(bytes.size(), 1 << 16)));
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
}

/// Statistics need more words than a table holds, so their guess counts only within the script that the bytes show.
QStringList codePages(const QByteArray& bytes) {
    static const QRegularExpression wholeWords(R"([\x80-\xFF]{4})");
    // ş and ţ, which Windows-1252 would show as º and þ.
    static const QRegularExpression romanian(R"([\xFE\xDE]|[\xBA\xAA][a-z])");
    const QString latin1 = QString::fromLatin1(bytes);
    const QString guess = statisticalGuess(bytes);
    QStringList pages;
    if (latin1.contains(wholeWords)) {
        const bool arabic = guess == "windows-1256" || guess == "iso-8859-6";
        pages << (arabic ? "windows-1256" : guess == "koi8-r" || guess == "ibm866" ? guess : "windows-1251");
    } else if (latin1.contains(romanian) || guess == "windows-1250" || guess == "iso-8859-2") {
        pages << "windows-1250";
    }
    pages << "windows-1252" << "windows-1250" << "windows-1251" << "windows-1256";
    pages.removeDuplicates();
    return pages;
}

} // namespace

QStringList likelyEncodings(const Source& source) {
    const auto device = source.open();
    if (const QString unicode = unicodeByPattern(device->peek(4096)); !unicode.isEmpty()) {
        return {unicode};
    }
    const QByteArray invalid = firstInvalidChunk(*device);
    return invalid.isEmpty() ? QStringList{"UTF-8"} : codePages(invalid);
}

QStringDecoder decoderFor(const QString& encoding) {
    QStringDecoder decoder(encoding.toLatin1().constData());
    if (!decoder.isValid()) {
        throw Refusal(fill(Text::tr("“%1” is not a known encoding. Usual ones are UTF-8, UTF-16 and windows-1250 to "
                                    "windows-1256."),
                           shortened(encoding)));
    }
    return decoder;
}

} // namespace remanence::intake
