#include "core/io/dxf/drawing_lines.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/io/dxf/detail/own_layers.h"
#include "core/io/import/coordinate_system.h"
#include "core/io/import/count_limit.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront {
namespace {

// The flags of a polyline, in group 70.
constexpr int kClosed = 1;
constexpr int kCurveFitted = 2 | 4;
constexpr int kSpatial = 8;
constexpr int kMesh = 16 | 64;

/// The object coordinate system, by the "arbitrary axis algorithm" of the DXF reference.
Placement objectAxes(const DxfEntity& entity) {
    const Vec3 normal = entity.point(210, {0, 0, 1});
    const Vec3 z = norm(normal) > 0 ? unitVector(normal) : Vec3{0, 0, 1};
    const bool nearZ = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vec3 x = unitVector(cross(nearZ ? Vec3{0, 1, 0} : Vec3{0, 0, 1}, z));
    return {.axes = {x, cross(z, x), z}};
}

struct Corner {
    Vec3 at;
    double bulge = 0; ///< Of the segment that starts here; 0 is straight.
};

std::vector<Corner> cornersOf(const DxfEntity& polyline, bool isSpatial) {
    std::vector<Corner> corners;
    const bool isLight = polyline.type == "LWPOLYLINE";
    const double elevation = polyline.number(isLight ? 38 : 30);
    for (const DxfEntity& vertex : polyline.vertices) {
        corners.push_back({vertex.point(10), vertex.number(42)});
        corners.back().at.z = isSpatial ? corners.back().at.z : elevation;
    }
    for (const DxfGroup& group : polyline.groups) {
        if (isLight && group.code == 10) {
            corners.push_back({{numberIn(group), 0, elevation}});
        } else if (isLight && !corners.empty() && group.code == 20) {
            corners.back().at.y = numberIn(group);
        } else if (isLight && !corners.empty() && group.code == 42) {
            corners.back().bulge = numberIn(group);
        }
    }
    return corners;
}

/// Whether an entity only annotates a drawing. Anything else that is no straight line might be a member.
bool isAnnotation(std::string_view type) {
    static constexpr std::string_view kTypes[]{
        "TEXT",      "MTEXT",       "RTEXT",     "ATTDEF",     "DIMENSION", "ARC_DIMENSION", "LEADER",
        "MLEADER",   "MULTILEADER", "TOLERANCE", "ACAD_TABLE", "HATCH",     "SOLID",         "WIPEOUT",
        "POINT",     "CIRCLE",      "SHAPE",     "XLINE",      "RAY",       "IMAGE",         "OLEFRAME",
        "OLE2FRAME", "PDFUNDERLAY", "VIEWPORT",  "LIGHT"};
    return std::ranges::count(kTypes, type) > 0;
}

/// The layers of a drawing, or its blocks, with the lines that each holds. Names match in any letter case.
class LineTally {
public:
    template <typename Names>
    explicit LineTally(const Names& leftOut) {
        std::ranges::transform(leftOut, std::inserter(leftOut_, leftOut_.end()), upperCase);
    }

    bool includes(std::string_view name) const { return !leftOut_.contains(upperCase(name)); }

    /// Returns the index of its entry.
    int countLine(const std::string& name) {
        const auto [found, isNew] = indices_.emplace(upperCase(name), countOf(entries_));
        if (isNew) {
            entries_.push_back({.name = name, .included = includes(name)});
        }
        ++entries_[found->second].lines;
        return found->second;
    }

    const std::vector<ImportedLayer>& entries() const { return entries_; }

private:
    std::set<std::string> leftOut_;
    std::map<std::string, int> indices_;
    std::vector<ImportedLayer> entries_;
};

/// One of the inserts that an entity lies within.
struct OpenInsert {
    std::string block;
    std::string layer;
    /// A frozen layer hides all of an insert. One that is only off hides what lies on that layer itself.
    bool isOnFrozenLayer = false;
};

class LineCollector {
public:
    LineCollector(const Drawing& drawing, const ImportOptions& options, ImportNotes& notes)
        : drawing_(drawing),
          notes_(notes),
          layers_(options.layersLeftOut ? LineTally(*options.layersLeftOut)
                                        : LineTally(drawing.hiddenLayers)),
          blocks_(options.blocksLeftOut) {}

