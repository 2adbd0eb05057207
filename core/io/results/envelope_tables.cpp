#include "core/io/results/envelope_tables.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

struct NamedEnvelope {
    std::string purpose; ///< Empty where there is nothing to tell it from.
    Envelope envelope;
};

std::vector<NamedEnvelope> namedEnvelopes(const Analysis& analysis, std::optional<CasePurpose> only) {
    const std::vector<int> strength = casesFor(analysis, CasePurpose::Strength);
    const std::vector<int> service = casesFor(analysis, CasePurpose::Service);
    std::vector<NamedEnvelope> envelopes;
    const auto add = [&](const char* purpose, const std::vector<int>& cases) {
        if (!cases.empty()) {
            envelopes.push_back({purpose, envelopeOf(analysis, cases)});
        }
    };
    if (strength == service || only == CasePurpose::Either) {
        add("", casesFor(analysis, CasePurpose::Either));
        return envelopes;
    }
    if (only != CasePurpose::Service) {
        add("strength", strength);
    }
    if (only != CasePurpose::Strength) {
        add("service", service);
    }
    return envelopes;
}

void addExtremeColumns(ResultTable& table, Quantity quantity, const Units& units) {
    for (const char* name : {"Greatest", "Least"}) {
        table.columns.push_back(amountColumn(name, quantity, units));
        table.columns.back().sharesDecimals = true;
        table.columns.push_back({"In case"});
    }
}

void addExtremeCells(ResultRow& row, const Extremes& extremes, const Analysis& analysis) {
    for (const Extreme& extreme : {extremes.greatest, extremes.least}) {
        row.cells.emplace_back(extreme.value);
        row.cells.emplace_back(analysis.cases[extreme.loadCase].id);
    }
}

/// A table without rows keeps its headings.
void dropUnusedColumns(ResultTable& table) {
    if (!table.rows.empty()) {
        dropEmptyColumns(table);
    }
}

std::string supportRemark(bool lifts, bool isSprung) {
    if (lifts) {
        return isSprung ? "uplift, spring" : "uplift";
    }
    return isSprung ? "spring" : "";
}

bool isSprungAlong(const Node& node, int axis) {
    return !node.fixed[axis] && node.springs[axis] > 0;
}

double largestSizeIn(const Extremes& extremes) {
    return std::max(std::abs(extremes.least.value), std::abs(extremes.greatest.value));
}

constexpr const char* kReactionSigns =
    "A reaction is the force of the support on the truss. A negative vertical one is uplift.";

} // namespace

ResultTable reactionEnvelopeTable(const DesignResults& results, std::optional<CasePurpose> only) {
    const Project& project = results.project;
    ResultTable table{"Reaction envelope", {{"Node"}, {"Reaction"}, {"Cases"}}};
    addExtremeColumns(table, Quantity::Force, project.units);
    table.columns.push_back({"Remark"});
    table.note = kReactionSigns;
    const std::vector<NamedEnvelope> envelopes = namedEnvelopes(results.analysis, only);
    for (int n = 0; n < countOf(project.nodes); ++n) {
        const Node& node = project.nodes[n];
        for (int axis = 0; axis < project.dimensions; ++axis) {
            if (!isSupportedAlong(node, axis)) {
                continue;
            }
            for (const auto& [purpose, envelope] : envelopes) {
                ResultRow row{{node.id, fmt::format("R{}", axisLetter(axis)), purpose}};
                row.standsOut = axis == upAxis(project) && hasUplift(envelope, project, n);
                addExtremeCells(row, envelope.reactions[n][axis], results.analysis);
                row.cells.emplace_back(supportRemark(row.standsOut, isSprungAlong(node, axis)));
                table.rows.push_back(std::move(row));
            }
        }
    }
    dropUnusedColumns(table);
    return table;
}

