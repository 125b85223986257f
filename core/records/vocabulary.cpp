#include "core/records/vocabulary.h"

namespace remanence {
namespace {

Choices inOrderOfLabels(Choices choices) {
    std::ranges::sort(choices, {},
                      [](const Choice& choice) { return std::pair(normalised(choice.label), choice.key); });
    return choices;
}

} // namespace

Choices assetTypeChoices() {
    Choices choices;
    for (const TypeName* type : TypeName::all()) {
        choices.push_back({type->key, Text::tr(type->label), type->synonyms});
    }
    return inOrderOfLabels(choices);
}

Choices actionChoices() {
    Choices choices;
    for (const Action* action : Action::all()) {
        choices.push_back({action->key, Text::tr(action->label)});
    }
    return inOrderOfLabels(choices);
}

} // namespace remanence
