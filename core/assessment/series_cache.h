#pragma once

#include "core/engines/series/series.h"

#include <QByteArray>
#include <functional>
#include <memory>

namespace remanence {

class ContentKey;
struct KeptPast;
struct KeptSurvey;
struct SetAside;

/// Spares the assessment of a fleet the old samples of one asset. It holds their sums up to a few months before the
/// record's end; only the last year is read, and the sums are carried on over it. The result is the same to the last
/// bit. Where it might not be, the asset is assessed again from all its samples.
///
/// No check uses this. What a check needs from before the last year, it asks `RecordSums` for.
class SeriesCache {
public:
    /// Holds nothing and keeps nothing, as in a study.
    SeriesCache() = default;
    /// `stored` is what an earlier `toStore` gave, or any other bytes, which are then ignored.
    SeriesCache(const QByteArray& stored, bool keepsNext);

    /// Calls `assess`, and once more with `usesStored` false if `requireWholeRecord` broke it off.
    static void withFallback(bool usesStored, const std::function<void(bool usesStored)>& assess);
    /// Returns only where all samples were read.
    void requireWholeRecord() const;

    // For the reading of the series, in this order.

    /// Forgets what was stored for other content. Gives the instant from which samples must be read.
    Instant open(const std::function<ContentKey()>& keyOfContent, Instant asOf);
    /// Its samples are judged against the whole record, so all of them must be read.
    static bool isReadWhole(Channel channel);
    /// Adds what was set aside among the samples that were not read.
    void complete(std::vector<SetAside>& setAside) const;

    // For the models.

    /// Set where they can begin later than the samples that were read.
    [[nodiscard]] std::optional<Instant> firstToModel() const;

    /// Null where all samples were read.
    [[nodiscard]] const KeptPast* past() const { return m_past.get(); }

    /// Where to note the sums up to `until`. Null where they are not to be kept.
    [[nodiscard]] KeptPast* beginNext(Instant until, const std::vector<SetAside>& setAside) const;

    /// Empty where what is stored can stay. `surveys` is only called otherwise.
    [[nodiscard]] QByteArray toStore(const std::function<QByteArray()>& stored,
                                     const std::function<std::vector<KeptSurvey>()>& surveys) const;

private:
    std::shared_ptr<const KeptPast> m_past;
    std::shared_ptr<KeptPast> m_next;
    std::shared_ptr<const ContentKey> m_key;
};

} // namespace remanence
