#include "core/io/opensees/detail/arguments.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/number_text.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront::opensees {

std::string Arguments::place() const {
    return fmt::format("line {}", line_);
}

int Arguments::numbersAhead() const {
    const auto first = values_.begin() + static_cast<std::ptrdiff_t>(at_);
    const auto flag = std::find_if(first, values_.end(), [](const Value& value) {
        return value.kind == Value::Kind::Text && value.text.starts_with('-') && !isNumber(value.text);
    });
    return static_cast<int>(flag - first);
}

bool Arguments::seek(std::string_view flag) {
    const auto found = std::ranges::find_if(values_, [&](const Value& value) {
        return value.kind == Value::Kind::Text && sameWord(value.text, flag);
    });
    if (found != values_.end()) {
        at_ = found - values_.begin() + 1;
    }
    return found != values_.end();
}

const Value& Arguments::next(std::string_view what) {
    if (atEnd()) {
        throw InputError(fmt::format("{} is missing", what));
    }
    return values_[at_++];
}

} // namespace trussfront::opensees
