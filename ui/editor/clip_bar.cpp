#include "ui/editor/clip_bar.h"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <algorithm>

#include "ui/document/document.h"
#include "ui/editor/truss_view.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

constexpr int kClipSteps = 100;

} // namespace

ClipBar::ClipBar(TrussView& view) : view_(view) {
    setObjectName("clipBar");
    // It must not keep the view from being made narrow.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(10, 0, 6, 4);
    grid->setVerticalSpacing(2);
    for (int axis = 0; axis < 3; ++axis) {
        for (const bool isHigh : {false, true}) {
            const int row = isHigh ? 1 : 0;
            const QString name = (isHigh ? tr("%1 to") : tr("%1 from")).arg(axisLetter(axis));
            Face& face = faces_[axis][row];
            face = {new QLabel(name), new QSlider(Qt::Horizontal), new QLabel};
            face.slider->setObjectName(QString(isHigh ? "clipTo" : "clipFrom") +
                                       QChar(axisLetter(axis)).toUpper());
            face.slider->setAccessibleName(tr("Clipping box, %1").arg(name));
            face.slider->setRange(0, kClipSteps);
            face.place->setMinimumWidth(fontMetrics().horizontalAdvance("-00.00 m"));
            grid->addWidget(face.name, row, 3 * axis);
            grid->addWidget(face.slider, row, 3 * axis + 1);
            grid->addWidget(face.place, row, 3 * axis + 2);
            connect(face.slider, &QSlider::valueChanged, this,
                    [this, axis, isHigh](int step) { moveFace(axis, isHigh, step); });
        }
    }
    connect(&view.visibility(), &Visibility::changed, this, &ClipBar::followBox);
    connect(&view.document(), &Document::shownChanged, this, &ClipBar::followBox);
    hide();
}

/// A face that passes the opposite one takes it along.
void ClipBar::moveFace(int axis, bool isHigh, int step) {
    ClipBox box = view_.visibility().clipBox().value_or(ClipBox{});
    const double share = static_cast<double>(step) / kClipSteps;
    box.low[axis] = isHigh ? std::min(box.low[axis], share) : share;
    box.high[axis] = isHigh ? share : std::max(box.high[axis], share);
    view_.expectMoreFrames();
    view_.visibility().setClipBox(box);
}

void ClipBar::followBox() {
    const std::optional<ClipBox>& box = view_.visibility().clipBox();
    setVisible(box.has_value());
    if (!box) {
        return;
    }
    const Project& project = *view_.document().shown().project;
    const Extent places =
        box->within(extentOf(nodePositions(project, view_.document().shown().design.shape)));
    const auto show = [&](const Face& face, int axis, double share, double place) {
        const QSignalBlocker quiet(face.slider);
        face.slider->setValue(qRound(share * kClipSteps));
        face.place->setText(toQt(formatQuantity(place, Quantity::Length, project.units, 3)));
        for (QWidget* part : std::initializer_list<QWidget*>{face.name, face.slider, face.place}) {
            part->setVisible(axis < project.dimensions);
        }
    };
    for (int axis = 0; axis < 3; ++axis) {
        show(faces_[axis][0], axis, box->low[axis], places.low[axis]);
        show(faces_[axis][1], axis, box->high[axis], places.high[axis]);
    }
}

} // namespace trussfront
