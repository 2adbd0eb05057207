#include "core/io/front_csv.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <numeric>

#include "core/design/design_numbers.h"
#include "core/detail/invariant.h"
#include "core/model/objectives.h"
#include "core/text.h"

namespace trussfront {
namespace {

bool hasNamedSections(const Project& project, const Group& group) {
    return group.catalog != kNone && std::ranges::any_of(project.catalogs[group.catalog].sections,
                                                         [](const Section& s) { return !s.name.empty(); });
}

std::string frontHeader(const Project& project) {
    std::string header = "Design";
    const auto column = [&](const std::string& name, Quantity quantity) {
        const std::string unit = unitSymbol(quantity, project.units);
        header += "," + csvText(unit.empty() ? name : fmt::format("{} ({})", name, unit));
    };
    for (const Objective& objective : project.objectives) {
        column(objectiveName(objective), objectiveQuantity(objective));
    }
    column("Utilization", Quantity::Number);
    for (const Group& group : project.groups) {
        column("Area " + group.id, Quantity::Area);
        if (hasNamedSections(project, group)) {
            column("Section " + group.id, Quantity::Number);
        }
    }
    for (const ShapeVariable& variable : project.shape) {
        column("Shape " + variable.id, Quantity::Length);
    }
    return header;
}

std::string frontCsvRow(const Project& project, const RatedDesign& rated, int number) {
    std::string row = fmt::format("{},{},{}", number, fmt::join(rated.objectives, ","), rated.utilization);
    for (int g = 0; g < countOf(project.groups); ++g) {
        row += fmt::format(",{}", rated.design.areas[g]);
        if (hasNamedSections(project, project.groups[g])) {
            const Section* section = sectionOf(project, rated.design, g);
            row += "," + csvText(section != nullptr ? section->name : "");
        }
    }
    for (const double value : rated.design.shape) {
        row += fmt::format(",{}", value);
    }
    return row;
}

std::string numberedFrontCsv(const Project& project, const Front& front, std::span<const int> numbers,
                             std::span<const Assessment> assessments) {
    invariant(assessments.size() == front.size(), "each design has a verdict");
    std::string csv = frontHeader(project) + ",Verdict\r\n";
    for (int d = 0; d < countOf(front); ++d) {
        csv += fmt::format("{},{}\r\n", frontCsvRow(project, front[d], numbers[d]),
                           verdictWord(assessments[d].verdict));
    }
    return csv;
}

} // namespace

std::string csvText(std::string_view text) {
    const bool isFormula = trimmed(text).find_first_of("=+-@") == 0;
    if (!isFormula && text.find_first_of(",;\"\r\n\t") == std::string_view::npos) {
        return std::string(text);
    }
    std::string cell = isFormula ? "\"'" : "\"";
    for (const char c : text) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    return cell + '"';
}

std::string frontCsv(const Project& project, const Front& front) {
    std::string csv = frontHeader(project) + "\r\n";
    for (int d = 0; d < countOf(front); ++d) {
        csv += frontCsvRow(project, front[d], d + 1) + "\r\n";
    }
    return csv;
}

std::string assessedFrontCsv(const Project& project, const Front& front,
                             std::span<const Assessment> assessments) {
    std::vector<int> places(front.size());
    std::iota(places.begin(), places.end(), 1);
    return numberedFrontCsv(project, front, places, assessments);
}

std::string assessedRunCsv(const Run& run, std::span<const Assessment> assessments) {
    return numberedFrontCsv(*run.model, run.designs, designNumbers(run), assessments);
}

} // namespace trussfront
