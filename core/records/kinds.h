#pragma once

#include "core/base/zone.h"
#include "core/engines/series/series.h"
#include "core/records/field.h"
#include "core/records/keys.h"

namespace remanence {

/// One kind of record: a table in the fleet file and, for most, a word for `import` and `export`.
struct Kind {
    QString name;
    QString label;
    /// The fields that tell one record from another.
    QStringList key;
    Fields fields;
    /// Importing a new value for a stored one is the purpose of this kind, and no conflict.
    bool revisable = false;
    /// The rule between fields that a record breaks, as a sentence; empty where it breaks none.
    QString (*contradiction)(const Record&) = nullptr;
    /// Its records are read in the order in which they were added, and not in that of their key.
    bool keepsOrder = false;

    /// Its files may have several assets side by side, a sample in each column, or a row for each quantity.
    bool hasLaboratoryForms = false;
    /// For a record of which there can be only one though its key allows more, the values that tell it from others.
    std::optional<Record> (*identityOf)(const Record&) = nullptr;
    /// The field that keeps a file's further columns, as JSON. Empty where those are not read.
    QString extras;
    /// The further columns of a sheet that has one for each quantity, and how such a row becomes records.
    Fields sheetFields;
    Records (*unfold)(const Record& row) = nullptr;
    /// For parts of its key that may be left out.
    Record defaults;

    [[nodiscard]] const Field& field(const QString& fieldKey) const { return fieldOf(fields, fieldKey); }

    [[nodiscard]] Record keyOf(const Record& record) const;
    /// In the order of `key`, to sort and to look up by.
    [[nodiscard]] std::vector<Value> keyValuesOf(const Record& record) const;

    [[nodiscard]] QString table() const { return QString(name).replace('-', '_'); }
};

const Kind& assetKind();
const Kind& siteKind();
const Kind& exclusionKind();
const Kind& recommendationKind();
const Kind& recommendationHistoryKind();
const Kind& assessmentKind();
const Kind& profileKind();
const Kind& oilKind();
const Kind& sweepKind();
const Kind& insulationKind();
const Kind& thermographyKind();
const Kind& eventKind();
const Kind& testKind();
const Kind& inspectionKind();
/// The planner's own limits and intervals, and quantities.
const Kind& limitKind();
/// The engineer's own band for an asset.
const Kind& overrideKind();
/// The planner's word on a reading: that it is right though it looks wrong, or that it is wrong.
const Kind& rulingKind();
const Kind& noteKind();
/// Its bytes are stored beside it.
const Kind& attachmentKind();
const Kind& lifePairKind();
const Kind& breakerLogKind();
const Kind& dielectricKind();
const Kind& lifetimeKind();
/// Values that many assets share, and that each takes where its own nameplate is blank.
const Kind& designKind();
const Kind& incidentKind();
/// Its files are stored in parts beside it.
const Kind& recordingKind();
const Kind& contingencyKind();
/// One record, with the case file's text.
const Kind& networkKind();
const Kind& actionCostKind();
const Kind& candidateKind();
/// The planner's own year for a piece of work.
const Kind& pinKind();
const Kind& frozenPlanKind();
const Kind& frozenWorkKind();
const Kind& frozenYearKind();
/// Stored as blocks and not as rows.
const Kind& seriesKind();

/// What was measured on an asset, or done to it.
const std::vector<const Kind*>& measurementKinds();
/// Those, and what people have ruled: the kinds whose records each belong to an asset and a time.
const std::vector<const Kind*>& readingKinds();
/// Those that a monitor can deliver, many times a day.
const std::vector<const Kind*>& monitorKinds();
bool isMonitorKind(const Kind& kind);
const std::vector<const Kind*>& storedKinds();
/// Those that come as tables.
const std::vector<const Kind*>& importKinds();
/// Those that come as a file in a format of their own, and are kept as they came.
const std::vector<const Kind*>& documentKinds();
/// Refuses a name that is not among `kinds`.
const Kind& kindNamed(const QString& name, const std::vector<const Kind*>& kinds);

const Field& channelField(Channel channel);
std::optional<Channel> channelNamed(const QString& key);
const std::array<Channel, channelCount>& allChannels();

const Field& assetLinkField();
const Field& remarkField();
const Field& timeField();
const Choices& bandChoices();
const Choices& statusChoices();
const Choices& priorityChoices();

inline constexpr auto covariatesKey = "covariates";
/// Those in the field that `Kind::extras` names.
Record extraValues(const Kind& kind, const Record& record);
QString encodeExtraValues(const Record& values);

/// Whose series it is.
struct Owner {
    Link link = Link::None;
    QString name;

    static Owner asset(const QString& id) { return {Link::Asset, id}; }

    static Owner site(const QString& name) { return {Link::Site, name}; }

    bool operator==(const Owner&) const = default;

    bool operator<(const Owner& other) const { return std::tie(link, name) < std::tie(other.link, other.name); }
};

/// "Transformer · 40 MVA · 110 kV · ONAF · North · commissioned 1 Jun 1998".
QString describeAsset(const Record& asset, const Zone& zone);
bool inService(const Record& asset, Instant time);

} // namespace remanence
