#include "core/intake/documents/case_expression.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <cmath>
#include <numeric>

namespace remanence::intake {
namespace {

using Places = std::vector<std::size_t>;

void require(bool isUnderstood) {
    if (!isUnderstood) {
        throw NotUnderstood();
    }
}

bool isScalar(const Matrix& matrix) {
    return matrix.size() == 1 && matrix.front().cells.size() == 1;
}

template <typename Function>
Matrix mapped(Matrix matrix, const Function& function) {
    for (MatrixRow& row : matrix) {
        std::ranges::transform(row.cells, row.cells.begin(), function);
    }
    return matrix;
}

/// Cell by cell. A lone number goes with every cell.
template <typename Operation>
Matrix combined(Matrix left, const Matrix& right, const Operation& operation) {
    if (isScalar(right)) {
        return mapped(std::move(left), [&](double cell) { return operation(cell, right[0].cells[0]); });
    }
    if (isScalar(left)) {
        return mapped(right, [&](double cell) { return operation(left[0].cells[0], cell); });
    }
    require(left.size() == right.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
        require(left[i].cells.size() == right[i].cells.size());
        std::ranges::transform(left[i].cells, right[i].cells, left[i].cells.begin(), operation);
    }
    return left;
}

class Parser {
public:
    Parser(QStringView text, qint64 line, Variables& variables, int depth = 0)
        : m_rest(text), m_line(line), m_variables(&variables), m_depth(depth) {}

    void runAssignment() {
        const QString name = takeName();
        if (take(u"=")) {
            Matrix value = whole();
            (*m_variables)[name] = std::move(value);
            return;
        }
        require(m_variables->contains(name) && take(u"("));
        Matrix& target = m_variables->at(name);
        const auto [rows, columns] = subscripts(target);
        require(take(u"="));
        const Matrix values = whole();
        require(isScalar(values) || values.size() == rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            require(isScalar(values) || values[i].cells.size() == columns.size());
            for (std::size_t j = 0; j < columns.size(); ++j) {
                target[rows[i]].cells[columns[j]] = isScalar(values) ? values[0].cells[0] : values[i].cells[j];
            }
        }
    }

private:
    void advance(qsizetype letters) {
        m_line += m_rest.first(letters).count(u'\n') + m_rest.first(letters).count(u'\f');
        m_rest = m_rest.sliced(letters);
    }

    bool take(QStringView symbol) {
        while (!m_rest.isEmpty() && m_rest.front().isSpace()) {
            advance(1);
        }
        if (!m_rest.startsWith(symbol)) {
            return false;
        }
        advance(symbol.size());
        return true;
    }

    QString takeName() {
        take(u"");
        const auto isPart = [](QChar letter) { return letter.isLetterOrNumber() || letter == '_' || letter == '.'; };
        QStringView name(m_rest.begin(), std::ranges::find_if_not(m_rest, isPart));
        // The point belongs to an operator such as ./
        if (name.endsWith('.')) {
            name.chop(1);
        }
        advance(name.size());
        return name.toString();
    }

    [[nodiscard]] Matrix scalar(double number) const { return {{m_line, {number}}}; }

    Matrix whole() {
        Matrix value = sum();
        require(m_rest.trimmed().isEmpty());
        return value;
    }

    Matrix sum() {
        Matrix value = product();
        while (true) {
            if (take(u"+")) {
                value = combined(std::move(value), product(), std::plus());
            } else if (take(u"-")) {
                value = combined(std::move(value), product(), std::minus());
            } else {
                return value;
            }
        }
    }

    Matrix product() {
        Matrix value = signedPower();
        while (true) {
            const bool byCell = take(u".");
            const bool multiplies = take(u"*");
            if (!multiplies && !take(u"/")) {
                require(!byCell);
                return value;
            }
            const Matrix factor = signedPower();
            // Anything else is the algebra of matrices.
            require(byCell || isScalar(factor) || (multiplies && isScalar(value)));
            if (multiplies) {
                value = combined(std::move(value), factor, std::multiplies());
            } else {
                value = combined(std::move(value), factor, std::divides());
            }
        }
    }

    double takeSign() {
        if (take(u"-")) {
            return -1;
        }
        take(u"+");
        return 1;
    }

    Matrix signedPower() {
        const double sign = takeSign();
        Matrix value = operand();
        for (bool byCell = false; (byCell = take(u".^")) || take(u"^");) {
            const double direction = takeSign();
            const Matrix exponent = operand();
            require(byCell || (isScalar(value) && isScalar(exponent)));
            value = combined(std::move(value), exponent,
                             [direction](double base, double power) { return std::pow(base, direction * power); });
        }
        return mapped(std::move(value), [sign](double cell) { return sign * cell; });
    }

