#include "core/model/editing/copying.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/model/design.h"
#include "core/model/diagnostic.h"
#include "core/model/editing/detail/carried_loads.h"
#include "core/model/editing/model_builder.h"
#include "core/model/unit_conversion.h"

namespace trussfront {
namespace {

constexpr double kMostCopiedParts = 1e6;

/// The index of the object with this one's id, which is added if there is none.
template <typename Object>
int adopt(std::vector<Object>& objects, const Object& object) {
    if (const int existing = indexOfId(objects, object.id); existing != kNone) {
        return existing;
    }
    objects.push_back(object);
    return countOf(objects) - 1;
}

/// A catalog of the same name may list other sections, and a group must keep the one that it names.
int adoptCatalog(Project& project, Catalog catalog, const std::string& section) {
    while (true) {
        const int index = adopt(project.catalogs, catalog);
        const std::vector<Section>& sections = project.catalogs[index].sections;
        if (section.empty() || std::ranges::find(sections, section, &Section::name) != sections.end()) {
            return index;
        }
        catalog.id += " (pasted)";
    }
}

std::vector<int> adoptGroups(Project& project, const Project& fragment) {
    std::vector<int> indices;
    for (Group group : fragment.groups) {
        if (indexOfId(project.groups, group.id) == kNone) {
            group.material = adopt(project.materials, fragment.materials[group.material]);
            if (group.catalog != kNone) {
                group.catalog = adoptCatalog(project, fragment.catalogs[group.catalog], group.section);
            }
        }
        indices.push_back(adopt(project.groups, group));
    }
    return indices;
}

/// A support that ends up askew cannot be modelled, so it holds every axis that it leans on.
Axes turnedSupport(const Axes& fixed, const Transform& transform) {
    Axes turned{};
    for (int from = 0; from < 3; ++from) {
        for (int to = 0; fixed[from] && to < 3; ++to) {
            turned[to] = turned[to] || transform.axes[from][to] != 0;
        }
    }
    return turned;
}

/// A spring that ends up askew keeps its stiffness along each axis, and loses their coupling.
Vec3 turnedSprings(Vec3 springs, const Transform& transform) {
    Vec3 turned;
    for (int from = 0; from < 3; ++from) {
        for (int to = 0; to < 3; ++to) {
            turned[to] += springs[from] * transform.axes[from][to] * transform.axes[from][to];
        }
    }
    return turned;
}

/// Lays copies of a fragment, which is in the project's units, into a project.
class Paster {
public:
    Paster(Project& project, const Project& fragment, const CopyOptions& options, double tolerance)
        : project_(project),
          fragment_(fragment),
          options_(options),
          builder_(project, tolerance),
          groups_(adoptGroups(project, fragment)) {}

    void place(const Transform& transform, Parts& placed) {
        placeGeometry(transform, placed);
        if (options_.supportsAndLoads) {
            placeLoads(transform);
        }
        if (options_.linkShape) {
            placeDrives(transform);
        }
    }

private:
    void placeGeometry(const Transform& transform, Parts& placed) {
        nodes_.clear();
        newNodes_.clear();
        newMembers_.clear();
        for (const Node& source : fragment_.nodes) {
            const int fresh = countOf(project_.nodes);
            const int n = builder_.node(transform.ofPoint(source.at));
            nodes_.push_back(n);
            newNodes_.push_back(n == fresh ? n : kNone);
            if (n == fresh) {
                project_.nodes[n].separateJoint = source.separateJoint;
            }
            if (n == fresh && options_.supportsAndLoads) {
                project_.nodes[n].lateralRestraint =
                    source.lateralRestraint && project_.listsLateralRestraints;
                project_.nodes[n].fixed = turnedSupport(source.fixed, transform);
                project_.nodes[n].springs = turnedSprings(source.springs, transform);
                project_.nodes[n].mass = source.mass;
            }
        }
        placed.nodes.insert(placed.nodes.end(), nodes_.begin(), nodes_.end());
        for (const Member& source : fragment_.members) {
            const int fresh = countOf(project_.members);
            const int m =
                builder_.member(nodes_[source.nodes[0]], nodes_[source.nodes[1]], groups_[source.group]);
            newMembers_.push_back(m == fresh ? m : kNone);
            if (m != kNone) {
                placed.members.push_back(m);
            }
        }
    }