    DrawingLines collect() {
        for (const DxfEntity& entity : drawing_.entities) {
            if (entity.integer(67) == 1) {
                notes_.passOver("an entity in paper space", lineOf(entity));
            } else {
                add(entity, {});
            }
        }
        noteLayersAndBlocks();
        return {std::move(lines_), layers_.entries(), blocks_.entries()};
    }

private:
    static std::string lineOf(const DxfEntity& entity) { return fmt::format("line {}", entity.line); }

    void noteLayersAndBlocks() {
        for (const ImportedLayer& layer : layers_.entries()) {
            if (!layer.included) {
                const bool isHidden = drawing_.hiddenLayers.contains(upperCase(layer.name));
                notes_.passOver(fmt::format("layer \"{}\"{}, with {}", layer.name,
                                            isHidden ? ", which is frozen or off" : "",
                                            counted(layer.lines, "line")));
            }
        }
        for (const ImportedLayer& block : blocks_.entries()) {
            const std::string lines = counted(block.lines, "line");
            if (block.included) {
                notes_.assume(
                    fmt::format("block \"{}\" gave members, from {}. Leave it out if it is only a symbol",
                                block.name, lines));
            } else {
                notes_.passOver(fmt::format("block \"{}\", with {}", block.name, lines));
            }
        }
    }

    /// What a block has on layer 0 takes the layer of its insert.
    std::string layerOf(const DxfEntity& entity) const {
        const std::string own = entity.text(8, "0");
        return own == "0" && !inserts_.empty() ? inserts_.back().layer : own;
    }

    void add(const DxfEntity& entity, const Placement& placement) {
        visits_.count(1 + (entity.groups.size() + entity.vertices.size()) / 8);
        const std::string layer = layerOf(entity);
        if (isAnnotationLayer(upperCase(layer))) {
            return;
        }
        if (entity.integer(60) == 1) {
            notes_.passOver("an invisible entity", lineOf(entity));
        } else if (entity.type == "LINE") {
            addLine(placement.point(entity.point(10)), placement.point(entity.point(11)), layer);
        } else if (entity.type == "LWPOLYLINE" || entity.type == "POLYLINE") {
            addPolyline(entity, placement, layer);
        } else if (entity.type == "INSERT") {
            addInsert(entity, placement, layer);
        } else {
            leaveOut(entity, layer, "the entity " + entity.type);
        }
    }

    bool isWithinFrozenInsert() const {
        return std::ranges::any_of(inserts_, [&](const OpenInsert& insert) {
            return insert.isOnFrozenLayer && !layers_.includes(insert.layer);
        });
    }

    bool isWithinBlockLeftOut() const {
        return std::ranges::any_of(inserts_,
                                   [&](const OpenInsert& insert) { return !blocks_.includes(insert.block); });
    }

    void leaveOut(const DxfEntity& entity, const std::string& layer, std::string_view what) {
        const std::string text = fmt::format("{} on layer \"{}\"", what, layer);
        if (isAnnotation(entity.type) || !layers_.includes(layer) || isWithinFrozenInsert() ||
            isWithinBlockLeftOut()) {
            notes_.passOver(text, lineOf(entity));
        } else {
            notes_.leaveOut(text, lineOf(entity));
        }
    }

    /// A frozen layer is listed with the lines that it hides, so that the user can bring them back.
    void countOnFrozenLayers(const std::string& ownLayer) {
        std::set<std::string> seen{upperCase(ownLayer)};
        for (const OpenInsert& insert : inserts_) {
            if (insert.isOnFrozenLayer && seen.insert(upperCase(insert.layer)).second) {
                layers_.countLine(insert.layer);
            }
        }
    }

    void addLine(Vec3 from, Vec3 to, const std::string& layerName) {
        constexpr double kFarthest = 1e15;
        if (!(norm(from) < kFarthest && norm(to) < kFarthest)) {
            throw InputError(fmt::format(
                "a line on layer \"{}\" lies too far from the origin to calculate with", layerName));
        }
        lineCount_.count();
        countOnFrozenLayers(layerName);
        if (layers_.includes(layerName) && isWithinFrozenInsert()) {
            return;
        }
        const int layer = layers_.countLine(layerName);
        if (!layers_.includes(layerName)) {
            return;
        }
        const bool isLeftOut = isWithinBlockLeftOut();
        for (const OpenInsert& insert : inserts_) {
            if (!isLeftOut || !blocks_.includes(insert.block)) {
                blocks_.countLine(insert.block);
            }
        }
        if (!isLeftOut) {
            lines_.push_back({{from, to}, layer});
        }
    }

