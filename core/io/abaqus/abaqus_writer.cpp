#include "core/io/abaqus/abaqus_writer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <set>

#include "core/text.h"

namespace trussfront {
namespace {

/// CalculiX reads 20 characters of a number.
std::string inpReal(double value) {
    return realInColumns(value, 20);
}

class AbaqusWriter {
public:
    explicit AbaqusWriter(const PlainModel& model)
        : model_(model), lastElement_(std::ranges::max(model.members, {}, &PlainMember::number).number) {}

    std::string write() {
        for (const std::string& remark : headRemarks(model_)) {
            line("** {}", remark);
        }
        line("*HEADING\n{}", model_.title.empty() || trimmed(oneLine(model_.title)).starts_with('*')
                                 ? "Truss"
                                 : oneLine(model_.title, 80));
        nodes();
        groups();
        masses();
        springs();
        supports();
        for (const PlainCase& loadCase : model_.cases) {
            step(loadCase);
        }
        return std::move(text_);
    }

private:
    template <typename... Args>
    void line(fmt::format_string<Args...> pattern, Args&&... args) {
        text_ += fmt::format(pattern, std::forward<Args>(args)...) + '\n';
    }

    void node(int number, Vec3 at) {
        line("{}, {}, {}, {}", number, inpReal(at.x), inpReal(at.y), inpReal(at.z));
    }

    /// A name that both solvers take, and that no other has in any letter case.
    static std::string label(std::string_view id, std::string_view prefix, std::set<std::string>& taken) {
        std::string name = oneLine(id, 40);
        std::ranges::replace_if(
            name, [](unsigned char c) { return c > 'z' || std::isalnum(c) == 0; }, '_');
        name.insert(0, name.empty() || name.front() < 'A' || name.front() == '_' ? prefix : "");
        std::string unique = name;
        while (!taken.insert(upperCase(unique)).second) {
            unique = fmt::format("{}_{}", name, taken.size());
            name = unique;
        }
        return unique;
    }

    /// Temperatures belong to nodes here, so a member that is heated gets two of its own, tied to the joints.
    void nodes() {
        line("*NODE, NSET=NALL");
        for (const PlainNode& joint : model_.nodes) {
            node(joint.number, joint.at);
        }
        for (const PlainMember& member : model_.members) {
            ends_.push_back({model_.nodes[member.nodes[0]].number, model_.nodes[member.nodes[1]].number});
        }
        for (const PlainCase& loadCase : model_.cases) {
            std::ranges::for_each(loadCase.temperatures,
                                  [&](const auto& entry) { heated_.insert(entry.first); });
        }
        if (heated_.empty()) {
            return;
        }
        line(
            "** Each heated member has its own end nodes, which equations tie to the joints\n*NODE, "
            "NSET=NHEATED");
        int number = std::ranges::max(model_.nodes, {}, &PlainNode::number).number;
        std::string equations;
        for (const int m : heated_) {
            for (int end = 0; end < 2; ++end) {
                node(++number, model_.nodes[model_.members[m].nodes[end]].at);
                for (int freedom = 1; freedom <= 3; ++freedom) {
                    equations +=
                        fmt::format("2\n{0}, {2}, 1., {1}, {2}, -1.\n", number, ends_[m][end], freedom);
                }
                ends_[m][end] = number;
            }
        }
        line("*EQUATION\n{}*INITIAL CONDITIONS, TYPE=TEMPERATURE\nNALL, 0.\nNHEATED, 0.", equations);
    }

    void groups() {
        std::vector<std::string> elements(model_.groups.size());
        for (int m = 0; m < countOf(model_.members); ++m) {
            elements[model_.members[m].group] +=
                fmt::format("{}, {}, {}\n", model_.members[m].number, ends_[m][0], ends_[m][1]);
        }
        std::vector<std::string> names;
        for (const PlainGroup& group : model_.groups) {
            const std::string& name = names.emplace_back(label(group.id, "G", setNames_));
            line("** Group \"{}\" {}", oneLine(group.id, 50), oneLine(group.section, 50));
            text_ += group.tensionOnly ? fmt::format("** {}\n", kTensionOnlyRemark) : "";
            line("*ELEMENT, TYPE=T3D2, ELSET={}\n{}*MATERIAL, NAME={}", name, elements[names.size() - 1],
                 name);
            line("*ELASTIC\n{}, 0.", inpReal(group.material.modulus));
            if (group.material.density > 0 || std::ranges::any_of(model_.cases, &PlainCase::gravity)) {
                line("*DENSITY\n{}", inpReal(group.material.density));
            }
            if (group.material.expansion) {
                line("*EXPANSION\n{}", inpReal(*group.material.expansion));
            }
            line("*SOLID SECTION, ELSET={0}, MATERIAL={0}\n{1}", name, inpReal(group.area));
        }
        line("*ELSET, ELSET=EALL\n{}", fmt::join(names, "\n"));
    }

