#include "core/model/setup/span.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "core/model/design.h"
#include "core/model/diagnostic.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/symmetry.h"
#include "core/text.h"

namespace trussfront {
namespace {

double widestGap(std::vector<Vec3> supports, int axis) {
    std::ranges::sort(supports, {}, [axis](Vec3 point) { return point[axis]; });
    double widest = 0;
    for (int i = 1; i < countOf(supports); ++i) {
        widest = std::max(widest, supports[i][axis] - supports[i - 1][axis]);
    }
    return widest;
}

/// In plan, twice the farthest that a node lies from every support.
double widestClearing(std::span<const Vec3> points, std::span<const Vec3> supports) {
    double farthest = 0;
    for (const Vec3& point : points) {
        double nearest = std::numeric_limits<double>::infinity();
        for (const Vec3& support : supports) {
            nearest = std::min(nearest, norm({point.x - support.x, point.y - support.y, 0}));
        }
        farthest = std::max(farthest, nearest);
    }
    return 2 * farthest;
}

} // namespace

double referenceSpan(const Project& project) {
    const int up = upAxis(project);
    const std::vector<Vec3> points = nodePositions(project);
    std::vector<Vec3> supports;
    for (int n = 0; n < countOf(points); ++n) {
        if (isSupportedAlong(project.nodes[n], up)) {
            supports.push_back(points[n]);
        }
    }
    if (supports.empty()) {
        return 0;
    }
    const Extent whole = extentOf(points);
    const Extent held = extentOf(supports);
    double span = 0;
    for (int axis = 0; axis <= up; ++axis) {
        span = std::max({span, whole.high[axis] - held.high[axis], held.low[axis] - whole.low[axis]});
        if (axis != up) {
            span = std::max(span, widestGap(supports, axis));
        }
    }
    const double across = std::min(held.high.x - held.low.x, held.high.y - held.low.y);
    if (project.dimensions == 3 && across > span) {
        // A roof that is held all round spans the shorter way across, unless columns stand within it. The
        // clearing is then the diagonal of a bay.
        constexpr double kClearShare = 0.8;
        const double clearing = widestClearing(points, supports);
        span = std::max(span, clearing > kClearShare * across ? across : clearing / std::numbers::sqrt2);
    }
    return span;
}

std::optional<double> parseSpanDivisor(std::string_view text) {
    static constexpr std::string_view kSpanWords[]{"L", "H", "span"};
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos || !findWord(kSpanWords, trimmed(text.substr(0, slash)))) {
        return std::nullopt;
    }
    const double divisor = parseFactor(text.substr(slash + 1));
    if (!(divisor > 0)) {
        throw InputError("the span must be divided by a number above 0, as in L/250");
    }
    return divisor;
}

double parseDisplacementLimit(std::string_view text, const Project& project) {
    const std::optional<double> divisor = parseSpanDivisor(text);
    if (!divisor) {
        return parseQuantity(text, Quantity::Displacement, project.units);
    }
    const double span = referenceSpan(project);
    if (span == 0) {
        throw InputError("the truss has no span yet. Give it supports, or type a length");
    }
    return roundToDigits(span / *divisor);
}

std::string spanRatioText(double displacement, double span) {
    if (!(span > 0 && displacement > 0)) {
        return {};
    }
    return "L/" + editableText(span / displacement, Quantity::Number, {}, 4);
}

} // namespace trussfront
