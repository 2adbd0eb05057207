#include "ui/editor/stamp_tools.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <algorithm>

#include "core/model/editing/drawing.h"
#include "core/model/setup/ids.h"
#include "ui/document/document.h"
#include "ui/editor/choice_list.h"
#include "ui/editor/overlays.h"
#include "ui/editor/truss_view.h"
#include "ui/panels/quantity_field.h"

namespace trussfront {

void StampTool::hover(const Pointer& pointer) {
    view().setHovered({.node = view().picker().nodeAt(pointer.at)});
}

void StampTool::click(const Pointer& pointer) {
    const int node = view().picker().nodeAt(pointer.at);
    stampOrExplain({&node, node == kNone ? 0U : 1U});
}

bool StampTool::beginDrag(const Pointer& start) {
    if (start.shift() || !view().isOblique() || view().picker().nodeAt(start.at) != kNone) {
        box_ = QRectF(start.at, start.at);
    }
    return box_.has_value();
}

void StampTool::drag(const Pointer& pointer) {
    box_->setBottomRight(pointer.at);
}

void StampTool::endDrag(const Pointer& pointer) {
    const QRectF box = *std::exchange(box_, std::nullopt);
    // The margin takes in a node on which an unsteady click began.
    stampOrExplain(
        view().picker().within(QRectF(box.topLeft(), pointer.at).normalized().adjusted(-4, -4, 4, 4)).nodes);
}

bool StampTool::cancel() {
    return std::exchange(box_, std::nullopt).has_value();
}

bool StampTool::press(const QKeyEvent& key) {
    if (key.key() != Qt::Key_Return && key.key() != Qt::Key_Enter) {
        return false;
    }
    stampOrExplain(view().visibility().visibleSelection().nodes);
    return true;
}

void StampTool::stampOrExplain(std::span<const int> nodes) {
    if (nodes.empty()) {
        Q_EMIT message(tr("There is no node there. Click one, or drag a box round several."));
    } else {
        stamp(nodes);
    }
}

void StampTool::paint(QPainter& painter) const {
    if (box_) {
        paintRubberBand(painter, box_->normalized(), SceneColours::of(view().palette()));
    }
}

SupportTool::SupportTool(TrussView& view)
    : StampTool(view,
                {"support", tr("Support"), Qt::Key_S, Qt::PointingHandCursor,
                 tr("Click a node to support it, and again to free it. Shift+drag a box round several.")}) {}

Axes SupportTool::chosenAxes() const {
    return {holds_[0]->isChecked(), holds_[1]->isChecked(),
            holds_[2]->isChecked() && document().project().dimensions == 3};
}

std::array<Axes, 2> SupportTool::usualKinds() const {
    const bool spatial = document().project().dimensions == 3;
    return {Axes{true, true, spatial}, Axes{false, !spatial, spatial}};
}

void SupportTool::addOptions(QBoxLayout& strip) {
    QComboBox* kind = newChoiceList("supportKind", tr("Kind of support"), 8);
    kind->addItems({tr("Pinned"), tr("Roller")});
    kind->setPlaceholderText(tr("Other"));
    strip.addWidget(kind);
    strip.addWidget(new QLabel(tr("holds")));
    const auto nameTheKind = [this, kind] {
        const std::array<Axes, 2> kinds = usualKinds();
        kind->setCurrentIndex(chosenAxes() == kinds[0] ? 0 : chosenAxes() == kinds[1] ? 1 : -1);
    };
    for (int axis = 0; axis < 3; ++axis) {
        holds_[axis] = new QCheckBox(QString(axisLetter(axis)));
        holds_[axis]->setObjectName(QString("supportHolds") + QChar(axisLetter(axis)).toUpper());
        holds_[axis]->setFocusPolicy(Qt::TabFocus);
        strip.addWidget(holds_[axis]);
        connect(holds_[axis], &QCheckBox::clicked, kind, nameTheKind);
    }
    const auto showTheKind = [this, kind] {
        for (int axis = 0; axis < 3 && kind->currentIndex() >= 0; ++axis) {
            holds_[axis]->setChecked(usualKinds().at(kind->currentIndex())[axis]);
        }
        holds_[2]->setVisible(document().project().dimensions == 3);
    };
    connect(kind, &QComboBox::activated, kind, showTheKind);
    connect(&document(), &Document::projectChanged, kind, showTheKind);
    showTheKind();
    addSpringOptions(strip);
}

void SupportTool::addSpringOptions(QBoxLayout& strip) {
    sprung_ = new QCheckBox(tr("on springs"));
    sprung_->setObjectName("supportSprung");
    sprung_->setFocusPolicy(Qt::TabFocus);
    stiffness_ = new QuantityField(Quantity::ForcePerLength);
    stiffness_->setObjectName("supportStiffness");
    stiffness_->setAccessibleName(tr("Stiffness of the springs"));
    constexpr double kSoftBearing = 1e7; // N/m
    stiffness_->setValue(kSoftBearing);
    stiffness_->setMaximumWidth(130);
    strip.addWidget(sprung_);
    strip.addWidget(stiffness_);
    stiffness_->hide();
    connect(sprung_, &QCheckBox::toggled, stiffness_, &QWidget::setVisible);
    connect(stiffness_, &QLineEdit::returnPressed, &view(), qOverload<>(&QWidget::setFocus));
    const auto followUnits = [this] { stiffness_->setUnits(document().project().units); };
    connect(&document(), &Document::projectChanged, stiffness_, followUnits);
    followUnits();
}

/// The other axes stay as they are, so that a roller can be given a spring across it.
void SupportTool::stampSprings(std::span<const int> nodes) {
    if (!stiffness_->error().isEmpty() || stiffness_->value() <= 0) {
        Q_EMIT message(tr("Type a stiffness above 0 first, such as 10 kN/mm."));
        return;
    }
    const auto springsOf = [axes = chosenAxes()](Node node, double stiffness) {
        for (int axis = 0; axis < 3; ++axis) {
            if (axes[axis]) {
                node.springs[axis] = stiffness;
            }
        }
        return node.springs;
    };
    const bool removes = std::ranges::all_of(nodes, [&](int n) {
        const Node& node = document().project().nodes[n];
        return node.springs == springsOf(node, stiffness_->value());
    });
    document().edit(removes ? tr("Remove springs") : tr("Add springs"), [&](Project& project) {
        for (const int n : nodes) {
            setSprings(project, {&n, 1}, springsOf(project.nodes[n], removes ? 0 : stiffness_->value()));
        }
    });
}

void SupportTool::stamp(std::span<const int> nodes) {
    if (sprung_->isChecked()) {
        stampSprings(nodes);
        return;
    }
    const Axes axes = chosenAxes();
    const bool removes = axes == Axes{} || std::ranges::all_of(nodes, [&](int n) {
                             return document().project().nodes[n].fixed == axes;
                         });
    document().edit(removes ? tr("Remove support") : tr("Add support"),
                    [&](Project& project) { setSupport(project, nodes, removes ? Axes{} : axes); });
}

LoadTool::LoadTool(TrussView& view)
    : StampTool(view,
                {"load", tr("Load"), Qt::Key_L, Qt::PointingHandCursor,
                 tr("Set the force, then click a node to load it, and again to unload it. Shift+drag a box "
                    "round several.")}) {}

void LoadTool::addOptions(QBoxLayout& strip) {
    case_ = newChoiceList("loadCase", tr("The load case that new loads join"), 8);
    strip.addWidget(new QLabel(tr("Case")));
    strip.addWidget(case_);
    for (int axis = 0; axis < 3; ++axis) {
        force_[axis] = new QuantityField(Quantity::Force);
        force_[axis]->setObjectName(QString("loadF") + axisLetter(axis));
        force_[axis]->setAccessibleName(tr("Force along %1").arg(axisLetter(axis)));
        force_[axis]->setMinimumWidth(50);
        force_[axis]->setMaximumWidth(100);
        auto* label = new QLabel(QString("F") + axisLetter(axis));
        strip.addWidget(label);
        strip.addWidget(force_[axis], 10);
        connect(force_[axis], &QLineEdit::returnPressed, &view(), qOverload<>(&QWidget::setFocus));
        const auto showIfThere = [this, label, axis] {
            label->setVisible(axis < document().project().dimensions);
            force_[axis]->setVisible(axis < document().project().dimensions);
        };
        connect(&document(), &Document::projectChanged, label, showIfThere);
        showIfThere();
    }
    connect(&document(), &Document::wasReset, this, [this] {
        suggestForce();
        followProject();
        // A load of which nothing has been said is safer as a live one than as a dead one.
        const Project& project = document().project();
        if (const int live = indexOfId(project.loadCases, "Live"); live != kNone) {
            case_->setCurrentIndex(live);
        }
    });
    connect(&document(), &Document::projectChanged, this, &LoadTool::followProject);
    followProject();
}

void LoadTool::suggestForce() {
    const Project& project = document().project();
    dimensions_ = project.dimensions;
    const Units usual{.force = isUsCustomary(project.units) ? ForceUnit::Kip : ForceUnit::Kilonewton};
    for (int axis = 0; axis < 3; ++axis) {
        force_[axis]->setUnits(project.units);
        force_[axis]->setValue(
            axis == dimensions_ - 1 ? -10 * conversionFactor(Quantity::Force, usual, project.units) : 0);
    }
}

void LoadTool::followProject() {
    const Project& project = document().project();
    const bool hadNoCase = case_->count() < 2;
    setChoices(*case_, idsOf(project.loadCases) << tr("New case"));
    if (hadNoCase) {
        case_->setCurrentIndex(0);
    }
    if (dimensions_ != project.dimensions) {
        suggestForce();
    }
    for (QuantityField* field : force_) {
        field->setUnits(project.units);
    }
}

void LoadTool::stamp(std::span<const int> nodes) {
    Vec3 force;
    for (int axis = 0; axis < dimensions_; ++axis) {
        if (!force_[axis]->error().isEmpty()) {
            Q_EMIT message(tr("F%1 cannot be read: %2").arg(axisLetter(axis)).arg(force_[axis]->error()));
            return;
        }
        force[axis] = force_[axis]->value();
    }
    const int chosen = case_->currentIndex();
    const bool isNew = chosen == countOf(document().project().loadCases);
    const auto hasIt = [&](int node) {
        return std::ranges::any_of(document().project().loadCases[chosen].loads, [&](const Load& load) {
            return load.node == node && load.force == force;
        });
    };
    const bool removes = !isNew && (force == Vec3{} || std::ranges::all_of(nodes, hasIt));
    document().edit(removes ? tr("Remove load") : tr("Add load"), [&](Project& project) {
        setLoad(project, isNew ? kNone : chosen, nodes, removes ? Vec3{} : force);
    });
    case_->setCurrentIndex(chosen);
    // A load in a case that is not on show would seem not to have been made.
    if (SceneOptions options = view().options(); options.loadCase != kNone && options.loadCase != chosen) {
        options.loadCase = chosen;
        view().setOptions(options);
    }
}

} // namespace trussfront
