#include "core/intake/sources/xlsx_package.h"

#include "core/intake/sources/xml_walker.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace remanence::intake {
namespace {

void addMerges(const QByteArray& xml, std::vector<Merge>& merges) {
    static const QRegularExpression tag(
        R"(<(?:\w+:)?mergeCell\s[^<>]*?ref\s*=\s*["']\$?([A-Za-z]+)\$?(\d+):\$?([A-Za-z]+)\$?(\d+))");
    for (const auto& match : tag.globalMatch(QString::fromLatin1(xml))) {
        merges.push_back({.firstLine = match.capturedView(2).toLongLong(),
                          .lastLine = match.capturedView(4).toLongLong(),
                          .firstColumn = columnOf(match.capturedView(1)) - 1,
                          .lastColumn = columnOf(match.capturedView(3)) - 1});
    }
}

} // namespace

std::vector<Relationship> relationshipsOf(const std::shared_ptr<ZipArchive>& archive, const QString& part) {
    const QString folder = part.left(part.lastIndexOf('/') + 1);
    std::vector<Relationship> relationships;
    XmlWalker xml(archive, folder + "_rels/" + part.mid(folder.size()) + ".rels");
    while (xml.nextElement()) {
        if (xml.is(u"Relationship")) {
            QString target = QUrl::fromPercentEncoding(xml.attribute(u"Target").toUtf8()).replace('\\', '/');
            if (!target.startsWith('/')) {
                target.prepend('/' + folder);
            }
            relationships.push_back({.id = xml.attribute(u"Id"),
                                     .role = xml.attribute(u"Type").section('/', -1).toLower(),
                                     .part = QDir::cleanPath(target).mid(1)});
        }
    }
    return relationships;
}

QString partFor(const std::vector<Relationship>& relationships, const QString& role, const QString& usualPart) {
    const auto found = std::ranges::find(relationships, role, &Relationship::role);
    return found == relationships.end() ? usualPart : found->part;
}

std::size_t columnOf(QStringView reference) {
    std::size_t column = 0;
    for (qsizetype i = 0; i < reference.size() && reference[i].isLetter() && column <= mostColumns; ++i) {
        column = column * 26 + static_cast<std::size_t>(reference[i].toUpper().unicode() - u'A' + 1);
    }
    return column;
}

// They follow the last row. Searching the bytes takes a small share of the time that parsing all rows twice would.
std::vector<Merge> mergesOf(const std::shared_ptr<ZipArchive>& archive, const QString& sheetPart) {
    ZipPart part(archive, sheetPart, largestSheetBytes);
    std::vector<Merge> merges;
    QByteArray openTag;
    for (QByteArray piece; part.exists() && !(piece = part.read(1 << 16)).isEmpty();) {
        piece.prepend(openTag);
        const qsizetype whole = piece.lastIndexOf('>') + 1;
        openTag = piece.mid(whole);
        piece.truncate(whole);
        const bool hasMerges = piece.contains("mergeCell");
        if (hasMerges) {
            addMerges(piece, merges);
            checkHeldSize(std::ssize(merges) * qint64{sizeof(Merge)}, archive->source().name);
        }
        if (hasMerges || piece.contains("row")) {
            part.renewAllowance();
        }
    }
    if (!part.failure().isEmpty()) {
        throw unreadableWorkbook(archive->source().name, part.failure());
    }
    return merges;
}

} // namespace remanence::intake
