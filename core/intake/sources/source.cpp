#include "core/intake/sources/source.h"

#include "core/base/refusal.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace remanence::intake {

Source Source::file(const QString& path) {
    const QFileInfo info(path);
    if (info.isDir()) {
        throw Refusal(fill(Text::tr("%1 is a folder, not a file."), path));
    }
    const Source source{path, path, {}};
    const auto device = source.open();
    if (info.isFile()) {
        return source;
    }
    constexpr qint64 largestPipedBytes = 256 << 20;
    QByteArray bytes;
    // Growing would hold the bytes twice, while room that is never written takes no memory.
    bytes.reserve(largestPipedBytes);
    for (QByteArray chunk; !(chunk = device->read(1 << 20)).isEmpty(); bytes += chunk) {
        if (bytes.size() + chunk.size() > largestPipedBytes) {
            throw Refusal(fill(Text::tr("%1 gives more than %2 MB through a pipe. Save it as a file."), path,
                               largestPipedBytes >> 20));
        }
    }
    return memory(path, bytes);
}

std::unique_ptr<QIODevice> Source::open() const {
    std::unique_ptr<QIODevice> device;
    if (path.isEmpty()) {
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(bytes);
        device = std::move(buffer);
    } else {
        device = std::make_unique<QFile>(path);
    }
    if (!device->open(QIODevice::ReadOnly)) {
        throw Refusal(fill(Text::tr("%1 cannot be read: %2."), name, device->errorString()));
    }
    return device;
}

QByteArray Source::contents(qint64 mostBytes) const {
    const auto device = open();
    if (device->size() > mostBytes) {
        throw Refusal(fill(Text::tr("%1 is larger than the limit of %2 MB."), name, mostBytes >> 20));
    }
    return device->readAll();
}

qint64 Source::size() const {
    return path.isEmpty() ? bytes.size() : QFileInfo(path).size();
}

QString Source::sha256() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(open().get());
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace remanence::intake
