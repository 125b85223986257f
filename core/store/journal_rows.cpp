#include "core/store/journal_rows.h"

#include <QCborMap>
#include <QJsonDocument>

namespace remanence {
namespace {

/// CBOR and JSON bring NULL back as a variant that holds a null pointer.
SqlRow withPlainNulls(SqlRow row) {
    for (QVariant& value : row) {
        if (value.isNull()) {
            value = QVariant();
        }
    }
    return row;
}

} // namespace

QString journalKey(const SqlRow& key) {
    return QString::fromUtf8(QJsonDocument::fromVariant(key).toJson(QJsonDocument::Compact));
}

SqlRow keyOfStep(const SqlRow& step) {
    return withPlainNulls(QJsonDocument::fromJson(step["row_key"].toByteArray()).toVariant().toMap());
}

SqlRow overwrittenBy(const SqlRow& step) {
    return withPlainNulls(QCborValue::fromCbor(step["overwritten"].toByteArray()).toMap().toVariantMap());
}

} // namespace remanence
