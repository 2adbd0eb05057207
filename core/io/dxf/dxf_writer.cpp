#include "core/io/dxf/dxf_writer.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/io/detail/drafting/arrangement.h"
#include "core/io/detail/export_warnings.h"
#include "core/io/dxf/detail/dxf_output.h"
#include "core/io/dxf/detail/own_layers.h"
#include "core/io/dxf/dxf_units.h"
#include "core/model/validation.h"

namespace trussfront {
namespace {

/// A CAD program's height of text is that of its capitals.
constexpr double kCapitalShare = 0.72;
constexpr std::string_view kDxfStyle = "STANDARD";

/// Where a view lies in the file, at full size.
struct PlacedView {
    DraftView view;
    Vec3 origin;

    Vec3 at(Vec3 onPaper) const { return origin + onPaper / view.scale; }
};

double degreesOf(Vec3 along) {
    return std::atan2(along.y, along.x) * 180 / std::numbers::pi;
}

class DxfFile {
public:
    explicit DxfFile(const PlainModel& model) : model_(model), layers_(layerNamesOf(model.groups)) {
        for (const PlainMember& member : model.members) {
            const Vec3 from = model.nodes[member.nodes[0]].at;
            const Vec3 to = model.nodes[member.nodes[1]].at;
            entities_.addLine(layers_[member.group], from, to);
            corners_.insert(corners_.end(), {from, to});
        }
    }

    Extent extent() const { return extentOf(corners_); }

    void add(const PlacedView& placed, std::string_view textLayer = kTextLayer) {
        const DraftView& view = placed.view;
        addLines(entities_, placed, view.members, kViewLayer);
        addLines(entities_, placed, view.restraints, kRestraintLayer);
        addLines(entities_, placed, view.rules, textLayer);
        for (const DraftText& text : view.texts) {
            addText(entities_, placed, text, textLayer);
        }
        for (const DraftDimension& dimension : view.dimensions) {
            addDimension(placed, dimension);
        }
        corners_.insert(corners_.end(), {placed.at(view.bounds().low), placed.at(view.bounds().high)});
        paperUnit_ = paperUnit_.value_or(1 / view.scale);
    }

    std::string text() const {
        DxfOutput file;
        const auto addSection = [&](std::string_view name, const DxfOutput& content) {
            file.open("SECTION", name);
            file.append(content);
            file.put(0, "ENDSEC");
        };
        addSection("HEADER", header());
        addSection("TABLES", tables());
        addSection("BLOCKS", blocks_);
        addSection("ENTITIES", entities_);
        file.put(0, "EOF");
        return file.text();
    }

private:
    static void addLines(DxfOutput& out, const PlacedView& placed, std::span<const DraftLine> lines,
                         std::string_view layer) {
        for (const DraftLine& line : lines) {
            out.addLine(layer, placed.at(line.from), placed.at(line.to));
        }
    }

    static void addText(DxfOutput& out, const PlacedView& placed, const DraftText& text,
                        std::string_view layer) {
        out.startEntity("TEXT", layer);
        // The start of its base line serves programs that ignore the alignment.
        out.putPoint(10, placed.at(text.middle() - text.width() / 2 * text.along -
                                   kCapitalShare * text.size / 2 * leftOf(text.along)));
        out.putReal(40, kCapitalShare * text.size / placed.view.scale);
        out.putText(1, text.text);
        out.putReal(50, degreesOf(text.along));
        out.put(72, text.startsThere ? 0 : 1); // Left or centre
        out.putPoint(11, placed.at(text.at));
        out.put(73, 2); // Half way up
    }

