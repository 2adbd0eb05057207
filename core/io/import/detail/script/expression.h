#pragma once

#include "core/io/import/count_limit.h"
#include "core/io/import/detail/script/tokens.h"
#include "core/io/import/detail/script/value.h"

namespace trussfront::script {

enum class ScriptLanguage {
    Tcl,
    Python,
    EitherPython, ///< Python 2 or 3, which disagree about 1/2. That throws InputError.
};

/// Works out arithmetic, the usual functions, and lists and dictionaries that are written out. Anything else
/// is an unknown value, which is an error only if the model needs it. Items between commas make a list.
Value evaluate(Tokens tokens, ScriptLanguage language, const Variables& variables, CountLimit& work);

/// Of `+`, `-`, `*`, `/`, `//`, `%` or `**`.
Value calculate(std::string_view sign, const Value& left, const Value& right, ScriptLanguage language);

} // namespace trussfront::script
