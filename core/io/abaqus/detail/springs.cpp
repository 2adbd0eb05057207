#include "core/io/abaqus/detail/springs.h"

#include <algorithm>

#include "core/io/import/error_place.h"

namespace trussfront {
namespace {

/// A point on x, one in the xy plane and an origin, then a turn about one of those axes. Absent for any other
/// kind of *ORIENTATION.
std::optional<Placement> axesOfOrientation(const Keyword& orientation) {
    const std::string system = orientation.word("SYSTEM");
    const std::string definition = orientation.word("DEFINITION");
    if (!(system.empty() || system.starts_with('R')) ||
        !(definition.empty() || definition == "COORDINATES")) {
        return std::nullopt;
    }
    std::optional<Placement> found;
    orientation.forEachLine([&](const DataLine& line) {
        if (found) {
            const int axis = std::clamp(line.integer(0, 1), 1, 3) - 1;
            found = found->place(rotationAbout(Placement().axes[axis], line.real(1, 0)));
            return;
        }
        const Vec3 x = unitVector(line.vector(0) - line.vector(6));
        const Vec3 z = unitVector(cross(x, line.vector(3) - line.vector(6)));
        found = Placement{.axes = {x, cross(z, x), z}};
    });
    return found;
}

class AbaqusSpringReader {
public:
    AbaqusSpringReader(AbaqusModel& model, const AbaqusScope& scope) : model_(model), scope_(scope) {}

    void read() {
        forEachKeyword(scope_.keywords, {"ORIENTATION"},
                       [&](const Keyword& keyword) { orientations_[keyword.word("NAME")] = &keyword; });
        forEachKeyword(scope_.keywords, {"SPRING"}, [&](const Keyword& keyword) { readSpring(keyword); });
    }

private:
    std::optional<Placement> axesOf(const Keyword& spring) const {
        if (!spring.has("ORIENTATION")) {
            return Placement();
        }
        const auto named = orientations_.find(spring.word("ORIENTATION"));
        const std::optional<Placement> axes =
            named == orientations_.end() ? std::nullopt : axesOfOrientation(*named->second);
        return axes ? std::optional(scope_.placement.place(*axes)) : std::nullopt;
    }

    void readSpring(const Keyword& keyword) {
        const std::vector<int> elements = readingAt(keyword.line, [&] {
            return model_.elementLabels.resolveSet(scope_.key, keyword.value("ELSET"));
        });
        const std::optional<Placement> axes = axesOf(keyword);
        const std::vector<SourceLine> lines = keyword.filledLines();
        for (const int index : elements) {
            using enum AbaqusElementKind;
            AbaqusElement& element = model_.elements[index];
            if (element.kind != GroundSpring && element.kind != NodeSpring && element.kind != AxialSpring) {
                continue;
            }
            element.hasSection = true;
            const std::size_t usualLines =
                element.kind == AxialSpring ? 1 : 2; // Freedoms, then the stiffness
            if (lines.size() < usualLines) {
                failAt(keyword, "it needs a line for the degrees of freedom, and one for the stiffness");
            }
            if (keyword.has("NONLINEAR") || lines.size() > usualLines) {
                model_.notes.leaveOut("a spring whose stiffness is not constant", placeOf(keyword.line));
            } else if (!axes) {
                model_.notes.leaveOut("a spring whose *ORIENTATION cannot be read", placeOf(keyword.line));
            } else {
                readingAt(keyword.line, [&] { addSpring(element, lines, *axes); });
            }
        }
    }

    void addSpring(const AbaqusElement& element, std::span<const SourceLine> lines, const Placement& axes) {
        DeckSpring spring{.id = element.id,
                          .nodes = element.nodes,
                          .stiffness = DataLine(lines.back().text).real(0),
                          .place = placeOf(element.line)};
        const std::vector<Node>& nodes = model_.deck.project.nodes;
        for (int end = 0; end < 2 && element.nodes[end] != kNone; ++end) {
            if (element.kind == AbaqusElementKind::AxialSpring) {
                spring.directions[end] = unitVector(nodes[element.nodes[1]].at - nodes[element.nodes[0]].at);
                continue;
            }
            const int freedom = DataLine(lines.front().text).integer(end);
            if (freedom < 1 || freedom > 3) {
                model_.notes.leaveOut("a spring against rotation", spring.place);
                return;
            }
            spring.directions[end] = axes.axes[freedom - 1];
        }
        model_.deck.springs.push_back(std::move(spring));
    }

    AbaqusModel& model_;
    const AbaqusScope& scope_;
    std::map<std::string, const Keyword*> orientations_;
};

} // namespace

void readSprings(AbaqusModel& model, const AbaqusScope& scope) {
    AbaqusSpringReader(model, scope).read();
}

} // namespace trussfront
