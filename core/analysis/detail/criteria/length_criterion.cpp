#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/analysis/checks/member_checks.h"
#include "core/analysis/detail/criteria/criterion.h"
#include "core/analysis/limit_use.h"

namespace trussfront {
namespace {

// A member under this share of the median length is two nodes that have run together.
constexpr double kVanishingLength = 0.01;

/// A row for each member: the least length over its own.
class LengthResponse : public Response {
public:
    LengthResponse(int members, double least) : members_(members), least_(least) {}

    int rowCount() const override { return members_; }

    void values(const SolvedDesign& design, std::span<double> rows) const override {
        for (int m = 0; m < members_; ++m) {
            rows[m] = design.statics.area(m) > 0 ? least_ / design.statics.geometry().lengths[m] : 0;
        }
    }

    void gradient(const SolvedDesign& design, int row, double value, int response,
                  Sensitivities& into) const override {
        into.addLength(response, row, -value / design.statics.geometry().lengths[row]);
    }

private:
    int members_;
    double least_;
};

bool isPresent(const Project& project, const Analysis& analysis, int member) {
    return analysis.design.areas[project.members[member].group] > 0;
}

class LengthCriterion : public Criterion {
public:
    LengthCriterion(const Project& project, double least) : project_(project), least_(least) {}

    void check(const Analysis& analysis, std::vector<LimitUse>& uses) const override {
        LimitUse worst;
        for (int m = 0; m < countOf(project_.members); ++m) {
            if (isPresent(project_, analysis, m)) {
                LimitUse use = limitUseOf(LimitKind::Length, least_, analysis.lengths[m]);
                use.member = m;
                keepWorseUse(worst, use);
            }
        }
        uses.push_back(worst);
    }

    void addResponses(const Statics& /*statics*/, std::vector<ResponseEntry>& entries) const override {
        const bool canChange =
            !project_.shape.empty() || std::ranges::any_of(project_.groups, &Group::removable);
        if (canChange) {
            entries.push_back({std::make_unique<LengthResponse>(countOf(project_.members), least_), kNone,
                               kMostLinearizedRows});
        }
    }

    bool isAccelerated() const override { return true; }

private:
    const Project& project_;
    double least_;
};

void addLengthCriterion(const Structure& structure, Criteria& criteria) {
    if (const auto& limit = structure.project().limits.length) {
        criteria.push_back(std::make_shared<LengthCriterion>(structure.project(), limit->min));
    }
}

void addLengthScope(const Project& project, std::vector<std::string>& sentences) {
    if (const auto& limit = project.limits.length) {
        sentences.push_back(fmt::format("A length of at least {} in every member.",
                                        formatQuantity(limit->min, Quantity::Length, project.units)));
    }
}

/// The larger side of the group's section. A bare area is at least as deep as a solid square.
double depthOfGroup(const Project& project, const Design& design, int group) {
    const Section* section = sectionOf(project, design, group);
    const double solid = std::sqrt(design.areas[group]);
    return section == nullptr ? solid : std::max({solid, section->depth, section->width});
}

/// A bar that is shorter than it is deep is no bar, and cannot be joined at both ends.
void addShortMember(const Project& project, const Analysis& analysis, std::vector<std::string>& doubts) {
    std::vector<double> lengths = analysis.lengths;
    const auto median = lengths.begin() + countOf(lengths) / 2;
    std::ranges::nth_element(lengths, median);
    int shortest = kNone;
    for (int m = 0; m < countOf(project.members); ++m) {
        const double depth = depthOfGroup(project, analysis.design, project.members[m].group);
        const bool isShort = analysis.lengths[m] < std::max(depth, kVanishingLength * *median);
        if (isShort && isPresent(project, analysis, m) &&
            (shortest == kNone || analysis.lengths[m] < analysis.lengths[shortest])) {
            shortest = m;
        }
    }
    if (shortest == kNone) {
        return;
    }
    const bool vanishes = analysis.lengths[shortest] < kVanishingLength * *median;
    doubts.push_back(fmt::format(
        "member \"{}\" {}: it is {} long. {} “Least length”, or join its two nodes",
        project.members[shortest].id, vanishes ? "all but vanishes" : "is shorter than its own depth",
        formatQuantity(analysis.lengths[shortest], Quantity::Displacement, project.units, 3),
        project.limits.length ? "Raise" : "Set"));
}

} // namespace

LimitDefinition lengthLimit() {
    return {.terms = {{.kind = LimitKind::Length,
                       .name = "Length",
                       .phrase = "the length of {}",
                       .quantity = Quantity::Length,
                       .isMinimum = true,
                       .remedy = "Move its nodes or their bounds apart, or lower “Least length”."}},
            .addCriteria = addLengthCriterion,
            .addScope = addLengthScope,
            .addDoubts = addShortMember};
}

} // namespace trussfront
