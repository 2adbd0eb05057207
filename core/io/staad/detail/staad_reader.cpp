#include "core/io/staad/detail/staad_reader.h"

#include <fmt/format.h>
#include <utility>

#include "core/io/import/detail/words.h"
#include "core/io/number_text.h"
#include "core/io/staad/detail/geometry.h"
#include "core/io/staad/detail/loads.h"
#include "core/io/staad/detail/properties.h"

namespace trussfront {
namespace staad {
namespace {

/// Follows the commands, each of which says how the lines of data after it are read.
class Reader {
public:
    explicit Reader(ImportNotes& notes) : notes_(notes), input_{notes} { model_.up = UpAxis::Y; }

    FrameModel read(std::string_view text) {
        forEachStatement(text, [&](Statement& in) {
            if (std::exchange(isFirst_, false)) {
                readHeading(in);
            } else {
                readStatement(in);
            }
            return !isFinished_;
        });
        if (enclosed_) {
            throw InputError(fmt::format("{}: this block has no END", enclosedFrom_));
        }
        if (!isFinished_) {
            notes_.assume("the file does not end with FINISH: check that it is whole");
        }
        loads_.finishCase();
        return std::move(model_);
    }

private:
    using DataReader = std::function<void(Statement&)>;

    template <typename Part>
    static DataReader by(Part& part, void (Part::*readLine)(Statement&)) {
        return [&part, readLine](Statement& in) { (part.*readLine)(in); };
    }

    static void skip(Statement& /*in*/) {}

    void readHeading(Statement& in) {
        if (!in.take("STAAD")) {
            throw InputError("a STAAD input file starts with STAAD and its type, such as STAAD TRUSS");
        }
        input_.isTruss = in.at("TRUSS");
        model_.inactive[2] = in.at("PLANE");
        if (in.atAny({"TRUSS", "PLANE", "SPACE", "FLOOR"})) {
            in.word("the type of structure");
        }
        model_.title = in.rest();
    }

    void readStatement(Statement& in) {
        if (enclosed_) {
            readEnclosed(in);
        } else if (in.take("UNIT")) {
            input_.readUnits(in);
        } else if (atData(in)) {
            if (!data_) {
                throw InputError("these numbers follow no command that takes any");
            }
            data_(in);
        } else {
            data_ = nullptr;
            hasConstants_ = false;
            const bool wasInDefinition = std::exchange(inDefinition_, false);
            if (wasInDefinition && in.atAny({"SELFWEIGHT", "JOINT WEIGHT", "MEMBER WEIGHT", "REFERENCE LOAD",
                                             "ELEMENT WEIGHT"})) {
                passOverDefinition({});
            } else if (!(startGeometry(in) || startMembers(in) || startLoads(in) || startEnclosed(in) ||
                         followAnalysis(in) || leaveOutKnown(in))) {
                wasInDefinition ? passOverDefinition({}) : leaveOutCommand(in);
            }
        }
    }

    bool atData(const Statement& in) const {
        const std::string first = in.peek();
        if (in.peek(1) == "LOAD" && in.atNumber()) { // A seismic code, such as 1893
            return false;
        }
        return Input::atList(in) || (in.at("REPEAT") && !in.at("REPEAT LOAD")) || in.at("JTORIGIN") ||
               (first.starts_with('R') && parseInteger(first.substr(1))) ||
               (hasConstants_ && Properties::atConstant(in));
    }

    /// The blocks that run to an END.
    bool startEnclosed(Statement& in) {
        inJobInformation_ = in.at("START JOB");
        if (inJobInformation_ || in.atAny({"START CONCRETE", "START FOOTING", "DEFINE ENVELOPE"})) {
            enclosed_ = skip;
        } else if (in.at("START GROUP")) {
            enclosed_ = by(geometry_, &Geometry::readGroup);
        } else if (in.at("START USER")) {
            enclosed_ = by(properties_, &Properties::readUserTable);
        } else if (in.at("DEFINE MATERIAL")) {
            enclosed_ = by(properties_, &Properties::readMaterial);
        }
        enclosedFrom_ = in.place();
        return static_cast<bool>(enclosed_);
    }

