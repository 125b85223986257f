#include "ui/widgets/site_tree.h"

#include "core/records/display.h"
#include "core/records/keys.h"
#include "ui/base/theme.h"

#include <QHeaderView>
#include <ranges>

namespace remanence {
namespace {

enum Column { Name, Band, Type, Due, Id };

/// For a site: the worst band in it, and how many of its assets have that.
void summarise(QTreeWidgetItem& site, const std::map<planning::Band, int>& counts, const Field& band) {
    int assets = 0;
    for (const int count : std::views::values(counts)) {
        assets += count;
    }
    site.setText(Type, Text::tr("%n asset(s) in service", nullptr, assets));
    if (!counts.empty()) {
        const auto& [worst, count] = *counts.rbegin();
        site.setIcon(Band, bandIcon(worst));
        site.setText(Band, fill(Text::tr("%1: %2"), choiceOf(band.choices, worst).label, count));
    }
}

} // namespace

SiteTree::SiteTree() {
    setObjectName("siteTree");
    setAccessibleName(Text::tr("Sites"));
    setUniformRowHeights(true);
    setHeaderLabels(
        {Text::tr("Site and asset"), Text::tr("Band"), Text::tr("Type"), Text::tr("Work due"), Text::tr("Asset id")});
    header()->setDefaultSectionSize(180);
    setColumnWidth(Name, 400);
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (!item->text(Id).isEmpty()) {
            emit assetChosen(item->text(Id));
        }
    });
}

void SiteTree::setAssets(const Findings& overview) {
    m_pending = overview;
    if (isVisible()) {
        build();
    }
}

void SiteTree::showEvent(QShowEvent* event) {
    QTreeWidget::showEvent(event);
    if (m_pending) {
        build();
    }
}

void SiteTree::build() {
    const Findings overview = *std::exchange(m_pending, std::nullopt);
    const Table assets =
        overview.table("assets").withColumns({key::asset, key::site, key::parent, key::band, key::type, key::workDue});
    const Records rows = assets.records();
    const auto shown = [&](const Record& row, Key column) {
        return showValue(fieldOf(assets.columns, column), row[column], overview.zone);
    };
    QHash<QString, QTreeWidgetItem*> items;
    for (const Record& row : rows) {
        const QString id = row.text(key::asset);
        auto* item = new QTreeWidgetItem({overview.names.nameOf(id),
                                          row.has(key::band) ? shown(row, key::band) : Text::tr("Not in service"),
                                          shown(row, key::type), shown(row, key::workDue), id});
        item->setIcon(Band, row.has(key::band) ? bandIcon(*bandNamed(row.text(key::band))) : QIcon());
        items.insert(id, item);
    }
    std::map<QString, std::pair<QTreeWidgetItem*, std::map<planning::Band, int>>> sites;
    for (const Record& row : rows) {
        QTreeWidgetItem* item = items[row.text(key::asset)];
        QTreeWidgetItem* parent = items.value(row.text(key::parent));
        // A register may name two assets as each other's parent.
        for (const QTreeWidgetItem* above = parent; above != nullptr; above = above->parent()) {
            parent = above == item ? nullptr : parent;
        }
        const QString name =
            row.has(key::site) || parent == nullptr ? row.text(key::site) : overview.names.siteOf(parent->text(Id));
        auto& [site, counts] = sites[name];
        site = site != nullptr ? site : new QTreeWidgetItem({name.isEmpty() ? Text::tr("No site") : name});
        (parent != nullptr ? parent : site)->addChild(item);
        if (const auto band = bandNamed(row.text(key::band))) {
            ++counts[*band];
        }
    }
    clear();
    for (const auto& [site, counts] : std::views::values(sites)) {
        summarise(*site, counts, fieldOf(assets.columns, key::band));
        addTopLevelItem(site);
        site->setExpanded(sites.size() == 1);
    }
}

} // namespace remanence
