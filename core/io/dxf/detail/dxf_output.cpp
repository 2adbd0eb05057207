#include "core/io/dxf/detail/dxf_output.h"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

#include "core/io/dxf/detail/own_layers.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// Release 12 allows 255 characters in a value; this leaves room for one more escape.
constexpr std::size_t kLongestDxfValue = 240;

bool isCapitalOrDigit(char letter) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9');
}

std::string legalLayerName(std::string_view groupName) {
    std::string name;
    for (const char letter : upperCase(unaccented(halfWidth(groupName)))) {
        if (isCapitalOrDigit(letter) || letter == '-' || letter == '$') {
            name += letter;
        } else if (!name.empty() && name.back() != '_') {
            name += '_';
        }
    }
    if (name.ends_with('_')) {
        name.pop_back();
    }
    return name.empty() ? "GROUP" : name;
}

/// One character of a TEXT, where %% and ^ start commands.
std::string dxfCharacter(unsigned code, bool escapesPercent) {
    if (code < ' ' || code == '\\' || code > 0xFFFF) {
        return "_";
    }
    if (code == '^') {
        return "^ ";
    }
    if (code == '%' && escapesPercent) {
        return "%%%";
    }
    return code < 0x7F ? std::string(1, static_cast<char>(code)) : fmt::format("\\U+{:04X}", code);
}

} // namespace

void DxfOutput::putReal(int code, double value) {
    constexpr int kEveryDigit = 25;
    put(code, realInColumns(value, kEveryDigit));
}

void DxfOutput::putPoint(int code, Vec3 point) {
    for (int axis = 0; axis < 3; ++axis) {
        putReal(code + 10 * axis, point[axis]);
    }
}

void DxfOutput::putText(int code, std::string_view text) {
    const bool escapesPercent = text.find("%%") != std::string_view::npos;
    std::string escaped;
    for (std::size_t i = 0; i < text.size() && escaped.size() < kLongestDxfValue;) {
        const auto lead = static_cast<unsigned char>(text[i]);
        const int ones = std::countl_one(lead); // In UTF-8, the length of a character beyond ASCII.
        const std::size_t length = std::max(ones, 1);
        unsigned character = lead & 0x7FU >> ones;
        for (const char follower : text.substr(i + 1, length - 1)) {
            character = character << 6 | (follower & 0x3F);
        }
        escaped += dxfCharacter(character, escapesPercent);
        i += length;
    }
    put(code, escaped);
}

void DxfOutput::putGroupName(std::string_view name) {
    constexpr std::size_t kLongestName = 4000; // Encoded, it stays within the 16 KB that a record may have.
    if (name.size() > kLongestName) {
        return;
    }
    put(1001, kDxfApplication);
    std::string part;
    for (const char byte : name) {
        if (part.size() >= kLongestDxfValue) {
            put(1000, std::exchange(part, {}));
        }
        const bool isPlain = isCapitalOrDigit(byte) || (byte >= 'a' && byte <= 'z');
        part += isPlain ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    }
    put(1000, part);
}

void DxfOutput::open(std::string_view kind, std::string_view name) {
    put(0, kind);
    put(2, name);
}

void DxfOutput::startEntity(std::string_view type, std::string_view layer) {
    put(0, type);
    put(8, layer);
}

void DxfOutput::addLine(std::string_view layer, Vec3 from, Vec3 to) {
    startEntity("LINE", layer);
    putPoint(10, from);
    putPoint(11, to);
}

std::vector<std::string> layerNamesOf(std::span<const PlainGroup> groups) {
    constexpr std::size_t kLongestLayerName = 31;
    std::set<std::string> taken{"0", "DEFPOINTS"}; // CAD programs give these two a meaning.
    for (const std::string_view layer : kAnnotationLayers) {
        taken.emplace(layer);
    }
    std::vector<std::string> names;
    names.reserve(groups.size());
    for (const PlainGroup& group : groups) {
        const std::string legal = legalLayerName(group.id);
        std::string name = legal.substr(0, kLongestLayerName);
        for (std::size_t number = names.size() + 1; !taken.insert(name).second; ++number) {
            const std::string suffix = fmt::format("_{}", number);
            name = legal.substr(0, kLongestLayerName - suffix.size()).append(suffix);
        }
        names.push_back(std::move(name));
    }
    return names;
}

} // namespace trussfront
