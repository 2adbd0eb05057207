#include "core/model/validation.h"

#include <fmt/format.h>
#include <algorithm>
#include <set>
#include <unordered_set>

#include "core/model/detail/load_faults.h"

namespace trussfront {
namespace {

// Within these sizes no product that the solver forms can overflow.
constexpr double kLargestNumber = 1e30;
constexpr double kSmallestPositive = 1e-30;
constexpr int kHighestMode = 50;
constexpr int kMostBolts = 100;
// Published tables round each radius of gyration by itself, to three figures.
constexpr double kTableRounding = 0.01;

/// Walks a project, object by object, and collects what is wrong with each. Words in “curly quotes” are the
/// window's labels, and a key in brackets is the file's where that differs.
class Validator {
public:
    explicit Validator(const Project& project) : project_(project) {}

    std::vector<Diagnostic> run() {
        require(project_.dimensions == 2 || project_.dimensions == 3, "it must have 2 or 3 dimensions");
        positive("“Spacing”", project_.spacing);
        notNegative("the cost of “Each member”", project_.costs.member);
        notNegative("the cost of “Each joint”", project_.costs.joint);
        checkEach(project_.materials, ObjectKind::Material, "material");
        checkEach(project_.nodes, ObjectKind::Node, "node");
        checkEach(project_.catalogs, ObjectKind::Catalog, "catalog");
        checkEach(project_.groups, ObjectKind::Group, "group");
        checkEach(project_.members, ObjectKind::Member, "member");
        checkEach(project_.loadCases, ObjectKind::LoadCase, "load case");
        checkEach(project_.combinations, ObjectKind::Combination, "combination");
        checkEach(project_.shape, ObjectKind::ShapeVariable, "shape variable");
        checkLimits(project_.limits);
        checkObjectives();
        checkOptimizer(project_.optimizer);
        return std::move(found_);
    }

private:
    void enter(ObjectRef object, std::string_view noun, std::string_view id = {}) {
        object_ = object;
        noun_ = noun;
        id_ = id;
    }

    template <typename... Args>
    void require(bool condition, fmt::format_string<Args...> complaint, Args&&... args) {
        if (condition) {
            return;
        }
        std::string subject(noun_);
        if (!id_.empty()) {
            subject += fmt::format(" \"{}\"", id_);
        } else if (object_.index != kNone) {
            subject += fmt::format(" {}", object_.index + 1);
        }
        found_.push_back(
            {Severity::Error, subject + ": " + fmt::format(complaint, std::forward<Args>(args)...), object_});
    }

    void finite(std::string_view what, double value) {
        require(std::abs(value) <= kLargestNumber, "{} is {}, which is too large to calculate with", what,
                value);
    }

    void finite(std::string_view what, Vec3 value) {
        for (int axis = 0; axis < 3; ++axis) {
            finite(what, value[axis]);
        }
        require(project_.dimensions == 3 || value.z == 0, "{} has a z component in a 2D model", what);
    }

    void positive(std::string_view what, std::optional<double> value) {
        if (value) {
            require(*value > 0, "{} must be above 0, but is {}", what, *value);
            require(*value <= 0 || *value >= kSmallestPositive,
                    "{} is {}, which is too small to calculate with", what, *value);
            finite(what, *value);
        }
    }

    void notNegative(std::string_view what, double value) {
        require(value >= 0, "{} must not be negative, but is {}", what, value);
        finite(what, value);
    }

    void ordered(const Range& range) {
        finite("the range", range.min);
        finite("the range", range.max);
        require(range.min <= range.max, "the range [{}, {}] is reversed; “Min” must not be above “Max”",
                range.min, range.max);
    }

    template <typename Object>
    bool refers(std::string_view what, int index, const std::vector<Object>& objects) {
        const bool exists = index >= 0 && index < countOf(objects);
        require(exists, "it refers to a {} that does not exist", what);
        return exists;
    }

    template <typename Object>
    void checkEach(const std::vector<Object>& objects, ObjectKind kind, std::string_view noun) {
        std::unordered_set<std::string_view> ids(objects.size());
        for (int i = 0; i < countOf(objects); ++i) {
            enter({kind, i}, noun, objects[i].id);
            require(!objects[i].id.empty(), "its id is empty");
            require(ids.insert(objects[i].id).second, "this id is repeated; give each {} its own", noun);
            check(objects[i]);
        }
    }

