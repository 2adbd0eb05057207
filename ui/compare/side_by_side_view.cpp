#include "ui/compare/side_by_side_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

/// Room for the supports and the labels around a truss.
constexpr QMarginsF kAroundComparedTruss(44, 14, 44, 26);
constexpr double kMovedNodeRadius = 4;

/// Beyond this many members, solids are too slow to turn four at a time, and too small to tell apart.
constexpr int kMostComparedSolids = 1500;

/// A band under a member, which narrows where there are many so that the bands stay apart.
QPen bandPen(QColor colour, int members) {
    constexpr int kManyMembers = 200;
    colour.setAlphaF(0.55F);
    return {colour, members > kManyMembers ? 3.0 : 7.0, Qt::SolidLine, Qt::RoundCap};
}

QPen resizedPen(int members) {
    return bandPen(sequentialColour(1), members);
}

QPen removedPen(const SceneColours& colours) {
    return {colours.overLimit, 1.6, Qt::DashLine};
}

/// Its dots tell it from a resized member's band without the colour.
QPen addedPen(const SceneColours& colours, int members) {
    QPen pen = bandPen(colours.selection, members);
    pen.setDashPattern({0.1, 1.4});
    return pen;
}

void strokeMembers(QPainter& painter, const QPen& pen, const Camera& camera, const ProjectPin& pin,
                   std::span<const int> members) {
    const std::vector<Vec3> positions = nodePositions(*pin.model, pin.design.design.shape);
    painter.setPen(pen);
    for (const int member : members) {
        const auto [from, to] = pin.model->members[member].nodes;
        painter.drawLine(camera.project(positions[from]), camera.project(positions[to]));
    }
}

/// Each is wider than its member's section, which at true size would otherwise hide it.
void strokeBands(QPainter& painter, const QPen& pen, const Camera& camera, const ProjectPin& pin,
                 std::span<const int> members) {
    const Project& model = *pin.model;
    std::map<int, std::vector<int>> byGroup;
    for (const int member : members) {
        byGroup[model.members[member].group].push_back(member);
    }
    for (const auto& [group, alike] : byGroup) {
        const Section* section = sectionOf(model, pin.design.design, group);
        const double solid = std::sqrt(pin.design.design.areas[group]);
        const double breadth = section != nullptr ? std::max({solid, section->depth, section->width}) : solid;
        QPen wide = pen;
        wide.setWidthF(pen.widthF() + camera.scale() * breadth);
        strokeMembers(painter, wide, camera, pin, alike);
    }
}

