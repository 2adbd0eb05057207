#include "ui/panels/problem_monitor.h"

#include <algorithm>

#include "core/model/setup/removal.h"
#include "core/model/setup/symmetry.h"
#include "ui/document/document.h"
#include "ui/panels/joint_problems.h"
#include "ui/panels/selections.h"

namespace trussfront {

namespace {

/// Whether they are too few to hold even a rigid body.
bool lacksSupports(const Project& project) {
    int held = 0;
    for (const Node& node : project.nodes) {
        for (int axis = 0; axis < project.dimensions; ++axis) {
            held += isSupportedAlong(node, axis) ? 1 : 0;
        }
    }
    return held < (project.dimensions == 2 ? 3 : 6);
}

} // namespace

ProblemMonitor::ProblemMonitor(Document& document, QObject* parent) : QObject(parent), document_(document) {
    // A drag changes the model at each frame; the list need not keep up with it.
    constexpr int kMillisecondsBetweenReviews = 80;
    timer_.setSingleShot(true);
    timer_.setInterval(kMillisecondsBetweenReviews);
    connect(&timer_, &QTimer::timeout, this, &ProblemMonitor::update);
    for (const auto signal : {&Document::projectChanged, &Document::modelAnalyzed, &Document::runsChanged}) {
        connect(&document, signal, this, [this] {
            if (!timer_.isActive()) {
                timer_.start();
            }
        });
    }
    connect(&document, &Document::wasReset, this, [this] {
        analysis_.reset();
        update();
    });
    update();
}

void ProblemMonitor::catchUp() {
    if (reviewed_ != document_.snapshot()) {
        update();
    }
}

void ProblemMonitor::update() {
    if (reviewed_ != document_.snapshot()) {
        reviewed_ = document_.snapshot();
        review_ = reviewModel(*reviewed_);
        std::ranges::move(reviewJoints(*reviewed_), std::back_inserter(review_));
    }
    followAnalysis();
    followRun();
    findings_.clear();
    for (const std::optional<Finding>& finding : {analysis_, blocked_}) {
        if (finding) {
            findings_.push_back(*finding);
        }
    }
    findings_.insert(findings_.end(), review_.begin(), review_.end());
    for (const std::string& warning : document_.fileWarnings()) {
        findings_.push_back({Severity::Warning, SetupStep::File, "in the file: " + warning});
    }
    Q_EMIT changed();
}

/// Until an edit has been analysed, the last verdict stands, so that the list does not flicker.
void ProblemMonitor::followAnalysis() {
    const AnalyzedDesign& model = document_.model();
    if (!model.current) {
        return;
    }
    analysis_.reset();
    const bool explained = std::ranges::any_of(review_, [&](const Finding& finding) {
        return finding.severity == Severity::Error && (model.error || finding.step == SetupStep::Supports);
    });
    if (explained) {
        return;
    }
    if (model.error) {
        analysis_ = {Severity::Error, SetupStep::Geometry, model.error->message, {model.error->object}};
    } else if (model.analysis && model.analysis->mechanism) {
        const Mechanism& mechanism = *model.analysis->mechanism;
        analysis_ = {Severity::Error,
                     lacksSupports(*model.project) ? SetupStep::Supports : SetupStep::Geometry,
                     mechanism.description, refsTo(ObjectKind::Node, mechanism.nodes)};
    }
}

void ProblemMonitor::followRun() {
    const Run* run = document_.currentRun();
    if (run == nullptr || !run->designs.empty() || !run->closest || document_.isOutOfDate(*run)) {
        blocked_.reset();
        closest_.reset();
    } else if (closest_ != run->closest) {
        closest_ = run->closest;
        blocked_ = {Severity::Error, SetupStep::Goals, describeInfeasibility(*run)};
    }
}

void ProblemMonitor::select(int finding) {
    if (findings_[finding] == blocked_) {
        document_.showDesign(*closest_);
    } else if (!findings_[finding].objects.empty()) {
        document_.showModel();
        document_.setSelection(selectionOfAll(document_.project(), findings_[finding].objects));
    }
}

} // namespace trussfront
