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
    /// `start` has the sources and the choices made so far. `suggestedOwner` is for files that do not say whose they
    /// are. With `handBack` it imports nothing, and gives its choices to that.
    ImportWizard(QWidget* parent, Session& session, const ImportRequest& start, Owner suggestedOwner,
                 std::function<void(const ImportRequest&)> handBack = {});

private:
    QLayout* makeChoiceRow();
    QLayout* makeButtonRow();
    void makeFormatForm(const QStringList& sheets);
    [[nodiscard]] Choices owners() const;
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
    std::shared_ptr<const PendingRecords> m_pending;
    std::function<void(const ImportRequest&)> m_handBack;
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
