#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <utility>

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/import/coordinate_system.h"
#include "core/io/number_text.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// Values that last from step to step. Within a step they add up, and a later step replaces them.
template <typename Value>
class Lasting {
public:
    using Key = std::pair<int, int>; ///< A node or an element, and a direction or a type of load.

    void beginStep() {
        changed_.clear();
        renewed_ = false;
    }

    /// OP=NEW removes all that earlier steps gave.
    void renewIfAsked(const Keyword& keyword) {
        if (keyword.word("OP") == "NEW" && !std::exchange(renewed_, true)) {
            std::erase_if(values, [&](const auto& entry) { return !changed_.contains(entry.first); });
        }
    }

    void add(Key key, Value value) {
        values[key] = changed_.insert(key).second ? value : values[key] + value;
    }

    void set(Key key, Value value) {
        changed_.insert(key);
        values[key] = value;
    }

    std::map<Key, Value> values;

private:
    std::set<Key> changed_;
    bool renewed_ = false;
};

enum BodyLoad { Gravity, AlongX, AlongY, AlongZ };

struct StepLoads {
    Lasting<double> restraints; ///< With the displacement that each enforces.
    Lasting<double> forces;
    Lasting<Vec3> bodyLoads;
    Lasting<double> temperatures;
};

class StepReader {
public:
    explicit StepReader(AbaqusModel& model)
        : model_(model), deck_(model.deck), initial_(deck_.project.nodes.size()) {}

    void read(const Keywords& keywords) {
        forEachKeyword(keywords, {"INITIALCONDITIONS"}, [&](const Keyword& k) { initialConditions(k); });
        forEachKeyword(keywords,
                       {"STEP", "ENDSTEP", "LOADCASE", "ENDLOADCASE", "STATIC", "FREQUENCY", "BOUNDARY",
                        "CLOAD", "DLOAD", "TEMPERATURE"},
                       [&](const Keyword& k) { readKeyword(k); });
        if (step_ != nullptr) {
            failAt(*step_, "it has no *END STEP; the file may be cut short");
        }
        if (!supports_) {
            adoptSupports();
        }
    }

private:
    void readKeyword(const Keyword& keyword) {
        for (const std::string_view parameter :
             {"AMPLITUDE", "USER", "FILE", "SUBMODEL", "FIXED", "FOLLOWER"}) {
            if (keyword.name != "STEP" && keyword.has(parameter)) {
                model_.notes.leaveOut(fmt::format("the parameter {} of {}: its values apply as they stand",
                                                  parameter, keyword.spelling()),
                                      placeOf(keyword.line));
            }
        }
        if (keyword.name == "BOUNDARY") {
            boundary(keyword);
        } else if (keyword.name == "CLOAD") {
            forces(keyword);
        } else if (keyword.name == "DLOAD") {
            bodyLoads(keyword);
        } else if (keyword.name == "TEMPERATURE") {
            now_.temperatures.renewIfAsked(keyword);
            keyword.forEachLine([&](const DataLine& line) {
                std::ranges::for_each(nodesOf(line), [&](int node) {
                    now_.temperatures.set({node, 0}, line.real(1, 0));
                });
            });
        } else if (keyword.name == "STEP") {
            beginStep(keyword);
        } else if (step_ == nullptr) {
            failAt(keyword, "it belongs after a *STEP");
        } else {
            withinStep(keyword);
        }
    }

    void beginStep(const Keyword& keyword) {
        if (step_ != nullptr) {
            failAt(*step_, "it has no *END STEP");
        }
        stepCount_.count();
        countState();
        step_ = &keyword;
        ++steps_;
        stepId_ = keyword.value("NAME").empty() ? std::to_string(steps_) : keyword.value("NAME");
        isStatic_ = isModal_ = false;
        caseBase_.reset();
        if (keyword.has("NLGEOM") && keyword.word("NLGEOM") != "NO") {
            model_.notes.leaveOut("NLGEOM: the analysis is linear", placeOf(keyword.line));
        }
        if (keyword.has("PERTURBATION")) { // It has only its own loads, and leaves no trace.
            base_ = std::exchange(now_, {.restraints = now_.restraints});
            std::ranges::for_each(now_.restraints.values, [](auto& entry) { entry.second = 0; });
        }
        now_.restraints.beginStep();
        now_.forces.beginStep();
        now_.bodyLoads.beginStep();
        now_.temperatures.beginStep();
    }

