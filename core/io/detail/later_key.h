#pragma once

#include <string_view>

#include "core/io/json_record.h"
#include "core/model/diagnostic.h"

namespace trussfront {

/// Calls `read` if the record has the key, which release 1 did not know. A file of version 1 may use that for
/// something else, so there a fault only sets the key aside; `read` must then have changed nothing.
template <typename Read>
void readLaterKey(Record& record, std::string_view key, int version, Read read) {
    const Json* value = record.find(key);
    if (value == nullptr) {
        return;
    }
    try {
        read(*value);
    } catch (const InputError& error) {
        if (version > 1) {
            throw;
        }
        record.setAside(key, error.what());
    }
}

} // namespace trussfront
