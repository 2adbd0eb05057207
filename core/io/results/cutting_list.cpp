#include "core/io/results/cutting_list.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/io/detail/drafting/pieces.h"
#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

std::string cuttingNote(std::span<const MarkedPiece> pieces) {
    std::string note =
        "Lengths are measured from node to node along the centre line, so they are not saw lengths. Nothing "
        "is allowed for the depth of a chord, a joint's eccentricity, gussets, weld gaps, camber, a lack of "
        "fit, ends that run past a node, or waste.";
    if (std::ranges::any_of(pieces, [](const MarkedPiece& piece) { return piece.copies[0].size() > 1; })) {
        note += " A chord that runs straight on in one group is one piece: splice it to suit the stock.";
    }
    if (std::ranges::all_of(pieces, [](const MarkedPiece& piece) { return piece.cuts[0].empty(); })) {
        return note +
               " End cuts are known only for braces in welded joints that are checked; here there are "
               "none.";
    }
    return note +
           " An end cut is the angle between a brace and its chord, where 90° is square; a saddled end "
           "fits a round chord, and a lapped one also lies on the next brace. Where none is given, "
           "the end is left to the detailer.";
}

} // namespace

ResultTable cuttingList(const DesignResults& results) {
    constexpr int kMostMembersListed = 6;
    const Project& project = results.project;
    const std::vector<MarkedPiece> pieces =
        markPieces(project, results.design, checkJoints(project, results.design, results.analysis));
    ResultTable table{"Cutting list",
                      {{"Mark"},
                       {"Section"},
                       {"Grade"},
                       {"Quantity", ColumnKind::Amounts},
                       amountColumn("Length", Quantity::Displacement, project.units),
                       {"One end"},
                       {"Other end"},
                       amountColumn("Each", Quantity::Mass, project.units),
                       amountColumn("Mass", Quantity::Mass, project.units),
                       {"Members"}},
                      {},
                      cuttingNote(pieces),
                      true};
    double count = 0;
    double total = 0;
    for (const MarkedPiece& piece : pieces) {
        std::vector<int> members;
        double mass = 0;
        for (const std::vector<int>& copy : piece.copies) {
            for (const int m : copy) {
                members.push_back(m);
                mass += results.analysis.memberMasses[m];
            }
        }
        const double quantity = countOf(piece.copies);
        table.rows.push_back({{piece.mark, sizeName(project, results.design, piece.group),
                               project.materials[project.groups[piece.group].material].id, quantity,
                               roundedAsDrafted(piece.length, project.units), piece.cuts[0], piece.cuts[1],
                               mass / quantity, mass,
                               listedUpTo(kMostMembersListed, countOf(members),
                                          [&](int i) { return project.members[members[i]].id; })}});
        count += quantity;
        total += mass;
    }
    table.rows.push_back({{"Total", {}, {}, count, {}, {}, {}, {}, total}, false, true});
    for (const std::string& sentence : tubeStandardSentences(project, results.design)) {
        table.note.insert(0, sentence + ' ');
    }
    dropEmptyColumns(table);
    return table;
}

} // namespace trussfront
