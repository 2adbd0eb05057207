#include <fmt/format.h>
#include <algorithm>
#include <map>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/design/optimization.h"
#include "core/detail/platform/platform.h"
#include "core/model/diagnostic.h"
#include "core/text.h"
#include "core/version.h"

namespace trussfront {
namespace {

/// CLI11 would only say that a command is required.
void requireKnownCommand(std::string_view word) {
    std::vector<std::string_view> names;
    for (const Subcommand& command : registeredCommands()) {
        names.emplace_back(command.name);
    }
    if (!word.starts_with('-') && std::ranges::find(names, word) == names.end()) {
        throw InputError(
            fmt::format(R"(there is no command "{}". The nearest is "{}"; --help lists them all)", word,
                        nearestWord(names, word)));
    }
}

ExitStatus runCommandLine(const std::vector<std::string>& words) {
    CLI::App app("Analyses, optimizes and reports on trusses, with no display.", "trussfront-cli");
    app.set_version_flag("--version", fmt::format("trussfront-cli {}", version()));
    app.require_subcommand(1);
    std::map<const CLI::App*, CommandAction> actions;
    for (const Subcommand& command : registeredCommands()) {
        CLI::App* arguments = app.add_subcommand(command.name, command.summary);
        actions[arguments] = command.define(*arguments);
    }
    app.footer(
        "\"trussfront-cli COMMAND --help\" lists a command's options.\n"
        "Exit status: 0 done; 1 unstable, or no feasible design; 2 bad input or usage.");
    if (words.empty()) {
        printMessage(app.help());
        return ExitStatus::BadInput;
    }
    requireKnownCommand(words.front());
    try {
        app.parse(std::vector(words.rbegin(), words.rend())); // CLI11 takes them from the back.
    } catch (const CLI::Success& helpOrVersion) {
        app.exit(helpOrVersion);
        return ExitStatus::Done;
    } catch (const CLI::ParseError& error) {
        throw InputError(fmt::format("{}\nRun with --help for the options.", error.what()));
    }
    return actions.at(app.get_subcommands().front())();
}

} // namespace
} // namespace trussfront

int main(int argc, char** argv) {
    using namespace trussfront;
    try {
        return static_cast<int>(runCommandLine(platform::startConsole(argc, argv)));
    } catch (const UnstableError& error) {
        printMessage(fmt::format("error: unstable: {}", error.what()));
        return static_cast<int>(ExitStatus::NoDesign);
    } catch (const std::bad_alloc&) {
        printMessage("error: there is not enough memory for a problem of this size");
    } catch (const std::exception& error) {
        printMessage(fmt::format("error: {}", error.what()));
    }
    return static_cast<int>(ExitStatus::BadInput);
}
