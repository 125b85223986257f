#include "app/verbs/standard_output.h"

#include "core/base/printable.h"

#include <cstdio>
#include <unistd.h>

namespace remanence {

StandardOutput::StandardOutput() : m_isTerminal(isatty(fileno(stdout)) != 0) {
    open(stdout, QIODevice::WriteOnly);
}

qint64 StandardOutput::writeData(const char* data, qint64 size) {
    if (!m_isTerminal) {
        return QFile::writeData(data, size);
    }
    const QByteArray shown = printable(m_decoder.decode({data, size})).toUtf8();
    return QFile::writeData(shown.constData(), shown.size()) == shown.size() ? size : -1;
}

} // namespace remanence
