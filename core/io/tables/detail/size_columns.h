#pragma once

#include "core/io/tables/detail/column_values.h"

namespace trussfront::tables {

/// What a row says of a member's size and material. Each part may be missing.
struct GivenSize {
    std::string group;
    std::string section;
    std::string material;
    std::optional<double> area;
    std::optional<double> stiffness;
    std::optional<double> modulus;
    std::optional<double> density;
    std::optional<double> tension;
    std::optional<double> compression;
    std::optional<double> yield;
    bool lacksArea = false; ///< Its cell is blank where others in the column are not.
    bool lacksModulus = false;

    /// Takes from `other` what is missing here.
    void completeFrom(const GivenSize& other);
};

/// The columns of a block that give sizes and materials.
class SizeColumns {
public:
    SizeColumns(TableModel& model, const Block& block);

    GivenSize read(int row) const;

private:
    Numbers numbers(Meaning meaning, Quantity quantity) const;
    bool isGiven(Meaning meaning) const;

    TableModel& model_;
    const Block& block_;
    bool givesAreas_ = isGiven(Meaning::Area);
    bool givesModuli_ = isGiven(Meaning::Modulus);
    Numbers area_ = numbers(Meaning::Area, Quantity::Area);
    Numbers diameter_ = numbers(Meaning::Diameter, Quantity::Displacement);
    Numbers wall_ = numbers(Meaning::Wall, Quantity::Displacement);
    Numbers bore_ = numbers(Meaning::Bore, Quantity::Displacement);
    Numbers stiffness_ = numbers(Meaning::Stiffness, Quantity::Force);
    Numbers modulus_ = numbers(Meaning::Modulus, Quantity::Modulus);
    Numbers density_ = numbers(Meaning::Density, Quantity::Density);
    Numbers tension_ = numbers(Meaning::Tension, Quantity::Stress);
    Numbers compression_ = numbers(Meaning::Compression, Quantity::Stress);
    Numbers allowable_ = numbers(Meaning::Allowable, Quantity::Stress);
    Numbers yield_ = numbers(Meaning::Yield, Quantity::Stress);
};

/// The preset that a material's name stands for: "S355" for "S 355 J2", and the usual one for "steel".
std::optional<std::string_view> presetNamed(std::string_view name, const Units& units = {});

} // namespace trussfront::tables
