#pragma once

#include "ui/scene/scene_frame.h"

// What the painters of line loads and of pressures share.

namespace trussfront {

/// A load case that is on show, by itself or in a combination.
struct ShownCase {
    const LoadCase* loads = nullptr;
    double factor = 1;
    bool isNamed = false;

    QString label(const std::string& text) const;
};

std::vector<ShownCase> shownCases(const SceneFrame& frame);

QColor loadTint(const SceneFrame& frame, double opacity);

/// On the screen; null where the force points at the viewer.
QPointF seenDirection(const SceneFrame& frame, Vec3 force);

void paintLineLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
void addLineLoadFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints);

} // namespace trussfront
