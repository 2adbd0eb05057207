#include <QObject>
#include <algorithm>
#include <array>
#include <map>

#include "core/model/setup/ids.h"
#include "ui/qt_text.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

/// More forces or utilizations than these would bury the truss, so only the largest are then written.
constexpr int kMostResultLabels = 150;
constexpr int kLabelsInCrowd = 24;
/// Among more members than these, no leader is long enough to clear them.
constexpr int kMostAvoided = 1000;
constexpr auto kBetweenForces = " / ";

/// "+120 / −45" where the force reverses: the tension first.
QString forceLabel(const SceneFrame& frame, int member) {
    const DisplayUnit unit = displayUnit(Quantity::Force, frame.project.units);
    const double force =
        std::abs(frame.forces[member]) > 1e-9 * frame.largestForce ? frame.forces[member] : 0;
    const double reversed = frame.reversals.empty() ? 0 : frame.reversals[member];
    QString text = signedText(force * unit.scale);
    if (reversed != 0) {
        text = signedText(std::max(force, reversed) * unit.scale) + kBetweenForces +
               signedText(std::min(force, reversed) * unit.scale);
    }
    const bool legendHasUnit = frame.options.legend && frame.options.colouring == Colouring::Force;
    return legendHasUnit ? text : text + ' ' + toQt(unit.symbol);
}

QString memberText(const SceneFrame& frame, int index) {
    const Member& member = frame.project.members[index];
    switch (frame.options.memberLabels) {
    case MemberLabel::Id:
        return toQt(member.id);
    case MemberLabel::Group:
        return toQt(frame.project.groups[member.group].id);
    case MemberLabel::Size:
        return sizeText(frame.project, frame.scene.design, member.group);
    case MemberLabel::Force:
        return forceLabel(frame, index);
    case MemberLabel::Utilization:
        return utilizationText(frame.utilizations[index]);
    case MemberLabel::None:
        break;
    }
    return {};
}

/// Whether another member passes over the middle of this one, as in a cross brace.
bool isCrossedMidway(const SceneFrame& frame, int member) {
    if (countOf(frame.members) > kMostResultLabels) {
        return true;
    }
    const QLineF line = frame.lineOf(member);
    const QLineF middle(line.pointAt(0.35), line.pointAt(0.65));
    return std::ranges::any_of(frame.members, [&](int other) {
        return other != member && middle.intersects(frame.lineOf(other)) == QLineF::BoundedIntersection;
    });
}

/// On the side of the line that faces up, or left.
QPointF upperNormal(const QLineF& line) {
    const QPointF normal = unitOr({line.dy(), -line.dx()}, {0, -1});
    return normal.y() + 1e-3 * normal.x() < 0 ? normal : -normal;
}

/// Along the member and clear of it, so that its line is not taken for a minus sign, nor hides one. The two
/// forces of a member that reverses go on its two sides, or else one over the other.
bool labelBeside(const SceneFrame& frame, int member, const QString& text, LabelPlacer& labels) {
    constexpr double kHalfTextHeight = 6.5;
    constexpr double kLinePitch = 11;
    const bool isForce = frame.options.memberLabels == MemberLabel::Force;
    const QStringList parts = isForce ? text.split(kBetweenForces) : QStringList{text};
    const QLineF line = frame.lineOf(member);
    const double longer = std::max(labels.widthOf(parts.front()), labels.widthOf(parts.back()));
    const double play = (1 - longer / line.length()) / 2;
    if (!(play > 0)) {
        return false;
    }
    const double shift = std::min(0.22, play);
    std::array shares{0.5, 0.5 - shift, 0.5 + shift};
    if (isCrossedMidway(frame, member)) {
        std::ranges::reverse(shares);
    }
    const QPointF offset = (frame.widthOf(member) / 2 + kHalfTextHeight) * upperNormal(line);
    const QPointF along = unitOr({line.dx(), line.dy()}, {1, 0});
    const QColor& ink = frame.options.colours.ink;
    const auto placePair = [&](QPointF tension, QPointF compression) {
        if (!labels.hasRoomAlong(parts.back(), compression, along) ||
            !labels.placeAlong(parts.front(), tension, along, ink)) {
            return false;
        }
        labels.drawAlong(parts.back(), compression, along, ink);
        return true;
    };
    return std::ranges::any_of(shares, [&](double share) {
        const QPointF above = line.pointAt(share) + offset;
        const QPointF below = line.pointAt(share) - offset;
        if (parts.size() == 1) {
            return labels.placeAlong(text, above, along, ink) || labels.placeAlong(text, below, along, ink);
        }
        const QPointF nextLine = kLinePitch * upperNormal(line);
        return placePair(above, below) || placePair(above + nextLine, above) ||
               placePair(below, below - nextLine);
    });
}

bool labelOver(const SceneFrame& frame, int member, const QString& text, LabelPlacer& labels) {
    constexpr double kShortestLabelled = 24;
    // Off the middle first, because that is where two braces cross.
    constexpr std::array kShares{0.36, 0.64, 0.5, 0.24, 0.76};
    const QLineF line = frame.lineOf(member);
    return line.length() >= kShortestLabelled && std::ranges::any_of(kShares, [&](double share) {
               return labels
                   .place(text, line.pointAt(share), std::array{QPointF()}, 0, frame.options.colours.ink)
                   .has_value();
           });
}

