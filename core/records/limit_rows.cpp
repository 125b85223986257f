#include "core/records/limit_rows.h"

#include "core/records/kinds.h"
#include "core/records/quantities.h"

#include <stdexcept>

namespace remanence {
namespace {

/// Such as `0.7`, `1/6`, `dp_alarm=300` or `contact_limit_uohm=`.
LimitRow::Level levelIn(const QString& cell) {
    LimitRow::Level level{.setting = cell.section('=', -2, -2)};
    const QString number = cell.section('=', -1);
    if (!number.isEmpty()) {
        bool isNumber = false;
        level.value = number.section('/', 0, 0).toDouble(&isNumber) / std::max(1.0, number.section('/', 1).toDouble());
        if (!isNumber) {
            throw std::logic_error("This is no limit: " + cell.toStdString());
        }
    }
    return level;
}

LimitRow limitRowIn(const Record& row) {
    return {.quantities = row.text(key::quantity).split(' '),
            .against = chosen<Against>(againstChoices(), row.text(key::against)),
            .when = conditionsIn(row.text("when")),
            .levels = {levelIn(row.text(key::watch)), levelIn(row.text(key::alarm)), levelIn(row.text(key::danger))},
            .times = row.text("times"),
            .worst = findChosen<planning::Band>(bandChoices(), row.text("worst")).value_or(planning::Band::Critical),
            .scatter = row.has("scatter_pct") ? std::optional(row.text("scatter_pct").toDouble() / 100) : std::nullopt,
            .source = row.text(key::source),
            .standing = row.text("standing") == "published" ? Standing::Published : Standing::Illustrative};
}

} // namespace

const Choices& againstChoices() {
    static const Choices choices{{"level", Text::tr("The reading"), "limit"},
                                 {"first", Text::tr("Change since the first reading"), "change|baseline"},
                                 {"nameplate", Text::tr("Difference from the nameplate")},
                                 {"sisters", Text::tr("Difference between phases or cells"), "phases|poles|cells"},
                                 {"breaks", Text::tr("Difference between a pole's breaks")},
                                 {"other-side", Text::tr("The reading, on its other side")},
                                 {"rise", Text::tr("Rise within a year")},
                                 {"times-first", Text::tr("Times the first reading")},
                                 {"times-lowest", Text::tr("Times the lowest pole")},
                                 {"similar-part", Text::tr("Rise over a similar part")},
                                 {"air", Text::tr("A joint's rise over the air")},
                                 {"leak", Text::tr("Share of the charge lost in a year")},
                                 {"credible", Text::tr("What a reading can be believed at")},
                                 {"overhaul", Text::tr("Operations between overhauls")}};
    return choices;
}

QString unitOfLimit(const QString& quantity, Against against, const QString& ownUnit) {
    const Quantity* known = findQuantity(quantity);
    switch (against) {
    case Against::Sisters:
    case Against::Breaks: return known != nullptr && known->phases == Quantity::Phases::Difference ? ownUnit : "%";
    case Against::First:
    case Against::Nameplate:
    case Against::Leak: return "%";
    case Against::SimilarPart:
    case Against::Air: return "K";
    case Against::TimesFirst:
    case Against::TimesLowest: return "×";
    default: return ownUnit;
    }
}

double LimitRow::scaleOf(const Field& setting) const {
    return against == Against::First && setting.type == FieldType::Share ? 100 : 1;
}

const std::vector<LimitRow>& limitRows() {
    static const auto rows = [] {
        std::vector<LimitRow> read;
        std::ranges::transform(knowledgeTable("limits"), std::back_inserter(read), limitRowIn);
        return read;
    }();
    return rows;
}

const std::vector<OilCategory>& oilCategories() {
    static const auto categories = [] {
        std::vector<OilCategory> read;
        for (const Record& row : knowledgeTable("oil-categories")) {
            read.push_back({row.text("category"), conditionsIn(row.text("when"))});
        }
        return read;
    }();
    return categories;
}

const std::vector<IntervalRow>& intervalRows() {
    static const auto rows = [] {
        std::vector<IntervalRow> read;
        for (const Record& row : knowledgeTable("intervals")) {
            read.push_back({row.text("test"), conditionsIn(row.text("when")), row.text("months").toDouble()});
        }
        return read;
    }();
    return rows;
}

const LimitRow* limitRowOfSetting(const QString& key) {
    const auto found = std::ranges::find_if(limitRows(), [&key](const LimitRow& row) {
        return std::ranges::count(row.levels, key, &LimitRow::Level::setting) > 0;
    });
    return found == limitRows().end() || key.isEmpty() ? nullptr : &*found;
}

Field asLimit(const Field& setting) {
    const LimitRow* row = limitRowOfSetting(setting.key);
    if (row == nullptr) {
        throw std::logic_error("No limit is set by " + setting.key.toStdString());
    }
    const auto level = std::ranges::find(row->levels, setting.key, &LimitRow::Level::setting);
    Field field = setting.published(level->value.value() / row->scaleOf(setting));
    field.fallbackStanding = row->standing;
    return field;
}

} // namespace remanence
