#include "ui/report/layouts/layout_request.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/text.h"

namespace trussfront {

ChosenDesign designOfLayout(const LayoutComparison& comparison, int layout, const Design& design) {
    const Layout& subject = comparison.layouts[layout];
    ChosenDesign chosen = designOfRun(subject.run, design);
    chosen.name = fmt::format("{}, {}{}", layoutName(subject), lowerCase(chosen.name.substr(0, 1)),
                              chosen.name.substr(1));
    chosen.tag = fmt::format("{} #{}", shortLayoutName(subject), chosen.tag);
    chosen.layout = layout;
    return chosen;
}

std::vector<ChosenDesign> pinsOfLayouts(const LayoutComparison& comparison) {
    std::vector<ChosenDesign> designs;
    for (int layout = 0; layout < countOf(comparison.layouts); ++layout) {
        for (const Pin& pin : comparison.layouts[layout].run.pins) {
            designs.push_back(designOfLayout(comparison, layout, pin.design.design));
        }
    }
    return designs;
}

std::vector<ChosenDesign> leadingLayouts(const LayoutComparison& comparison, const LayoutRanking& ranking,
                                         int count) {
    std::vector<ChosenDesign> designs;
    for (const LayoutDesign place : ranking.order) {
        if (place.design != kNone && countOf(designs) < count) {
            designs.push_back(designOfLayout(comparison, place.layout, designAt(comparison, place).design));
        }
    }
    return designs;
}

void offerLayouts(ReportRequest& request, LayoutComparison comparison, const Project& project) {
    request.briefHasChanged = briefHasChanged(comparison, project);
    request.leftOut[static_cast<std::size_t>(ReportSection::Layouts)] = request.briefHasChanged;
    if (!request.briefHasChanged) {
        std::ranges::move(pinsOfLayouts(comparison), std::back_inserter(request.designs));
    }
    request.layouts = std::make_shared<const LayoutComparison>(std::move(comparison));
}

void reportLayoutsAlone(ReportRequest& request, const std::vector<ChosenDesign>& designs) {
    request.leftOut.reset(static_cast<std::size_t>(ReportSection::Layouts));
    // A template names the project after its own type, which is only one of those in the report.
    if (std::ranges::count(request.layouts->layouts, request.title, &Layout::typeName) > 0) {
        request.title = "Layouts compared";
    }
    request.designs = pinsOfLayouts(*request.layouts);
    for (const ChosenDesign& design : designs) {
        addOnce(request.designs, design);
    }
}

} // namespace trussfront
