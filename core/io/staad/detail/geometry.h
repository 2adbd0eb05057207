#pragma once

#include "core/io/staad/detail/input.h"

namespace trussfront::staad {

/// Reads joints, members, their groups and their supports.
class Geometry {
public:
    explicit Geometry(Input& input) : input_(input) {}

    /// These take what follows JOINT COORDINATES and MEMBER INCIDENCES, and then each line of data.
    void startJoints(Statement& in);
    void readJoints(Statement& in);
    void startMembers();
    void readMembers(Statement& in);

    void readGroup(Statement& in);
    void readSupport(Statement& in);
    void readRelease(Statement& in);

private:
    enum class Coordinates { Cartesian, Cylindrical, ReverseCylindrical };

    Vec3 coordinates(Statement& in);
    void addJoint(long long number, Vec3 given);
    void repeatJoints(Statement& in);
    void addMember(long long number, long long start, long long end);
    void repeatMembers(Statement& in);

    Input& input_;
    Coordinates system_ = Coordinates::Cartesian;
    Vec3 origin_;
    std::vector<Vec3> given_;                        ///< The joints of this block, in its own coordinates.
    std::vector<std::array<long long, 3>> numbered_; ///< The members of this block: number, start and end.
    std::size_t lineStart_ = 0;                      ///< In those: what REPEAT copies from.
    std::size_t setStart_ = 0;                       ///< What REPEAT ALL copies from.
    bool afterRepeatAll_ = false;
    Numbered* grouped_ = nullptr;
};

} // namespace trussfront::staad
