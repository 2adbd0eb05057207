#pragma once

#include <QPointF>
#include <QString>
#include <array>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "core/design/pins.h"
#include "ui/scene/marks.h"

// What the chart shows, worked out from a run without any widget. Coordinates are in display units.

namespace trussfront {

class Document;
class PinVerdicts;
class RunVerdicts;

struct ChartPoint {
    QPointF at;
    std::shared_ptr<const RatedDesign> design; ///< What a click shows; null for the user's own.
    QString label;                             ///< Written beside a mark.
    QString tip;                               ///< Shown on hovering.
    double shade = 0;                          ///< From 0 to 1 along the colour bar.
    KnownVerdict verdict;
    int series = kNone;
    std::string pin; ///< The name of the pin that a click shows, in place of `design`.
    PinState state = PinState::Current;
};

/// One of several fronts on a chart.
struct ChartSeries {
    QString name;
    QColor colour;
    int shape = 0;
};

struct ColourBar {
    QString title;
    Range range;
};

struct ChartContent {
    std::array<QString, 2> titles;
    std::array<bool, 2> wholeNumbers{};
    std::vector<ChartPoint> points;
    bool joined = false;
    bool isHistory = false; ///< The points are generations, and many may be the same design.
    std::optional<ColourBar> colourBar;
    std::vector<QPointF> ghosts; ///< Faint: what a filter leaves out, or where a replay is heading.
    std::vector<QPointF> extent; ///< Not drawn, but kept in view.
    std::vector<ChartPoint> pins;
    std::optional<ChartPoint> own;
    std::optional<ChartPoint> knee;
    std::optional<ChartPoint> selected;
    std::optional<double> limit; ///< A level line.
    QString message;             ///< Shown instead of a chart that has no points.
    // Where there are series, each point is of one, and only those of the same one are joined.
    std::vector<ChartSeries> series;
    std::vector<QPointF> jointFront;
    std::optional<ChartPoint> best;
};

inline constexpr Range kUnfiltered{-std::numeric_limits<double>::infinity(),
                                   std::numeric_limits<double>::infinity()};

struct ChartSettings {
    std::array<int, 2> axes{0, 1}; ///< The objectives across and up. A third gives the colour.
    std::array<Range, kMaxObjectives> filters{kUnfiltered, kUnfiltered, kUnfiltered};
    int frame = kNone; ///< An index into Run::history, or kNone for the front as it is.
    std::array<Range, 2> view{kUnfiltered, kUnfiltered}; ///< What the chart is zoomed to, across and up.

    bool admits(const RatedDesign& design) const;
};

/// The user's own design, where it is an answer to the run's problem.
struct OwnDesign {
    std::vector<double> objectives;
    Verdict verdict = Verdict::Unchecked;
};

std::optional<OwnDesign> ownDesignFor(const Document& document, const Run& run);

/// With one objective, the chart is of the best design against the generations.
ChartContent chartContent(const Run& run, const ChartSettings& settings, const std::optional<OwnDesign>& own,
                          const std::optional<RatedDesign>& selected);

/// The axes alone, for pins that have outlived every run.
ChartContent chartWithoutRun(const Project& project);

/// Adds those of the pins that have the chart's objectives, which are `axes` of `project`. With one objective
/// they stand at `across`.
void addPins(ChartContent& content, std::span<const ProjectPin> pins, const PinVerdicts& verdicts,
             const Project& project, std::array<int, 2> axes, double across = 0);

/// Rings the pin that is on show, if any is.
void selectShownPin(ChartContent& content, const Document& document);

/// Has the run's designs and all that are plotted assessed, and gives the points the verdicts that are known.
void addVerdicts(ChartContent& content, const Run& run, RunVerdicts& verdicts);

/// The range along `axis` of the stretch of the front that lies within `view`.
Range visibleStretch(const ChartContent& content, int axis, const std::array<Range, 2>& view);

} // namespace trussfront
