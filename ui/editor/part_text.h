#pragma once

#include <QString>

#include "ui/editor/picker.h"
#include "ui/scene/scene.h"

// The view's words.

namespace trussfront {

class Document;

/// "x 3 m   y 1.5 m", with a prefix such as "Δ" before each letter.
QString pointText(Vec3 point, Quantity quantity, const Project& project, const QString& prefix = {});

/// A tooltip, as rich text in which the user's ids stay text. Empty where nothing is hit. `subject`
/// names the model or the design that it tells of.
QString describePart(const Scene& scene, Hit hit, int loadCase, const QString& subject);

struct Caption {
    QString subject; ///< "Model" or "Design 37 of run 2".
    QString warning;
    QString detail;
};

Caption captionOf(const Document& document);

} // namespace trussfront
