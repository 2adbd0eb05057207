#pragma once

#include <map>
#include <vector>

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/abaqus/detail/scopes.h"
#include "core/io/import/id_index.h"
#include "core/model/setup/ids.h"

namespace trussfront {

/// Gives trusses and beams their groups, and point masses their mass.
class AbaqusSections {
public:
    /// Reads the materials, which all scopes share.
    AbaqusSections(AbaqusModel& model, const Keywords& keywords);

    void read(const AbaqusScope& scope);

private:
    struct DefinedMaterial {
        Material material;
        bool tensionOnly = false;
        int index = kNone; ///< In the project, once a section uses it.
    };

    struct GivenSection {
        int group = kNone; ///< kNone for a shape that cannot be read.
        std::optional<double> inertia;
    };

    void readMaterialKeyword(const Keyword& keyword);
    void assignSection(const Keyword& keyword, std::span<const int> elements);
    void assignMass(const Keyword& keyword, std::span<const int> elements);
    GivenSection trussSection(const Keyword& keyword);
    GivenSection beamSection(const Keyword& keyword);
    DefinedMaterial& materialOf(const Keyword& keyword);
    int addGroup(const Keyword& keyword, double area);

    AbaqusModel& model_;
    Project& project_;
    std::vector<DefinedMaterial> materials_;
    IdIndex materialIndices_{"material"};
    std::map<const Keyword*, GivenSection> sections_; ///< The instances of a part share its groups.
    IdSource groupIds_;
    IdSource materialIds_;
};

} // namespace trussfront
