#include "core/io/tables/detail/model_builder.h"

#include <fmt/format.h>
#include <limits>
#include <numeric>

#include "core/io/tables/catalog_table.h"
#include "core/io/tables/detail/group_maker.h"
#include "core/io/tables/detail/node_data.h"
#include "core/model/editing/point_index.h"

namespace trussfront::tables {
namespace {

/// Ends this near, as a part of the shortest member, are one node: 0.866 and 0.8660254.
constexpr double kWeldingShare = 1e-3;

class ModelBuilder {
public:
    ModelBuilder(TableModel& model, std::span<const Block> blocks) : model_(model), blocks_(blocks) {}

    void build() {
        const bool addsToModel = !project_.nodes.empty();
        forEach(BlockKind::Defaults,
                [&](const Block& block) { forEachSize(block, &GroupMaker::addDefaults); });
        forEach(BlockKind::Materials,
                [&](const Block& block) { forEachSize(block, &GroupMaker::defineMaterial); });
        forEach(BlockKind::Sections, [&](const Block& block) { readCatalog(block); });
        forEach(BlockKind::Groups, [&](const Block& block) { forEachSize(block, &GroupMaker::defineGroup); });
        forEach(BlockKind::MemberSizes, [&](const Block& block) { readMemberSizes(block); });
        std::vector<std::pair<const Block*, std::vector<int>>> nodesOfRows;
        forEach(BlockKind::Nodes,
                [&](const Block& block) { nodesOfRows.emplace_back(&block, readNodes(block)); });
        forEach(BlockKind::Members, [&](const Block& block) { readMembers(block); });
        forEach(BlockKind::NodeData,
                [&](const Block& block) { nodesOfRows.emplace_back(&block, nodesNamedIn(block)); });
        groups_.finish();
        checkSizesWereUsed();

        NodeDataReader data(model_, blocks_, addsToModel);
        for (const auto& [block, nodes] : nodesOfRows) {
            data.read(*block, nodes);
        }
        data.finish();
        checkFlags();
    }

private:
    struct MemberSize {
        GivenSize size;
        const Block* block = nullptr;
        bool used = false;
    };

    template <typename Read>
    void forEach(BlockKind kind, Read read) {
        for (const Block& block : blocks_) {
            if (kindOf(block) == kind) {
                read(block);
            }
        }
    }

    void forEachSize(const Block& block, void (GroupMaker::*take)(const GivenSize&)) {
        const SizeColumns sizes(model_, block);
        forEachRow(block, [&](int row) { (groups_.*take)(sizes.read(row)); });
    }

    /// The reader of catalogs goes by headings, so the name and the area get those that it knows.
    void readCatalog(const Block& block) {
        TextTable table{.name = block.sheet->name,
                        .isSheet = block.sheet->isSheet,
                        .decimalMark = block.sheet->decimalMark};
        table.rows.push_back({block.line});
        for (const BlockRow& row : block.rows) {
            table.rows.push_back({row.line});
        }
        for (const Column& column : block.columns) {
            if (!isReadIn(BlockKind::Sections, column.meaning)) {
                continue;
            }
            const std::map<Meaning, std::string> known{{Meaning::Section, "Name"}, {Meaning::Area, "Area"}};
            const std::string name =
                known.contains(column.meaning) ? known.at(column.meaning) : column.heading.name;
            table.rows[0].cells.push_back(
                column.heading.unit.empty() ? name : fmt::format("{} ({})", name, column.heading.unit));
            for (int row = 0; row < countOf(block.rows); ++row) {
                const std::string& cell = column.cells[row];
                table.rows[row + 1].cells.push_back(column.meaning == Meaning::Section ? idOf(cell) : cell);
            }
        }
        HeadedTable headed(table, table.rows.front());
        std::for_each(table.rows.begin() + 1, table.rows.end(),
                      [&](const TableRow& row) { headed.add(row); });
        project_.catalogs.push_back({.id = IdSource(project_.catalogs).named("Sections"),
                                     .sections = readSections(headed, model_.units, model_.notes)});
    }

    /// With no ids, the rows follow those of the members.
    void readMemberSizes(const Block& block) {
        const SizeColumns sizes(model_, block);
        forEachRow(block, [&](int row) {
            MemberSize& entry =
                block.has(Meaning::Member) ? sizeOfId_[idAt(block, Meaning::Member, row)] : sizeOfRow_[row];
            entry.size.completeFrom(sizes.read(row));
            entry.block = &block;
        });
    }

