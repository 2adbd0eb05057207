#include <zip.h>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "core/io/export/export.h"
#include "core/io/import/import.h"
#include "core/io/tables/catalog_table.h"

// FUZZ_READER names the reader by a file's extension. Whatever the bytes, a reader must throw InputError or
// give a project that can be exported, saved and opened again.

namespace trussfront {
namespace {

/// Zips XML parts that stand between form feeds, since changed bytes of a zip would only fail its checksums.
std::string zippedWorkbook(std::string_view parts) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    zip_source_keep(memory);
    for (const char* name : {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                             "xl/styles.xml", "xl/sheet.xml"}) {
        const std::string_view part = parts.substr(0, parts.find('\f'));
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, part.data(), part.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
        parts.remove_prefix(std::min(part.size() + 1, parts.size()));
    }
    zip_close(archive);
    zip_stat_t status;
    zip_source_stat(memory, &status);
    std::string bytes(status.size, '\0');
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), bytes.size());
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

void fuzzReader(const std::string& reader, std::string_view bytes) {
    Import read;
    try {
        if (reader == "catalog") {
            readCatalog(splitTable(bytes), {});
            return;
        }
        read = importModel(std::array{
            ImportSource{"t." + reader, reader == "xlsx" ? zippedWorkbook(bytes) : std::string(bytes)}});
        const Project& project = read.file.project;
        exportDesign(project, presentDesign(project),
                     kExportFormats[bytes.size() % kExportFormats.size()].format);
    } catch (const InputError&) {
        return;
    }
    if (parseProject(serializeProject(read.file)).file.project != read.file.project) {
        std::abort();
    }
}

} // namespace
} // namespace trussfront

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const reader = std::getenv("FUZZ_READER");
    trussfront::fuzzReader(reader != nullptr ? reader : "truss", {reinterpret_cast<const char*>(data), size});
    return 0;
}
