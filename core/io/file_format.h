#pragma once

#include <optional>
#include <string_view>

namespace trussfront {

enum class FileFormat {
    Project,
    Dxf,
    Tables,
    Workbook,
    Nastran,
    Abaqus,
    Frame3dd,
    Slientruss,
    OpenSees,
    Obj,
    Staad,
    Sap2000
};

/// "DXF drawing", "Nastran bulk data".
std::string_view nameOf(FileFormat format);

/// The format that a file name's extension stands for, in any letter case.
std::optional<FileFormat> formatOfName(std::string_view fileName);

/// Whether the bytes are a workbook. Throws InputError, saying how to save instead, for DWG, binary DXF and
/// old workbooks.
bool isWorkbook(std::string_view bytes);

/// Tells the format of decoded text from what it holds, and failing that from the file's name.
FileFormat formatOfText(std::string_view text, std::string_view fileName);

} // namespace trussfront
