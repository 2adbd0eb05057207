#include "ui/report/report_document.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace trussfront {
namespace {

/// Leaves out the facts that have no value.
std::string factsInLine(const FactList& list) {
    std::vector<std::string> parts;
    for (const auto& [label, value] : list.facts) {
        if (!value.empty()) {
            parts.push_back(label + value);
        }
    }
    return fmt::to_string(fmt::join(parts, " · "));
}

} // namespace

FactList titleFacts(const ReportDocument& document) {
    const TitleBlock& block = document.titleBlock;
    return {{{"Job number", block.job},
             {"Revision", block.revision},
             {"Date", document.date},
             {"Client", block.client},
             {"Designed by", block.designer},
             {"Checked by", block.checker}}};
}

std::string jobLine(const TitleBlock& block) {
    return factsInLine(
        {{{"Job ", block.job}, {"Revision ", block.revision}, {"", block.company}, {"for ", block.client}}});
}

std::string originLine(const ReportDocument& document) {
    return factsInLine({{{"Designed by ", document.titleBlock.designer},
                         {"Checked by ", document.titleBlock.checker},
                         {"", document.date},
                         {"", document.program}}});
}

std::string runningLine(const ReportDocument& document) {
    return factsInLine(
        {{{"", jobLine(document.titleBlock)}, {"", document.title}, {"", originLine(document)}}});
}

std::string whereToFind(const UnprintedTable& unprinted) {
    return fmt::format("The table “{}” has {} rows, and is left to the XLSX and CSV reports.",
                       unprinted.table.title, formatNumber(countOf(unprinted.table.rows)));
}

} // namespace trussfront
