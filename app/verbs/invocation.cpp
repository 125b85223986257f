#include "app/verbs/invocation.h"

#include "core/base/printable.h"
#include "core/intake/cells/cells.h"
#include "core/records/display.h"
#include "core/store/damage_watch.h"

#include <QFileInfo>
#include <cstdio>

namespace remanence {

Invocation::Invocation(const QCommandLineParser& parser) : m_parser(&parser) {}

Value Invocation::value(const Field& field, const Zone& zone) const {
    const QString option = QString(field.key).replace('_', '-');
    try {
        Value read = intake::readTyped(field.labelled("--" + option), text(option), zone);
        if (has(option) && !isKnown(read)) {
            throw Refusal(fill(Text::tr("--%1 needs a value."), option));
        }
        return read;
    } catch (const Refusal& refusal) {
        throw UsageError(refusal.sentence());
    }
}

Instant Invocation::asOf(const Zone& zone) const {
    return valueAs<Instant>(value(Field::of(FieldType::Time, "as_of", {}), zone)).value_or(now());
}

Owner Invocation::owner() const {
    if (has("asset") && has("site")) {
        throw UsageError(Text::tr("Give either --asset or --site."));
    }
    const auto name = valueAs<QString>(value(Field::text(has("site") ? "site" : "asset", {})));
    return name ? Owner{has("site") ? Link::Site : Link::Asset, *name} : Owner();
}

const Kind& Invocation::kind(const std::vector<const Kind*>& kinds, qsizetype operand) const {
    try {
        return kindNamed(operands().value(operand), kinds);
    } catch (const Refusal& refusal) {
        throw UsageError(refusal.sentence());
    }
}

void Invocation::say(const QString& line) {
    m_out.write(printable(line).toUtf8() + '\n');
}

void Invocation::say(const Table& table, const Zone& zone) {
    if (table.rowCount == 0) {
        say(table.whenEmpty);
        return;
    }
    QStringList lines(static_cast<qsizetype>(table.rowCount) + 1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        QStringList cells{table.columns[column].labelWithUnit()};
        for (std::size_t row = 0; row < table.rowCount; ++row) {
            cells << printable(showValue(table.columns[column], table.cell(row, column), zone).simplified());
        }
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
        for (qsizetype i = 0; i < lines.size(); ++i) {
            lines[i] += column + 1 == table.columns.size() ? cells[i] : cells[i].leftJustified(width + 2);
        }
    }
    say(lines.join('\n'));
}

void Invocation::flush() {
    if (!m_out.flush() || std::ferror(stdout) != 0) {
        throw Refusal(Text::tr("Standard output cannot be written."));
    }
}

int Invocation::exitCode() const {
    if (m_hasAlarm) {
        return 3;
    }
    return m_hasDamage ? 4 : 0;
}

void despiteDamage(Invocation& call, const FleetFile& fleet, const std::function<void()>& work) {
    const DamageWatch watch(fleet, DamagedRows::Refuse);
    work();
    if (!watch.met().isEmpty()) {
        call.noteDamage();
    }
}

void writeToFleet(const QString& path, const std::function<void(FleetFile&)>& write) {
    const bool isNew = !QFileInfo::exists(path);
    if (isNew) {
        FleetFile::create(path);
    }
    std::optional<FleetFile> fleet(path);
    try {
        write(*fleet);
    } catch (...) {
        // Unless another program has begun to use it meanwhile.
        if (isNew && fleet->revision() == 0) {
            fleet.reset();
            QFile::remove(path);
        }
        throw;
    }
}

QStringList assignmentsIn(const QStringList& arguments) {
    for (const QString& argument : arguments) {
        if (argument.indexOf('=') < 1) {
            throw UsageError(fill(Text::tr("“%1” is not of the form KEY=VALUE."), argument));
        }
    }
    return arguments;
}

} // namespace remanence
