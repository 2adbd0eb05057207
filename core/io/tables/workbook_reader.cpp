#include "core/io/tables/workbook_reader.h"

#include <fmt/format.h>
#include <zip.h>
#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <pugixml.hpp>

#include "core/io/file_format.h"
#include "core/io/text_decoding.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::size_t kMostUnpackedBytes = std::size_t{256} << 20;

[[noreturn]] void failAsDamaged(std::string_view detail) {
    throw InputError(fmt::format("the workbook is damaged or cut short ({})", detail));
}

/// The XML parts of a zip archive in memory.
class Package {
public:
    explicit Package(std::string_view bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!archive_) {
            zip_source_free(source);
            failAsDamaged("it cannot be unzipped");
        }
    }

    /// Empty where the archive has no such part.
    pugi::xml_document part(const std::string& name) {
        pugi::xml_document document;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
            zip_fopen(archive_.get(), name.c_str(), ZIP_FL_NOCASE), zip_fclose);
        if (!file) {
            return document;
        }
        std::string xml;
        std::array<char, 1 << 16> chunk{};
        while (const zip_int64_t count = zip_fread(file.get(), chunk.data(), chunk.size())) {
            if (count < 0) {
                failAsDamaged(name);
            }
            spend(count);
            xml.append(chunk.data(), count);
        }
        const std::string text = decodeText(xml).utf8;
        if (!document.load_buffer(text.data(), text.size(),
                                  pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8)) {
            failAsDamaged(name);
        }
        return document;
    }

    /// Counts bytes towards the limit, which keeps a small archive from unpacking without end.
    void spend(std::size_t bytes) {
        if ((spent_ += bytes) > kMostUnpackedBytes) {
            throw InputError(fmt::format("the workbook unpacks to more than the limit of {} MB",
                                         kMostUnpackedBytes >> 20));
        }
    }

private:
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
    std::size_t spent_ = 0;
};

/// Some programs write every name with a namespace prefix.
std::string_view localName(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

/// A string's text with that of its formatted runs, without its phonetic guides.
std::string richText(pugi::xml_node string) {
    std::string text = childNamed(string, "t").child_value();
    for (const pugi::xml_node run : string.children()) {
        text += localName(run.name()) == "r" ? childNamed(run, "t").child_value() : "";
    }
    return text;
}

bool isDateFormat(std::string_view code) {
    char closing = '\0';
    return !sameWord(code, "general") && std::ranges::any_of(lowerCase(code), [&](char c) {
        if (closing != '\0') {
            closing = c == closing || closing == '\\' ? '\0' : closing;
            return false;
        }
        closing = c == '"' || c == '\\' ? c : c == '[' ? ']' : '\0';
        return c == 'd' || c == 'y';
    });
}

/// What a cell's format does to its number.
struct NumberStyle {
    bool isDate = false;         ///< As a spreadsheet makes of "1.5" or "1-2" in some languages.
    std::size_t leastDigits = 0; ///< The format 000 shows 11 as 011.
};

std::vector<NumberStyle> numberStyles(pugi::xml_node styles) {
    std::map<int, NumberStyle> custom;
    for (const pugi::xml_node format : childNamed(styles, "numFmts").children()) {
        constexpr std::size_t kLongestCode = 6;
        const std::string_view code = format.attribute("formatCode").value();
        const bool pads =
            code.size() <= kLongestCode && code.find_first_not_of('0') == std::string_view::npos;
        custom[format.attribute("numFmtId").as_int()] = {isDateFormat(code), pads ? code.size() : 0};
    }
    std::vector<NumberStyle> found;
    for (const pugi::xml_node style : childNamed(styles, "cellXfs").children()) {
        const int id = style.attribute("numFmtId").as_int();
        found.push_back(custom.contains(id) ? custom[id] : NumberStyle{.isDate = id >= 14 && id <= 22});
    }
    return found;
}

/// The column, from 1, of a reference such as "AB12"; 0 if it has none.
std::size_t columnOfReference(std::string_view reference) {
    std::size_t column = 0;
    for (const char c : reference.substr(0, 3)) {
        column = c >= 'A' && c <= 'Z' ? 26 * column + (c - 'A' + 1) : column;
    }
    return column;
}

int lineOfReference(std::string_view reference) {
    return parseInteger(reference.substr(std::min(reference.find_first_of("123456789"), reference.size())))
        .value_or(0);
}

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) : package_(bytes) {}

    std::vector<TextTable> read(ImportNotes& notes) {
        const pugi::xml_document workbook = package_.part("xl/workbook.xml");
        if (!workbook.document_element()) {
            throw InputError("this is a zip archive but no XLSX workbook. Save it as .xlsx or as CSV");
        }
        readSharedParts();
        std::vector<TextTable> tables;
        for (const pugi::xml_node entry : childNamed(workbook.document_element(), "sheets").children()) {
            const std::string name = entry.attribute("name").value();
            const auto link =
                entry.find_attribute([](pugi::xml_attribute a) { return localName(a.name()) == "id"; });
            if (std::string_view(entry.attribute("state").as_string("visible")) != "visible") {
                notes.leaveOut(fmt::format("the hidden sheet \"{}\"", name));
            } else {
                tables.push_back(sheet(name, targets_[link.value()]));
            }
        }
        return tables;
    }