    void check(const Material& material) {
        positive("E", material.modulus);
        notNegative("the density", material.density);
        positive("the allowable tension", material.tension);
        positive("the allowable compression", material.compression);
        positive("the yield stress", material.yield);
        notNegative("the cost", material.cost.value_or(0));
        notNegative("the carbon factor", material.carbon.value_or(0));
        finite("the expansion", material.expansion.value_or(0));
        positive("the ultimate strength", material.ultimate);
        for (const ThickWallStrength& strength : material.thickWalls) {
            positive("“Thick over”", strength.thickness);
            positive("the yield stress of a thick wall", strength.yield);
            positive("the ultimate strength of a thick wall", strength.ultimate);
        }
    }

    void check(const Node& node) {
        finite("its position", node.at);
        notNegative("its mass", node.mass);
        finite("its spring", node.springs);
        notNegative("the stiffness of its spring",
                    std::min({node.springs.x, node.springs.y, node.springs.z}));
    }

    void check(const Catalog& catalog) {
        std::unordered_set<std::string_view> names;
        for (const Section& section : catalog.sections) {
            const std::string of = section.name.empty() ? "" : fmt::format(" of \"{}\"", section.name);
            require(section.name.empty() == catalog.sections.front().name.empty(),
                    "either every section has a name, or none has");
            require(section.name.empty() || names.insert(section.name).second,
                    "the section name \"{}\" is repeated", section.name);
            positive("the area" + of, section.area);
            positive("the radius" + of, section.radius);
            positive("the mass per length" + of, section.massPerLength);
            if (section.profile != Profile::Unknown && section.profile != Profile::Rod) {
                positive("the depth" + of, section.depth);
                positive("the width" + of, section.width);
                positive("the wall" + of, section.wall);
            }
            checkAxes(section, of);
            if (section.profile > Profile::Rod) {
                checkPlates(section, of);
            }
        }
    }

    void checkAxes(const Section& section, const std::string& of) {
        for (const auto& [what, radius] : {std::pair{"“r, depth” (depthRadius)", section.depthRadius},
                                           std::pair{"“r, width” (widthRadius)", section.widthRadius}}) {
            positive(what + of, radius);
            require(!radius || section.radius.value_or(kLargestNumber) <= *radius * (1 + kTableRounding),
                    "{}{} needs a “Radius”, the least one, that is no greater", what, of);
        }
        positive("the radius of one angle" + of, section.partRadius);
        positive("the torsion constant" + of, section.torsion);
        notNegative("the warping constant" + of, section.warping.value_or(0));
        notNegative("the distance to the shear centre" + of, section.shearCentre.value_or(0));
        notNegative("the flange" + of, section.flange);
        notNegative("the fillet" + of, section.fillet);
        notNegative("the gap" + of, section.gap);
    }

    /// An I, a channel, a tee or a double angle.
    void checkPlates(const Section& section, const std::string& of) {
        bool fits = section.wall < section.depth && 2 * section.wall + section.gap < section.width;
        if (section.profile != Profile::DoubleAngle) {
            positive("the flange" + of, section.flange);
            const int flanges = section.profile == Profile::Tee ? 1 : 2;
            fits =
                section.wall < section.width && flanges * (section.flange + section.fillet) < section.depth;
        }
        require(fits, "the plates{} do not fit within its depth and width", of);
        require(section.depthRadius && section.widthRadius,
                "“r, depth” and “r, width”{} must both be given, as it is an open section", of);
    }

    void check(const Ends& ends) {
        require(ends.bolts >= 1 && ends.bolts <= kMostBolts,
                "its ends must have from 1 to {} bolts in line, but have {}", kMostBolts, ends.bolts);
        const int lines = ends.lines.value_or(1);
        require(lines >= 1 && lines <= kMostBolts, "its ends must have from 1 to {} bolt lines, but have {}",
                kMostBolts, lines);
        positive("the hole at its ends", ends.hole);
        positive("“End length”", ends.length);
        positive("“Packs every”", ends.connectorSpacing);
    }