    void withinStep(const Keyword& keyword) {
        if (keyword.name == "STATIC" || keyword.name == "FREQUENCY") {
            (keyword.name == "STATIC" ? isStatic_ : isModal_) = true;
        } else if (keyword.name == "LOADCASE") {
            stepCount_.count();
            countState();
            caseBase_ = now_;
            stepId_ = keyword.value("NAME").empty() ? stepId_ : keyword.value("NAME");
        } else if (keyword.name == "ENDLOADCASE" && caseBase_) {
            addCase();
            now_ = *caseBase_;
        } else if (keyword.name == "ENDSTEP") {
            deck_.vibration = deck_.vibration || isModal_;
            if (isStatic_ && !caseBase_) {
                addCase();
            } else if (isModal_ && !supports_) {
                adoptSupports();
            } else if (!isStatic_ && !isModal_) {
                model_.notes.leaveOut(fmt::format("step {}, which is not static", stepId_),
                                      placeOf(step_->line));
            }
            if (base_) {
                now_ = *std::exchange(base_, std::nullopt);
            }
            step_ = nullptr;
        }
    }

    void countState() {
        deck_.entries.count(now_.restraints.values.size() + now_.forces.values.size() +
                            now_.bodyLoads.values.size() + now_.temperatures.values.size());
    }

    std::vector<int> nodesOf(const DataLine& line) { return model_.nodeLabels.resolve("", line.text(0)); }

    void initialConditions(const Keyword& keyword) {
        if (keyword.word("TYPE") != "TEMPERATURE") {
            model_.notes.leaveOut(fmt::format("initial conditions of type {}", keyword.word("TYPE")),
                                  placeOf(keyword.line));
            return;
        }
        keyword.forEachLine([&](const DataLine& line) {
            std::ranges::for_each(nodesOf(line), [&](int node) { initial_[node] = line.real(1, 0); });
        });
    }

    static Axes axesHeldBy(const DataLine& line) {
        if (const std::optional<int> first = parseInteger(line.text(1))) {
            const int last = line.integer(2, *first);
            return {*first <= 1 && last >= 1, *first <= 2 && last >= 2, *first <= 3 && last >= 3};
        }
        static constexpr std::string_view kTypes[]{"XSYMM",  "YSYMM",  "ZSYMM",  "XASYMM",
                                                   "YASYMM", "ZASYMM", "PINNED", "ENCASTRE"};
        const std::optional<int> type = findWord(kTypes, line.text(1));
        if (!type) {
            throw InputError(fmt::format("\"{}\" is neither a degree of freedom nor one of {}", line.text(1),
                                         fmt::join(kTypes, ", ")));
        }
        const auto holds = [&](int axis) { return *type < 3 ? *type == axis : *type - 3 != axis; };
        return {holds(0), holds(1), holds(2)};
    }

