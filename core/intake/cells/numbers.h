#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace remanence::intake {

enum class DecimalMark {
    Point,
    Comma,
    /// Each cell must show by itself which it uses.
    Either,
};

/// A cell cut into its digits, with their marks, and what follows them.
struct NumberText {
    std::string digits;
    std::string unit;
};

inline bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Persian and Arabic digits and marks, typographic minus signs and odd spaces, as ASCII.
std::string plainDigits(std::string_view text);

/// Empty where the cell does not begin with a number.
std::optional<NumberText> splitNumber(std::string_view cell);

/// Empty unless the digits are a finite number, with any thousands marks in their proper places.
std::optional<double> readNumber(std::string_view digits, DecimalMark mark);

/// Digits and at most a decimal point, which is what nearly every cell holds.
std::optional<double> readPlainNumber(std::string_view cell);

/// What instruments, historians and spreadsheets write where they have no value.
bool isMissingMarker(std::string_view cell);
bool isSentinel(double number, bool outOfRange);

/// What the cells of a column show about its decimal mark.
struct DecimalClues {
    bool point = false;
    bool comma = false;
    /// The first cell such as 1,234 that reads both ways, and the largest that any such is if its mark groups
    /// thousands.
    std::string doubtfulCell;
    long long doubtfulLine = 0;
    double largestIfGrouped = 0;

    void observe(std::string_view cell, long long line);
};

} // namespace remanence::intake
