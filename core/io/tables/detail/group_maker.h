#pragma once

#include <map>
#include <tuple>
#include <unordered_map>
#include <variant>

#include "core/io/tables/detail/size_columns.h"
#include "core/model/setup/ids.h"

namespace trussfront::tables {

/// Makes the groups and materials that rows call for, each once and in constant time.
class GroupMaker {
public:
    explicit GroupMaker(TableModel& model);

    void defineMaterial(const GivenSize& size);
    void defineGroup(const GivenSize& size);
    /// For whatever a member's own row, group and material leave open.
    void addDefaults(const GivenSize& size) { defaults_.completeFrom(size); }
    /// Defaults that no member took, as when a material is added alone, still make a material.
    void finish();

    /// By the name of the group or the section, and apart where members of one name differ.
    int groupOfMember(const GivenSize& size);

private:
    struct KnownSection {
        std::variant<int, std::string_view> catalog; ///< The project's, or a built-in one by name.
        std::string name;
        double area = 0;
    };

    /// The area is 0 and the material kNone where nothing is given.
    Group groupOf(const GivenSize& size);
    const KnownSection* sectionNamed(const std::string& name);
    int materialOf(const GivenSize& size);
    int materialNamed(const std::string& name);
    int materialWith(const GivenSize& size);
    int usualMaterial();
    int addMaterial(Material material);
    int addGroup(Group group, const GivenSize& size);
    std::string freeId(IdSource& ids, const std::string& name);

    TableModel& model_;
    Project& project_;
    GivenSize defaults_;
    IdSource groupIds_;
    IdSource materialIds_;
    int firstOwnMaterial_ = countOf(project_.materials);
    int definedMaterials_ = 0;
    std::optional<Group> usualSize_;
    std::map<std::pair<const IdSource*, std::string>, int>
        namesakes_; ///< How many ids were made of each name.
    std::unordered_map<std::string, KnownSection> sections_;
    std::map<std::pair<std::string, std::array<double, 5>>, int> madeMaterials_;
    std::map<std::tuple<std::string, double, int>, int> madeGroups_;
};

} // namespace trussfront::tables
