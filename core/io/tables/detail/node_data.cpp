#include "core/io/tables/detail/node_data.h"

#include <fmt/format.h>
#include <cmath>
#include <numbers>
#include <set>

#include "core/io/import/count_limit.h"
#include "core/io/tables/detail/support_words.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

constexpr std::string_view kDirectionsAreOneCase =
    "loads under captions that only name a direction act together, in one load case";

/// Without the noise of π in it, so that a load at 270° has no x.
Vec3 directionAt(double radians, int up) {
    const auto exact = [](double part) { return std::abs(part) < 1e-12 ? 0 : roundToDigits(part); };
    Vec3 direction{exact(std::cos(radians))};
    direction[up] = exact(std::sin(radians));
    return direction;
}

/// The number of x among directions that are numbered.
int firstDirectionOf(const Column& column, bool nodesCountFromZero, int dimensions) {
    if (column.any([](const std::string& cell) { return roughNumber(cell) == 0; })) {
        return 0;
    }
    if (nodesCountFromZero && column.holdsAmounts() &&
        !column.any([&](const std::string& cell) { return roughNumber(cell) == dimensions; })) {
        throw InputError(
            fmt::format("{} may count the axes from 0, as the nodes are, or from 1. Write x, y and z instead",
                        nameOf(column)));
    }
    return 1;
}

} // namespace

std::vector<std::string> casesOfRows(const Block& block, ImportNotes& notes) {
    const auto namesCase = [](const std::string& text) {
        return wordingOf(text).has(term::Case | term::CaseName);
    };
    const bool isLoadsAlone = kindOf(block) == BlockKind::NodeData;
    const bool captionsCount = isLoadsAlone && !block.has(Meaning::Case);
    std::string name = isLoadsAlone && namesCase(block.caption) ? block.caption : "";
    std::vector<std::string> names;
    forEachRow(block, [&](int row) {
        const std::string& caption = block.rows[row].caption;
        if (const std::string cell = idAt(block, Meaning::Case, row); !cell.empty()) {
            name = cell;
        } else if (isLoadsAlone && namesOnlyDirection(caption)) {
            notes.assume(kDirectionsAreOneCase);
        } else if (isLoadsAlone && !caption.empty() && !caption.starts_with('#')) {
            if (captionsCount && row > 0 && name.empty() && !namesCase(caption)) {
                throw InputError(
                    fmt::format(R"("{}" above this row may start a load case. If so, put a name above )"
                                "the first loads too. If it is a remark, start it with #",
                                caption));
            }
            name = caption;
            notes.assume("the captions between the loads name their load cases");
        } else if (isLoadsAlone && namesCase(caption)) {
            name = trimmed(std::string_view(caption).substr(1));
        }
        names.push_back(name);
    });
    return names;
}

NodeDataReader::NodeDataReader(TableModel& model, std::span<const Block> blocks, bool addsToModel)
    : model_(model), project_(model.project) {
    const bool hasHeight = std::ranges::any_of(
        project_.nodes, [&](const Node& node) { return node.at.z != project_.nodes.front().at.z; });
    up_ = (addsToModel ? project_.dimensions == 3 : hasHeight) ? 2 : 1;
    oneSourceOfSupports_ = !addsToModel && std::ranges::count_if(blocks, [](const Block& block) {
                                               return block.hasAny(Meaning::Support, Meaning::SpringZ);
                                           }) == 1;
}

