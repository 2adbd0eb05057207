#pragma once

#include <fmt/format.h>
#include <filesystem>
#include <random>

namespace trussfront {

/// A hidden name in `folder` that no other thread, program or machine will choose.
inline std::filesystem::path unusedNameIn(const std::filesystem::path& folder) {
    std::random_device random;
    return folder / fmt::format(".trussfront-{:08x}{:08x}.tmp", random(), random());
}

} // namespace trussfront
