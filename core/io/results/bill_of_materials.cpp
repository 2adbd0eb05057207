#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "core/io/results/design_tables.h"
#include "core/model/amounts.h"

namespace trussfront {
namespace {

struct BillItem {
    double count = 0;
    double length = 0;
    double longest = 0;
    double mass = 0;
};

/// By material, area and the name of the section.
using BillItems = std::map<std::tuple<int, double, std::string>, BillItem>;

BillItems billItemsOf(const DesignResults& results) {
    const auto& [project, design, analysis] = results;
    BillItems items;
    for (int m = 0; m < countOf(project.members); ++m) {
        const int g = project.members[m].group;
        if (design.areas[g] > 0) {
            const Section* section = sectionOf(project, design, g);
            BillItem& item =
                items[{project.groups[g].material, design.areas[g], section != nullptr ? section->name : ""}];
            item = {item.count + 1, item.length + analysis.lengths[m],
                    std::max(item.longest, analysis.lengths[m]), item.mass + analysis.memberMasses[m]};
        }
    }
    return items;
}

std::string carbonNote(const Project& project, const std::set<int>& materials) {
    std::vector<std::string> factors;
    factors.reserve(materials.size());
    for (const int index : materials) {
        const Material& material = project.materials[index];
        factors.push_back(
            fmt::format("{} for {} ({})", formatNumber(material.carbon.value_or(0)), material.id,
                        material.carbonSource.empty() ? "no source is given" : material.carbonSource));
    }
    return fmt::format(" Embodied carbon is the mass times a factor: {}.", fmt::join(factors, "; "));
}

/// What the members and joints cost to make, beside their material.
void addFabrication(ResultTable& table, const DesignResults& results) {
    const PartCount parts = countParts(results.project, results.design.areas);
    const auto add = [&](const char* name, double count, double each) {
        if (each > 0) {
            table.rows.push_back({{name,
                                   fmt::format("{} each", formatNumber(each)),
                                   {},
                                   count,
                                   {},
                                   {},
                                   {},
                                   count * each,
                                   {}}});
        }
    };
    add("Making members", parts.members, results.project.costs.member);
    add("Making joints", parts.joints, results.project.costs.joint);
}

} // namespace

ResultTable billOfMaterials(const DesignResults& results) {
    const Project& project = results.project;
    const BillItems items = billItemsOf(results);
    std::set<int> materials;
    for (const auto& entry : items) {
        materials.insert(std::get<0>(entry.first));
    }
    // A total that left out a material would mislead, so a column needs the factors of them all.
    const auto allHave = [&](std::optional<double> Material::*factor) {
        return !materials.empty() && std::ranges::all_of(materials, [&](int m) {
            return (project.materials[m].*factor).has_value();
        });
    };
    const bool isPriced = allHave(&Material::cost);
    const bool hasCarbon = allHave(&Material::carbon);

    ResultTable table{"Bill of materials",
                      {{"Material"},
                       {"Section"},
                       amountColumn("Area", Quantity::Area, project.units),
                       {"Pieces", ColumnKind::Amounts},
                       amountColumn("Longest", Quantity::Length, project.units),
                       amountColumn("Total length", Quantity::Length, project.units),
                       amountColumn("Mass", Quantity::Mass, project.units),
                       {"Cost", ColumnKind::Amounts},
                       amountColumn("Carbon", Quantity::Carbon, project.units)}};
    table.inOnePanel = true;
    table.note =
        "Each member counts as a piece, from node to node. The material of connections, and waste, are not "
        "counted.";
    BillItem total;
    double totalCost = fabricationCost(project, results.design.areas);
    double totalCarbon = 0;
    for (const auto& [key, item] : items) {
        const Material& material = project.materials[std::get<0>(key)];
        const double cost = item.mass * material.cost.value_or(0);
        const double carbon = item.mass * material.carbon.value_or(0);
        table.rows.push_back(
            {{material.id, std::get<2>(key), std::get<1>(key), item.count, item.longest, item.length,
              item.mass, isPriced ? cost : ResultCell(), hasCarbon ? carbon : ResultCell()}});
        total = {total.count + item.count, total.length + item.length, 0, total.mass + item.mass};
        totalCost += cost;
        totalCarbon += carbon;
    }
    if (isPriced) {
        addFabrication(table, results);
    }
    if (hasCarbon) {
        table.note += carbonNote(project, materials);
    }
    table.rows.push_back({{"Total",
                           {},
                           {},
                           total.count,
                           {},
                           total.length,
                           total.mass,
                           isPriced ? totalCost : ResultCell(),
                           hasCarbon ? totalCarbon : ResultCell()},
                          false,
                          true});
    for (const std::string& sentence : tubeStandardSentences(project, results.design)) {
        table.note.insert(0, sentence + ' ');
    }
    dropEmptyColumns(table);
    return table;
}

} // namespace trussfront
