#include "ui/window/example_card.h"

#include <QKeyEvent>
#include <QPainter>
#include <algorithm>

#include "ui/qt_text.h"
#include "ui/scene/scene.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

/// What the optimizer chooses in it.
QString variablesOf(const Project& project) {
    const auto any = [&](auto test) { return std::ranges::any_of(project.groups, test); };
    const bool named = any([](const Group& group) { return !group.section.empty(); });
    const bool listed = any([](const Group& group) { return group.catalog != kNone; });
    QString text = named    ? QObject::tr("Real sections")
                   : listed ? QObject::tr("Catalog")
                            : QObject::tr("Continuous");
    if (!project.shape.empty()) {
        text += QObject::tr(" + shape");
    }
    if (any([](const Group& group) { return group.removable; })) {
        text += QObject::tr(" + topology");
    }
    // A title such as "72-bar tower, twisted" may say more than that.
    const QString variant = toQt(project.title).section(", ", 1);
    return variant.isEmpty() || text.contains(variant, Qt::CaseInsensitive) ? text : text + ", " + variant;
}

} // namespace

ExampleCard::ExampleCard(Project project) : project_(std::move(project)), caption_(variablesOf(project_)) {
    setText(plainActionText(toQt(project_.title)));
    setToolTip(plainToolTip(toQt(project_.notes)));
    setAccessibleDescription(toQt(project_.notes));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::MinimumExpanding);
}

QSize ExampleCard::sizeHint() const {
    const int line = fontMetrics().height();
    return {10 * line, 8 * line};
}

const QPixmap& ExampleCard::thumbnail(QSize size) {
    const SceneOptions options{.colouring = Colouring::Group,
                               .nodes = false,
                               .supports = false,
                               .loads = false,
                               .legend = false,
                               .axes = false,
                               .colours = SceneColours::of(palette())};
    const QSize pixels = size * devicePixelRatioF();
    if (thumbnail_.size() != pixels || thumbnailBackground_ != options.colours.background) {
        thumbnailBackground_ = options.colours.background;
        thumbnail_ = QPixmap(pixels);
        thumbnail_.setDevicePixelRatio(devicePixelRatioF());
        thumbnail_.fill(thumbnailBackground_);
        const Design design = presentDesign(project_);
        const Scene scene{project_, design};
        // Painted as a larger picture and shrunk, so that the lines are in proportion.
        constexpr double kShrink = 0.6;
        QPainter painter(&thumbnail_);
        painter.scale(kShrink, kShrink);
        paintScene(painter, scene, defaultCamera(scene, QRectF(QPointF(), QSizeF(size) / kShrink), options),
                   options);
    }
    return thumbnail_;
}

void ExampleCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool lit = underMouse() || hasFocus();
    painter.setPen(QPen(palette().color(lit ? QPalette::Highlight : QPalette::Mid), lit ? 2 : 1));
    painter.setBrush(palette().base());
    const double inset = lit ? 1 : 0.5;
    painter.drawRoundedRect(QRectF(rect()).adjusted(inset, inset, -inset, -inset), 7, 7);

    const int line = fontMetrics().height();
    const QRect inside = rect().adjusted(10, 6, -8, -8);
    const QRect picture = inside.adjusted(0, 0, -2, -2 * line - 4);
    painter.drawPixmap(picture.topLeft(), thumbnail(picture.size()));

    const auto write = [&](const QString& text, int linesBelow, Tone tone) {
        painter.setPen(toneColour(tone, palette()));
        painter.drawText(inside.adjusted(0, 0, 0, -linesBelow * line), Qt::AlignLeft | Qt::AlignBottom,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, inside.width()));
    };
    write(caption_, 0, Tone::Muted);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    write(toQt(project_.title).section(", ", 0, 0), 1, Tone::Normal);
}

void ExampleCard::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        click();
    } else {
        QAbstractButton::keyPressEvent(event);
    }
}

} // namespace trussfront
