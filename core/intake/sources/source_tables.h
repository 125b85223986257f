#pragma once

#include "core/intake/sources/rows.h"

#include <map>
#include <mutex>

namespace remanence::intake {

/// How much of a table is read: its first rows are enough to tell its kind.
enum class Extent { Whole, Head };

/// A source that is opened once, however many of its sheets are read, and however many kinds and profiles are tried.
class SourceTables {
public:
    explicit SourceTables(Source source) : m_source(std::move(source)) {}

    [[nodiscard]] const Source& source() const { return m_source; }

    /// Empty for a source without sheets.
    QStringList sheets(const QString& encoding);
    /// Those of `tableViews`. Where the source has sheets and one is named, only that one, or none.
    std::vector<TableView> views(const QString& encoding, const QString& sheet, Extent extent);
    /// Whether the sheet has no more than a few hundred rows.
    bool isShort(const QString& encoding, const QString& sheet);
    /// Unlike the others, it may be called from a second thread.
    QString sha256();

private:
    class Opened;

    std::shared_ptr<Opened> opened(const QString& encoding);

    Source m_source;
    std::map<QString, std::shared_ptr<Opened>> m_byEncoding;
    std::mutex m_hashing;
    QString m_sha256;
};

} // namespace remanence::intake