    void checkSizesWereUsed() const {
        for (const auto& [id, entry] : sizeOfId_) {
            if (!entry.used) {
                throw InputError(
                    fmt::format(R"({}: there is no member "{}" in the tables)", placeOf(*entry.block), id));
            }
        }
        if (!sizeOfRow_.empty() && countOf(sizeOfRow_) != membersRead_) {
            throw InputError(
                fmt::format("{}: this table has not one row for each member. Add a column headed "
                            "Member, Group or Material to say what its rows are for",
                            placeOf(*sizeOfRow_.begin()->second.block)));
        }
    }

    /// Some programs write 1 for free. Read the other way, every load goes straight into a support.
    void checkFlags() const {
        bool isLoaded = false;
        for (const LoadCase& loadCase : project_.loadCases) {
            for (const Load& load : loadCase.loads) {
                const Axes& held = project_.nodes[load.node].fixed;
                if ((load.force.x != 0 && !held[0]) || (load.force.y != 0 && !held[1]) ||
                    (load.force.z != 0 && !held[2])) {
                    return;
                }
                isLoaded = true;
            }
        }
        for (const Block& block : blocks_) {
            for (const Column& column : block.columns) {
                if (isLoaded && !column.chosen && isBetween(column.meaning, Meaning::FixX, Meaning::FixZ) &&
                    column.holdsAmounts()) {
                    throw InputError(fmt::format(
                        "{}: if 1 in {} means held, every load acts on a support. Choose the meaning "
                        "of each such column: fix-x if 1 is held, or free-x if 1 is free",
                        placeOf(block), nameOf(column)));
                }
            }
        }
    }

    int addNode(std::string id, Vec3 at) {
        model_.nodes.add(id, countOf(project_.nodes));
        project_.nodes.push_back({.id = std::move(id), .at = at});
        return countOf(project_.nodes) - 1;
    }

    PointIndex indexOfNodes(double tolerance) const {
        PointIndex index(tolerance);
        for (int n = 0; n < countOf(project_.nodes); ++n) {
            index.add(project_.nodes[n].at, n);
        }
        return index;
    }

    /// A row with no id, at the place of a node from before, is about that node.
    std::vector<int> readNodes(const Block& block) {
        const Vectors coordinates(model_, block, Meaning::X, Quantity::Length);
        const bool named = block.has(Meaning::Node);
        const bool first = project_.nodes.empty();
        std::vector<Vec3> places;
        std::ranges::transform(project_.nodes, std::back_inserter(places), &Node::at);
        const PointIndex earlier = indexOfNodes(coincidenceTolerance(places));
        IdSource ids(project_.nodes);
        std::vector<int> nodes;
        forEachRow(block, [&](int row) {
            const Vec3 at = coordinates.pointAt(row);
            if (named) {
                nodes.push_back(addNode(idAt(block, Meaning::Node, row), at));
            } else if (const int known = earlier.find(at); known != kNone) {
                nodes.push_back(known);
            } else {
                nodes.push_back(addNode(first ? std::to_string(block.firstNumber + row) : ids.next(), at));
            }
        });
        if (!named && first) {
            model_.notes.assume(fmt::format("the nodes have no ids, and were numbered by their rows from {}",
                                            block.firstNumber));
        }
        return nodes;
    }

    void requireNodes(const Block& block) const {
        if (project_.nodes.empty()) {
            throw InputError(fmt::format(
                "{}: this table refers to nodes, and there are none. Import it together with a table "
                "that has the headings X and Y",
                placeOf(block)));
        }
    }

    std::vector<int> nodesNamedIn(const Block& block) const {
        requireNodes(block);
        std::vector<int> nodes(block.rows.size());
        if (block.has(Meaning::Node)) {
            forEachRow(block,
                       [&](int row) { nodes[row] = model_.nodes.at(idAt(block, Meaning::Node, row)); });
        } else if (nodes.size() == project_.nodes.size()) {
            std::iota(nodes.begin(), nodes.end(), 0);
            model_.notes.assume("a table that names no nodes has one row for each, in their order",
                                placeOf(block));
        } else {
            throw InputError(
                fmt::format("{}: no column of this table names a node. Add one headed Node", placeOf(block)));
        }
        return nodes;
    }

