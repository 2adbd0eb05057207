#pragma once

#include <QString>

#include "core/design/pins.h"
#include "core/design/run.h"
#include "ui/scene/marks.h"

// How designs and runs are named and summed up, the same wherever they appear.

namespace trussfront {

class Document;

/// The design's place on the run's front or among its pins, or kNone.
int frontIndexOf(const Run& run, const Design& design);
int pinIndexOf(const Run& run, const Design& design);

/// "Design 37", with the name of its pin if it has one. Designs count from 1 along the front.
QString designName(const Run& run, const RatedDesign& design);

/// "Option A (design 12)", or without the brackets where the number is kNone.
QString pinTitle(const std::string& name, int number);

/// The verdict with the pin's caveat. Of one that is out of date it never says "passes".
QString pinStanding(PinState state, KnownVerdict verdict);

/// "Design 12 of run 2", "Option A of a deleted run", "Model".
QString shownDesignTitle(const Document& document);

/// "100 designs", "no feasible design".
QString runYield(const Run& run);

/// The method, the seed and the work done.
QString runDetails(const Run& run);

/// "2,490 kg", or "5 sections" where the objective has no unit to say what it is.
QString objectiveText(const Project& project, int objective, double value);

/// "2,490 kg · 50.7 mm"
QString objectivesText(const Project& project, const std::vector<double>& values);

/// "Mass (kg)"
QString objectiveTitle(const Project& project, int objective);

/// Multiplies an objective's value to give it in the unit of its title.
double objectiveScale(const Project& project, int objective);

/// "Beside yours: 18% lighter, 40% more displacement". Both lists are in the project's objectives.
QString comparisonText(const Project& project, const std::vector<double>& values,
                       const std::vector<double>& own);

} // namespace trussfront
