#pragma once

#include <atomic>
#include <exception>

namespace remanence {

struct Cancelled : std::exception {};

/// Shared between a worker, which reports, and the window, which watches and may cancel.
class Progress {
public:
    Progress() = default;

    /// A part of a larger job, which fills `whole` from `from` to `to`.
    Progress(Progress& whole, double from, double to) : m_whole(&whole), m_from(from), m_to(to) {}

    /// Throws `Cancelled` once that has been asked for.
    void report(double share) {
        Progress* outermost = this;
        for (; outermost->m_whole != nullptr; outermost = outermost->m_whole) {
            share = outermost->m_from + share * (outermost->m_to - outermost->m_from);
        }
        outermost->m_share = share;
        if (outermost->m_cancelled) {
            throw Cancelled();
        }
    }

    void report(std::size_t done, std::size_t all) { report(shareOf(done, all)); }

    static double shareOf(std::size_t done, std::size_t all) {
        return all == 0 ? 1 : static_cast<double>(done) / static_cast<double>(all);
    }

    [[nodiscard]] double share() const { return m_share; }

    void cancel() { m_cancelled = true; }

private:
    Progress* m_whole = nullptr;
    double m_from = 0;
    double m_to = 1;
    std::atomic<double> m_share = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace remanence
