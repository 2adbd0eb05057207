#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/io/import/detail/frame_model.h"
#include "core/io/staad/detail/statement.h"

namespace trussfront::staad {

/// The units of the latest UNIT command. With none they are feet and kips.
struct InputUnits {
    Units nearest{LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound};
    double lengthMultiple = 1; ///< Of the nearest unit that a project has: 0.1 for decimetres.
    double forceMultiple = 1;

    bool operator==(const InputUnits&) const = default;
};

/// Joints or members, by the numbers and the groups that the file gives them.
struct Numbered {
    std::string_view noun;
    std::map<int, int> indices;
    std::map<std::string, std::vector<int>> groups;

    int at(int number) const;
    void add(long long number, int index);
};

/// What has been read so far, which the readers of geometry, properties and loads share.
struct Input {
    ImportNotes& notes;
    FrameModel model;
    InputUnits units;
    Numbered joints{"joint"};
    Numbered members{"member"};
    bool isTruss = false;
    bool hasPlates = false; ///< Their numbers then stand among the members' in lists.
    CountLimit listed{kMostExpandedEntries, "entries in lists"};

    void readUnits(Statement& in);

    /// Turns a number of the file into the project's units, which the first call settles.
    double scale(int lengthPower, int forcePower = 0);

    static bool atList(const Statement& in);
    /// Numbers, ranges with TO and BY, groups, ALL, and choices by direction or position.
    std::vector<int> jointList(Statement& in) { return list(in, joints); }
    std::vector<int> memberList(Statement& in) { return list(in, members); }
    std::vector<int> allOf(const Numbered& objects);

private:
    std::vector<int> list(Statement& in, const Numbered& objects);
    void addNumbers(Statement& in, const Numbered& objects, std::vector<int>& found);
    void addByGeometry(Statement& in, const Numbered& objects, std::vector<int>& found);
};

} // namespace trussfront::staad
