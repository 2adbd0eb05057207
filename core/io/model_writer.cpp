#include <algorithm>

#include "core/io/detail/brief_json.h"
#include "core/io/detail/model_writer.h"
#include "core/io/project_json.h"

namespace trussfront {

void ModelWriter::write(Json& root) const {
    // An ordered object that outgrows its room copies all that it holds.
    constexpr std::size_t kMostKeysOfFile = 32;
    if (root.is_object()) {
        root.get_ref<Json::object_t&>().reserve(kMostKeysOfFile);
    }
    putUnless(root, "title", project_.title, {});
    putUnless(root, "notes", project_.notes, {});
    root["units"] = {{"length", wordFor(kLengthSymbols, project_.units.length)},
                     {"force", wordFor(kForceSymbols, project_.units.force)},
                     {"mass", wordFor(kMassSymbols, project_.units.mass)}};
    restoreUnknown(root["units"], project_.unknownInUnits);
    if (project_.nodes.empty()) {
        root["dimensions"] = project_.dimensions;
    }
    putIfSet(root, "spacing", project_.spacing);
    putList(root, "materials", project_.materials);
    putList(root, "nodes", project_.nodes);
    putLateralRestraints(root);
    putList(root, "members", project_.members);
    putList(root, "groups", project_.groups);
    putList(root, "catalogs", project_.catalogs);
    putList(root, "loadCases", project_.loadCases);
    putList(root, "combinations", project_.combinations);
    putList(root, "shape", project_.shape);
    if (project_.limits != Limits()) {
        root["limits"] = whole(project_.limits);
    }
    putList(root, "objectives", project_.objectives);
    if (project_.massMatrix != MassMatrix::Consistent) {
        root["massMatrix"] = wordFor(kMassMatrixWords, project_.massMatrix);
    }
    if (project_.costs != FabricationCosts()) {
        root["costs"] = whole(project_.costs);
    }
    root["optimizer"] = whole(project_.optimizer);
    if (project_.brief) {
        root["brief"] = writeBrief(*project_.brief);
    }
    putUnless(root, "leftOut", project_.leftOut, {});
    if (project_.titleBlock != TitleBlock()) {
        root["titleBlock"] = whole(project_.titleBlock);
    }
    restoreUnknown(root, project_.unknown);
}

Json ModelWriter::known(const TitleBlock& block) {
    Json json = Json::object();
    putUnless(json, "company", block.company, {});
    putUnless(json, "job", block.job, {});
    putUnless(json, "revision", block.revision, {});
    putUnless(json, "client", block.client, {});
    putUnless(json, "designer", block.designer, {});
    putUnless(json, "checker", block.checker, {});
    putUnless(json, "logo", block.logo, {});
    return json;
}

void ModelWriter::putLateralRestraints(Json& root) const {
    if (!project_.listsLateralRestraints || project_.dimensions == 3) {
        return;
    }
    Json& held = root["lateralRestraints"] = Json::array();
    for (const Node& node : project_.nodes) {
        if (node.lateralRestraint) {
            held.push_back(node.id);
        }
    }
}

Json ModelWriter::vector(Vec3 v) const {
    return project_.dimensions == 3 ? Json{v.x, v.y, v.z} : Json{v.x, v.y};
}

const std::string& ModelWriter::nodeId(int node) const {
    return project_.nodes[node].id;
}

Json ModelWriter::known(const ThickWallStrength& strength) {
    Json json{{"thickness", strength.thickness}, {"yield", strength.yield}};
    putIfSet(json, "ultimate", strength.ultimate);
    return json;
}

Json ModelWriter::known(const Material& material) const {
    Json json{{"id", material.id}, {"E", material.modulus}, {"density", material.density}};
    putIfSet(json, "tension", material.tension);
    putIfSet(json, "compression", material.compression);
    putIfSet(json, "yield", material.yield);
    putIfSet(json, "cost", material.cost);
    putIfSet(json, "expansion", material.expansion);
    putWordIfSet(json, "kind", kMaterialKindWords, material.kind);
    putIfSet(json, "ultimate", material.ultimate);
    putList(json, "thickWalls", material.thickWalls);
    putIfSet(json, "carbon", material.carbon);
    putUnless(json, "carbonSource", material.carbonSource, {});
    return json;
}

Json ModelWriter::known(const Node& node) const {
    Json json{{"id", node.id}, {"at", vector(node.at)}};
    putUnless(json, "fixed", lettersOf(node.fixed), {});
    putUnless(json, "mass", node.mass, 0);
    if (node.springs != Vec3{}) {
        json["springs"] = vector(node.springs);
    }
    if (node.separateJoint) {
        json["joint"] = kJointWords.front();
    }
    return json;
}

Json ModelWriter::known(const Member& member) const {
    return {{"id", member.id},
            {"nodes", Json::array({nodeId(member.nodes[0]), nodeId(member.nodes[1])})},
            {"group", project_.groups[member.group].id}};
}

Json ModelWriter::known(const Ends& ends) {
    Json json{{"kind", wordFor(kEndWords, ends.kind)}};
    if (ends.kind == EndKind::BoltedGusset || ends.bolts != Ends().bolts) {
        json["bolts"] = ends.bolts;
    }
    putIfSet(json, "lines", ends.lines);
    putIfSet(json, "hole", ends.hole);
    putIfSet(json, "length", ends.length);
    putIfSet(json, "connectorSpacing", ends.connectorSpacing);
    return json;
}

Json ModelWriter::known(const Group& group) const {
    Json json{{"id", group.id}, {"material", project_.materials[group.material].id}};
    if (group.section.empty()) {
        json["area"] = group.area;
    } else {
        json["section"] = group.section;
    }
    if (group.range) {
        json["range"] = {group.range->min, group.range->max};
    }
    if (group.catalog != kNone) {
        json["catalog"] = project_.catalogs[group.catalog].id;
    }
    putUnless(json, "locked", group.locked, false);
    putUnless(json, "removable", group.removable, false);
    putIfSet(json, "tension", group.tension);
    putIfSet(json, "compression", group.compression);
    putIfSet(json, "lengthFactor", group.lengthFactor);
    putIfSet(json, "lengthFactorOut", group.lengthFactorOut);
    putWordIfSet(json, "role", kRoleWords, group.role);
    putUnless(json, "turned", group.turned, false);
    putUnless(json, "tensionOnly", group.tensionOnly, false);
    putObjectIfSet(json, "ends", group.ends);
    return json;
}

Json ModelWriter::known(const Section& section) {
    Json json{{"name", section.name}, {"area", section.area}};
    putIfSet(json, "radius", section.radius);
    putIfSet(json, "massPerLength", section.massPerLength);
    putUnless(json, "profile", wordFor(kProfileWords, section.profile),
              wordFor(kProfileWords, Profile::Unknown));
    putUnless(json, "depth", section.depth, 0);
    putUnless(json, "width", section.width, 0);
    putUnless(json, "wall", section.wall, 0);
    putUnless(json, "flange", section.flange, 0);
    putUnless(json, "fillet", section.fillet, 0);
    putUnless(json, "gap", section.gap, 0);
    putWordIfSet(json, "curve", kCurveWords, section.curve);
    putWordIfSet(json, "depthCurve", kCurveWords, section.depthCurve);
    putIfSet(json, "depthRadius", section.depthRadius);
    putIfSet(json, "widthRadius", section.widthRadius);
    putIfSet(json, "torsion", section.torsion);
    putIfSet(json, "warping", section.warping);
    putIfSet(json, "shearCentre", section.shearCentre);
    putIfSet(json, "partRadius", section.partRadius);
    return json;
}

Json ModelWriter::known(const Catalog& catalog) const {
    Json json{{"id", catalog.id}};
    if (!catalog.builtin.empty()) {
        json["builtin"] = catalog.builtin;
    } else if (std::ranges::any_of(catalog.sections,
                                   [](const Section& s) { return s != Section{.area = s.area}; })) {
        putList(json, "sections", catalog.sections);
    } else {
        Json& areas = json["areas"] = Json::array();
        for (const Section& section : catalog.sections) {
            areas.push_back(section.area);
        }
    }
    return json;
}

Json ModelWriter::known(const Drive& drive) const {
    Json json{{"node", nodeId(drive.node)}, {"axis", wordFor(kAxisWords, drive.axis)}};
    putUnless(json, "factor", drive.factor, 1);
    putUnless(json, "offset", drive.offset, 0);
    return json;
}

Json ModelWriter::known(const ShapeVariable& variable) const {
    Json json{
        {"id", variable.id}, {"value", variable.value}, {"range", {variable.range.min, variable.range.max}}};
    putIfSet(json, "step", variable.step);
    putList(json, "drives", variable.drives);
    return json;
}

void writeModel(Json& object, const Project& project) {
    ModelWriter(project).write(object);
}

} // namespace trussfront
