#pragma once

#include "core/intake/tables/recognition.h"

namespace remanence::intake {

/// The steps of `recogniseColumns`.
class Recogniser {
public:
    Recogniser(const Layout& layout, const HeaderMatcher& matcher, Owner owner);

    Columns recognise(const std::map<int, const Field*>& mapped);

private:
    [[nodiscard]] std::vector<int> where(const std::function<bool(int)>& holds) const;
    [[nodiscard]] bool holds(int column, const std::function<bool(const QString&)>& passes) const;
    void guess(int column, const QString& key);
    void name(int column, const QString& header, const QString& unitElsewhere);
    void lendUnit(int column, const QString& unit);
    void readNames();
    [[nodiscard]] bool cellsDeny(int column) const;
    [[nodiscard]] bool namesSites(int location) const;
    void dropGuessesThatCellsDeny();
    void findSite();
    [[nodiscard]] qsizetype assetsFoundIn(int column) const;
    void findAsset();
    void useUnitColumn();

    // In recognition_times.cpp.
    void dropPartsOfTime();
    void findStartAndEnd();
    void findTime();
    [[nodiscard]] bool isInterval(int first, int second) const;
    void pairDatesAndClocks();

    // In recognition_kinds.cpp: what only one kind of record needs.
    void findTags();
    void fitChannelsToOwner();
    void findId();
    void dropPowerFactorOfLoad();
    void findLaboratoryTags();
    void settleDissipation();
    void findOwnItems();

    const Layout* m_layout;
    const HeaderMatcher* m_matcher;
    const Kind* m_kind;
    Owner m_owner;
    int m_examined;
    Columns m_columns;
};

bool isClock(const QString& cell);

} // namespace remanence::intake
