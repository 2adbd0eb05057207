#pragma once

#include <QObject>
#include <QPointer>
#include <QTimer>
#include <map>

#include "core/analysis/checks/verdict.h"
#include "core/design/run.h"

namespace trussfront {

class Job;

/// The verdicts on the designs of one run, worked out off the window's thread. A run keeps only feasible
/// designs, and one of those may still collapse or be in doubt.
class RunVerdicts : public QObject {
    Q_OBJECT

public:
    explicit RunVerdicts(QObject* parent = nullptr);

    /// Has these designs assessed, the first ones first, in place of those asked for before.
    void request(std::shared_ptr<const Project> model, Front designs);

    /// Empty until it is known.
    std::optional<Verdict> find(const Project& model, const Design& design) const;
    std::optional<Verdict> find(const Run& run, const Design& design) const {
        return run.model ? find(*run.model, design) : std::nullopt;
    }

    /// Whether a limit on αcr holds back any design of the run, as far as is known.
    bool isGovernedByStability(const Run& run) const { return run.model == model_ && governedByStability_; }

Q_SIGNALS:
    void changed();

private:
    struct DesignOrder {
        bool operator()(const Design& a, const Design& b) const;
    };

    void assessNextBatch();
    void forgetUnwanted();

    std::shared_ptr<const Project> model_;
    Front wanted_;
    std::map<Design, Verdict, DesignOrder> known_;
    bool governedByStability_ = false;
    QPointer<Job> job_;
    QTimer pause_;
};

} // namespace trussfront
