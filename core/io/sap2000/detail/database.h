#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/import/error_place.h"
#include "core/io/import/import_notes.h"
#include "core/model/vec3.h"

namespace trussfront::sap2000 {

/// The fields of one record, which are found by name in any letter case.
struct Record {
    std::vector<std::pair<std::string_view, std::string_view>> fields;
    int line = 0;

    /// The first of the fields that is there, as versions name some differently; else empty.
    std::string_view text(std::string_view field, std::string_view olderField = {}) const;
    bool has(std::string_view field) const { return !text(field).empty(); }
    bool is(std::string_view field, std::string_view value) const;
    bool isYes(std::string_view field) const { return is(field, "Yes"); }

    /// These throw InputError where the field is missing or is not what it should be.
    std::string name(std::string_view field, std::string_view olderField = {}) const;
    double number(std::string_view field) const;

    double number(std::string_view field, double absent) const { return has(field) ? number(field) : absent; }
    Vec3 vector(std::string_view x, std::string_view y, std::string_view z) const;
};

std::string placeOf(const Record& record);

/// The tables of a file, by their names in capitals. It keeps views of the text.
class Database {
public:
    Database(std::string_view text, ImportNotes& notes);

    /// Reads each record of a table, which then counts as read. An error names the record's line.
    template <typename Read>
    void each(std::string_view table, Read read) {
        for (const Record& record : take(table)) {
            readingAt(record, [&] { read(record); });
        }
    }

    bool has(std::string_view table) const { return tables_.contains(table); }

    /// Notes the tables that nothing has read.
    void noteTheRest(ImportNotes& notes) const;

private:
    std::vector<Record> take(std::string_view table);

    std::map<std::string, std::vector<Record>, std::less<>> tables_;
};

} // namespace trussfront::sap2000
