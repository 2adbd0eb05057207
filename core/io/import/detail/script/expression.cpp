#include "core/io/import/detail/script/expression.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/io/import/detail/words.h"
#include "core/io/number_text.h"

namespace trussfront::script {
namespace {

using Kind = Value::Kind;

constexpr double kRadiansInDegree = std::numbers::pi / 180;

struct UnaryFunction {
    std::string_view name;
    double (*of)(double);
    bool givesWhole = false;
};

constexpr UnaryFunction kUnaryFunctions[]{{"sqrt", [](double x) { return std::sqrt(x); }},
                                          {"sin", [](double x) { return std::sin(x); }},
                                          {"cos", [](double x) { return std::cos(x); }},
                                          {"tan", [](double x) { return std::tan(x); }},
                                          {"asin", [](double x) { return std::asin(x); }},
                                          {"acos", [](double x) { return std::acos(x); }},
                                          {"atan", [](double x) { return std::atan(x); }},
                                          {"arctan", [](double x) { return std::atan(x); }},
                                          {"exp", [](double x) { return std::exp(x); }},
                                          {"log", [](double x) { return std::log(x); }},
                                          {"log10", [](double x) { return std::log10(x); }},
                                          {"floor", [](double x) { return std::floor(x); }},
                                          {"ceil", [](double x) { return std::ceil(x); }},
                                          {"radians", [](double x) { return x * kRadiansInDegree; }},
                                          {"deg2rad", [](double x) { return x * kRadiansInDegree; }},
                                          {"degrees", [](double x) { return x / kRadiansInDegree; }},
                                          {"double", [](double x) { return x; }},
                                          {"float", [](double x) { return x; }},
                                          {"int", [](double x) { return std::trunc(x); }, true}};

Value notWorkedOut(std::string_view what) {
    return Value::unknown(fmt::format("\"{}\" is more than plain arithmetic", shortened(what)));
}

Value callFunction(std::string_view name, const std::vector<Value>& arguments) {
    const auto odd = std::ranges::find_if(arguments, [](const Value& v) { return v.kind != Kind::Number; });
    if (odd != arguments.end() || arguments.empty() || arguments.size() > 2) {
        return odd != arguments.end() && odd->kind == Kind::Unknown ? *odd : notWorkedOut(name);
    }
    const Value& first = arguments.front();
    const Value& last = arguments.back();
    if (arguments.size() == 1) {
        const auto* found = std::ranges::find(kUnaryFunctions, name, &UnaryFunction::name);
        if (found != std::end(kUnaryFunctions)) {
            return Value::ofNumber(found->of(first.number), found->givesWhole);
        }
        return name == "abs" ? Value::ofNumber(std::abs(first.number), first.isWhole) : notWorkedOut(name);
    }
    if (name == "min" || name == "max") {
        return (first.number < last.number) == (name == "min") ? first : last;
    }
    if (name == "pow") {
        return Value::ofNumber(std::pow(first.number, last.number));
    }
    if (name == "hypot") {
        return Value::ofNumber(std::hypot(first.number, last.number));
    }
    return name == "atan2" ? Value::ofNumber(std::atan2(first.number, last.number)) : notWorkedOut(name);
}

class Evaluator {
public:
    Evaluator(Tokens tokens, ScriptLanguage language, const Variables& variables, CountLimit& work)
        : tokens_(tokens), language_(language), variables_(variables), work_(work) {}

    Value run() {
        const Value value = sequence();
        if (!tokens_.empty()) {
            stop();
        }
        return failure_.value_or(value);
    }

private:
    bool at(std::string_view sign) const { return !tokens_.empty() && tokens_.front().is(sign); }

    const Token& next() {
        const Token& token = tokens_.front();
        tokens_ = tokens_.subspan(1);
        return token;
    }

    bool take(std::string_view sign) {
        const bool found = at(sign);
        tokens_ = tokens_.subspan(found ? 1 : 0);
        return found;
    }

