#pragma once

#include "tests/support/test_fleet.h"

namespace remanence::test {

/// A fleet made from stories in the form that tests/cases/verdicts/README.md describes, and assessed.
class StoryFleet {
public:
    using Row = std::map<QString, QString>;

    struct Story {
        QString words;
        Row expected;
        /// Of its records.
        QString firstDate = "9999";
    };

    explicit StoryFleet(const QString& text);

    static Instant asOf() { return utc("2026-12-01"); }

    [[nodiscard]] Record verdictOf(const QString& id);
    [[nodiscard]] Records workOf(const QString& id);
    /// What does not hold of a story, or of the rules for every verdict.
    [[nodiscard]] QStringList faultsOf(const QString& id);

    TestFleet fleet{""};
    std::map<QString, Story> stories;

private:
    void read(const QString& id, const QStringList& words);
    void add(const QString& kind, const QString& id, const QString& time, Row values);

    std::map<QString, std::vector<Row>> m_rows;
};

} // namespace remanence::test