void paintNodeMove(QPainter& painter, QPointF from, QPointF to, const SceneColours& colours) {
    painter.setPen(QPen(colours.bounds, 1.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawLine(from, to);
    painter.drawEllipse(from, kMovedNodeRadius, kMovedNodeRadius);
    painter.setBrush(colours.bounds);
    painter.drawEllipse(to, kMovedNodeRadius - 1, kMovedNodeRadius - 1);
}

} // namespace

SideBySideView::SideBySideView() {
    setObjectName("sideBySideView");
    setAccessibleName(tr("The pinned designs, on one scale"));
    setToolTip(
        tr("Drag or use the arrow keys to move them all. The wheel, + and − zoom; a double click or Home "
           "fits."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(400, 240);
}

void SideBySideView::setPins(std::vector<ComparedPin> pins) {
    pins_ = std::move(pins);
    if (!pins_.empty() && std::exchange(looksObliquely_, isSpatial()) != isSpatial()) {
        camera_.look(isSpatial() ? Viewpoint::Oblique : Viewpoint::Top);
    }
    fit();
}

void SideBySideView::setMessage(const QString& message) {
    message_ = message;
    update();
}

void SideBySideView::setMarks(bool on) {
    marks_ = on;
    update();
}

void SideBySideView::setSizeLabels(bool on) {
    sizeLabels_ = on;
    update();
}

bool SideBySideView::isSpatial() const {
    return std::ranges::any_of(pins_, [](const ComparedPin& it) { return it.pin.model->dimensions == 3; });
}

double SideBySideView::lineHeight() const {
    return fontMetrics().height() + 8;
}

QRectF SideBySideView::frameOf(int pin) const {
    const int rows = (countOf(pins_) + columns_ - 1) / columns_;
    const int row = pin / columns_;
    const QSizeF size(static_cast<double>(width()) / columns_, (height() - lineHeight()) / std::max(1, rows));
    return {QPointF(pin % columns_ * size.width(), row * size.height()), size};
}

Camera SideBySideView::cameraFor(int pin) const {
    Camera camera = camera_;
    camera.setViewport(frameOf(pin).adjusted(0, lineHeight(), 0, 0));
    return camera;
}

void SideBySideView::fit() {
    std::vector<Vec3> points;
    for (const ComparedPin& compared : pins_) {
        std::ranges::copy(nodePositions(*compared.pin.model, compared.pin.design.design.shape),
                          std::back_inserter(points));
    }
    const auto fitInColumns = [&](int columns) {
        columns_ = columns;
        camera_ = cameraFor(0);
        camera_.fit(points, kAroundComparedTruss);
        return camera_.scale();
    };
    // Towers stand best in a row, and roofs above each other.
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= countOf(pins_); ++columns) {
        if (const double scale = fitInColumns(columns); scale > largest) {
            largest = scale;
            best = columns;
        }
    }
    fitInColumns(best);
    update();
}

/// Of the first pin, those in which any other differs from it.
std::vector<int> SideBySideView::differingMembers(int pin) const {
    std::set<int> members(pins_[pin].changes.resized.begin(), pins_[pin].changes.resized.end());
    members.insert(pins_[pin].changes.added.begin(), pins_[pin].changes.added.end());
    for (int other = 1; pin == 0 && other < countOf(pins_); ++other) {
        const TrussChanges& changes = pins_[other].changes;
        members.insert(changes.resizedFrom.begin(), changes.resizedFrom.end());
        members.insert(changes.removed.begin(), changes.removed.end());
    }
    return {members.begin(), members.end()};
}

void SideBySideView::paintEvent(QPaintEvent* /*event*/) {
    const SceneColours colours = SceneColours::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), colours.background);
    painter.setRenderHint(QPainter::Antialiasing);
    if (pins_.empty()) {
        painter.setPen(toneColour(Tone::Muted, palette()));
        painter.drawText(rect(), Qt::AlignCenter, message_);
        return;
    }
    for (int pin = 0; pin < countOf(pins_); ++pin) {
        painter.save();
        painter.setClipRect(cameraFor(pin).viewport());
        paintPin(painter, pin, colours);
        painter.restore();
        paintHeading(painter, pin, colours);
    }
    if (marks_) {
        paintKey(painter, colours);
    }
}

void SideBySideView::paintPin(QPainter& painter, int pin, const SceneColours& colours) const {
    const ProjectPin& subject = pins_[pin].pin;
    const TrussChanges changes = marks_ ? pins_[pin].changes : TrussChanges();
    const Camera camera = cameraFor(pin);
    const int members = countOf(subject.model->members);
    strokeMembers(painter, removedPen(colours), camera, pins_.front().pin, changes.removed);
    strokeBands(painter, resizedPen(members), camera, subject, changes.resized);
    strokeBands(painter, addedPen(colours, members), camera, subject, changes.added);

    const std::vector<int> differing = marks_ ? differingMembers(pin) : std::vector<int>();
    const auto isSmall = [](const ComparedPin& it) {
        return countOf(it.pin.model->members) <= kMostComparedSolids;
    };
    // A thickness by area is relative to each design's own largest, so it would be on no common scale.
    paintScene(painter, {*subject.model, subject.design.design}, camera,
               {.colouring = Colouring::Plain,
                .thicknessByArea = false,
                .nodes = false,
                .loads = false,
                .memberLabels = sizeLabels_ ? MemberLabel::Size : MemberLabel::None,
                .legend = false,
                .axes = false,
                .trueSections = std::ranges::all_of(pins_, isSmall),
                .emphasisedMembers = differing,
                .colours = colours});
    for (const NodeMove& move : changes.moved) {
        paintNodeMove(painter, camera.project(move.from), camera.project(move.to), colours);
    }
}