void NodeDataReader::read(const Block& block, std::span<const int> nodes) {
    const std::string& caption = block.caption.empty() ? block.sheet->title : block.caption;
    const bool isComponent = block.hasAny(Meaning::ForceX, Meaning::Value) && namesOnlyDirection(caption);
    if (isComponent && !directionCaptions_.insert(caption).second) { // A second round is another case.
        directionCaptions_ = {caption};
        caseOfDirections_.clear();
    }
    unnamedCase_ = isComponent ? caseOfDirections_ : "";
    if (!unnamedCase_.empty()) {
        model_.notes.assume(kDirectionsAreOneCase);
    }
    readSupports(block, nodes);
    readAxisSupports(block, nodes);
    if (block.hasAny(Meaning::ForceX, Meaning::Down)) {
        readForces(block, nodes);
    }
    if (block.has(Meaning::Value) && block.hasAny(Meaning::Direction, Meaning::Angle)) {
        readByDirection(block, nodes);
    }
    if (isComponent) {
        caseOfDirections_ = unnamedCase_;
    }
    const Numbers mass(model_, block, block.find(Meaning::Mass), Quantity::Mass);
    forEachRow(block, [&](int row) { project_.nodes[nodes[row]].mass += mass.at(row).value_or(0); });
}

/// One held direction a row.
void NodeDataReader::readHeldDirections(const Block& block, const Column& directions,
                                        std::span<const int> nodes) {
    const int first = readingAt(
        block, [&] { return firstDirectionOf(directions, model_.nodes.find("0") != kNone, up_ + 1); });
    const SupportColumn words(directions, up_ + 1, false, model_.notes);
    const Column* rolling = block.has(Meaning::Support) ? nullptr : block.find(Meaning::RollingSupport);
    forEachRow(block, [&](int row) {
        const std::string& cell = directions.cells[row];
        Axes held{};
        if (const std::optional<NamedDirection> named = directionIn(cell, first)) {
            held[named->axis == kNone ? up_ : named->axis] = true;
        } else {
            held = words.read(cell).held;
        }
        const bool rollsThatWay = rolling != nullptr && isRollerName(rolling->cells[row]) && !cell.empty();
        for (int axis = 0; axis < 3; ++axis) {
            if (held[axis] != rollsThatWay) {
                hold(nodes[row], axis, 0);
            }
        }
    });
}

void NodeDataReader::readSupports(const Block& block, std::span<const int> nodes) {
    const Column* directions = block.has(Meaning::Value) ? nullptr : block.find(Meaning::Direction);
    if (directions != nullptr) {
        readHeldDirections(block, *directions, nodes);
    }
    for (const Column& column : block.columns) {
        if (!isBetween(column.meaning, Meaning::Support, Meaning::RollingSupport)) {
            continue;
        }
        const SupportColumn supports = readingAt(
            block, [&] { return SupportColumn(column, up_ + 1, oneSourceOfSupports_, model_.notes); });
        forEachRow(block, [&](int row) {
            const auto givesSpring = [&](const Column& c) {
                return isBetween(c.meaning, Meaning::SpringX, Meaning::SpringZ) && !c.cells[row].empty() &&
                       roughNumber(c.cells[row]) != 0;
            };
            if (isSpringName(column.cells[row])) {
                if (std::ranges::none_of(block.columns, givesSpring)) {
                    throw InputError("this spring has no stiffness. Give it in a column headed Kx, Ky or Kz");
                }
                return;
            }
            const SupportKind support = supports.read(column.cells[row]);
            // "Roller, X" and "Fixed, X" hold only what the direction says. A pin holds all.
            if (directions != nullptr && !directions->cells[row].empty() &&
                (isRollerName(column.cells[row]) || sameWord(column.cells[row], "fixed"))) {
                return;
            }
            for (int axis = 0; axis < 3; ++axis) {
                project_.nodes[nodes[row]].fixed[axis] |= support.held[axis];
            }
            if (support.isRoller) {
                rollers_.push_back(nodes[row]);
            }
        });
    }
}

