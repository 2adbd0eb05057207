#pragma once

#include <QPageSize>
#include <stop_token>

#include "ui/report/output/page_flow.h"

namespace trussfront {

/// A report laid out on pages, for the PDF and its preview alike. Any thread may make it, and any other paint
/// it.
class PagedReport {
public:
    /// Once stopped, it leaves out what remains.
    PagedReport(ReportDocument document, const QPageSize& pageSize, const std::stop_token& stop = {});

    int pageCount() const { return static_cast<int>(pages_.size()); }
    /// In units of 1/96 inch.
    QSizeF size() const { return size_; }
    void paintPage(QPainter& painter, int page) const;

private:
    ReportDocument document_;
    QSizeF size_;
    QRectF textArea_;
    std::vector<Page> pages_;
};

} // namespace trussfront
