#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/io/file_format.h"
#include "core/model/design.h"
#include "core/model/diagnostic.h"

namespace trussfront {

struct ExportFormat {
    FileFormat format = FileFormat::Project;
    std::string_view title;
    std::string_view extension;
};

inline constexpr std::array<ExportFormat, 5> kExportFormats{{
    {FileFormat::Project, "Trussfront project", "truss"},
    {FileFormat::Dxf, "DXF drawing", "dxf"},
    {FileFormat::Abaqus, "CalculiX or Abaqus input", "inp"},
    {FileFormat::Nastran, "Nastran bulk data", "bdf"},
    {FileFormat::OpenSees, "OpenSeesPy script", "py"},
}};

struct Export {
    std::string bytes;
    /// First that the design is no plain pass, or out of date; then what the format does not carry, or
    /// carries in another form.
    std::vector<std::string> notes;
};

/// The format that a file's name asks for. Throws InputError, listing the choices, if it cannot be written.
FileFormat exportFormatOf(std::string_view fileName);

/// Writes one design of a project. Throws InputError if the design has nothing that the format can hold.
Export exportDesign(const Project& project, const Design& design, FileFormat format);

/// The same for a design of a run. `isOutOfDate` says that the user's model has been changed since `project`.
/// `designName` goes into a drawing's title block.
Export exportRunDesign(const Project& project, const Design& design, FileFormat format, bool isOutOfDate,
                       std::string_view designName = {});

} // namespace trussfront
