#pragma once

#include "core/base/zone.h"
#include "core/records/field.h"

namespace remanence {

const Fields& settingFields();

/// The rule between settings that these break, as a sentence; empty where they break none.
QString settingsContradiction(const Record& given);

/// One level of loading that a standard allows, and the settings that hold its limits.
struct LoadingRegime {
    QString standard;
    QString key;
    QString label;

    [[nodiscard]] QString setting(const QString& limit) const { return standard + '_' + key + '_' + limit; }
};

/// From normal loading upwards.
std::vector<LoadingRegime> loadingRegimes(const QString& standard);

/// A fleet's settings, with the declared fallback for each that is not given.
class Settings {
public:
    Settings() = default;
    explicit Settings(Record given, QString fileStem = {});

    [[nodiscard]] const Record& given() const { return m_given; }

    [[nodiscard]] const Zone& zone() const { return m_zone; }

    [[nodiscard]] double number(const QString& key) const;
    [[nodiscard]] QString text(const QString& key) const;
    /// The name for headings. A synthetic fleet says so wherever it is named.
    [[nodiscard]] QString fleetTitle() const;

private:
    [[nodiscard]] const Value& value(const QString& key) const;

    Record m_given;
    QString m_fileStem;
    Zone m_zone;
};

} // namespace remanence
