#pragma once

#include "core/io/staad/detail/input.h"

namespace trussfront::staad {

/// Reads load cases and combinations.
class Loads {
public:
    explicit Loads(Input& input) : input_(input) {}

    /// These take what follows LOAD and LOAD COMBINATION.
    void startCase(Statement& in);
    void startCombination(Statement& in);
    void finishCase();

    /// Each takes a line of its block.
    void readSelfWeight(Statement& in);
    void readJointLoad(Statement& in);
    void readSupportDisplacement(Statement& in);
    void readMemberLoad(Statement& in);
    void readTemperature(Statement& in);
    /// Of LOAD COMBINATION, REPEAT LOAD and REFERENCE LOAD.
    void readFactors(Statement& in);

private:
    void start(std::string number, const std::string& title);
    FrameCase& present();
    Vec3 components(Statement& in, double scale, std::string_view turning);
    std::optional<Vec3> directionOn(int member, std::string_view word) const;
    void addMemberLoad(int member, std::string_view kind, SpreadLoad load,
                       const std::array<double, 4>& given);

    Input& input_;
    std::map<std::string, std::vector<CaseFactor>> finished_; ///< What each load number stands for.
    std::string number_;                                      ///< Of the load being read; empty between them.
    std::string id_;
    std::optional<LoadKind> kind_;
    int case_ = kNone; ///< Made with the first load of its own.
    std::vector<CaseFactor> factors_;
};

} // namespace trussfront::staad
