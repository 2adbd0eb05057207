#pragma once

#include "core/io/import/count_limit.h"

#include "core/io/opensees/detail/tokens.h"
#include "core/io/opensees/detail/value.h"

namespace trussfront::opensees {

enum class ScriptLanguage { Tcl, Python };

/// Works out arithmetic, the usual functions, and lists and dictionaries that are written out. Anything else
/// is an unknown value, which is an error only if the model needs it. Items between commas make a list.
Value evaluate(Tokens tokens, ScriptLanguage language, const Variables& variables, CountLimit& work);

/// Of `+`, `-`, `*`, `/`, `//`, `%` or `**`.
Value calculate(std::string_view sign, const Value& left, const Value& right, ScriptLanguage language);

} // namespace trussfront::opensees
