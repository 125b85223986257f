#pragma once

#include "core/findings/findings.h"

#include <QTreeWidget>

namespace remanence {

/// Sites, their assets and the parts of those, each with its band.
class SiteTree : public QTreeWidget {
    Q_OBJECT

public:
    SiteTree();

    /// The table `assets` of the fleet's overview, with the worst first. The tree is made when it is next seen.
    void setAssets(const Findings& overview);

signals:
    void assetChosen(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void build();

    std::optional<Findings> m_pending;
};

} // namespace remanence
