#include "core/io/opensees/opensees_writer.h"
#include "core/io/opensees/detail/scripts.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

namespace trussfront {
namespace {

constexpr std::string_view kImports = R"(import math

try:
    import openseespy.opensees as ops
except ModuleNotFoundError:  # The module has this name when it is built from source or comes from conda.
    import opensees as ops

)";

// OpenSees's truss element takes neither self-weight nor temperatures, so they become forces at the nodes and
// initial strains. The script works them out from the tables, so that it stays right when a size is edited.
constexpr std::string_view kProgram = R"(

# A slack member keeps this share of its stiffness, so that a bay with both rods slack is no mechanism.
SLACK_STIFFNESS = 1e-9


def add_members(case: dict) -> None:
    for tag, (start, end, group) in MEMBERS.items():
        _, area, modulus, density, expansion = GROUPS[group]
        in_compression = modulus * SLACK_STIFFNESS if group in TENSION_ONLY else modulus
        ops.uniaxialMaterial("Elastic", 2 * tag, modulus, 0.0, in_compression)
        strain = expansion * case["temperatures"].get(tag, 0.0)
        ops.uniaxialMaterial("InitStrainMaterial", 2 * tag + 1, 2 * tag, -strain)
        ops.element("Truss", tag, start, end, area, 2 * tag + 1, "-rho", density * area, "-cMass", CONSISTENT_MASS)


def add_springs() -> None:
    tag = max(*NODES, *MEMBERS)
    for node, stiffnesses in SPRINGS.items():
        for axis, stiffness in enumerate(stiffnesses):
            if stiffness:
                tag += 1
                ops.node(tag, *NODES[node][0])
                ops.fix(tag, *[1] * DIMENSIONS)
                ops.uniaxialMaterial("Elastic", 2 * tag, stiffness)
                ops.element("zeroLength", tag, tag, node, "-mat", 2 * tag, "-dir", axis + 1)


def build(case: dict) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", DIMENSIONS, "-ndf", DIMENSIONS)
    for tag, (position, fixed, mass) in NODES.items():
        ops.node(tag, *position)
        if any(fixed):
            ops.fix(tag, *fixed)
        if mass:
            ops.mass(tag, *[mass] * DIMENSIONS)
    add_members(case)
    add_springs()


def nodal_loads(case: dict) -> dict:
    loads = {tag: list(case["forces"].get(tag, [0.0] * DIMENSIONS)) for tag in NODES}
    for start, end, group in MEMBERS.values():
        _, area, _, density, _ = GROUPS[group]
        length = math.dist(NODES[start][0], NODES[end][0])
        for node in (start, end):
            loads[node][-1] -= 0.5 * density * area * length * case["gravity"]
    return loads


def analyse(case: dict) -> tuple:
    """Returns the displacements by node and the axial forces by member. Tension is positive."""
    build(case)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, load in nodal_loads(case).items():
        ops.load(tag, *load)
    for tag, move in case["settlements"].items():
        for axis, distance in enumerate(move):
            if distance:
                ops.remove("sp", tag, axis + 1)
                ops.sp(tag, axis + 1, distance)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("RelativeNormUnbalance", 1e-9, 200)
    ops.algorithm("Newton" if TENSION_ONLY else "Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise SystemExit("The analysis failed: the truss is unstable, or its slack members were not found.")
    displacements = {tag: ops.nodeDisp(tag) for tag in NODES}
    forces = {tag: ops.basicForce(tag)[0] for tag in MEMBERS}
    return displacements, forces


def main() -> None:
    for case in CASES:
        displacements, forces = analyse(case)
        print("case", case["id"])
        for tag, move in displacements.items():
            print("node", tag, *move)
        for tag, force in forces.items():
            print("member", tag, force)


if __name__ == "__main__":
    main()
)";

std::string pythonString(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : oneLine(text)) {
        quoted.append(c == '"' || c == '\\' ? 1 : 0, '\\').push_back(c);
    }
    return quoted + '"';
}