/// The leader points away from the middle of the picture if it can, where there is less to hide.
bool labelOnLeader(const SceneFrame& frame, int member, const QString& text, LabelPlacer& labels) {
    const QLineF line = frame.lineOf(member);
    const QPointF at = line.pointAt(isCrossedMidway(frame, member) ? 0.3 : 0.5);
    QPointF outward = upperNormal(line);
    if (QPointF::dotProduct(outward, at - frame.camera.viewport().center()) < 0) {
        outward = -outward;
    }
    return frame.camera.viewport().contains(at) &&
           labels.placeOnLeader(text, at, outward, frame.options.colours.ink);
}

QString noRoomNote(int count, std::string_view noun) {
    return count == 0 ? QString() : QObject::tr("No room to label %1").arg(toQt(counted(count, noun)));
}

QString labelGroupsOnce(const SceneFrame& frame, std::span<const int> members, LabelPlacer& labels) {
    constexpr int kMembersTried = 24;
    std::map<int, std::vector<int>> membersOf;
    for (const int member : members) {
        if (frame.camera.viewport().contains(frame.lineOf(member).center())) {
            membersOf[frame.project.members[member].group].push_back(member);
        }
    }
    int unlabelled = 0;
    for (auto& entry : membersOf) {
        // The longest on the screen have most room, and the least faded are in front.
        std::vector<int>& tried = entry.second;
        std::ranges::stable_sort(tried, std::greater(), [&](int member) {
            return std::round(frame.lineOf(member).length() * (1 - frame.fadeOf(member)));
        });
        tried.resize(std::min(countOf(tried), kMembersTried));
        const QString text = memberText(frame, tried.front());
        // In space, a text along one member would cover those behind it.
        const bool isPlane = frame.project.dimensions == 2;
        if (std::ranges::none_of(tried,
                                 [&](int m) { return isPlane && labelBeside(frame, m, text, labels); }) &&
            std::ranges::none_of(tried, [&](int m) { return labelOnLeader(frame, m, text, labels); })) {
            ++unlabelled;
        }
    }
    if (unlabelled == 0 && membersOf.size() < members.size()) {
        return QObject::tr("One label for each group");
    }
    return noRoomNote(unlabelled, "group");
}

QString labelLargest(const SceneFrame& frame, std::vector<int> members, LabelPlacer& labels) {
    const std::vector<double>& values =
        frame.options.memberLabels == MemberLabel::Force ? frame.forces : frame.utilizations;
    std::erase_if(members,
                  [&](int m) { return !frame.camera.viewport().contains(frame.lineOf(m).center()); });
    std::ranges::stable_sort(members, std::greater(), [&](int member) { return std::abs(values[member]); });
    int labelled = 0;
    for (const int member : members) {
        const QString text = memberText(frame, member);
        if (labelled == kLabelsInCrowd ||
            !(labelBeside(frame, member, text, labels) || labelOnLeader(frame, member, text, labels))) {
            break;
        }
        ++labelled;
    }
    return QObject::tr("Only the %1 largest of %2 are labelled")
        .arg(labelled)
        .arg(toQt(formatNumber(countOf(members))));
}

QString labelEach(const SceneFrame& frame, std::vector<int> members, LabelPlacer& labels) {
    // In space, many leaders could not be told from the members.
    constexpr int kMostLeadersInSpace = 40;
    const bool isPlane = frame.project.dimensions == 2;
    const bool allowsLeaders = countOf(members) <= (isPlane ? kMostResultLabels : kMostLeadersInSpace);
    if (isPlane) {
        // The short ones have the least choice of place.
        std::ranges::stable_sort(members, {}, [&](int m) { return std::round(frame.lineOf(m).length()); });
    }
    const auto label = frame.options.memberLabels == MemberLabel::Force ? labelBeside : labelOver;
    std::erase_if(members, [&](int m) {
        const bool mayFit = allowsLeaders || labels.hasRoomAt(frame.lineOf(m).center());
        return mayFit && label(frame, m, memberText(frame, m), labels);
    });
    std::erase_if(members, [&](int m) {
        return !frame.camera.viewport().contains(frame.lineOf(m).center()) ||
               (allowsLeaders && labelOnLeader(frame, m, memberText(frame, m), labels));
    });
    return noRoomNote(countOf(members), "member");
}

} // namespace

QString paintMemberLabels(const SceneFrame& frame, LabelPlacer& labels) {
    const MemberLabel kind = frame.options.memberLabels;
    const bool needsResults = kind == MemberLabel::Force || kind == MemberLabel::Utilization;
    if (kind == MemberLabel::None || (needsResults && frame.forces.empty())) {
        return {};
    }
    std::vector<int> nearestFirst(frame.members.rbegin(), frame.members.rend());
    // The dashes say all there is to say of a slack member's force.
    std::erase_if(nearestFirst, [&](int member) {
        return frame.isRemoved(member) || frame.isDimmed(member) || (needsResults && frame.isSlack(member));
    });
    if (countOf(nearestFirst) <= kMostAvoided) {
        for (const int member : nearestFirst) {
            labels.avoid(frame.lineOf(member));
        }
    }
    if (kind == MemberLabel::Size || kind == MemberLabel::Group) {
        return labelGroupsOnce(frame, nearestFirst, labels);
    }
    if (needsResults && countOf(nearestFirst) > kMostResultLabels) {
        return labelLargest(frame, std::move(nearestFirst), labels);
    }
    return labelEach(frame, std::move(nearestFirst), labels);
}

} // namespace trussfront
