#pragma once

#include "core/intake/tables/name_index.h"
#include "core/records/kinds.h"

#include <QSet>
#include <array>

namespace remanence::intake {

/// Finds the assets and sites of a fleet under the names that files give them.
class Directory {
public:
    Directory() = default;
    /// The limits declare the planner's own quantities.
    Directory(const Records& assets, const Records& sites, const Records& limits = {});

    /// Adds the asset, in place of any that has its id.
    void putAsset(const Record& asset);
    void addSite(const QString& name);
    void setLimits(const Records& limits);

    /// By id, else by alias, name, serial number or functional location, whatever the letter case. Empty where there is
    /// none, or more than one.
    [[nodiscard]] QString asset(const QString& name) const;
    /// The same, where "T1" at "North" may be the asset named "North T1".
    [[nodiscard]] QString assetAt(const QString& site, const QString& name) const;
    [[nodiscard]] QString site(const QString& name) const;
    /// An asset, or else a site.
    [[nodiscard]] Owner owner(const QString& name) const;
    /// The same, for a name that is normalised already.
    [[nodiscard]] Owner ownerOfNormalised(const QString& name) const;

    /// Refuses an asset or a site that is not in the fleet; returns it under its own name.
    [[nodiscard]] Owner known(const Owner& owner) const;
    [[nodiscard]] QString unknownCause(const Owner& owner) const;

    /// The one asset, or else the one site, that the words of a tag such as NOR.T1 abbreviate. Empty where none stands
    /// out.
    [[nodiscard]] Owner likelyOwner(const QStringList& words) const;
    [[nodiscard]] const Record& nameplate(const QString& id) const;

    [[nodiscard]] const Fields& ownQuantities() const { return m_ownQuantities; }

    [[nodiscard]] const std::map<QString, Record>& assets() const { return m_nameplates; }

private:
    /// Where two assets bear one name, the first of these counts.
    enum Rank { ById, ByAlias, ByName, ByNumber, RankCount };

    /// Each of its names, with the index that it belongs in.
    std::vector<std::pair<NameIndex*, QString>> namesOf(const Record& asset);
    /// The index in which a name counts; null where none has it.
    [[nodiscard]] const NameIndex* indexWith(const QString& name) const;

    std::map<QString, Record> m_nameplates;
    Fields m_ownQuantities;
    std::array<NameIndex, RankCount> m_assets;
    NameIndex m_atSites;
    QSet<QString> m_siteNames;
    NameIndex m_sites;
    /// Made when they are first needed, which is seldom.
    mutable std::optional<WordIndex> m_assetWords;
    mutable std::optional<WordIndex> m_siteWords;
};

} // namespace remanence::intake
