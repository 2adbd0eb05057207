#include "core/io/nastran/detail/vocabulary.h"

#include <algorithm>

namespace trussfront {
namespace {

/// `words` has a space between each two.
bool isAmongWords(std::string_view word, std::string_view words) {
    return std::ranges::count(splitAt(words, ' '), word) > 0;
}

} // namespace

bool isHarmlessEntry(std::string_view name) {
    constexpr std::string_view kForTheSolver =
        "ASET ASET1 DEBUG DOPTPRM DSCREEN ECHOOFF ECHOON EIGB EIGC EIGR EIGRL FREQ FREQ1 FREQ2 HDF5OUT "
        "MDLPRM NLPARM "
        "OMIT OMIT1 PLOTEL SEQGP SET1 SET3 TSTEP USET USET1";
    constexpr std::string_view kDamping = "CDAMP1 CDAMP2 CVISC PDAMP PVISC TABDMP1";
    // These count only through an element or another entry, which has its own note.
    constexpr std::string_view kDefinitions =
        "MAT2 MAT4 MAT8 MAT9 PCOMP PMASS PSHEAR PSHELL PSOLID TABLED1 TABLEM1 TABLES1";
    return isAmongWords(name, kForTheSolver) || isAmongWords(name, kDamping) ||
           isAmongWords(name, kDefinitions);
}

bool isHarmlessParameter(std::string_view name) {
    constexpr std::string_view kOutput =
        "CHECKOUT CURVPLOT DESPCH DESPCH1 EQCHECK EST GPECT GRDPNT NASPRT NOCOMPS NOELOF NOELOP NOGPF "
        "OELMSET OGEOM "
        "OGEM OIBULK OMACHPR OMID OPGEOM OPPHIPA OSWPPT OUGCORD PATVER POST POSTEXT SRCOMPS SUPINFO SUPWARN "
        "TINY "
        "UNITSYS USETPRT USETSEL";
    constexpr std::string_view kSolver =
        "ARP_TOL ART_MASS AUTOMSET AUTOSPC AUTOSPCR BAILOUT DBALL DDRMM EPPRT EPSIL EPZERO GRIDSEQ MAXRATIO "
        "MEMAFAC NEWSEQ RESVEC RESVINER SOLLIB SORT_MAX SPARSTOR SPCGEN WINAMEM";
    constexpr std::string_view kShellsAndDynamics =
        "ALPHA1 ALPHA2 G HFREQ K6ROT KDAMP LFREQ LMODES QUAD4TYP SNORM W3 W4";
    return name.starts_with("PRT") || name.starts_with("PRG") || isAmongWords(name, kOutput) ||
           isAmongWords(name, kSolver) || isAmongWords(name, kShellsAndDynamics);
}

bool isHarmlessCommand(std::string_view name) {
    static const std::vector<std::string_view> kCommands = splitAt(
        // File management and executive control
        "APP ASSIGN CEND CHKPNT DBLOCATE DIAG DOMAINSOLVER GEOMCHECK ID INIT NASTRAN PROJECT TIME "
        // Captions and the solver's settings
        "ANALYSIS AUTOSPC ECHO ECHOOFF ECHOON LABEL LINE MAXLINES METHOD PAGE RESVEC SEALL SET SUBTITLE "
        "SUPER "
        "TITLE "
        // Requests for output
        "ACCELERATION DISPLACEMENTS EKE ELDATA ELFORCES ELSTRAINS ELSTRESSES ELSUM ESE FORCES GPFORCES GPKE "
        "GPSTRAIN GPSTRESS GROUNDCHECK MAXMIN MEFFMASS MPCFORCES MPFACTOR OLOAD OUTPUT SDISPLACEMENT "
        "SPCFORCES "
        "STRAINS STRESSES STRFIELD SVECTOR THERMAL VECTOR VELOCITY WEIGHTCHECK",
        ' ');
    constexpr std::size_t kShortestName = 4;
    return std::ranges::any_of(kCommands, [&](std::string_view whole) {
        return name == whole || (name.size() >= kShortestName && whole.starts_with(name));
    });
}

bool hasSurplusFields(const Card& card) {
    static const std::map<std::string_view, int> kFieldCounts{
        {"CBAR", 16},   {"CBEAM", 18}, {"CBUSH", 13}, {"CELAS1", 6}, {"CELAS2", 8},  {"CONM2", 14},
        {"CONROD", 8},  {"CORD1C", 8}, {"CORD1R", 8}, {"CORD1S", 8}, {"CORD2C", 11}, {"CORD2R", 11},
        {"CORD2S", 11}, {"CROD", 8},   {"CTUBE", 8},  {"DEFORM", 7}, {"FORCE", 7},   {"FORCE1", 5},
        {"FORCE2", 7},  {"GRAV", 7},   {"GRDSET", 8}, {"GRID", 8},   {"MAT1", 12},   {"PBAR", 20},
        {"PELAS", 8},   {"PLOAD1", 8}, {"PROD", 6},   {"PTUBE", 6},  {"SPC", 7},     {"SPCD", 7},
        {"TEMP", 7},    {"TEMPD", 8}};
    const auto count = kFieldCounts.find(card.name);
    if (count == kFieldCounts.end()) {
        return false;
    }
    for (int f = count->second; f < countOf(card.fields); ++f) {
        if (card.has(f)) {
            return true;
        }
    }
    return false;
}

} // namespace trussfront
