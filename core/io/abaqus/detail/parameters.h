#pragma once

#include <deque>
#include <span>
#include <string>
#include <vector>

#include "core/io/import/deck_text.h"

namespace trussfront {

/// The lines of an input file without its *PARAMETER blocks, and with each <name> replaced by its value.
class ParametrizedLines {
public:
    /// A value is quoted text, or arithmetic on numbers and earlier names. Nothing is ever executed. Throws
    /// InputError for any other.
    explicit ParametrizedLines(std::span<const SourceLine> lines);

    std::span<const SourceLine> lines() const { return lines_; }
    bool hasParameters() const { return hasParameters_; }

private:
    std::deque<std::string> replaced_;
    std::vector<SourceLine> lines_;
    bool hasParameters_ = false;
};

} // namespace trussfront
