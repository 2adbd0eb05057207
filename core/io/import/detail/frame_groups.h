#pragma once

#include <map>
#include <set>
#include <tuple>

#include "core/io/import/detail/frame_model.h"

namespace trussfront {

/// Hands out ids that differ, in time that does not grow with how often a name is asked for.
class DistinctIds {
public:
    /// `name` itself where it is free, else "name 2", "name 3"…
    std::string take(const std::string& name);

private:
    std::set<std::string> taken_;
    std::map<std::string, int> lastNumbers_;
};

/// Gives a project the groups, materials and catalogs that the members of a frame need.
class FrameGroups {
public:
    FrameGroups(Project& project, const Units& units, MassBasis basis, ImportNotes& notes)
        : project_(project), units_(units), basis_(basis), notes_(notes) {}

    /// Members share a group if they agree in their named group, section, material and behaviour.
    int groupOf(const FrameMember& member);

private:
    struct BuiltinSection {
        std::string_view catalog;
        int index = 0;
        double area = 0;
    };

    int materialOf(const FrameMember& member);
    int catalogNamed(std::string_view builtin);
    const BuiltinSection* findSection(std::string_view name);
    void sizeByName(Group& group, const FrameMember& member);

    Project& project_;
    Units units_;
    MassBasis basis_;
    ImportNotes& notes_;
    std::map<std::tuple<std::string, std::string, double, int, int, bool>, int> groups_;
    std::map<FrameMaterial, int> materials_;
    std::map<std::string, BuiltinSection> builtinSections_;
    DistinctIds groupIds_;
    DistinctIds materialIds_;
};

} // namespace trussfront
