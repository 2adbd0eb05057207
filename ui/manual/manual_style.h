#pragma once

class QPalette;
class QTextDocument;

namespace trussfront {

/// Gives a page that has been read its spacing, its ruled tables and the palette's colours.
void styleManualPage(QTextDocument& document, const QPalette& palette);

/// Shrinks its pictures to `width` where they are wider, sharp on a screen with this pixel ratio.
void fitManualPictures(QTextDocument& document, int width, double pixelRatio);

} // namespace trussfront
