#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/abaqus/detail/sections.h"
#include "core/io/abaqus/detail/springs.h"
#include "core/io/export/plain_model.h"
#include "core/io/import/detail/beams.h"
#include "core/io/import/error_place.h"
#include "core/text.h"

namespace trussfront {
namespace {

struct AbaqusElementType {
    AbaqusElementKind kind = AbaqusElementKind::Other;
    int nodes = 0;
};

/// Letters at the end of a name, as in B31H or B32R, only choose a formulation.
AbaqusElementType elementTypeNamed(std::string_view name) {
    using enum AbaqusElementKind;
    static constexpr std::pair<std::string_view, AbaqusElementType> kTypes[]{{"T2D2", {Truss, 2}},
                                                                             {"T3D2", {Truss, 2}},
                                                                             {"T2D3", {Truss, 3}},
                                                                             {"T3D3", {Truss, 3}},
                                                                             {"B21", {Beam, 2}},
                                                                             {"B23", {Beam, 2}},
                                                                             {"B31", {Beam, 2}},
                                                                             {"B33", {Beam, 2}},
                                                                             {"B22", {Beam, 3}},
                                                                             {"B32", {Beam, 3}},
                                                                             {"PIPE21", {Beam, 2}},
                                                                             {"PIPE31", {Beam, 2}},
                                                                             {"PIPE22", {Beam, 3}},
                                                                             {"PIPE32", {Beam, 3}},
                                                                             {"FRAME", {Beam, 2}},
                                                                             {"MASS", {Mass, 1}},
                                                                             {"SPRING1", {GroundSpring, 1}},
                                                                             {"SPRING2", {NodeSpring, 2}},
                                                                             {"SPRINGA", {AxialSpring, 2}}};
    const auto* found =
        std::ranges::find_if(kTypes, [&](const auto& type) { return name.starts_with(type.first); });
    return found == std::end(kTypes) ? AbaqusElementType() : found->second;
}

/// *SYSTEM gives an origin and a point on x, then a point in the xy plane; without that, z stays as it is.
Placement nodalSystemOf(const Keyword& keyword) {
    Placement system;
    std::vector<Vec3> points;
    keyword.forEachLine([&](const DataLine& line) {
        line.expectAtMost(6);
        for (int first = 0; first < line.size(); first += 3) {
            points.push_back(line.vector(first));
        }
        system.origin = points[0];
        if (points.size() > 1) {
            const Vec3 x = points[1] - points[0];
            const Vec3 z = points.size() > 2 ? unitVector(cross(x, points[2] - points[0])) : Vec3{0, 0, 1};
            const Vec3 y = unitVector(cross(z, x));
            system.axes = {cross(y, z), y, z};
        }
    });
    return system;
}

class MeshReader {
public:
    explicit MeshReader(AbaqusModel& model) : model_(model), project_(model.deck.project) {}

    void read(const Keywords& keywords) {
        forEachKeyword(
            keywords, {"TRANSFORM", "NMAP", "NFILL", "NCOPY", "ELCOPY"}, [](const Keyword& keyword) {
                failAt(keyword,
                       "this cannot be read. Give every node, support and load directly in x, y and z");
            });
        AbaqusSections sections(model_, keywords);
        for (const AbaqusScope& scope : scopesOf(keywords, model_.deck.entries)) {
            scope_ = &scope;
            system_ = {};
            forEachKeyword(scope.keywords, {"SYSTEM", "NODE", "NGEN", "NSET"},
                           [&](const Keyword& keyword) { readNodeKeyword(keyword); });
            forEachKeyword(scope.keywords, {"ELEMENT", "ELGEN", "ELSET"},
                           [&](const Keyword& keyword) { readElementKeyword(keyword); });
            sections.read(scope);
            readSprings(model_, scope);
        }
        std::ranges::for_each(model_.elements, [&](AbaqusElement& element) { addMember(element); });
        noteLooseMiddles();
    }

private:
    void readNodeKeyword(const Keyword& keyword) {
        if (keyword.name == "SYSTEM") {
            system_ = nodalSystemOf(keyword);
        } else if (keyword.name == "NODE") {
            nodes(keyword);
        } else if (keyword.name == "NGEN") {
            generateNodes(keyword);
        } else {
            model_.nodeLabels.readSet(scope_->key, keyword);
        }
    }

