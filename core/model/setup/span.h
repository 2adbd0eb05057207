#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/model/project.h"

// Displacement limits as a share of the span, which is how codes state them.

namespace trussfront {

/// The L of L/250: the longest span between supports, or the shorter way across a roof that is held all
/// round. For a cantilever or a tower, where that is more, it is the length or height beyond the supports. It
/// is 0 without supports.
double referenceSpan(const Project& project);

/// The 250 of "L/250", "H/250" or "span/250", and nothing for a text of another form. Throws InputError
/// unless it is above 0.
std::optional<double> parseSpanDivisor(std::string_view text);

/// Reads a share of the span, as above, or anything that parseQuantity() does. Throws InputError.
double parseDisplacementLimit(std::string_view text, const Project& project);

/// "L/250", or nothing where there is no span.
std::string spanRatioText(double displacement, double span);

} // namespace trussfront
