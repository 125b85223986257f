#include "core/assessment/limits.h"

#include "core/assessment/asset_type.h"
#include "core/assessment/readings.h"

namespace remanence {
namespace {

constexpr std::array levelKeys{key::watch, key::alarm, key::danger};

/// What the conditions of a row are held against.
class Facts {
public:
    Facts(const AssetRecords& records, const Record& given, const Record& further)
        : m_records(&records), m_given(&given), m_further(&further) {}

    [[nodiscard]] bool meet(const Conditions& conditions) {
        return std::ranges::all_of(conditions, [this](const Condition& condition) {
            if (condition.key == key::component && !m_further->has(key::component)) {
                return std::ranges::any_of(condition.words,
                                           [this](const QString& word) { return m_records->type->has(word); });
            }
            // A bound may be the name of a setting.
            if (condition.test != Condition::Test::IsOneOf && condition.words.front().front().isLetter()) {
                Condition bounded = condition;
                bounded.bound = std::get<double>(valueOf(condition.words.front()));
                return bounded.holdsFor(valueOf(condition.key));
            }
            return condition.holdsFor(valueOf(condition.key));
        });
    }

    [[nodiscard]] Value valueOf(const QString& name) {
        if (name == u"category") {
            return oilCategory();
        }
        for (const Record* known : {m_further, m_given}) {
            if (known->has(name)) {
                return (*known)[name];
            }
        }
        if (name == u"cycle_ms") {
            return 1000 / Inputs(*m_given).number(key::gridFrequencyHz);
        }
        if (name == u"age_years") {
            const auto commissioned = m_records->asset.time(key::commissioned);
            return commissioned ? Value(Years(m_records->asOf - *commissioned).count()) : Value();
        }
        return defaults()[name];
    }

private:
    static const Record& defaults() {
        static const Record values = [] {
            Record all;
            for (const Fields* fields : {&settingFields(), &assetKind().fields}) {
                std::ranges::for_each(*fields, [&all](const Field& field) { all.set(field.key, field.fallback); });
            }
            return all;
        }();
        return values;
    }

    /// An unknown voltage takes the mildest limits.
    QString oilCategory() {
        for (auto row = oilCategories().rbegin(); m_category.isEmpty(); ++row) {
            if (meet(row->when)) {
                m_category = row->name;
            }
        }
        return m_category;
    }

