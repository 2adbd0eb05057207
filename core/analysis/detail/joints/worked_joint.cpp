#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/analysis/checks/code_steps.h"
#include "core/analysis/detail/joints/joint_steps.h"
#include "core/analysis/detail/joints/joint_summary.h"
#include "core/analysis/detail/joints/joint_words.h"

namespace trussfront {
namespace {

class JointWriter {
public:
    JointWriter(const JointPlan& plan, const Analysis& analysis, const StrengthForces& forces,
                const JointState& state, const JointFrame& frame, const WeldedJoint& joint)
        : plan_(plan),
          project_(plan.project()),
          analysis_(analysis),
          forces_(forces),
          state_(state),
          frame_(frame),
          joint_(joint),
          chord_(*joint.chord().tube),
          show_(project_.units) {}

    CheckPart data() const {
        CheckPart part{
            "Data",
            {{"Chord, as " + nameOf(joint_.chord().member), "h_{0} × b_{0} × t_{0}", "", sizesOf(chord_)},
             {"Its yield stress", "f_{y0}", "", show_.stress(chord_.yield)},
             jointStep("Its slenderness", "γ", "[b_{0}] / (2 × [t_{0}])", chordSymbols(),
                       formatNumber(chord_.gamma))}};
        for (int b = 0; b < frame_.braceCount; ++b) {
            const JointBrace& brace = frame_.braces[b];
            part.steps.push_back(
                {"Brace " + nameOf(brace.member), "h_{i} × b_{i} × t_{i}", "", sizesOf(*brace.tube)});
            part.steps.push_back({"Its angle, for the resistance", "θ", "",
                                  formatNumber(degreesOf(std::asin(brace.sine))) + "°"});
        }
        for (const int face : {0, 1}) {
            if (frame_.faces[face].count == 2) {
                addLayout(part, face);
            }
        }
        return part;
    }

    /// Each brace, and each check of the chord, under its worst case.
    void addResistances(std::vector<CheckPart>& parts) const {
        for (int b = 0; b < frame_.braceCount; ++b) {
            const JointUse use = worstOf([&](const JointLoading& now) { return joint_.braceUse(now, b); });
            if (use.formula != JointFormula::None) {
                parts.push_back(bracePart(use, b));
            }
        }
        for (const int face : {0, 1}) {
            addChordPart(parts, face,
                         worstOf([&](const JointLoading& now) { return joint_.faceUnderBoth(now, face); }));
            addChordPart(parts, face,
                         worstOf([&](const JointLoading& now) { return joint_.chordInGap(now, face); }));
        }
        addChordPart(parts, 0,
                     worstOf([&](const JointLoading& now) { return joint_.chordSplice(now.strengthCase); }));
        if (const ChordBendingUse use = joint_.worstBending(); use.formula != JointFormula::None) {
            parts.push_back(bendingPart(use));
        }
    }

private:
    template <typename Check>
    JointUse worstOf(Check check) const {
        JointUse worst;
        for (int c = 0; c < state_.cases(); ++c) {
            worst.keepWorse(check(joint_.loading(c)));
        }
        return worst;
    }

    std::string nameOf(int member) const {
        const Section* section = sectionOf(project_, state_.design, project_.members[member].group);
        return fmt::format("{} ({})", project_.members[member].id, section->name);
    }

    std::string inCase(std::string_view what, const JointUse& use) const {
        return fmt::format("{}, case {}", what, analysis_.cases[forces_.loadCaseOf(use.strengthCase)].id);
    }

    std::string sizesOf(const Tube& tube) const {
        return fmt::format("{} × {} × {}", show_.length(tube.depth), show_.length(tube.width),
                           show_.length(tube.wall));
    }

    std::string moment(double value) const {
        const bool customary = isUsCustomary(project_.units);
        const Units shown{customary ? LengthUnit::Inch : LengthUnit::Metre,
                          customary ? ForceUnit::Kip : ForceUnit::Kilonewton};
        return formatNumber(value * conversionFactor(Quantity::Energy, project_.units, shown)) +
               (customary ? " kip·in" : " kN·m");
    }

    void addLayout(CheckPart& part, int face) const {
        const PairLayout& layout = joint_.layout(face);
        part.steps.push_back({"Eccentricity", "e", "", show_.length(layout.eccentricity)});
        part.steps.push_back(
            {"Gap", "g = (e + h_{0}/2) (cot θ_{1} + cot θ_{2}) − Σ h_{i} / (2 sin θ_{i})", "",
             show_.length(layout.gap) +
                 (layout.form == PairForm::Apart ? ": so wide that each brace is a Y joint" : "")});
        if (layout.form == PairForm::Overlap) {
            const int top = frame_.braces[frame_.faces[face].braces[0]].member;
            const bool needsToeWeld = plan_.code().isEurocode() && layout.overlap > kMostOverlapWithLooseToe;
            part.steps.push_back(
                {fmt::format("Overlap, with brace {} on top", project_.members[top].id),
                 "λ_{ov} = −g sin θ_{i} / h_{i}", "",
                 formatNumber(layout.overlap) + (needsToeWeld ? ": weld the hidden toe" : "")});
        }
    }

