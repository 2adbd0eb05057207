#include <memory>

#include "core/model/sections/builtin_catalogs.h"
#include "core/model/setup/grouping.h"
#include "core/model/setup/material_presets.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/sizing.h"
#include "core/model/setup/starting_objects.h"
#include "ui/panels/records/column_makers.h"
#include "ui/panels/tables/project_records.h"

namespace trussfront {
namespace {

bool hasRange(const Project& project, int group) {
    return sizingOf(project.groups[group]) == SizingKind::Range;
}

bool hasNamedSections(const Project& project, int group) {
    const int catalog = project.groups[group].catalog;
    return catalog != kNone && !project.catalogs[catalog].sections.empty() &&
           !project.catalogs[catalog].sections.front().name.empty();
}

/// Offers the presets after the project's own materials.
Column groupMaterialColumn() {
    Column column = referenceColumn("Material", ObjectKind::Material, &Project::materials,
                                    fieldOf(&Project::groups, &Group::material));
    column.choices = [](const Project& project, int) {
        Words names = idsOf(project.materials);
        for (const MaterialPreset& preset : materialPresets()) {
            if (indexOfId(project.materials, preset.name) == kNone) {
                names.emplace_back(preset.name);
            }
        }
        return names;
    };
    column.set = [](Project& project, int row, const Cell& cell) {
        const int own = indexOfId(project.materials, textIn(cell));
        project.groups[row].material =
            own != kNone ? own : addMaterial(project, presetMaterial(textIn(cell), project.units));
    };
    return column;
}

Column sizingColumn() {
    Column column = wordColumn(
        "Size is", {"fixed", "range", "catalog"},
        [](const Project& project, int row) { return static_cast<int>(sizingOf(project.groups[row])); },
        [](Project& project, int row, int word) {
            if (static_cast<SizingKind>(word) == SizingKind::Catalog && project.catalogs.empty()) {
                ensureBuiltinCatalog(project, isUsCustomary(project.units) ? "aisc-hss-round" : "en-chs");
            }
            setSizing(project, row, static_cast<SizingKind>(word));
        });
    column.setLast = true;
    return std::move(column).explained("The optimizer chooses within a range or from a catalog");
}

Column areaColumn() {
    Column column = numberColumn("Area", Quantity::Area, fieldOf(&Project::groups, &Group::area));
    column.set = [](Project& p, int row, const Cell& cell) { setArea(p, row, std::get<double>(cell)); };
    return std::move(column).explained("The present size");
}

Column boundColumn(const QString& title, double Range::*bound) {
    return Column{title, Column::Kind::Number, Quantity::Area,
                  [=](const Project& project, int row) { return Cell((*project.groups[row].range).*bound); },
                  [=](Project& project, int row, const Cell& cell) {
                      setSizing(project, row, SizingKind::Range);
                      (*project.groups[row].range).*bound = std::get<double>(cell);
                  }}
        .onlyIf(hasRange)
        .rare();
}

/// Offers the built-in catalogs after the project's own.
Column groupCatalogColumn() {
    Column column = referenceColumn("Catalog", ObjectKind::Catalog, &Project::catalogs,
                                    fieldOf(&Project::groups, &Group::catalog));
    column.choices = [](const Project& project, int) {
        Words names = idsOf(project.catalogs);
        for (const std::string_view name : builtinCatalogNames()) {
            if (indexOfId(project.catalogs, name) == kNone &&
                std::ranges::find(project.catalogs, name, &Catalog::builtin) == project.catalogs.end()) {
                names.emplace_back(name);
            }
        }
        return names;
    };
    column.set = [](Project& project, int row, const Cell& cell) {
        const int own = indexOfId(project.catalogs, textIn(cell));
        useCatalog(project, row, own != kNone ? own : ensureBuiltinCatalog(project, textIn(cell)));
    };
    return std::move(column).onlyIf([](const Project& p, int row) { return p.groups[row].catalog != kNone; });
}

Words sectionNames(const Project& project, int group) {
    Words names;
    if (hasNamedSections(project, group)) {
        for (const Section& section : project.catalogs[project.groups[group].catalog].sections) {
            names.push_back(section.name);
        }
    }
    return names;
}

Column groupSectionColumn() {
    Column column = textColumn("Section", fieldOf(&Project::groups, &Group::section));
    column.kind = Column::Kind::Choice;
    column.choices = sectionNames;
    column.set = [](Project& project, int row, const Cell& cell) {
        const Words names = sectionNames(project, row);
        chooseSection(project, row, project.groups[row].catalog,
                      static_cast<int>(std::ranges::find(names, textIn(cell)) - names.begin()));
    };
    return std::move(column).onlyIf(hasNamedSections).explained("The present size");
}

Column roleColumn(const Project& shown) {
    Column column = wordColumn(
        "Role", {"chord", "brace"},
        [](const Project& p, int row) {
            return p.groups[row].role ? static_cast<int>(*p.groups[row].role) : kNone;
        },
        [](Project& p, int row, int word) {
            setRole(p, row, word == kNone ? std::nullopt : std::optional(static_cast<GroupRole>(word)));
        });
    column.isRare = !shown.limits.joints;
    return std::move(column).blankMeans("none").explained(
        "A chord runs through its joints, and a brace ends on a chord");
}

Column endKindColumn() {
    const auto get = [](const Project& p, int row) {
        return p.groups[row].ends ? static_cast<int>(p.groups[row].ends->kind) : kNone;
    };
    const auto set = [](Project& project, int row, int word) {
        std::optional<Ends>& ends = project.groups[row].ends;
        if (word == kNone) {
            ends.reset();
        } else {
            ends = ends.value_or(Ends{});
            ends->kind = static_cast<EndKind>(word);
        }
    };
    return wordColumn("Ends", {"all round", "welded gusset", "bolted gusset"}, get, set)
        .blankMeans("not checked")
        .explained(
            "How its members are connected. A gusset holds only part of the section, such as one leg of an "
            "angle");
}

/// One size of the ends, for the groups of which `applies` holds.
template <typename Member>
Column endSizeColumn(const QString& title, Quantity quantity, Member member,
                     const std::function<bool(const Project&, int)>& applies) {
    Column column = numberColumn(
        title, quantity, [member](auto& p, int row) -> auto& { return (*p.groups[row].ends).*member; });
    column.set = [applies, set = std::move(column.set)](Project& project, int row, const Cell& cell) {
        if (!applies(project, row)) {
            throw InputError("it does not apply to this group’s ends");
        }
        set(project, row, cell);
    };
    return std::move(column).onlyIf(applies).rare();
}

std::vector<Column> endColumns() {
    const auto isFrom = [](EndKind least) {
        return [least](const Project& p, int row) {
            return p.groups[row].ends && p.groups[row].ends->kind >= least;
        };
    };
    const auto isBolted = isFrom(EndKind::BoltedGusset);
    const auto isPair = [](const Project& p, int row) {
        const Group& group = p.groups[row];
        return group.ends && group.catalog != kNone &&
               std::ranges::count(p.catalogs[group.catalog].sections, Profile::DoubleAngle,
                                  &Section::profile) > 0;
    };
    return {endKindColumn().rare(),
            endSizeColumn("Bolts", Quantity::Number, &Ends::bolts, isBolted)
                .explained("In each line along the member"),
            endSizeColumn("Bolt lines", Quantity::Number, &Ends::lines, isBolted)
                .blankMeans("automatic")
                .explained("The holes in one cut across each connected part"),
            endSizeColumn("Hole", Quantity::Displacement, &Ends::hole, isBolted)
                .blankMeans("automatic")
                .explained("The diameter of the bolt holes"),
            endSizeColumn("End length", Quantity::Displacement, &Ends::length, isFrom(EndKind::WeldedGusset))
                .blankMeans("automatic")
                .explained("Of the welds, or from the first bolt to the last"),
            endSizeColumn("Packs every", Quantity::Displacement, &Ends::connectorSpacing, isPair)
                .blankMeans("automatic")
                .explained("The spacing of the packings that join a double angle")};
}

/// Keeps an edited catalog valid, and its groups on its sections.
void settleCatalog(Project& project, int catalog) {
    std::vector<Section> sections = project.catalogs[catalog].sections;
    const bool named = std::ranges::any_of(sections, [](const Section& s) { return !s.name.empty(); });
    for (int s = 0; s < countOf(sections); ++s) {
        if (named && sections[s].name.empty()) {
            sections[s].name = "Size " + std::to_string(s + 1);
        }
        if (sections[s].profile == Profile::RoundTube || sections[s].profile == Profile::Rod) {
            sections[s].width = sections[s].depth;
        }
    }
    replaceSections(project, catalog, std::move(sections));
}

} // namespace

Records groupRecords(const Project& project) {
    const auto field = [](auto member) { return fieldOf(&Project::groups, member); };
    const auto counts = std::make_shared<const std::vector<int>>(memberCounts(project));
    Records records{
        .noun = "group",
        .count = countOf(project.groups),
        .columns =
            {idColumn("Group", &Project::groups), groupMaterialColumn(), sizingColumn(), areaColumn(),
             boundColumn("Min", &Range::min), boundColumn("Max", &Range::max), groupCatalogColumn(),
             groupSectionColumn(),
             shownNumber("Members", Quantity::Number,
                         [counts](const Project&, int row) { return cellOf((*counts)[row]); }),
             roleColumn(project),
             checkColumn("Removable", field(&Group::removable))
                 .explained("The optimizer may leave these members out altogether")
                 .rare(),
             numberColumn("K", Quantity::Number, field(&Group::lengthFactor))
                 .blankMeans("default")
                 .explained("The effective length factor for buckling; the default is under Goals, Checks")
                 .rare(),
             numberColumn("K out", Quantity::Number, field(&Group::lengthFactorOut))
                 .blankMeans("as K")
                 .explained("The length factor out of the truss’s plane, or in 3D about the weak axis")
                 .rare(),
             checkColumn("Turned", field(&Group::turned))
                 .explained("The section’s width lies in the truss’s plane, where otherwise its depth does")
                 .rare(),
             numberColumn("Tension", Quantity::Stress, field(&Group::tension))
                 .blankMeans("material’s")
                 .explained("An allowable stress in place of the material’s")
                 .rare(),
             numberColumn("Compression", Quantity::Stress, field(&Group::compression))
                 .blankMeans("material’s")
                 .explained("An allowable stress in place of the material’s")
                 .rare()},
        .append = appending(addGroup),
        .objectOf = rowsAre(ObjectKind::Group),
        .emptyText = "The members of a group share a material and a size. The first member drawn makes one."};
    std::ranges::move(endColumns(), std::back_inserter(records.columns));
    records.columns.push_back(
        checkColumn("Tension only", field(&Group::tensionOnly))
            .explained("Rods or cables, which go slack where another member would be compressed")
            .rare());
    return records;
}

Records catalogRecords(const Project& project) {
    return {.noun = "catalog",
            .count = countOf(project.catalogs),
            .columns = {idColumn("Catalog", &Project::catalogs),
                        shownNumber("Sizes", Quantity::Number,
                                    [](const Project& p, int row) {
                                        return cellOf(countOf(p.catalogs[row].sections));
                                    })},
            .append = appending([](Project& p) { addCatalog(p, "catalog", {}); }),
            .objectOf = rowsAre(ObjectKind::Catalog)};
}

Records sectionRecords(const Project& project, int catalog) {
    if (catalog == kNone) {
        return {.noun = "section",
                .emptyText =
                    "A catalog lists the sizes that a group may have. Add a built-in one, a list of "
                    "areas or a CSV file."};
    }
    const auto sections = [catalog](auto& p) -> auto& {
        return p.catalogs[catalog].sections;
    };
    const auto field = [=](auto member) { return fieldOf(sections, member); };
    const auto size = [=](const QString& title, double Section::*member) {
        Column column = sparseColumn(title, Quantity::Displacement, field(member)).blankMeans("");
        column.set = [=](Project& p, int row, const Cell& cell) {
            Section& section = sections(p)[row];
            section.*member = numberIn(cell).value_or(0);
            // These belonged to the old sizes, and are reckoned from the new ones where they are absent.
            section.torsion = section.warping = section.shearCentre = section.partRadius = std::nullopt;
        };
        return column;
    };
    const auto radius = [=](const QString& title, std::optional<double> Section::*member) {
        return numberColumn(title, Quantity::Displacement, field(member)).blankMeans("least");
    };
    Column name = textColumn("Section", field(&Section::name)).blankMeans("");
    name.isId = true;
    return {.noun = "section",
            .count = countOf(sections(project)),
            .columns =
                {name, numberColumn("Area", Quantity::Area, field(&Section::area)),
                 numberColumn("Radius", Quantity::Displacement, field(&Section::radius))
                     .explained("The least radius of gyration, which buckling checks need"),
                 numberColumn("Mass", Quantity::MassPerLength, field(&Section::massPerLength))
                     .blankMeans("by area"),
                 size("Depth", &Section::depth), size("Width", &Section::width), size("Wall", &Section::wall),
                 enumColumn("Profile",
                            {"other", "round tube", "rectangular tube", "angle", "rod", "I", "channel", "tee",
                             "double angle"},
                            field(&Section::profile))
                     .explained("For the check of slender walls. Give the depth, width and wall first"),
                 curveColumn("Curve", field(&Section::curve))
                     .blankMeans("default")
                     .explained("The buckling curve of EN 1993-1-1"),
                 size("Flange", &Section::flange)
                     .explained("Its thickness, in an I, a channel or a tee. The wall is then the web")
                     .rare(),
                 size("Fillet", &Section::fillet).explained("The radius between web and flange").rare(),
                 size("Gap", &Section::gap)
                     .explained("Between the backs of a double angle. The width includes it")
                     .rare(),
                 radius("r, depth", &Section::depthRadius)
                     .explained("For buckling along the depth: an I’s strong axis")
                     .rare(),
                 radius("r, width", &Section::widthRadius).explained("For buckling along the width").rare(),
                 curveColumn("Curve, depth", field(&Section::depthCurve))
                     .blankMeans("the same")
                     .explained("For buckling along the depth")
                     .rare()},
            .append = appending([=](Project& p) {
                const double area = sections(p).empty() ? parseQuantity("1", Quantity::Area, p.units)
                                                        : sections(p).back().area;
                sections(p).push_back({.area = area});
            }),
            .remove = erasingFrom(sections),
            .finish =
                [=, before = sections(project)](Project& p) {
                    if (sections(p) != before) {
                        settleCatalog(p, catalog);
                    }
                },
            .emptyText = "Type or paste the sizes here."};
}

} // namespace trussfront
