#include "core/actions/drop.h"

namespace remanence {

void DropItem::answer(const intake::Answer& given) {
    for (const auto& [option, value] : given.options) {
        if (option == "kind" && value.isEmpty()) {
            state = State::PassedOver;
        } else if (option == "kind") {
            request.kind = &kindNamed(value, importKinds());
        } else if (option == "incident") {
            incident = value;
        } else if (option == "skip-bad-rows") {
            request.rejectsPath = value;
        } else if (option == "on-conflict") {
            request.onConflict = chosen<OnConflict>(onConflictChoices(), value);
        } else {
            intake::ReadOptions stated;
            intake::applyOption(stated, option, value);
            request.options = intake::overlaid(request.options, stated);
        }
    }
}

QString DropItem::stateLabel() const {
    switch (state) {
    case State::Waiting: return Text::tr("Being read");
    case State::Ready: return Text::tr("Ready");
    case State::Imported: return Text::tr("Imported");
    case State::Unchanged: return Text::tr("Nothing new");
    case State::NeedsAnswer: return Text::tr("Needs an answer");
    case State::Refused: return Text::tr("Cannot be read");
    case State::Unfinished: return Text::tr("Half written");
    case State::PassedOver: break;
    }
    return Text::tr("Skipped");
}

QString DropItem::account() const {
    const QString named = request.kind == nullptr ? title : fill("%1 (%2)", title, request.kind->name);
    QStringList lines{fill(Text::tr("%1: %2"), named, stateLabel() + '.')};
    lines << details << summary;
    std::ranges::transform(questions, std::back_inserter(lines), &intake::Question::sentence);
    lines.removeAll(QString());
    return lines.join('\n').replace('\n', "\n  ");
}

} // namespace remanence
