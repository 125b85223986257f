#pragma once

#include "ui/base/session.h"

class QFormLayout;

namespace remanence {

/// A form made from field declarations. Each editor is named by its field's key.
class RecordForm : public QWidget {
    Q_OBJECT

public:
    /// Fields with a group get a card each, `columns` cards abreast.
    /// A long form is best made in its `parent`, since moving it there styles each field again.
    RecordForm(const Fields& fields, const Session& session, int columns = 2, QWidget* parent = nullptr);

    void setRecord(const Record& record);
    /// Refuses what cannot be read, and puts the cursor there.
    [[nodiscard]] Record record() const;
    [[nodiscard]] bool isModified() const;
    void lock(const QString& key);
    /// Shows in each blank editor the value that is used in its place.
    void showDefaults(const std::vector<UsedInput>& inputs);

signals:
    void edited();

private:
    struct Entry {
        Field field;
        /// Null until its type is chosen, since a whole nameplate takes too long to make in one turn.
        QWidget* editor;
        QFormLayout* form;
        QString shownText;
    };

    QWidget* makeEditor(const Field& field, const Session& session);
    void addRow(Entry& entry);
    void showStored(Entry& entry);
    void showFieldsOfType();

    const Session* m_session;
    Zone m_zone;
    std::vector<UsedInput> m_defaults;
    Record m_record;
    std::vector<Entry> m_entries;
};

} // namespace remanence
