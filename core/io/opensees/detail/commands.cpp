#include "core/io/opensees/detail/commands.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/import/detail/words.h"

namespace trussfront::opensees {

CommandKind kindOfCommand(std::string_view name) {
    static const std::vector<std::string_view> kBuilding = wordsOf(
        "model node mass fix fixX fixY fixZ uniaxialMaterial nDMaterial section element timeSeries pattern "
        "load "
        "eleLoad sp equalDOF equalDOF_Mixed rigidLink rigidDiaphragm remove block2D block3D mesh "
        "setNodeCoord "
        "parameter setParameter updateParameter updateMaterialStage imposedMotion groundMotion restore "
        "Model");
    static const std::vector<std::string_view> kAdvancing =
        wordsOf("analyze analysis integrator loadConst setTime reset");
    static const std::vector<std::string_view> kHarmless = wordsOf(
        "wipe wipeAnalysis system numberer constraints algorithm test testIter testNorm testNorms recorder "
        "record "
        "print printModel printA printB reactions nodeDisp nodeVel nodeAccel nodeReaction nodeCoord nodeMass "
        "nodeEigenvector nodeResponse nodeUnbalance nodeBounds nodeDOFs eleForce eleResponse eleNodes "
        "eleType "
        "basicForce basicDeformation basicStiffness sectionForce sectionDeformation eigen modalProperties "
        "rayleigh "
        "modalDamping region geomTransf beamIntegration fiber patch layer logFile version start stop "
        "initialize "
        "playback database save setPrecision systemSize numIter numFact defaultUnits prp vup vpn "
        "viewWindow "
        "plane port projection fill display");
    if (std::ranges::count(kBuilding, name) > 0) {
        return CommandKind::Builds;
    }
    if (std::ranges::count(kAdvancing, name) > 0) {
        return CommandKind::Advances;
    }
    const bool asks = name.starts_with("get") && name != "gets" && name != "getattr";
    return asks || std::ranges::count(kHarmless, name) > 0 ? CommandKind::Harmless : CommandKind::Unknown;
}

InputError needsRunning(std::string_view block, std::string_view command, int line) {
    return InputError(fmt::format(
        R"(this "{}" holds "{}", on line {}, so only running the script would tell what the model is, and scripts )"
        "are never run. Write the commands out one by one, or have the script print them to a file and "
        "import that",
        shortened(block), shortened(command), line));
}

} // namespace trussfront::opensees