    void readElementKeyword(const Keyword& keyword) {
        if (keyword.name == "ELEMENT") {
            elements(keyword);
        } else if (keyword.name == "ELGEN") {
            generateElements(keyword);
        } else {
            model_.elementLabels.readSet(scope_->key, keyword);
        }
    }

    void addNode(int number, Vec3 position, const Keyword& keyword) {
        model_.nodeLabels.add(scope_->key, number, countOf(project_.nodes), keyword.word("NSET"));
        numbers_.push_back(number);
        project_.nodes.push_back({.id = scope_->idPrefix + std::to_string(number), .at = position});
    }

    void nodes(const Keyword& keyword) {
        const std::string system = keyword.word("SYSTEM");
        keyword.forEachLine([&](const DataLine& line) {
            if (line.size() != 7) { // With a normal
                line.expectAtMost(4);
            }
            Vec3 at = line.vector(1);
            if (system == "S") { // (r, θ about z, φ above the xy plane)
                const Vec3 meridian = fromCylindrical({at.x, at.z, 0});
                at = {meridian.x, at.y, meridian.y};
            }
            if (system == "S" || system == "C") {
                at = fromCylindrical(at);
            }
            addNode(line.integer(0), scope_->placement.point(system_.point(at)), keyword);
        });
    }

    void generateNodes(const Keyword& keyword) {
        if (keyword.has("LINE") && keyword.word("LINE") != "L") {
            failAt(keyword, "only straight lines can be read. List the nodes");
        }
        keyword.forEachLine([&](const DataLine& line) {
            const std::array ends{model_.nodeLabels.one(scope_->key, line.text(0)),
                                  model_.nodeLabels.one(scope_->key, line.text(1))};
            const std::int64_t range = std::int64_t{line.integer(1)} - line.integer(0);
            const int step = line.integer(2, 1);
            if (step == 0 || range % step != 0 || range / step < 1) {
                throw InputError("the step does not lead from the first node to the last");
            }
            const Vec3 from = project_.nodes[ends[0]].at;
            const Vec3 span = project_.nodes[ends[1]].at - from;
            for (std::int64_t offset = step; offset != range; offset += step) {
                addNode(static_cast<int>(line.integer(0) + offset), from + offset * span / range, keyword);
            }
            model_.nodeLabels.addToSet(scope_->key, keyword.word("NSET"), ends);
        });
    }

    void addElement(int number, AbaqusElement element, const Keyword& keyword) {
        model_.elementLabels.add(scope_->key, number, countOf(model_.elements), keyword.word("ELSET"));
        element.id = scope_->idPrefix + std::to_string(number);
        model_.elements.push_back(std::move(element));
    }

    AbaqusElement elementOf(const DataLine& line, AbaqusElementType type) {
        const auto node = [&](int index) { return model_.nodeLabels.one(scope_->key, line.text(index)); };
        const int forOrientation = type.kind == AbaqusElementKind::Beam ? 1 : 0;
        line.expectAtMost(1 + type.nodes + forOrientation);
        return {.nodes = {node(1), type.nodes > 1 ? node(type.nodes) : kNone},
                .kind = type.kind,
                .middle = type.nodes == 3 ? node(2) : kNone};
    }

    void elements(const Keyword& keyword) {
        const std::string name = keyword.word("TYPE");
        const AbaqusElementType type = elementTypeNamed(name);
        if (type.kind == AbaqusElementKind::Other) {
            leaveOutElements(keyword);
            return;
        }
        for (const SourceLine& source : keyword.filledLines()) {
            readingAt(source, [&] {
                const DataLine line(source.text);
                AbaqusElement element = elementOf(line, type);
                element.type = name;
                element.line = source;
                addElement(line.integer(0), std::move(element), keyword);
            });
        }
        if (keyword.remark == kTensionOnlyRemark) {
            model_.tensionOnlySets.insert(keyword.word("ELSET"));
        }
    }