    /// Gives up on the whole expression.
    Value stop() {
        if (!failure_) {
            failure_ =
                tokens_.empty() ? Value::unknown("the expression is cut short") : notWorkedOut(next().text);
        }
        tokens_ = {};
        return {};
    }

    Value closedBy(std::string_view sign, const Value& value) { return take(sign) ? value : stop(); }

    /// A dictionary's items are its keys and values in turn. A star unpacks a list.
    std::vector<Value> items(bool inDictionary = false) {
        std::vector<Value> found;
        bool hasComma = false;
        while (!tokens_.empty() && !tokens_.front().closes()) {
            const bool unpacks = take("*");
            const Value item = sum();
            if (unpacks && item.kind == Kind::List) {
                work_.count(item.items->size());
                found.insert(found.end(), item.items->begin(), item.items->end());
            } else if (unpacks) {
                failure_ = item.kind == Kind::Unknown ? item : notWorkedOut("*");
            } else {
                found.push_back(item);
            }
            if (inDictionary) {
                found.push_back(take(":") ? sum() : stop());
            }
            hasComma |= unpacks || at(",");
            if (!take(",")) {
                break;
            }
        }
        hadComma_ = hasComma;
        return found;
    }

    Value sequence() {
        std::vector<Value> found = items();
        return found.size() == 1 && !hadComma_ ? found.front() : Value::ofItems(std::move(found));
    }

    Value sum() {
        Value value = product();
        while (at("+") || at("-")) {
            const std::string_view sign = next().text;
            value = calculate(sign, value, product(), language_);
        }
        return value;
    }

    Value product() {
        Value value = power();
        while (at("*") || at("/") || at("//") || at("%")) {
            const std::string_view sign = next().text;
            value = calculate(sign, value, power(), language_);
        }
        return value;
    }

    /// -2**2 is 4 in Tcl, and -4 in Python.
    Value power() {
        CountLimit(kDeepestNesting, "brackets within brackets").count(++depth_);
        double sign = 1;
        while (at("-") || at("+")) {
            sign *= next().is("-") ? -1 : 1;
        }
        Value value = subscripted();
        const auto applySign = [&] {
            if (std::exchange(sign, 1) < 0) {
                value = calculate("-", Value::ofNumber(0, true), value, language_);
            }
        };
        if (language_ == ScriptLanguage::Tcl) {
            applySign();
        }
        if (take("**")) {
            value = calculate("**", value, power(), language_);
        }
        applySign();
        --depth_;
        return value;
    }

    Value subscripted() {
        Value value = atom();
        while (take("[")) {
            value = itemOf(value, closedBy("]", sequence()));
        }
        return value;
    }

    Value itemOf(const Value& whole, const Value& key) {
        if (whole.kind == Kind::Unknown || key.kind == Kind::Unknown) {
            return whole.kind == Kind::Unknown ? whole : key;
        }
        const int count = whole.items ? countOf(*whole.items) : 0;
        if (whole.kind == Kind::List && key.isWhole && key.number >= -count && key.number < count) {
            return (*whole.items)[static_cast<int>(key.number < 0 ? key.number + count : key.number)];
        }
        for (int i = count - 2; whole.kind == Kind::Dictionary && !key.items && i >= 0; i -= 2) {
            const Value& other = (*whole.items)[i];
            work_.count();
            if (other.kind == key.kind && other.number == key.number && other.text == key.text) {
                return (*whole.items)[i + 1];
            }
        }
        return Value::unknown("the list has no such item");
    }

    Value atom() {
        if (take("(")) {
            return closedBy(")", sequence());
        }
        if (take("[")) {
            return closedBy("]", Value::ofItems(items()));
        }
        if (take("{")) {
            return closedBy("}", Value::ofItems(items(true), Kind::Dictionary));
        }
        if (tokens_.empty() || tokens_.front().kind == Token::Kind::Sign) {
            return stop();
        }
        const Token& token = next();
        return token.kind == Token::Kind::Name ? named(token.text) : literal(token);
    }

