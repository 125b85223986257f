#include "core/store/sound_records.h"

#include "core/store/checksums.h"
#include "core/store/damage_watch.h"

#include <set>

namespace remanence {
namespace {

constexpr Key standIn{u"stand_in"};

/// Empty where the table's checksums are by neither asset nor design.
QString ownerColumnOf(const Database& database, const Kind& kind) {
    if (&kind == &assetKind() || &kind == &designKind()) {
        return kind.key.front();
    }
    const bool isByAsset = database.checksums().tables().at(kind.table()).groupColumns.contains(key::asset);
    return isByAsset ? QString(key::asset) : QString();
}

/// The first column of a query, as far as it can be read.
std::set<QString> readableNames(const Database& database, const QString& query, const QVariantList& arguments = {}) {
    std::set<QString> names;
    try {
        database.forEachRow(query, arguments, [&names](const QVariantList& row) { names.insert(row[0].toString()); });
    } catch (const Damage& damage) {
        qInfo("%s", damage.what());
    }
    return names;
}

std::set<QString> namesInChecksums(const Database& database, const QString& table, const QString& column) {
    return readableNames(database, "SELECT substr(value, 2) FROM checksums WHERE table_name = ? AND column_name = ?",
                         {table, column});
}

/// The owners of a table's rows, by two accounts: a flipped bit can lose a name in either, or make one up.
struct Owners {
    std::set<QString> ofChecksums;
    std::set<QString> ofRows;

    Owners(const Database& database, const QString& table, const QString& column)
        : ofChecksums(namesInChecksums(database, table, column)),
          ofRows(readableNames(database, fill("SELECT %1 FROM %2", quotedName(column), quotedName(table)))) {}

    [[nodiscard]] std::set<QString> all() const {
        std::set<QString> names = ofChecksums;
        names.insert(ofRows.begin(), ofRows.end());
        return names;
    }
};

Record unverifiedAsset(const Database& database, const QString& id) {
    Record asset;
    try {
        for (const Record& stored : recordsOf(assetKind(), database.rows("SELECT * FROM assets WHERE id = ?", {id}))) {
            asset = stored;
        }
    } catch (const Damage& damage) {
        qInfo("%s", damage.what());
    }
    asset.set(key::id, id);
    return asset;
}

Records standInsFor(const Database& database, const QSet<QString>& damaged) {
    const Owners known(database, assetKind().table(), key::id);
    const std::set<QString> assessed = namesInChecksums(database, assessmentKind().table(), key::asset);
    Records standIns;
    for (const QString& id : damaged) {
        const std::size_t witnesses = known.ofChecksums.count(id) + known.ofRows.count(id) + assessed.count(id);
        if (witnesses >= 2) {
            standIns.push_back(standInFor(unverifiedAsset(database, id)));
        }
    }
    return standIns;
}

void sortByKey(Records& records, const Kind& kind) {
    std::ranges::stable_sort(records, [&kind](const Record& one, const Record& other) {
        for (const QString& column : kind.key) {
            if (one[column] != other[column]) {
                return one[column] < other[column];
            }
        }
        return false;
    });
}

} // namespace

Records soundRecords(const FleetFile& fleet, const Kind& kind, const QStringList& columns, const Record& values,
                     const Damage& refusal) {
    const Database& database = fleet.database();
    const QString column = ownerColumnOf(database, kind);
    // What is a site's is no asset's.
    const bool isOfOne = columns.contains(column) || (column == key::asset && columns.contains(key::site));
    const bool leavesOut = DamageWatch::leavesOutRows(fleet);
    if (column.isEmpty() || (!isOfOne && !leavesOut)) {
        throw refusal;
    }
    Records found;
    QStringList damage;
    QSet<QString> damaged;
    for (const QString& owner :
         isOfOne ? std::set{values.text(column)} : Owners(database, kind.table(), column).all()) {
        try {
            const SqlRow ofOwner{{column, owner.isEmpty() ? QVariant() : QVariant(owner)}};
            std::ranges::move(recordsOf(kind, database.select(kind.table(), ofOwner)), std::back_inserter(found));
        } catch (const Damage& own) {
            if (!leavesOut) {
                throw;
            }
            damage += own.parts();
            damaged << owner;
        }
    }
    if (&kind == &assetKind() && !damaged.isEmpty()) {
        std::ranges::move(standInsFor(database, damaged), std::back_inserter(found));
    }
    // Where the rows of all owners are sound, an index or a checksum is damaged.
    DamageWatch::note(fleet, damage.isEmpty() && !isOfOne ? refusal.parts() : damage, damaged);
    std::erase_if(found, [&](const Record& record) {
        return std::ranges::any_of(columns, [&](const QString& each) { return record[each] != values[each]; });
    });
    sortByKey(found, kind);
    return found;
}

bool hasMetDamagedRows(const FleetFile& fleet) {
    return fleet.database().checksums().hasFoundDamage();
}

Record standInFor(const Record& asset) {
    Record names{{standIn, 1.0}, {key::type, QString("other")}};
    for (const Key field : {key::id, key::name, key::site, Key{u"aliases"}, key::serial, key::functionalLocation}) {
        names.set(field, asset[field]);
    }
    if (findChosen<int>(assetKind().field(key::type).choices, asset.text(key::type))) {
        names.set(key::type, asset[key::type]);
    }
    return names;
}

bool isStandIn(const Record& asset) {
    return asset.has(standIn);
}

UncheckedReferences::UncheckedReferences(const FleetFile& fleet) : m_database(&fleet.database()) {
    m_database->runScript("PRAGMA foreign_keys = OFF");
}

UncheckedReferences::~UncheckedReferences() {
    m_database->tryRun("PRAGMA foreign_keys = ON");
}

} // namespace remanence