std::string pythonReal(double value) {
    const std::string text = fmt::format("{}", value + 0.0);
    return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string pythonVector(Vec3 v, int dimensions) {
    return fmt::format("({}, {}{})", pythonReal(v.x), pythonReal(v.y),
                       dimensions == 3 ? ", " + pythonReal(v.z) : "");
}

std::string pythonCase(const PlainModel& model, const PlainCase& loadCase) {
    const auto byNode = [&](const std::map<int, Vec3>& values) {
        std::string entries;
        for (const auto& [n, value] : values) {
            entries += fmt::format("\n            {}: {},", model.nodes[n].number,
                                   pythonVector(value, model.dimensions));
        }
        return entries.empty() ? entries : entries + "\n        ";
    };
    std::vector<std::string> temperatures;
    for (const auto& [m, change] : loadCase.temperatures) {
        temperatures.push_back(fmt::format("{}: {}", model.members[m].number, pythonReal(change)));
    }
    return fmt::format(R"(    {{
        "id": {},
        "gravity": {},
        "forces": {{{}}},
        "settlements": {{{}}},
        "temperatures": {{{}}},
    }},
)",
                       pythonString(loadCase.id), pythonReal(loadCase.gravity), byNode(loadCase.forces),
                       byNode(loadCase.settlements), fmt::join(temperatures, ", "));
}

std::string pythonSpringsAndRods(const PlainModel& model) {
    std::string text = "\n# node: a stiffness for each axis\nSPRINGS = {\n";
    for (const PlainNode& node : model.nodes) {
        if (node.springs != Vec3()) {
            text += fmt::format("    {}: {},\n", node.number, pythonVector(node.springs, model.dimensions));
        }
    }
    std::vector<int> rods;
    for (int g = 0; g < countOf(model.groups); ++g) {
        if (model.groups[g].tensionOnly) {
            rods.push_back(g + 1);
        }
    }
    return fmt::format("{}}}\n\n# The groups that go slack instead of pushing\nTENSION_ONLY = [{}]\n", text,
                       fmt::join(rods, ", "));
}

} // namespace

std::string_view opensees::exportedProgram() {
    return kProgram;
}

std::string writeOpenSees(const PlainModel& model) {
    std::string text;
    for (const std::string& remark : headRemarks(model)) {
        text += fmt::format("# {}\n", remark);
    }
    text += kImports;
    text += fmt::format("TITLE = {}\nDIMENSIONS = {}\nCONSISTENT_MASS = {:d}\n", pythonString(model.title),
                        model.dimensions, model.massMatrix == MassMatrix::Consistent);
    text += "\n# tag: (position, fixed, mass)\nNODES = {\n";
    for (const PlainNode& node : model.nodes) {
        text +=
            fmt::format("    {}: ({}, ({:d}), {}),\n", node.number, pythonVector(node.at, model.dimensions),
                        fmt::join(node.fixed.begin(), node.fixed.begin() + model.dimensions, ", "),
                        pythonReal(node.mass));
    }
    text += "}\n\n# tag: (name, area, modulus, density, expansion)\nGROUPS = {\n";
    for (int g = 0; g < countOf(model.groups); ++g) {
        const PlainGroup& group = model.groups[g];
        text +=
            fmt::format("    {}: ({}, {}, {}, {}, {}),\n", g + 1,
                        pythonString(group.section.empty() ? group.id : group.id + ": " + group.section),
                        pythonReal(group.area), pythonReal(group.material.modulus),
                        pythonReal(group.material.density), pythonReal(group.material.expansion.value_or(0)));
    }
    text += "}\n\n# tag: (start, end, group)\nMEMBERS = {\n";
    for (const PlainMember& member : model.members) {
        text += fmt::format("    {}: ({}, {}, {}),\n", member.number, model.nodes[member.nodes[0]].number,
                            model.nodes[member.nodes[1]].number, member.group + 1);
    }
    text += "}\n" + pythonSpringsAndRods(model) + "\nCASES = [\n";
    for (const PlainCase& loadCase : model.cases) {
        text += pythonCase(model, loadCase);
    }
    return text.append("]\n").append(kProgram);
}

} // namespace trussfront
