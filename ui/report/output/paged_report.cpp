#include "ui/report/output/paged_report.h"

#include <QPainter>
#include <algorithm>
#include <memory>

#include "ui/qt_text.h"
#include "ui/report/output/table_layout.h"
#include "ui/report/output/title_layout.h"

namespace trussfront {
namespace {

const TextStyle kNoteStyle{9, false, kReportMuted};

/// Sets each kind of block.
class BlockSetter {
public:
    BlockSetter(PageFlow& flow, const ReportDocument& document) : flow_(flow), document_(document) {}

    void startChapter(int index) {
        constexpr double kRoomToFollowOn = 440;
        // The summary has its page to itself.
        const bool followsOn = index > 1 && document_.chapters[index].followsOn;
        flow_.startChapter(index, followsOn ? kRoomToFollowOn : flow_.area().height());
        firstPages_->push_back(flow_.pageCount());
        if (index == 0) {
            return layOutTitleBlock(flow_, document_);
        }
        flow_.addText(QString("%1  ").arg(index) + toQt(document_.chapters[index].title).left(200),
                      {17, true, kReportAccent});
        flow_.skip(4);
        flow_.addFill(flow_.take(1.5), kReportAccent);
        flow_.skip(10);
    }

    void operator()(const Subheading& heading) {
        flow_.holdHeading(30, [this, heading] {
            flow_.skip(7);
            flow_.addText(toQt(heading.text), {13, true, kReportAccent});
            flow_.skip(5);
        });
    }

    void operator()(const Paragraph& paragraph) {
        flow_.addText(toQt(paragraph.text), paragraph.isNote ? kNoteStyle : TextStyle());
        flow_.skip(8);
    }

    void operator()(const BulletList& list) {
        for (const std::string& item : list.items) {
            flow_.keepTogether(2 * lineHeight({}));
            flow_.addLine(flow_.take(0).translated(4, 0), "•", {});
            flow_.addText(toQt(item), {}, 16);
            flow_.skip(3);
        }
        flow_.skip(5);
    }

    void operator()(const Banner& banner) {
        const bool fails = banner.outcome == Outcome::Fails;
        const TextStyle style{banner.outcome == Outcome::Caution ? 10 : 11, fails,
                              fails ? kReportFailure : kReportInk};
        const QStringList lines =
            wrappedLines(toQt(banner.text).left(2000), style, flow_.area().width() - 24);
        const QRectF box = flow_.take(lines.size() * lineHeight(style) + 12);
        flow_.addFill(box, coloursOf(banner.outcome).fill);
        flow_.addFill({box.topLeft(), QSizeF(4, box.height())}, coloursOf(banner.outcome).edge);
        addLines(box.adjusted(14, 6, 0, 0), lines, style);
        flow_.skip(9);
    }

    void operator()(const FactList& list) {
        const TextStyle nameStyle{.colour = kReportMuted};
        double indent = 0;
        for (const auto& [name, value] : list.facts) {
            indent = std::max(indent, textWidth(toQt(name), nameStyle) + 18);
        }
        for (const auto& [name, value] : list.facts) {
            flow_.keepTogether(2 * lineHeight({}));
            flow_.addLine(flow_.take(0), toQt(name), nameStyle);
            flow_.addText(toQt(value), {}, indent);
            flow_.skip(2);
        }
        flow_.skip(7);
    }

    void operator()(const ResultTable& table) { layOutTable(flow_, table); }
    void operator()(const UnprintedTable& table) { (*this)(Paragraph{whereToFind(table), true}); }
    void operator()(const WorkedCheck& check) { layOutWorkedCheck(flow_, check); }

    void operator()(const FigureRow& row) {
        constexpr double kGap = 12;
        const int places = std::max(row.places, countOf(row.figures));
        const double width = (flow_.area().width() - (places - 1) * kGap) / places;
        const TextStyle style{9, false, kReportMuted, Qt::AlignHCenter};
        std::vector<QStringList> captions;
        double below = 0;
        for (const Figure& figure : row.figures) {
            captions.push_back(wrappedLines(toQt(figure.caption), style, width).mid(0, 3));
            if (!figure.caption.empty()) {
                below = std::max(below, captions.back().size() * lineHeight(style) + 3);
            }
        }
        double height =
            std::min(row.height * flow_.area().width() / kReportWidth, flow_.area().height() - below - 40);
        // A little smaller is better than a large gap at the foot of the page.
        if (const double room = flow_.roomLeft() - below - 32; room > row.leastShare * height) {
            height = std::min(height, room);
        }
        const QRectF strip = flow_.take(height + below);
        for (int i = 0; i < countOf(row.figures); ++i) {
            const QRectF box(strip.left() + i * (width + kGap), strip.top(), width, height);
            flow_.add(
                [box, figure = row.figures[i]](QPainter& painter) { paintFigure(painter, figure, box); });
            addLines(box.translated(0, height + 3), captions[i], style);
        }
        flow_.skip(12);
    }

