#include "ui/pages/start_page.h"

#include "core/base/text.h"
#include "ui/base/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>

namespace remanence {

StartPage::StartPage() : m_recent(new QListWidget) {
    setObjectName("startPage");
    auto* content = new QWidget;
    content->setMaximumWidth(860);
    QBoxLayout* column = pageLayout(content);
    column->addStretch(1);
    auto* mark = new QLabel;
    mark->setPixmap(applicationIcon().pixmap(56, 56));
    column->addWidget(mark);
    column->addWidget(plainLabel(Text::tr("Remanence"), TextRole::Title));
    column->addWidget(plainLabel(Text::tr("Which transformers, breakers and bushings need work, by when, and why."),
                                 TextRole::Muted));
    column->addSpacing(12);

    auto* ways = new QHBoxLayout;
    const auto addWay = [&](const QString& action, const QString& title, const QString& explanation,
                            const QString& button) {
        QFrame* frame = card();
        frame->layout()->setSpacing(10);
        frame->layout()->addWidget(plainLabel(title, TextRole::Heading));
        frame->layout()->addWidget(plainLabel(explanation, TextRole::Muted));
        frame->layout()->addWidget(actionButton(
            "start_" + action, button, [this, action] { emit commandWanted(action); }, ways->count() == 0));
        ways->addWidget(frame, 1);
    };
    addWay("openSample", Text::tr("Look around"),
           Text::tr("A synthetic fleet with three years of load, and a few units in trouble."),
           Text::tr("Open the sample fleet"));
    addWay("newFleet", Text::tr("Start with your data"),
           Text::tr("Make a fleet, then drop your register and load files on this window."), Text::tr("New fleet…"));
    addWay("openFleet", Text::tr("Carry on"),
           Text::tr("A fleet is one file, which you can copy or keep on a shared drive."), Text::tr("Open a fleet…"));
    column->addLayout(ways);
    column->addSpacing(12);
    column->addWidget(plainLabel(Text::tr("Recent fleets"), TextRole::Heading));
    m_recent->setObjectName("recent");
    m_recent->setAccessibleName(Text::tr("Recent fleets"));
    m_recent->setSpacing(3);
    m_recent->setMaximumHeight(170);
    connect(m_recent, &QListWidget::itemActivated, this,
            [this](const QListWidgetItem* item) { emit fileChosen(item->data(Qt::UserRole).toString()); });
    column->addWidget(m_recent);
    column->addStretch(2);
    (new QHBoxLayout(this))->addWidget(content);
}

void StartPage::rememberRecent(const QString& path) {
    QSettings settings;
    QStringList recent = QStringList{path} + settings.value("recent").toStringList();
    recent.removeDuplicates();
    settings.setValue("recent", recent.mid(0, 8));
}

void StartPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    m_recent->clear();
    for (const QString& path : QSettings().value("recent").toStringList()) {
        (new QListWidgetItem(QDir::toNativeSeparators(path), m_recent))->setData(Qt::UserRole, path);
    }
    if (m_recent->count() == 0) {
        (new QListWidgetItem(Text::tr("None yet."), m_recent))->setFlags(Qt::NoItemFlags);
    }
}

} // namespace remanence
