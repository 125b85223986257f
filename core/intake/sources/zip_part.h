#pragma once

#include "core/intake/sources/source.h"

struct zip;
struct zip_file;

namespace remanence::intake {

/// One file inside a workbook's archive, unpacked as it is read and never beyond a bound.
class ZipPart final : public QIODevice {
public:
    /// Refuses a damaged archive, and a part that declares more than `largestBytes`.
    ZipPart(Source source, const QString& partName, qint64 largestBytes);
    ~ZipPart() override;
    ZipPart(const ZipPart&) = delete;
    ZipPart& operator=(const ZipPart&) = delete;

    [[nodiscard]] bool exists() const { return m_file != nullptr; }

    [[nodiscard]] bool isSequential() const override { return true; }

    [[nodiscard]] double shareRead() const;

    /// Reading stops a line's worth of bytes after the last call, which bounds what one XML element can take.
    void renewAllowance();

    /// Why reading stopped early; empty if it did not.
    [[nodiscard]] const QString& failure() const { return m_failure; }

protected:
    qint64 readData(char* data, qint64 mostBytes) override;

    qint64 writeData(const char* /*data*/, qint64 /*bytes*/) override { return -1; }

private:
    Source m_source;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    zip_file* m_file = nullptr;
    qint64 m_declaredBytes = 0;
    qint64 m_readBytes = 0;
    qint64 m_allowedBytes = 0;
    QString m_failure;
};

} // namespace remanence::intake
