#pragma once

#include <QRectF>
#include <QString>

#include "core/model/editing/point_index.h"
#include "core/model/editing/work_plane.h"
#include "ui/scene/camera.h"
#include "ui/scene/scene_colours.h"

class QPainter;

// What the view paints under and over the truss.

namespace trussfront {

class Document;

inline constexpr int kCaptionHeight = 26;

/// Leaves out lines that would crowd each other.
void paintGrid(QPainter& painter, const Camera& camera, const WorkPlane& plane, double spacing,
               const SceneColours& colours);

/// The coordinates of the heavier lines, for a plane that faces the viewer.
void paintGridNumbers(QPainter& painter, const Camera& camera, const WorkPlane& plane, double spacing,
                      const Units& units, const SceneColours& colours);

/// Says, along the top, whether this is the model or a design of a run, and what is `hidden`; and in an empty
/// model, how to begin.
void paintCaption(QPainter& painter, const QRectF& area, const Document& document, const QString& hidden,
                  const SceneColours& colours);

/// A tag of text beside the pointer, kept inside `area` and off a line that leaves in the direction `avoid`.
void paintReadout(QPainter& painter, const QRectF& area, QPointF pointer, const QString& text,
                  const SceneColours& colours, QPointF avoid = {});

void paintClipBox(QPainter& painter, const Camera& camera, const Extent& box, const SceneColours& colours);

void paintRubberBand(QPainter& painter, const QRectF& box, const SceneColours& colours);

} // namespace trussfront
