#include "core/io/project_file.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/io/detail/comparison_json.h"
#include "core/io/detail/later_key.h"
#include "core/io/detail/layouts_json.h"
#include "core/io/files.h"
#include "core/io/project_json.h"
#include "core/io/text_decoding.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::string_view kFormatName = "truss-project";
constexpr std::string_view kLayoutsKey = "layouts";
constexpr std::string_view kDeletedRunsKey = "deletedRuns";
constexpr std::string_view kComparisonKey = "comparison";
constexpr int kFirstVersionWithLayouts = 2;

/// Returns the version.
int checkFormat(Record& root) {
    if (!sameWord(root.text("format"), kFormatName)) {
        root.fail(fmt::format(R"(this is not a Trussfront project: "format" must be "{}")", kFormatName));
    }
    const double fileVersion = root.number("version");
    if (fileVersion > kFormatVersion) {
        root.fail(
            fmt::format("the file has format version {}, and this Trussfront reads up to version {}. Use a "
                        "later release",
                        fileVersion, kFormatVersion));
    }
    if (fileVersion < 1 || fileVersion != std::floor(fileVersion)) {
        root.fail(fmt::format("there is no format version {}", fileVersion));
    }
    return static_cast<int>(fileVersion);
}

/// Release 1 passes over these keys, so the models in them may be of any version.
void readLaterResults(Record& root, int version, ProjectFile& file) {
    readLaterKey(root, kLayoutsKey, version, [&](const Json& value) {
        Record record = root.child(value, kLayoutsKey);
        file.layouts = readLayouts(record);
    });
    readLaterKey(root, kDeletedRunsKey, version, [&](const Json& /*value*/) {
        file.deletedRuns = root.records(kDeletedRunsKey, "deleted run",
                                        [](Record& run) { return readRun(run, kFormatVersion); });
    });
    readLaterKey(root, kComparisonKey, version, [&](const Json& value) {
        Record record = root.child(value, kComparisonKey);
        file.comparison = std::make_shared<const Comparison>(readComparison(record));
    });
}

/// A brief on its own need not say what kind of file it is.
enum class BareBrief { Refused, Accepted };

ReadResult parseProjectFile(std::string_view bytes, BareBrief bareBrief) {
    ReadResult result;
    const DecodedText text = decodeText(bytes);
    if (!text.warning.empty()) {
        result.warnings.push_back(text.warning);
    }
    const Json json = parseJson(text.utf8);
    if (!json.is_object()) {
        throw InputError("this is not a Trussfront project: it must be one object in { }");
    }
    RecordWarnings warnings;
    Record root(json, "", warnings);
    const bool isBare =
        bareBrief == BareBrief::Accepted && root.find("format") == nullptr && root.find("version") == nullptr;
    const int version = isBare ? kFormatVersion : checkFormat(root);
    result.file.project = readModel(root, version);
    result.file.runs = root.records("runs", "run", [&](Record& run) { return readRun(run, version); });
    readLaterResults(root, version, result.file);
    for (std::vector<Run>* runs : {&result.file.runs, &result.file.deletedRuns}) {
        for (Run& run : *runs) {
            run.model = withLeftOutOf(run.model, result.file.project);
        }
    }
    result.file.project.unknown = root.finish();
    std::ranges::copy(warnings.list(), std::back_inserter(result.warnings));
    return result;
}

ReadResult loadProjectFile(const std::filesystem::path& path, BareBrief bareBrief) {
    const std::string bytes = readFile(path);
    try {
        return parseProjectFile(bytes, bareBrief);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", path.filename().string(), error.what()));
    }
}

} // namespace

ReadResult parseProject(std::string_view bytes) {
    return parseProjectFile(bytes, BareBrief::Refused);
}

ReadResult loadProject(const std::filesystem::path& path) {
    return loadProjectFile(path, BareBrief::Refused);
}

ReadResult loadProjectOrBrief(const std::filesystem::path& path) {
    return loadProjectFile(path, BareBrief::Accepted);
}

std::string serializeProject(const ProjectFile& file) {
    int version = std::max(formatVersionOf(file.project), file.layouts ? kFirstVersionWithLayouts : 1);
    for (const Run& run : file.runs) {
        version = std::max(version, formatVersionOf(*run.model));
    }
    Json json{{"format", kFormatName}, {"version", version}};
    writeModel(json, file.project);
    for (const Run& run : file.runs) {
        json["runs"].push_back(writeRun(run));
    }
    if (file.layouts) {
        json[std::string(kLayoutsKey)] = writeLayouts(*file.layouts);
    }
    for (const Run& run : file.deletedRuns) {
        json[std::string(kDeletedRunsKey)].push_back(writeRun(run));
    }
    if (file.comparison) {
        json[std::string(kComparisonKey)] = writeComparison(*file.comparison);
    }
    return printJson(json);
}

void saveProject(const std::filesystem::path& path, const ProjectFile& file) {
    const std::string text = serializeProject(file);
    if (text.size() > kMaxFileBytes) {
        throw FileError(fmt::format("{} would be over {} MB, too large to open again. Delete some runs first",
                                    path.string(), kMaxFileBytes >> 20));
    }
    writeFileAtomically(path, text);
}

} // namespace trussfront
