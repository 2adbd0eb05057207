#include "ui/report/report_request.h"

#include <fmt/format.h>
#include <QDate>
#include <algorithm>
#include <set>

#include "core/design/design_numbers.h"
#include "core/io/export/plain_model.h"

namespace trussfront {

bool ReportRequest::isOfModel() const {
    return !layouts || std::ranges::count(designs, kNone, &ChosenDesign::layout) > 0;
}

void addOnce(std::vector<ChosenDesign>& designs, ChosenDesign design) {
    const auto isSame = [&](const ChosenDesign& other) {
        return other.design == design.design && other.layout == design.layout &&
               other.model == design.model && other.isOwn == design.isOwn;
    };
    if (std::ranges::none_of(designs, isSame)) {
        designs.push_back(std::move(design));
    }
}

ReportRequest defaultReportRequest(const Project& model, const Run* run) {
    ReportRequest request{.openModel = std::make_shared<const Project>(model),
                          .title = model.title,
                          .titleBlock = model.titleBlock,
                          .date = QDate::currentDate().toString(Qt::ISODate).toStdString()};
    request.project = run != nullptr && !sameProblem(model, *run->model) ? run->model : request.openModel;
    request.pageSize = isUsCustomary(request.project->units) ? QPageSize::Letter : QPageSize::A4;
    if (run != nullptr) {
        request.run = std::make_shared<const Run>(*run);
        for (const Pin& pin : run->pins) {
            request.designs.push_back(designOfRun(*run, pin.design.design));
        }
        if (request.designs.empty()) {
            request.designs = landmarksOf(*run);
        }
    }
    if (request.designs.empty()) {
        request.designs = {ownDesign(request)};
    }
    return request;
}

void choosePins(ReportRequest& request, std::span<const ProjectPin> pins) {
    constexpr std::size_t kLongestTag = 16;
    for (const ProjectPin& pin : pins) {
        if (pin.layout != kNone) {
            continue;
        }
        // A number means something only with its run.
        const std::string number = pin.number == kNone ? "" : fmt::format("design {} of ", pin.number);
        ChosenDesign chosen{
            pin.origin == kDeletedRunName ? pin.name : fmt::format("{} ({}{})", pin.name, number, pin.origin),
            oneLine(pin.name, kLongestTag), pin.design.design};
        if (!sameProblem(*pin.model, *request.project)) {
            chosen.model = pin.model;
        } else if (request.run && std::ranges::count(request.run->pins, pin.design, &Pin::design) > 0) {
            chosen = designOfRun(*request.run, chosen.design);
        }
        addOnce(request.pins, chosen);
        addOnce(request.designs, std::move(chosen));
    }
}

ChosenDesign ownDesign(const ReportRequest& request) {
    return {.name = "Own design",
            .tag = "Own",
            .design = presentDesign(*request.openModel),
            .model = request.modelHasChanged() ? request.openModel : nullptr,
            .isOwn = true};
}

ChosenDesign designOfRun(const Run& run, const Design& design) {
    const auto pin =
        std::ranges::find(run.pins, design, [](const Pin& p) -> const Design& { return p.design.design; });
    const std::string pinName = pin == run.pins.end() ? "" : pin->name;
    if (const int number = numberOfDesign(run, design); number != kNone) {
        const std::string name = fmt::format("Design {}", number);
        return {pinName.empty() || pinName == name ? name : fmt::format("{}: {}", name, pinName),
                std::to_string(number), design};
    }
    if (pin != run.pins.end()) {
        const std::string tag = fmt::format("P{}", pin - run.pins.begin() + 1);
        return {pinName.empty() ? "Design " + tag : fmt::format("Design {}: {}", tag, pinName), tag, design};
    }
    const bool isClosest = run.closest && run.closest->design == design;
    return {isClosest ? "Closest design" : "Chosen design", isClosest ? "Closest" : "Chosen", design};
}

std::vector<ChosenDesign> landmarksOf(const Run& run) {
    if (run.designs.empty()) {
        return run.closest ? std::vector{designOfRun(run, run.closest->design)} : std::vector<ChosenDesign>();
    }
    std::vector<ChosenDesign> designs;
    for (const int index :
         std::set{0, std::max(0, kneeOf(*run.model, run.designs)), countOf(run.designs) - 1}) {
        designs.push_back(designOfRun(run, run.designs[index].design));
    }
    return designs;
}

} // namespace trussfront
