#pragma once

#include <QWidget>
#include <array>

class QLabel;
class QSlider;

namespace trussfront {

class TrussView;

/// A slider for each face of the clipping box. It shows itself while there is one.
class ClipBar : public QWidget {
public:
    explicit ClipBar(TrussView& view);

private:
    struct Face {
        QLabel* name = nullptr;
        QSlider* slider = nullptr;
        QLabel* place = nullptr;
    };

    void moveFace(int axis, bool isHigh, int step);
    void followBox();

    TrussView& view_;
    std::array<std::array<Face, 2>, 3> faces_; ///< For each axis, the low one and the high one.
};

} // namespace trussfront
