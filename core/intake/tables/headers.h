#pragma once

#include "core/intake/tables/directory.h"
#include "core/intake/tables/reading.h"

namespace remanence::intake {

/// What a header, or a tag's name, appears to mean.
struct HeaderMeaning {
    const Field* field = nullptr;
    QString unit;
    Owner owner;
    /// Spelt as the field's own key, unit and all.
    bool exact = false;
    /// A name such as "load" that several fields share, with no unit to choose between them.
    bool generic = false;
    /// Above zero where it was told by another system's name or by the cells. The lowest is the surest.
    int guessRank = 0;
};

/// Recognises the headers of one kind, in any of their languages, with a unit behind and an asset before or after.
class HeaderMatcher {
public:
    HeaderMatcher(const Kind& kind, const Directory& directory);

    [[nodiscard]] const Fields& fields() const { return *m_fields; }

    [[nodiscard]] const Kind& kind() const { return *m_kind; }

    [[nodiscard]] const Directory& directory() const { return *m_directory; }

    /// `unitElsewhere` comes from a row of units or from the cells.
    [[nodiscard]] HeaderMeaning meaningOf(const QString& header, const QString& unitElsewhere = {}) const;

    /// A field's own names, normalised.
    [[nodiscard]] const QStringList& namesOf(const Field& field) const;

    /// The unit that ends a header whose name is not known.
    static QString unitIn(const QString& header);
    /// An asset or site that starts or ends it.
    [[nodiscard]] Owner ownerIn(const QString& header) const;

private:
    struct Named {
        std::size_t field;
        QString usualUnit;
        int guessRank = 0;
    };

    using Names = QHash<QString, std::vector<Named>>;
    using Meanings = QHash<std::pair<QString, QString>, HeaderMeaning>;

    HeaderMatcher(const Kind& kind, const Fields& ownQuantities);
    static HeaderMatcher withNamesOf(const Kind& kind, const Directory& directory);
    void addOwnNames(std::size_t index);
    [[nodiscard]] HeaderMeaning guess(const QString& header, const QString& unitElsewhere) const;
    [[nodiscard]] HeaderMeaning meaningBy(const Names& names, const QString& header,
                                          const QString& unitElsewhere) const;
    [[nodiscard]] HeaderMeaning match(const Names& names, const QStringList& words, const QString& unitElsewhere) const;
    [[nodiscard]] HeaderMeaning withUnit(const Names& names, const QString& name, const QString& unit) const;

    const Kind* m_kind;
    std::shared_ptr<const Fields> m_fields;
    const Directory* m_directory = nullptr;
    bool m_ownersInHeaders;
    QHash<QString, std::size_t> m_byKey;
    Names m_byName;
    /// With those of other systems.
    Names m_byAnyName;
    /// In the order of the fields.
    QList<QStringList> m_plainNames;
    /// By header and unit. Those that no asset's name can change are shared by all matchers of the kind.
    std::shared_ptr<Meanings> m_meanings = std::make_shared<Meanings>();
};

/// A column of such a field may belong to one asset of several in its file.
bool isMeasurement(const Kind& kind, const QString& key);

/// What the header of a time column says about its cells.
struct TimeHints {
    QString zone;
    /// Such as CET, which may or may not include summer time.
    QString unclearZone;
    /// The clock is local, and stays on winter time.
    bool isStandardTime = false;
    std::optional<DateOrder> dateOrder;
    bool stampsStart = false;
};

TimeHints timeHintsIn(const QString& header);
bool namesStandardTime(const QString& words);
QString zoneOfOffset(double seconds);

} // namespace remanence::intake
