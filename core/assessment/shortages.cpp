#include "core/assessment/shortages.h"

#include "core/base/text.h"

namespace remanence {

Note damageNote(const QStringList& damage) {
    return {"damaged_series", damage.mid(0, 3).join(' ') + ' ' +
                                  Text::tr("What is damaged is left out. Import it again, or restore a backup.")};
}

Note shortageNote(const Reason& shortage, const Zone& zone) {
    static const std::map<QString, QString> remedies{
        {"no_load", Text::tr("Import its load as power, current or per unit; a year of hourly values is best.")},
        {"estimated_load",
         Text::tr("So are its temperatures and ageing, which raise no alarm. Import a metered load.")},
        {"no_hot_spot", Text::tr("Import it, or choose a thermal model.")},
        {"no_top_oil", Text::tr("Import it, or let the top-oil be modelled.")},
        {"no_log", Text::tr("Import its counter readings, interruptions and overhauls.")},
        {"no_reserves", Text::tr("Enter them on the nameplate, or once for its design.")},
        {"no_age", Text::tr("Enter that on the nameplate.")},
        {"no_tan_delta", Text::tr("Import one, or add it under Tests.")},
        {"old_tan_delta", Text::tr("Test it again.")},
        {"no_rating", Text::tr("Enter that on the nameplate.")},
        {"no_rated_current", Text::tr("Enter them on the nameplate.")},
        {"impossible_load", Text::tr("Correct the nameplate, or undo the import and give the column's unit.")},
        {"short_record", Text::tr("Import more; a whole year shows every season.")},
        {"no_history", Text::tr("Enter that on the nameplate, or the life consumed before the record.")},
        {"stale_record", Text::tr("The time since then is estimated; import the later load.")},
    };
    const auto remedy = remedies.find(shortage.code);
    return {shortage.code, shortage.sentence(zone) + (remedy == remedies.end() ? "." : ". " + remedy->second)};
}

QString remedyFor(const QString& shortage) {
    if (shortage == "stale_record" || shortage == "damaged_series") {
        return shortage == "stale_record" ? "update_load" : "mend_series";
    }
    if (QStringList{"no_log", "old_gas", "no_tan_delta", "old_tan_delta"}.contains(shortage)) {
        return "import_tests";
    }
    return QStringList{"no_reserves", "no_age", "no_rating", "no_rated_current", "impossible_load", "no_history"}
                   .contains(shortage)
               ? "complete_nameplate"
               : "import_load";
}

} // namespace remanence