    const AssetRecords* m_records;
    const Record* m_given;
    const Record* m_further;
    QString m_category;
};

/// The last row first.
const std::vector<const LimitRow*>& rowsOf(const QString& quantity, Against against) {
    static const auto index = [] {
        QHash<std::pair<QString, int>, std::vector<const LimitRow*>> byQuantity;
        for (const LimitRow& row : limitRows()) {
            for (const QString& key : row.quantities) {
                auto& rows = byQuantity[{key, static_cast<int>(row.against)}];
                rows.insert(rows.begin(), &row);
            }
        }
        return byQuantity;
    }();
    static const std::vector<const LimitRow*> none;
    const auto found = index.constFind({quantity, static_cast<int>(against)});
    return found == index.constEnd() ? none : *found;
}

/// As the planner's row says, or else by the order of its levels. Empty where it leaves that open.
std::optional<bool> saysLowerIsWorse(const Record& limit, bool orderCounts) {
    if (limit.has(key::worse)) {
        return limit.text(key::worse) == choice::lower;
    }
    std::vector<double> levels;
    for (const Key level : levelKeys) {
        if (const auto value = limit.number(level)) {
            levels.push_back(*value);
        }
    }
    if (!orderCounts || levels.empty() || levels.front() == levels.back()) {
        return std::nullopt;
    }
    return levels.back() < levels.front();
}

Against againstOf(const Record& limit, const Quantity* quantity) {
    const auto against = findChosen<Against>(againstChoices(), limit.text(key::against)).value_or(Against::Level);
    if (against != Against::Level || quantity == nullptr) {
        return against;
    }
    const bool isUsuallyLower = quantity->worse == Quantity::Worse::Lower;
    const bool orderCounts = rowsOf(quantity->field.key, Against::Level).empty();
    return saysLowerIsWorse(limit, orderCounts).value_or(isUsuallyLower) == isUsuallyLower ? Against::Level
                                                                                           : Against::OtherSide;
}

bool hasTestsNamed(const AssetRecords& records, const Quantity& quantity) {
    const auto hasColumn = [&quantity](const Record& row) { return row.has(quantity.field.key); };
    const auto isNamed = [&quantity](const Record& test) {
        return findQuantity(test.text(key::quantity)) == &quantity;
    };
    return (!quantity.kind.isEmpty() && std::ranges::any_of(records.rows.at(quantity.kind), hasColumn)) ||
           std::ranges::any_of(records.rowsOf(testKind()), isNamed);
}

/// A row for all assets was not meant for the gases of oil that is arced in, nor for what another component calls its
/// quantity, unless that was measured under this name.
bool isMeantFor(const Record& limit, const AssetRecords& records) {
    const Quantity* named = findQuantity(limit.text(key::quantity));
    if (named == nullptr || limit.has(key::type) || limit.has(key::design)) {
        return true;
    }
    if (quantityOn(*records.type, named->field.key) != named->field.key) {
        return hasTestsNamed(records, *named);
    }
    const bool switches = records.type->has(component::tapChanger) || records.type->has(component::interrupter);
    return named->method != method::gases || !switches || records.asset.text(key::medium) == choice::vacuum;
}

bool isLowerWorse(const QString& key, Against against, const Record& entered) {
    const Quantity* quantity = findQuantity(key);
    if (against != Against::Level && against != Against::OtherSide && against != Against::TimesFirst &&
        against != Against::Credible) {
        return false;
    }
    if (quantity == nullptr) {
        return saysLowerIsWorse(entered, true).value_or(false);
    }
    return (quantity->worse == Quantity::Worse::Lower) != (against == Against::OtherSide);
}

/// With their sign turned where lower is worse, so that they rise from watch to danger.
struct Levels {
    std::array<double, 3> values{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    std::array<bool, 3> isEntered{};
    /// The asset's own, which no row for its type can ease.
    std::array<bool, 3> isOfNameplate{};
};

Levels usualLevels(const LimitRow& row, double sign, Inputs& inputs, Facts& facts) {
    Levels levels;
    const auto times = row.times.isEmpty() ? 1 : valueAs<double>(facts.valueOf(row.times));
    for (std::size_t i = 0; i < row.levels.size() && times; ++i) {
        auto [value, setting] = row.levels.at(i);
        if (!setting.isEmpty() && (value || inputs.isGiven(setting))) {
            const double scale = row.scaleOf(inputs.field(setting));
            value = scale * inputs.number(setting, value.value_or(0) / scale, row.standing);
            levels.isEntered.at(i) = inputs.isGiven(setting);
            levels.isOfNameplate.at(i) = inputs.isGiven(setting) && findField(assetKind().fields, setting) != nullptr;
        }
        if (value) {
            levels.values.at(i) = sign * *times * *value;
        }
    }
    return levels;
}

void overlay(Levels& levels, const Record& entered, double sign) {
    for (std::size_t i = 0; i < levelKeys.size(); ++i) {
        if (const auto value = entered.number(levelKeys.at(i))) {
            double& level = levels.values.at(i);
            level = levels.isOfNameplate.at(i) ? std::min(level, sign * *value) : sign * *value;
            levels.isEntered.at(i) = true;
        }
    }
    // A level that was not entered never undercuts one that was.
    for (std::size_t i = 0; i < levelKeys.size(); ++i) {
        for (std::size_t graver = i + 1; graver < levelKeys.size() && levels.isEntered.at(i); ++graver) {
            if (!levels.isEntered.at(graver)) {
                levels.values.at(graver) = std::max(levels.values.at(graver), levels.values.at(i));
            }
        }
    }
    levels.values[1] = std::min(levels.values[1], levels.values[2]);
    levels.values[0] = std::min(levels.values[0], levels.values[1]);
}

} // namespace

Threshold limitOf(const AssetRecords& records, Inputs& inputs, const QString& quantity, Against against,
                  const Record& facts) {
    Facts known(records, inputs.given(), facts);
    const Record entered = enteredLimit(records, quantity, against);
    Threshold threshold{.lowerIsWorse = isLowerWorse(quantity, against, entered)};
    const double sign = threshold.lowerIsWorse ? -1 : 1;
    Levels levels;
    for (const LimitRow* row : rowsOf(quantity, against)) {
        if (known.meet(row->when)) {
            levels = usualLevels(*row, sign, inputs, known);
            threshold.source = row->source.isEmpty() ? Text::tr("usual practice") : row->source;
            if (threshold.source.contains(u"{category}")) {
                threshold.source.replace("{category}", std::get<QString>(known.valueOf("category")));
            }
            threshold.standing = row->standing;
            threshold.worst = row->worst;
            threshold.scatter = row->scatter;
            break;
        }
    }
    overlay(levels, entered, sign);
    threshold.watch = sign * levels.values[0];
    threshold.alarm = sign * levels.values[1];
    threshold.danger = sign * levels.values[2];
    threshold.isEntered = levels.isEntered;
    if (std::ranges::count(levels.isEntered, true) > 0) {
        threshold.standing = Standing::Entered;
        threshold.source.clear();
    }
    return threshold;
}

bool mayHaveLimit(const AssetRecords& records, const QString& quantity, Against against) {
    return !rowsOf(quantity, against).empty() || !enteredLimit(records, quantity, against).empty();
}

bool holds(const Conditions& when, const AssetRecords& records, const Record& given, const Record& facts) {
    return Facts(records, given, facts).meet(when);
}

Record oilFactsOf(const AssetRecords& records, Compartment compartment) {
    if (compartment == Compartment::TapChanger) {
        return {{key::component, component::tapChanger}};
    }
    const bool isInhibited = std::ranges::any_of(readingsOf(records, key::inhibitorPct),
                                                 [](const Reading& inhibitor) { return inhibitor.value > 0; });
    return {{"inhibited", countValue(isInhibited)}};
}

Record enteredLimit(const AssetRecords& records, const QString& quantity, Against against) {
    Record entered;
    for (const Record& limit : records.limits) {
        if (isSameQuantity(quantityOn(*records.type, limit.text(key::quantity)), quantity) &&
            againstOf(limit, findQuantity(quantity)) == against && isMeantFor(limit, records)) {
            entered = entered.overlaidWith(limit);
            const bool isOfLevel = against == Against::Level || against == Against::OtherSide;
            for (const Key level : levelKeys) {
                if (isOfLevel && limit.has(level)) {
                    entered.set(level, *limit.number(level) * scaleOn(*records.type, limit.text(key::quantity)));
                }
            }
        }
    }
    return entered;
}

QStringList limitedQuantities(const AssetRecords& records) {
    QStringList keys;
    for (const Record& limit : records.limits) {
        if (std::ranges::any_of(levelKeys, [&limit](Key level) { return limit.has(level); })) {
            keys << quantityOn(*records.type, limit.text(key::quantity));
        }
    }
    keys.removeDuplicates();
    return keys;
}

Field quantityField(const AssetRecords& records, const QString& quantity) {
    if (const auto channel = channelNamed(quantity)) {
        return channelField(*channel);
    }
    const Quantity* known = findQuantity(quantity);
    return known != nullptr ? known->field
                            : Field::number(quantity, quantity, enteredLimit(records, quantity).text(key::unit));
}

std::map<QString, double> usualIntervalsOf(const AssetRecords& records) {
    const Record none;
    Facts facts(records, records.asset, none);
    std::map<QString, double> months;
    for (const IntervalRow& row : intervalRows()) {
        if (facts.meet(row.when)) {
            months[row.test] = row.months;
        }
    }
    return months;
}

} // namespace remanence
