#pragma once

#include <map>
#include <memory>

namespace remanence {

/// Keeps what each function returned, so that it runs once. One object serves one thread.
class Memo {
public:
    template <typename Result, typename... Parameters, typename... Arguments>
    Result& once(Result (*compute)(Parameters...), Arguments&&... arguments) {
        std::shared_ptr<void>& kept = m_results[reinterpret_cast<void (*)()>(compute)];
        if (!kept) {
            kept = std::make_shared<Result>(compute(std::forward<Arguments>(arguments)...));
        }
        return *static_cast<Result*>(kept.get());
    }

private:
    std::map<void (*)(), std::shared_ptr<void>> m_results;
};

} // namespace remanence
