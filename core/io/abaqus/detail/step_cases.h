#pragma once

#include <map>
#include <vector>

#include "core/io/abaqus/detail/step_loads.h"

namespace trussfront {

/// Makes load cases of the loads of steps, and of the state that the model starts in.
class StepCases {
public:
    /// Reads *INITIAL CONDITIONS.
    StepCases(AbaqusModel& model, const Keywords& keywords);

    bool hasPrestrain() const { return !freeStrains_.empty(); }

    /// A perturbation counts from the state before it, so it has nothing of the initial one.
    void add(std::string id, const StepLoads& loads, double time, bool isPerturbation);

private:
    void readInitialConditions(const Keyword& keyword);
    void readPrestrain(const Keyword& keyword, const DataLine& line);
    void addSettlements(const std::map<LoadKey, double>& moves);
    void addBodyLoads(const std::map<LoadKey, Vec3>& loads);
    void addTemperatures(const std::map<LoadKey, double>& temperatures, bool isPerturbation);

    AbaqusModel& model_;
    Deck& deck_;
    std::vector<double> initialTemperatures_;
    /// The share in each member's strain, if its ends were free, by member and point of integration.
    std::map<LoadKey, double> freeStrains_;
};

} // namespace trussfront
