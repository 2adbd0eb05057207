#include <QPainter>
#include <algorithm>
#include <array>
#include <map>

#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

/// Above this many members, Qt's round caps cost more than a frame can spare.
constexpr int kFewMembers = 1200;

/// A member that is seen end on has none: in a PDF it would be an empty path.
bool hasLength(const QLineF& line) {
    return std::abs(line.dx()) + std::abs(line.dy()) > 0.01;
}

/// Draws members as lines, and the marks that go under and over them.
class MemberStrokes {
public:
    MemberStrokes(QPainter& painter, const SceneFrame& frame)
        : painter_(painter),
          frame_(frame),
          colours_(frame.options.colours),
          selected_(frame.project.members.size()),
          areFew_(countOf(frame.members) <= kFewMembers && !frame.isHasty),
          areFewLit_(!frame.litMembers.empty() && std::ranges::count(frame.litMembers, true) <= kFewMembers),
          pen_(Qt::black, 1, Qt::SolidLine,
               areFew_ && !frame.options.trueSections ? Qt::RoundCap : Qt::FlatCap) {
        for (const int member : frame.options.selectedMembers) {
            if (member < countOf(selected_)) {
                selected_[member] = true;
            }
        }
    }

    void paintGlow(int member) {
        const double width = widthOf(member) + 2 + 5 * frame_.detail;
        if (selected_[member] && areFewLit_) {
            stroke(frame_.lineOf(member), colours_.selection, width, 0.6F);
        } else if (member == frame_.options.hoveredMember) {
            stroke(frame_.lineOf(member), colours_.selection, width, 0.3F);
        } else if (areFew_ && frame_.options.colouring == Colouring::Utilization &&
                   !frame_.isDimmed(member) && frame_.utilizations[member] > kFeasibleUtilization) {
            // So that a broken limit does not rest on hue alone.
            stroke(frame_.lineOf(member), colours_.overLimit, width, 0.25F);
        }
    }

    void paintLine(int member) {
        const QLineF line = frame_.lineOf(member);
        if (frame_.isRemoved(member) || frame_.isSlack(member)) {
            QPen pen = frame_.isRemoved(member) ? QPen(colours_.faint, 1, Qt::DashLine) : slackPen(colours_);
            pen.setColor(faded(pen.color(), member));
            painter_.setPen(pen);
            painter_.drawLine(line);
            return;
        }
        if (areFew_ && !frame_.isDimmed(member) && (selected_[member] || frame_.detail > 0.6)) {
            // A rim of background shows which of two crossing members is in front.
            stroke(line, colours_.background, widthOf(member) + 1.6, 0.85F);
        }
        // Too many for a glow each, selected members take the selection's colour.
        const QColor colour =
            selected_[member] && !areFewLit_ ? colours_.selection : memberColour(frame_, member);
        stroke(line, faded(colour, member), widthOf(member));
    }

