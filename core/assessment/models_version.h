#pragma once

namespace remanence {

/// A hash of the source that results follow from, and so the same in every build of it. CMake writes this function.
const char* modelsVersion();

} // namespace remanence