void SideBySideView::paintHeading(QPainter& painter, int pin, const SceneColours& colours) const {
    const ComparedPin& compared = pins_[pin];
    const QRectF frame = frameOf(pin);
    painter.setPen(blended(colours.faint, colours.background, 0.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);

    QRectF line(frame.left() + 8, frame.top(), frame.width() - 16, lineHeight());
    const QString standing = pinStanding(compared.pin.state, compared.verdict);
    const Tone plain = compared.pin.state == PinState::OutOfDate ? Tone::Warning : Tone::Good;
    painter.setPen(verdictColour(compared.verdict, colours, toneColour(plain, palette())));
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, standing);

    line.adjust(0, 0, -fontMetrics().horizontalAdvance(standing) - 8, 0);
    const QString title = QString("%1 · %2").arg(
        toQt(compared.pin.name).simplified(),
        toQt(formatQuantity(compared.mass, Quantity::Mass, compared.pin.model->units)));
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(colours.ink);
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideMiddle, qRound(line.width())));
    painter.setFont(font());
}

void SideBySideView::paintKey(QPainter& painter, const SceneColours& colours) const {
    constexpr double kSample = 28;
    constexpr double kGap = 12;
    QRectF rest(8, height() - lineHeight(), width(), lineHeight());
    const auto write = [&](const QString& text) {
        painter.setPen(colours.ink);
        painter.drawText(rest, Qt::AlignLeft | Qt::AlignVCenter, text);
        rest.setLeft(rest.left() + fontMetrics().horizontalAdvance(text) + 2 * kGap);
    };
    const auto takeSample = [&] {
        const QLineF sample(rest.left(), rest.center().y(), rest.left() + kSample, rest.center().y());
        rest.setLeft(sample.x2() + kGap);
        return sample;
    };
    write(tr("Beside the first:"));
    for (const auto& [pen, text] :
         {std::pair(resizedPen(0), tr("another size")), std::pair(addedPen(colours, 0), tr("added")),
          std::pair(removedPen(colours), tr("removed"))}) {
        painter.setPen(pen);
        painter.drawLine(takeSample());
        write(text);
    }
    const QLineF move = takeSample();
    paintNodeMove(painter, move.p1(), move.p2(), colours);
    write(tr("node moved"));
}

void SideBySideView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void SideBySideView::drag(QPointF by, bool turns) {
    if (turns && isSpatial()) {
        camera_.orbit(by);
    } else {
        camera_.pan(by);
    }
    update();
}

void SideBySideView::mousePressEvent(QMouseEvent* event) {
    lastPointer_ = event->position();
}

void SideBySideView::mouseMoveEvent(QMouseEvent* event) {
    drag(event->position() - lastPointer_,
         event->buttons() != Qt::MiddleButton && !event->modifiers().testFlag(Qt::ShiftModifier));
    lastPointer_ = event->position();
}

void SideBySideView::mouseDoubleClickEvent(QMouseEvent* event) {
    lastPointer_ = event->position();
    fit();
}

void SideBySideView::wheelEvent(QWheelEvent* event) {
    constexpr double kZoomPerStep = 1.002; // A notch has 120 steps.
    for (int pin = 0; pin < countOf(pins_); ++pin) {
        if (frameOf(pin).contains(event->position())) {
            camera_ = cameraFor(pin);
            camera_.zoom(std::pow(kZoomPerStep, event->angleDelta().y()), event->position());
        }
    }
    update();
}

void SideBySideView::keyPressEvent(QKeyEvent* event) {
    constexpr double kPixels = 20;
    constexpr double kZoom = 1.25;
    const bool turns = !event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Left:
        return drag({-kPixels, 0}, turns);
    case Qt::Key_Right:
        return drag({kPixels, 0}, turns);
    case Qt::Key_Up:
        return drag({0, -kPixels}, turns);
    case Qt::Key_Down:
        return drag({0, kPixels}, turns);
    case Qt::Key_Plus:
    case Qt::Key_Minus:
        camera_.zoom(event->key() == Qt::Key_Plus ? kZoom : 1 / kZoom, camera_.viewport().center());
        return update();
    case Qt::Key_Home:
        return fit();
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace trussfront
