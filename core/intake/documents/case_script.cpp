#include "core/intake/documents/case_script.h"

#include "core/intake/sources/rows.h"

#include <QRegularExpression>
#include <numbers>

namespace remanence::intake {
namespace {

struct Statement {
    qint64 line = 0;
    QString text;
};

/// Cuts a file into statements, without comments, in the form that `assign` takes.
class Statements {
public:
    Statements(const QString& name, const QByteArray& text) {
        static const QRegularExpression newTable(R"(^\s*\w+\.\w+\s*=)");
        const auto unclosed = [&] { return refusalAt(name, m_line, Text::tr("the table above is not closed with ]")); };
        int commentDepth = 0;
        for (const QString& line :
             QString::fromUtf8(text).remove(QChar(0xFEFF)).split(text.contains('\n') ? '\n' : '\r')) {
            ++m_line;
            const QString bare = line.trimmed();
            if (bare == "%{") {
                ++commentDepth;
            } else if (bare == "%}" && commentDepth > 0) {
                --commentDepth;
            }
            if (commentDepth == 0 && m_depth > 0 && bare.contains(newTable)) {
                throw unclosed();
            }
            addLine(commentDepth > 0 ? QString() : bare);
        }
        if (m_depth > 0) {
            throw unclosed();
        }
        endStatement();
    }

    std::vector<Statement> all;

private:
    void addLine(QStringView line) {
        for (qsizetype at = 0; at < line.size() && line[at] != '%' && line[at] != '#'; ++at) {
            const QChar letter = line[at];
            if (line.sliced(at).startsWith(u"...")) {
                add(u"\f");
                return;
            }
            // Straight after a value, an apostrophe turns a matrix.
            const bool followsValue =
                at > 0 && (line[at - 1].isLetterOrNumber() || QStringView(u")]}._").contains(line[at - 1]));
            qsizetype end = at;
            if (letter == '"' || (letter == '\'' && !followsValue)) {
                end = std::max(at, line.indexOf(letter, at + 1));
            } else if (letter == '(' || letter == '[' || letter == '{') {
                ++m_depth;
            } else if (letter == ')' || letter == ']' || letter == '}') {
                m_depth = std::max(0, m_depth - 1);
            } else if (m_depth == 0 && (letter == ';' || letter == ',')) {
                endStatement();
                continue;
            }
            add(line.sliced(at, end + 1 - at));
            at = end;
        }
        if (m_depth > 0) {
            add(u"\n");
        } else {
            endStatement();
        }
    }

    void add(QStringView letters) {
        if (m_open.text.isEmpty()) {
            m_open.line = m_line;
        }
        m_open.text += letters;
    }

    void endStatement() {
        m_open.text = m_open.text.remove(QChar(0x1A)).trimmed();
        if (!m_open.text.isEmpty()) {
            all.push_back(m_open);
        }
        m_open = {};
    }

    Statement m_open;
    qint64 m_line = 0;
    int m_depth = 0;
};

/// MATPOWER's names for the columns of its tables, and for the types of bus.
Variables constants() {
    Variables variables{{"pi", {{0, {std::numbers::pi}}}}, {"Inf", {{0, {HUGE_VAL}}}}};
    for (const QString names : {"PQ PV REF NONE", "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
                                "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN",
                                "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX"}) {
        double column = 0;
        for (const QString& name : names.split(' ')) {
            variables[name] = {{0, {++column}}};
        }
    }
    return variables;
}

class Script {
public:
    /// Throws `NotUnderstood`.
    void run(const Statement& statement) {
        static const QRegularExpression harmless(
            R"(^(end|endfunction|define_constants|clc|(disp|fprintf|warning)\s*\(.*\)|\[[\w\s,~]*\]\s*=\s*idx_\w+(\(\))?)$)");
        static const QRegularExpression assignment(R"(^(\w+)(?:\.(\w+))?(?:\.\w+)*\s*(?:[({].*[)}]\s*)?=(?!=))",
                                                   QRegularExpression::DotMatchesEverythingOption);
        static const QStringList needed{"version", "baseMVA", "bus", "gen", "branch", "dcline"};
        static const QStringList keywords{"if", "elseif", "while", "for", "switch"};
        if (statement.text.contains(harmless) || (m_caseName.isEmpty() && statement.text.startsWith("clear"))) {
            return;
        }
        const auto target = assignment.match(statement.text.left(1000));
        const QString name = target.captured(1);
        const QString field = target.captured(2);
        if (!target.hasMatch() || keywords.contains(name) || (field.isEmpty() && name == m_caseName)) {
            throw NotUnderstood();
        }
        if (needed.contains(field) && (m_caseName.isEmpty() || name == m_caseName)) {
            m_caseName = name;
            assign(statement.text, statement.line, m_variables);
            return;
        }
        if (needed.contains(field)) {
            throw NotUnderstood();
        }
        try {
            assign(statement.text, statement.line, m_variables);
        } catch (const NotUnderstood&) {
            // It matters only if the case uses it, which then fails for want of it.
            m_variables.erase(field.isEmpty() ? name : name + '.' + field);
        }
    }

    [[nodiscard]] bool hasBegun() const { return !m_caseName.isEmpty(); }

    std::map<QString, Matrix> tables() && {
        std::map<QString, Matrix> tables;
        for (auto& [name, matrix] : m_variables) {
            if (name.startsWith(m_caseName + '.')) {
                tables[name.section('.', 1)] = std::move(matrix);
            }
        }
        return tables;
    }

private:
    Variables m_variables = constants();
    /// Of the variable that holds the case, which is usually `mpc`.
    QString m_caseName;
};

} // namespace

std::map<QString, Matrix> runCaseScript(const QString& name, const QByteArray& text) {
    static const QRegularExpression function(R"(^function\b)");
    // Any other text is no case, whatever its first line holds.
    if (!text.contains(".version")) {
        return {};
    }
    Script script;
    const Statements statements(name, text);
    for (const Statement& statement : statements.all) {
        const bool startsFunction = statement.text.contains(function);
        if (statement.text == "return" || (startsFunction && script.hasBegun())) {
            break;
        }
        try {
            if (!startsFunction) {
                script.run(statement);
            }
        } catch (const NotUnderstood& failure) {
            if (failure.line != 0) {
                throw refusalAt(name, failure.line, failure.cause);
            }
            throw refusalAt(name, statement.line,
                            Text::tr("the case changes its tables by code; run it, and save it with savecase"));
        }
    }
    return std::move(script).tables();
}

} // namespace remanence::intake
