#include <fmt/format.h>
#include <algorithm>
#include <set>
#include <utility>

#include "core/io/import/deck_text.h"
#include "core/io/import/detail/script/expression.h"
#include "core/io/import/detail/words.h"
#include "core/io/import/error_place.h"
#include "core/io/opensees/detail/commands.h"
#include "core/io/opensees/detail/scripts.h"

namespace trussfront::opensees {
namespace {

using script::ScriptLanguage;
using script::Token;
using script::Tokens;

bool isOneOf(const Token& token, const std::vector<std::string_view>& words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return token.is(word); });
}

bool assigns(const Token& token) {
    static const auto kSigns = wordsOf("= += -= *= /= //= %= **= &= |= ^= @=");
    return token.kind == Token::Kind::Sign && isOneOf(token, kSigns);
}

bool isHarmlessModule(const Token& name) {
    static const auto kModules = wordsOf(
        "__future__ math numpy scipy pandas matplotlib mpl_toolkits pylab plotly os sys time datetime csv "
        "json pathlib shutil typing warnings itertools pprint platform opsvis vfo tabulate pytest");
    return isOneOf(name, kModules);
}

/// The runs of tokens between signs that stand outside all brackets.
std::vector<Tokens> splitAtSign(Tokens tokens, std::string_view sign) {
    std::vector<Tokens> parts;
    while (!tokens.empty()) {
        const std::size_t end =
            script::findOutsideBrackets(tokens, [&](const Token& token) { return token.is(sign); });
        if (end > 0) {
            parts.push_back(tokens.first(end));
        }
        tokens = tokens.subspan(std::min(end + 1, tokens.size()));
    }
    return parts;
}

/// Reads the plain statements of a script, and looks through the others for what they might do.
class PythonScript {
public:
    PythonScript(Domain& domain, ImportNotes& notes) : domain_(domain), notes_(notes) {}

    Variables read(std::string_view text) {
        script::forEachLogicalLine(text, [&](Tokens tokens, int indent) {
            if (block_ && indent <= block_->indent) {
                block_.reset();
            }
            if (!hasExited_) {
                readingAt(SourceLine{.number = block_ ? block_->line : tokens.front().line},
                          [&] { readLine(tokens, indent); });
            }
        });
        return std::move(variables_);
    }

private:
    /// What calling one of the script's own functions might do.
    struct Effects {
        bool onVariables = false;
        bool onLists = false;
        bool advances = false;
    };

    struct Block {
        std::string_view keyword;
        int line = 0;
        int indent = 0;
        Effects* function = nullptr; ///< Where it is a definition, which acts only when it is called.
    };

    void readLine(Tokens tokens, int indent) {
        static const auto kOpeners =
            wordsOf("if elif else for while def class try except finally with async match");
        const bool isMain = tokens.size() == 5 && tokens[0].is("if") && tokens[1].is("__name__") &&
                            tokens[2].is("==") && tokens[3].text == "__main__";
        const bool opens = isOneOf(tokens.front(), kOpeners) && !(tokens.size() > 1 && assigns(tokens[1]));
        if (!block_ && isMain) {
            return;
        }
        if (!block_ && opens) {
            block_ = {tokens.front().text, tokens.front().line, indent};
            if ((tokens[0].is("def") || tokens[0].is("class")) && tokens.size() > 1) {
                variables_.forget(std::string(tokens[1].text), block_->line);
                block_->function = &functions_[tokens[1].text];
            }
        }
        for (const Tokens statement : splitAtSign(tokens, ";")) {
            if (statement.front().is("import") || statement.front().is("from")) {
                readImport(statement);
            } else if (block_ || !readPlain(statement)) {
                lookThrough(statement);
            }
        }
    }

