#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include "core/model/diagnostic.h"
#include "core/model/editing/point_index.h"
#include "ui/editor/picker.h"
#include "ui/editor/tool.h"
#include "ui/editor/visibility.h"
#include "ui/scene/scene.h"

namespace trussfront {

struct DrawingAids {
    bool grid = true;
    bool snap = true;
    double spacing = 0; ///< 0 follows the zoom.
    WorkPlane plane;

    bool operator==(const DrawingAids&) const = default;
};

/// Shows the document's model, or the design of a run that is on show, and passes the left button and the
/// keys to a tool. The right button orbits, the middle one pans and the wheel zooms.
class TrussView : public QWidget {
    Q_OBJECT

public:
    explicit TrussView(Document& document, QWidget* parent = nullptr);

    Document& document() const { return document_; }

    const Camera& camera() const { return camera_; }
    /// Also makes the plane that then faces the viewer the work plane.
    void look(Viewpoint viewpoint);
    /// Keeps the truss fitted, through changes of size, until the user zooms, pans or draws.
    void fit();
    void zoom(double factor);
    void zoomToSelection();
    /// Has a large truss drawn quickly and plainly until a moment passes with no further call.
    void expectMoreFrames();
    /// The axis that points most nearly at the viewer.
    int facingAxis() const;
    bool isOblique() const;

    /// What the user has chosen to see.
    const SceneOptions& options() const { return options_; }
    void setOptions(const SceneOptions& options);
    /// What is painted at this moment: those choices with the selection, the palette and the animation.
    SceneOptions paintedOptions() const;

    Visibility& visibility() const { return *visibility_; }
    void showAll();

    const DrawingAids& aids() const { return aids_; }
    void setAids(const DrawingAids& aids);
    double gridSpacing() const;

    Tool* tool() const { return tool_; }
    void setTool(Tool& tool);

    Picker picker() const;
    void setHovered(Hit hit);
    /// Whether what is on show has the model's nodes and members, so that the selection applies to it.
    bool showsModelsParts() const;

Q_SIGNALS:
    void optionsChanged();
    void aidsChanged();
    void toolChanged();
    /// Escape or a right click, when the tool had nothing to give up.
    void escaped();
    void menuRequested(QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { None, Undecided, Tool, Orbit, Pan, Spent };

    Scene scene() const;
    bool isPlacingPoints() const { return tool_ != nullptr && tool_->info().placesPoints; }
    bool isAnimated() const;
    /// Many bounds would bury the truss, so they then show only while a node that has some is selected.
    bool showsBounds(const Selection& selection) const;
    void fitAllBut(const Parts& ignored);
    /// What must be painted again when the pointer comes to a part, or leaves it.
    QRect surroundingsOf(Hit hit) const;
    void startAfresh();
    void followProject();
    void followShown();
    void followBuckling(bool on);
    void bringIntoView(ObjectRef object);
    void decideDrag();
    bool showToolTip(const QPoint& position);

    Document& document_;
    Visibility* visibility_;
    Camera camera_;
    bool fitted_ = true;
    SceneOptions options_;
    DrawingAids aids_;
    Tool* tool_ = nullptr;
    Hit hovered_;

    // What the camera was last set up for.
    Units units_;
    int dimensions_ = 0;
    int shownDimensions_ = 0;
    LengthUnit shownLength_ = LengthUnit::Metre;
    Extent extent_;
    bool wasSolved_ = false;

    Drag drag_ = Drag::None;
    Qt::MouseButton button_ = Qt::NoButton;
    Pointer pressed_;
    QPointF lastPosition_;

    QTimer animation_;
    QTimer settling_; ///< Runs while more frames are expected.
    QElapsedTimer clock_;
};

} // namespace trussfront
