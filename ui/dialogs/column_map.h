#pragma once

#include "core/intake/tables/reading.h"

#include <QTableView>

namespace remanence {

/// One row for each column or tag of a file, in which the user says what it holds.
class ColumnMap : public QTableView {
    Q_OBJECT

public:
    ColumnMap();

    void showReading(const Kind& kind, const intake::Reading& reading, const Choices& owners);

signals:
    void bindingChanged(const remanence::intake::Binding& binding);

private:
    class Model;

    Model* m_model;
};

/// Each once. A key starts with `a` for an asset and `s` for a site.
Choices ownerChoices(const Records& assets, const Records& sites);
QString ownerKey(const Owner& owner);
Owner ownerOfKey(const QString& key);

} // namespace remanence
