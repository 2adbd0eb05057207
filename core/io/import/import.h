#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/io/file_format.h"
#include "core/io/import/import_notes.h"
#include "core/io/project_file.h"
#include "core/io/tables/table_preview.h"
#include "core/model/diagnostic.h"

namespace trussfront {

/// What the densities and masses of a solver's input are in.
enum class MassBasis {
    Consistent, ///< force·s²/length, as the solver needs them for vibration.
    MassUnit,   ///< The mass unit of the project.
    Weight,     ///< The force unit.
};

/// "lbf·s²/in⁴", "lb/in³" or "lbf/in³, a weight".
std::string densityUnitOf(MassBasis basis, const Units& units);

/// Which of a file's axes points up. In a project it is z, or y in 2D.
enum class UpAxis { Y, Z };

struct ImportOptions {
    std::optional<Units> units;         ///< Of whatever the input states no unit for.
    bool overrideUnits = false;         ///< Trusts `units` over a drawing or deck that states others.
    std::optional<MassBasis> massBasis; ///< Absent: the first that gives a real material's density.
    /// Of a drawing. Absent: those that it has frozen or switched off.
    std::optional<std::vector<std::string>> layersLeftOut;
    std::optional<double> weldTolerance; ///< In the project's length unit. Absent: a small part of a member.
    std::shared_ptr<const Project> base; ///< Tables add to this project, if there is one.
    std::optional<UpAxis> upAxis; ///< Of an OBJ file or an OpenSees script. Absent: judged from its content.
    std::vector<ColumnChoice> columns; ///< Of tables. A later choice overrides an earlier one.
    /// Of a drawing: the blocks whose lines are no members, such as symbols of supports.
    std::vector<std::string> blocksLeftOut;
};

enum class UnitsSource { File, Options, Guess };

struct ImportedLayer {
    std::string name;
    int lines = 0;
    bool included = true;
};

struct Import {
    ProjectFile file; ///< Its project passes validate().
    FileFormat format = FileFormat::Project;
    UnitsSource unitsSource = UnitsSource::File; ///< A guess needs the user's consent.
    std::optional<MassBasis> massBasis;          ///< Where the format leaves it open.
    std::vector<ImportedLayer> layers;
    double weldTolerance = 0;
    std::vector<ImportNote> notes;
    std::optional<UpAxis> upAxis; ///< Where the format leaves it open.
    std::vector<ImportedTable> tables;
    /// Those that a drawing places, each with the lines that it brings, or would if it were included.
    std::vector<ImportedLayer> blocks;
};

/// A file's content, or the clipboard's.
struct ImportSource {
    std::string name;
    std::string bytes;
    /// The bytes of a file that this one includes by name. Throws InputError. Empty where none may be.
    std::function<std::string(const std::string&)> readIncluded;
};

/// Reads a file. It may include others from its own folder and below.
ImportSource importSourceOf(const std::filesystem::path& path);

/// Reads one source of any format, or several of tables. Throws InputError, naming the source and the line.
Import importModel(std::span<const ImportSource> sources, const ImportOptions& options = {});

/// "2D, 6 nodes, 10 members, 3 groups, 2 supports and 1 load case"
std::string summaryOf(const Project& project);

} // namespace trussfront
