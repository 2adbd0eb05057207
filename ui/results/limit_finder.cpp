#include "ui/results/limit_finder.h"

#include <QHBoxLayout>
#include <QToolButton>
#include <algorithm>
#include <utility>

#include "core/model/objectives.h"
#include "core/model/setup/span.h"
#include "ui/document/document.h"
#include "ui/document/optimizer.h"
#include "ui/document/workspace.h"
#include "ui/panels/quantity_field.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/elided_label.h"

namespace trussfront {
namespace {

QString questionFor(const Objective& first, const Objective& limited) {
    const auto name = [](const Objective& objective) { return toQt(objectiveName(objective)).toLower(); };
    QString best =
        (isMaximised(first) ? QObject::tr("Highest %1") : QObject::tr("Least %1")).arg(name(first));
    if (first.type == ObjectiveType::Mass || first.type == ObjectiveType::Volume) {
        best = QObject::tr("Lightest");
    } else if (first.type == ObjectiveType::Cost) {
        best = QObject::tr("Cheapest");
    } else if (first.type == ObjectiveType::Sections) {
        best = QObject::tr("Fewest sections");
    }
    const QString pattern = isMaximised(limited)                      ? QObject::tr("%1 with %2 over")
                            : limited.type == ObjectiveType::Sections ? QObject::tr("%1 with %2 up to")
                                                                      : QObject::tr("%1 with %2 under");
    return pattern.arg(best, name(limited));
}

} // namespace

LimitFinder::LimitFinder(Workspace& workspace, Optimizer& optimizer)
    : workspace_(workspace), optimizer_(optimizer), question_(new ElidedLabel), field_(new QuantityField) {
    QAction* find =
        addCommand(*this, {"findLimit", tr("Find"), "search", {}, tr("Solve for exactly this limit")}, this,
                   &LimitFinder::find);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 0, 0, 0);
    row->addWidget(question_);
    row->addWidget(field_, 1);
    row->addWidget(buttonFor(find, Qt::ToolButtonTextBesideIcon));
    connect(&optimizer, &Optimizer::finished, this, &LimitFinder::conclude);
    connect(&optimizer, &Optimizer::failed, this, [this] { solving_ = false; });
}

void LimitFinder::setRun(const Run& run, int objective) {
    if (model_ == run.model && objective_ == objective) {
        return;
    }
    model_ = run.model;
    objective_ = objective;
    limit_.reset();
    solving_ = false;
    question_->setText(questionFor(model_->objectives[0], model_->objectives[objective]));

    auto* field = new QuantityField(objectiveQuantity(model_->objectives[objective]), model_->units);
    field->setObjectName("limitField");
    field->setAccessibleName(question_->text());
    if (model_->objectives[objective].type == ObjectiveType::Displacement) {
        field->setParser(
            [model = model_](std::string_view text) { return parseDisplacementLimit(text, *model); });
        field->setToolTip(tr("A length, or a share of the span such as L/250"));
    }
    field->clear();
    field->setPlaceholderText(
        toQt(displayUnit(objectiveQuantity(model_->objectives[objective]), model_->units).symbol));
    connect(field, &QLineEdit::returnPressed, this, &LimitFinder::find);
    delete layout()->replaceWidget(field_, field);
    setTabOrder(field_, field);
    delete std::exchange(field_, field);
}

void LimitFinder::find() {
    if (field_->text().trimmed().isEmpty() || !field_->error().isEmpty() || !(field_->value() > 0)) {
        workspace_.showMessage(field_->error().isEmpty() ? tr("Type a limit above zero.") : field_->error());
        field_->setFocus();
        return;
    }
    limit_ = field_->value();
    Q_EMIT limitChanged();
    const bool found = showBest();
    if (optimizer_.state() == Optimizer::State::Idle) {
        optimizer_.refineAtLimit(objective_, *limit_);
        solving_ = true;
    } else if (!found) {
        workspace_.showMessage(tr("No design so far meets that limit."));
    }
}

bool LimitFinder::showBest() {
    const Run& run = *workspace_.document().currentRun();
    const int best = bestWithin(*run.model, run.designs, objective_, *limit_);
    if (best != kNone) {
        workspace_.document().showDesign(run.designs[best]);
    }
    return best != kNone;
}

void LimitFinder::conclude() {
    const Run* run = workspace_.document().currentRun();
    if (!std::exchange(solving_, false) || run == nullptr || run->model != model_ || run->designs.empty() ||
        showBest()) {
        return;
    }
    const auto [least, most] = std::ranges::minmax_element(
        run->designs, {}, [&](const RatedDesign& d) { return d.objectives[objective_]; });
    const RatedDesign& nearest = isMaximised(model_->objectives[objective_]) ? *most : *least;
    workspace_.showError(
        tr("No design reaches %1.").arg(objectiveText(*model_, objective_, *limit_)),
        {.message = tr("The nearest has %1. Allow larger sizes or a deeper shape to go beyond it.")
                        .arg(objectiveText(*model_, objective_, nearest.objectives[objective_]))
                        .toStdString()});
}

} // namespace trussfront