    JointSymbols chordSymbols() const {
        return {{"b_{0}", show_.length(chord_.width)}, {"h_{0}", show_.length(chord_.depth)},
                {"t_{0}", show_.length(chord_.wall)},  {"f_{y0}", show_.stress(chord_.yield)},
                {"A_{0}", show_.area(chord_.area)},    {"E", show_.stress(chord_.modulus)},
                {"γ", formatNumber(chord_.gamma)}};
    }

    JointSymbols braceSymbols(const JointLoading& loading, int brace, JointAction action,
                              const JointTerms& terms) const {
        const BraceSeat seat = joint_.seatOf(loading, brace);
        const Tube* tube = &seat.brace;
        JointSymbols symbols = chordSymbols();
        if (action == JointAction::K) {
            const BraceNeighbour other = joint_.neighbourOf(brace);
            symbols.insert({{"k_{g}", formatNumber(other.gapFactor)},
                            {"g", show_.length(other.gap)},
                            {"λ_{ov}", formatNumber(other.overlap)}});
            tube = terms.overlapWidth > 0 && other.isOnTop ? &other.tube : tube;
        }
        symbols.insert({{"b_{i}", show_.length(tube->width)},
                        {"h_{i}", show_.length(tube->depth)},
                        {"t_{i}", show_.length(tube->wall)},
                        {"f_{yi}", show_.stress(tube->yield)},
                        {"sin θ", formatNumber(seat.sine)},
                        {"n", formatNumber(seat.chordStress)},
                        {"η", formatNumber(tube->depth / chord_.width)},
                        {"β", formatNumber(terms.beta)},
                        {"k", formatNumber(terms.stressFactor)},
                        {"P", show_.force(faceUnitOf(seat, terms.stressFactor))},
                        {"b_{e}", show_.length(terms.effectiveWidth)},
                        {"b_{p}", show_.length(terms.punchingWidth)},
                        {"b_{ov}", show_.length(terms.overlapWidth)},
                        {"f_{b}", show_.stress(terms.wallStress)},
                        {"A_{v}", show_.area(terms.shearArea)},
                        {"d_{c}", show_.length(terms.pushingWidth)},
                        {"N_{0.85}", show_.force(terms.narrowEnd)},
                        {"N_{1}", show_.force(terms.wideEnd)}});
        return symbols;
    }

    /// Defines the symbols that the modes use, in an order in which each needs only those before it.
    void addTerms(CheckPart& part, const BraceResistance& resistance, JointAction action,
                  const JointSymbols& symbols) const {
        std::string used;
        for (int m = 0; m < resistance.count; ++m) {
            used += wordsOf(resistance.modes[m].formula).formula;
        }
        const auto uses = [&](std::string_view name) {
            return used.find(fmt::format("[{}]", name)) != std::string::npos;
        };
        const auto define = [&](const char* label, const char* name, std::string_view formula,
                                bool isNeeded) {
            if (isNeeded && formula.find('[') != std::string_view::npos) {
                part.steps.push_back(jointStep(label, name, formula, symbols, symbols.at(name)));
            } else if (isNeeded) {
                part.steps.push_back({label,
                                      fmt::format("{}{}{}", name, formula.empty() ? "" : " = ", formula), "",
                                      symbols.at(name)});
            }
        };
        const bool usesStress = uses("P") || uses("k");
        define("Width ratio", "β",
               action == JointAction::K ? "Σ (b_{i} + h_{i}) / (4 b_{0})" : "[b_{i}] / [b_{0}]",
               uses("β") || (usesStress && !chord_.round));
        define("Depth ratio", "η", "[h_{i}] / [b_{0}]", uses("η"));
        define("Factor for the chord's stress", "k",
               chord_.round ? "1 − 0.3 × [n] × (1 + [n])" : "min(1, 1.3 − 0.4 × [n] / [β])", usesStress);
        define("Unit of the face's resistance", "P", "[k] × [f_{y0}] × [t_{0}]² / [sin θ]", uses("P"));
        define("Factor for the gap", "k_{g}",
               "[γ]^{0.2} × (1 + 0.024 × [γ]^{1.2} / (1 + exp(0.5 × [g] / [t_{0}] − 1.33)))", uses("k_{g}"));
        define("Diameter of the compressed brace", "d_{c}", "", uses("d_{c}"));
        define("Effective width", "b_{e}",
               "[b_{i}] × min(1, 10 × [t_{0}]² × [f_{y0}] / ([b_{0}] × [t_{i}] × [f_{yi}]))", uses("b_{e}"));
        define("Width in punching", "b_{p}", "[b_{i}] × min(1, 10 × [t_{0}] / [b_{0}])", uses("b_{p}"));
        define("Effective width on the brace beneath", "b_{ov}",
               "b_{i} min(1, 10 t_{j}² f_{yj} / (b_{j} t_{i} f_{yi}))", uses("b_{ov}"));
        define("Strength of the side walls, after buckling", "f_{b}", "", uses("f_{b}") || uses("N_{1}"));
        define("Resistance of the face at β = 0.85", "N_{0.85}", "", uses("N_{1}"));
        define("Resistance of the side walls at β = 1", "N_{1}", "", uses("N_{1}"));
        define("Shear area", "A_{v}", "(2 h_{0} + α b_{0}) t_{0}", uses("A_{v}"));
    }