    void readImport(Tokens tokens) {
        const bool isFrom = tokens.front().is("from");
        const std::size_t start =
            script::findOutsideBrackets(tokens, [](const Token& token) { return token.is("import"); });
        Tokens names = tokens.subspan(std::min(start + 1, tokens.size()));
        if (names.size() > 1 && names.front().is("(")) {
            names = names.subspan(1, names.size() - 2);
        }
        for (const Tokens name : splitAtSign(names, ",")) {
            const bool isRenamed = name.size() > 2 && name[name.size() - 2].is("as");
            const Token& package = isFrom ? tokens[1] : name.front();
            const Token& module = isFrom ? tokens[start - 1] : name[name.size() - (isRenamed ? 3 : 1)];
            if (module.is("opensees") || (isFrom && name.front().is("opensees")) ||
                (module.is("openseespy") && package.is("opensees"))) {
                const bool isCommand = isFrom && !name.front().is("opensees");
                if (!std::exchange(hasImported_, true)) {
                    aliases_.clear();
                }
                importsCommands_ |= isCommand;
                if (isCommand && isRenamed) {
                    throw InputError("a command of OpenSees is given another name. Use its own");
                }
                if (!isCommand) {
                    aliases_.insert(name.back().text);
                }
            } else if (!isHarmlessModule(package) && !package.is("openseespy")) {
                notes_.leaveOut(
                    fmt::format("whatever the module {} does to the model", shortened(package.text)),
                    placeOf(SourceLine{.number = package.line}));
                if (name.front().is("*")) {
                    variables_.forgetAll(package.line);
                }
            }
        }
    }

    /// Whether the token at `i` names a command of OpenSees.
    bool isCommand(Tokens tokens, std::size_t i) const {
        if (tokens[i].kind != Token::Kind::Name) {
            return false;
        }
        if (i > 0 && tokens[i - 1].is(".")) {
            return i > 1 && aliases_.contains(tokens[i - 2].text);
        }
        return importsCommands_ && i + 1 < tokens.size() && tokens[i + 1].is("(") &&
               kindOfCommand(tokens[i].text) != CommandKind::Unknown && !functions_.contains(tokens[i].text);
    }

    /// Runs tokens that are one call of a command and nothing else.
    bool readCommand(Tokens tokens) {
        const std::size_t open =
            script::findOutsideBrackets(tokens, [](const Token& token) { return token.is("("); });
        const std::size_t close =
            script::findOutsideBrackets(tokens, [](const Token& token) { return token.is(")"); });
        const bool isCall = open > 0 && open < close && close + 1 == tokens.size();
        if (!isCall || std::ranges::any_of(tokens.first(open), assigns) || !isCommand(tokens, open - 1) ||
            (open > 1 && !aliases_.contains(tokens.front().text) && !tokens.front().is("openseespy"))) {
            return false;
        }
        if (tokens[open - 1].is("Model")) {
            throw InputError("a model that is an object is not read. Use commands such as ops.node(1, 0, 0)");
        }
        const Tokens inside = tokens.subspan(open + 1, close - open - 1);
        lookThrough(inside);
        std::vector<Value> values;
        for (const Tokens argument : splitAtSign(inside, ",")) {
            const Value value = evaluate(argument, ScriptLanguage::Python, variables_, work_);
            if (value.kind == Value::Kind::List) {
                work_.count(value.items->size());
                values.insert(values.end(), value.items->begin(), value.items->end());
            } else {
                values.push_back(value);
            }
        }
        domain_.run(tokens[open - 1].text, {std::move(values), tokens.front().line});
        return true;
    }

    bool readPlain(Tokens tokens) {
        const std::size_t call = tokens.size() > 2 && tokens[0].is("sys") ? 2 : 0;
        if ((tokens[call].is("exit") || tokens[call].is("quit")) && tokens.size() > call + 1 &&
            tokens[call + 1].is("(")) {
            hasExited_ = true;
            return true;
        }
        const std::size_t sign = script::findOutsideBrackets(tokens, assigns);
        if (sign == tokens.size()) {
            return readCommand(tokens);
        }
        // "a", "a, b" or "a: float"
        const Tokens targets = sign > 1 && tokens[1].is(":") ? tokens.first(1) : tokens.first(sign);
        const std::vector<Tokens> names = splitAtSign(targets, ",");
        const Tokens right = tokens.subspan(sign + 1);
        if (names.empty() || script::findOutsideBrackets(right, assigns) < right.size() ||
            std::ranges::any_of(names, [](Tokens name) { return name.size() != 1; })) {
            return false;
        }
        Value value =
            Value::unknown(fmt::format("it is a result of OpenSees, from line {}", tokens.front().line));
        if (!readCommand(right)) {
            lookThrough(right);
            value = evaluate(right, ScriptLanguage::Python, variables_, work_);
        }
        assign(names, tokens[sign], value);
        return true;
    }