    void masses() {
        for (const PlainNode& joint : model_.nodes) {
            if (joint.mass > 0) {
                const std::string name = label(fmt::format("MASS_{}", joint.number), "", setNames_);
                line("*ELEMENT, TYPE=MASS, ELSET={0}\n{1}, {2}\n*MASS, ELSET={0}\n{3}", name, ++lastElement_,
                     joint.number, inpReal(joint.mass));
            }
        }
    }

    void springs() {
        for (const PlainNode& joint : model_.nodes) {
            for (int axis = 0; axis < 3; ++axis) {
                if (joint.springs[axis] > 0) {
                    const std::string name =
                        label(fmt::format("SPRING_{}_{}", joint.number, axis + 1), "", setNames_);
                    line("*ELEMENT, TYPE=SPRING1, ELSET={0}\n{1}, {2}\n*SPRING, ELSET={0}\n{3}\n{4}", name,
                         ++lastElement_, joint.number, axis + 1, inpReal(joint.springs[axis]));
                }
            }
        }
    }

    void supports() {
        line("*BOUNDARY");
        for (const PlainNode& joint : model_.nodes) {
            for (int axis = 0; axis < 3; ++axis) {
                if (joint.fixed[axis]) {
                    line("{0}, {1}, {1}", joint.number, axis + 1);
                }
            }
        }
        for (const PlainCase& loadCase : model_.cases) {
            std::ranges::for_each(loadCase.settlements,
                                  [&](const auto& entry) { settling_.insert(entry.first); });
        }
    }

    /// What a step does not give anew lasts from the one before, so each gives everything.
    void step(const PlainCase& loadCase) {
        line("** Case \"{}\"\n*STEP, NAME={}\n*STATIC", oneLine(loadCase.id, 50),
             label(loadCase.id, "", stepNames_));
        line("*CLOAD, OP=NEW");
        for (const auto& [n, force] : loadCase.forces) {
            for (int axis = 0; axis < 3; ++axis) {
                if (force[axis] != 0) {
                    line("{}, {}, {}", model_.nodes[n].number, axis + 1, inpReal(force[axis]));
                }
            }
        }
        line("*DLOAD, OP=NEW");
        if (loadCase.gravity != 0) {
            line("EALL, GRAV, {}, 0., {}, {}", inpReal(loadCase.gravity), inpReal(model_.down().y),
                 inpReal(model_.down().z));
        }
        text_ += settling_.empty() ? "" : "*BOUNDARY\n";
        for (const int n : settling_) {
            const Vec3 move = loadCase.settlements.contains(n) ? loadCase.settlements.at(n) : Vec3();
            for (int axis = 0; axis < 3; ++axis) {
                if (model_.nodes[n].fixed[axis]) {
                    line("{0}, {1}, {1}, {2}", model_.nodes[n].number, axis + 1, inpReal(move[axis]));
                }
            }
        }
        text_ += heated_.empty() ? "" : "*TEMPERATURE\n";
        for (const int m : heated_) {
            const double change = loadCase.temperatures.contains(m) ? loadCase.temperatures.at(m) : 0;
            line("{0}, {2}\n{1}, {2}", ends_[m][0], ends_[m][1], inpReal(change));
        }
        line("*NODE PRINT, NSET=NALL\nU\n*EL PRINT, ELSET=EALL\nS\n*END STEP");
    }

    const PlainModel& model_;
    int lastElement_;
    std::string text_;
    std::vector<std::array<int, 2>> ends_; ///< The node numbers of each member.
    std::set<int> heated_;
    std::set<int> settling_;
    std::set<std::string> setNames_{"EALL"};
    std::set<std::string> stepNames_;
};

} // namespace

std::string writeAbaqus(const PlainModel& model) {
    return AbaqusWriter(model).write();
}

} // namespace trussfront
