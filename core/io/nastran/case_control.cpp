#include "core/io/nastran/case_control.h"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/import/error_place.h"
#include "core/io/nastran/detail/vocabulary.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// NAME(OPTION) = VALUE
struct Command {
    std::string name;
    std::string option;
    std::string_view value;

    explicit Command(std::string_view text) {
        const std::size_t end = std::min(text.find_first_of(" \t=(,"), text.size());
        name = upperCase(text.substr(0, end));
        value = trimmed(text.substr(end));
        if (const std::size_t close = value.find(')');
            value.starts_with('(') && close != std::string_view::npos) {
            option = upperCase(trimmed(value.substr(1, close - 1)));
            value = trimmed(value.substr(close + 1));
        }
        value = trimmed(value.substr(value.starts_with('=') ? 1 : 0));
    }

    /// A name may be cut to four letters.
    bool is(std::string_view whole) const {
        return name == whole || (name.size() >= 4 && whole.starts_with(name));
    }

    int set() const {
        const std::optional<int> id = parseInteger(value);
        if (!id) {
            throw InputError(
                fmt::format("{} must be followed by a whole number, but has \"{}\"", name, value));
        }
        return *id;
    }
};

bool isCaption(const Command& command) {
    return command.is("TITLE") || command.is("SUBTITLE") || command.is("LABEL") || command.name == "ID";
}

class CaseControlReader {
public:
    explicit CaseControlReader(ImportNotes& notes) : notes_(notes) {}

    void read(const SourceLine& line) {
        const std::string_view text = trimmed(line.text.substr(0, line.text.find('$')));
        if (text.empty()) {
            return;
        }
        const Command command(text);
        isContinuation_ = std::exchange(lastEndsInComma_, text.ends_with(',') && !isCaption(command));
        if (factorsContinue_ || (command.is("SUBSEQ") && current().combines)) {
            addFactors(factorsContinue_ ? text : command.value);
        } else if (command.is("SUBCASE") || command.is("SUBCOM")) {
            CountLimit(kMostCases, "subcases").count(control_.subcases.size() + 1);
            control_.subcases.push_back(defaults_);
            current().id = std::to_string(command.set());
            current().combines = !command.is("SUBCASE");
        } else if (command.name == "PARAM") {
            control_.parameters.push_back({text, line.file, line.number});
        } else if (command.name == "SOL") {
            readSolution(splitAt(command.value, ',').front(), line);
        } else {
            select(command, line);
        }
    }

    CaseControl finish() {
        if (control_.subcases.empty()) {
            control_.subcases.push_back(defaults_);
        }
        return std::move(control_);
    }

private:
    /// What stands above the first subcase applies to all.
    Subcase& current() { return control_.subcases.empty() ? defaults_ : control_.subcases.back(); }

    void addFactors(std::string_view text) {
        for (const std::string_view piece : splitAt(text, ',')) {
            const std::optional<double> factor = parsePlainNumber(piece);
            if (!factor && !piece.empty()) {
                throw InputError(fmt::format("the factor \"{}\" is not a number", piece));
            }
            if (factor) {
                current().factors.push_back(*factor);
            }
        }
        factorsContinue_ = text.ends_with(',');
    }

    void readSolution(std::string_view solution, const SourceLine& line) {
        static constexpr std::string_view kStatics[]{"101",       "1",       "24",           "SESTATIC",
                                                     "SESTATICS", "STATICS", "LINEAR STATIC"};
        static constexpr std::string_view kModes[]{"103", "3", "SEMODES", "MODES", "MODAL"};
        control_.vibration = findWord(kModes, solution).has_value();
        if (!control_.vibration && !findWord(kStatics, solution)) {
            notes_.leaveOut(fmt::format("what solution {} does beyond linear statics", solution),
                            placeOf(line));
        }
    }

    void select(const Command& command, const SourceLine& line) {
        if (command.name == "LOAD") {
            current().loads = command.set();
        } else if (command.name == "SPC") {
            current().supports = command.set();
        } else if (command.is("DEFORM")) {
            current().misfits = command.set();
        } else if (command.is("TEMPERATURE") && command.option.starts_with("MAT")) {
            notes_.passOver("TEMPERATURE(MATERIAL), which counts only through MATT1", placeOf(line));
        } else if (command.is("TEMPERATURE") && command.option.starts_with("INIT")) {
            current().initialTemperatures = command.set();
        } else if (command.is("TEMPERATURE")) {
            current().temperatures = command.set();
        } else if (command.is("LABEL") && !control_.subcases.empty() && !command.value.empty()) {
            current().id = command.value;
        } else if (command.is("TITLE") && control_.title.empty()) {
            control_.title = command.value;
        } else {
            skip(command, line);
        }
    }

    void skip(const Command& command, const SourceLine& line) {
        if (!isInPlots_ && !isContinuation_ && !isHarmlessCommand(command.name)) {
            notes_.leaveOut(fmt::format("the control command {}", command.name), placeOf(line));
        }
        isInPlots_ = isInPlots_ || (command.is("OUTPUT") && !command.option.empty());
    }

    ImportNotes& notes_;
    CaseControl control_;
    Subcase defaults_{.id = "1"};
    bool factorsContinue_ = false;
    bool lastEndsInComma_ = false;
    bool isContinuation_ = false; ///< As the second line of a long SET is.
    bool isInPlots_ = false;      ///< OUTPUT(PLOT) and its kin have a language of their own, and come last.
};

} // namespace

CaseControl readCaseControl(std::span<const SourceLine> lines, ImportNotes& notes) {
    CaseControlReader reader(notes);
    for (const SourceLine& line : lines) {
        readingAt(line, [&] { reader.read(line); });
    }
    return reader.finish();
}

} // namespace trussfront