void NodeDataReader::readAxisSupports(const Block& block, std::span<const int> nodes) {
    const Vectors moves(model_, block, Meaning::MoveX, Quantity::Displacement);
    const Vectors springs(model_, block, Meaning::SpringX, Quantity::ForcePerLength);
    forEachRow(block, [&](int row) {
        project_.nodes[nodes[row]].springs += springs.at(row);
        for (const Column& column : block.columns) {
            if (!isBetween(column.meaning, Meaning::FixX, Meaning::MoveZ)) {
                continue;
            }
            const std::string& cell = column.cells[row];
            const int axis = (static_cast<int>(column.meaning) - static_cast<int>(Meaning::FixX)) % 3;
            const bool isMove = column.meaning >= Meaning::MoveX;
            const std::optional<bool> flag = flagIn(cell);
            if (isMove && isAmount(cell)) {
                hold(nodes[row], axis, moves[axis].required(row));
            } else if (!flag) {
                throw InputError(
                    fmt::format("the restraint \"{}\" must be 1 or 0, yes or no, or fixed or free", cell));
            } else if (const bool saysFree = isBetween(column.meaning, Meaning::FreeX, Meaning::FreeZ) &&
                                             !cell.empty() && !isSupportName(cell) && !sameWord(cell, "free");
                       *flag != saysFree) {
                hold(nodes[row], axis, 0);
            }
        }
    });
}

void NodeDataReader::readForces(const Block& block, std::span<const int> nodes) {
    std::vector<const Column*> columns;
    std::vector<Numbers> forces;
    std::set<Meaning> meanings;
    bool namesCases = false;
    for (const Column& column : block.columns) {
        if (isBetween(column.meaning, Meaning::ForceX, Meaning::Down)) {
            columns.push_back(&column);
            forces.emplace_back(model_, block, &column, Quantity::Force);
            namesCases = !meanings.insert(column.meaning).second ||
                         column.wording.has(term::Case | term::CaseName) || namesCases;
        }
    }
    Numbers::shareUnit(forces);
    const std::vector<std::string> cases = casesOfRows(block, model_.notes);
    forEachRow(block, [&](int row) {
        for (int c = 0; c < countOf(columns); ++c) {
            const Meaning meaning = columns[c]->meaning;
            const int axis = meaning == Meaning::Down
                                 ? up_
                                 : static_cast<int>(meaning) - static_cast<int>(Meaning::ForceX);
            if (columns[c]->cells[row] == "?") {
                reactions_.push_back(
                    {nodes[row], axis, placeOf(BlockPlace{*block.sheet, block.rows[row].line})});
                continue;
            }
            const double value = forces[c].at(row).value_or(0);
            Vec3 force;
            force[axis] = meaning == Meaning::Down ? -value : value;
            const std::string& own = columns[c]->wording.qualifier;
            addLoad(block, namesCases && !own.empty() ? own : cases[row], nodes[row], force);
        }
    });
}

void NodeDataReader::readByDirection(const Block& block, std::span<const int> nodes) {
    const Column* directions = block.find(Meaning::Direction);
    const Column* angles = block.find(Meaning::Angle);
    const Column& values = *block.find(Meaning::Value);
    const std::vector<std::string> cases = casesOfRows(block, model_.notes);
    if (directions == nullptr) {
        const bool inRadians = lowerCase(angles->heading.unit).starts_with("rad");
        const std::vector<Word> title = wordsOf(angles->title);
        const bool isClockwise = hasWord(title, "clockwise cw") && !hasWord(title, "anti counter");
        const double toRadians = (isClockwise ? -1 : 1) * (inRadians ? 1 : std::numbers::pi / 180);
        model_.notes.assume(fmt::format("the angle of a load is in {}, {} from x",
                                        inRadians ? "radians" : "degrees",
                                        isClockwise ? "clockwise" : "anticlockwise"));
        const Numbers angle(model_, block, angles, Quantity::Number);
        const Numbers size(model_, block, &values, Quantity::Force);
        forEachRow(block, [&](int row) {
            if (const double value = size.at(row).value_or(0); value != 0) {
                addLoad(block, cases[row], nodes[row],
                        value * directionAt(angle.required(row) * toRadians, up_));
            }
        });
        return;
    }
    const int first = readingAt(
        block, [&] { return firstDirectionOf(*directions, model_.nodes.find("0") != kNone, up_ + 1); });
    const bool allMoves =
        !values.wording.has(term::Force) && (values.wording.has(term::Move | term::Fix) ||
                                             block.subject == Subject::Supports || values.holdsOnlyZeros());
    forEachRow(block, [&](int row) {
        const std::string& cell = directions->cells[row];
        if (cell.empty() && roughNumber(values.cells[row]).value_or(0) == 0) {
            return;
        }
        const std::optional<NamedDirection> named = directionIn(cell, first);
        if (!named) {
            throw InputError(
                fmt::format(R"(the direction "{}" must be x, y, z, up, down, left or right)", cell));
        }
        const int axis = named->axis == kNone ? up_ : named->axis;
        const bool isMove = named->isMove || (allMoves && !wordingOf(cell).has(term::Force));
        const double value =
            named->sign *
            Numbers(model_, block, &values, isMove ? Quantity::Displacement : Quantity::Force).required(row);
        if (named->sign < 0 && value > 0) {
            throw InputError(
                fmt::format(R"(both "{}" and the minus sign turn this load round. Keep one of them)", cell));
        }
        Vec3 force;
        force[axis] = value;
        isMove ? hold(nodes[row], axis, value) : addLoad(block, cases[row], nodes[row], force);
    });
}

