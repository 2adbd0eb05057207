#pragma once

#include <map>
#include <span>

#include "core/io/opensees/detail/domain.h"

namespace trussfront::opensees {

/// Looks through the Tcl that is not read, such as loops and procedures, for what it might do.
class TclBlocks {
public:
    TclBlocks(Domain& domain, Variables& variables) : domain_(domain), variables_(variables) {}

    /// Whether the command is Tcl's own or a procedure. If so, the variables that it may set become unknown.
    /// Throws InputError if it may build the model.
    bool passOver(const std::string& command, std::span<const Value> arguments, int line);

private:
    struct Effects {
        std::vector<std::string> variables;
        bool onAnyVariable = false;
        bool reachesOut = false; ///< Of a procedure, to the variables around it.
        bool advances = false;
    };

    void scan(std::string_view block, std::string_view text, int line, Effects& effects) const;
    void scanCommand(std::string_view block, std::span<const std::string_view> words, int line,
                     Effects& effects) const;

    Domain& domain_;
    Variables& variables_;
    std::map<std::string, Effects, std::less<>> procedures_;
};

} // namespace trussfront::opensees
