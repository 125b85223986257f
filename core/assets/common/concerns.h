#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// A topic whose records call for attention. Each assessment keeps them, so that the next can tell what has moved.
struct Concern {
    struct Reading {
        double value;
        QString unit;
        /// 1 where a rise would be news, −1 where a fall would, and 0 where neither would.
        int direction;
        /// The finding speaks of it.
        bool leads;
    };

    /// In English.
    QString label;
    planning::Band band;
    double severity;
    std::optional<Instant> date;
    Reason reason;
    /// The latest of each quantity.
    std::map<QString, Reading> readings;
};

/// By the key of their topic.
using Concerns = std::map<QString, Concern>;

Concerns concernsOf(Assessment& asset);
QString encodeConcerns(const Concerns& concerns);
Concerns decodeConcerns(const QString& json);

} // namespace remanence
