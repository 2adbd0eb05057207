#include "core/io/detail/drafting/lettering.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/index.h"

namespace trussfront {
namespace {

constexpr double kLetteringCell = 1.5;

/// The level text whose nearest edge is at `point`, as seen along `direction`.
DraftText levelTextBeyond(const std::string& text, Vec3 point, Vec3 direction) {
    DraftText level{text};
    if (direction.x == 0) {
        level.at = point + 0.7 * level.size * direction;
    } else {
        level.at = point + Vec3{std::copysign(level.width() / 2 + 2, direction.x), 0, 0};
    }
    return level;
}

} // namespace

Lettering::Lettering(DraftView& view, const Extent& area)
    : view_(view),
      area_(area),
      columns_(static_cast<int>((area.high.x - area.low.x) / kLetteringCell)),
      rows_(static_cast<int>((area.high.y - area.low.y) / kLetteringCell)),
      cells_(static_cast<std::size_t>(columns_) * rows_) {
    for (const DraftLine& line : view.members) {
        cover(line, Ink::Line);
    }
    for (const DraftLine& line : view.restraints) {
        cover(line, Ink::Line);
    }
    for (const DraftDimension& dimension : view.dimensions) {
        for (const DraftLine& line : dimension.lines()) {
            cover(line, Ink::Text);
        }
        cover(dimension.text(), Ink::Text);
    }
}

int Lettering::cellAt(Vec3 point) const {
    const Vec3 place = (point - area_.low) / kLetteringCell;
    const bool isInside = place.x >= 0 && place.x < columns_ && place.y >= 0 && place.y < rows_;
    return isInside ? static_cast<int>(place.y) * columns_ + static_cast<int>(place.x) : kNone;
}

template <typename Visit>
bool Lettering::visitCells(const DraftLine& line, Visit visit) const {
    const int steps = 1 + static_cast<int>(norm(line.to - line.from) / kLetteringCell);
    for (int step = 0; step <= steps; ++step) {
        const int cell = cellAt(line.from + static_cast<double>(step) / steps * (line.to - line.from));
        if (cell < 0 || !visit(cell)) {
            return false;
        }
    }
    return true;
}

template <typename Visit>
bool Lettering::visitCells(const DraftText& text, Visit visit) const {
    constexpr double kWordSpace = 1.5;
    const Vec3 half = (text.width() / 2 + kWordSpace) * text.along;
    const int strips = static_cast<int>(text.size / 2);
    for (int strip = -strips; strip <= strips; ++strip) {
        const Vec3 middle = text.middle() + strip * leftOf(text.along);
        if (!visitCells(DraftLine{middle - half, middle + half}, visit)) {
            return false;
        }
    }
    return true;
}

template <typename Shape>
void Lettering::cover(const Shape& shape, Ink ink) {
    visitCells(shape, [&](int cell) {
        cells_[cell] = std::max(cells_[cell], ink);
        return true;
    });
}

bool Lettering::write(const DraftText& text, double leading) {
    for (const double shift : {0.0, leading, -leading}) {
        DraftText shifted = text;
        shifted.at += shift * leftOf(text.along);
        if (!visitCells(shifted, [this](int cell) { return cells_[cell] == Ink::None; })) {
            return false;
        }
    }
    cover(text, Ink::Text);
    view_.texts.push_back(text);
    return true;
}

bool Lettering::writeAlong(const std::string& text, const DraftLine& line) {
    const double length = norm(line.to - line.from);
    DraftText label{text, {}, (line.to - line.from) / length};
    if (label.width() > length) {
        return false;
    }
    // Drawings are read from the bottom and from the right.
    constexpr double kUpright = 1e-6;
    if (std::abs(label.along.x) < kUpright ? label.along.y < 0 : label.along.x < 0) {
        label.along = -1 * label.along;
    }
    const double close = label.size / 2 + 1.5 * kLetteringCell;
    constexpr double kOverSymbols = 3.5;
    for (const double share : {0.5, 0.38, 0.62, 0.27, 0.73}) {
        for (const double beside : {close, -close, close + kOverSymbols, -close - kOverSymbols}) {
            label.at = line.from + share * (line.to - line.from) + beside * leftOf(label.along);
            // Only a long name may stand off, as a short mark would seem to be a neighbour's.
            const bool isClear = std::abs(beside) == close || label.width() > 4 * label.size;
            if (isClear && label.width() / 2 <= std::min(share, 1 - share) * length && write(label)) {
                return true;
            }
        }
    }
    return false;
}

bool Lettering::writeNear(const std::string& text, Vec3 point, double gap) {
    constexpr std::array<Vec3, 8> kAround{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -0.7}, {-1, -0.7}, {1, 0.7}, {-1, 0.7}}};
    return std::ranges::any_of(kAround, [&](Vec3 direction) {
        return write(levelTextBeyond(text, point + gap * direction, direction));
    });
}

bool Lettering::writeWithLeader(const std::string& text, std::span<const DraftLine> lines) {
    constexpr int kLeaderStep = 6;
    constexpr double kClearOfLines = 3; // So that the text is not taken for that of a member beside it.
    constexpr int kLongestLeader = 330;
    // Slanted, so that a leader is not taken for a member.
    constexpr std::array<Vec3, 6> kLeaders{
        {{0.94, 0.34}, {0.34, 0.94}, {-0.34, 0.94}, {0.94, -0.34}, {0.34, -0.94}, {-0.34, -0.94}}};
    const auto isFreeOfText = [this](int cell) { return cells_[cell] != Ink::Text; };
    std::vector<Vec3> starts;
    for (const DraftLine& line : lines) {
        // Off the middle, where two braces cross.
        for (const double share : {0.36, 0.64, 0.22, 0.78}) {
            starts.push_back(line.from + share * (line.to - line.from));
        }
    }
    for (int length = 2 * kLeaderStep; length <= kLongestLeader; length += kLeaderStep) {
        for (const Vec3& start : starts) {
            for (const Vec3& direction : kLeaders) {
                const DraftLine leader{start, start + length * direction};
                if (visitCells(leader, isFreeOfText) &&
                    write(levelTextBeyond(text, leader.to, direction), kClearOfLines)) {
                    constexpr Vec3 kArm{1.6, 1.6, 0};
                    cover(leader, Ink::Line);
                    view_.rules.insert(
                        view_.rules.end(),
                        {leader, {start - kArm, start + kArm}, {start - leftOf(kArm), start + leftOf(kArm)}});
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace trussfront
