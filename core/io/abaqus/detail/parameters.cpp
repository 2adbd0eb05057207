#include "core/io/abaqus/detail/parameters.h"

#include <fmt/format.h>
#include <map>

#include "core/io/files.h"
#include "core/io/import/detail/script/expression.h"
#include "core/io/import/error_place.h"
#include "core/text.h"

namespace trussfront {
namespace {

class ParameterTable {
public:
    void define(std::string_view line) {
        for (const std::string_view statement : splitAt(line.substr(0, line.find('#')), ';')) {
            if (!statement.empty()) {
                assign(statement);
            }
        }
    }

    /// A name that is unknown stays, for the reader of that line to refuse.
    std::string substitute(std::string_view line) {
        std::string result;
        while (true) {
            const std::size_t close = line.find('>');
            if (close == std::string_view::npos) {
                return result.append(line);
            }
            const std::size_t open = line.rfind('<', close);
            const auto found = open == std::string_view::npos
                                   ? texts_.end()
                                   : texts_.find(trimmed(line.substr(open + 1, close - open - 1)));
            if (found == texts_.end()) {
                result.append(line.substr(0, close + 1));
            } else {
                bytes_.count(found->second.size());
                result.append(line.substr(0, open)).append(found->second);
            }
            line.remove_prefix(close + 1);
        }
    }

private:
    void assign(std::string_view statement) {
        const std::size_t equals = statement.find('=');
        const std::string name(trimmed(statement.substr(0, equals)));
        if (equals == std::string_view::npos || name.find_first_of(" +-*/,") != std::string::npos) {
            throw InputError("a line of *PARAMETER must have the form name = value");
        }
        const std::string_view formula = trimmed(statement.substr(equals + 1));
        if (formula.find_first_of("'\"") == 0 && formula.find(formula.front(), 1) == formula.size() - 1) {
            texts_[name] = formula.substr(1, formula.size() - 2);
            numbers_.set(name, script::Value::unknown(name + " is a text"));
            return;
        }
        const script::Value value = numberFrom(formula);
        numbers_.set(name, value);
        texts_[name] = fmt::format("{}", value.number);
    }

    script::Value numberFrom(std::string_view formula) {
        constexpr std::size_t kLongestFormula = 2000; // Abaqus's own lines end at 256 characters.
        CountLimit(kLongestFormula, "characters in a *PARAMETER").count(formula.size());
        script::Value value = script::Value::unknown("it is empty");
        try {
            script::forEachLogicalLine(formula, [&](script::Tokens tokens, int /*indent*/) {
                value = evaluate(tokens, script::ScriptLanguage::EitherPython, numbers_, work_);
            });
        } catch (const script::UnclosedError&) {
            value = script::Value::unknown("a bracket or a quote is not closed");
        }
        if (value.kind != script::Value::Kind::Number) {
            throw InputError(fmt::format(
                "this *PARAMETER cannot be worked out: {}. Write it as a number or as plain arithmetic",
                value.kind == script::Value::Kind::Unknown ? value.text : "it is not one number"));
        }
        return value;
    }

    script::Variables numbers_;
    CountLimit work_{kMostExpandedEntries, "terms in parameters"};
    std::map<std::string, std::string, std::less<>> texts_;
    CountLimit bytes_{kMaxFileBytes, "bytes in the values of parameters"};
};

} // namespace

ParametrizedLines::ParametrizedLines(std::span<const SourceLine> lines) {
    ParameterTable table;
    bool isDefining = false;
    for (const SourceLine& line : lines) {
        const std::string_view text = trimmed(line.text);
        const bool isComment = text.starts_with("**");
        if (text.starts_with('*') && !isComment) {
            isDefining = sameWord(text, "*PARAMETER");
            hasParameters_ = hasParameters_ || isDefining;
        } else if (isDefining && !isComment) {
            readingAt(line, [&] { table.define(text); });
        }
        if (!isDefining) {
            lines_.push_back(line);
        }
    }
    // Abaqus works out every parameter before it replaces any.
    for (SourceLine& line : lines_) {
        if (hasParameters_ && line.text.find('<') != std::string_view::npos) {
            line.text = replaced_.emplace_back(table.substitute(line.text));
        }
    }
}

} // namespace trussfront
