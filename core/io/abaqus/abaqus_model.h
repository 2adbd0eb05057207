#pragma once

#include <array>
#include <vector>

#include "core/io/abaqus/labels.h"
#include "core/io/import/deck.h"

namespace trussfront {

enum class AbaqusElementKind { Other, Truss, Beam, Mass, GroundSpring, NodeSpring, AxialSpring };

struct AbaqusElement {
    int member = kNone;                     ///< kNone for a mass, or a type that is left out.
    std::array<int, 2> nodes{kNone, kNone}; ///< As the file gives them. Some kinds have only the first.
    double mass = 0;
    AbaqusElementKind kind = AbaqusElementKind::Other;
    int middle = kNone; ///< The node between the ends, where there are three.
    std::string id;
    std::string type;
    SourceLine line;
    bool hasSection = false;
    int group = kNone;
    std::optional<double> inertia; ///< Of a beam, as noteLostBending() takes it.
};

/// What the readers of the mesh and of the steps share.
struct AbaqusModel {
    Deck& deck;
    ImportNotes& notes;
    Labels nodeLabels{"node", deck.entries};
    Labels elementLabels{"element", deck.entries};
    std::vector<AbaqusElement> elements;
    std::vector<int>
        joints; ///< For each node, the node that stands for it: itself, unless it is tied to one.
    bool hasBeams = false;
    bool isForAbaqus = false; ///< It has keywords that CalculiX lacks, which settles where the two differ.
    std::set<std::string> tensionOnlySets; ///< Those that Trussfront's own export marks so.
};

/// Reads materials, parts, instances, nodes, elements, sets and sections.
void readMesh(AbaqusModel& model, const Keywords& keywords);

/// Makes one joint of nodes that coincide and that *EQUATION ties in every direction.
void mergeTiedNodes(AbaqusModel& model, const Keywords& keywords);

/// Reads supports and loads from the whole file: a load case for each static step.
void readSteps(AbaqusModel& model, const Keywords& keywords);

} // namespace trussfront
