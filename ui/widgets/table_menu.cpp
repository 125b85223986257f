#include "ui/widgets/table_menu.h"

#include "core/records/keys.h"

#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QWidgetAction>
#include <set>

namespace remanence {
namespace {

QVariantMap asSetting(const Arrangement& arrangement) {
    QVariantMap shown;
    for (const auto& [column, isShown] : arrangement.shown.asKeyValueRange()) {
        shown.insert(column, isShown);
    }
    QVariantMap filters;
    for (const auto& [column, rules] : arrangement.filters.asKeyValueRange()) {
        filters.insert(column, rules);
    }
    return {{"shown", shown}, {"filters", filters}, {"groups", arrangement.groupsBySite}};
}

Arrangement fromSetting(const QVariantMap& setting) {
    Arrangement arrangement{.groupsBySite = setting["groups"].toBool()};
    for (const auto& [column, isShown] : setting["shown"].toMap().toStdMap()) {
        arrangement.shown.insert(column, isShown.toBool());
    }
    for (const auto& [column, rules] : setting["filters"].toMap().toStdMap()) {
        arrangement.filters.insert(column, rules.toStringList());
    }
    return arrangement;
}

void rearrange(TableView& table, const std::function<void(Arrangement&)>& change) {
    Arrangement arrangement = table.arrangement();
    change(arrangement);
    arrangement.filters.removeIf([](const auto& filter) { return filter.value().isEmpty(); });
    table.arrange(arrangement);
    arrangement.filters.clear();
    QSettings().setValue("tables/" + table.objectName(), asSetting(arrangement));
}

/// A menu would take an ampersand for an accelerator, and a tab for the start of a shortcut.
QString menuText(const QString& text) {
    return shortened(text.simplified()).replace('&', "&&");
}

void addSwitch(QMenu& menu, const QString& text, bool isOn, TableView& table,
               const std::function<void(Arrangement&)>& change) {
    QAction* action = menu.addAction(menuText(text), &table, [&table, change] { rearrange(table, change); });
    action->setCheckable(true);
    action->setChecked(isOn);
}

void fillFilterMenu(QMenu& menu, TableView& table, std::size_t column) {
    constexpr qsizetype mostValues = 40;
    const Field field = table.contents().table().columns[column];
    const QStringList rules = table.arrangement().filters.value(field.key);
    auto* typed = new QLineEdit(rules.value(0).startsWith('=') ? QString() : rules.value(0));
    typed->setPlaceholderText(field.isNumeric() ? Text::tr("Such as >40, then Enter")
                                                : Text::tr("Contains…, then Enter"));
    typed->setMinimumWidth(200);
    QObject::connect(typed, &QLineEdit::returnPressed, &table, [&table, typed, field] {
        rearrange(table, [&](Arrangement& now) {
            now.filters[field.key] = typed->text().isEmpty() ? QStringList() : QStringList{typed->text()};
        });
    });
    auto* holder = new QWidgetAction(&menu);
    holder->setDefaultWidget(typed);
    menu.addAction(holder);

    std::set<QString> values;
    for (std::size_t row = 0; row < table.contents().table().rowCount && std::ssize(values) <= mostValues; ++row) {
        values.insert(table.contents().text(row, column));
    }
    for (const QString& value : std::ssize(values) <= mostValues ? values : std::set<QString>()) {
        const QString rule = '=' + value;
        addSwitch(menu, value.isEmpty() ? Text::tr("Not given") : value, rules.contains(rule), table,
                  [field, rule](Arrangement& now) {
                      if (now.filters[field.key].removeAll(rule) == 0) {
                          now.filters[field.key] << rule;
                      }
                  });
    }
}

void askToKeepView(TableView& table, const QString& setting) {
    auto* dialog = new QInputDialog(&table);
    dialog->setObjectName("viewName");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Keep this view"));
    dialog->setLabelText(Text::tr("Name"));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &table, [&table, setting](const QString& name) {
        QVariantMap views = QSettings().value(setting).toMap();
        views.insert(name.trimmed().isEmpty() ? Text::tr("My view") : name.trimmed(), asSetting(table.arrangement()));
        QSettings().setValue(setting, views);
    });
    dialog->open();
}

void addKeptViews(QMenu& menu, TableView& table) {
    const QString setting = "views/" + table.objectName();
    const QVariantMap views = QSettings().value(setting).toMap();
    const auto addView = [&](const QString& name, const Arrangement& view) {
        menu.addAction(menuText(name), &table,
                       [&table, view] { rearrange(table, [&view](Arrangement& now) { now = view; }); });
    };
    addView(Text::tr("The standard view"), {});
    for (const auto& [name, view] : views.asKeyValueRange()) {
        addView(name, fromSetting(view.toMap()));
    }
    menu.addAction(Text::tr("Keep this view…"), &table, [&table, setting] { askToKeepView(table, setting); });
    QMenu* forget = views.isEmpty() ? nullptr : menu.addMenu(Text::tr("Forget a view"));
    for (const QString& name : views.keys()) {
        forget->addAction(menuText(name), [setting, others = views, name]() mutable {
            others.remove(name);
            QSettings().setValue(setting, others);
        });
    }
}

} // namespace

void fillTableMenu(QMenu& menu, TableView& table) {
    const Fields& columns = table.contents().table().columns;
    QMenu* choice = menu.addMenu(Text::tr("Columns"));
    QMenu* filters = menu.addMenu(Text::tr("Filter by column"));
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (const Field& field = columns[column]; !field.internal) {
            const bool isShown = !table.isColumnHidden(asCount(column));
            addSwitch(*choice, field.label, isShown, table,
                      [key = field.key, isShown](Arrangement& now) { now.shown[key] = !isShown; });
            QMenu* filter = filters->addMenu(menuText(field.label));
            QObject::connect(filter, &QMenu::aboutToShow, &table, [filter, &table, column] {
                if (filter->isEmpty() && column < table.contents().table().columns.size()) {
                    fillFilterMenu(*filter, table, column);
                }
            });
        }
    }
    if (!table.arrangement().filters.isEmpty()) {
        menu.addAction(Text::tr("Clear the filters"), &table,
                       [&table] { rearrange(table, [](Arrangement& now) { now.filters.clear(); }); });
    }
    if (findField(columns, key::site) != nullptr) {
        addSwitch(menu, Text::tr("Group by site"), table.arrangement().groupsBySite, table,
                  [](Arrangement& now) { now.groupsBySite = !now.groupsBySite; });
    }
    menu.addSeparator();
    addKeptViews(menu, table);
    menu.addSeparator();
    menu.addAction(Text::tr("Copy"), &table, &TableView::copy);
    menu.addAction(Text::tr("Export…"), &table, &TableView::exportShown);
}

QPushButton* tableMenuButton(TableView* table) {
    auto* button = new QPushButton;
    button->setObjectName(table->objectName() + "Menu");
    button->setMenu(new QMenu(button));
    QObject::connect(button->menu(), &QMenu::aboutToShow, table, [menu = button->menu(), table] {
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        fillTableMenu(*menu, *table);
    });
    const auto label = [button, table] {
        const int filters = asCount(table->arrangement().filters.size());
        button->setText(filters == 0 ? Text::tr("Columns and filters") : Text::tr("%n filter(s) on", nullptr, filters));
    };
    QObject::connect(table, &TableView::arranged, button, label);
    label();
    return button;
}

Arrangement lastArrangementOf(const QString& table) {
    return fromSetting(QSettings().value("tables/" + table).toMap());
}

} // namespace remanence
