#include "core/records/sheets.h"
#include "core/records/test_fields.h"

#include <QRegularExpression>

namespace remanence {

namespace {

Records unfoldInspections(const Record& row) {
    return unfoldSheet(row, inspectionKind(), [&row](const QString& item, const Value& words) {
        const QString text = std::get<QString>(words);
        // More than a grade is worth keeping.
        QStringList remarks{text.contains(' ') ? text : QString(), row.text(key::remark)};
        remarks.removeAll(QString());
        return Record{{key::item, item}, {key::state, stateOfWords(item, text)}, {key::remark, remarks.join("; ")}};
    });
}

/// Words that mean a state on some items only, CNAIM's among them. From none to substantial.
struct ItemWords {
    const char* items;
    std::array<const char*, 4> states;
};

constexpr std::array itemWords{
    ItemWords{"breather|silica", {"blue|orange|dry", "", "pink|part saturated", "saturated|spent|wet"}},
    ItemWords{"thermography", {"ambient or below", "", "above ambient", "substantially above ambient"}},
    ItemWords{"temperature",
              {"ambient or below", "", "above ambient|moderately high", "substantially above ambient|very high"}},
    ItemWords{"environment", {"better than expected", "as expected", "deteriorated", "severely deteriorated"}},
    ItemWords{"discharge", {"low", "medium", "high not confirmed", "high confirmed"}},
    ItemWords{"resistance|medium test", {"", "up to 10 pct", "", "over 10 pct"}}};

/// Where the heading puts a question, or says that 5 is best.
QString stateByHeading(const QString& heading, const QString& word) {
    static const QRegularExpression inverted(
        R"(\b5 (is )?(very )?(good|best|new|excellent)|\b1 (is )?(very )?(bad|poor|worst))");
    static const QRegularExpression asksIfSound(R"(\b(ok|good|sound|working|intact)$)");
    static const QRegularExpression asksForDefect(R"(^(?!no |free).*(leak|rust|corrosion|damage|crack))");
    if (const int grade = word.toInt(); grade >= 1 && grade <= 5 && heading.contains(inverted)) {
        return stateOfWords({}, QString::number(6 - grade));
    }
    const bool isYes = word == "y" || word == "yes";
    const bool isSound = heading.contains(asksIfSound);
    if ((!isYes && word != "n" && word != "no") || (!isSound && !heading.contains(asksForDefect))) {
        return {};
    }
    return isYes == isSound ? QString("none") : choice::some;
}

} // namespace

QString stateOfWords(const QString& item, const QString& words) {
    const QStringList states{"none", "minor", choice::some, choice::substantial};
    const QString plain = normalised(words);
    for (const ItemWords& known : itemWords) {
        for (std::size_t i = 0; i < known.states.size(); ++i) {
            if (QString(known.states.at(i)).split('|', Qt::SkipEmptyParts).contains(plain) &&
                normalised(item).contains(QRegularExpression(known.items))) {
                return states[static_cast<qsizetype>(i)];
            }
        }
    }
    if (const QString answered = stateByHeading(normalised(item), plain); !answered.isEmpty()) {
        return answered;
    }
    static const QRegularExpression nothingFound(
        "^(none (seen|found|visible)|no (visible )?(oil )?(leaks?|cracks?|rust|corrosion|damage|defects?|issues?))$");
    if (plain.contains(nothingFound)) {
        return states.front();
    }
    // A sentence counts by its one word of grade, unless it denies it.
    static const QRegularExpression denial(R"(\b(no|not|non|none|0|never|without|was|were|repaired|replaced|fixed)\b)");
    static const QRegularExpression gradeWord(
        R"(\b(severe|failed|major|heavy|moderate|minor|slight|surface|weep|superficial)\b)");
    const auto found = gradeWord.match(plain);
    // These are never minor, whatever word stands beside them.
    static const QRegularExpression alarming(R"(\b(track|flash|crack|burn|arc|hole|smok))");
    const bool isUnderstated =
        plain.contains(alarming) && !QStringList{"severe", "failed", "major", "heavy"}.contains(found.captured());
    const bool hasOneGrade = plain.count(gradeWord) == 1 && !plain.contains(denial) && !isUnderstated;
    for (const Choice& state : inspectionKind().field(key::state).choices) {
        const QStringList spellings = state.synonyms.split('|') << state.key << normalised(state.label);
        if (spellings.contains(plain) || (hasOneGrade && spellings.contains(found.captured()))) {
            return state.key;
        }
    }
    return {};
}

const Kind& inspectionKind() {
    static const Kind kind = [] {
        const Choices items{
            {"tank", Text::tr("Tank"), "main tank|tank corrosion|corrosion"},
            {"coolers", Text::tr("Coolers"), "radiators|radiator|cooling|fans|cooling fans|fans pumps|fans and pumps"},
            {"bushings", Text::tr("Bushings"), "bushing|bushings condition"},
            {choice::tapChanger, Text::tr("Tap changer"), "oltc|ltc"},
            {"mechanism", Text::tr("Mechanism"), "drive"},
            {"cells", Text::tr("Cells"), "battery"},
            {"breather", Text::tr("Breather"), "silica gel"},
            {"oil_leaks", Text::tr("Oil leaks"), "oil leak|leaks|leak"},
            {"insulators", Text::tr("Insulators"), "housing|porcelain"},
            {"earthing", Text::tr("Earthing"), "grounding"},
            {"cabinet", Text::tr("Cabinet"), "kiosk|control cabinet"}};
        const Field state = Field::choice(
            key::state, Text::tr("Deterioration"),
            {{"none", Text::tr("None"),
              "ok|good|sound|normal|as new|no deterioration|satisfactory|pass|working|fine|clean|intact|1"},
             {"minor", Text::tr("Minor"),
              "weep|weeping|surface|superficial|light|fair|superficial minor deterioration|2"},
             {choice::slight, Text::tr("Slight"), "slight deterioration"},
             {choice::some, Text::tr("Some"), "moderate|leak|oil leak|leaking|drip|worn|poor|some deterioration|3"},
             {choice::substantial, Text::tr("Substantial"),
              "severe|failed|fail|bad|very poor|major|heavy|substantial deterioration|4|5"}});
        Fields sheet;
        for (const Choice& item : items) {
            sheet.push_back(state.labelled(item.label).alias(item.synonyms));
            sheet.back().key = item.key;
        }
        return keepingAttributes(
            {.name = "inspections",
             .label = Text::tr("Inspections"),
             .key = {key::asset, key::time, key::item},
             .fields = {assetLinkField().needed(), timeField(),
                        Field::choice(key::item, Text::tr("Item"), items).with(&Field::open).needed(),
                        state.needed().alias("condition|grade"), remarkField()},
             .sheetFields = sheet,
             .unfold = unfoldInspections});
    }();
    return kind;
}

} // namespace remanence
