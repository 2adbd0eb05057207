#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/import/detail/words.h"
#include "core/io/sap2000/detail/structure.h"
#include "core/text.h"

namespace trussfront::sap2000 {
namespace {

/// A pattern becomes a load case. A case that is more than one pattern as it stands becomes a combination.
class LoadReader {
public:
    LoadReader(Database& database, Structure& structure, ImportNotes& notes)
        : database_(database), structure_(structure), notes_(notes) {}

    void read() {
        // Before version 12, patterns were called load cases, and cases analysis cases.
        const bool isOld = database_.has("ANALYSIS CASE DEFINITIONS");
        each(isOld ? "LOAD CASE DEFINITIONS" : "LOAD PATTERN DEFINITIONS", &LoadReader::pattern);
        each("JOINT LOADS - FORCE", &LoadReader::force);
        each("JOINT LOADS - GROUND DISPLACEMENT", &LoadReader::settlement);
        each("FRAME LOADS - DISTRIBUTED", &LoadReader::distributed);
        each("FRAME LOADS - POINT", &LoadReader::point);
        each("FRAME LOADS - TEMPERATURE", &LoadReader::temperature);
        each("FRAME LOADS - STRAIN", &LoadReader::strain);
        each("FRAME LOADS - DEFORMATION", &LoadReader::deformation);
        each(isOld ? "ANALYSIS CASE DEFINITIONS" : "LOAD CASE DEFINITIONS", &LoadReader::loadCase);
        each("CASE - STATIC 1 - LOAD ASSIGNMENTS", &LoadReader::assignment);
        each("COMBINATION DEFINITIONS", &LoadReader::combinationTerm);
        addCombinations();
    }

private:
    struct Term {
        std::string name;
        double factor = 1;
        bool isCombination = false;
    };

    /// A load case or a combination of SAP2000's.
    struct Sum {
        std::string name;
        std::string place;
        std::vector<Term> terms;
        bool isEnvelope = false;
        bool isRead = true;
        std::optional<std::vector<CaseFactor>> factors;
    };

    void each(std::string_view table, void (LoadReader::*readOne)(const Record&)) {
        database_.each(table, [&](const Record& record) { (this->*readOne)(record); });
    }

    int patternNamed(const std::string& name) {
        const auto [entry, isNew] = patterns_.try_emplace(upperCase(name));
        entry->second = isNew ? model_.addCase(name) : entry->second;
        return entry->second;
    }

    FrameCase& caseOf(const Record& record) {
        model_.loadCount.count();
        return model_.cases[patternNamed(record.name("LoadPat", "LoadCase"))];
    }

    void pattern(const Record& record) {
        FrameCase& loadCase = caseOf(record);
        loadCase.direct.kind = loadKindNamed(record.text("DesignType"));
        loadCase.gravity = {0, 0, -record.number("SelfWtMult", 0)};
        if (record.has("AutoLoad") && !record.is("AutoLoad", "None")) {
            notes_.leaveOut(
                fmt::format("the loads that SAP2000 generates for pattern {}", loadCase.direct.id),
                placeOf(record));
        }
    }

    void force(const Record& record) {
        const int joint = structure_.jointOf(record);
        const Placement axes = structure_.axesOf(record, structure_.axesOfJoint(joint));
        caseOf(record).direct.loads.push_back(
            {joint, structure_.forceScale * axes.direction(record.vector("F1", "F2", "F3"))});
        if (record.vector("M1", "M2", "M3") != Vec3()) {
            notes_.leaveOut("a moment at a joint", placeOf(record));
        }
    }

    /// It acts through a restraint or through a spring.
    void settlement(const Record& record) {
        const int joint = structure_.jointOf(record);
        const Node& node = model_.joints[joint];
        Vec3 move = structure_.axesOf(record, structure_.axesOfJoint(joint))
                        .direction(record.vector("U1", "U2", "U3"));
        Vec3 pull;
        for (int axis = 0; axis < 3; ++axis) {
            if (!node.fixed[axis]) {
                pull[axis] = node.springs[axis] * std::exchange(move[axis], 0);
            }
        }
        caseOf(record).direct.settlements.push_back({joint, move});
        caseOf(record).direct.loads.push_back({joint, pull});
        if (record.vector("R1", "R2", "R3") != Vec3()) {
            notes_.leaveOut("a rotation of a support", placeOf(record));
        }
    }

