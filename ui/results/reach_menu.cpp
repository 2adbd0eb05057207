#include "ui/results/reach_menu.h"

#include <array>

#include "core/design/run.h"
#include "core/model/objectives.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"

namespace trussfront {
namespace {

/// The offers, as multiples of the present reach.
constexpr std::array kFartherBy{1.5, 2.0, 4.0};

/// The value of the first objective at which a front with this reach ends.
double endOfReach(const Run& run, double reach) {
    if (isMaximised(run.model->objectives[0])) {
        return run.designs.back().objectives[0] / reach;
    }
    return run.designs.front().objectives[0] * reach;
}

} // namespace

ReachMenu::ReachMenu(QWidget* parent) : QMenu(tr("&Extend the front"), parent) {
    setObjectName("extendFront");
}

void ReachMenu::setRun(const Run* run) {
    const bool isCutShort = run != nullptr && run->model->optimizer.reach &&
                            run->model->objectives.size() > 1 && !run->designs.empty();
    menuAction()->setVisible(isCutShort);
    if (!isCutShort || isVisible()) {
        return;
    }
    const double reach = *run->model->optimizer.reach;
    clear();
    for (const double factor : kFartherBy) {
        const double farther = factor * reach;
        const QString text =
            tr("To %1 (%2×)")
                .arg(objectiveText(*run->model, 0, endOfReach(*run, farther)), toQt(formatNumber(farther)));
        // Queued, since the run that starts has this menu made anew.
        connect(
            addAction(text), &QAction::triggered, this, [this, farther] { Q_EMIT reachChosen(farther); },
            Qt::QueuedConnection);
    }
    connect(
        addAction(tr("To the end of the front")), &QAction::triggered, this,
        [this] { Q_EMIT reachChosen(std::nullopt); }, Qt::QueuedConnection);
}

} // namespace trussfront
