#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace trussfront::script {

inline constexpr int kDeepestNesting = 50; ///< Of brackets, lists and scripts.

/// What a word or an expression of a script stands for.
struct Value {
    enum class Kind { Unknown, Number, Text, List, Dictionary };

    Kind kind = Kind::Unknown;
    bool isWhole = false;
    int depth = 0;
    double number = 0;
    std::string text;                                ///< Of an unknown value: why it is unknown.
    std::shared_ptr<const std::vector<Value>> items; ///< A dictionary's keys and values take turns.

    static Value unknown(std::string why) { return {.text = std::move(why)}; }
    static Value ofNumber(double number, bool isWhole = false);
    static Value ofText(std::string text) { return {.kind = Kind::Text, .text = std::move(text)}; }
    static Value ofItems(std::vector<Value> items, Kind kind = Kind::List);

    /// These throw InputError for a value of another kind. `what` names it in the message.
    double asNumber(std::string_view what) const;
    int asInteger(std::string_view what) const;
    std::string asText(std::string_view what) const;
    const std::vector<Value>& asItems(std::string_view what) const;
};

/// A script's variables. One that a line which is not read may have changed is unknown from there on.
class Variables {
public:
    bool has(const std::string& name) const { return values_.contains(name); }
    Value get(const std::string& name) const;
    void set(const std::string& name, Value value);

    void forget(const std::string& name, int line);
    void forgetAll(int line);
    /// Python's lists can change under any of their names.
    void forgetLists(int line);

private:
    struct Moment {
        std::size_t step = 0;
        int line = 0;
    };

    std::map<std::string, std::pair<Value, std::size_t>> values_; ///< With the step that set each.
    std::size_t step_ = 0;
    Moment allForgotten_;
    Moment listsForgotten_;
};

} // namespace trussfront::script
