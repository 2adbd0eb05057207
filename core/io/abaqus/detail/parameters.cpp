#include "core/io/abaqus/detail/parameters.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "core/io/files.h"
#include "core/io/import/error_place.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

struct ParameterNumber {
    double value = 0;
    bool isWhole = false; ///< By its type, as 2 is and 2. is not.
};

using ParameterNumbers = std::map<std::string, ParameterNumber, std::less<>>;

/// Works out a formula in Python's notation, by recursive descent.
class ParameterFormula {
public:
    ParameterFormula(std::string_view text, const ParameterNumbers& known) : rest_(text), known_(known) {}

    ParameterNumber evaluate() {
        const ParameterNumber result = sum();
        if (!trimmed(rest_).empty() || !std::isfinite(result.value)) {
            refuse();
        }
        return result;
    }

private:
    [[noreturn]] static void refuse() {
        throw InputError("this *PARAMETER cannot be worked out. Write it as a number or as plain arithmetic");
    }

    bool take(std::string_view sign) {
        rest_ = trimmed(rest_);
        const bool found = rest_.starts_with(sign);
        rest_.remove_prefix(found ? sign.size() : 0);
        return found;
    }

    ParameterNumber sum() {
        ParameterNumber left = product();
        while (true) {
            const bool adds = take("+");
            if (!adds && !take("-")) {
                return left;
            }
            const ParameterNumber right = product();
            left = {adds ? left.value + right.value : left.value - right.value,
                    left.isWhole && right.isWhole};
        }
    }

    ParameterNumber product() {
        ParameterNumber left = signedPower();
        while (true) {
            const bool multiplies = take("*");
            if (!multiplies && !take("/")) {
                return left;
            }
            const ParameterNumber right = signedPower();
            left = {multiplies ? left.value * right.value : left.value / right.value,
                    left.isWhole && right.isWhole};
            if (left.isWhole && left.value != std::floor(left.value)) {
                throw InputError(
                    "this *PARAMETER divides whole numbers, which some releases of Abaqus round "
                    "down. Give one of them a decimal point");
            }
        }
    }

    ParameterNumber signedPower() {
        terms_.count();
        if (take("-")) {
            const ParameterNumber operand = signedPower();
            return {-operand.value, operand.isWhole};
        }
        take("+");
        const ParameterNumber base = operand();
        if (!take("**")) {
            return base;
        }
        const ParameterNumber exponent = signedPower();
        return {std::pow(base.value, exponent.value),
                base.isWhole && exponent.isWhole && exponent.value >= 0};
    }

    ParameterNumber bracketed() {
        const ParameterNumber inner = sum();
        if (!take(")")) {
            refuse();
        }
        return inner;
    }

    /// A name, or a number with any sign of its exponent.
    std::string_view word() {
        const bool isNumber = rest_.find_first_of("0123456789.") == 0;
        std::size_t end = std::min(rest_.find_first_of("+-*/(), \t"), rest_.size());
        if (isNumber && end < rest_.size() && sameWord(rest_.substr(end - 1, 1), "E")) {
            end = std::min(rest_.find_first_not_of("0123456789", end + 1), rest_.size());
        }
        const std::string_view found = rest_.substr(0, end);
        rest_.remove_prefix(end);
        return found;
    }

    ParameterNumber operand() {
        if (take("(")) {
            return bracketed();
        }
        const std::string_view name = word();
        if (take("(")) {
            return {call(name, bracketed().value)};
        }
        if (const auto found = known_.find(name); found != known_.end()) {
            return found->second;
        }
        const std::optional<double> number = parsePlainNumber(name);
        if (!number) {
            refuse();
        }
        return {*number, parseInteger(name).has_value()};
    }

    static double call(std::string_view name, double argument) {
        static const std::map<std::string_view, double (*)(double)> kFunctions{
            {"sqrt", [](double x) { return std::sqrt(x); }},
            {"sin", [](double x) { return std::sin(x); }},
            {"cos", [](double x) { return std::cos(x); }},
            {"tan", [](double x) { return std::tan(x); }},
            {"atan", [](double x) { return std::atan(x); }},
            {"abs", [](double x) { return std::abs(x); }},
            {"float", [](double x) { return x; }}};
        const auto found = kFunctions.find(name);
        if (found == kFunctions.end()) {
            refuse();
        }
        return found->second(argument);
    }

    std::string_view rest_;
    const ParameterNumbers& known_;
    CountLimit terms_{200, "terms in a *PARAMETER"}; ///< This also bounds the recursion.
};

class ParameterTable {
public:
    void define(std::string_view line) {
        for (const std::string_view statement : splitAt(line.substr(0, line.find('#')), ';')) {
            if (!statement.empty()) {
                assign(statement);
            }
        }
    }

    /// A name that is unknown stays, for the reader of that line to refuse.
    std::string substitute(std::string_view line) {
        std::string result;
        while (true) {
            const std::size_t close = line.find('>');
            if (close == std::string_view::npos) {
                return result.append(line);
            }
            const std::size_t open = line.rfind('<', close);
            const auto found = open == std::string_view::npos
                                   ? texts_.end()
                                   : texts_.find(trimmed(line.substr(open + 1, close - open - 1)));
            if (found == texts_.end()) {
                result.append(line.substr(0, close + 1));
            } else {
                bytes_.count(found->second.size());
                result.append(line.substr(0, open)).append(found->second);
            }
            line.remove_prefix(close + 1);
        }
    }

private:
    void assign(std::string_view statement) {
        const std::size_t equals = statement.find('=');
        const std::string name(trimmed(statement.substr(0, equals)));
        if (equals == std::string_view::npos || name.find_first_of(" +-*/,") != std::string::npos) {
            throw InputError("a line of *PARAMETER must have the form name = value");
        }
        const std::string_view value = trimmed(statement.substr(equals + 1));
        if (value.find_first_of("'\"") == 0 && value.find(value.front(), 1) == value.size() - 1) {
            texts_[name] = value.substr(1, value.size() - 2);
            numbers_.erase(name);
            return;
        }
        const ParameterNumber number = ParameterFormula(value, numbers_).evaluate();
        numbers_[name] = number;
        texts_[name] = fmt::format("{}", number.value);
    }

    ParameterNumbers numbers_{{"pi", {std::numbers::pi}}};
    std::map<std::string, std::string, std::less<>> texts_;
    CountLimit bytes_{kMaxFileBytes, "bytes in the values of parameters"};
};

} // namespace

ParametrizedLines::ParametrizedLines(std::span<const SourceLine> lines) {
    ParameterTable table;
    bool isDefining = false;
    for (const SourceLine& line : lines) {
        const std::string_view text = trimmed(line.text);
        const bool isComment = text.starts_with("**");
        if (text.starts_with('*') && !isComment) {
            isDefining = sameWord(text, "*PARAMETER");
            hasParameters_ = hasParameters_ || isDefining;
        } else if (isDefining && !isComment) {
            readingAt(line, [&] { table.define(text); });
        }
        if (!isDefining) {
            lines_.push_back(line);
        }
    }
    // Abaqus works out every parameter before it replaces any.
    for (SourceLine& line : lines_) {
        if (hasParameters_ && line.text.find('<') != std::string_view::npos) {
            line.text = replaced_.emplace_back(table.substitute(line.text));
        }
    }
}

} // namespace trussfront
