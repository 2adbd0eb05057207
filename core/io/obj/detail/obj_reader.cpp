#include "core/io/obj/detail/obj_reader.h"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <set>

#include "core/io/dxf/detail/line_model.h"
#include "core/io/import/deck_text.h"
#include "core/io/import/detail/words.h"
#include "core/io/import/error_place.h"
#include "core/io/table_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// Rhino calls every unnamed curve object_1, object_2…, which would make a group of each member.
bool isAutomaticObjName(std::string_view name) {
    constexpr std::string_view kRhino = "object_";
    return name == "default" || name == "(null)" ||
           (name.starts_with(kRhino) && parseInteger(name.substr(kRhino.size())));
}

class ObjReader {
public:
    ObjReader(const ImportOptions& options, ImportNotes& notes) : options_(options), notes_(notes) {
        for (const std::string& name : options.layersLeftOut.value_or(std::vector<std::string>())) {
            leftOut_.insert(folded(name));
        }
    }

    Import read(std::string_view text) {
        std::string statement;
        int number = 0;
        for (std::string_view line : splitLines(text)) {
            ++number;
            if (statement.empty()) {
                line_.number = number;
            }
            line = trimmed(line);
            fromBlender_ |= line.starts_with("# Blender");
            if (line.ends_with('\\') && !line.starts_with('#')) {
                statement.append(line.substr(0, line.size() - 1)).push_back(' ');
                continue;
            }
            statement.append(line);
            readingAt(line_, [&] { readStatement(statement); });
            statement.clear();
        }
        if (!statement.empty()) {
            throw InputError(placeOf(line_) + ": the file ends in the middle of this statement");
        }
        return finish();
    }

private:
    using Words = std::span<const std::string_view>;

    void readStatement(std::string_view statement) {
        static constexpr std::string_view kOnlyDescribe[]{
            "vt",       "vn",         "vp",        "s",    "mg",    "usemtl", "mtllib",
            "usemap",   "maplib",     "end",       "parm", "trim",  "hole",   "scrv",
            "sp",       "con",        "curv2",     "bmat", "step",  "bevel",  "c_interp",
            "d_interp", "shadow_obj", "trace_obj", "lod",  "ctech", "stech",  "cstype"};
        const std::vector<std::string_view> words = wordsOf(statement);
        const auto comment =
            std::ranges::find_if(words, [](std::string_view w) { return w.starts_with('#'); });
        if (comment == words.begin()) {
            return;
        }
        const std::string keyword = lowerCase(words.front());
        const Words rest(words.begin() + 1, comment);
        if (keyword == "v") {
            readVertex(rest);
        } else if (keyword == "l") {
            readPolyline(rest);
        } else if (keyword == "curv") {
            readCurve(rest);
        } else if (keyword == "deg") {
            degree_ = rest.empty() ? 0 : wholeNumberIn(rest.front(), "a degree");
        } else if (keyword == "g" || keyword == "o") {
            readName(rest, keyword == "g" ? group_ : object_);
        } else if (keyword == "f" || keyword == "fo" || keyword == "surf") {
            hasFaces_ = true;
            leaveOutOfLayer("a face or a surface, whose edges did not become members");
        } else if (keyword == "p") {
            notes_.passOver("a point", placeOf(line_));
        } else if (!findWord(kOnlyDescribe, keyword)) {
            notes_.leaveOut(fmt::format("the statement \"{}\"", shortened(keyword)), placeOf(line_));
        } else if (keyword == "parm" && !curve_.empty() && !rest.empty()) {
            checkEnds(rest.subspan(1));
        }
    }

    /// A weight or a colour may follow the coordinates.
    void readVertex(Words words) {
        if (words.size() < 3) {
            throw InputError("a vertex needs x, y and z");
        }
        vertexCount_.count();
        vertices_.push_back({numberIn(words[0], "a coordinate"), numberIn(words[1], "a coordinate"),
                             numberIn(words[2], "a coordinate")});
    }

    void readName(Words words, std::string& name) {
        name.clear();
        for (const std::string_view word : words) {
            if (!isAutomaticObjName(word)) {
                name.append(name.empty() ? "" : " ").append(word);
            }
        }
        name = checkedName(name);
    }

    /// From 1, or backwards from the latest vertex. A texture vertex may follow a slash.
    Vec3 vertexAt(std::string_view reference) const {
        const int index = wholeNumberIn(reference.substr(0, reference.find('/')), "a vertex's number");
        const int count = countOf(vertices_);
        if (index == 0 || index > count || index < -count) {
            throw InputError(
                fmt::format("there is no vertex {}: the {} so far are numbered from 1", index, count));
        }
        return vertices_[index > 0 ? index - 1 : count + index];
    }

