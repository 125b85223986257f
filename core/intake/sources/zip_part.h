#pragma once

#include "core/intake/sources/budget.h"

#include <QHash>

struct zip;
struct zip_file;

namespace remanence::intake {

/// A workbook's archive, whose list of parts is read once.
class ZipArchive {
public:
    /// Refuses one that is damaged.
    explicit ZipArchive(Source source);

    [[nodiscard]] const Source& source() const { return m_source; }

    [[nodiscard]] bool has(const QString& partName) const { return indexOf(partName) >= 0; }

    /// Before a sheet is first unpacked.
    void spendOn(const QString& partName);

private:
    friend class ZipPart;

    /// Negative where there is none.
    [[nodiscard]] qint64 indexOf(const QString& partName) const;

    Source m_source;
    Budget m_budget;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    QHash<QString, qint64> m_byPlainName;
};

/// One file inside a workbook's archive, unpacked as it is read and never beyond a bound.
class ZipPart final : public QIODevice {
public:
    /// Refuses a part that declares more than `largestBytes`.
    ZipPart(std::shared_ptr<ZipArchive> archive, const QString& partName, qint64 largestBytes);

    /// Opens the archive for this one part.
    ZipPart(const Source& source, const QString& partName, qint64 largestBytes)
        : ZipPart(std::make_shared<ZipArchive>(source), partName, largestBytes) {}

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
    std::shared_ptr<ZipArchive> m_archive;
    zip_file* m_file = nullptr;
    qint64 m_declaredBytes = 0;
    qint64 m_readBytes = 0;
    qint64 m_allowedBytes = 0;
    QString m_failure;
};

} // namespace remanence::intake
