#include <algorithm>
#include <numeric>
#include <utility>

#include "core/io/abaqus/abaqus_model.h"

namespace trussfront {
namespace {

struct Term {
    std::vector<int> nodes;
    int freedom = 0;
    double coefficient = 0;
};

/// Calls `read` with the terms of each equation: a line with their number, then the terms over any lines.
void forEachEquation(AbaqusModel& model, const Keyword& keyword,
                     const std::function<void(const std::vector<Term>&)>& read) {
    std::vector<Term> terms;
    int expected = 0;
    keyword.forEachLine([&](const DataLine& line) {
        if (expected <= 0) {
            expected = line.integer(0);
            return;
        }
        for (int i = 0; i < line.size(); i += 3, --expected) {
            terms.push_back(
                {model.nodeLabels.resolve("", line.text(i)), line.integer(i + 1), line.real(i + 2)});
        }
        if (expected <= 0) {
            read(std::exchange(terms, {}));
        }
    });
}

} // namespace

void mergeTiedNodes(AbaqusModel& model, const Keywords& keywords) {
    std::vector<Node>& nodes = model.deck.project.nodes;
    std::map<std::pair<int, int>, Axes> ties;
    forEachKeyword(keywords, {"EQUATION"}, [&](const Keyword& keyword) {
        forEachEquation(model, keyword, [&](const std::vector<Term>& t) {
            const bool isTie = t.size() == 2 && t[0].nodes.size() == 1 && t[1].nodes.size() == 1 &&
                               t[0].freedom == t[1].freedom && t[0].freedom >= 1 && t[0].freedom <= 3 &&
                               t[0].coefficient == -t[1].coefficient &&
                               nodes[t[0].nodes[0]].at == nodes[t[1].nodes[0]].at;
            if (isTie) {
                ties[std::minmax(t[0].nodes[0], t[1].nodes[0])][t[0].freedom - 1] = true;
            } else {
                model.notes.leaveOut("the constraint of an *EQUATION", placeOf(keyword.line));
            }
        });
    });

    std::vector<int>& joints = model.joints;
    joints.resize(nodes.size());
    std::iota(joints.begin(), joints.end(), 0);
    const auto rootOf = [&](int node) {
        while (joints[node] != node) {
            node = joints[node] = joints[joints[node]];
        }
        return node;
    };
    for (const auto& [pair, axes] : ties) {
        if (axes == Axes{true, true, true}) {
            const std::array roots{rootOf(pair.first), rootOf(pair.second)};
            joints[std::ranges::max(roots)] = std::ranges::min(roots);
        } else {
            model.notes.leaveOut("an *EQUATION that ties two nodes in only some directions",
                                 "node " + nodes[pair.second].id);
        }
    }
    for (int n = 0; n < countOf(nodes); ++n) {
        if ((joints[n] = joints[joints[n]]) != n) { // Roots come first, so they are final by now.
            model.deck.mergedNodes.insert(n);
        }
    }
    for (Member& member : model.deck.project.members) {
        member.nodes = {joints[member.nodes[0]], joints[member.nodes[1]]};
    }
}

} // namespace trussfront
