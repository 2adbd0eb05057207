#include "core/analysis/envelope.h"

#include "core/analysis/detail/rounding_noise.h"
#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

void widenExtremes(Extremes& extremes, double value, int loadCase) {
    if (extremes.least.loadCase == kNone || value < extremes.least.value) {
        extremes.least = {value, loadCase};
    }
    if (extremes.greatest.loadCase == kNone || value > extremes.greatest.value) {
        extremes.greatest = {value, loadCase};
    }
}

void widenExtremes(ComponentExtremes& extremes, Vec3 value, int loadCase) {
    for (int axis = 0; axis < countOf(extremes); ++axis) {
        widenExtremes(extremes[axis], value[axis], loadCase);
    }
}

} // namespace

std::vector<int> casesFor(const Analysis& analysis, CasePurpose purpose) {
    std::vector<int> cases;
    for (int c = 0; c < countOf(analysis.cases); ++c) {
        const CaseResult& result = analysis.cases[c];
        if ((result.strength && purpose != CasePurpose::Service) ||
            (result.service && purpose != CasePurpose::Strength)) {
            cases.push_back(c);
        }
    }
    return cases;
}

Envelope envelopeOf(const Analysis& analysis, std::span<const int> cases) {
    Envelope envelope;
    envelope.reactions.resize(analysis.positions.size());
    envelope.displacements.resize(analysis.positions.size());
    envelope.forces.resize(analysis.lengths.size());
    for (const int c : cases) {
        const CaseResult& result = analysis.cases[c];
        const double forceScale = forceScaleOf(result);
        const double moveScale = longestVectorIn(result.displacements);
        for (int n = 0; n < countOf(analysis.positions); ++n) {
            widenExtremes(envelope.reactions[n], withoutNoise(result.reactions[n], forceScale), c);
            widenExtremes(envelope.displacements[n], withoutNoise(result.displacements[n], moveScale), c);
        }
        for (int m = 0; m < countOf(analysis.lengths); ++m) {
            widenExtremes(envelope.forces[m], withoutNoise(result.forces[m], forceScale), c);
        }
    }
    return envelope;
}

bool hasUplift(const Envelope& envelope, const Project& project, int node) {
    return envelope.reactions[node][upAxis(project)].least.value < 0;
}

} // namespace trussfront
