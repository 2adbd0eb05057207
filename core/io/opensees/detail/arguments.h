#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/io/import/detail/script/value.h"

namespace trussfront::opensees {

using script::kDeepestNesting;
using script::Value;
using script::Variables;

/// The arguments of a command, which are read from left to right.
class Arguments {
public:
    Arguments(std::vector<Value> values, int line) : values_(std::move(values)), line_(line) {}

    std::string place() const;
    bool atEnd() const { return at_ == values_.size(); }
    /// How many come before the next flag such as -mass, or the end.
    int numbersAhead() const;
    /// Goes to just after a flag, if there is one.
    bool seek(std::string_view flag);

    const Value& next(std::string_view what);
    double number(std::string_view what) { return next(what).asNumber(what); }
    int integer(std::string_view what) { return next(what).asInteger(what); }
    std::string text(std::string_view what) { return next(what).asText(what); }

private:
    std::vector<Value> values_;
    std::size_t at_ = 0;
    int line_;
};

} // namespace trussfront::opensees
