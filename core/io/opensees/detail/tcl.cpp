#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/files.h"
#include "core/io/import/detail/script/expression.h"
#include "core/io/import/detail/words.h"
#include "core/io/number_text.h"
#include "core/io/opensees/detail/commands.h"
#include "core/io/opensees/detail/scripts.h"
#include "core/io/opensees/detail/tcl_block.h"

namespace trussfront::opensees {
namespace {

using script::ScriptLanguage;
using script::Token;
using script::Tokens;

constexpr std::size_t kLongestVariable = 100'000;

/// An error that already names its line.
struct PlacedError : InputError {
    using InputError::InputError;
};

struct TclWord {
    Value value;
    int line = 0;
};

/// What all the scripts of one file share.
struct TclState {
    Domain& domain;
    Variables variables;
    TclBlocks blocks{domain, variables};
    CountLimit bytes{kMaxFileBytes, "bytes taken from variables"};
    CountLimit work{kMostExpandedEntries, "items of lists"};
};

/// Reads Tcl by its own rules of quoting and substitution, in which every value is text.
class TclScript {
public:
    TclScript(TclState& state, std::string_view text, int line, int depth)
        : state_(state), rest_(text), line_(line), depth_(depth) {
        CountLimit(kDeepestNesting, "brackets within brackets").count(depth);
    }

    /// Runs to the end, or to the bracket that closes it. Returns the value of the last command.
    Value run(bool inBrackets = false) {
        Value result = Value::ofText("");
        while (skipToCommand() && !(inBrackets && rest_.front() == ']')) {
            const int line = line_;
            try {
                const std::vector<TclWord> words = readWords(inBrackets);
                if (words.front().value.text == "exit" || words.front().value.text == "quit") {
                    break;
                }
                result = runCommand(words);
            } catch (const PlacedError&) {
                throw;
            } catch (const InputError& error) {
                throw PlacedError(fmt::format("line {}: {}", line, error.what()));
            }
        }
        return result;
    }

private:
    void advance(std::size_t count = 1) {
        const std::string_view passed = rest_.substr(0, count);
        line_ += static_cast<int>(std::ranges::count(passed, '\n'));
        rest_.remove_prefix(passed.size());
    }

    /// A no-break space comes with text that is copied from a web page.
    std::size_t blankAhead() const {
        if (rest_.starts_with("\\\n") || rest_.starts_with("\u00A0")) {
            return 2;
        }
        return rest_.starts_with(' ') || rest_.starts_with('\t') ? 1 : 0;
    }

    bool skipToCommand() {
        bool inComment = false;
        while (!rest_.empty()) {
            inComment = rest_.front() == '#' || (inComment && rest_.front() != '\n');
            if (!inComment && blankAhead() == 0 && rest_.front() != '\n' && rest_.front() != ';') {
                return true;
            }
            advance(rest_.front() == '\\' ? 2 : std::max<std::size_t>(blankAhead(), 1));
        }
        return false;
    }

    bool atEndOfCommand(bool inBrackets) const {
        return rest_.empty() || rest_.front() == '\n' || rest_.front() == ';' ||
               (inBrackets && rest_.front() == ']');
    }

    std::vector<TclWord> readWords(bool inBrackets) {
        std::vector<TclWord> words;
        while (!atEndOfCommand(inBrackets)) {
            CountLimit(kMostWordsInStatement, "words in one statement").count(words.size() + 1);
            const int line = line_;
            words.push_back({readWord(inBrackets), line});
            while (blankAhead() > 0) {
                advance(blankAhead());
            }
        }
        return words;
    }

    Value readWord(bool inBrackets) {
        if (rest_.starts_with("{*}") && rest_.size() > 3 && rest_[3] != ' ' && rest_[3] != '\n') {
            advance(3);
            substituteUntil([&] { return blankAhead() > 0 || atEndOfCommand(inBrackets); });
            return Value::unknown("it is unpacked from a list");
        }
        if (rest_.front() == '{') {
            return Value::ofText(std::string(readBraces()));
        }
        if (rest_.front() != '"') {
            return substituteUntil([&] { return blankAhead() > 0 || atEndOfCommand(inBrackets); });
        }
        advance();
        Value value = substituteUntil([&] { return rest_.front() == '"'; });
        close("a quote");
        return value;
    }