    void assign(const std::vector<Tokens>& names, const Token& sign, const Value& value) {
        const std::string first(names[0][0].text);
        if (!sign.is("=")) {
            const Value old = variables_.get(first);
            if (old.kind != Value::Kind::Number) {
                variables_.forgetLists(sign.line);
            }
            variables_.set(first, calculate(sign.text.substr(0, sign.text.size() - 1), old, value,
                                            ScriptLanguage::Python));
        } else if (names.size() == 1) {
            variables_.set(first, value);
        } else {
            const bool fits = value.kind == Value::Kind::List && value.items->size() == names.size();
            for (std::size_t i = 0; i < names.size(); ++i) {
                const std::string name(names[i][0].text);
                fits ? variables_.set(name, (*value.items)[i]) : variables_.forget(name, sign.line);
            }
        }
    }

    /// Throws InputError where the token at `i` may build the model.
    void addEffects(Tokens tokens, std::size_t i, Effects& effects) const {
        static const auto kChangers = wordsOf("append extend insert pop remove sort reverse clear update");
        const Token& token = tokens[i];
        const bool isMember = i > 0 && tokens[i - 1].is(".");
        const auto isFollowedBy = [&](std::string_view word) {
            return i + 1 < tokens.size() && tokens[i + 1].is(word);
        };
        const std::string_view where = block_ ? block_->keyword : "statement";
        if (isCommand(tokens, i)) {
            const CommandKind kind = kindOfCommand(token.text);
            const bool removesRecorder =
                token.is("remove") && i + 2 < tokens.size() && tokens[i + 2].text.starts_with("recorder");
            if ((kind == CommandKind::Builds || kind == CommandKind::Unknown) && !removesRecorder) {
                throw needsRunning(where, token.text, token.line);
            }
            effects.advances |= kind == CommandKind::Advances;
        } else if (token.kind == Token::Kind::Name && !isMember) {
            const bool handsOnModule = aliases_.contains(token.text) && !isFollowedBy(".");
            if (handsOnModule || ((token.is("exec") || token.is("eval")) && isFollowedBy("("))) {
                throw needsRunning(where, token.text, token.line);
            }
            if (const auto found = functions_.find(token.text); found != functions_.end()) {
                effects.onVariables |= found->second.onVariables;
                effects.onLists |= found->second.onLists;
                effects.advances |= found->second.advances;
            }
            effects.onVariables |= token.is("global") || token.is("globals");
            effects.onLists |= token.is("del");
        }
        effects.onLists |= (isMember && isOneOf(token, kChangers) && !isCommand(tokens, i)) ||
                           (i > 0 && assigns(token) && (tokens[i - 1].is("]") || !token.is("=")));
    }

    void forgetTargets(Tokens tokens) {
        std::size_t targetsEnd = 0;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            at += script::findOutsideBrackets(tokens.subspan(at), assigns);
            targetsEnd = at < tokens.size() ? at : targetsEnd;
        }
        bool inLoopTargets = false;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            inLoopTargets = (i == 0 && tokens[i].is("for")) || (inLoopTargets && !tokens[i].is("in"));
            const bool isNamed =
                (i > 0 && tokens[i - 1].is("as")) || (i + 1 < tokens.size() && tokens[i + 1].is(":="));
            if (tokens[i].kind == Token::Kind::Name && (i < targetsEnd || inLoopTargets || isNamed)) {
                variables_.forget(std::string(tokens[i].text), tokens[i].line);
            }
        }
    }

    void lookThrough(Tokens tokens) {
        const bool inDefinition = block_ && block_->function != nullptr;
        Effects here;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            addEffects(tokens, i, inDefinition ? *block_->function : here);
        }
        if (inDefinition || tokens.empty()) {
            return;
        }
        const int line = tokens.front().line;
        forgetTargets(tokens);
        if (here.onVariables) {
            variables_.forgetAll(line);
        }
        if (here.onLists) {
            variables_.forgetLists(line);
        }
        if (here.advances) {
            domain_.loseTrack(line);
        }
    }

    Domain& domain_;
    ImportNotes& notes_;
    Variables variables_;
    std::set<std::string_view> aliases_{"ops", "op", "opensees"}; ///< Until an import, as in a fragment.
    std::map<std::string_view, Effects> functions_;
    std::optional<Block> block_; ///< The outermost one that is open.
    CountLimit work_{kMostImportedObjects, "items unpacked from lists"};
    bool hasImported_ = false;
    bool importsCommands_ = false;
    bool hasExited_ = false;
};

} // namespace

Variables readPython(std::string_view text, Domain& domain, ImportNotes& notes) {
    return PythonScript(domain, notes).read(text);
}

} // namespace trussfront::opensees
