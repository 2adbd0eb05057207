#pragma once

#include <QPageSize>
#include <array>
#include <bitset>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/design/pins.h"

namespace trussfront {

struct Comparison;
struct LayoutComparison;

/// What can be left out of a report. The summary, each design's verdict and what is not checked cannot.
enum class ReportSection {
    Model,
    FrontChart,
    SideBySide,
    Drawings,
    Members,
    WorkedCheck,
    Displacements,
    Reactions,
    Materials,
    Methods,
    Stability,
    Joints,
    Layouts,
    Cutting,
    Cases
};

struct ReportSectionName {
    std::string_view word; ///< On the command line.
    const char* title;
};

/// In the order of the enum.
inline constexpr std::array<ReportSectionName, 15> kReportSections{{{"model", "Model and loads"},
                                                                    {"front", "Front"},
                                                                    {"side-by-side", "Side by side"},
                                                                    {"drawings", "Drawings"},
                                                                    {"members", "Member schedule"},
                                                                    {"check", "Worked check"},
                                                                    {"displacements", "Displacements"},
                                                                    {"reactions", "Reactions"},
                                                                    {"materials", "Bill of materials"},
                                                                    {"comparison", "Methods compared"},
                                                                    {"stability", "Stability"},
                                                                    {"joints", "Joints"},
                                                                    {"layouts", "Layouts compared"},
                                                                    {"cutting", "Cutting list"},
                                                                    {"cases", "Case by case"}}};

inline constexpr std::array kReportPageSizes{QPageSize::A4, QPageSize::Letter, QPageSize::A3,
                                             QPageSize::Tabloid};

struct ChosenDesign {
    std::string name; ///< "Design 12"
    std::string tag;  ///< Its mark on the chart, and the start of its sheets' names: "12".
    Design design;
    int layout = kNone; ///< Which of the request's layouts it is of; kNone for a design of its project.

    /// Where it is of another problem than the request's project poses, its own model.
    std::shared_ptr<const Project> model;
    bool isOwn = false; ///< It is the design that the open model holds.

    bool operator==(const ChosenDesign&) const = default;
};

/// Adds it unless it is there already, by whatever name.
void addOnce(std::vector<ChosenDesign>& designs, ChosenDesign design);

/// All that a report is made from. It owns its data, so that it can go to another thread.
struct ReportRequest {
    /// The designs are of this project unless they have a model of their own. With a run, it poses the run's
    /// problem.
    std::shared_ptr<const Project> project;
    std::shared_ptr<const Project> openModel; ///< As it is now. A design of any other problem is out of date.
    std::shared_ptr<const Run> run;           ///< May be null.
    std::vector<ChosenDesign> designs;
    std::vector<ChosenDesign> pins; ///< Those of the project that are no layout's, whether chosen or not.
    std::shared_ptr<const Comparison> comparison;    ///< May be null.
    std::shared_ptr<const LayoutComparison> layouts; ///< May be null.
    bool briefHasChanged = false; ///< The project's brief is no longer that of the layouts.

    std::string title;
    TitleBlock titleBlock;
    std::string date;
    QPageSize::PageSizeId pageSize = QPageSize::A4;
    std::bitset<kReportSections.size()> leftOut{1U << static_cast<unsigned>(ReportSection::Cases)};

    /// False for a report on layouts alone.
    bool isOfModel() const;
    /// Whether the open model no longer poses the problem of `project`.
    bool modelHasChanged() const { return openModel && !sameProblem(*openModel, *project); }
    bool has(ReportSection section) const { return !leftOut[static_cast<std::size_t>(section)]; }
};

/// A request with today's date and the usual designs: the run's pins, else its ends and its knee, else the
/// design that came closest; with no run, the model's own.
ReportRequest defaultReportRequest(const Project& model, const Run* run);

/// Offers and chooses the pins, of whatever run, each on its own model. Those of layouts are left to
/// offerLayouts().
void choosePins(ReportRequest& request, std::span<const ProjectPin> pins);

/// The design that the open model holds.
ChosenDesign ownDesign(const ReportRequest& request);

/// Named by its pin and its number in the run, as far as it has them.
ChosenDesign designOfRun(const Run& run, const Design& design);

/// The first and last designs of the front and its knee, each once.
std::vector<ChosenDesign> landmarksOf(const Run& run);

} // namespace trussfront
