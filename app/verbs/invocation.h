#pragma once

#include "app/verbs/standard_output.h"
#include "core/base/refusal.h"
#include "core/findings/findings.h"
#include "core/store/fleet_file.h"

#include <QCommandLineParser>

namespace remanence {

class UsageError : public Refusal {
public:
    using Refusal::Refusal;
};

/// One run of a verb: its arguments, and where it prints.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser& parser);

    [[nodiscard]] QStringList operands() const { return m_parser->positionalArguments(); }

    [[nodiscard]] QString fleetPath() const { return operands().front(); }

    [[nodiscard]] bool has(const QString& option) const { return m_parser->isSet(option); }

    [[nodiscard]] QString text(const QString& option) const { return m_parser->value(option); }

    [[nodiscard]] QStringList texts(const QString& option) const { return m_parser->values(option); }

    /// The option that is spelt as the field's key with hyphens, read as that field. Unknown where it is not given.
    [[nodiscard]] Value value(const Field& field, const Zone& zone = {}) const;
    [[nodiscard]] Instant asOf(const Zone& zone) const;
    /// From `--asset` or `--site`.
    [[nodiscard]] Owner owner() const;
    /// The operand after the fleet, as one of these kinds.
    [[nodiscard]] const Kind& kind(const std::vector<const Kind*>& kinds, qsizetype operand = 1) const;

    [[nodiscard]] QFile& out() { return m_out; }

    /// For people, so only what is `printable`.
    void say(const QString& line);
    /// As aligned columns, for people.
    void say(const Table& table, const Zone& zone);

    /// Refuses unless all that was said has been written out.
    void flush();

    void raiseAlarm() { m_hasAlarm = true; }

    /// The result lacks what is damaged.
    void noteDamage() { m_hasDamage = true; }

    /// An alarm comes first, since it is told only once, and damage at every run.
    [[nodiscard]] int exitCode() const;

private:
    const QCommandLineParser* m_parser;
    StandardOutput m_out;
    bool m_hasAlarm = false;
    bool m_hasDamage = false;
};

/// Makes the fleet file if it is missing, and removes it again if `write` then refuses.
void writeToFleet(const QString& path, const std::function<void(FleetFile&)>& write);

/// Runs `work`, which goes on without the damage that it meets. That is then named once, and sets the exit code.
void despiteDamage(Invocation& call, const FleetFile& fleet, const std::function<void()>& work);

/// Refuses an argument that is no `KEY=VALUE`.
QStringList assignmentsIn(const QStringList& arguments);

/// Runs the named study with `--asset`, `--as-of` and `--set`.
Findings studyOf(Invocation& call, const FleetFile& fleet, const QString& name, const Record& defaults = {});

void runAcknowledge(Invocation& call);
void runAdopt(Invocation& call);
void runDemo(Invocation& call);
void runFreeze(Invocation& call);
void runImport(Invocation& call);
void runSet(Invocation& call);
void runUndo(Invocation& call);
void runUpdate(Invocation& call);
void runAssess(Invocation& call);
void runStudyVerb(Invocation& call);
void runExport(Invocation& call);
void runReport(Invocation& call);
void runCheck(Invocation& call);
void runBackup(Invocation& call);
void runTemplate(Invocation& call);

} // namespace remanence
