#include "core/intake/tables/unread_columns.h"

#include "core/base/language.h"
#include "core/intake/cells/cells.h"
#include "core/intake/cells/choice_words.h"
#include "core/intake/tables/heading.h"
#include "core/records/diagnostic_fields.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace remanence::intake {
namespace {

QStringList namesOf(const Field& field) {
    QStringList names = field.synonyms.split('|', Qt::SkipEmptyParts)
                        << field.label << englishOf(field.label) << field.key;
    std::ranges::transform(names, names.begin(), normalised);
    return names;
}

/// Those whose loss would change a verdict without a trace.
bool matters(const Field& field, const Columns& columns) {
    if (field.key == key::durationH) {
        return columns.find(key::end) < 0;
    }
    return findField(gasFields(), field.key) != nullptr ? field.key != key::o2 && field.key != key::n2
                                                        : field.key == key::furfuralPpm;
}

struct Likeness {
    /// One letter off.
    std::vector<const Field*> near;
    std::vector<const Field*> possible;
};

/// The fields that have no column, with their names.
using Unbound = std::vector<std::pair<const Field*, QStringList>>;

Unbound unboundFields(const Columns& columns, const HeaderMatcher& matcher) {
    Unbound unbound;
    for (const Field& field : matcher.fields()) {
        if (findField(matcher.kind().fields, field.key) != nullptr && columns.find(field.key) < 0) {
            unbound.emplace_back(&field, matcher.namesOf(field));
        }
    }
    return unbound;
}

Likeness likenessOf(const QString& header, const Unbound& unbound, const Columns& columns) {
    static const QRegularExpression bracket(R"([(\[].*)");
    static const QRegularExpression somethingElse(
        R"(\w\s*/\s*[CHON]\w*\d|/\s*CO\b|ratio|rate|limit|thanol|prev|per day|/d)",
        QRegularExpression::CaseInsensitiveOption);
    Likeness likeness;
    QString name = normalised(header.left(80).remove(bracket));
    if (const QString unit = ' ' + normalised(HeaderMatcher::unitIn(header)); name.endsWith(unit)) {
        name.chop(unit.size());
    }
    const QString words = ' ' + normalised(header.left(200)) + ' ';
    const QString withLetterO = QString(name).replace('0', 'o');
    const bool isSomethingElse = header.contains(somethingElse);
    for (const auto& [field, names] : unbound) {
        const bool isImportant = matters(*field, columns);
        if (isSomethingElse && isImportant && field->key != key::durationH) {
            continue;
        }
        int least = 3;
        bool isPart = false;
        for (const QString& known : names) {
            if (std::abs(known.size() - name.size()) <= 2 && known.count(' ') == name.count(' ')) {
                const bool isLong =
                    known.size() >= 6 && std::ranges::none_of(known, [](QChar letter) { return letter.isDigit(); });
                const bool isFormula = known.size() == 4 && known.startsWith("c2") && name.startsWith("c2");
                if (isLong || isFormula) {
                    least = std::min(least, lettersApart(known, name) + (isFormula ? 1 : 0));
                }
            }
            isPart = isPart || (isImportant && (words.contains(' ' + known + ' ') || withLetterO == known));
        }
        if (least == 1) {
            likeness.near.push_back(field);
        }
        if ((least <= 2 || isPart) && isImportant) {
            likeness.possible.push_back(field);
        }
    }
    return likeness;
}

/// Taken for the main tank's, a tap changer's normal gases would condemn the transformer.
std::optional<Question> compartmentQuestion(const Columns& columns, const Layout& layout, const QString& file) {
    static const QRegularExpression ofTapChanger(R"(\b(o?ltcs?|tap ?changers?|diverter)\b)");
    const QString context =
        normalised(QFileInfo(file).completeBaseName() + ' ' + layout.view.sheet + ' ' + layout.titles);
    const auto arcs = [](const QString& ppm) {
        return readNumber(ppm.toStdString(), DecimalMark::Either).value_or(HUGE_VAL) > 35 && looksLikeData(ppm);
    };
    const int acetylene = std::max(columns.find(key::c2h2), columns.find(key::value));
    if (columns.find(key::compartment) >= 0 || !context.contains(ofTapChanger) ||
        std::ranges::none_of(layout.samplesOf(acetylene), arcs)) {
        return std::nullopt;
    }
    auto answers = choiceAnswers("value", oilKind().field(key::compartment).choices, "compartment=");
    std::ranges::reverse(answers);
    return Question{fill(Text::tr("%1 mentions a tap changer. Where was its oil sampled?"), file), answers};
}

/// A counter only rises, whichever way the rows are sorted.
std::optional<Question> counterQuestion(const Columns& columns, const Layout& layout, const QString& file) {
    const int counter = columns.find(choice::counter);
    if (counter < 0 || columns[counter].isMapped || normalised(layout.headers[counter]).contains("count")) {
        return std::nullopt;
    }
    std::map<QString, double> latest;
    std::array<int, 2> risesAndFalls{};
    for (const QStringList& row : layout.firstRows) {
        const double value = row.value(counter).toDouble();
        double& before = latest.try_emplace(row.value(columns.find(key::asset)), value).first->second;
        risesAndFalls.at(value < before ? 1 : 0) += asCount(value > 0 && value != before);
        before = value > 0 ? value : before;
    }
    if (3 * std::ranges::min(risesAndFalls) <= std::ranges::max(risesAndFalls)) {
        return std::nullopt;
    }
    const QString header = layout.headers[counter];
    return Question{
        fill(Text::tr("%1: column “%2” goes up and down. Only a counter's running total can be read."), file, header),
        {leaveOutAnswer(header), mapAnswer(Text::tr("it is the running total"), choice::counter, header)}};
}

} // namespace