    std::string layerName() const {
        if (!group_.empty()) {
            return group_;
        }
        return object_.empty() ? "Lines" : object_;
    }

    void leaveOutOfLayer(std::string_view what) {
        if (!leftOut_.contains(folded(layerName()))) {
            notes_.leaveOut(what, placeOf(line_));
        }
    }

    void readPolyline(Words references) {
        if (references.size() < 2) {
            throw InputError("a line needs at least two vertices");
        }
        const auto [entry, isNew] = layers_.emplace(folded(layerName()), countOf(drawn_.layers));
        if (isNew) {
            drawn_.layers.push_back({.name = layerName(), .included = !leftOut_.contains(entry->first)});
        }
        ImportedLayer& layer = drawn_.layers[entry->second];
        for (std::size_t i = 1; i < references.size(); ++i) {
            const DrawnLine line{{vertexAt(references[i - 1]), vertexAt(references[i])}, entry->second};
            lineCount_.count();
            ++layer.lines;
            if (layer.included) {
                drawn_.lines.push_back(line);
            }
        }
    }

    /// Of degree 1, or with two control points, a curve is its control polygon.
    void readCurve(Words words) {
        if (words.size() < 4) {
            throw InputError("a curve needs two parameters and at least two vertices");
        }
        curve_.clear();
        if (degree_ != 1 && words.size() > 4) {
            hasCurves_ = true;
            leaveOutOfLayer("a curve of a degree above 1");
            return;
        }
        curve_ = {numberIn(words[0], "a parameter"), numberIn(words[1], "a parameter")};
        readPolyline(words.subspan(2));
    }

    /// A B-spline of degree 1 runs from its second knot to its last but one, unless it is cut short.
    void checkEnds(Words knots) {
        constexpr double kRounding = 1e-4; // Programs write the ends and the knots with different digits.
        if (knots.size() >= 4) {
            const double first = numberIn(knots[1], "a knot");
            const double last = numberIn(knots[knots.size() - 2], "a knot");
            if (std::max(curve_[0] - first, last - curve_[1]) > kRounding * (last - first)) {
                leaveOutOfLayer("the trimming of a polyline, which was read whole");
            }
        }
        curve_.clear();
    }

    [[noreturn]] void refuseForWantOfLines() const {
        if (hasFaces_) {
            throw InputError(
                "it holds faces but no lines, and a face does not say which of its edges are members. In "
                "Blender, select all in Edit Mode and choose Mesh → Delete → Only Faces. In Rhino, use "
                "ExtractWireframe and export those curves alone");
        }
        throw InputError(hasCurves_
                             ? "it holds only curves of a degree above 1. Draw each member as a line or "
                               "a polyline"
                             : "it holds no lines. Draw each member as a line or a polyline, and export "
                               "curves or loose edges too");
    }

    Import finish() {
        if (drawn_.layers.empty()) {
            refuseForWantOfLines();
        }
        const UpAxis up = options_.upAxis.value_or(fromBlender_ ? UpAxis::Y : UpAxis::Z);
        const bool isFlatInXy = std::ranges::all_of(drawn_.lines, [&](const DrawnLine& line) {
            return line.ends[0].z == drawn_.lines[0].ends[0].z && line.ends[1].z == line.ends[0].z;
        });
        if (up == UpAxis::Y && !isFlatInXy) {
            for (DrawnLine& line : drawn_.lines) {
                std::ranges::for_each(line.ends, [](Vec3& at) { at = {at.x, 0.0 - at.z, at.y}; });
            }
        }
        Import result = importLines(std::move(drawn_), kNoUnitsCode, options_, notes_);
        if (!isFlatInXy) {
            result.upAxis = up;
        }
        if (!options_.upAxis && result.file.project.dimensions == 3) {
            notes_.assume(up == UpAxis::Y
                              ? "y was taken to point up, as Blender writes it, and became z"
                              : "z was taken to point up. If the truss lies on its side, choose y");
        }
        return result;
    }

    const ImportOptions& options_;
    ImportNotes& notes_;
    SourceLine line_;
    std::vector<Vec3> vertices_;
    std::string group_;
    std::string object_;
    std::set<std::string> leftOut_;
    std::map<std::string, int> layers_;
    DrawingLines drawn_;
    std::vector<double> curve_; ///< The parameters at the ends of the polyline whose knots may follow.
    CountLimit vertexCount_{kMostImportedObjects, "vertices"};
    CountLimit lineCount_{kMostDrawnLines, "lines"};
    int degree_ = 0;
    bool fromBlender_ = false;
    bool hasFaces_ = false;
    bool hasCurves_ = false;
};

} // namespace

Import readObj(std::string_view text, const ImportOptions& options, ImportNotes& notes) {
    return ObjReader(options, notes).read(text);
}

} // namespace trussfront
