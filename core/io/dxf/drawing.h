#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/vec3.h"

namespace trussfront {

struct DxfGroup {
    int code = 0;
    std::string_view value;
    int line = 0;
};

/// A record from one group of code 0 to the next. A code that it lacks gives the fallback.
struct DxfEntity {
    std::string type; ///< In capitals.
    int line = 0;
    std::vector<DxfGroup> groups;
    std::vector<DxfEntity> vertices; ///< Of a POLYLINE.

    /// With any \U+XXXX escapes decoded.
    std::string text(int code, std::string_view fallback = {}) const;
    double number(int code, double fallback = 0) const;
    int integer(int code, int fallback = 0) const;
    /// From the groups `code`, `code` + 10 and `code` + 20.
    Vec3 point(int code, Vec3 fallback = {}) const;
};

/// Throws InputError, naming the line, if it is no number.
double numberIn(const DxfGroup& group);

struct DxfBlock {
    Vec3 base;
    bool isExternal = false;
    std::vector<DxfEntity> entities;
};

/// The parts of a DXF file that bear on its lines. It refers to the text that it was read from.
struct Drawing {
    int unitsCode = 0;                  ///< $INSUNITS
    std::set<std::string> hiddenLayers; ///< Frozen or off. Names are in capitals, here and in `blocks`.
    std::map<std::string, DxfBlock> blocks;
    std::vector<DxfEntity> entities;
    std::set<std::string> frozenLayers;
    std::map<std::string, std::string> groupNames; ///< By layer, in a drawing that Trussfront wrote.
};

/// Throws InputError for text that is no DXF or is cut short.
Drawing parseDrawing(std::string_view text);

} // namespace trussfront
