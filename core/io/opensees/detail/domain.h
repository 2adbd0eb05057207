#pragma once

#include "core/io/import/id_index.h"
#include "core/io/opensees/detail/patterns.h"

namespace trussfront::opensees {

/// Builds a model from OpenSees's commands, whichever language they are written in.
class Domain {
public:
    explicit Domain(ImportNotes& notes) : notes_(notes) {}

    void run(std::string_view command, Arguments in);
    /// See Patterns::loseTrack().
    void loseTrack(int line);
    FrameModel finish();

private:
    struct Law {
        double modulus = 0;
        double yield = 0;
        double initialStrain = 0;
        bool tensionOnly = false;
        std::string lost; ///< What of it is left out, for the note on a member that has it.
    };

    struct GroundSpring {
        std::array<int, 2> nodes{};
        Vec3 stiffness;
        std::string place;
    };

    void model(Arguments& in);
    void node(Arguments& in);
    void mass(Arguments& in);
    void fix(Arguments& in);
    void fixAlong(int axis, Arguments& in);
    void material(Arguments& in);
    void section(Arguments& in);
    void element(Arguments& in);
    void load(Arguments& in);
    void sp(Arguments& in);
    void eleLoad(Arguments& in);
    void remove(Arguments& in);
    void eigen(Arguments& in);
    void wipe(Arguments& in);

    int knownNode(Arguments& in) { return nodes_.at(std::to_string(in.integer("a node's tag"))); }
    Vec3 vector(Arguments& in, std::string_view what) const;
    void addMass(int joint, Arguments& in);
    const Law& knownLaw(Arguments& in);
    void useElasticSection(FrameMember& member, Arguments& in);
    void addMember(FrameMember member, Arguments& in);
    void addSpring(Arguments& in);
    void placeSprings();

    ImportNotes& notes_;
    FrameModel model_{.massBasis = MassBasis::Consistent};
    Patterns patterns_{model_, notes_};
    int dimensions_ = 0;
    bool isWiped_ = false;
    IdIndex nodes_{"node"};
    IdIndex members_{"element"};
    std::map<int, Law> laws_;
    std::map<int, FrameMember> sections_; ///< The section and material of each elastic one.
    std::vector<GroundSpring> springs_;
    std::vector<Misfit> misfits_;
    CountLimit visits_{kMostExpandedEntries, "nodes for fixX, fixY and fixZ to look at"};
};

} // namespace trussfront::opensees
