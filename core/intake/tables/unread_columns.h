#pragma once

#include "core/intake/tables/recognition.h"

namespace remanence::intake {

// Columns that no name claims, and that may matter all the same.

/// Takes a header that is one letter off a field's name for that field, and asks about one that is further off or
/// whose cells look as if they mattered.
std::vector<Question> examineUnreadColumns(Columns& columns, const Layout& layout, const HeaderMatcher& matcher,
                                           const QString& file);

/// Whether the words say that and no more.
bool namesTapChanger(const QString& words);

/// The few fields that a column's name, unit and example suggest, the likeliest first.
std::vector<const Field*> likelyFields(const QString& header, const QString& example, const Fields& fields);

/// For a historian's tag such as NOR.T1.MVA, the binding that its words suggest. Empty where they suggest none.
std::optional<Binding> proposalForTag(const QString& tag, const QString& unit, const HeaderMatcher& matcher);
Question ownersQuestion(const std::vector<Binding>& proposals, const Directory& directory, const QString& file);

} // namespace remanence::intake
