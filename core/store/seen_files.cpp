#include "core/store/seen_files.h"

#include "core/store/database.h"

namespace remanence {

SeenFiles::SeenFiles(const FleetFile& fleet) {
    fleet.database().verify("seen_files");
    fleet.database().verify("change_files");
    for (const SqlRow& row : fleet.database().rows(
             "SELECT name, sha256, sheet FROM seen_files UNION ALL SELECT name, sha256, sheet FROM change_files")) {
        m_files.insert({row["name"].toString(), row["sha256"].toString(), row["sheet"].toString()});
    }
}

bool SeenFiles::contains(const SourceStamp& file) const {
    return m_files.contains({file.name, file.sha256, file.sheet});
}

void markSeen(FleetFile& fleet, const std::vector<SourceStamp>& files) {
    if (files.empty()) {
        return;
    }
    fleet.writableDatabase().inTransaction([&] {
        for (const auto& [name, sha256, sheet] : files) {
            fleet.database().run("INSERT OR IGNORE INTO seen_files VALUES (?, ?, ?)", {name, sha256, sheet});
        }
    });
}

} // namespace remanence
