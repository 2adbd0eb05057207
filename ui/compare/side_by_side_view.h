#pragma once

#include <QWidget>
#include <vector>

#include "ui/compare/compared_pins.h"
#include "ui/scene/scene.h"

namespace trussfront {

/// Draws pins in frames of one size through one camera, and marks how each differs from the first.
class SideBySideView : public QWidget {
    Q_OBJECT

public:
    SideBySideView();

    const std::vector<ComparedPin>& pins() const { return pins_; }
    void setPins(std::vector<ComparedPin> pins);
    /// Shown in place of the pins while there are none.
    void setMessage(const QString& message);
    void setMarks(bool on);
    void setSizeLabels(bool on);

    /// The common camera, in that pin's frame.
    Camera cameraFor(int pin) const;
    /// Shows the whole of every truss, as large as may be.
    void fit();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isSpatial() const;
    double lineHeight() const;
    /// With its heading.
    QRectF frameOf(int pin) const;
    /// Turns a space truss, and otherwise slides it.
    void drag(QPointF by, bool turns);
    std::vector<int> differingMembers(int pin) const;
    void paintPin(QPainter& painter, int pin, const SceneColours& colours) const;
    void paintHeading(QPainter& painter, int pin, const SceneColours& colours) const;
    void paintKey(QPainter& painter, const SceneColours& colours) const;

    std::vector<ComparedPin> pins_;
    QString message_;
    bool marks_ = true;
    bool sizeLabels_ = false;
    bool looksObliquely_ = false; ///< So that the user's angle stays when other pins are chosen.
    Camera camera_;
    int columns_ = 1;
    QPointF lastPointer_;
};

} // namespace trussfront
