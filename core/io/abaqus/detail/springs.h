#pragma once

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/abaqus/detail/scopes.h"

namespace trussfront {

/// Adds to Deck::springs each element of a scope that a linear *SPRING gives a stiffness.
void readSprings(AbaqusModel& model, const AbaqusScope& scope);

} // namespace trussfront
