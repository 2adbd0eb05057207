#pragma once

#include "core/analysis/analysis.h"
#include "core/io/results/result_table.h"

// The tables of one analysed design. None may be asked of a mechanism, but for the bill of materials.

namespace trussfront {

struct DesignResults {
    const Project& project;
    const Design& design;
    const Analysis& analysis;
};

/// "SHS 80x80x4", "12.5 cm²" or "removed".
std::string sizeName(const Project& project, const Design& design, int group);

/// "Passes every limit that is set. The largest utilization is 0.987: buckling in member 7, case 2."
std::string verdictText(const DesignResults& results);

/// The worst use of each kind of member check, then each of the other limits.
ResultTable limitsTable(const DesignResults& results);

/// Each group's size, mass and worst member.
ResultTable groupScheduleTable(const DesignResults& results);

/// Each member's governing check, with force, capacity, utilization and case.
ResultTable memberSchedule(const DesignResults& results);

/// Each member's force in every case.
ResultTable memberForcesTable(const DesignResults& results);

/// The tension-only members that carry nothing, for each case that has any.
ResultTable slackMembersTable(const DesignResults& results);

/// For the cases that limits and objectives look at or, with `everyCase`, for all.
ResultTable displacementsTable(const DesignResults& results, bool everyCase);
ResultTable reactionsTable(const DesignResults& results);

/// The sums of the loads and of the reactions in each case, and what is left of forces and moments.
ResultTable equilibriumTable(const DesignResults& results);

ResultTable frequenciesTable(const DesignResults& results);

/// Members of one material and size, with their count, length, mass, cost and embodied carbon, and a total.
ResultTable billOfMaterials(const DesignResults& results);

/// Whether the European tubes are hot finished or cold formed, which their names do not tell.
std::vector<std::string> tubeStandardSentences(const Project& project, const Design& design);

} // namespace trussfront
