#pragma once

#include "core/assets/transformer/stages.h"
#include "core/engines/loading/random_load.h"
#include "core/engines/loading/rating.h"

namespace remanence {

/// What the studies of ratings and risks share: the unit, and the settings that default to its own values.
class LoadingInputs : public Inputs {
public:
    LoadingInputs(const StudyContext& context, Findings& findings, const Fields& settings);

    /// With every winding loaded alike, so that the one with the highest gradient counts.
    [[nodiscard]] const thermal::Unit& unit() const { return m_unit; }

    double ambientC();
    double bubbleC();
    double thresholdC();
    /// Those of the setting `regime`, lowered by the unit's parts and by its condition.
    loading::Limits limits();
    /// For a Yes or No. It takes a short emergency that lasts too long for a long one, and refuses parts that cannot be
    /// checked.
    loading::Limits limitsFor(Hours duration);
    /// No more than its parts carry, nor than the rating where its condition forbids an overload. A note says so.
    double allowedPu(double loadPu);
    /// What a failed cooling adds to every temperature.
    double coolingExcessK();
    /// Empty without a week of record.
    const std::optional<loading::LoadShape>& shape();
    /// As given, or else from the record. Empty, with a note, where neither has it.
    std::optional<loading::Fluctuation> fluctuation();
    loading::Run run();
    /// The models that cannot use the tuned path get fewer runs by default.
    [[nodiscard]] bool isFast() const;

private:
    loading::Limits limitsOfRegime(QString regime);

    const StudyContext* m_context;
    Findings* m_findings;
    thermal::Unit m_unit;
    std::optional<std::optional<loading::LoadShape>> m_shape;
};

Field ambientSetting();
Field thresholdSetting();
Field regimeSetting();
const Field& boundField();
/// "120 °C".
QString boundText(loading::Bound bound, const loading::Limits& limits);
Field loadSetting(const QString& key, const QString& label);
Field loadAxis();
Field hotSpotAxis();

} // namespace remanence
