#include "core/io/tables/detail/inference.h"
#include "core/io/tables/detail/size_columns.h"
#include "core/text.h"

namespace trussfront::tables::inference {
namespace {

/// The names that tables, or the open model, define.
struct Definitions {
    IdSet groups;
    IdSet sections;
    IdSet materials;
    bool haveAreas = false;
    bool haveModuli = false;
};

bool isMembers(const Block& block) {
    return kindOf(block) == BlockKind::Members;
}

Column* genericIdOf(Block& block) {
    for (Column* column : block.openColumns()) {
        const bool leads = column == &block.columns.front() && column->wording.is(0, term::Unknown) &&
                           (column->countsUp() || !column->holdsAmounts());
        if (column->wording.is(0, term::Id | term::Type | term::Unknown) &&
            (column->wording.has(term::Id | term::Type) || leads)) {
            return column;
        }
    }
    return nullptr;
}

/// The cells by which members could name a group, a section or a material.
IdSet namesUsedByMembers(std::span<const Block> blocks) {
    IdSet names;
    for (const Block& block : blocks) {
        for (const Column& column : block.columns) {
            if (isMembers(block) && (column.isOpen() || isBetween(column.meaning, Group, Material))) {
                std::ranges::for_each(column.cells, [&](const std::string& cell) { names.add(cell); });
            }
        }
    }
    return names;
}

/// Says what the rows of a table of areas or moduli are: materials, sections, groups or the members
/// themselves.
void nameDefinitions(Block& block, const IdSet& used, bool haveMembers) {
    if (block.has(Member) || block.has(Group) || block.isLabelled) {
        return;
    }
    const auto isUsed = [&](const Column* column) {
        return column != nullptr && column->any([&](const std::string& cell) { return used.contains(cell); });
    };
    const bool hasSize = block.hasAny(Area, Stiffness);
    const Meaning defined = hasSize || !block.has(Modulus) ? Section : Material;
    const bool isGroups =
        defined == Section && (block.has(Modulus) || block.has(Material) || !block.has(Area));
    Column* name = block.find(defined);
    Column* id = genericIdOf(block);
    if (id == nullptr) {
        if (name == nullptr && hasSize && block.has(Material) && block.has(Modulus)) {
            block.find(Material)->take(Group);
        }
    } else if (name == nullptr && !isUsed(id) && haveMembers && id->holdsAmounts() && block.rows.size() > 1) {
        id->guess(Member);
    } else if (isGroups && !isUsed(name)) {
        id->take(Group);
    } else if (name == nullptr || (isUsed(id) && !isUsed(name) && !name->chosen)) {
        if (name != nullptr) {
            name->take(Ignore); // Members go by the id, and not by the name beside it.
        }
        id->take(defined);
    }
}

void addDefinitions(Block& block, Definitions& known) {
    const auto add = [&](Meaning meaning, IdSet& names) {
        if (const Column* column = block.find(meaning)) {
            std::ranges::for_each(column->cells, [&](const std::string& cell) { names.add(cell); });
        }
    };
    const BlockKind kind = kindOf(block);
    if (kind == BlockKind::Groups) {
        add(block.has(Group) ? Group : Section, known.groups);
    } else if (kind == BlockKind::Sections) {
        add(Section, known.sections);
        for (Column& column : block.columns) { // The reader of catalogs knows these by their headings.
            column.take(column.meaning == Section || column.meaning == Area ? column.meaning
                                                                            : SectionProperty);
        }
    } else if (kind == BlockKind::Materials) {
        add(Material, known.materials);
    }
    const bool servesAll = kind == BlockKind::Defaults || kind == BlockKind::MemberSizes;
    known.haveAreas = known.haveAreas || (servesAll && block.hasAny(Area, Stiffness));
    known.haveModuli = known.haveModuli || (kind != BlockKind::Members && block.has(Modulus));
}

/// A column of members whose cells are all defined elsewhere refers to those, whatever its heading.
void findReferences(Block& block, const Definitions& known) {
    Column* material = block.find(Material);
    if (material != nullptr && !block.has(Group) && material->isAmong(known.groups) &&
        !material->isAmong(known.materials)) {
        material->take(Group);
    }
    const std::array<std::pair<Meaning, const IdSet*>, 3> targets{
        {{Group, &known.groups}, {Section, &known.sections}, {Material, &known.materials}}};
    for (Column* column : block.openColumns()) {
        if (!column->wording.is(0, term::Unknown | term::Type | term::Id | term::Member)) {
            continue;
        }
        std::vector<Meaning> fits;
        for (const auto& [meaning, names] : targets) {
            if (!block.has(meaning) && column->isAmong(*names)) {
                fits.push_back(meaning);
            }
        }
        if (fits.size() > 1) {
            column->ask("may name either of two things", {fits[0], fits[1]});
        } else if (fits.size() == 1) {
            column->guess(fits.front());
        } else if (!block.has(Material) &&
                   column->all([](const std::string& cell) { return presetNamed(cell).has_value(); })) {
            column->guess(Material);
        }
    }
}

/// A member's type, such as "chord" or "diagonal", groups it. A cable is more than a name.
void takeTypeAsGroup(Block& block) {
    const auto isOneSided = [](const std::string& cell) {
        const std::string word = lowerCase(cell);
        return std::ranges::any_of(std::array{"cable", "only", "spring", "rigid", "tension"},
                                   [&](const char* part) { return word.find(part) != std::string::npos; });
    };
    for (Column* column : block.openColumns()) {
        if (column->wording.is(term::Type, term::Member) && !column->any(isOneSided)) {
            column->take(block.hasAny(Group, Section) || column->ids().size() == 1 ? Ignore : Group);
        }
    }
}

/// Numbers that are not understood must not give way to a default area or modulus.
void findAreaAndModulus(Block& block, const Definitions& known) {
    // In any units a modulus is this many times an area, or the two cannot be told apart by their size.
    constexpr double kTellingRatio = 1000;
    const bool hasArea = known.haveAreas || block.hasAny(Area, Stiffness) || block.has(Section) ||
                         (block.has(Group) && block.find(Group)->isAmong(known.groups)) ||
                         (block.has(Group) && block.find(Group)->isAmong(known.sections));
    const bool hasModulus = known.haveModuli || block.has(Modulus) || block.has(Material);
    std::vector<Column*> numbers = block.openColumns();
    std::erase_if(numbers, [](const Column* column) {
        return column->wording.has(term::Unread | term::Force | term::Stress | term::Weight) ||
               !column->all([](const std::string& cell) { return roughNumber(cell) > 0; });
    });
    if (numbers.size() == 2 && !hasArea && !hasModulus) {
        const auto first = [](const Column* column) { return *roughNumber(column->cells.front()); };
        std::ranges::sort(numbers, {}, first);
        if (first(numbers[1]) >= kTellingRatio * first(numbers[0]) && !numbers[0]->countsUp() &&
            numbers[0]->wording.is(0, term::Unknown) && numbers[1]->wording.is(0, term::Unknown)) {
            numbers[0]->guess(Area);
            numbers[1]->guess(Modulus);
            return;
        }
    }
    for (Column* column : numbers) {
        if (!hasArea) {
            column->ask("is not understood, and the members have no area", {Area, Modulus, Group});
        } else if (!hasModulus) {
            column->ask("is not understood, and the members have no modulus", {Modulus, Density});
        }
    }
}

} // namespace

void inferSizes(std::span<Block> blocks, const Project* base) {
    Definitions known;
    if (base != nullptr) {
        std::ranges::for_each(base->groups, [&](const auto& group) { known.groups.add(group.id); });
        std::ranges::for_each(base->materials,
                              [&](const auto& material) { known.materials.add(material.id); });
    }
    const IdSet used = namesUsedByMembers(blocks);
    const auto members = std::ranges::find_if(blocks, isMembers);
    const bool haveMembers = members != blocks.end();
    for (Block& block : blocks) {
        if (Column* yield = block.find(ForceY);
            yield != nullptr && block.hasAny(Material, Density) && !block.has(X) && !block.isLabelled) {
            yield->take(Yield);
        }
        if (!isMembers(block) && kindOf(block) != BlockKind::Nodes && block.hasAny(Group, Yield)) {
            block.subject == Subject::Results ? block.ignoreAll() : nameDefinitions(block, used, haveMembers);
            block.followsMembers = haveMembers && !members->hasAny(Group, Stiffness) && !block.isLabelled &&
                                   !block.hasAny(Group, Material) &&
                                   block.rows.size() == members->rows.size();
            addDefinitions(block, known);
        }
    }
    for (Block& block : blocks) {
        if (isMembers(block) || kindOf(block) == BlockKind::MemberSizes) {
            findReferences(block, known);
            takeTypeAsGroup(block);
        }
        if (isMembers(block)) {
            findAreaAndModulus(block, known);
        }
    }
}

} // namespace trussfront::tables::inference
