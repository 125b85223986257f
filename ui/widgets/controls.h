#pragma once

#include "core/records/field.h"
#include "ui/base/theme.h"

#include <QFrame>
#include <functional>

class QBoxLayout;
class QComboBox;
class QDialog;
class QLabel;
class QLineEdit;
class QPushButton;
class QScrollArea;

namespace remanence {

/// A button whose action may refuse; the refusal is then shown.
QPushButton* actionButton(const QString& name, const QString& text, const std::function<void()>& action,
                          bool primary = false);
/// Enables a control, or disables it and says why.
void enableUnless(QWidget* control, const QString& reason);
QComboBox* comboBox(const QString& name, const QString& label, const Choices& choices);
/// The language's, unless it has digits of its own, since dates elsewhere have Latin ones.
QLocale calendarLocale();
QLineEdit* filterEdit(const QString& name);

/// A frame with a border, laid out from top to bottom.
QFrame* card();
/// One line that opens to show `content`, which it takes over. The line is the button `name`.
QWidget* fold(const QString& name, const QString& line, QWidget* content);
/// A card with a heading.
QFrame* titledCard(const QString& title, QWidget* content);
/// Takes over `content`.
QScrollArea* scrolling(QWidget* content);
/// Keeps the place scrolled to. The old content is deleted later, since one of its buttons may have led here.
void replaceContent(QScrollArea* area, QWidget* content);
/// A column with a page's margins and spacing.
QBoxLayout* pageLayout(QWidget* page);
/// A column in a new widget, with the margins of a tab.
QBoxLayout* tabLayout();
/// Empties a layout and deletes its widgets.
void clearLayout(QLayout* layout);

/// With a Close button. It deletes itself when it is closed.
QDialog* closableDialog(QWidget* parent, const QString& name, const QString& title, QLayout* content);

/// A sentence across the page, with buttons for what can be done about it. Hidden while there is nothing to say.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(const QString& name, TextRole role = TextRole::Body);

    void say(const QString& sentence, const std::vector<QPushButton*>& buttons = {});
    /// Takes its colour, shape and word until the next sentence.
    void showBand(std::optional<planning::Band> band);
    /// The same without the word.
    void setTone(std::optional<planning::Band> band);
    [[nodiscard]] QString sentence() const;

private:
    QLabel* m_mark;
    QLabel* m_band;
    QLabel* m_label;
    QBoxLayout* m_buttons;
};

} // namespace remanence
