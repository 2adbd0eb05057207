#pragma once

#include "core/io/staad/detail/input.h"

namespace trussfront::staad {

/// Reads sections and materials. Each function takes a line of its block.
class Properties {
public:
    explicit Properties(Input& input) : input_(input) {}

    void readUserTable(Statement& in);
    void readSection(Statement& in);
    void readMaterial(Statement& in);

    static bool atConstant(const Statement& in);
    void readConstant(Statement& in);

private:
    using Dimensions = std::map<std::string, double>;

    Dimensions dimensions(Statement& in);
    FrameSection prismatic(Statement& in);
    FrameSection fromTable(Statement& in);
    FrameMaterial materialNamed(const std::string& name, bool mayBeDefined);
    std::vector<int> membersOfConstant(Statement& in);

    Input& input_;
    std::map<std::string, FrameMaterial> materials_;
    FrameMaterial* defining_ = nullptr;
    std::map<std::pair<int, std::string>, double> userAreas_; ///< By table and name.
    int userTable_ = 0;
    std::string userShape_;
    std::string userSection_; ///< The one whose numbers come next.
};

} // namespace trussfront::staad