    /// X, Y, Z or Gravity, each perhaps projected, or a local 1, 2 or 3.
    Vec3 directionOf(const Record& record, int frame) const {
        const std::string word = upperCase(record.name("Dir"));
        if (word.starts_with("GRAV")) {
            return {0, 0, -1};
        }
        if (word == "1" || word == "2" || word == "3") {
            return structure_.axesOfFrame(frame).axes[word[0] - '1'];
        }
        if (word[0] < 'X' || word[0] > 'Z') {
            throw InputError(fmt::format("\"{}\" is no direction of a load", word));
        }
        return structure_.axesOf(record, {}).axes[word[0] - 'X'];
    }

    /// `end` is "A", "B" or empty, as the fields' names end.
    double fractionOf(const Record& record, int frame, std::string_view end, double absent) const {
        const std::string relative = fmt::format("RelDist{}", end);
        const std::string absolute = fmt::format("AbsDist{}", end);
        const bool isAbsolute =
            record.is("DistType", "AbsDist") || (!record.has(relative) && record.has(absolute));
        return std::clamp(
            isAbsolute ? record.number(absolute) / norm(model_.span(frame)) : record.number(relative, absent),
            0.0, 1.0);
    }

    bool isMoment(const Record& record) {
        if (record.is("Type", "Moment")) {
            notes_.leaveOut("a moment on a frame", placeOf(record));
        }
        return record.is("Type", "Moment");
    }

    void distributed(const Record& record) {
        if (isMoment(record)) {
            return;
        }
        const int frame = structure_.frameOf(record);
        SpreadLoad load{.member = frame,
                        .direction = directionOf(record, frame),
                        .values = {structure_.forceScale * record.number("FOverLA"),
                                   structure_.forceScale * record.number("FOverLB")},
                        .fractions = {fractionOf(record, frame, "A", 0), fractionOf(record, frame, "B", 1)},
                        .projected = upperCase(record.text("Dir")).find("PROJ") != std::string::npos};
        if (load.fractions[0] > load.fractions[1]) {
            throw InputError("the load ends before it starts");
        }
        caseOf(record).spread.push_back(load);
    }

    void point(const Record& record) {
        if (!isMoment(record)) {
            const int frame = structure_.frameOf(record);
            caseOf(record).points.push_back(
                {frame, structure_.forceScale * record.number("Force") * directionOf(record, frame),
                 fractionOf(record, frame, "", 0.5)});
        }
    }

    bool isEvenAndAxial(const Record& record, std::string_view field, std::string_view axial) {
        const bool isPatterned = record.has("JtPattern") && !record.is("JtPattern", "None");
        const bool isRead = (!record.has(field) || record.is(field, axial)) && !isPatterned;
        if (!isRead) {
            notes_.leaveOut("a temperature or strain that varies across or along a frame", placeOf(record));
        }
        return isRead;
    }

    void temperature(const Record& record) {
        if (isEvenAndAxial(record, "Type", "Temperature")) {
            caseOf(record).direct.temperatures.push_back({structure_.frameOf(record), record.number("Temp")});
        }
    }

    void strain(const Record& record) {
        if (isEvenAndAxial(record, "Component", "Strain11")) {
            const int frame = structure_.frameOf(record);
            caseOf(record).direct.misfits.push_back(
                {frame, record.number("Strain") * norm(model_.span(frame))});
        }
    }

    void deformation(const Record& record) {
        caseOf(record).direct.misfits.push_back({structure_.frameOf(record), record.number("U1")});
    }

    Sum& sumNamed(std::map<std::string, Sum>& sums, const std::string& name, const Record& record) {
        const auto [entry, isNew] = sums.try_emplace(upperCase(name), Sum{name, placeOf(record)});
        if (isNew) {
            sumCount_.count();
            inOrder_.push_back(&entry->second);
        }
        return entry->second;
    }

    void loadCase(const Record& record) {
        Sum& sum = sumNamed(cases_, record.name("Case"), record);
        const bool isNonlinear = record.is("Type", "NonStatic");
        sum.isRead = isNonlinear || record.is("Type", "LinStatic") || !record.has("Type");
        if (record.is("Type", "LinModal") || record.is("Type", "Modal")) {
            notes_.passOver("a modal case. Add a frequency limit or objective for vibration", sum.place);
        } else if (!sum.isRead) {
            notes_.leaveOut(fmt::format("the case {}, which is not static", sum.name), sum.place);
        } else if (isNonlinear) {
            notes_.leaveOut("the nonlinearity of a case, but for tension-only frames", sum.place);
        }
        if (sum.isRead && record.has("InitialCond") && !record.is("InitialCond", "Zero")) {
            notes_.leaveOut(fmt::format("the state that the case {} starts from", sum.name), sum.place);
        }
    }

