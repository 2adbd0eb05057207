#include "core/io/import/detail/script/value.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <limits>

#include "core/io/import/count_limit.h"
#include "core/io/import/detail/words.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront::script {
namespace {

[[noreturn]] void refuseValue(const Value& value, std::string_view what, std::string_view wanted) {
    if (value.kind == Value::Kind::Unknown) {
        throw InputError(
            fmt::format("{} is not known without running the script: {}. Write the number in its place", what,
                        value.text));
    }
    throw InputError(fmt::format("{} must be {}", what, wanted));
}

Value changedAt(const std::string& name, int line) {
    return Value::unknown(fmt::format("line {} may change {}", line, shortened(name)));
}

} // namespace

Value Value::ofNumber(double number, bool isWhole) {
    if (!std::isfinite(number)) {
        return unknown("it is no finite number");
    }
    return {.kind = Kind::Number, .isWhole = isWhole, .number = number};
}

Value Value::ofItems(std::vector<Value> items, Kind kind) {
    const int depth = items.empty() ? 1 : 1 + std::ranges::max(items, {}, &Value::depth).depth;
    CountLimit(kDeepestNesting, "lists within lists").count(depth);
    return {
        .kind = kind, .depth = depth, .items = std::make_shared<const std::vector<Value>>(std::move(items))};
}

double Value::asNumber(std::string_view what) const {
    if (kind == Kind::Text) {
        return numberIn(text, what);
    }
    if (kind != Kind::Number) {
        refuseValue(*this, what, "a number");
    }
    return number;
}

int Value::asInteger(std::string_view what) const {
    const double value = asNumber(what);
    if (value != std::round(value) || std::abs(value) > std::numeric_limits<int>::max()) {
        refuseValue(*this, what, "a whole number");
    }
    return static_cast<int>(value);
}

std::string Value::asText(std::string_view what) const {
    if (kind == Kind::Number) {
        return fmt::format("{}", number);
    }
    if (kind != Kind::Text) {
        refuseValue(*this, what, "a word");
    }
    return text;
}

const std::vector<Value>& Value::asItems(std::string_view what) const {
    if (!items) {
        refuseValue(*this, what, "a list");
    }
    return *items;
}

Value Variables::get(const std::string& name) const {
    const auto found = values_.find(name);
    if (found == values_.end()) {
        return Value::unknown(fmt::format("no plain line before it sets {}", shortened(name)));
    }
    const auto& [value, step] = found->second;
    if (step < allForgotten_.step) {
        return changedAt(name, allForgotten_.line);
    }
    return value.items && step < listsForgotten_.step ? changedAt(name, listsForgotten_.line) : value;
}

void Variables::set(const std::string& name, Value value) {
    values_[name] = {std::move(value), ++step_};
}

void Variables::forget(const std::string& name, int line) {
    set(name, changedAt(name, line));
}

void Variables::forgetAll(int line) {
    allForgotten_ = {++step_, line};
}

void Variables::forgetLists(int line) {
    listsForgotten_ = {++step_, line};
}

} // namespace trussfront::script
