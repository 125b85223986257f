#pragma once

#include "core/actions/import.h"
#include "ui/base/session.h"

#include <QDialog>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace remanence {

class Banner;
class ColumnMap;
class RecordForm;

/// Shows what the reader makes of some files, asks where it is in doubt, and imports them.
class ImportWizard : public QDialog {
    Q_OBJECT

public:
    /// `suggestedOwner` is for files that do not say whose they are, and `start` has the choices made so far.
    ImportWizard(QWidget* parent, Session& session, std::vector<intake::Source> sources, Owner suggestedOwner,
                 const ImportRequest& start = {});

private:
    QLayout* makeChoiceRow();
    QLayout* makeButtonRow();
    void makeFormatForm(const QStringList& sheets);
    void fillOwners();

    [[nodiscard]] ImportRequest request() const;
    void preview();
    void showPreview(const ImportPreview& found);
    void showContents(const ImportOutcome& outcome);
    void ask(const intake::Doubt& doubt);
    void ask(const intake::Question& question, std::vector<QPushButton*> buttons = {});
    void updateImportButton();
    void import();

    Session* m_session;
    std::vector<intake::Source> m_sources;
    Owner m_suggestedOwner;
    /// The columns' meanings, and the answers given. The format form goes before them.
    intake::ReadOptions m_answers;
    std::optional<ImportPreview> m_preview;

    QComboBox* m_kind;
    QComboBox* m_owner;
    QComboBox* m_profile;
    QComboBox* m_onConflict;
    QCheckBox* m_skipBadRows;
    QLineEdit* m_newProfile;
    QPushButton* m_import = nullptr;
    Banner* m_question;
    QLabel* m_counts;
    QTabWidget* m_tabs;
    QBoxLayout* m_contents;
    ColumnMap* m_columns;
    QBoxLayout* m_formatHolder;
    RecordForm* m_format = nullptr;
    QStringList m_sheets;
    BackgroundJob* m_job;
};

} // namespace remanence
