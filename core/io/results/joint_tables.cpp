#include "core/io/results/joint_tables.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/analysis/joints.h"

namespace trussfront {
namespace {

std::string jointKindText(const JointCheck& joint) {
    if (joint.coverage == JointCoverage::Covered) {
        return std::string(jointKindName(joint.kind));
    }
    return joint.coverage == JointCoverage::Separate ? "separate" : "not covered";
}

/// What governs a joint that is checked, and otherwise why it is not.
std::string jointRemark(const JointCheck& joint, const Project& project) {
    if (!joint.valid) {
        return "out of range: " + joint.brokenRule;
    }
    if (joint.coverage != JointCoverage::Covered) {
        return joint.reason;
    }
    return joint.member == kNone ? "no force"
                                 : fmt::format("{}, member {}", joint.mode, project.members[joint.member].id);
}

/// The braces and their angles in one order: "17 over 18" and "52.1, 45.0" where 17 lies on top.
std::pair<std::string, ResultCell> bracesAndAngles(const JointCheck& joint, const Project& project) {
    std::vector<std::string> names;
    std::vector<double> angles;
    for (int b = 0; b < countOf(joint.braces); ++b) {
        const JointMember& brace = joint.braces[b];
        const auto overlap = std::ranges::find_if(joint.pairs, [b](const BracePair& pair) {
            return pair.overlap > 0 && (pair.braces[0] == b || pair.braces[1] == b);
        });
        if (overlap == joint.pairs.end()) {
            names.push_back(project.members[brace.member].id);
            angles.push_back(brace.angle);
        } else if (overlap->braces[0] == b) {
            const JointMember& under = joint.braces[overlap->braces[1]];
            names.push_back(fmt::format("{} over {}", project.members[brace.member].id,
                                        project.members[under.member].id));
            angles.insert(angles.end(), {brace.angle, under.angle});
        }
    }
    // A joint that is not checked may have no one chord to measure from.
    const bool hasAngles = joint.coverage == JointCoverage::Covered;
    return {fmt::to_string(fmt::join(names, ", ")),
            hasAngles ? fmt::format("{:.1f}", fmt::join(angles, ", ")) : ResultCell()};
}

ResultRow jointRow(const DesignResults& results, const JointCheck& joint) {
    const auto& [project, design, analysis] = results;
    const auto [braces, angles] = bracesAndAngles(joint, project);
    ResultCell chord;
    if (joint.chord != kNone) {
        chord = sizeName(project, design, project.members[joint.chord].group);
    }
    ResultCell gap;
    ResultCell overlap;
    ResultCell eccentricity;
    const auto pair = std::ranges::find(joint.pairs, joint.eccentricity, &BracePair::eccentricity);
    if (pair != joint.pairs.end()) {
        gap = pair->overlap > 0 ? ResultCell() : pair->gap;
        overlap = pair->overlap > 0 ? pair->overlap : ResultCell();
        eccentricity = pair->eccentricity;
    }
    const bool isRated = joint.coverage == JointCoverage::Covered && joint.valid;
    return {
        {project.nodes[joint.node].id, jointKindText(joint), chord, braces, angles, gap, overlap,
         eccentricity, isRated && joint.loadCase != kNone ? analysis.cases[joint.loadCase].id : ResultCell(),
         jointRemark(joint, project), isRated ? joint.utilization : ResultCell(),
         isRated && joint.bending.member != kNone ? joint.bending.utilization : ResultCell()},
        !joint.passes()};
}

} // namespace

ResultTable jointSchedule(const DesignResults& results) {
    const Units& units = results.project.units;
    ResultTable table{"Joint schedule",
                      {{"Node"},
                       {"Kind"},
                       {"Chord"},
                       {"Braces"},
                       {"Angles (°)"},
                       amountColumn("Gap", Quantity::Displacement, units),
                       {"Overlap (%)", ColumnKind::Amounts, 100},
                       amountColumn("e", Quantity::Displacement, units),
                       {"Case"},
                       {"Governs"},
                       {"Utilization", ColumnKind::Utilization},
                       {"Chord with e", ColumnKind::Utilization}}};
    table.inOnePanel = true;
    table.note =
        "The chord listed runs through the joint, and any splice lies beside it. \"A over B\" means that "
        "brace A lies on top; the check called \"overlapping brace\" limits both, so either may govern. "
        "The angles are in the braces' order, and are to the chord, or to its mean line where it bends. "
        "The eccentricity e is positive away from the braces; a compressed chord is checked with its "
        "moment, as \"Chord with e\", which counts as a utilization only where the moment makes the chord "
        "fail. Welds must develop the braces' walls, and the hidden toe of an overlap above 60% must be "
        "welded.";
    for (const JointCheck& joint : checkJoints(results.project, results.design, results.analysis)) {
        if (joint.coverage != JointCoverage::NoJoint) {
            table.rows.push_back(jointRow(results, joint));
        }
    }
    dropEmptyColumns(table);
    return table;
}

} // namespace trussfront