    void placeLoads(const Transform& transform) {
        for (const LoadCase& source : fragment_.loadCases) {
            LoadCase& target = project_.loadCases[adopt(
                project_.loadCases, {.id = source.id, .kind = source.kind, .massFactor = source.massFactor})];
            for (const Load& load : source.loads) {
                if (const int n = newNodes_[load.node]; n != kNone) {
                    target.loads.push_back({n, transform.ofVector(load.force)});
                }
            }
            for (const Settlement& settlement : source.settlements) {
                if (const int n = newNodes_[settlement.node]; n != kNone) {
                    target.settlements.push_back({n, transform.ofVector(settlement.move)});
                }
            }
            for (const TemperatureChange& temperature : source.temperatures) {
                if (const int m = newMembers_[temperature.member]; m != kNone) {
                    target.temperatures.push_back({m, temperature.change});
                }
            }
            for (const Misfit& misfit : source.misfits) {
                if (const int m = newMembers_[misfit.member]; m != kNone) {
                    target.misfits.push_back({m, misfit.excess});
                }
            }
            copySpreadLoads(source, {fragment_, transform, nodes_, newMembers_}, target);
            if (!project_.spacing && std::ranges::any_of(target.lineLoads, &LineLoad::overSpacing)) {
                project_.spacing = fragment_.spacing;
            }
        }
    }

    void placeDrives(const Transform& transform) {
        for (const ShapeVariable& source : fragment_.shape) {
            const int v = indexOfId(project_.shape, source.id);
            for (const Drive& drive : source.drives) {
                const int n = newNodes_[drive.node];
                const int axis = transform.axisFor(drive.axis);
                if (v != kNone && n != kNone && axis != kNone) {
                    const double factor = std::round(transform.axes[drive.axis][axis]) * drive.factor;
                    const double offset = project_.nodes[n].at[axis] - factor * project_.shape[v].value;
                    project_.shape[v].drives.push_back({n, axis, factor, offset});
                }
            }
        }
    }

    Project& project_;
    const Project& fragment_;
    CopyOptions options_;
    ModelBuilder builder_;
    std::vector<int> groups_;
    std::vector<int> nodes_;    ///< For each of the fragment's, its latest copy.
    std::vector<int> newNodes_; ///< The same, but kNone where one was shared.
    std::vector<int> newMembers_;
};

void checkCopyCount(const Project& fragment, double copies) {
    if (copies * (countOf(fragment.nodes) + countOf(fragment.members)) > kMostCopiedParts) {
        throw InputError(fmt::format("that would add more than {} nodes and members. Make fewer copies",
                                     formatNumber(kMostCopiedParts)));
    }
}

template <typename TransformOfCopy>
Parts repeat(Project& project, const Parts& parts, int copies, const CopyOptions& options,
             TransformOfCopy transformOf) {
    const Project fragment = extract(project, parts);
    checkCopyCount(fragment, copies);
    std::vector<Transform> transforms;
    for (int copy = 1; copy <= copies; ++copy) {
        transforms.push_back(transformOf(copy));
    }
    return paste(project, fragment, transforms, options);
}

} // namespace

Parts paste(Project& project, const Project& fragment, std::span<const Transform> transforms,
            const CopyOptions& options) {
    checkCopyCount(fragment, countOf(transforms));
    const Project converted = convertUnits(fragment, project.units);
    std::vector<Vec3> points = nodePositions(project);
    for (const Transform& transform : transforms) {
        for (const Node& node : converted.nodes) {
            points.push_back(transform.ofPoint(node.at));
            if (project.dimensions == 2 && points.back().z != 0) {
                throw InputError("the copy would leave the plane of this 2D model. Make the model 3D first");
            }
        }
    }
    Paster paster(project, converted, options, coincidenceTolerance(points));
    Parts placed;
    for (const Transform& transform : transforms) {
        paster.place(transform, placed);
    }
    for (const std::string& leftOut : fragment.leftOut) {
        if (std::ranges::count(project.leftOut, leftOut) == 0) {
            project.leftOut.push_back(leftOut);
        }
    }
    placed.nodes = nodesOf(project, placed);
    std::ranges::sort(placed.members);
    placed.members.erase(std::unique(placed.members.begin(), placed.members.end()), placed.members.end());
    return placed;
}

Parts mirror(Project& project, const Parts& parts, int axis, double at, const CopyOptions& options) {
    return repeat(project, parts, 1, options, [&](int) { return reflection(axis, at); });
}

Parts repeatAlong(Project& project, const Parts& parts, Vec3 step, int copies, const CopyOptions& options) {
    return repeat(project, parts, copies, options, [&](int copy) { return translation(copy * step); });
}

Parts repeatAround(Project& project, const Parts& parts, int axis, Vec3 centre, double degrees, int copies,
                   const CopyOptions& options) {
    return repeat(project, parts, copies, options,
                  [&](int copy) { return rotation(axis, centre, copy * degrees); });
}

} // namespace trussfront