    void readEnclosed(Statement& in) {
        if (inJobInformation_) {
            enclosed_ = in.at("END JOB") ? nullptr : enclosed_;
        } else if (in.at("END")) {
            enclosed_ = nullptr;
        } else if (in.take("UNIT")) {
            input_.readUnits(in);
        } else {
            enclosed_(in);
        }
    }

    /// STAAD can change the structure between its load cases, and a project cannot.
    bool changesLate(const Statement& in, std::string_view what) {
        if (hasAnalysed_) {
            notes_.leaveOut(fmt::format("a change of {} after an analysis", what), in.place());
            data_ = skip;
        }
        return hasAnalysed_;
    }

    bool startGeometry(Statement& in) {
        if (in.take("JOINT COORDINATES")) {
            geometry_.startJoints(in);
            data_ = by(geometry_, &Geometry::readJoints);
        } else if (in.take("MEMBER INCIDENCES")) {
            geometry_.startMembers();
            data_ = by(geometry_, &Geometry::readMembers);
        } else if (in.at("SUPPORTS") && in.wordsLeft() == 1) {
            if (!changesLate(in, "the supports")) {
                data_ = by(geometry_, &Geometry::readSupport);
            }
        } else if (in.take("SET Z UP")) {
            model_.up = UpAxis::Z;
        } else if (in.atAny({"SUBSTITUTE", "PERFORM ROTATION"})) {
            throw InputError(
                "SUBSTITUTE and PERFORM ROTATION are not read. Save the model from STAAD's "
                "graphical editor, which writes the joints and members out in full");
        } else {
            return false;
        }
        return true;
    }

    /// For the commands that only list members, on their own line or on the next ones.
    void markMembers(Statement& in, void (*mark)(FrameMember&)) {
        data_ = [this, mark](Statement& line) {
            if (line.peek() == "0") {
                return;
            }
            for (const int member : input_.memberList(line)) {
                mark(model_.members[member]);
            }
            if (!line.atEnd()) {
                notes_.leaveOut("the initial tension or length of a member", line.place());
            }
        };
        if (!in.atEnd()) {
            data_(in);
        }
    }

    bool startMembers(Statement& in) {
        const auto slacken = [](FrameMember& member) {
            member.hinges = kPinnedEnds;
            member.tensionOnly = true;
        };
        if (in.take("MEMBER PROPERTY")) {
            if (!changesLate(in, "sections")) {
                data_ = by(properties_, &Properties::readSection);
            }
        } else if (in.take("CONSTANTS")) {
            hasConstants_ = true;
            if (!changesLate(in, "materials")) {
                data_ = by(properties_, &Properties::readConstant);
            }
        } else if (in.take("MEMBER RELEASE")) {
            data_ = by(geometry_, &Geometry::readRelease);
        } else if (in.take("MEMBER TRUSS")) {
            markMembers(in, [](FrameMember& member) { member.hinges = kPinnedEnds; });
        } else if (in.take("MEMBER TENSION")) {
            if (hasAnalysed_) {
                notes_.leaveOut("which load cases a MEMBER TENSION holds for: it holds for all", in.place());
            }
            markMembers(in, slacken);
        } else if (in.take("MEMBER CABLE")) {
            notes_.leaveOut("the sag of a cable, which became a straight tension-only member", in.place());
            markMembers(in, slacken);
        } else if (in.take("DELETE MEMBERS")) {
            markMembers(in, [](FrameMember& member) { member.deleted = true; });
        } else {
            return false;
        }
        return true;
    }

