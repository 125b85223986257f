#pragma once

#include "core/actions/import_context.h"

namespace remanence {

/// Tells the kinds of files. It tries all kinds once for each layout, so it serves only while the fleet stays the same.
class KindFinder {
public:
    explicit KindFinder(ImportContext& context) : m_context(&context) {}

    /// As `likeliestKinds`.
    std::vector<const Kind*> likeliest(const ImportRequest& request);

private:
    using Fits = std::vector<std::pair<const Kind*, int>>;

    struct Tried {
        intake::ReadOptions options;
        bool recogniseProfile = false;
        Fits fits;
    };

    Fits tryAllKinds(const ImportRequest& request);
    Fits fitsOf(const ImportRequest& request);

    ImportContext* m_context;
    std::map<QString, Tried> m_byLayout;
};

} // namespace remanence
