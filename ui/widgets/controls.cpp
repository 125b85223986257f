#include "ui/widgets/controls.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/records/kinds.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyle>
#include <QTimer>
#include <QToolButton>

namespace remanence {

QPushButton* actionButton(const QString& name, const QString& text, const std::function<void()>& action, bool primary) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("primary", primary);
    // Not by the style sheet, whose weight is left out of the button's width.
    QFont font = button->font();
    font.setWeight(primary ? QFont::DemiBold : QFont::Normal);
    button->setFont(font);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, [button, action] {
        // The action may rebuild the page, and this button with it.
        prompts::guarded(button->window(), std::function(action));
    });
    return button;
}

void enableUnless(QWidget* control, const QString& reason) {
    control->setEnabled(reason.isEmpty());
    control->setToolTip(plainToolTip(reason));
}

QComboBox* comboBox(const QString& name, const QString& label, const Choices& choices) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(18);
    for (const Choice& choice : choices) {
        box->addItem(choice.label, choice.key);
    }
    return box;
}

QLocale calendarLocale() {
    return languageLocale().zeroDigit() == "0" ? languageLocale() : QLocale();
}

QLineEdit* filterEdit(const QString& name) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setPlaceholderText(Text::tr("Filter"));
    edit->setAccessibleName(Text::tr("Filter"));
    edit->setClearButtonEnabled(true);
    edit->setMaximumWidth(260);
    return edit;
}

QFrame* card() {
    auto* frame = new QFrame;
    frame->setProperty("card", true);
    auto* layout = new QVBoxLayout(frame);
    layout->setContentsMargins(12, 8, 10, 10);
    layout->setSpacing(3);
    return frame;
}

QFrame* titledCard(const QString& title, QWidget* content) {
    QFrame* frame = card();
    frame->layout()->addWidget(plainLabel(title, TextRole::Heading));
    frame->layout()->addWidget(content);
    return frame;
}

QWidget* fold(const QString& name, const QString& line, QWidget* content) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("link", true);
    button->setCheckable(true);
    auto* whole = new QWidget;
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(button, 0, Qt::AlignLeading);
    column->addWidget(content);
    const auto follow = [button, content, line](bool isOpen) {
        button->setText((isOpen ? u'▾' : QApplication::isRightToLeft() ? u'◂' : u'▸') + (' ' + line));
        content->setVisible(isOpen);
    };
    QObject::connect(button, &QToolButton::toggled, content, follow);
    follow(false);
    return whole;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

void replaceContent(QScrollArea* area, QWidget* content) {
    QScrollBar* bar = area->verticalScrollBar();
    QTimer::singleShot(0, bar, [bar, place = bar->value()] { bar->setValue(place); });
    area->takeWidget()->deleteLater();
    area->setWidget(content);
}

QBoxLayout* pageLayout(QWidget* page) {
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(18, 12, 18, 10);
    layout->setSpacing(10);
    return layout;
}

QBoxLayout* tabLayout() {
    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins(0, 10, 0, 0);
    return layout;
}

void clearLayout(QLayout* layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout->takeAt(0)}) {
        if (QWidget* widget = item->widget()) {
            // Later, since one of them may be the sender of the signal that led here.
            widget->setParent(nullptr);
            widget->deleteLater();
        }
    }
}

QDialog* closableDialog(QWidget* parent, const QString& name, const QString& title, QLayout* content) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName(name);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QBoxLayout* layout = pageLayout(dialog);
    layout->addLayout(content, 1);
    layout->addWidget(buttons);
    return dialog;
}

Banner::Banner(const QString& name, TextRole role)
    : m_mark(new QLabel), m_band(plainLabel({}, TextRole::Heading)), m_label(plainLabel({}, role)),
      m_buttons(new QHBoxLayout) {
    setObjectName(name);
    setProperty("banner", true);
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 7, 8, 7);
    row->addWidget(m_label, 1);
    row->insertWidget(0, m_mark);
    row->insertWidget(1, m_band);
    row->addLayout(m_buttons);
    m_band->setObjectName(name + "Band");
    m_band->setContentsMargins(0, 0, 10, 0);
    hide();
}

void Banner::say(const QString& sentence, const std::vector<QPushButton*>& buttons) {
    m_label->setText(sentence);
    showBand({});
    clearLayout(m_buttons);
    for (QPushButton* button : buttons) {
        m_buttons->addWidget(button);
    }
    setVisible(!sentence.isEmpty());
}

void Banner::showBand(std::optional<planning::Band> band) {
    m_band->setText(band ? choiceOf(bandChoices(), *band).label : QString());
    m_band->setVisible(band.has_value());
    setTone(band);
}

void Banner::setTone(std::optional<planning::Band> band) {
    const Choice shown = band ? choiceOf(bandChoices(), *band) : Choice();
    m_mark->setPixmap(band ? bandIcon(*band).pixmap(22, 22) : QPixmap());
    m_mark->setVisible(band.has_value());

    if (property("tone").toString() != shown.key) {
        setProperty("tone", shown.key);
        style()->unpolish(this);
        style()->polish(this);
    }
}

QString Banner::sentence() const {
    return m_label->text();
}

} // namespace remanence
