#include "core/records/knowledge.h"

#include <QFile>
#include <QRegularExpression>
#include <stdexcept>

namespace remanence {
namespace {

QStringList cellsOf(const QString& line) {
    static const QRegularExpression cell(R"re((?:^|,)(?|"([^"]*)"|([^,]*)))re");
    QStringList cells;
    for (const auto& match : cell.globalMatch(line)) {
        cells << match.captured(1);
    }
    return cells;
}

} // namespace

Records knowledgeTable(const QString& name) {
    QFile file(":/knowledge/" + name + ".csv");
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        throw std::logic_error("There is no table of knowledge named " + name.toStdString());
    }
    QStringList lines = QString::fromUtf8(file.readAll()).split('\n', Qt::SkipEmptyParts);
    const QStringList header = cellsOf(lines.takeFirst());
    Records rows;
    for (const QString& line : lines) {
        const QStringList cells = cellsOf(line);
        if (cells.size() != header.size()) {
            throw std::logic_error("A row does not fit its header: " + line.toStdString());
        }
        Record& row = rows.emplace_back();
        for (qsizetype i = 0; i < cells.size(); ++i) {
            row.set(header[i], cells[i]);
        }
    }
    return rows;
}

bool Condition::holdsFor(const Value& value) const {
    const auto number = valueAs<double>(value);
    switch (test) {
    case Test::IsOver: return number > bound;
    case Test::IsFrom: return number >= bound;
    case Test::IsUnder: return number && *number < bound;
    case Test::IsOneOf: break;
    }
    return number ? *number == bound : words.contains(valueAs<QString>(value).value_or(QString()));
}

Conditions conditionsIn(const QString& when) {
    static const QRegularExpression form(R"(^(\w+)(=|>|>=|<)([^=]+)$)");
    Conditions conditions;
    for (const QString& term : when.split(' ', Qt::SkipEmptyParts)) {
        const auto parts = form.match(term);
        if (!parts.hasMatch()) {
            throw std::logic_error("This is no condition: " + term.toStdString());
        }
        Condition& condition = conditions.emplace_back(Condition{
            .key = parts.captured(1), .words = parts.captured(3).split('|'), .bound = parts.captured(3).toDouble()});
        condition.test = static_cast<Condition::Test>(QStringList{"=", ">", ">=", "<"}.indexOf(parts.captured(2)));
    }
    return conditions;
}

} // namespace remanence