void NodeDataReader::hold(int node, int axis, double move) {
    project_.nodes[node].fixed[axis] = true;
    if (move != 0) {
        moves_[node][axis] = move;
    }
}

void NodeDataReader::addLoad(const Block& block, const std::string& caseName, int node, Vec3 force) {
    if (force == Vec3()) {
        return;
    }
    std::vector<LoadCase>& cases = project_.loadCases;
    if (caseName.empty() && unnamedCase_.empty()) { // A table that names no case is one case.
        IdSource ids(cases, project_.combinations);
        const std::string& title = block.sheet->title;
        if (!cases.empty() && cases.front() == LoadCase{.id = cases.front().id}) {
            unnamedCase_ = cases.front().id;
        } else {
            unnamedCase_ =
                !title.empty() && kindOf(block) == BlockKind::NodeData ? ids.named(title) : ids.next();
        }
    }
    const std::string& id = caseName.empty() ? unnamedCase_ : caseName;
    if (model_.cases.find(id) == kNone) {
        CountLimit(kMostCases, "load cases").count(cases.size() + 1);
        model_.cases.add(id, countOf(cases));
        cases.push_back({.id = id});
    }
    std::vector<Load>& loads = cases[model_.cases.at(id)].loads;
    if (!loads.empty() && loads.back().node == node && dot(loads.back().force, force) == 0) {
        loads.back().force += force; // Another component of the same load.
    } else {
        loads.push_back({node, force});
    }
}

void NodeDataReader::finish() {
    Vec3 loading;
    for (const LoadCase& loadCase : project_.loadCases) {
        for (const Load& load : loadCase.loads) {
            loading += {0, std::abs(load.force.y), std::abs(load.force.z)};
        }
    }
    const int vertical = loading.y > 0 && loading.z == 0 ? 1 : up_; // Some programs have y up in 3D too.
    for (const int node : rollers_) {
        project_.nodes[node].fixed[vertical] = true;
        model_.notes.assume(
            up_ == 1 ? "a roller was taken to hold its node vertically"
                     : fmt::format("a roller was taken to hold its node along {}", axisLetter(vertical)));
    }
    for (const Reaction& reaction : reactions_) {
        if (!project_.nodes[reaction.node].fixed[reaction.axis]) {
            throw InputError(
                fmt::format(R"({}: "?" can stand only for a reaction, and the node is not held along {})",
                            reaction.place, axisLetter(reaction.axis)));
        }
    }
    if (moves_.empty()) {
        return;
    }
    std::vector<LoadCase>& cases = project_.loadCases;
    if (cases.size() != 1) {
        cases.push_back({.id = IdSource(cases, project_.combinations).named("Settlement")});
    }
    for (const auto& [node, move] : moves_) {
        cases.back().settlements.push_back({node, move});
    }
    model_.notes.assume(
        fmt::format("the given displacements of supports act in load case \"{}\"", cases.back().id));
}

} // namespace trussfront::tables
