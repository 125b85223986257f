#include "app/verbs/standard_output.h"

#include "core/base/printable.h"

#include <cstdio>
#include <fcntl.h>
#include <unistd.h>

namespace remanence {

void reserveStandardStreams() {
#ifdef Q_OS_UNIX
    // For reading only, so that a write to it fails.
    int descriptor = 0;
    while (descriptor >= 0 && descriptor <= STDERR_FILENO) {
        descriptor = open("/dev/null", O_RDONLY); // NOLINT(cppcoreguidelines-pro-type-vararg)
    }
    if (descriptor >= 0) {
        close(descriptor);
    }
#endif
}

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