    /// A dimension says what it measures, and names a block that holds its picture.
    void addDimension(const PlacedView& placed, const DraftDimension& dimension) {
        const std::string block = fmt::format("*D{}", ++dimensions_);
        const DraftText figure = dimension.text();
        blocks_.startEntity("BLOCK", kDimensionLayer);
        blocks_.put(2, block);
        blocks_.put(70, 1); // Anonymous
        blocks_.putPoint(10, {});
        blocks_.put(3, block);
        addLines(blocks_, placed, dimension.lines(), kDimensionLayer);
        addText(blocks_, placed, figure, kDimensionLayer);
        blocks_.startEntity("ENDBLK", kDimensionLayer);

        entities_.startEntity("DIMENSION", kDimensionLayer);
        entities_.put(2, block);
        entities_.put(3, kDxfStyle);
        entities_.putPoint(10, placed.at(dimension.measured.to + dimension.offset));
        entities_.putPoint(11, placed.at(figure.at));
        entities_.put(70, 0); // Linear
        entities_.putPoint(13, placed.at(dimension.measured.from));
        entities_.putPoint(14, placed.at(dimension.measured.to));
        entities_.putReal(50, degreesOf(figure.along));
    }

    DxfOutput header() const {
        DxfOutput out;
        out.put(9, "$ACADVER");
        out.put(1, "AC1009");
        out.put(9, "$INSUNITS");
        out.put(70, kDxfUnitCodes[static_cast<std::size_t>(model_.units.length)]);
        out.put(9, "$EXTMIN");
        out.putPoint(10, extent().low);
        out.put(9, "$EXTMAX");
        out.putPoint(10, extent().high);
        return out;
    }

    static void addTable(DxfOutput& out, std::string_view kind, const DxfOutput& records,
                         std::size_t count = 1) {
        out.open("TABLE", kind);
        out.put(70, count);
        out.append(records);
        out.put(0, "ENDTAB");
    }

    static void startRecord(DxfOutput& out, std::string_view kind, std::string_view name) {
        out.open(kind, name);
        out.put(70, 0);
    }

    DxfOutput layerRecords() const {
        constexpr int kPlainColours = 6;
        constexpr int kInkColour = 7;
        DxfOutput out;
        const auto addLayer = [&](std::string_view name, int colour) {
            startRecord(out, "LAYER", name);
            out.put(62, colour);
            out.put(6, "CONTINUOUS");
        };
        for (int g = 0; g < countOf(layers_); ++g) {
            addLayer(layers_[g], 1 + g % kPlainColours);
            out.putGroupName(model_.groups[g].id);
        }
        for (const std::string_view layer : kAnnotationLayers) {
            addLayer(layer, kInkColour);
        }
        return out;
    }

    /// So that a dimension keeps its look and its unit when it is edited.
    DxfOutput dimensionStyle() const {
        DxfOutput out;
        startRecord(out, "DIMSTYLE", kDxfStyle);
        out.putReal(40, paperUnit_.value_or(1));                                   // DIMSCALE
        out.putReal(44, 3);                                                        // DIMEXE
        out.putReal(45, isUsCustomary(model_.units) ? 0.01 : 1);                   // DIMRND
        out.putReal(140, kCapitalShare * kDraftTextSize);                          // DIMTXT
        out.putReal(142, 2.2);                                                     // DIMTSZ
        out.putReal(144, displayUnit(Quantity::Displacement, model_.units).scale); // DIMLFAC
        out.putReal(147, 2);                                                       // DIMGAP
        out.put(73, 0);                                                            // DIMTIH
        out.put(74, 0);                                                            // DIMTOH
        out.put(77, 1);                                                            // DIMTAD
        out.put(78, 8);                                                            // DIMZIN
        return out;
    }

    DxfOutput tables() const {
        DxfOutput lineType;
        startRecord(lineType, "LTYPE", "CONTINUOUS");
        lineType.put(3, "Solid line");
        lineType.put(72, 65); // The only alignment that there is
        lineType.put(73, 0);
        lineType.putReal(40, 0);
        DxfOutput font;
        startRecord(font, "STYLE", kDxfStyle);
        font.putReal(40, 0); // No fixed height
        font.putReal(41, 1);
        font.put(3, "arial.ttf");
        DxfOutput application;
        startRecord(application, "APPID", kDxfApplication);

        DxfOutput out;
        addTable(out, "APPID", application);
        addTable(out, "LTYPE", lineType);
        addTable(out, "LAYER", layerRecords(), layers_.size() + kAnnotationLayers.size());
        addTable(out, "STYLE", font);
        addTable(out, "DIMSTYLE", dimensionStyle());
        return out;
    }

