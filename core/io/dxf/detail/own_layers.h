#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <string_view>

// What the writer and the reader of drawings agree on, so that an exported drawing imports as the same truss.

namespace trussfront {

inline constexpr std::string_view kTextLayer = "TF-TEXT";
inline constexpr std::string_view kDimensionLayer = "TF-DIMENSIONS";
inline constexpr std::string_view kRestraintLayer = "TF-RESTRAINTS";
inline constexpr std::string_view kViewLayer = "TF-VIEWS";
inline constexpr std::string_view kTitleLayer = "TF-TITLE";

/// Nothing on these is a member, and no group's layer gets one of their names.
inline constexpr std::array kAnnotationLayers{kTextLayer, kDimensionLayer, kRestraintLayer, kViewLayer,
                                              kTitleLayer};

inline bool isAnnotationLayer(std::string_view nameInCapitals) {
    return std::ranges::find(kAnnotationLayers, nameInCapitals) != kAnnotationLayers.end();
}

/// A layer's name cannot hold every group's, so its record has that as extended data of this application: a
/// group 1001 with this name, then one or more groups 1000 that are joined and given to decodedGroupName().
inline constexpr std::string_view kDxfApplication = "TRUSSFRONT";

/// Turns each %XX into that byte.
inline std::string decodedGroupName(std::string_view encoded) {
    std::string name;
    for (std::size_t i = 0; i < encoded.size(); ++i) {
        unsigned char byte = 0;
        const char* digits = encoded.data() + i + 1;
        if (encoded[i] == '%' && i + 2 < encoded.size() &&
            std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
            name += static_cast<char>(byte);
            i += 2;
        } else {
            name += encoded[i];
        }
    }
    return name;
}

} // namespace trussfront
