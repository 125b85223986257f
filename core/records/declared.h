#pragma once

#include <QString>
#include <vector>

namespace remanence {

/// The base of what is declared once as a constant, beside the code that uses it, and stored by its `key`. Declaring
/// one is enough for the layers below to find it.
template <typename Type>
class Declared {
public:
    // NOLINTBEGIN(bugprone-crtp-constructor-accessibility): what derives from it is an aggregate, made by anyone.
    Declared() { entries().push_back(this); }

    Declared(const Declared&) = delete;
    // NOLINTEND(bugprone-crtp-constructor-accessibility)
    Declared& operator=(const Declared&) = delete;

    /// In no fixed order. Not to be called before `main`.
    static std::vector<const Type*> all() {
        std::vector<const Type*> declared;
        for (const Declared* entry : entries()) {
            declared.push_back(static_cast<const Type*>(entry));
        }
        return declared;
    }

    /// Null where there is none.
    static const Type* find(const QString& key) {
        for (const Declared* entry : entries()) {
            if (const auto* declared = static_cast<const Type*>(entry); key == QLatin1StringView(declared->key)) {
                return declared;
            }
        }
        return nullptr;
    }

private:
    static std::vector<const Declared*>& entries() {
        static std::vector<const Declared*> list;
        return list;
    }
};

} // namespace remanence
