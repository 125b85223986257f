#pragma once

#include "core/findings/findings.h"
#include "ui/base/session.h"

#include <QWidget>

namespace remanence {

/// The first tab of an asset: its condition card with its parts and sisters beside it, its work, and its figures.
class AssetOverview : public QWidget {
    Q_OBJECT

public:
    /// `verdict` is what the study of that name found.
    AssetOverview(Session& session, const Findings& verdict, const Records& notes);

signals:
    void assetChosen(const QString& id);
    void commandWanted(const QString& action);
    void nameplateWanted();

private:
    QLayout* makeGapButtons(const Findings& verdict);
    QWidget* makeSide(const Findings& verdict, const Records& notes);

    Session* m_session;
};

} // namespace remanence