    void operator()(const Contents& /*contents*/) {
        const TextStyle style{10};
        const int count = countOf(document_.chapters) - 1;
        const int rows = (count + 1) / 2;
        (*this)(Subheading{"Contents"});
        for (int row = 0; row < rows; ++row) {
            const QRectF strip = flow_.take(lineHeight(style) + 2);
            for (int chapter = row + 1; chapter <= count; chapter += rows) {
                const double width = strip.width() / 2 - 15;
                const QRectF box(chapter > rows ? strip.right() - width : strip.left(), strip.top(), width,
                                 strip.height());
                flow_.addLine(box, QString::number(chapter), {10, false, kReportMuted});
                flow_.addLine(box.translated(22, 0),
                              elidedText(document_.chapters[chapter].title, style, width - 56), style);
                flow_.add([box, chapter, pages = firstPages_](QPainter& painter) {
                    const QString page = chapter < countOf(*pages) ? QString::number((*pages)[chapter]) : "";
                    paintTextLine(painter, box, page, {10, false, kReportInk, Qt::AlignRight});
                });
            }
        }
    }

    void operator()(const Signatures& signatures) {
        constexpr double kHeight = 52;
        // Rather than make the summary two pages long, they wait for the end of the report.
        if (hasSignatures_ || (flow_.roomLeft() < kHeight && !signatures.lastChance)) {
            return;
        }
        hasSignatures_ = true;
        flow_.keepTogether(kHeight + 1);
        flow_.skip(flow_.roomLeft() - kHeight - 0.5);
        const QRectF strip = flow_.take(kHeight);
        const double width = strip.width() / 2 - 15;
        for (const auto& [left, name] :
             {std::pair(strip.left(), "Designed by " + document_.titleBlock.designer),
              std::pair(strip.right() - width, "Checked by " + document_.titleBlock.checker)}) {
            const QRectF line(left, strip.bottom() - 16, width, 0.6);
            flow_.addFill(line, kReportMuted);
            flow_.addLine(line.translated(0, 3), elidedText(name, kNoteStyle, width - 100), kNoteStyle);
            flow_.addLine(line.translated(0, 3), "Signature and date",
                          {9, false, kReportMuted, Qt::AlignRight});
        }
    }

private:
    void addLines(const QRectF& box, const QStringList& lines, const TextStyle& style) {
        for (int i = 0; i < lines.size(); ++i) {
            flow_.addLine(box.translated(0, i * lineHeight(style)), lines[i], style);
        }
    }

    PageFlow& flow_;
    const ReportDocument& document_;
    bool hasSignatures_ = false;
    /// Of each chapter. The contents come before these are known, and read them when painted.
    std::shared_ptr<std::vector<int>> firstPages_ = std::make_shared<std::vector<int>>();
};

} // namespace

PagedReport::PagedReport(ReportDocument document, const QPageSize& pageSize, const std::stop_token& stop)
    : document_(std::move(document)),
      size_(96 * pageSize.size(QPageSize::Inch)),
      textArea_(QRectF({}, size_).adjusted(64, 72, -50, -62)) {
    PageFlow flow(textArea_);
    BlockSetter setter(flow, document_);
    for (int index = 0; index < countOf(document_.chapters); ++index) {
        setter.startChapter(index);
        for (const ReportBlock& block : std::exchange(document_.chapters[index].blocks, {})) {
            if (!stop.stop_requested()) {
                std::visit(setter, block);
            }
        }
    }
    pages_ = flow.takePages();
}

void PagedReport::paintPage(QPainter& painter, int page) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& stroke : pages_[page].strokes) {
        stroke(painter);
    }
    if (page > 0) {
        paintPageHeader(painter, textArea_, document_, document_.chapters[pages_[page].chapter]);
    }
    paintPageFooter(painter, textArea_, document_, page, pageCount());
    painter.restore();
}

} // namespace trussfront
