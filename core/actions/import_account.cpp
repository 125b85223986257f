#include "core/actions/import.h"
#include "core/records/display.h"
#include "core/records/remembered.h"

#include <QFileInfo>

namespace remanence {
namespace {

QString describeReading(const intake::Reading& reading) {
    QStringList parts{reading.sheet.isEmpty() ? reading.encoding : fill(Text::tr("sheet “%1”"), reading.sheet)};
    if (reading.separator != 0) {
        const std::size_t index = intake::separatorCharacters.find(reading.separator);
        parts << fill(Text::tr("separated by %1"), intake::separatorChoices()[index].label);
    }
    parts << (reading.headerLine == 0 ? Text::tr("no header")
                                      : fill(Text::tr("header on line %1"), reading.headerLine));
    if (reading.decimalMark && reading.decimalMark != intake::DecimalMark::Either) {
        parts << choiceOf(intake::decimalMarkChoices(), *reading.decimalMark).label;
    }
    if (reading.dateOrder) {
        parts << choiceOf(intake::dateOrderChoices(), *reading.dateOrder).label;
    }
    parts.removeAll(QString());
    const QString form = fill(Text::tr("%1: %2."), QFileInfo(reading.name).fileName(), parts.join(Text::tr(", ")));
    return reading.zone.isEmpty()
               ? form
               : form + ' ' + fill(Text::tr("Times without an offset are taken in %1."), reading.zone);
}

/// A future date could hide an alarm, so it goes with the result, which an unattended update prints too.
QStringList textsOf(const std::vector<Note>& notes, bool withResult) {
    QStringList texts;
    for (const Note& note : notes) {
        if ((note.code == "future_date") == withResult) {
            texts << note.text;
        }
    }
    return texts;
}

QString describeBinding(const intake::Binding& binding, const Fields& fields) {
    const Field* field = findField(fields, binding.field);
    QString meaning = field != nullptr ? field->label : binding.field;
    if (binding.field == covariatesKey) {
        meaning = Text::tr("a covariate");
    }
    if (field != nullptr && !(binding.unit + field->unit).isEmpty()) {
        meaning = fill(Text::tr("%1 in %2"), meaning, binding.unit.isEmpty() ? field->unit : binding.unit);
    }
    if (binding.scale != 1) {
        meaning += " × " + exactNumber(binding.scale);
    }
    return binding.owner.name.isEmpty()
               ? fill(Text::tr("“%1” as %2"), shortened(binding.column), meaning)
               : fill(Text::tr("“%1” as %2 for %3"), shortened(binding.column), meaning, binding.owner.name);
}

} // namespace

QStringList ImportOutcome::detected(const Kind& kind) const {
    const Fields& fields = intake::bindableFields(kind);
    QStringList lines;
    if (!profile.isEmpty()) {
        lines << (isRemembered({{key::name, profile}})
                      ? Text::tr("Read with the same choices as an earlier file like it.")
                      : fill(Text::tr("Used the profile “%1”."), profile));
    }
    for (const intake::Reading& reading : readings) {
        if (reading.headers.isEmpty()) {
            continue;
        }
        lines << describeReading(reading);
        QStringList renamed;
        for (const intake::Binding& binding : reading.bindings) {
            if (!binding.field.isEmpty() && binding.field != key::attributes &&
                (binding.field != binding.column || !binding.unit.isEmpty())) {
                renamed << describeBinding(binding, fields);
            }
        }
        if (!renamed.isEmpty()) {
            lines << fill(Text::tr("Read %1."), listed(renamed, 30));
        }
        lines << textsOf(reading.notes, false);
    }
    return lines;
}

QString ImportOutcome::counts(const Kind& kind, OnConflict onConflict) const {
    const QString conflicts = onConflict == OnConflict::Keep ? Text::tr("%1 conflicting and kept as stored")
                                                             : Text::tr("%1 conflicting and replaced");
    QStringList parts{fill(Text::tr("%1 new"), tally.added), fill(Text::tr("%1 the same"), tally.same)};
    if (tally.updated > 0) {
        parts << fill(Text::tr("%1 updated"), tally.updated);
    }
    if (tally.conflicting > 0) {
        parts << fill(conflicts, tally.conflicting);
    }
    return fill(&kind == &seriesKind() ? Text::tr("Values: %1.") : Text::tr("Records: %1."),
                parts.join(Text::tr(", ")));
}

QStringList ImportOutcome::result(const Kind& kind, OnConflict onConflict) const {
    QStringList lines;
    for (const intake::Reading& reading : readings) {
        if (const qint64 skipped = reading.badRows + reading.unmatchedRows; skipped > 0) {
            lines << Text::tr("%n row(s) skipped, and written to the file of rejects.", nullptr, asCount(skipped));
        }
        lines << textsOf(reading.notes, true);
    }
    lines << counts(kind, onConflict);
    return changed ? lines : lines << Text::tr("Nothing was changed.");
}

} // namespace remanence
