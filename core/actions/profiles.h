#pragma once

#include "core/actions/import.h"
#include "core/records/remembered.h"

namespace remanence {

/// A fleet's import profiles, read once.
class Profiles {
public:
    explicit Profiles(const FleetFile& fleet);

    /// One that has been stored since.
    void put(const Record& profile);

    /// The profile that is named or recognised, if any, and the request's choices laid over that profile's.
    /// Recognising uses `reader`, and so overwrites `reading`.
    std::pair<QString, intake::ReadOptions> apply(const ImportRequest& request, intake::Reader& reader,
                                                  const intake::Reading& reading) const;

    /// A profile that nobody asked for, and that only a request that `recalls` will use. Empty where there is nothing
    /// to keep.
    [[nodiscard]] std::optional<Record> answersToRemember(const ImportRequest& request,
                                                          const ImportOutcome& outcome) const;

    /// Whether the named profile was made from just these headers.
    [[nodiscard]] bool hasSameHeaders(const QString& profile, const intake::Reading& reading) const;

private:
    struct Profile {
        QString kind;
        bool isRemembered = false;
        /// As JSON.
        QString options;
        QStringList headers;
        QSet<QString> plainHeaders;
    };

    std::map<QString, Profile> m_byName;
};

Record profileRecord(const QString& name, const Kind& kind, const intake::ReadOptions& options,
                     const intake::Reading& reading);

} // namespace remanence
