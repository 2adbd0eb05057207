#pragma once

#include <fmt/format.h>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/export/plain_model.h"

namespace trussfront {

/// A stretch of a DXF file, written as pairs of a code and a value.
class DxfOutput {
public:
    template <typename Value>
    void put(int code, const Value& value) {
        text_ += fmt::format("{:>3}\n{}\n", code, value);
    }
    void putReal(int code, double value);
    /// In the groups `code`, `code` + 10 and `code` + 20.
    void putPoint(int code, Vec3 point);
    /// The user's text, in ASCII and with nothing that a CAD program would take for a command.
    void putText(int code, std::string_view text);
    /// The extended data from which the reader takes the name of a layer's group.
    void putGroupName(std::string_view name);

    /// Starts a section, a table or one of a table's records.
    void open(std::string_view kind, std::string_view name);
    void startEntity(std::string_view type, std::string_view layer);
    void addLine(std::string_view layer, Vec3 from, Vec3 to);
    void append(const DxfOutput& other) { text_ += other.text_; }

    const std::string& text() const { return text_; }

private:
    std::string text_;
};

/// A different name for each group's layer, as release 12 allows: at most 31 of A to Z, 0 to 9, $, _ and -.
std::vector<std::string> layerNamesOf(std::span<const PlainGroup> groups);

} // namespace trussfront
