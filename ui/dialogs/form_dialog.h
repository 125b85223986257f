#pragma once

#include "ui/widgets/record_form.h"

#include <QDialog>

namespace remanence {

/// Shows a form. It stays open, with the reason, for as long as `save` refuses.
RecordForm* openForm(QWidget* parent, const Session& session, const QString& title, const Fields& fields,
                     const Record& values, const std::function<void(const Record&)>& save);

/// Adds a record that starts from `values`, or edits `values` where it is stored already.
void editRecord(QWidget* parent, Session& session, const Kind& kind, const QString& title, const Record& values,
                bool isStored);
/// Asks for the incident, unless one is named.
void attachRecordings(QWidget* parent, Session& session, const QStringList& paths, const QString& incident = {});
void removeStored(Session& session, const Kind& kind, const Record& record);

void addAsset(QWidget* parent, Session& session);
void replaceWithNewAsset(QWidget* parent, Session& session, const Record& old);
void editSettings(QWidget* parent, Session& session);
/// Only some of them.
RecordForm* editSettings(QWidget* parent, Session& session, const QString& title, const Fields& fields);
/// Asks for time zone and currency, then for the file.
void createFleet(QWidget* parent, const Session& session, const std::function<void(const QString& path)>& created);

} // namespace remanence
