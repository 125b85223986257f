#include "core/engines/series/counter.h"

#include <algorithm>

namespace remanence::quality {

namespace {

/// A digit too many, with nothing after it yet to tell.
bool outrunsItsPace(const Series& counter, std::size_t sound, std::size_t last) {
    const auto pace = [&counter](std::size_t from, std::size_t to) {
        return (counter.value[to] - counter.value[from]) /
               std::max(1.0, Days(counter.time[to] - counter.time[from]).count());
    };
    return sound > 0 && counter.value[last] >= 5 * std::max(20.0, counter.value[sound]) && pace(0, sound) >= 0 &&
           pace(sound, last) > 20 * pace(0, sound);
}

} // namespace

std::vector<std::size_t> misreadingsOf(const Series& counter, const std::vector<Instant>& resets,
                                       const std::function<bool(Instant)>& isConfirmed) {
    const auto mayBeReset = [&](std::size_t from, std::size_t to) {
        return std::ranges::any_of(
            resets, [&](Instant time) { return Period{counter.time[from], counter.time[to]}.contains(time); });
    };
    std::vector<std::size_t> misread;
    for (std::size_t sound = 0, i = 1; i < counter.size(); ++i) {
        const double before = counter.value[sound];
        const double reading = counter.value[i];
        const bool isLast = i + 1 == counter.size();
        const double next = isLast ? -1 : counter.value[i + 1];
        bool isWrong = false;
        if (reading < before) {
            isWrong = !mayBeReset(sound, i) && (reading > before / 2 || next >= before);
        } else if (isLast) {
            isWrong = outrunsItsPace(counter, sound, i);
        } else {
            isWrong = next >= before && reading - next > next - before && !mayBeReset(i, i + 1);
        }
        if (isWrong && !isConfirmed(counter.time[i])) {
            misread.push_back(i);
        } else {
            sound = i;
        }
    }
    return misread;
}

} // namespace remanence::quality
