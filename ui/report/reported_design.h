#pragma once

#include <memory>

#include "core/analysis/joints.h"
#include "core/analysis/nonlinear.h"
#include "core/io/results/design_tables.h"
#include "ui/report/report_request.h"
#include "ui/scene/marks.h"

namespace trussfront {

/// A design with the fresh analysis from which all its figures come.
struct ReportedDesign {
    std::shared_ptr<const Project> project;
    ChosenDesign chosen;
    Analysis analysis;
    Assessment assessment;
    std::vector<JointCheck> joints;
    std::vector<LoadPath>
        paths; ///< Only where a linear analysis may not do, and the report has room for them.

    bool outOfDate = false; ///< The open model no longer poses its problem.

    DesignResults results() const { return {*project, chosen.design, analysis}; }
    bool fails() const { return isFailure(assessment.verdict); }
    /// "NOT FEASIBLE", "COLLAPSES", "IN DOUBT" or "UNCHECKED"; empty for a plain pass.
    std::string warning() const;
    /// "Design 3 (in doubt)" or "Design 3 (out of date)"; the label alone for a plain pass.
    std::string withVerdict(const std::string& label) const;
};

/// Shared, as figures are painted long after the report is put together.
using SharedDesign = std::shared_ptr<const ReportedDesign>;

/// The chosen designs of one model, with everything analysed.
struct ReportData {
    ReportRequest request;
    std::vector<SharedDesign> designs;  ///< At least one, unless the work was stopped.
    std::shared_ptr<const Front> front; ///< The run's, rated afresh. Empty without a run.
    std::vector<Verdict> frontVerdicts;

    const Project& project() const { return *request.project; }
    /// The project with the first design applied, so that no shape is described that was not chosen.
    Project describedModel() const;
};

} // namespace trussfront
