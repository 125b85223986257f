#pragma once

#include "core/intake/sources/rows.h"
#include "core/intake/sources/zip_part.h"

#include <QXmlStreamReader>

namespace remanence::intake {

/// Walks the opening tags of a workbook's XML, by their names without a prefix, since writers differ in those.
/// Refuses XML that is damaged or declares entities.
class XmlWalker {
public:
    /// Of a part of an archive. One that is absent has no elements.
    XmlWalker(const std::shared_ptr<ZipArchive>& archive, const QString& partName,
              qint64 largestBytes = largestHeldBytes);
    /// Of a file that is XML itself.
    explicit XmlWalker(const Source& source);

    /// False at the end, or at the closing tag of `parent`.
    bool nextElement(QStringView parent = {});
    /// Likewise, and adds the text on the way to `text`.
    bool nextElement(QStringView parent, QString& text);

    [[nodiscard]] bool is(QStringView name) const { return m_xml.name() == name; }

    [[nodiscard]] QString attribute(QStringView name) const;
    /// An attribute that counts something, held to what no sum of them overflows.
    [[nodiscard]] qint64 count(QStringView name, qint64 least) const;

    /// All that the element holds, without its tags.
    QString text();
    void skip();

    /// Call it after each row: see `ZipPart::renewAllowance`.
    void renewAllowance();
    [[nodiscard]] double shareRead() const;

private:
    bool advance(QStringView parent, QString* text);

    QString m_file;
    std::unique_ptr<QIODevice> m_device;
    /// The device, where that is a part of an archive.
    ZipPart* m_part = nullptr;
    QXmlStreamReader m_xml;
    int m_depth = 0;
};

} // namespace remanence::intake