    void boundary(const Keyword& keyword) {
        if (keyword.has("TYPE") && keyword.word("TYPE") != "DISPLACEMENT") {
            failAt(keyword, "only displacements can be prescribed");
        }
        now_.restraints.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) {
            line.expectAtMost(4);
            const Axes held = axesHeldBy(line);
            for (const int node : nodesOf(line)) {
                for (int axis = 0; axis < 3; ++axis) {
                    if (held[axis]) {
                        now_.restraints.set({model_.joints[node], axis}, line.real(3, 0));
                    }
                }
            }
        });
    }

    void forces(const Keyword& keyword) {
        now_.forces.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) {
            line.expectAtMost(3);
            const int freedom = line.integer(1);
            if (freedom < 1 || freedom > 3) {
                model_.notes.leaveOut("a moment at a node", placeOf(keyword.line));
                return;
            }
            std::ranges::for_each(nodesOf(line), [&](int node) {
                now_.forces.add({node, freedom - 1}, line.real(2, 0));
            });
        });
    }

    void bodyLoads(const Keyword& keyword) {
        static constexpr std::string_view kTypes[]{"GRAV", "BX", "BY", "BZ"};
        now_.bodyLoads.renewIfAsked(keyword);
        keyword.forEachLine([&](const DataLine& line) {
            const std::optional<int> type = findWord(kTypes, line.text(1));
            if (!type) {
                model_.notes.leaveOut(fmt::format("a distributed load of type {}", line.text(1)),
                                      placeOf(keyword.line));
                return;
            }
            line.expectAtMost(6);
            const double size = line.real(2, 0);
            const Vec3 value = size == 0 ? Vec3()
                                         : size * (type == Gravity ? unitVector(line.vector(3))
                                                                   : Placement().axes[*type - 1]);
            const auto apply = [&](int element) { now_.bodyLoads.add({element, *type}, value); };
            if (!line.text(0).empty()) {
                std::ranges::for_each(model_.elementLabels.resolve("", line.text(0)), apply);
                return;
            }
            deck_.entries.count(model_.elements.size());
            for (int element = 0; element < countOf(model_.elements); ++element) {
                apply(element);
            }
        });
    }

    std::vector<std::pair<int, int>> heldNow() const {
        std::vector<std::pair<int, int>> held;
        std::ranges::for_each(now_.restraints.values,
                              [&](const auto& entry) { held.push_back(entry.first); });
        return held;
    }

    void adoptSupports() {
        supports_ = heldNow();
        for (const auto& [node, axis] : *supports_) {
            deck_.project.nodes[node].fixed[axis] = true;
        }
    }

    void addCase() {
        countState();
        if (!supports_) {
            adoptSupports();
        } else if (supports_ != heldNow()) {
            model_.notes.leaveOut(fmt::format(
                "step {}, whose supports are not those of the first. A project has one set of supports",
                stepId_));
            return;
        }
        LoadCase& loadCase = deck_.addCase(caseIds_.named(stepId_));
        for (const auto& [key, force] : now_.forces.values) {
            deck_.addLoad(model_.joints[key.first], force * Placement().axes[key.second]);
        }
        for (const auto& [key, move] : now_.restraints.values) {
            if (move != 0) {
                const bool isNew =
                    loadCase.settlements.empty() || loadCase.settlements.back().node != key.first;
                (isNew ? loadCase.settlements.emplace_back(Settlement{key.first})
                       : loadCase.settlements.back())
                    .move[key.second] = move;
            }
        }
        addBodyLoads();
        addTemperatures(loadCase);
    }

    void addBodyLoads() {
        std::vector<Vec3> onMembers;
        for (const auto& [key, value] : now_.bodyLoads.values) {
            if (key.second == Gravity && model_.elements[key.first].member != kNone) {
                onMembers.push_back(value);
            }
        }
        const bool isSelfWeight = !onMembers.empty() && std::ranges::count(onMembers, onMembers.front()) ==
                                                            countOf(deck_.project.members);
        deck_.gravity.back() = isSelfWeight ? onMembers.front() : Vec3();
        for (const auto& [key, value] : now_.bodyLoads.values) {
            const AbaqusElement& element = model_.elements[key.first];
            if (element.mass != 0 && key.second == Gravity) {
                deck_.addLoad(model_.joints[element.nodes[0]], element.mass * value);
            } else if (element.member != kNone && !(isSelfWeight && key.second == Gravity) &&
                       value != Vec3()) {
                const int m = element.member;
                const double volume =
                    deck_.project.groups[deck_.project.members[m].group].area * norm(deck_.span(m));
                deck_.addMemberLoad(
                    m, volume * (key.second == Gravity ? deck_.materialOf(m).density : 1) * value);
                model_.notes.assume(
                    "body forces became loads at nodes, which do not follow the members' sizes");
            }
        }
    }

    void addTemperatures(LoadCase& loadCase) {
        if (now_.temperatures.values.empty()) {
            return;
        }
        const auto changeAt = [&](int node) {
            const auto found = now_.temperatures.values.find({node, 0});
            return found == now_.temperatures.values.end() ? 0 : found->second - (base_ ? 0 : initial_[node]);
        };
        deck_.entries.count(model_.elements.size());
        for (const AbaqusElement& element : model_.elements) {
            const double change =
                element.member == kNone ? 0 : 0.5 * (changeAt(element.nodes[0]) + changeAt(element.nodes[1]));
            if (change != 0 && deck_.materialOf(element.member).expansion) {
                loadCase.temperatures.push_back({element.member, change});
            }
        }
    }

    AbaqusModel& model_;
    Deck& deck_;
    std::vector<double> initial_;
    StepLoads now_;
    std::optional<StepLoads> base_;     ///< What holds again after a perturbation step.
    std::optional<StepLoads> caseBase_; ///< What a step's load cases have in common.
    std::optional<std::vector<std::pair<int, int>>> supports_;
    const Keyword* step_ = nullptr;
    std::string stepId_;
    int steps_ = 0;
    bool isStatic_ = false;
    bool isModal_ = false;
    IdSource caseIds_;
    CountLimit stepCount_{kMostCases, "steps"};
};

} // namespace

void readSteps(AbaqusModel& model, const Keywords& keywords) {
    StepReader(model).read(keywords);
}

} // namespace trussfront