    void close(std::string_view what) {
        if (rest_.empty()) {
            throw InputError(fmt::format("{} is not closed", what));
        }
        advance();
    }

    std::string_view readBraces() {
        std::size_t end = 1;
        for (int open = 1; end < rest_.size(); ++end) {
            open += (rest_[end] == '{' ? 1 : 0) - (rest_[end] == '}' ? 1 : 0);
            if (open == 0) {
                break;
            }
            end += rest_[end] == '\\' ? 1 : 0;
        }
        const std::string_view inside = rest_.substr(1, end - 1);
        advance(end);
        close("a brace");
        return inside;
    }

    Value substituteUntil(const std::function<bool()>& atEnd) {
        std::string text;
        std::optional<Value> unknown;
        while (!rest_.empty() && !atEnd()) {
            if (rest_.front() != '$' && rest_.front() != '[') {
                advance(rest_.front() == '\\' && rest_.size() > 1 ? 1 : 0);
                text += rest_.front() == '\n' ? ' ' : rest_.front();
                advance();
                continue;
            }
            const Value part = rest_.front() == '$' ? readVariable() : readBrackets();
            state_.bytes.count(part.text.size());
            if (part.kind == Value::Kind::Unknown) {
                unknown = unknown.value_or(part);
            } else {
                text += part.text;
            }
        }
        return unknown.value_or(Value::ofText(std::move(text)));
    }

    Value readBrackets() {
        advance();
        TclScript inner(state_, rest_, line_, depth_ + 1);
        Value value = inner.run(true);
        rest_ = inner.rest_;
        line_ = inner.line_;
        close("a bracket");
        return value;
    }

