#pragma once

#include <algorithm>
#include <cmath>

#include "core/analysis/analysis.h"

namespace trussfront {

/// `scale` is the size of like values, beside which the rounding that a solution leaves is shown as none.
inline double withoutNoise(double value, double scale) {
    return std::abs(value) < 1e-11 * scale ? 0 : value;
}

inline Vec3 withoutNoise(Vec3 value, double scale) {
    return {withoutNoise(value.x, scale), withoutNoise(value.y, scale), withoutNoise(value.z, scale)};
}

inline double longestVectorIn(const std::vector<Vec3>& vectors) {
    double longest = 0;
    for (const Vec3& vector : vectors) {
        longest = std::max(longest, norm(vector));
    }
    return longest;
}

/// The largest of the case's loads, reactions and member forces.
inline double forceScaleOf(const CaseResult& result) {
    double scale = std::max(longestVectorIn(result.loads), longestVectorIn(result.reactions));
    for (const double force : result.forces) {
        scale = std::max(scale, std::abs(force));
    }
    return scale;
}

} // namespace trussfront