    void check(const Group& group) {
        refers("material", group.material, project_.materials);
        if (!(group.removable && group.area == 0)) {
            positive("the area", group.area);
        }
        if (group.range) {
            ordered(*group.range);
            positive("the “Min” area", group.range->min);
        }
        require(!group.range || group.catalog == kNone, "it has both a range and a catalog; keep one");
        positive("the allowable tension", group.tension);
        positive("the allowable compression", group.compression);
        positive("the length factor “K”", group.lengthFactor);
        positive("the length factor “K out”", group.lengthFactorOut);
        if (group.ends) {
            check(*group.ends);
        }
        if (group.catalog == kNone) {
            require(group.section.empty(), "it names the section \"{}\" but no catalog", group.section);
        } else if (refers("catalog", group.catalog, project_.catalogs) && !group.section.empty()) {
            const Catalog& catalog = project_.catalogs[group.catalog];
            require(
                std::ranges::find(catalog.sections, group.section, &Section::name) != catalog.sections.end(),
                R"(catalog "{}" has no section "{}")", catalog.id, group.section);
        }
    }

    void check(const Member& member) {
        refers("node", member.nodes[0], project_.nodes);
        refers("node", member.nodes[1], project_.nodes);
        refers("group", member.group, project_.groups);
        require(member.nodes[0] != member.nodes[1], "both of its ends are the same node");
    }

    void check(const LineLoad& load) {
        for (const int member : load.members) {
            refers("member", member, project_.members);
        }
        finite("a line load", load.value);
        finite("the width of a line load", load.width.value_or(0));
        const std::string fault = faultOf(load, project_);
        require(fault.empty(), "{}", fault);
    }

    void check(const AreaLoad& load) {
        for (const std::vector<int>& corners : load.panels) {
            for (const int node : corners) {
                refers("node", node, project_.nodes);
            }
        }
        finite("a pressure", load.value);
        const std::string fault = faultOf(load, project_);
        require(fault.empty(), "{}", fault);
    }

    void check(const LoadCase& loadCase) {
        notNegative("its factor “As mass”", loadCase.massFactor);
        for (const LineLoad& load : loadCase.lineLoads) {
            check(load);
        }
        for (const AreaLoad& load : loadCase.areaLoads) {
            check(load);
        }
        for (const Misfit& misfit : loadCase.misfits) {
            refers("member", misfit.member, project_.members);
            finite("a misfit", misfit.excess);
        }
        finite("the self-weight factor", loadCase.selfWeight);
        for (const Load& load : loadCase.loads) {
            refers("node", load.node, project_.nodes);
            finite("a force", load.force);
        }
        for (const Settlement& settlement : loadCase.settlements) {
            refers("node", settlement.node, project_.nodes);
            finite("a settlement", settlement.move);
        }
        for (const TemperatureChange& temperature : loadCase.temperatures) {
            refers("member", temperature.member, project_.members);
            finite("a temperature change", temperature.change);
        }
    }

    void check(const Combination& combination) {
        require(
            std::ranges::find(project_.loadCases, combination.id, &LoadCase::id) == project_.loadCases.end(),
            "a load case has the same id");
        std::unordered_set<int> cases;
        for (const CaseFactor& term : combination.factors) {
            refers("load case", term.loadCase, project_.loadCases);
            require(cases.insert(term.loadCase).second, "it names a load case twice");
            finite("a factor", term.factor);
        }
    }

    void check(const ShapeVariable& variable) {
        finite("its value", variable.value);
        ordered(variable.range);
        positive("its step", variable.step);
        for (const Drive& drive : variable.drives) {
            finite("a factor", drive.factor);
            finite("an offset", drive.offset);
            const bool onAxis = drive.axis >= 0 && drive.axis < project_.dimensions;
            require(onAxis, "it moves a node along an axis that a {}D model lacks", project_.dimensions);
            if (refers("node", drive.node, project_.nodes) && onAxis) {
                require(driven_.emplace(drive.node, drive.axis).second, "{} of node \"{}\" is moved twice",
                        axisLetter(drive.axis), project_.nodes[drive.node].id);
            }
        }
    }

