#pragma once

#include "core/actions/drop.h"
#include "ui/base/session.h"

#include <QDialog>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace remanence {

class TableView;

/// Lists each file and sheet of a drop with its kind and state, asks all doubts at once, and imports what is ready.
class DropDialog : public QDialog {
    Q_OBJECT

public:
    DropDialog(QWidget* parent, Session& session, const std::vector<intake::Source>& sources,
               const QStringList& folders);

private:
    /// A question stays on show once it is answered, so that the answer can be changed.
    struct Asked {
        QStringList items;
        /// One for each item, but never the same twice.
        QStringList texts;
        intake::Question question;
        /// Negative while it is open.
        int answer = -1;
    };

    [[nodiscard]] std::vector<DropItem> answeredItems() const;
    void preview();
    void showItems(const std::vector<DropItem>& items);
    /// The result says whether the item now has an answer that its preview lacked.
    bool ask(const DropItem& item, const intake::Question& question);
    void showQuestions();
    void showDetails();
    [[nodiscard]] const DropItem* currentItem() const;
    void openCurrent();
    void import();

    Session* m_session;
    /// As listed, without any answer.
    std::vector<DropItem> m_listed;
    std::vector<DropItem> m_shown;
    std::vector<Asked> m_asked;
    /// A proposal that the user has taken back is not chosen again.
    QSet<QString> m_everAsked;

    TableView* m_list;
    QLabel* m_details;
    QBoxLayout* m_questions;
    QLabel* m_counts;
    QPushButton* m_open;
    QPushButton* m_import;
    BackgroundJob* m_job;
};

} // namespace remanence