    void addModes(CheckPart& part, const BraceResistance& resistance, JointSymbols symbols) const {
        const JointTerms& terms = resistance.terms;
        symbols.emplace("(A_{j} f_{yj} / (A_{i} f_{yi}))", formatNumber(terms.overlappedRatio));
        for (int m = 0; m < resistance.count; ++m) {
            const auto [formula, force] = resistance.modes[m];
            const FormulaWords words = wordsOf(formula);
            const bool isShear =
                formula == JointFormula::EnChordShear || formula == JointFormula::AiscChordShear;
            const std::string factors = fmt::format(
                "{}{}{}", gradeText(terms.gradeFactor), terms.roundFactor < 1 && !isShear ? "(π/4) × " : "",
                terms.overlappedRatio != 1 ? "[(A_{j} f_{yj} / (A_{i} f_{yi}))] × " : "");
            part.steps.push_back(jointStep(asJointLabel(words.mode), "N_{Rd}",
                                           factors + std::string(words.formula), symbols, show_.force(force),
                                           words.clause));
        }
    }

    static std::string gradeText(double factor) { return factor < 1 ? formatNumber(factor) + " × " : ""; }

    CheckPart bracePart(const JointUse& use, int brace) const {
        constexpr double kRoundOff = 1e-12; // What is left of the force in a chord that carries none.
        JointLoading loading = joint_.loading(use.strengthCase);
        loading.chordStress = std::abs(loading.chordStress) < kRoundOff ? 0 : loading.chordStress;
        CheckPart part{inCase("Brace " + project_.members[use.member].id, use),
                       {{loading.forces[brace] < 0 ? "Axial compression" : "Axial tension", "N", "",
                         show_.force(use.demand)},
                        {"Compression in the chord", "n = N_{0} / (A_{0} f_{y0})", "",
                         formatNumber(loading.chordStress)}}};
        constexpr std::array<const char*, kJointActions> kActionLabels{
            "Share that acts as a K joint", "Share that acts as an X joint", "Share that acts as a Y joint"};
        std::vector<std::string> fractions;
        for (int a = 0; a < kJointActions; ++a) {
            const double share = loading.shares[brace][a];
            if (share < RangeLimit::kRounding) {
                continue;
            }
            const auto action = static_cast<JointAction>(a);
            const BraceResistance resistance = joint_.resistance(loading, brace, action);
            const JointSymbols symbols = braceSymbols(loading, brace, action, resistance.terms);
            part.steps.push_back({kActionLabels[a], "s", "", formatNumber(share)});
            addTerms(part, resistance, action, symbols);
            addModes(part, resistance, symbols);
            fractions.push_back(
                fmt::format("{} / {}", formatNumber(share), show_.force(resistance.least.force)));
        }
        concludeJointPart(part, "N Σ (s / least N_{Rd})",
                          fmt::format("{} × ({})", show_.force(use.demand), fmt::join(fractions, " + ")),
                          use.utilization);
        return part;
    }