    void check(const Gauge& gauge) {
        for (const int loadCase : gauge.loadCases) {
            refers("load case", loadCase, project_.loadCases);
        }
        for (const int combination : gauge.combinations) {
            refers("combination", combination, project_.combinations);
        }
        for (const int node : gauge.nodes) {
            refers("node", node, project_.nodes);
        }
    }

    void checkMode(int mode) {
        require(mode >= 1 && mode <= kHighestMode, "the mode must be from 1 to {}, but is {}", kHighestMode,
                mode);
    }

    void checkLimits(const Limits& limits) {
        for (int i = 0; i < countOf(limits.displacement); ++i) {
            enter({ObjectKind::Limit, i}, "displacement limit");
            check(limits.displacement[i].gauge);
            positive("“At most” (max)", limits.displacement[i].max);
        }
        enter({ObjectKind::Limit}, "frequency limit");
        for (const FrequencyLimit& limit : limits.frequency) {
            checkMode(limit.mode);
            if (!limit.max || limit.min != 0) {
                positive("“At least” (min)", limit.min);
            }
            positive("“At most” (max)", limit.max);
            require(!limit.max || limit.min <= *limit.max, "“At least”, {} Hz, is above “At most”",
                    limit.min);
        }
        enter({ObjectKind::Limit}, "slenderness limit");
        positive("“KL/r, ties”", limits.slenderness.tension);
        positive("“KL/r, struts”", limits.slenderness.compression);
        if (limits.stability) {
            enter({ObjectKind::Limit}, "stability limit");
            positive("“Least αcr” (min)", limits.stability->min);
        }
        if (limits.length) {
            enter({ObjectKind::Limit}, "length limit");
            positive("“Least length” (min)", limits.length->min);
        }
        if (const auto& buckling = limits.buckling) {
            enter({ObjectKind::Limit}, "buckling rule");
            positive("“Length factor K”", buckling->lengthFactor);
            positive("“Safety factor”", buckling->safety);
            positive("“φ, tension” (phiTension)", buckling->phiTension);
            positive("“φ, compression” (phiCompression)", buckling->phiCompression);
            positive("“γM0” (gammaM0)", buckling->gammaM0);
            positive("“γM1” (gammaM1)", buckling->gammaM1);
            positive("“φ, rupture” (phiRupture)", buckling->phiRupture);
            positive("“γM2” (gammaM2)", buckling->gammaM2);
            if (buckling->radius) {
                positive("“a” in r = a·A^b", buckling->radius->a);
                require(buckling->radius->b >= 0 && buckling->radius->b <= 2,
                        "“b” in r = a·A^b must be from 0 to 2, but is {}", buckling->radius->b);
            }
        }
    }

    void checkObjectives() {
        for (int i = 0; i < countOf(project_.objectives); ++i) {
            enter({ObjectKind::Objective, i}, "objective");
            require(i < kMaxObjectives, "there may be at most {} objectives", kMaxObjectives);
            check(project_.objectives[i].gauge);
            checkMode(project_.objectives[i].mode);
        }
    }

    void checkOptimizer(const OptimizerSettings& settings) {
        enter({ObjectKind::Optimizer}, "optimizer");
        const auto within = [&](std::string_view what, std::int64_t value, std::int64_t low,
                                std::int64_t high) {
            require(value >= low && value <= high, "{} must be from {} to {}, but is {}", what, low, high,
                    value);
        };
        within("generations", settings.generations, 0, 100'000'000);
        within("“Most analyses” (evaluations)", settings.evaluations, 0, 1'000'000'000'000);
        within("“Front size” (archive)", settings.archive, 2, 10'000);
        within("active designs", settings.active, 1, 10'000);
        within("clones", settings.clones, 1, 10'000);
        if (settings.reach) {
            require(*settings.reach > 1, "reach must be above 1, but is {}", *settings.reach);
            finite("reach", *settings.reach);
        }
    }

    const Project& project_;
    ObjectRef object_;
    std::string_view noun_ = "the project";
    std::string_view id_;
    std::set<std::pair<int, int>> driven_;
    std::vector<Diagnostic> found_;
};

} // namespace

std::vector<Diagnostic> validate(const Project& project) {
    return Validator(project).run();
}

void throwOnError(std::span<const Diagnostic> diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            throw InputError(diagnostic.message, diagnostic.object);
        }
    }
}

} // namespace trussfront
