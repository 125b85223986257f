#include "core/records/fault_modes.h"

#include "core/base/text.h"
#include "core/records/keys.h"

namespace remanence {
namespace {

QStringList wordsIn(const Record& row, const QString& column) {
    return row.text(column).split(' ', Qt::SkipEmptyParts);
}

FaultMode modeIn(const Record& row) {
    const auto restriction = [&row](const QString& column) {
        return wordAmong<Restriction>({"", "no-overload", "do-not-operate", "keep-out"}, row.text(column));
    };
    return {.key = row.text(key::mode),
            .component = row.text(key::component),
            .title = row.text("title"),
            .isFast = row.has("fast"),
            .within = Days(row.text("days").toDouble()),
            .split = wordAmong<FaultMode::Split>({"", "phase", "place"}, row.text("split")),
            .confirmingTest = row.text("confirm"),
            .remedy = row.text("remedy"),
            .restrictions = {restriction(key::watch), restriction(key::alarm), restriction(key::danger)},
            .mendedBy = wordsIn(row, "mended_by") << row.text(key::component) << row.text("remedy")};
}

SignRow signRowIn(const Record& row) {
    const FaultMode* mode = findMode(row.text(key::mode), row.text(key::component));
    if (mode == nullptr) {
        throw std::logic_error("A sign names no known mode: " + row.text("signs").toStdString());
    }
    return {.signs = wordsIn(row, "signs"),
            .when = conditionsIn(row.text("when")),
            .mode = mode,
            .onlySupports = row.has("role"),
            .keepsOwnFinding = row.text("role") == "agrees",
            .remedy = row.text("remedy"),
            .isMendedAtOnce = row.has("at_once"),
            .companions = wordsIn(row, "companion")};
}

/// The row without signs is under the blank name.
const QHash<QString, std::vector<const SignRow*>>& signRows() {
    static std::vector<SignRow> rows;
    static const auto bySign = [] {
        std::ranges::transform(knowledgeTable("signs"), std::back_inserter(rows), signRowIn);
        QHash<QString, std::vector<const SignRow*>> index{{QString(), {}}};
        for (const SignRow& row : rows) {
            for (const QString& sign : row.signs) {
                index[sign].push_back(&row);
            }
        }
        for (std::vector<const SignRow*>& ofSign : index) {
            ofSign.push_back(&rows.back());
        }
        return index;
    }();
    return bySign;
}

WordRow wordRowIn(const Record& row) {
    const auto grade = [&row](const QString& column) {
        return wordAmong<Grade>({"", key::watch, key::alarm, key::danger}, row.text(column));
    };
    return {row.text("meaning"), conditionsIn(row.text("when")), grade("lesser"), grade("graver"),
            QRegularExpression(row.text("pattern"), QRegularExpression::CaseInsensitiveOption |
                                                        QRegularExpression::UseUnicodePropertiesOption)};
}

Choices choicesIn(const QString& table, const QString& ofSubject) {
    Choices choices;
    for (const Record& row : knowledgeTable(table)) {
        if (row.text(key::subject) == ofSubject) {
            choices.push_back({row.text("key"), Text::tr(row.text("label").toUtf8())});
        }
    }
    return choices;
}

} // namespace

const Choices& restrictionChoices() {
    static const Choices choices{{"none", Text::tr("None")},
                                 {"no-overload", Text::tr("No overload"), {}, "poor"},
                                 {"do-not-operate", Text::tr("Do not operate"), {}, "poor"},
                                 {"keep-out", Text::tr("Keep out of service"), {}, "critical"}};
    return choices;
}

const std::vector<FaultMode>& faultModes() {
    static const auto modes = [] {
        std::vector<FaultMode> read;
        std::ranges::transform(knowledgeTable("modes"), std::back_inserter(read), modeIn);
        return read;
    }();
    return modes;
}

const FaultMode* findMode(const QString& key, const QString& component) {
    const auto found = std::ranges::find_if(
        faultModes(), [&](const FaultMode& mode) { return mode.key == key && mode.component == component; });
    return found == faultModes().end() ? nullptr : &*found;
}

const Choices& modeChoices() {
    static const Choices choices = choicesIn("names", key::mode);
    return choices;
}

const Choices& componentChoices() {
    static const Choices choices = choicesIn("names", key::component);
    return choices;
}

const std::vector<const SignRow*>& signRowsOf(const QString& sign) {
    return *signRows().constFind(isSign(sign) ? sign : QString());
}

bool isSign(const QString& sign) {
    return signRows().contains(sign);
}

const Method& methodNamed(const QString& key) {
    static const auto methods = [] {
        std::vector<Method> read;
        for (const Record& row : knowledgeTable("methods")) {
            read.push_back({row.text(key::method), row.text(key::topic), row.text("test"), row.has("earns_good"),
                            wordsIn(row, "hidden_by")});
        }
        return read;
    }();
    return *std::ranges::find(methods.begin(), methods.end() - 1, key, &Method::key);
}

bool WordRow::isFoundIn(const QString& text) const {
    for (const QRegularExpressionMatch& found : pattern.globalMatch(text)) {
        // A denial reaches over the few words next to it.
        const QString around = text.left(found.capturedStart()) + '@' + text.mid(found.capturedEnd());
        if (std::ranges::none_of(wordRowsOf("denial"),
                                 [&around](const WordRow& denial) { return around.contains(denial.pattern); })) {
            return true;
        }
    }
    return false;
}

const std::vector<WordRow>& wordRowsOf(const QString& subject) {
    static const auto bySubject = [] {
        std::map<QString, std::vector<WordRow>> read;
        for (const Record& row : knowledgeTable("words")) {
            read[row.text(key::subject)].push_back(wordRowIn(row));
        }
        return read;
    }();
    return bySubject.at(subject);
}

QString meaningOf(const QString& subject, const QString& text) {
    const std::vector<WordRow>& rows = wordRowsOf(subject);
    const auto found = std::ranges::find_if(rows, [&text](const WordRow& row) { return row.isFoundIn(text); });
    return found == rows.end() ? QString() : found->meaning;
}

QString componentOf(const Record& event) {
    const QString named = event.text(key::component);
    if (findChosen<int>(componentChoices(), named)) {
        return named;
    }
    return meaningOf(key::component, named.isEmpty() ? event.text(key::remark) : named);
}

} // namespace remanence