    void addChordPart(std::vector<CheckPart>& parts, int face, const JointUse& use) const {
        if (use.formula == JointFormula::None) {
            return;
        }
        const FormulaWords words = wordsOf(use.formula);
        CheckPart& part = parts.emplace_back(CheckPart{inCase(asJointLabel(words.mode), use)});
        const std::string capacity = show_.force(use.capacity);
        JointSymbols symbols = chordSymbols();
        if (use.formula == JointFormula::FaceUnderBoth) {
            part.steps = {
                {"Their force across the chord, less what a bend in its face takes", "N", "",
                 show_.force(use.demand)},
                {"Length of the face that they cover", "", "", show_.length(joint_.footprint(face))},
                {"Resistance as one T joint of that length", "N_{Rd}", "", capacity}};
        } else if (use.formula == JointFormula::ChordInGap) {
            symbols.emplace("V", show_.force(joint_.shearInGap(joint_.loading(use.strengthCase), face)));
            symbols.emplace("A_{v}", show_.area(joint_.shearArea(face)));
            part.steps = {
                {"Axial force between the braces", "N", "", show_.force(use.demand)},
                {"Shear between them", "V = N_{i} sin θ_{i}", "", symbols.at("V")},
                jointStep("Resistance", "N_{Rd}", gradeText(chord_.gradeFactor) + std::string(words.formula),
                          symbols, capacity, words.clause)};
        } else {
            part.steps = {
                {"Force in member " + project_.members[use.member].id, "N", "", show_.force(use.demand)},
                jointStep("Resistance", "N_{Rd}",
                          gradeText(plan_.code().isEurocode() ? 1 : 0.9) + std::string(words.formula),
                          symbols, capacity)};
        }
        concludeJointPart(part, "N / N_{Rd}", fmt::format("{} / {}", show_.force(use.demand), capacity),
                          use.utilization);
    }

    CheckPart bendingPart(const ChordBendingUse& use) const {
        const bool isEurocode = plan_.code().isEurocode();
        CheckPart part{
            inCase(fmt::format("Chord member {} with the eccentricity's moment",
                               project_.members[use.member].id),
                   use),
            {{"Moment at the joint", "e Σ N_{i} cos θ_{i}", "", moment(use.jointMoment)},
             {"This member's share, by I/L", "M", "", moment(use.moment), isEurocode ? "5.1.5" : ""},
             {"Its resistance to bending",
              isEurocode ? "M_{Rd} = W_{pl} f_{y} / γ_{M}" : "M_{Rd} = 0.9 Z F_{y}", "",
              moment(use.momentCapacity)},
             {"Its compression", "N", "", show_.force(use.demand)},
             {"Its resistance to that, from the member's check", "N_{Rd}", "", show_.force(use.capacity)}}};
        if (use.failsWithoutMoment) {
            part.steps.push_back(
                {"The member fails without the moment", "", "", "its own check governs, not the joint"});
        }
        concludeJointPart(part, "N / N_{Rd} + M / M_{Rd}",
                          fmt::format("{} / {} + {} / {}", show_.force(use.demand), show_.force(use.capacity),
                                      moment(use.moment), moment(use.momentCapacity)),
                          use.utilization);
        return part;
    }

    const JointPlan& plan_;
    const Project& project_;
    const Analysis& analysis_;
    const StrengthForces& forces_;
    const JointState& state_;
    const JointFrame& frame_;
    const WeldedJoint& joint_;
    const Tube& chord_;
    CheckNumbers show_;
};

} // namespace

WorkedCheck workedJointCheck(const Project& project, const Design& design, const Analysis& analysis,
                             int node) {
    WorkedCheck check{.title = "Joint at node " + project.nodes[node].id};
    if (!project.limits.joints || analysis.mechanism) {
        return check;
    }
    check.code = jointRuleTitle(project.limits.joints->rule);
    const JointPlan plan(project);
    const auto joint = std::ranges::find(plan.joints(), node, &PlannedJoint::node);
    const StrengthForces forces(analysis);
    const JointState state = forces.stateOf(design, analysis);
    const JointCheck summary =
        joint == plan.joints().end() ? JointCheck() : describeJoint(plan, *joint, forces, state);
    if (summary.coverage == JointCoverage::NoJoint) {
        return check;
    }
    std::vector<RangeLimit> limits;
    RangeCheck range(&limits);
    if (summary.coverage != JointCoverage::Covered) {
        const bool isSeparate = summary.coverage == JointCoverage::Separate;
        check.parts.push_back({isSeparate ? "Designed separately" : "Not covered: " + summary.reason,
                               {{"Resistance", "", "", "not checked"}}});
        checkBraceWidths(range, plan, *joint, design);
        if (!limits.empty()) {
            check.parts.push_back(jointRangePart(limits, project));
        }
        return check;
    }
    const JointFrame frame(plan, *joint, state, range);
    if (!frame.isWorkable) {
        check.parts.push_back(jointRangePart(limits, project));
        return check;
    }
    const WeldedJoint welded(plan, state, frame, rateJoint(plan, *joint, state).detail, range);
    const JointWriter writer(plan, analysis, forces, state, frame, welded);
    check.title += fmt::format(", {}", jointKindName(summary.kind));
    check.parts = {writer.data(), jointRangePart(limits, project)};
    writer.addResistances(check.parts);
    check.utilization = summary.utilization;
    return check;
}

} // namespace trussfront