    bool startLoads(Statement& in) {
        if (in.at("LOAD COMBINATION SRSS") || in.at("LOAD COMBINATION ABS") || in.at("LOAD GENERATION")) {
            loads_.finishCase();
            leaveOutCommand(in);
        } else if (in.take("LOAD COMBINATION")) {
            loads_.startCombination(in);
            data_ = by(loads_, &Loads::readFactors);
        } else if (in.take("LOAD LIST")) {
            notes_.passOver("LOAD LIST: every load case and combination is checked", in.place());
        } else if (in.take("LOAD")) {
            loads_.startCase(in);
        } else if (in.take("REPEAT LOAD") || in.take("REFERENCE LOAD")) {
            data_ = by(loads_, &Loads::readFactors);
            data_(in);
        } else if (in.take("SELFWEIGHT")) {
            loads_.readSelfWeight(in);
        } else if (in.take("JOINT LOAD")) {
            data_ = by(loads_, &Loads::readJointLoad);
        } else if (in.take("MEMBER LOAD")) {
            data_ = by(loads_, &Loads::readMemberLoad);
        } else if (in.take("TEMPERATURE LOAD")) {
            data_ = by(loads_, &Loads::readTemperature);
        } else if (in.take("SUPPORT DISPLACEMENT")) {
            data_ = by(loads_, &Loads::readSupportDisplacement);
        } else {
            return in.at("DEFINE REFERENCE");
        }
        return true;
    }

    bool followAnalysis(Statement& in) {
        if (in.at("FINISH")) {
            isFinished_ = true;
        } else if (in.at("PERFORM ANALYSIS")) {
            hasAnalysed_ = true;
        } else if (in.atAny({"PERFORM", "PDELTA", "NONLINEAR"})) {
            hasAnalysed_ = true;
            notes_.leaveOut("a second-order, buckling or nonlinear analysis: this one is linear", in.place());
        } else if (in.atAny({"PARAMETER", "CHECK CODE", "SELECT", "STEEL", "GROUP", "FIXED GROUP"})) {
            passOverDefinition("STAAD's member design and its parameters. Choose the checks here",
                               in.place());
        } else if (in.atAny({"DEFINE"}) && !in.at("DEFINE MESH")) {
            passOverDefinition(shortened(in.rest()), in.place());
        } else if (in.atAny({"PRINT", "PLOT", "DRAW", "SECTION", "PAGE", "INPUT", "OUTPUT", "SET", "CHANGE",
                             "END", "CUT OFF", "SAVE", "IGNORE LIST", "NO DESIGN"})) {
            data_ = skip;
        } else {
            return false;
        }
        return true;
    }

    /// Design parameters and definitions of loads have words of their own, and act only through other
    /// commands.
    void passOverDefinition(std::string_view what, std::string_view where = {}) {
        if (!what.empty()) {
            notes_.passOver(what, where);
        }
        inDefinition_ = true;
        data_ = skip;
    }

    /// These change the structure, so they must not pass for the words of a definition.
    bool leaveOutKnown(Statement& in) {
        input_.hasPlates |= in.atAny({"ELEMENT INCIDENCES", "DEFINE MESH", "SURFACE INCIDENCES"});
        const bool isKnown = in.atAny({"MEMBER", "ELEMENT", "PMEMBER", "SLAVE", "DEPENDENT", "INACTIVE",
                                       "SPRING", "MULTILINEAR", "DELETE", "DEFINE", "FLOOR DIAPHRAGM"});
        if (isKnown) {
            leaveOutCommand(in);
        }
        return isKnown;
    }

    void leaveOutCommand(Statement& in) {
        notes_.leaveOut(fmt::format("the command {}", shortened(in.rest())), in.place());
        data_ = skip;
    }

    ImportNotes& notes_;
    Input input_;
    FrameModel& model_ = input_.model;
    Geometry geometry_{input_};
    Properties properties_{input_};
    Loads loads_{input_};
    DataReader data_;
    DataReader enclosed_;
    std::string enclosedFrom_;
    bool isFirst_ = true;
    bool isFinished_ = false;
    bool hasAnalysed_ = false;
    bool hasConstants_ = false;
    bool inDefinition_ = false;
    bool inJobInformation_ = false;
};

} // namespace
} // namespace staad

FrameModel readStaad(std::string_view text, ImportNotes& notes) {
    return staad::Reader(notes).read(text);
}

} // namespace trussfront
