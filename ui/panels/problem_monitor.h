#pragma once

#include <QObject>
#include <QTimer>
#include <optional>

#include "core/design/run.h"
#include "core/model/setup/review.h"

namespace trussfront {

class Document;

/// Keeps the list of all that is wrong with a document: the model's review, its mechanism, the file's
/// warnings, and the limit that blocked a run with no feasible design.
class ProblemMonitor : public QObject {
    Q_OBJECT

public:
    ProblemMonitor(Document& document, QObject* parent);

    /// Errors first.
    const std::vector<Finding>& findings() const { return findings_; }

    /// Selects what the finding is about, or shows the design that came nearest to feasible.
    void select(int finding);

    /// The findings trail an edit by a moment. Whoever acts on their indices calls this first.
    void catchUp();

Q_SIGNALS:
    void changed();

private:
    void update();
    void followAnalysis();
    void followRun();

    Document& document_;
    QTimer timer_;
    std::shared_ptr<const Project> reviewed_;
    std::vector<Finding> review_;
    std::optional<Finding> analysis_;
    std::optional<Finding> blocked_;
    std::optional<RatedDesign> closest_; ///< That which `blocked_` describes.
    std::vector<Finding> findings_;
};

} // namespace trussfront
