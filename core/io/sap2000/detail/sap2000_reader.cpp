#include "core/io/sap2000/detail/sap2000_reader.h"

#include "core/io/sap2000/detail/structure.h"

namespace trussfront {

FrameModel readSap2000(std::string_view text, ImportNotes& notes) {
    sap2000::Database database(text, notes);
    if (!database.has("JOINT COORDINATES")) {
        throw InputError(
            R"(it has no table "JOINT COORDINATES". If it is in the form of SAP2000 version 7 or earlier, with )"
            "blocks such as SYSTEM and JOINT, import it there first. Then use File → Export → SAP2000 .s2k "
            "Text "
            "File, with all of Model Definition");
    }
    sap2000::Structure structure = sap2000::readStructure(database, notes);
    sap2000::readLoads(database, structure, notes);
    database.noteTheRest(notes);
    return std::move(structure.model);
}

} // namespace trussfront