private:
    void readSharedParts() {
        const pugi::xml_document links = package_.part("xl/_rels/workbook.xml.rels");
        for (const pugi::xml_node link : links.document_element().children()) {
            const std::string target = link.attribute("Target").value();
            targets_[link.attribute("Id").value()] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
        }
        const pugi::xml_document strings = package_.part("xl/sharedStrings.xml");
        for (const pugi::xml_node string : strings.document_element().children()) {
            strings_.push_back(richText(string));
        }
        styles_ = numberStyles(package_.part("xl/styles.xml").document_element());
    }

    TextTable sheet(const std::string& name, const std::string& partName) {
        const pugi::xml_document part = package_.part(partName);
        if (!part.document_element()) {
            failAsDamaged(fmt::format("sheet \"{}\" is missing", name));
        }
        TextTable table{.name = fmt::format("sheet \"{}\"", name), .isSheet = true, .title = name};
        unsigned line = 0;
        for (const pugi::xml_node source : childNamed(part.document_element(), "sheetData").children()) {
            line = source.attribute("r").as_uint(line + 1);
            TableRow row{.line = static_cast<int>(line)};
            std::size_t column = 0;
            for (const pugi::xml_node cell : source.children()) {
                const std::size_t stated = columnOfReference(cell.attribute("r").value());
                column = stated > 0 ? stated : column + 1;
                if (const std::string text(trimmed(textOf(cell))); !text.empty()) {
                    put(row, column, text);
                }
            }
            if (!row.cells.empty()) {
                table.rows.push_back(std::move(row));
            }
        }
        for (const pugi::xml_node merged : childNamed(part.document_element(), "mergeCells").children()) {
            spreadOver(table, merged.attribute("ref").value());
        }
        return table;
    }

    /// `column` counts from 1.
    void put(TableRow& row, std::size_t column, const std::string& text) {
        const std::size_t width = std::max(column, row.cells.size());
        package_.spend(text.size() + (width - row.cells.size()) * sizeof(std::string) / 2);
        row.cells.resize(width);
        row.cells[column - 1] = text;
    }

    /// Repeats the value of merged cells such as "D3:D4" in each of their rows, and a number in each of their
    /// columns too. Text across columns is a caption or an upper heading, and stays in the first.
    void spreadOver(TextTable& table, std::string_view range) {
        const std::string_view first = range.substr(0, range.find(':'));
        const std::string_view last = range.substr(range.find(':') + 1);
        const std::size_t column = columnOfReference(first);
        auto row = std::ranges::lower_bound(table.rows, lineOfReference(first), {}, &TableRow::line);
        if (row == table.rows.end() || row->line != lineOfReference(first) || column == 0 ||
            column > row->cells.size()) {
            return;
        }
        const std::string text = row->cells[column - 1];
        const std::size_t lastColumn = isNumber(text) ? columnOfReference(last) : column;
        for (; !text.empty() && row != table.rows.end() && row->line <= lineOfReference(last); ++row) {
            for (std::size_t c = column; c <= std::max(column, lastColumn); ++c) {
                put(*row, c, text);
            }
        }
    }

    std::string textOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        std::string value = childNamed(cell, "v").child_value();
        if (type == "inlineStr") {
            return richText(childNamed(cell, "is"));
        }
        if (value.empty()) {
            return type == "n" && childNamed(cell, "f") ? "a formula that was never calculated" : "";
        }
        if (type == "s") {
            const std::optional<int> index = parseInteger(value);
            if (!index || *index < 0 || *index >= countOf(strings_)) {
                failAsDamaged("a cell's text is missing");
            }
            return strings_[*index];
        }
        const std::size_t index = cell.attribute("s").as_uint();
        const NumberStyle style = type == "n" && index < styles_.size() ? styles_[index] : NumberStyle();
        if (type == "d" || style.isDate) {
            return "a date";
        }
        if (value.size() < style.leastDigits && value.find_first_not_of("01") == std::string::npos) {
            return value.insert(0, style.leastDigits - value.size(), '0');
        }
        // A stored number is never ambiguous, and one more zero shows that in 1.234.
        const bool twoReadings =
            value.find('.') != std::string::npos && decimalMarkShownBy(value) == DecimalMark::Unknown;
        return type == "n" && twoReadings ? value + "0" : value;
    }

    Package package_;
    std::map<std::string, std::string> targets_;
    std::vector<std::string> strings_;
    std::vector<NumberStyle> styles_;
};

} // namespace

std::vector<TextTable> readWorkbook(std::string_view bytes, ImportNotes& notes) {
    return WorkbookReader(bytes).read(notes);
}

std::vector<TextTable> readTables(std::string_view bytes, ImportNotes& notes) {
    if (isWorkbook(bytes)) {
        return readWorkbook(bytes, notes);
    }
    const DecodedText text = decodeText(bytes);
    if (!text.warning.empty()) {
        notes.assume(text.warning);
    }
    return {splitTable(text.utf8)};
}

} // namespace trussfront
