#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QTest>

#include "core/design/brief_project.h"
#include "core/design/optimization.h"
#include "core/model/templates/from_brief.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "ui/qt_text.h"
#include "ui/report/content/report_builder.h"
#include "ui/report/output/report_style.h"

namespace trussfront::test {

/// An endless sheet that notes how far the ink reaches. It ignores clipping, which would hide what is cut
/// off.
class InkSheet : public QPaintDevice {
public:
    QPaintEngine* paintEngine() const override { return &engine_; }
    QRectF ink() const { return engine_.ink; }

protected:
    int metric(PaintDeviceMetric metric) const override {
        constexpr int kAnySize = 10'000;
        switch (metric) {
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return 96;
        case PdmWidth:
        case PdmHeight:
            return kAnySize;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 1;
        }
    }

private:
    /// Qt turns every other shape, and text, into paths and polygons for it.
    struct Engine : QPaintEngine {
        Engine() : QPaintEngine(AllFeatures) {}

        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        Type type() const override { return User; }
        void updateState(const QPaintEngineState& /*state*/) override {}

        void drawPixmap(const QRectF& box, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {
            ink |= painter()->transform().mapRect(box);
        }

        void drawPath(const QPainterPath& path) override {
            const QPen& pen = painter()->pen();
            const double reach = pen.style() == Qt::NoPen ? 0 : pen.widthF() / 2;
            if (!path.isEmpty()) {
                const QRectF bounds = painter()->transform().map(path).boundingRect();
                ink |= bounds.adjusted(-reach, -reach, reach, reach);
            }
        }

        using QPaintEngine::drawPolygon;
        void drawPolygon(const QPointF* points, int count, PolygonDrawMode /*mode*/) override {
            QPainterPath path;
            path.addPolygon(QList<QPointF>(points, points + count));
            drawPath(path);
        }

        QRectF ink;
    };

    mutable Engine engine_;
};

class FigureFramesTest : public QObject {
    Q_OBJECT

    static QRectF inkOf(const Figure& figure, const QRectF& frame) {
        InkSheet sheet;
        QPainter painter(&sheet);
        paintFigure(painter, figure, frame);
        return sheet.ink();
    }

    /// At its full height, and at the least to which a page may shrink it.
    static QStringList faultsOf(const FigureRow& row) {
        constexpr double kGap = 12;
        const int places = std::max(row.places, countOf(row.figures));
        QStringList faults;
        for (const Figure& figure : row.figures) {
            for (const double share : {1.0, row.leastShare}) {
                const QRectF frame(500, 500, (kReportWidth + kGap) / places - kGap, share * row.height);
                const QRectF ink = inkOf(figure, frame);
                if (ink.isEmpty() || !frame.adjusted(-0.5, -0.5, 0.5, 0.5).contains(ink)) {
                    faults << QString("%1 has ink at %2 in %3")
                                  .arg(toQt(figure.caption), QTest::toString(ink), QTest::toString(frame));
                }
            }
        }
        return faults;
    }

    static void verifyEveryFigure(ReportRequest request) {
        request.leftOut.reset();
        QStringList faults;
        int rows = 0;
        for (const Chapter& chapter : buildReport(request).chapters) {
            for (const ReportBlock& block : chapter.blocks) {
                if (const auto* row = std::get_if<FigureRow>(&block)) {
                    faults << faultsOf(*row);
                    ++rows;
                }
            }
        }
        QVERIFY(rows >= 8);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.mid(0, 5).join('\n')));
    }

private Q_SLOTS:
    void theSheetSeesWhatAClipHides() {
        const Figure clipped{"", [](QPainter& painter, const QRectF& box) {
                                 painter.setClipRect(box);
                                 painter.drawText(box.topRight() + QPointF(-5, 20), "cut off");
                             }};
        QCOMPARE(faultsOf({{clipped}, 100}).size(), 2);
    }

    void ofEveryTemplate_data() {
        QTest::addColumn<QString>("key");
        for (const TrussTemplate& kind : trussTemplates()) {
            QTest::newRow(std::string(kind.key).c_str()) << toQt(kind.key);
        }
    }

    void ofEveryTemplate() {
        QFETCH(QString, key);
        const Units units{LengthUnit::Metre, ForceUnit::Kilonewton};
        const Brief brief = typicalBrief(templateWithKey(key.toStdString()), units);
        verifyEveryFigure(defaultReportRequest(startFromBrief(brief, units), nullptr));
    }

    void ofAFrontAndOfACollapse() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 5, .refine = false};
        const Run run = optimize(project);
        verifyEveryFigure(defaultReportRequest(project, &run));
        verifyEveryFigure(defaultReportRequest(loadProblem("unsafe/column"), nullptr));
    }
};

TRUSSFRONT_TEST(FigureFramesTest)

} // namespace trussfront::test

#include "figure_frames_test.moc"
