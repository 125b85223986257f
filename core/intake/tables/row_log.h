#pragma once

#include "core/intake/tables/scheme.h"

namespace remanence::intake {

/// Called for each row that cannot be taken. Where there is none, reading stops after the first thousands.
using RejectSink = std::function<void(const Reading&, const Row&, const Problem&)>;

/// Keeps the account of rows and cells that were not taken, and turns it into notes.
class RowLog {
public:
    RowLog(const Scheme& scheme, Reading& reading, RejectSink rejects);

    /// Throws `BadCell` for a row with more cells than the header.
    void checkWidth(const Row& row);
    /// With the unit that the row gives, where it has a column for that. Throws `BadCell`.
    NumberForm formOf(std::size_t signalIndex, const Row& row);
    /// Empty for a blank cell or a marker. Throws `BadCell`.
    std::optional<double> quantity(std::size_t signalIndex, const Row& row);
    void missing(qint64 line);
    void passOver(const Row& row);
    /// A row whose tag is not read.
    void leaveUnread(const Row& row);
    /// A test that is stored under a name that nothing can judge.
    void unknownTest(const QString& name);
    /// Prepares the question what a word means.
    void askAbout(const BadCell& bad);
    /// The result says whether to read on.
    bool reject(const Row& row, const Problem& problem);

    /// Raises a doubt where a column's values as a whole speak against its unit.
    void finish();

private:
    /// A count, with the first few lines that it comes from.
    struct Lines {
        qint64 count = 0;
        QStringList first;

        void add(qint64 line);
        [[nodiscard]] QString text() const;
    };

    struct Spread {
        qint64 values = 0;
        qint64 impossible = 0;
        double largest = 0;
        double sum = 0;
        bool anyFraction = false;
        bool anyUnitInCells = false;
        /// The unit of the row before.
        std::string rowUnit;
        std::optional<Conversion> rowConversion;
        std::optional<Problem> firstImpossible;
    };

    void checkUnit(const Signal& signal, const Spread& spread) const;

    const Scheme* m_scheme;
    Reading* m_reading;
    RejectSink m_rejects;
    std::size_t m_width;
    std::vector<Spread> m_spreads;
    Lines m_missing;
    Lines m_passedOver;
    Lines m_short;
    Lines m_unread;
    int m_unitColumn;
    QSet<QString> m_askedWords;
    QStringList m_unknownTests;
};

} // namespace remanence::intake
