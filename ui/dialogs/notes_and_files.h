#pragma once

#include "ui/base/session.h"

namespace remanence {

/// An asset's notes and attached files, with the buttons to add and remove them.
QWidget* notesAndFiles(Session& session, const QString& asset, const Records& notes, const Records& files);

} // namespace remanence
