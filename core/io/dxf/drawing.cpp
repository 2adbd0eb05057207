#include "core/io/dxf/drawing.h"

#include <fmt/format.h>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

#include "core/index.h"
#include "core/io/dxf/detail/own_layers.h"
#include "core/io/number_text.h"
#include "core/io/table_text.h"
#include "core/io/text_decoding.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

void appendUtf8(std::string& text, unsigned code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    if (code < 0x800) {
        text += static_cast<char>(0xC0 | code >> 6);
    } else {
        text += static_cast<char>(0xE0 | code >> 12);
        text += static_cast<char>(0x80 | (code >> 6 & 0x3F));
    }
    text += static_cast<char>(0x80 | (code & 0x3F));
}

std::string withoutEscapes(std::string_view value) {
    constexpr std::size_t kEscapeLength = 7;
    std::string text;
    while (!value.empty()) {
        unsigned code = 0;
        const bool isEscape = value.size() >= kEscapeLength && sameWord(value.substr(0, 3), "\\U+") &&
                              std::from_chars(&value[3], value.data() + kEscapeLength, code, 16).ptr ==
                                  value.data() + kEscapeLength &&
                              code >= ' ' && (code < 0xD800 || code > 0xDFFF);
        if (isEscape) {
            appendUtf8(text, code);
        } else {
            text += value.front();
        }
        value.remove_prefix(isEscape ? kEscapeLength : 1);
    }
    return text;
}

/// Empty where the layer's record holds no name that can be used.
std::string groupNameOf(const DxfEntity& layer) {
    constexpr int kApplication = 1001;
    constexpr int kText = 1000;
    std::string encoded;
    bool isOurs = false;
    for (const DxfGroup& group : layer.groups) {
        if (group.code == kApplication) {
            isOurs = sameWord(group.value, kDxfApplication);
        } else if (group.code == kText && isOurs) {
            encoded += group.value;
        }
    }
    const std::string name = decodedGroupName(encoded);
    try {
        return decodeText(name).utf8 == name ? name : std::string();
    } catch (const InputError&) {
        return {};
    }
}

/// Files each record under the section and the block that it stands in.
class DrawingBuilder {
public:
    void add(DxfEntity entity) {
        if (entity.type == "SECTION") {
            section_ = upperCase(entity.text(2));
            open_ = section_ == "ENTITIES" ? &drawing_.entities : nullptr;
            readHeader(entity);
        } else if (entity.type == "ENDSEC" || entity.type == "ENDBLK") {
            open_ = nullptr;
        } else if (entity.type == "LAYER" && section_ == "TABLES") {
            readLayer(entity);
        } else if (entity.type == "BLOCK") {
            DxfBlock& block = drawing_.blocks[upperCase(entity.text(2))];
            block = {.base = entity.point(10), .isExternal = (entity.integer(70) & 4) != 0};
            open_ = &block.entities;
        } else if (open_ != nullptr && entity.type != "SEQEND" && entity.type != "ATTRIB") {
            const bool isVertex =
                entity.type == "VERTEX" && !open_->empty() && open_->back().type == "POLYLINE";
            (isVertex ? open_->back().vertices : *open_).push_back(std::move(entity));
        }
    }

    Drawing take() { return std::move(drawing_); }

private:
    void readLayer(const DxfEntity& layer) {
        const std::string key = upperCase(layer.text(2));
        const bool isFrozen = (layer.integer(70) & 1) != 0;
        const bool isOff = layer.integer(62) < 0;
        if (isFrozen) {
            drawing_.frozenLayers.insert(key);
        }
        if (isFrozen || isOff) {
            drawing_.hiddenLayers.insert(key);
        }
        if (std::string name = groupNameOf(layer); !name.empty()) {
            drawing_.groupNames[key] = std::move(name);
        }
    }

    void readHeader(const DxfEntity& section) {
        for (std::size_t i = 1; i < section.groups.size(); ++i) {
            if (section.groups[i - 1].code == 9 && sameWord(section.groups[i - 1].value, "$INSUNITS")) {
                drawing_.unitsCode = parseInteger(section.groups[i].value).value_or(0);
            }
        }
    }

    Drawing drawing_;
    std::string section_;
    std::vector<DxfEntity>* open_ = nullptr;
};

} // namespace

double numberIn(const DxfGroup& group) {
    // Some programs write the decimal comma of their locale, and none groups digits.
    std::string digits(group.value);
    std::ranges::replace(digits, ',', '.');
    const std::optional<double> value = parsePlainNumber(digits);
    if (!value) {
        throw InputError(fmt::format("line {}: \"{}\" is not a number", group.line, group.value));
    }
    return *value;
}

std::string DxfEntity::text(int code, std::string_view fallback) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return withoutEscapes(found == groups.end() || found->value.empty() ? fallback : found->value);
}

double DxfEntity::number(int code, double fallback) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? fallback : numberIn(*found);
}

int DxfEntity::integer(int code, int fallback) const {
    return static_cast<int>(std::clamp(number(code, fallback), -1e9, 1e9));
}

Vec3 DxfEntity::point(int code, Vec3 fallback) const {
    return {number(code, fallback.x), number(code + 10, fallback.y), number(code + 20, fallback.z)};
}

Drawing parseDrawing(std::string_view text) {
    const std::vector<std::string_view> lines = splitLines(text);
    DrawingBuilder builder;
    DxfEntity entity;
    for (int i = 0; i + 1 < countOf(lines); i += 2) {
        while (i + 2 < countOf(lines) && trimmed(lines[i]).empty()) {
            ++i; // A value may be empty, but a code never is.
        }
        const std::optional<int> code = parseInteger(lines[i]);
        if (!code) {
            throw InputError(fmt::format(
                "line {}: a DXF group code belongs here. The file is damaged, or is no ASCII DXF", i + 1));
        }
        const std::string_view value = trimmed(lines[i + 1]);
        if (*code != 0) {
            entity.groups.push_back({*code, value, i + 2});
            continue;
        }
        builder.add(std::exchange(entity, {.type = upperCase(value), .line = i + 2}));
        if (entity.type == "EOF") {
            return builder.take();
        }
    }
    throw InputError("the drawing has no EOF at its end; it is cut short, or is no DXF");
}

} // namespace trussfront