    const PlainModel& model_;
    std::vector<std::string> layers_;
    DxfOutput blocks_;
    DxfOutput entities_;
    std::vector<Vec3> corners_;
    std::optional<double> paperUnit_; ///< Of the first view, as a length of the model.
    int dimensions_ = 0;
};

/// The marks depend on the end cuts, and must be those of the report.
std::vector<JointCheck> jointsForMarks(const Project& project, const Design& design) {
    if (!project.limits.joints ||
        std::ranges::count(checkAnalysable(project), Severity::Error, &Diagnostic::severity) > 0) {
        return {};
    }
    return checkJoints(project, design,
                       Analyzer(project).analyzeWith(design, {.thoroughness = Thoroughness::Limits}));
}

/// A sheet on which a member of the mean length has room for its mark and the name of its section.
PaperRoom sheetFor(const PlainModel& model, const Extent& extent) {
    constexpr double kRoomyMember = 130;
    constexpr double kSmallestSheet = 1000;
    constexpr double kLargestSheet = 4000;
    double total = 0;
    for (const PlainMember& member : model.members) {
        total += norm(model.nodes[member.nodes[1]].at - model.nodes[member.nodes[0]].at);
    }
    const double wanted = total > 0 ? kRoomyMember * extent.diagonal() * countOf(model.members) / total : 0;
    const double side = std::clamp(wanted, kSmallestSheet, kLargestSheet);
    return {side, side};
}

void addCaption(DraftView& view) {
    constexpr double kCaptionSize = 12;
    const Extent bounds = view.bounds();
    view.texts.push_back(
        {.text = view.title, .at = {bounds.centre().x, bounds.low.y - kCaptionSize}, .size = kCaptionSize});
}

DraftView warningStamp(const ExportWarning& warning) {
    constexpr double kHeadingSize = 28;
    constexpr double kReasonSize = 11;
    DraftView view;
    view.texts.push_back({.text = warning.heading, .size = kHeadingSize, .startsThere = true});
    view.texts.push_back({.text = oneLine(warning.reason),
                          .at = {0, -kHeadingSize},
                          .size = kReasonSize,
                          .startsThere = true});
    return view;
}

} // namespace

std::string writeDxf(const PlainModel& model) {
    return DxfFile(model).text();
}

std::string writeDxf(const Project& project, const Design& design) {
    return writeStampedDxf(project, design, exportWarnings(project, design, false), {});
}

std::string writeStampedDxf(const Project& project, const Design& design,
                            std::span<const ExportWarning> warnings, std::string_view designName) {
    constexpr double kViewGap = 24;
    const PlainModel model = plainModelOf(project, design);
    DxfFile file(model);
    const PaperRoom sheet = sheetFor(model, file.extent());
    std::vector<DraftView> views = arrangementViews(
        project, design, markPieces(project, design, jointsForMarks(project, design)), sheet);
    const double scale = views.empty() ? 1 : views.front().scale;
    for (DraftView& view : views) {
        addCaption(view);
        Vec3 origin;
        if (project.dimensions == 2) {
            view.members.clear(); // The members themselves are the elevation.
        } else {
            const Vec3 corner{file.extent().high.x + kViewGap / scale, file.extent().low.y, 0};
            origin = corner - view.bounds().low / view.scale;
        }
        file.add({std::move(view), origin});
    }
    const auto addBelow = [&](DraftView view, std::string_view layer) {
        view.scale = scale;
        const Extent bounds = view.bounds();
        const Vec3 corner{file.extent().low.x, file.extent().low.y - kViewGap / scale, 0};
        file.add({std::move(view), corner - Vec3{bounds.low.x, bounds.high.y, 0} / scale}, layer);
    };
    for (const ExportWarning& warning : warnings) {
        addBelow(warningStamp(warning), kTitleLayer);
    }
    for (DraftView& view : arrangementKey(project, design, sheet)) {
        addBelow(std::move(view), kTextLayer);
    }
    addBelow(titleBlockView(project, designName), kTitleLayer);
    return file.text();
}

} // namespace trussfront
