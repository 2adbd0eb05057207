#include "core/io/abaqus/detail/step_loads.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/io/import/coordinate_system.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// Three movements, then three rotations.
using HeldFreedoms = std::array<bool, 6>;

HeldFreedoms freedomsHeldBy(const DataLine& line) {
    HeldFreedoms held{};
    if (const std::optional<int> first = parseInteger(line.text(1))) {
        for (int freedom = 1; freedom <= countOf(held); ++freedom) {
            held[freedom - 1] = *first <= freedom && freedom <= line.integer(2, *first);
        }
        return held;
    }
    static constexpr std::string_view kTypes[]{"XSYMM",  "YSYMM",  "ZSYMM",  "XASYMM",
                                               "YASYMM", "ZASYMM", "PINNED", "ENCASTRE"};
    static constexpr std::string_view kFreedoms[]{"156", "246", "345", "234", "135", "126", "123", "123456"};
    const std::optional<int> type = findWord(kTypes, line.text(1));
    if (!type) {
        throw InputError(fmt::format("\"{}\" is neither a degree of freedom nor one of {}", line.text(1),
                                     fmt::join(kTypes, ", ")));
    }
    for (const char digit : kFreedoms[*type]) {
        held[digit - '1'] = true;
    }
    return held;
}

/// Reads the data lines of one keyword.
class StepLoadReader {
public:
    StepLoadReader(AbaqusModel& model, const Keyword& keyword, LoadTiming timing)
        : model_(model), place_(placeOf(keyword.line)), timing_(timing) {}

    void boundary(const DataLine& line, Lasting<double>& restraints) {
        line.expectAtMost(4);
        const HeldFreedoms held = freedomsHeldBy(line);
        const double move = line.real(3, 0);
        for (const int node : resolve(model_.nodeLabels, line)) {
            for (int axis = 0; axis < 3; ++axis) {
                if (held[axis]) {
                    restraints.set({model_.joints[node], axis}, move, timing_);
                }
            }
        }
        // A mere restraint against rotation is one of the rigid ends that the note on the beam tells of.
        if (model_.hasBeams && move != 0 && (held[3] || held[4] || held[5])) {
            model_.notes.leaveOut("a prescribed rotation", place_);
        }
    }

    void force(const DataLine& line, Lasting<double>& forces) {
        line.expectAtMost(3);
        const int freedom = line.integer(1);
        const double size = line.real(2, 0);
        if (freedom >= 1 && freedom <= 3) {
            for (const int node : resolve(model_.nodeLabels, line)) {
                forces.add({node, freedom - 1}, size, timing_);
            }
        } else if (size != 0) {
            model_.notes.leaveOut("a moment at a node", place_);
        }
    }

    void bodyLoad(const DataLine& line, Lasting<Vec3>& bodyLoads) {
        static constexpr std::string_view kTypes[]{"GRAV", "BX", "BY", "BZ", "PX", "PY", "PZ"};
        const std::optional<int> type = findWord(kTypes, line.text(1));
        if (!type) {
            model_.notes.leaveOut(fmt::format("a distributed load of type {}", line.text(1)), place_);
            return;
        }
        line.expectAtMost(type == Gravity ? 6 : 3);
        Vec3 value;
        if (type != Gravity) {
            value[(*type - InVolumeX) % 3] = line.real(2, 0);
        } else if (line.real(2, 0) != 0) {
            value = line.real(2) * unitVector(line.vector(3));
        }
        const auto apply = [&](int element) { bodyLoads.add({element, *type}, value, timing_); };
        if (!line.text(0).empty()) {
            std::ranges::for_each(resolve(model_.elementLabels, line), apply);
            return;
        }
        model_.deck.entries.count(model_.elements.size());
        for (int element = 0; element < countOf(model_.elements); ++element) {
            apply(element);
        }
    }

    void temperature(const DataLine& line, Lasting<double>& temperatures) {
        for (const int node : resolve(model_.nodeLabels, line)) {
            temperatures.set({node, 0}, line.real(1, 0), timing_);
        }
        for (int i = 2; i < line.size(); ++i) {
            if (line.real(i, 0) != 0) {
                model_.notes.leaveOut("a temperature gradient across a member", place_);
            }
        }
    }

private:
    std::vector<int> resolve(Labels& labels, const DataLine& line) {
        if (labels.hidesSet("", line.text(0))) {
            model_.notes.assume(
                fmt::format("{0} in a data line is the number {0}, as the solvers take it, and not "
                            "the set of that name",
                            line.text(0)),
                place_);
        }
        return labels.resolve("", line.text(0));
    }

    AbaqusModel& model_;
    std::string place_;
    LoadTiming timing_;
};

} // namespace

void StepLoads::beginStep() {
    restraints.beginStep();
    forces.beginStep();
    bodyLoads.beginStep();
    temperatures.beginStep();
}

void StepLoads::read(AbaqusModel& model, const Keyword& keyword, LoadTiming timing) {
    StepLoadReader reader(model, keyword, timing);
    if (keyword.name == "BOUNDARY") {
        if (keyword.has("TYPE") && keyword.word("TYPE") != "DISPLACEMENT") {
            failAt(keyword, "only displacements can be prescribed");
        }
        restraints.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) { reader.boundary(line, restraints); });
    } else if (keyword.name == "CLOAD") {
        forces.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) { reader.force(line, forces); });
    } else if (keyword.name == "DLOAD") {
        bodyLoads.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) { reader.bodyLoad(line, bodyLoads); });
    } else {
        temperatures.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) { reader.temperature(line, temperatures); });
    }
}

StepLoads StepLoads::unloaded() const {
    StepLoads bare;
    for (const LoadKey& key : restraints.keys()) {
        bare.restraints.set(key, 0);
    }
    return bare;
}

void StepLoads::dispute(const StepLoads& other) {
    forces.dispute(other.forces);
    bodyLoads.dispute(other.bodyLoads);
    temperatures.dispute(other.temperatures);
}

} // namespace trussfront
