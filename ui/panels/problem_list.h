#pragma once

#include <QListWidget>
#include <optional>

#include "core/model/setup/review.h"

namespace trussfront {

class ProblemMonitor;

/// A click on a row selects its objects; a double click or Enter asks for the place where they are edited.
class ProblemList : public QListWidget {
    Q_OBJECT

public:
    explicit ProblemList(ProblemMonitor& monitor);

    /// Those of the selected row if it offers the remedy, else those of every row that does.
    std::vector<ObjectRef> objectsToMend(Remedy remedy) const;

    std::optional<Finding> selectedFinding() const;

Q_SIGNALS:
    void deleteKeyPressed();
    void opened(const trussfront::Finding& finding);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void fill();

    ProblemMonitor& monitor_;
    std::vector<Finding> shown_;
};

QIcon severityIcon(Severity severity, const QPalette& palette);

} // namespace trussfront
