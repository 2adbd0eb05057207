#pragma once

#include "ui/report/output/page_flow.h"

// The title block on paper.

namespace trussfront {

/// In full, at the head of the cover.
void layOutTitleBlock(PageFlow& flow, const ReportDocument& document);

/// In short, above the text of any later page, with the name and the warning of its chapter.
void paintPageHeader(QPainter& painter, const QRectF& textArea, const ReportDocument& document,
                     const Chapter& chapter);

void paintPageFooter(QPainter& painter, const QRectF& textArea, const ReportDocument& document, int page,
                     int pageCount);

} // namespace trussfront