    void assignment(const Record& record) {
        Sum& sum = sumNamed(cases_, record.name("Case"), record);
        if (upperCase(record.text("LoadType")).starts_with("ACCEL")) {
            notes_.leaveOut(fmt::format("an acceleration in the case {}", sum.name), placeOf(record));
            return;
        }
        if (!sum.factors) {
            sum.factors.emplace();
        }
        sum.factors->push_back({patternNamed(record.name("LoadName")), record.number("LoadSF", 1)});
    }

    /// Only the first record of a combination has its type.
    void combinationTerm(const Record& record) {
        Sum& sum = sumNamed(combinations_, record.name("ComboName"), record);
        sum.isEnvelope |= record.is("ComboType", "Envelope");
        if (record.has("ComboType") && !sum.isEnvelope && !record.is("ComboType", "Linear Add")) {
            sum.isRead = false;
            notes_.leaveOut(fmt::format("the combination {}, which is no plain sum", sum.name), sum.place);
        }
        sum.terms.push_back({upperCase(record.name("CaseName")), record.number("ScaleFactor", 1),
                             upperCase(record.text("CaseType")).find("COMBO") != std::string::npos});
    }

    /// Null, with a note, where the term is nothing that can be summed.
    const std::vector<CaseFactor>* factorsOf(const Term& term, const Sum& whole, int depth) {
        auto& sums = term.isCombination || !cases_.contains(term.name) ? combinations_ : cases_;
        if (!sums.contains(term.name) && patterns_.contains(term.name)) { // A file with no table of cases
            return &cases_.try_emplace(term.name, Sum{.factors = {{{patterns_[term.name], 1}}}})
                        .first->second.factors.value();
        }
        const auto found = sums.find(term.name);
        if (found != sums.end() && found->second.isRead && !found->second.isEnvelope) {
            return &resolve(found->second, depth + 1);
        }
        if (found == sums.end() || !found->second.isEnvelope || !whole.isEnvelope) {
            notes_.leaveOut(fmt::format("{} from the combination {}", term.name, whole.name), whole.place);
        }
        return nullptr;
    }

    void append(std::vector<CaseFactor>& factors, const std::vector<CaseFactor>* more, double scale) {
        if (more != nullptr) {
            model_.loadCount.count(more->size());
            for (const CaseFactor& term : *more) {
                factors.push_back({term.loadCase, scale * term.factor});
            }
        }
    }

    const std::vector<CaseFactor>& resolve(Sum& sum, int depth) {
        constexpr int kDeepestCombination = 20;
        if (!sum.factors && depth > kDeepestCombination) {
            throw InputError(fmt::format("{}: the combination {} holds itself, or others more than {} deep",
                                         sum.place, sum.name, kDeepestCombination));
        }
        if (!sum.factors) {
            std::vector<CaseFactor> factors;
            for (const Term& term : sum.terms) {
                append(factors, factorsOf(term, sum, depth), term.factor);
            }
            sum.factors = std::move(factors);
        }
        return *sum.factors;
    }

    /// Every combination is checked, so an envelope needs only those of its terms that are not yet one.
    void addEnvelope(const Sum& envelope) {
        for (const Term& term : envelope.terms) {
            std::vector<CaseFactor> factors;
            append(factors, factorsOf(term, envelope, 0), term.factor);
            if (!factors.empty() && (term.factor != 1 || !combinations_.contains(term.name))) {
                model_.addCombination(fmt::format("{}: {}", envelope.name, term.name), std::move(factors));
            }
        }
    }

    void addCombinations() {
        for (Sum* sum : inOrder_) {
            if (sum->isEnvelope) {
                addEnvelope(*sum);
            } else if (sum->isRead) {
                const std::vector<CaseFactor>& factors = resolve(*sum, 0);
                const bool isPattern = sum->terms.empty() && factors.size() == 1 && factors[0].factor == 1;
                if (!factors.empty() && !isPattern) {
                    model_.addCombination(sum->name, factors);
                }
            }
        }
    }

    Database& database_;
    Structure& structure_;
    FrameModel& model_ = structure_.model;
    ImportNotes& notes_;
    std::map<std::string, int> patterns_; ///< By name in capitals, as are the next two.
    std::map<std::string, Sum> cases_;
    std::map<std::string, Sum> combinations_;
    std::vector<Sum*> inOrder_;
    CountLimit sumCount_{2 * kMostCases, "cases and combinations"};
};

} // namespace

void readLoads(Database& database, Structure& structure, ImportNotes& notes) {
    LoadReader(database, structure, notes).read();
}

} // namespace trussfront::sap2000