bool namesTapChanger(const QString& words) {
    static const QRegularExpression alone(
        R"(^(sample from )?(o?ltcs?|tap ?changers?|diverter|selector)( (diverter|switch|compartment|tank|oil|dga|results|samples?|\w))*$)");
    return !words.isEmpty() && normalised(words.left(80)).contains(alone);
}

std::vector<Question> examineUnreadColumns(Columns& columns, const Layout& layout, const HeaderMatcher& matcher,
                                           const QString& file) {
    std::optional<Unbound> unbound;
    std::vector<Question> questions;
    const bool isLongForm = columns.find("tag") >= 0 && columns.find(key::value) >= 0;
    for (int column = 0; column < std::min(mostExaminedColumns, asCount(layout.headers.size())); ++column) {
        const QString header = layout.headers[column];
        if (!columns[column].isFree() || header.isEmpty() || header.startsWith("rejected_") ||
            matcher.ownerIn(header).link != Link::None) {
            continue;
        }
        const bool isNumeric = holdsNumbers(layout, column);
        const QString unit = HeaderMatcher::unitIn(header);
        if (!unbound) {
            unbound = unboundFields(columns, matcher);
        }
        auto [near, possible] = likenessOf(header, *unbound, columns);
        std::vector<Answer> answers;
        if (near.size() == 1 && (near.front()->isNumeric() == isNumeric || near.front()->isTemporal()) &&
            (!unit.isEmpty() || !header.contains('('))) {
            columns[column] = {{.field = near.front(),
                                .unit = unit.isEmpty() ? columns[column].unitElsewhere : unit,
                                .guessRank = rankByCells}};
        } else if (isNumeric && !isLongForm) {
            for (const Field* field : possible) {
                std::ranges::move(unitAnswers(*field, {}, header, unit), std::back_inserter(answers));
            }
        } else if (&matcher.kind() == &oilKind() && columns.find(key::compartment) < 0 &&
                   std::ranges::any_of(layout.samplesOf(column), namesTapChanger)) {
            answers = {mapAnswer(lowerFirst(oilKind().field(key::compartment).label), key::compartment, header)};
        }
        if (!answers.empty()) {
            answers.push_back(leaveOutAnswer(header));
            questions.push_back(
                {fill(Text::tr("%1: column “%2” is not recognised, but looks important. It holds: %3."), file,
                      shortened(header), shortened(layout.samplesOf(column).mid(0, 3).join("; "))),
                 answers});
        }
    }
    const auto ofKind = &matcher.kind() == &oilKind() ? compartmentQuestion(columns, layout, file)
                                                      : counterQuestion(columns, layout, file);
    if (ofKind) {
        questions.push_back(*ofKind);
    }
    return questions;
}