    static Value literal(const Token& token) {
        constexpr std::size_t kLongestString =
            1000; // Only names and flags are needed, and each use copies one.
        std::string text;
        for (std::size_t i = 0; i < std::min(token.text.size(), kLongestString); ++i) {
            i += token.text[i] == '\\' && i + 1 < token.text.size() ? 1 : 0;
            text += token.text[i];
        }
        if (token.kind == Token::Kind::Text) {
            return token.text.size() > kLongestString ? notWorkedOut(token.text)
                                                      : Value::ofText(std::move(text));
        }
        std::erase(text, '_');
        const std::optional<double> number = parsePlainNumber(text);
        return number ? Value::ofNumber(*number, text.find_first_of(".eE") == std::string::npos)
                      : notWorkedOut(text);
    }

    /// Of the modules, only the mathematical ones are looked into.
    Value named(std::string_view name) {
        const bool inModule = (name == "math" || name == "np" || name == "numpy") && take(".");
        if (inModule) {
            name = tokens_.empty() ? "" : next().text;
        }
        const std::string key(name);
        if (take("(")) {
            const bool isOwn = !inModule && variables_.has(key);
            const std::vector<Value> arguments = items();
            return closedBy(")", isOwn ? notWorkedOut(name) : callFunction(name, arguments));
        }
        if (!inModule && variables_.has(key)) {
            return variables_.get(key);
        }
        if (name == "True" || name == "False") {
            return Value::ofNumber(name == "True" ? 1 : 0, true);
        }
        if (name == "pi") {
            return Value::ofNumber(std::numbers::pi);
        }
        return inModule ? notWorkedOut(name) : variables_.get(key);
    }

    Tokens tokens_;
    ScriptLanguage language_;
    const Variables& variables_;
    CountLimit& work_;
    std::optional<Value> failure_;
    int depth_ = 0;
    bool hadComma_ = false; ///< In the latest items().
};

} // namespace

Value calculate(std::string_view sign, const Value& left, const Value& right, ScriptLanguage language) {
    if (left.kind == Kind::Unknown || right.kind == Kind::Unknown) {
        return left.kind == Kind::Unknown ? left : right;
    }
    if (left.kind != Kind::Number || right.kind != Kind::Number) {
        return notWorkedOut(sign);
    }
    const double a = left.number;
    const double b = right.number;
    const bool whole = left.isWhole && right.isWhole;
    const bool dropsFraction = whole && language == ScriptLanguage::Tcl; // There, 7/2 is 3.
    if (sign == "+" || sign == "-") {
        return Value::ofNumber(sign == "+" ? a + b : a - b, whole);
    }
    if (sign == "*") {
        return Value::ofNumber(a * b, whole);
    }
    if (sign == "**") {
        return Value::ofNumber(dropsFraction ? std::trunc(std::pow(a, b)) : std::pow(a, b),
                               dropsFraction || (whole && b >= 0));
    }
    if (b == 0) {
        return Value::unknown("it divides by zero");
    }
    if (sign == "%") {
        return Value::ofNumber(a - b * std::floor(a / b), whole);
    }
    if (sign == "//" || (sign == "/" && dropsFraction)) {
        return Value::ofNumber(std::floor(a / b), whole);
    }
    if (sign != "/") {
        return notWorkedOut(sign);
    }
    const bool mayBeWhole = whole && language == ScriptLanguage::EitherPython;
    if (mayBeWhole && a / b != std::floor(a / b)) {
        throw InputError(
            "it divides whole numbers, which some releases round down. Give one of them a decimal point");
    }
    return Value::ofNumber(a / b, mayBeWhole);
}

Value evaluate(Tokens tokens, ScriptLanguage language, const Variables& variables, CountLimit& work) {
    return Evaluator(tokens, language, variables, work).run();
}

} // namespace trussfront::script