    /// A collar in the colour of the lesser force, which the member's own colour would hide.
    void paintReversal(int member) {
        if (frame_.reversals[member] == 0 || frame_.isDimmed(member)) {
            return;
        }
        constexpr double kHalfCollar = 7;
        const QLineF line = frame_.lineOf(member);
        const double half = std::min(kHalfCollar * frame_.detail / line.length(), 0.2);
        const QLineF collar(line.pointAt(0.5 - half), line.pointAt(0.5 + half));
        const QColor colour = divergingColour(frame_.reversals[member] / frame_.largestForce);
        const double width = widthOf(member);
        painter_.setPen(QPen(faded(colours_.ink, member), width + 1.6, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLine(collar);
        painter_.setPen(QPen(faded(colour, member), width, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLine(collar);
    }

private:
    double widthOf(int member) const {
        constexpr double kThinnestLit = 2;
        const bool isThickened = areFewLit_ && frame_.litMembers[member] && !frame_.options.trueSections;
        return isThickened ? std::max(frame_.widthOf(member), kThinnestLit) : frame_.widthOf(member);
    }

    QColor faded(const QColor& colour, int member) const {
        return blended(colour, colours_.background, frame_.fadeOf(member));
    }

    void stroke(const QLineF& line, QColor colour, double width, float opacity = 1) {
        colour.setAlphaF(opacity);
        pen_.setColor(colour);
        pen_.setWidthF(width);
        painter_.setPen(pen_);
        painter_.drawLine(line);
    }

    QPainter& painter_;
    const SceneFrame& frame_;
    const SceneColours& colours_;
    std::vector<bool> selected_;
    bool areFew_;
    bool areFewLit_;
    QPen pen_;
};

/// Whether one stroke is all that the member needs.
bool isPlainLine(const SceneFrame& frame, int member) {
    const bool isLit = !frame.litMembers.empty() && frame.litMembers[member];
    return !isLit && member != frame.options.hoveredMember && !frame.isRemoved(member) &&
           !frame.isSlack(member);
}

/// A change of pen costs more than a short line. So a large truss in motion is drawn in a few layers of
/// depth, in coarser colours and whole pixels of width, with one pen for many lines. Takes those that it
/// draws out of `members`, which has the farthest first.
void paintPlainLinesInHaste(QPainter& painter, const SceneFrame& frame, std::vector<int>& members) {
    constexpr int kDepthLayers = 8;
    constexpr QRgb kKeptColourBits = 0xfff8f8f8;
    std::vector<int> layers(frame.project.members.size(), kNone);
    for (int rank = 0; rank < countOf(members); ++rank) {
        layers[members[rank]] = rank * kDepthLayers / countOf(members);
    }
    using ColourAndWidth = std::pair<QRgb, int>;
    std::array<std::map<ColourAndWidth, std::vector<QLineF>>, kDepthLayers> batches;
    std::vector<bool> drawn(layers.size());
    for (int member = 0; member < countOf(layers); ++member) {
        if (layers[member] != kNone && isPlainLine(frame, member)) {
            const QColor colour =
                blended(memberColour(frame, member), frame.options.colours.background, frame.fadeOf(member));
            const ColourAndWidth pen{colour.rgb() & kKeptColourBits,
                                     std::max(1, qRound(frame.widthOf(member)))};
            batches[layers[member]][pen].push_back(frame.lineOf(member));
            drawn[member] = true;
        }
    }
    for (const auto& layer : batches) {
        for (const auto& [pen, lines] : layer) {
            painter.setPen(QPen(QColor(pen.first), pen.second, Qt::SolidLine, Qt::FlatCap));
            painter.drawLines(lines.data(), countOf(lines));
        }
    }
    std::erase_if(members, [&](int member) { return drawn[member]; });
}

} // namespace

QPen slackPen(const SceneColours& colours) {
    return {colours.member, 1.5, Qt::DashLine, Qt::FlatCap};
}

QColor memberColour(const SceneFrame& frame, int member) {
    switch (frame.options.colouring) {
    case Colouring::Utilization:
        return utilizationColour(frame.utilizations[member], frame.options.colours);
    case Colouring::Force: {
        const double share = frame.largestForce > 0 ? frame.forces[member] / frame.largestForce : 0;
        return divergingColour(share);
    }
    case Colouring::Group:
        return categoryColour(frame.project.members[member].group);
    case Colouring::Plain:
        break;
    }
    return frame.options.colours.member;
}

void paintUndeformed(QPainter& painter, const SceneFrame& frame) {
    std::vector<QLineF> lines;
    for (int m = 0; m < countOf(frame.project.members); ++m) {
        const auto [from, to] = frame.project.members[m].nodes;
        const QLineF line(frame.camera.project(frame.positions[from]),
                          frame.camera.project(frame.positions[to]));
        if (!frame.isRemoved(m) && !frame.hiddenMembers[m] && hasLength(line) &&
            comesWithin(line, 0, frame.camera.viewport())) {
            lines.push_back(line);
        }
    }
    painter.setPen(QPen(frame.options.colours.faint, 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines.data(), countOf(lines));
}

void paintMembers(QPainter& painter, const SceneFrame& frame) {
    std::vector<int> members = frame.members;
    if (frame.isHasty && !frame.drawsSolids) {
        paintPlainLinesInHaste(painter, frame, members);
    }
    // What is picked out shows through what is dimmed.
    std::stable_partition(members.begin(), members.end(), [&](int member) { return frame.isDimmed(member); });
    MemberStrokes strokes(painter, frame);
    std::vector<int> solids;
    for (const int member : members) {
        const bool isSolid = frame.drawsSolids && !frame.isRemoved(member) && !frame.isSlack(member);
        if (isSolid) {
            solids.push_back(member);
        }
        if (!hasLength(frame.lineOf(member))) {
            continue;
        }
        strokes.paintGlow(member);
        if (!isSolid) {
            strokes.paintLine(member);
        }
    }
    if (!solids.empty()) {
        std::ranges::sort(solids); // Which of two equal members runs through a node must not follow the view.
        paintSolids(painter, frame, solids);
    }
    if (frame.marksReversals()) {
        for (const int member : frame.members) {
            if (hasLength(frame.lineOf(member))) {
                strokes.paintReversal(member);
            }
        }
    }
}

} // namespace trussfront