    void addPolyline(const DxfEntity& entity, const Placement& placement, const std::string& layer) {
        const int flags = entity.integer(70);
        if (entity.type == "POLYLINE" && (flags & (kCurveFitted | kMesh)) != 0) {
            leaveOut(entity, layer, (flags & kMesh) != 0 ? "a mesh" : "a polyline fitted to a curve");
            return;
        }
        const bool isSpatial = entity.type == "POLYLINE" && (flags & kSpatial) != 0;
        const Placement axes = isSpatial ? placement : placement.place(objectAxes(entity));
        const std::vector<Corner> corners = cornersOf(entity, isSpatial);
        for (int i = 0; i + ((flags & kClosed) != 0 ? 0 : 1) < countOf(corners); ++i) {
            const Vec3 next = corners[(i + 1) % corners.size()].at;
            if (std::abs(corners[i].bulge) > 1e-9) {
                leaveOut(entity, layer, "a curved segment of a polyline");
            } else if (next != corners[i].at) {
                addLine(axes.point(corners[i].at), axes.point(next), layer);
            }
        }
    }

    void addInsert(const DxfEntity& insert, const Placement& placement, const std::string& layer) {
        constexpr int kDeepestBlock = 32;
        const auto found = drawing_.blocks.find(upperCase(insert.text(2)));
        if (found == drawing_.blocks.end() || found->second.isExternal) {
            leaveOut(insert, layer,
                     fmt::format("the block \"{}\", which this file does not hold,", insert.text(2)));
            return;
        }
        if (countOf(inserts_) == kDeepestBlock) {
            throw InputError(
                fmt::format("{}: block \"{}\" holds itself, or blocks are nested deeper than the limit of {}",
                            lineOf(insert), insert.text(2), kDeepestBlock));
        }
        Placement turned = rotationAbout({0, 0, 1}, insert.number(50));
        turned.origin = insert.point(10);
        turned = placement.place(objectAxes(insert).place(turned));
        const Placement scaled{.axes = {Vec3{insert.number(41, 1), 0, 0}, Vec3{0, insert.number(42, 1), 0},
                                        Vec3{0, 0, insert.number(43, 1)}}};
        const std::int64_t columns = std::max(1, insert.integer(70));
        const std::int64_t copies = columns * std::max(1, insert.integer(71));
        const Vec3 spacing{insert.number(44), insert.number(45), 0};
        visits_.count(copies);
        inserts_.push_back({insert.text(2), layer, drawing_.frozenLayers.contains(upperCase(layer))});
        for (std::int64_t copy = 0; copy < copies; ++copy) {
            const std::int64_t row = copy / columns;
            const Placement cell{
                Vec3{(copy % columns) * spacing.x, row * spacing.y, 0} - scaled.direction(found->second.base),
                scaled.axes};
            for (const DxfEntity& entity : found->second.entities) {
                add(entity, turned.place(cell));
            }
        }
        inserts_.pop_back();
    }

    const Drawing& drawing_;
    ImportNotes& notes_;
    LineTally layers_;
    LineTally blocks_;
    std::vector<OpenInsert> inserts_; ///< From the outermost.
    std::vector<DrawnLine> lines_;
    CountLimit lineCount_{kMostDrawnLines, "lines"};
    CountLimit visits_{4 * kMostDrawnLines, "entities, once the blocks are placed,"};
};

} // namespace

DrawingLines linesOf(const Drawing& drawing, const std::optional<std::vector<std::string>>& layersLeftOut,
                     ImportNotes& notes) {
    return chosenLinesOf(drawing, {.layersLeftOut = layersLeftOut}, notes);
}

DrawingLines chosenLinesOf(const Drawing& drawing, const ImportOptions& options, ImportNotes& notes) {
    return LineCollector(drawing, options, notes).collect();
}

} // namespace trussfront
