#pragma once

#include <string>

#include "core/model/project_basics.h"

namespace trussfront {

/// What a report and a drawing say of the job and of who answers for it. Each is free text, and may be empty.
struct TitleBlock {
    std::string company;
    std::string job; ///< Its number.
    std::string revision;
    std::string client;
    std::string designer;
    std::string checker;
    std::string logo; ///< A PNG picture in base 64, so that the project needs no file beside it.
    UnknownKeys unknown;

    bool operator==(const TitleBlock&) const = default;
};

} // namespace trussfront
