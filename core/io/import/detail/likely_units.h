#pragma once

#include "core/model/units.h"

namespace trussfront {

/// The units in which a material with this modulus would be a metal.
Units unitsByModulus(double modulus);

} // namespace trussfront