    Matrix operand() {
        constexpr int deepest = 30;
        require(++m_depth < deepest);
        Matrix value;
        if (take(u"(")) {
            value = sum();
            require(take(u")"));
        } else if (take(u"[")) {
            value = table();
        } else if (take(u"'") || take(u"\"")) {
            // The version is a number in quotation marks.
            value = number();
            require(take(u"'") || take(u"\""));
        } else if (!m_rest.isEmpty() && m_rest.front().isLetter()) {
            value = named();
        } else {
            value = number();
        }
        --m_depth;
        return value;
    }

    Matrix number() {
        static const QRegularExpression digits(R"(^(\d+(\.(?![*/^])\d*)?|\.\d+)([eE][-+]?\d+)?)");
        const QString text = digits.match(m_rest.left(100).toString()).captured();
        require(!text.isEmpty());
        advance(text.size());
        return scalar(text.toDouble());
    }

    Matrix named() {
        static const std::map<QString, double (*)(double)> functions{
            {"sqrt", [](double x) { return std::sqrt(x); }}, {"abs", [](double x) { return std::abs(x); }},
            {"sin", [](double x) { return std::sin(x); }},   {"cos", [](double x) { return std::cos(x); }},
            {"tan", [](double x) { return std::tan(x); }},   {"acos", [](double x) { return std::acos(x); }}};
        const QString name = takeName();
        const auto variable = m_variables->find(name);
        if (variable == m_variables->end()) {
            require(functions.contains(name) && m_rest.trimmed().startsWith('('));
            return mapped(operand(), functions.at(name));
        }
        if (!take(u"(")) {
            return variable->second;
        }
        const auto [rows, columns] = subscripts(variable->second);
        Matrix part;
        for (const std::size_t i : rows) {
            const MatrixRow& row = variable->second[i];
            part.push_back({row.line, {}});
            for (const std::size_t j : columns) {
                part.back().cells.push_back(row.cells[j]);
            }
        }
        return part;
    }

    /// Rows and columns, which all exist, up to the closing bracket.
    std::pair<Places, Places> subscripts(const Matrix& matrix) {
        require(!matrix.empty());
        const Places rows = places(matrix.size());
        require(take(u","));
        const Places columns = places(matrix.front().cells.size());
        require(take(u")") && rows.size() <= matrix.size() && columns.size() <= matrix.front().cells.size());
        for (const std::size_t row : rows) {
            require(matrix[row].cells.size() == matrix.front().cells.size());
        }
        return {rows, columns};
    }

    Places places(std::size_t count) {
        const auto placeOf = [count](double number) {
            require(number >= 1 && number <= static_cast<double>(count) && number == std::floor(number));
            return static_cast<std::size_t>(number) - 1;
        };
        const auto bound = [&] { return take(u"end") ? scalar(static_cast<double>(count)) : sum(); };
        const auto range = [](std::size_t first, std::size_t end) {
            Places all(end - std::min(first, end));
            std::iota(all.begin(), all.end(), first);
            return all;
        };
        if (take(u":")) {
            return range(0, count);
        }
        const Matrix listed = bound();
        require(listed.size() == 1);
        if (take(u":")) {
            const Matrix last = bound();
            require(isScalar(listed) && isScalar(last));
            return range(placeOf(listed[0].cells[0]), placeOf(last[0].cells[0]) + 1);
        }
        Places all;
        std::ranges::transform(listed[0].cells, std::back_inserter(all), placeOf);
        return all;
    }

    /// After its opening bracket.
    Matrix table() {
        const auto endsCell = [](QChar letter) {
            return letter.isSpace() || letter == ',' || letter == ';' || letter == ']';
        };
        Matrix rows;
        for (bool startsRow = true; !m_rest.startsWith(']');) {
            require(!m_rest.isEmpty());
            const QStringView cell(m_rest.begin(), std::ranges::find_if(m_rest, endsCell));
            if (cell.isEmpty()) {
                startsRow = startsRow || m_rest.front() == ';' || m_rest.front() == '\n';
                advance(1);
                continue;
            }
            if (std::exchange(startsRow, false)) {
                rows.push_back({m_line, {}});
            }
            rows.back().cells.push_back(valueOfCell(cell));
            advance(cell.size());
        }
        advance(1);
        return rows;
    }

    [[nodiscard]] double valueOfCell(QStringView cell) const {
        bool isNumber = false;
        if (const double value = cell.toDouble(&isNumber); isNumber) {
            return value;
        }
        try {
            const Matrix value = Parser(cell, m_line, *m_variables, m_depth).whole();
            require(isScalar(value));
            return value[0].cells[0];
        } catch (const NotUnderstood&) {
            throw NotUnderstood{m_line, fill(Text::tr("“%1” is not a number"), shortened(cell.toString()))};
        }
    }

    QStringView m_rest;
    qint64 m_line;
    Variables* m_variables;
    int m_depth;
};

} // namespace

void assign(QStringView statement, qint64 line, Variables& variables) {
    Parser(statement, line, variables).runAssignment();
}

} // namespace remanence::intake
