#pragma once

#include "core/intake/sources/rows.h"

namespace remanence::intake {

/// The records of an XLS file, out of their container if they have one. Refuses a file that holds none.
QByteArray biffStreamOf(const Source& source);

/// Reads the records of Excel's binary format, each with the CONTINUE records that follow it. Reading past the end of
/// one refuses the file as damaged.
class BiffRecords {
public:
    BiffRecords(QString file, QByteArray stream) : m_file(std::move(file)), m_stream(std::move(stream)) {}

    /// Only forwards, so that no record is read twice.
    void seek(qsizetype offset);
    /// Moves to the next record, and gives its type.
    unsigned next();

    [[nodiscard]] bool hasMore() const { return m_position < m_end || isContinued(); }

    /// In this piece of the record.
    [[nodiscard]] qsizetype bytesLeft() const { return m_end - m_position; }

    /// An unsigned number of up to eight bytes.
    quint64 take(int bytes);
    QByteArray takeBytes(qsizetype count);
    /// A text of Excel 97, after its count of letters.
    QString takeUnicode(qsizetype letters);

    [[nodiscard]] Refusal damage() const;

private:
    [[nodiscard]] bool isContinued() const;
    unsigned enterPiece();
    void enterContinuation();

    QString m_file;
    QByteArray m_stream;
    qsizetype m_position = 0;
    qsizetype m_end = 0;
};

} // namespace remanence::intake
