#include <fmt/format.h>
#include <algorithm>
#include <set>

#include "core/io/import/detail/words.h"
#include "core/io/opensees/detail/scripts.h"
#include "core/text.h"

namespace trussfront::opensees {
namespace {

const std::vector<Value>& itemsOfCount(const Value& value, std::string_view what, std::size_t count) {
    if (value.asItems(what).size() != count) {
        throw InputError(fmt::format("{} must have {} items", what, count));
    }
    return value.asItems(what);
}

/// Reads the tables at the head of the script as its program does.
class ExportedTables {
public:
    explicit ExportedTables(Variables variables) : variables_(std::move(variables)) {}

    FrameModel read() {
        dimensions_ = variables_.get("DIMENSIONS").asInteger("DIMENSIONS") == 2 ? 2 : 3;
        model_.title = variables_.get("TITLE").asText("TITLE");
        model_.up = dimensions_ == 2 ? UpAxis::Y : UpAxis::Z;
        model_.inactive[2] = dimensions_ == 2;
        if (variables_.get("CONSISTENT_MASS").asNumber("CONSISTENT_MASS") != 0) {
            model_.massMatrix = MassMatrix::Consistent;
        }
        readNodes();
        readMembers();
        const Value cases = variables_.get("CASES");
        std::ranges::for_each(cases.asItems("CASES"), [&](const Value& loadCase) { readCase(loadCase); });
        return std::move(model_);
    }

private:
    template <typename Read>
    void eachEntry(const Value& table, std::string_view what, Read readEntry) {
        const std::vector<Value>& items = table.asItems(what);
        if (table.kind != Value::Kind::Dictionary) {
            throw InputError(fmt::format("{} must be a dictionary", what));
        }
        model_.loadCount.count(items.size() / 2);
        for (std::size_t i = 0; i + 1 < items.size(); i += 2) {
            readEntry(items[i].asText(what), items[i + 1]);
        }
    }

    Vec3 vectorOf(const Value& value, std::string_view what) const {
        Vec3 vector;
        for (int axis = 0; axis < dimensions_; ++axis) {
            vector[axis] = itemsOfCount(value, what, dimensions_)[axis].asNumber(what);
        }
        return vector;
    }

    void readNodes() {
        eachEntry(variables_.get("NODES"), "NODES", [&](const std::string& tag, const Value& entry) {
            const std::vector<Value>& items = itemsOfCount(entry, "an entry of NODES", 3);
            nodes_.add(tag, model_.addJoint(tag, vectorOf(items[0], "a node's position")));
            const Vec3 held = vectorOf(items[1], "a node's restraints");
            model_.joints.back().fixed = {held.x != 0, held.y != 0, held.z != 0};
            model_.joints.back().mass = items[2].asNumber("a node's mass");
        });
        eachEntry(variables_.get("SPRINGS"), "SPRINGS", [&](const std::string& tag, const Value& entry) {
            model_.joints[nodes_.at(tag)].springs = vectorOf(entry, "a node's springs");
        });
    }

    void readMembers() {
        const Value rods = variables_.get("TENSION_ONLY");
        std::set<std::string> slack;
        for (const Value& tag : rods.asItems("TENSION_ONLY")) {
            slack.insert(tag.asText("TENSION_ONLY"));
        }
        IdIndex groups("group");
        std::vector<FrameMember> patterns;
        eachEntry(variables_.get("GROUPS"), "GROUPS", [&](const std::string& tag, const Value& entry) {
            const std::vector<Value>& items = itemsOfCount(entry, "an entry of GROUPS", 5);
            groups.add(tag, countOf(patterns));
            patterns.push_back({.group = checkedName(items[0].asText("a group's name")),
                                .section = {.area = items[1].asNumber("a group's area")},
                                .material = {.modulus = items[2].asNumber("a group's modulus"),
                                             .density = items[3].asNumber("a group's density"),
                                             .expansion = items[4].asNumber("a group's expansion")},
                                .hinges = kPinnedEnds,
                                .tensionOnly = slack.contains(tag)});
        });
        eachEntry(variables_.get("MEMBERS"), "MEMBERS", [&](const std::string& tag, const Value& entry) {
            const std::vector<Value>& items = itemsOfCount(entry, "an entry of MEMBERS", 3);
            FrameMember member = patterns[groups.at(items[2].asText("a member's group"))];
            member.id = tag;
            member.joints = {nodes_.at(items[0].asText("a member's start")),
                             nodes_.at(items[1].asText("a member's end"))};
            members_.add(tag, model_.addMember(std::move(member)));
        });
    }

    void readCase(const Value& given) {
        std::map<std::string, Value> parts;
        eachEntry(given, "an entry of CASES",
                  [&](const std::string& key, const Value& value) { parts[key] = value; });
        const auto part = [&](const std::string& key) {
            if (!parts.contains(key)) {
                throw InputError(fmt::format("an entry of CASES has no \"{}\"", key));
            }
            return parts[key];
        };
        FrameCase& loadCase = model_.cases[model_.addCase(part("id").asText("a case's id"))];
        loadCase.gravity[dimensions_ - 1] = -part("gravity").asNumber("a case's gravity");
        eachEntry(part("forces"), "forces", [&](const std::string& tag, const Value& value) {
            loadCase.direct.loads.push_back({nodes_.at(tag), vectorOf(value, "a force")});
        });
        eachEntry(part("settlements"), "settlements", [&](const std::string& tag, const Value& value) {
            loadCase.direct.settlements.push_back({nodes_.at(tag), vectorOf(value, "a settlement")});
        });
        eachEntry(part("temperatures"), "temperatures", [&](const std::string& tag, const Value& value) {
            loadCase.direct.temperatures.push_back({members_.at(tag), value.asNumber("a temperature")});
        });
    }

    Variables variables_;
    FrameModel model_{.massBasis = MassBasis::Consistent};
    int dimensions_ = 2;
    IdIndex nodes_{"node"};
    IdIndex members_{"member"};
};

} // namespace

std::optional<FrameModel> readExportedScript(std::string_view text, ImportNotes& notes) {
    const std::string_view program = trimmed(exportedProgram());
    text = trimmed(text);
    if (!text.ends_with(program)) {
        return std::nullopt;
    }
    Domain unused(notes); // The program wipes whatever comes before it.
    return ExportedTables(readPython(text.substr(0, text.size() - program.size()), unused, notes)).read();
}

} // namespace trussfront::opensees
