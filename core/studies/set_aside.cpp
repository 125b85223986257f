#include "core/studies/set_aside.h"

namespace remanence {

Records setAsideRows(const AssetRecords& records) {
    Records rows;
    for (const auto& [subject, period, why] : records.setAside) {
        rows.push_back({{key::asset, records.id()},
                        {key::subject, subject},
                        {key::time, period.start},
                        {key::until, period.end > period.start ? Value(period.end) : Value()},
                        {key::reason, why.encode()}});
    }
    return rows;
}

Table setAsideTable(Records rows, const QString& whenEmpty) {
    const Kind& kind = rulingKind();
    return Table::ofRecords("set_aside", Text::tr("Set aside until confirmed or excluded, under Data"),
                            {kind.field(key::asset), kind.field(key::subject), kind.field(key::time),
                             kind.field(key::until), recommendationKind().field(key::reason)},
                            std::move(rows), whenEmpty);
}

} // namespace remanence
