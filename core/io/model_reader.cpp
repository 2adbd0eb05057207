#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/detail/brief_json.h"
#include "core/io/detail/model_reader.h"
#include "core/io/import/count_limit.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/model/validation.h"
#include "core/text.h"

namespace trussfront {

Project ModelReader::read(Record& root) {
    project_.title = root.text("title");
    project_.notes = root.text("notes");
    readUnits(root.child(root.get("units"), "units"));
    project_.dimensions = root.count("dimensions", 2); // The nodes decide, once there are any.
    if (project_.dimensions != 2 && project_.dimensions != 3) {
        root.failExpecting("dimensions", "2 or 3", root.get("dimensions"));
    }
    project_.materials = each(root, "materials", "material", &ModelReader::material);
    project_.nodes = each(root, "nodes", "node", &ModelReader::node);
    sinceVersion2(root, "lateralRestraints", [&](auto key) { readLateralRestraints(root, key); });
    numberSinceVersion2(root, "spacing", project_.spacing);
    project_.catalogs = each(root, "catalogs", "catalog", &ModelReader::catalog);
    project_.groups = each(root, "groups", "group", &ModelReader::group);
    project_.members = each(root, "members", "member", &ModelReader::member);
    if (root.list("loadCases").size() + root.list("combinations").size() > kMostCases) {
        root.fail(fmt::format("there are more load cases and combinations than the limit of {}", kMostCases));
    }
    project_.loadCases = each(root, "loadCases", "load case", &ModelReader::loadCase);
    project_.combinations = each(root, "combinations", "combination", &ModelReader::combination);
    project_.shape = each(root, "shape", "shape variable", &ModelReader::shapeVariable);
    project_.limits = optional(root, "limits", &ModelReader::limits).value_or(Limits());
    project_.objectives = each(root, "objectives", "objective", &ModelReader::objective);
    project_.massMatrix =
        root.optionalChoice<MassMatrix>("massMatrix", kMassMatrixWords).value_or(MassMatrix());
    project_.optimizer = optional(root, "optimizer", &ModelReader::settings).value_or(OptimizerSettings());
    sinceVersion2(root, "costs",
                  [&](auto key) { project_.costs = *optional(root, key, &ModelReader::costs); });
    sinceVersion2(root, "brief", [&](auto key) {
        Record record = root.child(root.get(key), key);
        project_.brief = readBrief(record);
    });
    sinceVersion2(root, "leftOut", [&](auto key) { project_.leftOut = root.texts(key); });
    sinceVersion2(root, "titleBlock",
                  [&](auto key) { project_.titleBlock = *optional(root, key, &ModelReader::titleBlock); });
    return std::move(project_);
}

TitleBlock ModelReader::titleBlock(Record& r) {
    return {.company = r.text("company"),
            .job = r.text("job"),
            .revision = r.text("revision"),
            .client = r.text("client"),
            .designer = r.text("designer"),
            .checker = r.text("checker"),
            .logo = r.text("logo")};
}

double ModelReader::amount(Record& r, std::string_view key) {
    const double value = r.optionalNumber(key).value_or(0);
    if (value < 0) {
        r.failExpecting(key, "a number of 0 or more", r.get(key));
    }
    return value;
}

void ModelReader::readLateralRestraints(Record& root, std::string_view key) {
    const std::vector<int> held = nodes_.readList(root, key);
    if (project_.dimensions == 3) {
        root.fail(R"("lateralRestraints" is for a 2D model. In 3D, give those nodes supports)");
    }
    project_.listsLateralRestraints = true;
    for (const int node : held) {
        project_.nodes[node].lateralRestraint = true;
    }
}

void ModelReader::readUnits(Record r) {
    project_.units = {r.choice<LengthUnit>("length", kLengthSymbols),
                      r.choice<ForceUnit>("force", kForceSymbols), r.choice<MassUnit>("mass", kMassSymbols)};
    project_.unknownInUnits = r.finish();
}

ThickWallStrength ModelReader::thickWall(Record& r) {
    return {r.number("thickness"), r.number("yield"), r.optionalNumber("ultimate")};
}

Material ModelReader::material(Record& r) {
    Material result{.id = materials_.declare(r),
                    .modulus = r.number("E"),
                    .density = r.number("density"),
                    .tension = r.optionalNumber("tension"),
                    .compression = r.optionalNumber("compression"),
                    .yield = r.optionalNumber("yield"),
                    .cost = r.optionalNumber("cost"),
                    .expansion = r.optionalNumber("expansion")};
    sinceVersion2(r, "kind",
                  [&](auto key) { result.kind = r.choice<MaterialKind>(key, kMaterialKindWords); });
    numberSinceVersion2(r, "ultimate", result.ultimate);
    sinceVersion2(r, "thickWalls",
                  [&](auto key) { result.thickWalls = each(r, key, "thick wall", &ModelReader::thickWall); });
    sinceVersion2(r, "carbon", [&](auto key) { result.carbon = amount(r, key); });
    sinceVersion2(r, "carbonSource", [&](auto key) { result.carbonSource = r.text(key); });
    return result;
}

Node ModelReader::node(Record& r) {
    std::string id = nodes_.declare(r);
    if (!std::exchange(dimensionsKnown_, true)) {
        project_.dimensions = countOf(r.list("at"));
        if (project_.dimensions != 2 && project_.dimensions != 3) {
            r.failExpecting("at", "2 or 3 numbers", r.get("at"));
        }
    }
    Node result{.id = std::move(id),
                .at = r.vector("at", project_.dimensions),
                .fixed = r.axes("fixed", {}),
                .mass = r.optionalNumber("mass").value_or(0)};
    sinceVersion2(r, "joint", [&](auto key) { result.separateJoint = r.choice<int>(key, kJointWords) == 0; });
    sinceVersion2(r, "springs", [&](auto key) {
        const Vec3 springs = r.vector(key, project_.dimensions);
        if (std::min({springs.x, springs.y, springs.z}) < 0) {
            r.failExpecting(key, "stiffnesses of 0 or more", r.get(key));
        }
        result.springs = springs;
    });
    return result;
}

Section ModelReader::section(Record& r) {
    Section result{.name = r.asId("name", r.get("name")),
                   .area = r.number("area"),
                   .radius = r.optionalNumber("radius"),
                   .massPerLength = r.optionalNumber("massPerLength"),
                   .profile = r.optionalChoice<Profile>("profile", kProfileWords).value_or(Profile::Unknown),
                   .depth = r.optionalNumber("depth").value_or(0),
                   .width = r.optionalNumber("width").value_or(0),
                   .wall = r.optionalNumber("wall").value_or(0),
                   .curve = r.optionalChoice<BucklingCurve>("curve", kCurveWords)};
    numberSinceVersion2(r, "flange", result.flange);
    numberSinceVersion2(r, "fillet", result.fillet);
    numberSinceVersion2(r, "gap", result.gap);
    numberSinceVersion2(r, "depthRadius", result.depthRadius);
    numberSinceVersion2(r, "widthRadius", result.widthRadius);
    numberSinceVersion2(r, "torsion", result.torsion);
    numberSinceVersion2(r, "warping", result.warping);
    numberSinceVersion2(r, "shearCentre", result.shearCentre);
    numberSinceVersion2(r, "partRadius", result.partRadius);
    sinceVersion2(r, "depthCurve",
                  [&](auto key) { result.depthCurve = r.choice<BucklingCurve>(key, kCurveWords); });
    return result;
}

Catalog ModelReader::catalog(Record& r) {
    Catalog result{.id = catalogs_.declare(r),
                   .sections = each(r, "sections", "section", &ModelReader::section)};
    if (std::ranges::count(std::array{r.find("areas"), r.find("sections"), r.find("builtin")}, nullptr) !=
        2) {
        r.fail(R"(it needs exactly one of "areas", "sections" and "builtin")");
    }
    for (const double area : r.numbers("areas")) {
        result.sections.push_back({.area = area});
    }
    if (r.find("builtin") != nullptr) {
        const std::vector<std::string_view> names = builtinCatalogNames();
        result.builtin = names[r.choice<std::size_t>("builtin", names)];
        result.sections = builtinSections(result.builtin, project_.units);
    }
    return result;
}

Ends ModelReader::ends(Record& r) {
    return {.kind = r.choice<EndKind>("kind", kEndWords),
            .bolts = r.count("bolts", Ends().bolts),
            .lines = r.find("lines") != nullptr ? std::optional(r.count("lines", 1)) : std::nullopt,
            .hole = r.optionalNumber("hole"),
            .length = r.optionalNumber("length"),
            .connectorSpacing = r.optionalNumber("connectorSpacing")};
}

Group ModelReader::group(Record& r) {
    Group result{.id = groups_.declare(r),
                 .material = materials_.read(r, "material"),
                 .section = r.text("section"),
                 .range = r.find("range") != nullptr ? std::optional(r.range("range")) : std::nullopt,
                 .catalog = r.find("catalog") != nullptr ? catalogs_.read(r, "catalog") : kNone,
                 .locked = r.flag("locked", false),
                 .removable = r.flag("removable", false),
                 .tension = r.optionalNumber("tension"),
                 .compression = r.optionalNumber("compression"),
                 .lengthFactor = r.optionalNumber("lengthFactor")};
    sinceVersion2(r, "role", [&](auto key) { result.role = r.choice<GroupRole>(key, kRoleWords); });
    numberSinceVersion2(r, "lengthFactorOut", result.lengthFactorOut);
    sinceVersion2(r, "ends", [&](auto key) { result.ends = optional(r, key, &ModelReader::ends); });
    sinceVersion2(r, "turned", [&](auto key) { result.turned = r.flag(key, false); });
    sinceVersion2(r, "tensionOnly", [&](auto key) { result.tensionOnly = r.flag(key, false); });
    result.area = result.section.empty() ? r.number("area") : areaOfSection(r, result);
    return result;
}

double ModelReader::areaOfSection(Record& r, const Group& owner) const {
    if (owner.catalog == kNone) {
        r.fail(fmt::format("it names the section \"{}\" but no catalog", owner.section));
    }
    const Catalog& list = project_.catalogs[owner.catalog];
    const auto found = std::ranges::find(list.sections, owner.section, &Section::name);
    if (found == list.sections.end()) {
        std::vector<std::string_view> names(list.sections.size());
        std::ranges::transform(list.sections, names.begin(), &Section::name);
        r.fail(fmt::format(R"(catalog "{}" has no section "{}". The nearest is "{}")", list.id, owner.section,
                           nearestWord(names, owner.section)));
    }
    if (const auto area = r.optionalNumber("area");
        area && std::abs(*area - found->area) > 0.01 * found->area) {
        r.fail(fmt::format("its area of {} is not that of section \"{}\"; keep one", *area, owner.section));
    }
    return found->area;
}

Member ModelReader::member(Record& r) {
    std::string id = members_.declare(r);
    const std::vector<int> nodes = nodes_.readList(r, "nodes");
    if (nodes.size() != 2) {
        r.failExpecting("nodes", "two node ids", r.get("nodes"));
    }
    return {.id = std::move(id), .nodes = {nodes[0], nodes[1]}, .group = groups_.read(r, "group")};
}

Drive ModelReader::drive(Record& r) {
    return {nodes_.read(r, "node"), r.choice<int>("axis", kAxisWords), r.optionalNumber("factor").value_or(1),
            r.optionalNumber("offset").value_or(0)};
}

ShapeVariable ModelReader::shapeVariable(Record& r) {
    ShapeVariable result{r.identify("shape variable"), r.number("value"), r.range("range"),
                         each(r, "drives", "drive", &ModelReader::drive)};
    numberSinceVersion2(r, "step", result.step);
    return result;
}

Project readModel(Record& record) {
    return readModel(record, 1);
}

Project readModel(Record& record, int version) {
    Project project = ModelReader(version).read(record);
    for (const Diagnostic& diagnostic : validate(project)) {
        if (diagnostic.severity == Severity::Error) {
            record.fail(diagnostic.message);
        }
    }
    return project;
}

} // namespace trussfront