std::vector<const Field*> likelyFields(const QString& header, const QString& example, const Fields& fields) {
    constexpr std::size_t mostLikely = 5;
    const QStringList words = normalised(header.left(200)).split(' ');
    const QString unit = HeaderMatcher::unitIn(header);
    const bool isTime = isPlainlyTime(example);
    const bool isNumber = !isTime && splitNumber(example.toStdString());
    std::multimap<qsizetype, const Field*, std::greater<>> byLikeness;
    for (const Field& field : fields) {
        const QStringList known = namesOf(field).join(' ').split(' ');
        const auto shared = std::ranges::count_if(words, [&known](const QString& word) {
            return word.size() > 2 && std::ranges::any_of(known, [&word](const QString& other) {
                       return other.size() > 2 && (other.startsWith(word) || word.startsWith(other));
                   });
        });
        const qsizetype likeness = 2 * shared + asCount(!unit.isEmpty() && conversionTo(field, unit)) + asCount(isTime);
        if (likeness > 0 && field.isTemporal() == isTime && (isNumber || !field.isNumeric())) {
            byLikeness.emplace(likeness, &field);
        }
    }
    std::vector<const Field*> likely;
    std::ranges::transform(byLikeness, std::back_inserter(likely), [](const auto& each) { return each.second; });
    likely.resize(std::min(mostLikely, likely.size()));
    return likely;
}

std::optional<Binding> proposalForTag(const QString& tag, const QString& unit, const HeaderMatcher& matcher) {
    constexpr qsizetype mostWords = 10;
    const QStringList words = normalised(tag.left(200)).split(' ');
    for (qsizetype first = 1; first < words.size() && words.size() <= mostWords; ++first) {
        const HeaderMeaning meaning = matcher.meaningOf(words.mid(first).join(' '), unit);
        const auto channel = meaning.field == nullptr ? std::nullopt : channelNamed(meaning.field->key);
        if (!channel || meaning.owner.link != Link::None) {
            continue;
        }
        // A bare "temp" of an asset may be its oil's.
        const Owner owner = matcher.directory().likelyOwner(words.first(first));
        if (owner.link == Link::Site
                ? canBelongToSite(*channel)
                : owner.link == Link::Asset && (meaning.guessRank == 0 || channel != Channel::AmbientC)) {
            return Binding{.column = tag, .field = meaning.field->key, .owner = owner};
        }
    }
    return std::nullopt;
}

Question ownersQuestion(const std::vector<Binding>& proposals, const Directory& directory, const QString& file) {
    QStringList pairs;
    Answer accept{Text::tr("yes, that is right")};
    Answer decline{Text::tr("no, leave them out")};
    for (const Binding& binding : proposals) {
        const QString name = directory.nameplate(binding.owner.name).text(key::name);
        pairs << fill(Text::tr("%1 is %2 of %3"), binding.column, lowerFirst(seriesKind().field(binding.field).label),
                      name.isEmpty() ? binding.owner.name : name);
        accept.options.emplace_back("map", binding.owner.name + '/' + binding.field + '=' + binding.column);
        decline.options.emplace_back("map", "ignore=" + binding.column);
    }
    return {.text = fill(Text::tr("%1 does not name its assets in full. It seems that %2."), file, pairs.join("; ")),
            .answers = {accept, decline},
            .isProposal = true};
}

} // namespace remanence::intake
