#include "core/analysis/detail/members/mode_steps.h"

#include <algorithm>

#include "core/analysis/detail/members/rupture.h"
#include "core/analysis/detail/members/step_text.h"

namespace trussfront {
namespace {

using StepList = std::vector<CheckStep>;

/// A clause of AISC 360 that also serves the other rules, or its counterpart in EN 1993.
std::string clauseOf(const CheckedMember& member, const std::string& aisc, const std::string& eurocode = {}) {
    if (member.buckling.rule == BucklingRule::En1993 && !eurocode.empty()) {
        return eurocode;
    }
    return member.buckling.rule == BucklingRule::Aisc360 ? aisc : "AISC 360, " + aisc;
}

CheckStep flexureStep(std::string label, const Flexure& flexure, const CheckNumbers& show) {
    return {std::move(label), "KL/r",
            filled("% × % / %", flexure.factor, show.length(flexure.length), show.length(flexure.radius)),
            formatNumber(flexure.slenderness().value)};
}

void addHeldLegStep(StepList& steps, const CheckedMember& member) {
    const Section& section = *member.size.section;
    if (section.depth == section.width) {
        return;
    }
    const double held = member.rule.framing().turned ? section.width : section.depth;
    const bool isShorter = held < std::max(section.depth, section.width);
    steps.push_back({isShorter ? "The gusset holds the shorter leg" : "The gusset holds the longer leg",
                     isShorter ? "b_{s}" : "b_{l}", "", member.show.length(held)});
}

void addOneLegSteps(StepList& steps, const CheckedMember& member, const OneLegMode& mode) {
    addHeldLegStep(steps, member);
    const bool isMinor = mode.radius == member.size.radius;
    const std::string length = member.show.length(member.length);
    const std::string radius = member.show.length(mode.radius);
    const std::string result = formatNumber(mode.effective.value);
    if (member.buckling.rule == BucklingRule::En1993) {
        steps.push_back(
            {isMinor ? "Held by one leg: about the minor axis" : "Held by one leg: about a geometric axis",
             filled("λ_{eff} = % λ_{1} + 0.7 L / i, with λ_{1} = π √(E A / (A_{eff} f_{y}))",
                    mode.relativeConstant),
             filled("% × % + 0.7 × % / %", mode.relativeConstant, mode.constant / mode.relativeConstant,
                    length, radius),
             result, "BB.1.2"});
        return;
    }
    if (mode.legRatio > 1) {
        steps.push_back(
            {"Ratio of the legs", "b_{l} / b_{s}", "", formatNumber(mode.legRatio), clauseOf(member, "E5")});
    }
    const std::string constant = mode.constant > 0 ? filled("% + ", mode.constant) : "";
    steps.push_back(
        {"Held by one leg", filled("L_{c}/r = %% L / %", constant, mode.factor, isMinor ? "r_{z}" : "r_{a}"),
         filled("%% × % / %", constant, mode.factor, length, radius), result, clauseOf(member, "E5")});
}

void addConnectorSteps(StepList& steps, const CheckedMember& member, const StrutStrength& strength) {
    const Connectors& connectors = *strength.connectors;
    const std::string clause = clauseOf(member, "E6", "6.4.4");
    const double ratio = connectors.spacing / connectors.partRadius;
    const std::string radius = member.show.length(connectors.partRadius);
    if (connectors.isGiven) {
        steps.push_back({"One angle between connectors", "a / r_{i}",
                         filled("% / %", member.show.length(connectors.spacing), radius), formatNumber(ratio),
                         clause});
        steps.push_back({"Least slenderness that this allows the pair", "(a / r_{i}) / 0.75", "",
                         formatNumber(ratio / kMostPartSlenderness), clauseOf(member, "E6.2")});
    } else {
        const double most = std::min(ratio, kMostPartSlenderness * strength.strut.slenderness);
        steps.push_back({"Connectors must be no further apart than", "a", filled("% × %", most, radius),
                         member.show.length(most * connectors.partRadius), clause});
    }
    if (connectors.slipFactor > 0) {
        steps.push_back({"Slenderness of the pair, across its gap",
                         "(KL/r)_{m} = √((KL/r)² + (K_{i} a / r_{i})²)",
                         filled("√(%² + (% × %)²)", strength.flexures.alongWidth.slenderness().value,
                                connectors.slipFactor, ratio),
                         formatNumber(connectors.modified.value), clauseOf(member, "E6.1")});
    }
}

void addTwistSteps(StepList& steps, const CheckedMember& member, const TwistMode& twist) {
    const CheckNumbers& show = member.show;
    const std::string clause = clauseOf(member, "E4", "6.3.1.4");
    const std::string modulus = show.stress(member.rule.material().modulus);
    steps.push_back(
        {"Torsional buckling stress", "F_{ez} = (π² E C_{w} / L_{z}² + G J) / (A r_{0}²)",
         filled("(π² × % × % / (%)² + % × %) / (% × (%)²)", modulus, show.lengthToThe(6, twist.warping),
                show.length(twist.length), show.stress(member.rule.material().modulus / kModulusOverShear),
                show.lengthToThe(4, twist.torsion), show.area(member.size.area),
                show.length(twist.polarRadius)),
         show.stress(twist.torsional), clause});
    if (twist.coupling < 1) {
        steps.push_back({"Flexural buckling stress that couples with it", "F_{ey} = π² E / (KL/r)²", "",
                         show.stress(twist.flexural), clause});
        steps.push_back({"Coupling", "H = 1 − y_{0}² / r_{0}²", "", formatNumber(twist.coupling), clause});
        steps.push_back(
            {"Flexural-torsional buckling stress",
             "F_{e} = (F_{ey} + F_{ez}) / 2H × (1 − √(1 − 4H F_{ey} F_{ez} / (F_{ey} + F_{ez})²))", "",
             show.stress(twist.elastic), clause});
    }
    steps.push_back({"Its equivalent slenderness", "π √(E / F_{e})",
                     filled("π √(% / %)", modulus, show.stress(twist.elastic)),
                     formatNumber(twist.equivalent.value), clause});
}

CheckStep unfitHolesStep() {
    return {"Capacity", "", "", "none: the connected part is too narrow for its holes"};
}

CheckStep refusalStep(const CheckedMember& member, StrutRefusal refusal) {
    if (refusal == StrutRefusal::LegRatio) {
        return {"Capacity", "", "", "none: the code covers ratios below 1.7 only", clauseOf(member, "E5")};
    }
    return refusal == StrutRefusal::HolesDoNotFit
               ? unfitHolesStep()
               : CheckStep{"Capacity", "", "", "none: the radius or the yield stress is missing"};
}

void addConnectionSteps(StepList& steps, const CheckedMember& member, const Rupture& rupture) {
    const Connection& c = *rupture.connection;
    const CheckNumbers& show = member.show;
    if (c.bolts == 0) {
        steps.push_back({filled("Welded by %, over", c.part), "l", "", show.length(c.length)});
    } else {
        steps.push_back(
            {filled("Bolted by %, with % in line, over", c.part, c.bolts), "l", "", show.length(c.length)});
        steps.push_back({"Hole", "d_{0}", "", show.length(c.hole)});
    }
    if (rupture.rule == RuptureRule::OneBolt) {
        steps.push_back({"Area beside the hole", "A_{net} = 2 (e_{2} − d_{0}/2) t, with e_{2} = (b − t)/2",
                         "", show.area(rupture.netArea), "EN 1993-1-8, 3.10.3"});
        return;
    }
    CheckStep net{"Net area", "A_{net} = A", show.area(member.size.area), show.area(rupture.netArea),
                  clauseOf(member, "B4.3b", "6.2.2.2")};
    if (rupture.lostToShortLeg > 0) {
        net.formula += " − (b_{long} − b_{short}) t";
        net.numbers += " − " + show.area(rupture.lostToShortLeg);
    }
    if (c.holes > 0) {
        net.formula += rupture.holeInCut > c.hole ? " − n (d_{0} + 1/16 in) t" : " − n d_{0} t";
        net.numbers +=
            filled(" − % × % × %", c.holes, show.length(rupture.holeInCut), show.length(c.thickness));
    }
    if (net.numbers == net.result) {
        net.numbers.clear();
    }
    steps.push_back(std::move(net));
}

CheckStep ruptureStrengthStep(const CheckedMember& member, const Rupture& rupture) {
    const Buckling& code = member.buckling;
    const std::string area = member.show.area(rupture.netArea);
    const std::string product =
        filled("% × % × %", rupture.reduction, area, member.show.stress(rupture.ultimate));
    const std::string force = member.show.force(rupture.force);
    if (code.rule == BucklingRule::Aisc360) {
        return {"Rupture strength", "φ_{t} P_{n} = φ_{t} U A_{net} F_{u}",
                filled("% × %", code.phiRupture, product), force, "D2-2"};
    }
    if (code.rule == BucklingRule::AiscAsd1989) {
        return {"Allowable force at the ends", "P_{a} = 0.50 U A_{net} F_{u}", "0.50 × " + product, force,
                "D1"};
    }
    switch (rupture.rule) {
    case RuptureRule::WeldedShortLeg:
        return {"Resistance as an equal angle", "N_{t,Rd} = A_{net} f_{y} / γ_{M0}",
                filled("% × %", area, member.show.stress(member.rule.codeTension(member.size))), force,
                "EN 1993-1-8, 4.13"};
    case RuptureRule::BoltedAngle:
    case RuptureRule::OneBolt:
        return {"Ultimate resistance", "N_{u,Rd} = β A_{net} f_{u} / γ_{M2}",
                filled("% / %", product, code.gammaM2), force, "EN 1993-1-8, 3.10.3"};
    default:
        return {"Ultimate resistance", "N_{u,Rd} = 0.9 U A_{net} f_{u} / γ_{M2}",
                filled("0.9 × % / %", product, code.gammaM2), force, "6.2.3 (6.7)"};
    }
}

} // namespace

std::vector<CheckStep> flexureSteps(const Framing& framing, const MemberSize& size, MemberLengths lengths,
                                    const CheckNumbers& show) {
    const auto [depth, width] = flexuresOf(framing, size, lengths);
    const bool isByLaw = size.section == nullptr || !size.section->radius;
    StepList steps;
    if (depth.radius == width.radius) {
        steps.push_back(
            {"Least radius of gyration", isByLaw ? "r = a A^{b}" : "r", "", show.length(size.radius)});
        if (depth.effectiveLength() == width.effectiveLength()) {
            steps.push_back(flexureStep("Slenderness", depth, show));
            return steps;
        }
    }
    const Flexure& in = depth.isOutOfPlane ? width : depth;
    const Flexure& out = depth.isOutOfPlane ? depth : width;
    steps.push_back(flexureStep(
        framing.isPlane ? "Slenderness in the plane" : "Slenderness about the strong axis", in, show));
    steps.push_back(flexureStep(
        framing.isPlane ? "Slenderness out of the plane" : "Slenderness about the weak axis", out, show));
    return steps;
}

std::vector<CheckStep> modeSteps(const CheckedMember& member, const StrutStrength& strength) {
    StepList steps;
    if (strength.oneLeg) {
        addOneLegSteps(steps, member, *strength.oneLeg);
    }
    if (strength.refusal != StrutRefusal::None) {
        steps.push_back(refusalStep(member, strength.refusal));
        return steps;
    }
    if (strength.connectors) {
        addConnectorSteps(steps, member, strength);
    }
    if (strength.twist) {
        addTwistSteps(steps, member, *strength.twist);
    }
    const Flexures& flexures = strength.flexures;
    if (!steps.empty() ||
        flexures.alongDepth.slenderness().value != flexures.alongWidth.slenderness().value) {
        steps.push_back(
            {"Slenderness for the strength", "KL/r", "", formatNumber(strength.strut.slenderness)});
    }
    return steps;
}

std::vector<CheckStep> ruptureSteps(const CheckedMember& member) {
    const std::optional<Rupture> rupture = ruptureOf(member.rule, member.size);
    if (!rupture) {
        return {};
    }
    StepList steps;
    if (const auto& connection = rupture->connection) {
        addConnectionSteps(steps, member, *rupture);
        if (!connection->fits) {
            steps.push_back(unfitHolesStep());
            return steps;
        }
    }
    if (rupture->rule == RuptureRule::ShearLag) {
        steps.push_back({"Eccentricity of the connection", "x̄", "",
                         member.show.length(rupture->connection->eccentricity)});
        steps.push_back(
            {"Shear lag factor", "U", "", formatNumber(rupture->reduction), clauseOf(member, "Table D3.1")});
    } else if (rupture->rule == RuptureRule::BoltedAngle) {
        steps.push_back(
            {"Reduction for the pitch", "β", "", formatNumber(rupture->reduction), "EN 1993-1-8, Table 3.8"});
    } else if (rupture->rule == RuptureRule::Thread) {
        steps.push_back({"Area in the thread", "A_{net} = 0.75 A", "", member.show.area(rupture->netArea)});
    }
    if (!member.rule.material().ultimate && rupture->rule != RuptureRule::WeldedShortLeg) {
        steps.push_back({"Tensile strength, taken as yield: the material gives none", "", "",
                         member.show.stress(rupture->ultimate)});
    }
    steps.push_back(ruptureStrengthStep(member, *rupture));
    return steps;
}

} // namespace trussfront
