#include "core/io/abaqus/detail/unread_keywords.h"

#include <fmt/format.h>
#include <algorithm>

namespace trussfront {
namespace {

/// Whether a keyword only organizes the file, steers the solver, asks for output, or defines what counts only
/// through another keyword.
bool changesNoResult(std::string_view name) {
    static constexpr std::string_view kHarmless[]{
        "PART",         "ENDPART",        "ASSEMBLY", "ENDASSEMBLY",       "ENDINSTANCE",   "RESTART",
        "CONTROLS",     "SOLVERCONTROLS", "MONITOR",  "FILEFORMAT",        "TIMEPOINTS",    "SURFACE",
        "CONDUCTIVITY", "SPECIFICHEAT",   "DAMPING",  "PHYSICALCONSTANTS", "SECTIONPOINTS", "DIAGNOSTICS"};
    return name.ends_with("PRINT") || name.ends_with("FILE") || name.ends_with("OUTPUT") ||
           std::ranges::count(kHarmless, name) > 0;
}

/// Whether a parameter is read, or cannot change a linear result. The keywords that are not listed are left
/// out whole, with a note of their own.
bool isKnownParameter(std::string_view keyword, std::string_view parameter) {
    constexpr std::string_view kOfBeams =
        "ELSET MATERIAL SECTION POISSON TEMPERATURE ORIENTATION DENSITY ZERO "
        "LUMPED ROTARYINERTIA PINNED";
    constexpr std::string_view kOfLoads = "OP AMPLITUDE TIMEDELAY LOADCASE";
    static const std::map<std::string_view, std::string_view> kKnown{
        {"AMPLITUDE",
         "NAME TIME DEFINITION VALUE SHIFTX SHIFTY SCALEX SCALEY FIXEDINTERVAL BEGIN SMOOTH USER"},
        {"BEAMGENERALSECTION", kOfBeams},
        {"BEAMSECTION", kOfBeams},
        {"BOUNDARY", "OP AMPLITUDE TIMEDELAY LOADCASE TYPE"},
        {"CLOAD", kOfLoads},
        {"DENSITY", ""},
        {"DLOAD", kOfLoads},
        {"ELASTIC", "TYPE MODULI"},
        {"ELEMENT", "TYPE ELSET"},
        {"ELGEN", "ELSET"},
        {"ELSET", "ELSET GENERATE INSTANCE INTERNAL UNSORTED"},
        {"EQUATION", ""},
        {"EXPANSION", "TYPE ZERO"},
        {"FRAMESECTION", kOfBeams},
        {"INITIALCONDITIONS", "TYPE UNBALANCEDSTRESS"},
        {"INSTANCE", "NAME PART"},
        {"LOADCASE", "NAME"},
        {"MASS", "ELSET ALPHA COMPOSITE"},
        {"MATERIAL", "NAME"},
        {"NGEN", "NSET LINE SYSTEM"},
        {"NODE", "NSET SYSTEM"},
        {"NSET", "NSET GENERATE INSTANCE INTERNAL UNSORTED"},
        {"SOLIDSECTION", "ELSET MATERIAL ORIENTATION CONTROLS"},
        {"SPRING", "ELSET ORIENTATION NONLINEAR"},
        {"STATIC", "SOLVER DIRECT"},
        {"STEP", "NAME NLGEOM PERTURBATION INC INCF AMPLITUDE EXTRAPOLATION UNSYMM SOLVER CONVERTSDI"},
        {"TEMPERATURE", kOfLoads}};
    const auto known = kKnown.find(keyword);
    return known == kKnown.end() || parameter == "INPUT" ||
           std::ranges::count(splitAt(known->second, ' '), parameter) > 0;
}

} // namespace

void noteUnreadKeywords(const Keywords& keywords, ImportNotes& notes) {
    for (const Keyword* keyword : keywords) {
        if (!keyword->isRead && !changesNoResult(keyword->name)) {
            notes.leaveOut(fmt::format("the keyword {}", keyword->spelling()), placeOf(keyword->line));
            continue;
        }
        for (const auto& [parameter, value] : keyword->parameters) {
            if (!isKnownParameter(keyword->name, parameter)) {
                notes.leaveOut(fmt::format("the parameter {} of {}", parameter, keyword->spelling()),
                               placeOf(keyword->line));
            }
        }
    }
}

} // namespace trussfront
