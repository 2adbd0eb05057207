#include "ui/editor/visibility.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "core/model/setup/ids.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

void eraseThoseIn(std::vector<int>& indices, const std::vector<int>& sorted) {
    std::erase_if(indices, [&](int index) { return std::ranges::binary_search(sorted, index); });
}

Selection unionOf(Selection a, const Parts& b, const Project& project) {
    a.nodes.insert(a.nodes.end(), b.nodes.begin(), b.nodes.end());
    a.members.insert(a.members.end(), b.members.begin(), b.members.end());
    return normalized(std::move(a), project);
}

Selection outsideOf(const ClipBox& box, const Project& project) {
    const std::vector<Vec3> positions = nodePositions(project);
    const Extent inside = box.within(extentOf(positions));
    const double tolerance = coincidenceTolerance(positions);
    const auto isOutside = [&](int node) {
        const Vec3 below = inside.low - positions[node];
        const Vec3 above = positions[node] - inside.high;
        return std::max({below.x, below.y, below.z, above.x, above.y, above.z}) > tolerance;
    };
    Parts parts = partsOtherThan(project, {});
    std::erase_if(parts.nodes, std::not_fn(isOutside));
    std::erase_if(parts.members,
                  [&](int m) { return std::ranges::none_of(project.members[m].nodes, isOutside); });
    return {std::move(parts.nodes), std::move(parts.members)};
}

/// The members, and the nodes that none of the others ends at. A node with no member is hidden as asked.
Parts withTheirNodes(const Project& project, const Selection& hidden) {
    if (hidden.empty()) {
        return {};
    }
    const Parts asked{hidden.nodes, hidden.members};
    Parts parts{nodesOf(project, asked), hidden.members};
    eraseThoseIn(parts.nodes, nodesOf(project, {{}, partsOtherThan(project, asked).members}));
    return parts;
}

} // namespace

Extent ClipBox::within(const Extent& whole) const {
    Extent box;
    for (int axis = 0; axis < 3; ++axis) {
        box.low[axis] = std::lerp(whole.low[axis], whole.high[axis], low[axis]);
        box.high[axis] = std::lerp(whole.low[axis], whole.high[axis], high[axis]);
    }
    return box;
}

bool haveSameParts(const Project& a, const Project& b) {
    return &a == &b || (a.nodes.size() == b.nodes.size() &&
                        std::ranges::equal(a.members, b.members, {}, &Member::nodes, &Member::nodes));
}

Parts partsOtherThan(const Project& project, const Parts& parts) {
    Parts others{std::vector<int>(project.nodes.size()), std::vector<int>(project.members.size())};
    std::iota(others.nodes.begin(), others.nodes.end(), 0);
    std::iota(others.members.begin(), others.members.end(), 0);
    eraseThoseIn(others.nodes, parts.nodes);
    eraseThoseIn(others.members, parts.members);
    return others;
}

Visibility::Visibility(Document& document, QObject* parent)
    : QObject(parent), document_(document), model_(document.snapshot()) {
    connect(&document, &Document::wasReset, this, [this] {
        model_ = document_.snapshot();
        otherLayout_.reset();
        showAll();
    });
    connect(&document, &Document::projectChanged, this, &Visibility::followProject);
    connect(&document, &Document::shownChanged, this, &Visibility::followShown);
}

QString Visibility::notice() const {
    const Project& project = otherLayout_ ? *otherLayout_ : *model_;
    if (!hidden().members.empty()) {
        return tr("%1 of %2 hidden")
            .arg(toQt(formatNumber(countOf(hidden().members))),
                 toQt(counted(countOf(project.members), "member")));
    }
    return hidesAnything() ? tr("%1 hidden").arg(toQt(counted(countOf(hidden().nodes), "node"))) : QString();
}

Parts Visibility::visibleAmong(Parts parts) const {
    eraseThoseIn(parts.nodes, hiddenInModel_.nodes);
    eraseThoseIn(parts.members, hiddenInModel_.members);
    return parts;
}

Parts Visibility::visibleSelection() const {
    return visibleAmong({document_.selection().nodes, document_.selection().members});
}

int Visibility::spareNodesOfHiddenMembers(Parts& parts) const {
    const int before = countOf(parts.nodes);
    eraseThoseIn(parts.nodes, nodesOf(*model_, {{}, hiddenInModel_.members}));
    return before - countOf(parts.nodes);
}

Parts Visibility::selectionWithMembers() const {
    Parts parts = visibleSelection();
    if (parts.members.empty()) {
        const auto isSelected = [&](int node) { return std::ranges::binary_search(parts.nodes, node); };
        parts.members = partsOtherThan(*model_, hiddenInModel_).members;
        std::erase_if(parts.members,
                      [&](int m) { return std::ranges::none_of(model_->members[m].nodes, isSelected); });
    }
    return parts;
}

void Visibility::isolateSelection() {
    hide(partsOtherThan(*model_, selectionWithMembers()));
}

void Visibility::hideSelection() {
    hide(selectionWithMembers());
}

void Visibility::hide(const Parts& parts) {
    hiddenByHand_ = unionOf(std::move(hiddenByHand_), parts, *model_);
    document_.setSelection({});
    refresh();
}

void Visibility::showAll() {
    hiddenByHand_ = {};
    setClipBox(std::nullopt);
}

void Visibility::setClipBox(const std::optional<ClipBox>& box) {
    clipBox_ = box;
    clipped_ = box ? outsideOf(*box, *model_) : Selection{};
    refresh();
}

void Visibility::followProject() {
    const std::shared_ptr<const Project> before = std::exchange(model_, document_.snapshot());
    const bool showedOther = std::exchange(otherLayout_, nullptr) != nullptr; // An edit shows the model.
    if (showedOther || !hiddenByHand_.empty() || !clipped_.empty()) {
        hiddenByHand_ = carriedOver(hiddenByHand_, *before, *model_);
        clipped_ = carriedOver(clipped_, *before, *model_);
        refresh();
    }
}

void Visibility::followShown() {
    const std::shared_ptr<const Project>& shown = document_.shown().project;
    const std::shared_ptr<const Project> other = haveSameParts(*shown, *model_) ? nullptr : shown;
    if (std::exchange(otherLayout_, other) != other) {
        refresh();
    }
}

void Visibility::refresh() {
    hiddenInModel_ =
        withTheirNodes(*model_, unionOf(hiddenByHand_, {clipped_.nodes, clipped_.members}, *model_));
    hiddenInOtherLayout_ = otherLayout_ && clipBox_
                               ? withTheirNodes(*otherLayout_, outsideOf(*clipBox_, *otherLayout_))
                               : Parts{};
    Q_EMIT changed();
}

} // namespace trussfront