ResultTable displacementEnvelopeTable(const DesignResults& results, std::optional<CasePurpose> only) {
    const Project& project = results.project;
    ResultTable table{"Displacement envelope", {{"Node"}, {"Along"}, {"Cases"}}};
    addExtremeColumns(table, Quantity::Displacement, project.units);
    const std::vector<NamedEnvelope> envelopes = namedEnvelopes(results.analysis, only);
    double largest = 0;
    int largestRow = kNone;
    for (int n = 0; n < countOf(project.nodes); ++n) {
        for (int axis = 0; axis < project.dimensions; ++axis) {
            for (const auto& [purpose, envelope] : envelopes) {
                const Extremes& extremes = envelope.displacements[n][axis];
                // A held node still moves where it settles.
                if (project.nodes[n].fixed[axis] && largestSizeIn(extremes) == 0) {
                    continue;
                }
                if (largestSizeIn(extremes) > largest) {
                    largest = largestSizeIn(extremes);
                    largestRow = countOf(table.rows);
                }
                ResultRow row{{project.nodes[n].id, fmt::format("{}", axisLetter(axis)), purpose}};
                addExtremeCells(row, extremes, results.analysis);
                table.rows.push_back(std::move(row));
            }
        }
    }
    if (largestRow != kNone) {
        table.rows[largestRow].standsOut = true;
    }
    dropUnusedColumns(table);
    return table;
}

ResultTable forceEnvelopeTable(const DesignResults& results, std::optional<CasePurpose> only) {
    const Project& project = results.project;
    ResultTable table{"Force envelope", {{"Member"}, {"Group"}, {"Cases"}}};
    addExtremeColumns(table, Quantity::Force, project.units);
    table.note = "Tension is positive.";
    const std::vector<NamedEnvelope> envelopes = namedEnvelopes(results.analysis, only);
    for (int m = 0; m < countOf(project.members); ++m) {
        const Member& member = project.members[m];
        if (results.design.areas[member.group] == 0) {
            continue;
        }
        for (const auto& [purpose, envelope] : envelopes) {
            ResultRow row{{member.id, project.groups[member.group].id, purpose}};
            addExtremeCells(row, envelope.forces[m], results.analysis);
            table.rows.push_back(std::move(row));
        }
    }
    dropUnusedColumns(table);
    return table;
}

ResultTable caseReactionsTable(const DesignResults& results, int loadCase) {
    const Project& project = results.project;
    ResultTable table{"Reactions in " + results.analysis.cases[loadCase].id, {{"Node"}}};
    addAxisColumns(table, project, "R", Quantity::Force);
    table.columns.push_back({"Remark"});
    table.note = kReactionSigns;
    const Envelope envelope = envelopeOf(results.analysis, {&loadCase, 1});
    for (int n = 0; n < countOf(project.nodes); ++n) {
        const Node& node = project.nodes[n];
        if (!isSupport(node)) {
            continue;
        }
        ResultRow row{{node.id}, false, hasUplift(envelope, project, n)};
        bool isSprung = false;
        for (int axis = 0; axis < project.dimensions; ++axis) {
            ResultCell& cell = row.cells.emplace_back();
            if (isSupportedAlong(node, axis)) {
                cell = envelope.reactions[n][axis].least.value;
            }
            isSprung = isSprung || isSprungAlong(node, axis);
        }
        row.cells.emplace_back(supportRemark(row.standsOut, isSprung));
        table.rows.push_back(std::move(row));
    }
    dropUnusedColumns(table);
    return table;
}

ResultTable caseDisplacementsTable(const DesignResults& results, int loadCase) {
    const Project& project = results.project;
    ResultTable table{"Displacements in " + results.analysis.cases[loadCase].id, {{"Node"}}};
    addAxisColumns(table, project, "u", Quantity::Displacement);
    table.columns.push_back(amountColumn("Resultant", Quantity::Displacement, project.units));
    table.columns.back().sharesDecimals = true;
    const Envelope envelope = envelopeOf(results.analysis, {&loadCase, 1});
    for (int n = 0; n < countOf(project.nodes); ++n) {
        const ComponentExtremes& moves = envelope.displacements[n];
        const Vec3 move{moves[0].least.value, moves[1].least.value, moves[2].least.value};
        ResultRow& row = table.rows.emplace_back(ResultRow{{project.nodes[n].id}});
        addAxisCells(row, project, move);
        row.cells.emplace_back(norm(move));
    }
    const auto largest = std::ranges::max_element(
        table.rows, {}, [](const ResultRow& row) { return std::get<double>(row.cells.back()); });
    if (largest != table.rows.end()) {
        largest->standsOut = true;
    }
    return table;
}

} // namespace trussfront
