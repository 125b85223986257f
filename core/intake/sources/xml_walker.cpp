#include "core/intake/sources/xml_walker.h"

namespace remanence::intake {

XmlWalker::XmlWalker(const std::shared_ptr<ZipArchive>& archive, const QString& partName, qint64 largestBytes)
    : m_file(archive->source().name) {
    auto part = std::make_unique<ZipPart>(archive, partName, largestBytes);
    m_part = part.get();
    m_device = std::move(part);
    m_xml.setDevice(m_part);
}

XmlWalker::XmlWalker(const Source& source) : m_file(source.name), m_device(source.open()), m_xml(m_device.get()) {
    checkHeldSize(m_device->size(), m_file);
}

bool XmlWalker::advance(QStringView parent, QString* text) {
    constexpr int deepest = 1000;
    if (m_part != nullptr && !m_part->exists()) {
        return false;
    }
    while (!m_xml.atEnd()) {
        const auto token = m_xml.readNext();
        if (token == QXmlStreamReader::StartElement) {
            if (++m_depth <= deepest) {
                return true;
            }
            m_xml.raiseError(Text::tr("it is damaged"));
        } else if (token == QXmlStreamReader::EndElement) {
            --m_depth;
            if (m_xml.name() == parent) {
                return false;
            }
        } else if (token == QXmlStreamReader::Characters && text != nullptr) {
            *text += m_xml.text();
        } else if (token == QXmlStreamReader::DTD) {
            m_xml.raiseError(Text::tr("it contains XML entity declarations, which a spreadsheet should not have"));
        }
    }
    if (m_part != nullptr && !m_part->failure().isEmpty()) {
        throw unreadableWorkbook(m_file, m_part->failure());
    }
    if (m_xml.hasError()) {
        throw unreadableWorkbook(m_file, m_xml.errorString());
    }
    return false;
}

bool XmlWalker::nextElement(QStringView parent) {
    return advance(parent, nullptr);
}

bool XmlWalker::nextElement(QStringView parent, QString& text) {
    return advance(parent, &text);
}

QString XmlWalker::attribute(QStringView name) const {
    for (const auto& each : m_xml.attributes()) {
        if (each.name() == name) {
            return each.value().toString();
        }
    }
    return {};
}

qint64 XmlWalker::count(QStringView name, qint64 least) const {
    return std::clamp<qint64>(attribute(name).toLongLong(), least, INT32_MAX);
}

QString XmlWalker::text() {
    QString whole;
    const QString name = m_xml.name().toString();
    for (const int depth = m_depth; m_depth >= depth && !m_xml.atEnd();) {
        advance(name, &whole);
    }
    return whole;
}

void XmlWalker::skip() {
    std::ignore = text();
}

void XmlWalker::renewAllowance() {
    if (m_part != nullptr) {
        m_part->renewAllowance();
    }
}

double XmlWalker::shareRead() const {
    return m_part == nullptr ? 0 : m_part->shareRead();
}

} // namespace remanence::intake
