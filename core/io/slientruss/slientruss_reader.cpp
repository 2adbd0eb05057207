#include "core/io/slientruss/slientruss_reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <utility>

#include "core/io/import/error_place.h"
#include "core/io/import/id_index.h"
#include "core/io/json_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

const Json& listOf(const Json& value, std::size_t size, std::string_view form) {
    if (!value.is_array() || value.size() != size) {
        throw InputError(fmt::format("it must have the form {}", form));
    }
    return value;
}

class SlientrussReader {
public:
    Deck read(const Json& root, ImportNotes& notes) {
        static constexpr std::string_view kKeys[]{"joint",    "force",    "member", "displace",
                                                  "external", "internal", "weight"};
        std::array<const Json*, std::size(kKeys)> parts{};
        for (auto entry = root.begin(); root.is_object() && entry != root.end(); ++entry) {
            if (const std::optional<int> index = findWord(kKeys, entry.key())) {
                parts[*index] = &*entry; // The last four are results, which an analysis gives again.
            } else {
                notes.leaveOut(fmt::format("the unknown key \"{}\"", entry.key()));
            }
        }
        deck_.massBasis = MassBasis::MassUnit;
        each(parts[0], "joint", &SlientrussReader::joint);
        each(parts[2], "member", &SlientrussReader::member);
        deck_.addCase("1");
        keyedById_ = parts[1] != nullptr && parts[1]->is_object();
        each(parts[1], "force", &SlientrussReader::force);
        return std::move(deck_);
    }

private:
    /// Early releases wrote objects keyed by id where later ones write lists.
    void each(const Json* entries, std::string_view noun,
              void (SlientrussReader::*readOne)(const std::string&, const Json&)) {
        if (entries == nullptr || !entries->is_structured()) {
            throw InputError(fmt::format("\"{}\" must be there, as a list", noun));
        }
        int index = 0;
        for (auto entry = entries->begin(); entry != entries->end(); ++entry, ++index) {
            const std::string id = entries->is_object() ? entry.key() : std::to_string(index);
            readingAt(NamedPlace{fmt::format("{} {}", noun, id)}, [&] { (this->*readOne)(id, *entry); });
        }
    }

    static Vec3 numbers(const Json& value, int count, std::string_view form) {
        Vec3 result;
        for (int i = 0; i < count; ++i) {
            const Json& number = listOf(value, count, form)[i];
            if (!number.is_number()) {
                throw InputError(fmt::format("it must have the form {}, with numbers", form));
            }
            result[i] = number.get<double>();
        }
        return result;
    }

    Vec3 vector(const Json& value) const {
        return numbers(value, project_.dimensions, project_.dimensions == 2 ? "[x, y]" : "[x, y, z]");
    }

    int jointAt(const Json& id) const {
        if (id.is_number_float()) { // A table of numbers writes joint 2 as 2.0.
            return joints_.at(fmt::format("{}", id.get<double>()));
        }
        return joints_.at(id.is_string() ? id.get<std::string>() : id.dump());
    }

    void joint(const std::string& id, const Json& entry) {
        // A roller is named for the one direction that it holds.
        static constexpr std::string_view kSupports[]{"ROLLER_X", "ROLLER_Y", "ROLLER_Z", "PIN", "NO"};
        constexpr int kPin = 3;
        listOf(entry, 2, "[position, support]");
        if (project_.nodes.empty()) {
            project_.dimensions = entry[0].size() == 2 ? 2 : 3;
        }
        const std::optional<int> support =
            findWord(kSupports, entry[1].is_string() ? entry[1].get<std::string>() : "");
        if (!support) {
            throw InputError(fmt::format("its support must be one of {}", fmt::join(kSupports, ", ")));
        }
        Node node{.id = id, .at = vector(entry[0])};
        for (int axis = 0; axis < project_.dimensions; ++axis) {
            node.fixed[axis] = support == kPin || support == axis;
        }
        joints_.add(id, countOf(project_.nodes));
        project_.nodes.push_back(std::move(node));
    }

    void member(const std::string& id, const Json& entry) {
        constexpr std::string_view kForm = "[[joint, joint], [area, E, density]]";
        const Json& ends = listOf(listOf(entry, 2, kForm)[0], 2, kForm);
        const Vec3 type = numbers(entry[1], 3, kForm);
        project_.members.push_back(
            {id, {jointAt(ends[0]), jointAt(ends[1])}, deck_.groupWith(type.x, type.y, type.z)});
    }

    /// A later force on a joint replaces an earlier one.
    void force(const std::string& id, const Json& entry) {
        const int node = keyedById_ ? joints_.at(id) : jointAt(listOf(entry, 2, "[joint, force]")[0]);
        const Vec3 value = vector(keyedById_ ? entry : entry[1]);
        if (value != Vec3()) {
            deck_.addLoad(node, value - std::exchange(forces_[node], value));
        }
    }

    Deck deck_;
    Project& project_ = deck_.project;
    IdIndex joints_{"joint"};
    std::map<int, Vec3> forces_;
    bool keyedById_ = false;
};

} // namespace

Deck readSlientruss(std::string_view text, ImportNotes& notes) {
    return SlientrussReader().read(parseJson(text), notes);
}

} // namespace trussfront