    /// Their numbers are kept, since sets list them.
    void leaveOutElements(const Keyword& keyword) {
        const std::string what = fmt::format("an element of type {}", keyword.word("TYPE"));
        bool goesOn = false;
        for (const SourceLine& source : keyword.filledLines()) {
            if (!std::exchange(goesOn, trimmed(source.text).ends_with(','))) {
                model_.notes.leaveOut(what, placeOf(source));
                readingAt(source, [&] { addElement(DataLine(source.text).integer(0), {}, keyword); });
            }
        }
    }

    /// Copies of a master element: so many in a row, so many rows, so many layers.
    void generateElements(const Keyword& keyword) {
        keyword.forEachLine([&](const DataLine& line) {
            const int master = model_.elementLabels.one(scope_->key, line.text(0));
            model_.elementLabels.addToSet(scope_->key, keyword.word("ELSET"), std::array{master});
            std::vector<std::array<std::int64_t, 2>> offsets{{0, 0}}; // Of the nodes, and of the element
            for (int f = 1; f <= 7; f += 3) {
                const std::size_t before = offsets.size();
                for (std::int64_t copy = 1; copy < line.integer(f, 1); ++copy) {
                    CountLimit(kMostImportedObjects, "elements").count(offsets.size() + before);
                    for (std::size_t i = 0; i < before; ++i) {
                        offsets.push_back({offsets[i][0] + copy * line.integer(f + 1, 1),
                                           offsets[i][1] + copy * line.integer(f + 2, 1)});
                    }
                }
            }
            for (std::size_t i = 1; i < offsets.size(); ++i) {
                AbaqusElement copy = model_.elements[master];
                for (int* node : {&copy.nodes.front(), &copy.nodes.back(), &copy.middle}) {
                    if (*node != kNone) {
                        *node = model_.nodeLabels.one(scope_->key,
                                                      std::to_string(numbers_[*node] + offsets[i][0]));
                    }
                }
                addElement(static_cast<int>(line.integer(0) + offsets[i][1]), std::move(copy), keyword);
            }
        });
    }

    void addMember(AbaqusElement& element) {
        using enum AbaqusElementKind;
        if (element.kind == Truss && !element.hasSection) {
            throw InputError(
                fmt::format("element {} has no *SOLID SECTION to give its area and material", element.id));
        }
        if (element.kind != Other && !element.hasSection) {
            model_.notes.leaveOut(
                fmt::format("an element of type {} that has no section, stiffness or mass", element.type),
                placeOf(element.line));
        }
        if (element.group == kNone) {
            return;
        }
        element.member = countOf(project_.members);
        project_.members.push_back({element.id, element.nodes, element.group});
        if (element.kind == Beam) {
            model_.hasBeams = true;
            noteLostBending(model_.deck, element.member, element.inertia, "element " + element.id,
                            model_.notes);
        }
    }

    /// A member runs straight from end to end, past its middle node.
    void noteLooseMiddles() {
        constexpr double kStraight = 1e-3; // Of the length
        std::set<int> ends;
        for (const AbaqusElement& element : model_.elements) {
            ends.insert(element.nodes.begin(), element.nodes.end());
        }
        for (const AbaqusElement& element : model_.elements) {
            if (element.member == kNone || element.middle == kNone) {
                continue;
            }
            const Vec3 span = model_.deck.span(element.member);
            const Vec3 offset = project_.nodes[element.middle].at - project_.nodes[element.nodes[0]].at;
            if (ends.contains(element.middle) || norm(cross(span, offset)) > kStraight * dot(span, span)) {
                model_.notes.leaveOut("the joint or the bend at the middle node of an element",
                                      placeOf(element.line));
            }
        }
    }

    AbaqusModel& model_;
    Project& project_;
    const AbaqusScope* scope_ = nullptr;
    std::vector<int> numbers_; ///< Of each node, within its scope.
    Placement system_;         ///< What *SYSTEM has made the axes of the nodes that follow.
};

} // namespace

void readMesh(AbaqusModel& model, const Keywords& keywords) {
    MeshReader(model).read(keywords);
}

} // namespace trussfront
