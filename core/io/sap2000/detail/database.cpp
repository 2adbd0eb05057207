#include "core/io/sap2000/detail/database.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/import/count_limit.h"
#include "core/io/import/detail/words.h"
#include "core/io/table_text.h"
#include "core/text.h"

namespace trussfront::sap2000 {
namespace {

constexpr std::size_t kMostFields = 1000; // The widest table has about a hundred.
constexpr std::size_t kMostTables = 2000;

/// Tables that only describe, define what another table would assign, or hold results and design settings.
constexpr std::string_view kHarmlessStarts[]{"ANALYSIS OPTIONS",
                                             "AREA SECTION PROPERT",
                                             "ASSEMBLED JOINT MASSES",
                                             "AUTO COMBINATION OPTION",
                                             "AUTO WAVE 3",
                                             "BASE REACTIONS",
                                             "BRIDGE PREFERENCES",
                                             "CABLE SECTION DEFINITIONS",
                                             "CASE - MODAL",
                                             "CASE - STATIC 2",
                                             "CASE - STATIC 4",
                                             "CONSTRAINT DEFINITIONS",
                                             "DATABASE",
                                             "ELEMENT ",
                                             "FRAME AUTO SUBDIVISION",
                                             "FRAME DESIGN PROCEDURES",
                                             "FRAME LOAD TRANSFER",
                                             "FRAME OUTPUT STATION",
                                             "FRAME SECTION PROPERTIES",
                                             "FUNCTION - ",
                                             "GENERAL GRIDS",
                                             "GRID LINES",
                                             "GROUPS 3",
                                             "HINGES DEF",
                                             "JOINT DISPLACEMENTS",
                                             "JOINT PATTERN DEFINITIONS",
                                             "JOINT REACTIONS",
                                             "LINK PROPERTY DEFINITIONS",
                                             "MASS SOURCE",
                                             "MASSES 1",
                                             "MATERIAL LIST",
                                             "MATERIAL PROPERTIES",
                                             "MODAL ",
                                             "NAMED SETS",
                                             "OBJECTS AND ELEMENTS",
                                             "OPTIONS - ",
                                             "OVERWRITES - ",
                                             "PREFERENCES - ",
                                             "PROJECT INFORMATION",
                                             "REBAR SIZES",
                                             "SECTION DESIGNER",
                                             "SOLID PROPERTY DEFINITIONS",
                                             "STEEL DESIGN",
                                             "TENDON SECTION DEFINITIONS"};

bool isHarmless(std::string_view table) {
    return std::ranges::any_of(kHarmlessStarts,
                               [&](std::string_view start) { return table.starts_with(start); });
}

/// Splits off a value, which is in quotes if it has blanks.
std::string_view takeValue(std::string_view& line) {
    if (line.starts_with('"')) {
        // A quote inside a value, as in 2" PIPE, is doubled or is followed by no blank.
        std::size_t end = line.find('"', 1);
        while (end != std::string_view::npos && end + 1 < line.size() && line[end + 1] != ' ' &&
               line[end + 1] != '\t') {
            end = line.find('"', end + (line[end + 1] == '"' && end + 2 < line.size() ? 2 : 1));
        }
        if (end == std::string_view::npos) {
            throw InputError("a quote is not closed");
        }
        const std::string_view value = line.substr(1, end - 1);
        line.remove_prefix(end + 1);
        return value;
    }
    const std::string_view value = line.substr(0, line.find_first_of(" \t"));
    line.remove_prefix(value.size());
    return value;
}

void addFields(std::string_view line, Record& record) {
    while (!(line = trimmed(line)).empty()) {
        const std::size_t equals = line.find('=');
        const std::string_view name = trimmed(line.substr(0, equals));
        if (equals == std::string_view::npos || name.find_first_of(" \t") != std::string_view::npos) {
            throw InputError(fmt::format("\"{}\" is no field such as Joint=1", shortened(line)));
        }
        line.remove_prefix(equals + 1);
        const std::string_view after = trimmed(line);
        if (after.substr(0, after.find_first_of(" \t\"")).find('=') == std::string_view::npos) {
            line = after; // The value stands apart, and is not the next field.
        }
        CountLimit(kMostFields, "fields in a record").count(record.fields.size() + 1);
        record.fields.emplace_back(name, takeValue(line));
    }
}

} // namespace

std::string_view Record::text(std::string_view field, std::string_view olderField) const {
    for (const auto& [name, value] : fields) {
        if (name.size() == field.size() && sameWord(name, field)) {
            return value;
        }
    }
    return olderField.empty() ? std::string_view() : text(olderField);
}

bool Record::is(std::string_view field, std::string_view value) const {
    return sameWord(text(field), value);
}

std::string Record::name(std::string_view field, std::string_view olderField) const {
    if (text(field, olderField).empty()) {
        throw InputError(fmt::format("the field {} is missing", field));
    }
    return checkedName(text(field, olderField));
}

/// SAP2000 writes the decimal mark of the computer that it runs on, and never groups digits.
double Record::number(std::string_view field) const {
    std::string digits = name(field);
    if (std::ranges::count(digits, ',') == 1 && digits.find('.') == std::string::npos) {
        std::ranges::replace(digits, ',', '.');
    }
    return numberIn(digits, field);
}

Vec3 Record::vector(std::string_view x, std::string_view y, std::string_view z) const {
    return {number(x, 0), number(y, 0), number(z, 0)};
}

std::string placeOf(const Record& record) {
    return fmt::format("line {}", record.line);
}

Database::Database(std::string_view text, ImportNotes& notes) {
    CountLimit recordCount(kMostImportedObjects, "records");
    std::vector<Record>* table = nullptr;
    bool continues = false;
    bool isLenient = false;
    Record here;
    for (std::string_view line : splitLines(text)) {
        ++here.line;
        line = trimmed(line);
        if (sameWord(line, "END TABLE DATA")) {
            return;
        }
        if (sameWord(line.substr(0, 6), "TABLE:")) {
            std::string name = upperCase(shortened(trimmed(line.substr(6))));
            std::erase(name, '"');
            CountLimit(kMostTables, "tables").count(tables_.size());
            isLenient = name.starts_with("PROJECT INFORMATION") || name.starts_with("DATABASE");
            table = &tables_[name];
            continues = false;
        } else if (table != nullptr && !isLenient && !line.empty() && !line.starts_with('$') &&
                   !line.starts_with(';')) {
            readingAt(here, [&] {
                if (!continues) {
                    recordCount.count();
                    table->push_back(here);
                }
                continues = line == "_" || line.ends_with(" _") || line.ends_with("\t_");
                addFields(line.substr(0, line.size() - (continues ? 1 : 0)), table->back());
            });
        }
    }
    if (!tables_.empty()) {
        notes.assume("the file does not end with END TABLE DATA: check that it is whole");
    }
}

std::vector<Record> Database::take(std::string_view table) {
    const auto found = tables_.find(table);
    return found == tables_.end() ? std::vector<Record>() : std::move(tables_.extract(found).mapped());
}

void Database::noteTheRest(ImportNotes& notes) const {
    for (const auto& [name, records] : tables_) {
        if (records.empty()) {
            continue;
        }
        if (isHarmless(name)) {
            notes.passOver("tables of settings, design preferences, unused definitions and results");
        } else {
            notes.leaveOut(fmt::format("the table \"{}\"", name), placeOf(records.front()));
        }
    }
}

} // namespace trussfront::sap2000
