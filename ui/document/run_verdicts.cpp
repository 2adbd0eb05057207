#include "ui/document/run_verdicts.h"

#include <algorithm>
#include <tuple>

#include "ui/widgets/job.h"

namespace trussfront {
namespace {

/// Few enough that the marks of a large truss appear bit by bit, and that a live front is not left behind.
constexpr int kVerdictsInBatch = 25;

/// A live front changes faster than it can be assessed. This pause leaves the processor to the search.
constexpr std::chrono::milliseconds kPauseForSearch(150);

/// Sections from a catalog seldom meet a limit exactly, so one that is used this much is taken to govern.
constexpr double kGoverningStability = 0.8;

struct BatchVerdicts {
    std::vector<Verdict> verdicts;
    bool governedByStability = false;
};

BatchVerdicts assessBatch(const Project& model, const std::vector<Design>& designs,
                          const std::stop_token& stop) {
    BatchVerdicts found;
    const Analyzer analyzer(model);
    for (const Design& design : designs) {
        if (stop.stop_requested()) {
            break;
        }
        const Analysis analysis =
            analyzer.analyzeWith(design, {.thoroughness = Thoroughness::Verdict, .stop = stop});
        found.verdicts.push_back(assess(model, analysis).verdict);
        if (analysis.governing.kind == LimitKind::Stability &&
            analysis.governing.utilization > kGoverningStability) {
            found.governedByStability = true;
        }
    }
    return found;
}

} // namespace

bool RunVerdicts::DesignOrder::operator()(const Design& a, const Design& b) const {
    return std::tie(a.areas, a.sections, a.shape) < std::tie(b.areas, b.sections, b.shape);
}

RunVerdicts::RunVerdicts(QObject* parent) : QObject(parent) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &RunVerdicts::assessNextBatch);
}

void RunVerdicts::request(std::shared_ptr<const Project> model, Front designs) {
    if (model != model_) {
        model_ = std::move(model);
        known_.clear();
        governedByStability_ = false;
        if (job_) {
            job_->disconnect(this);
            job_->cancel();
            job_.clear();
        }
    }
    wanted_ = std::move(designs);
    forgetUnwanted();
    if (!pause_.isActive()) {
        assessNextBatch();
    }
}

std::optional<Verdict> RunVerdicts::find(const Project& model, const Design& design) const {
    const auto found = known_.find(design);
    if (&model != model_.get() || found == known_.end()) {
        return std::nullopt;
    }
    return found->second;
}

void RunVerdicts::forgetUnwanted() {
    // Some are kept, since a replay or a filter comes back to them.
    constexpr std::size_t kSpareVerdicts = 1000;
    if (known_.size() > wanted_.size() + kSpareVerdicts) {
        decltype(known_) kept;
        for (const RatedDesign& rated : wanted_) {
            kept.insert(known_.extract(rated.design));
        }
        known_ = std::move(kept);
    }
}

void RunVerdicts::assessNextBatch() {
    if (job_) {
        return;
    }
    std::vector<Design> batch;
    for (const RatedDesign& rated : wanted_) {
        if (countOf(batch) < kVerdictsInBatch && !known_.contains(rated.design) &&
            std::ranges::find(batch, rated.design) == batch.end()) {
            batch.push_back(rated.design);
        }
    }
    if (batch.empty()) {
        return;
    }
    job_ = runJob(
        nullptr, {},
        [model = model_, batch](const JobControl& control) {
            return assessBatch(*model, batch, control.stop);
        },
        [this, batch](const BatchVerdicts& found) {
            for (int d = 0; d < countOf(batch); ++d) {
                known_[batch[d]] = found.verdicts[d];
            }
            governedByStability_ = governedByStability_ || found.governedByStability;
        });
    job_->setParent(this);
    connect(job_, &Job::ended, this, [this, batch, before = wanted_] {
        job_.clear();
        for (const Design& design : batch) {
            // Where the analysis failed, asking again would not help.
            known_.try_emplace(design, Verdict::Unchecked);
        }
        pause_.start(wanted_ == before ? std::chrono::milliseconds(0) : kPauseForSearch);
        Q_EMIT changed();
    });
}

} // namespace trussfront
