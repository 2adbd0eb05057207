#include "core/io/opensees/detail/tcl_block.h"

#include <algorithm>
#include <utility>

#include "core/io/import/detail/words.h"
#include "core/io/opensees/detail/commands.h"
#include "core/io/table_text.h"
#include "core/text.h"

namespace trussfront::opensees {
namespace {

bool isAmong(std::string_view word, const std::vector<std::string_view>& words) {
    return std::ranges::find(words, word) != words.end();
}

bool runsScripts(std::string_view command) {
    static const auto kCommands = wordsOf(
        "if for foreach while switch catch try eval uplevel namespace proc time lmap apply subst dict");
    return isAmong(command, kCommands);
}

bool setsFirstArgument(std::string_view command) {
    static const auto kCommands = wordsOf("set pset incr append lappend lset variable");
    return isAmong(command, kCommands);
}

bool setsAnyArgument(std::string_view command) {
    static const auto kCommands =
        wordsOf("foreach lmap gets scan lassign regexp regsub unset binary catch dict");
    return isAmong(command, kCommands);
}

bool onlyGivesValue(std::string_view command) {
    static const auto kCommands = wordsOf(
        "puts open close flush read eof file format string list lindex llength "
        "lrange lsort concat join split clock info pwd cd package global after");
    return isAmong(command, kCommands);
}

} // namespace

void TclBlocks::scanCommand(std::string_view block, std::span<const std::string_view> words, int line,
                            Effects& effects) const {
    const bool isBuilt = words.front() == "eval" || words.front() == "uplevel";
    effects.reachesOut |= words.front() == "global" || words.front() == "upvar" || words.front() == "uplevel";
    effects.onAnyVariable |= words.front() == "upvar" || words.front() == "array";
    words = words.subspan(isBuilt && words.size() > 1 ? 1 : 0);
    const std::string_view command = words.front().substr(words.front().starts_with('"') && isBuilt ? 1 : 0);
    const bool removesRecorder = command == "remove" && words.size() > 1 && words[1].starts_with("recorder");
    if ((kindOfCommand(command) == CommandKind::Builds && !removesRecorder) || command == "source" ||
        (isBuilt && command.starts_with('$'))) {
        throw needsRunning(block, command, line);
    }
    effects.advances |= kindOfCommand(command) == CommandKind::Advances;
    if (const auto found = procedures_.find(command); found != procedures_.end()) {
        effects.advances |= found->second.advances;
        effects.reachesOut |= found->second.reachesOut;
        effects.onAnyVariable |= found->second.reachesOut && found->second.onAnyVariable;
    }
    const bool setsAny = setsAnyArgument(command);
    for (std::size_t i = 1; i < words.size() && (setsAny || (i == 1 && setsFirstArgument(command))); ++i) {
        effects.variables.emplace_back(words[i]);
        effects.reachesOut |= words[i].starts_with("::");
        effects.onAnyVariable |=
            words[i].starts_with("::") || (!setsAny && words[i].find('$') != std::string_view::npos);
    }
}

/// Takes every word that could start a command for one, since a refusal is better than a wrong model.
void TclBlocks::scan(std::string_view block, std::string_view text, int line, Effects& effects) const {
    for (std::string_view rest : splitLines(text)) {
        bool namesVariables = false;
        while (!(rest = trimmed(rest)).empty() && !rest.starts_with('#')) {
            const std::string_view piece = rest.substr(0, rest.find_first_of(";[]{}"));
            rest.remove_prefix(std::min(piece.size() + 1, rest.size()));
            const std::vector<std::string_view> words = wordsOf(piece);
            if (namesVariables) { // As in foreach {node force}
                effects.variables.insert(effects.variables.end(), words.begin(), words.end());
            } else if (!words.empty()) {
                scanCommand(block, words, line, effects);
            }
            namesVariables = words.size() == 1 && words.front() == "foreach";
        }
        ++line;
    }
}

bool TclBlocks::passOver(const std::string& command, std::span<const Value> arguments, int line) {
    if (onlyGivesValue(command)) {
        return true;
    }
    if (!runsScripts(command) && !setsFirstArgument(command) && !setsAnyArgument(command) &&
        command != "array" && !procedures_.contains(command)) {
        return false;
    }
    // The command is put together again, with braces around each word that may be a script.
    std::string text = command;
    const bool isProcedure = command == "proc" && arguments.size() == 3;
    for (const Value& argument : arguments.subspan(isProcedure ? 2 : 0)) {
        const bool isLoopVariable = command == "foreach" && &argument == arguments.data();
        if (argument.kind == Value::Kind::Unknown) {
            text += " $";
        } else if (runsScripts(command) && command != "eval" && !isLoopVariable) {
            text.append(" {").append(argument.text).append("}");
        } else if (runsScripts(command) || wordsOf(argument.text).size() == 1) {
            text.append(" ").append(argument.text);
        }
    }
    Effects effects;
    scan(command, text, line, effects);
    if (isProcedure) {
        effects.onAnyVariable |= !std::exchange(effects.variables, {}).empty();
        procedures_[arguments[0].text] = std::move(effects);
        return true;
    }
    std::ranges::for_each(effects.variables, [&](const std::string& name) { variables_.forget(name, line); });
    if (effects.onAnyVariable) {
        variables_.forgetAll(line);
    }
    if (effects.advances) {
        domain_.loseTrack(line);
    }
    return true;
}

} // namespace trussfront::opensees
