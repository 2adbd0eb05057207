#pragma once

#include <QMenu>
#include <optional>

namespace trussfront {

struct Run;

/// Offers to take a front beyond its reach. It is hidden where the front is whole.
class ReachMenu : public QMenu {
    Q_OBJECT

public:
    explicit ReachMenu(QWidget* parent);

    void setRun(const Run* run);

Q_SIGNALS:
    /// Empty for the whole front.
    void reachChosen(std::optional<double> reach);
};

} // namespace trussfront