    static std::array<std::string, 2> endNamesAt(const Block& block, int row) {
        if (block.has(Meaning::From) && block.has(Meaning::To)) {
            return {idAt(block, Meaning::From, row), idAt(block, Meaning::To, row)};
        }
        const std::string cell = idAt(block, Meaning::Ends, row);
        const auto names = splitEnds(cell);
        if (!names && block.has(Meaning::Ends)) {
            throw InputError(fmt::format("\"{}\" must be two nodes, such as 1-2", cell));
        }
        return names.value_or(std::array<std::string, 2>());
    }

    /// Makes the nodes that are not there yet.
    std::vector<std::array<int, 2>> endsByCoordinates(const Block& block) {
        const std::array columns{Vectors(model_, block, Meaning::FromX, Quantity::Length),
                                 Vectors(model_, block, Meaning::ToX, Quantity::Length)};
        std::vector<std::array<Vec3, 2>> points;
        double shortest = std::numeric_limits<double>::max();
        forEachRow(block, [&](int row) {
            points.push_back({columns[0].pointAt(row), columns[1].pointAt(row)});
            shortest = std::min(shortest, norm(points[row][1] - points[row][0]));
            if (!(shortest > 0)) {
                throw InputError("both ends of the member are at the same place");
            }
        });
        PointIndex index = indexOfNodes(kWeldingShare * shortest);
        IdSource ids(project_.nodes);
        std::vector<std::array<int, 2>> ends(points.size());
        forEachRow(block, [&](int row) {
            const std::array names = endNamesAt(block, row);
            for (int end = 0; end < 2; ++end) {
                int& node = ends[row][end];
                node = names[end].empty() ? index.find(points[row][end]) : model_.nodes.find(names[end]);
                if (node == kNone) {
                    node = addNode(names[end].empty() ? ids.next() : names[end], points[row][end]);
                    index.add(points[row][end], node);
                } else if (norm(project_.nodes[node].at - points[row][end]) > kWeldingShare * shortest) {
                    throw InputError(fmt::format(R"(node "{}" has other coordinates elsewhere)", names[end]));
                }
            }
        });
        return ends;
    }

    std::vector<std::array<int, 2>> endsByName(const Block& block) const {
        requireNodes(block);
        std::vector<std::array<int, 2>> ends;
        forEachRow(block, [&](int row) {
            const std::array names = endNamesAt(block, row);
            ends.push_back({model_.nodes.at(names[0]), model_.nodes.at(names[1])});
        });
        return ends;
    }

    void readMembers(const Block& block) {
        const bool hasPoints =
            block.hasAny(Meaning::FromX, Meaning::FromZ) && block.hasAny(Meaning::ToX, Meaning::ToZ);
        const std::vector<std::array<int, 2>> ends = hasPoints ? endsByCoordinates(block) : endsByName(block);
        const SizeColumns sizes(model_, block);
        const bool endsNameIt = !block.has(Meaning::Member) && block.has(Meaning::Ends) &&
                                block.find(Meaning::Ends)->wording.is(term::Member, term::Id);
        IdSource ids(project_.members);
        forEachRow(block, [&](int row) {
            std::string id = idAt(block, endsNameIt ? Meaning::Ends : Meaning::Member, row);
            id = endsNameIt || block.has(Meaning::Member) ? id : ids.next();
            GivenSize size = sizes.read(row);
            if (const auto own = sizeOfId_.find(id); own != sizeOfId_.end()) {
                size.completeFrom(own->second.size);
                own->second.used = true;
            } else {
                size.lacksArea =
                    size.lacksArea || (!sizeOfId_.empty() && sizeOfId_.begin()->second.size.area);
            }
            if (const auto own = sizeOfRow_.find(membersRead_++); own != sizeOfRow_.end()) {
                size.completeFrom(own->second.size);
            }
            model_.members.add(id, countOf(project_.members));
            const int group = groups_.groupOfMember(size);
            project_.members.push_back({std::move(id), ends[row], group});
        });
    }

    TableModel& model_;
    std::span<const Block> blocks_;
    Project& project_ = model_.project;
    GroupMaker groups_{model_};
    std::map<std::string, MemberSize> sizeOfId_;
    std::map<int, MemberSize> sizeOfRow_;
    int membersRead_ = 0;
};

} // namespace

void buildModel(TableModel& model, std::span<const Block> blocks) {
    for (const Block& block : blocks) {
        for (const Column& column : block.columns) {
            if (!column.question.empty()) {
                throw InputError(fmt::format("{}: {}", placeOf(block), column.question));
            }
        }
        noteColumns(block, model.notes);
    }
    ModelBuilder(model, blocks).build();
}

} // namespace trussfront::tables