    /// $name, ${name} or $array(index).
    Value readVariable() {
        advance();
        if (rest_.starts_with('{')) {
            return state_.variables.get(std::string(readBraces()));
        }
        advance(rest_.starts_with("::") ? 2 : 0);
        std::string name(rest_.substr(
            0, rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")));
        advance(name.size());
        if (name.empty()) {
            return Value::ofText("$");
        }
        if (!rest_.starts_with('(')) {
            return state_.variables.get(name);
        }
        CountLimit(kDeepestNesting, "brackets within brackets").count(++depth_);
        Value index = substituteUntil([&] { return rest_.front() == ')'; });
        --depth_;
        close("a bracket");
        return index.kind == Value::Kind::Unknown ? index : state_.variables.get(name + index.text + ')');
    }

    Value expr(std::span<const TclWord> words) {
        std::string joined;
        for (const TclWord& word : words) {
            if (word.value.kind == Value::Kind::Unknown) {
                return word.value;
            }
            joined.append(word.value.text).push_back(' ');
        }
        std::ranges::replace(joined, '\n', ' ');
        Value result = TclScript(state_, joined, line_, depth_ + 1).substituteUntil([] { return false; });
        if (result.kind == Value::Kind::Unknown) {
            return result;
        }
        const std::string text = std::exchange(result, Value::unknown("it is no number")).text;
        try {
            script::forEachLogicalLine(text, [&](Tokens tokens, int /*indent*/) {
                result = evaluate(tokens, ScriptLanguage::Tcl, {}, state_.work);
            });
        } catch (const InputError&) { // Its line would be one of the expression, not of the file.
            return Value::unknown("its brackets or quotes are not closed, or lie too deep");
        }
        if (result.kind != Value::Kind::Number) {
            return result.kind == Value::Kind::Unknown ? result : Value::unknown("it is no number");
        }
        return Value::ofText(result.isWhole ? fmt::format("{:.0f}", result.number)
                                            : fmt::format("{:#}", result.number));
    }

    Value assign(const TclWord& name, Value value) {
        if (name.value.kind == Value::Kind::Unknown) {
            state_.variables.forgetAll(name.line);
            return value;
        }
        if (value.text.size() > kLongestVariable) {
            value = Value::unknown("it is too long a text");
        }
        state_.variables.set(name.value.text.substr(name.value.text.starts_with("::") ? 2 : 0), value);
        return value;
    }

    Value incr(std::span<const TclWord> words) {
        const Value old = state_.variables.get(words[0].value.text);
        const Value step = words.size() > 1 ? words[1].value : Value::ofText("1");
        return assign(words[0], expr(std::array{TclWord{old}, TclWord{Value::ofText("+")}, TclWord{step}}));
    }

    static Value list(std::span<const TclWord> items) {
        std::string text;
        for (const TclWord& item : items) {
            if (item.value.kind == Value::Kind::Unknown) {
                return item.value;
            }
            const bool isOneWord = wordsOf(item.value.text).size() == 1;
            text.append(text.empty() ? "" : " ")
                .append(isOneWord ? item.value.text : fmt::format("{{{}}}", item.value.text));
        }
        return Value::ofText(std::move(text));
    }

    /// Only flat lists are looked into.
    static Value lindex(const Value& list, const Value& index) {
        const std::vector<std::string_view> items = wordsOf(list.text);
        const int at = index.kind == Value::Kind::Text ? parseInteger(index.text).value_or(kNone) : kNone;
        if (list.kind == Value::Kind::Unknown || list.text.find_first_of("{\"\\") != std::string::npos ||
            at < 0 || at >= countOf(items)) {
            return list.kind == Value::Kind::Unknown ? list : Value::unknown("it is no item of a plain list");
        }
        return Value::ofText(std::string(items[at]));
    }

    Value runCommand(std::span<const TclWord> words) {
        const std::string name = words.front().value.asText("the command");
        const int line = words.front().line;
        const std::span<const TclWord> rest = words.subspan(1);
        if (name == "set" && rest.size() == 1 && rest[0].value.kind == Value::Kind::Text) {
            return state_.variables.get(rest[0].value.text);
        }
        if ((name == "set" || name == "pset" || name == "variable") && rest.size() == 2) {
            return assign(rest[0], rest[1].value);
        }
        if (name == "incr" && !rest.empty()) {
            return incr(rest);
        }
        if (name == "expr") {
            return expr(rest);
        }
        if (name == "list") {
            return list(rest);
        }
        if (name == "lindex" && rest.size() == 2) {
            return lindex(rest[0].value, rest[1].value);
        }
        if (name == "source") {
            throw InputError(
                "\"source\" runs another script, which could change the model, and scripts are never "
                "run. Paste that file's lines here, or delete this line if it only draws or prints");
        }
        std::vector<Value> values(rest.size());
        std::ranges::transform(rest, values.begin(), &TclWord::value);
        if (!state_.blocks.passOver(name, values, line)) {
            runOpenSees(name, std::move(values), words);
        }
        return Value::unknown(fmt::format("it comes from \"{}\" on line {}", shortened(name), line));
    }

    /// A plain pattern's loads are a script of their own.
    void runOpenSees(const std::string& name, std::vector<Value> values, std::span<const TclWord> words) {
        const bool hasLoads =
            name == "pattern" && values.size() >= 4 && values[0].text == "Plain" &&
            (values.back().kind == Value::Kind::Unknown || !parsePlainNumber(values.back().text));
        state_.domain.run(name, {std::move(values), words.front().line});
        if (hasLoads) {
            const std::string loads = words.back().value.asText("the pattern's loads");
            state_.bytes.count(loads.size());
            TclScript(state_, loads, words.back().line, depth_ + 1).run();
        }
    }

    TclState& state_;
    std::string_view rest_;
    int line_;
    int depth_;
};

} // namespace

void readTcl(std::string_view text, Domain& domain) {
    TclState state{domain};
    TclScript(state, text, 1, 0).run();
}

} // namespace trussfront::opensees
