#include "core/io/detail/drafting/draft.h"

namespace trussfront {
namespace {

/// As a share of the font's size, from one byte of UTF-8.
double glyphShare(char byte) {
    const auto isOneOf = [byte](std::string_view letters) {
        return letters.find(byte) != std::string_view::npos;
    };
    if ((byte & 0x80) != 0) {
        return 0.36; // Accented letters have two bytes, and the wide ones of East Asia three.
    }
    if (isOneOf(" .,:;'()-/Iijlft")) {
        return 0.36;
    }
    if (isOneOf("MWmw@%")) {
        return 0.98;
    }
    return byte >= 'A' && byte <= 'Z' ? 0.72 : 0.64;
}

} // namespace

double DraftText::width() const {
    double shares = 0;
    for (const char byte : text) {
        shares += glyphShare(byte);
    }
    return shares * size;
}

std::vector<DraftLine> DraftDimension::lines() const {
    constexpr double kOverrun = 3;
    constexpr Vec3 kHalfTick{2.2, 2.2, 0};
    const Vec3 overrun = kOverrun / norm(offset) * offset;
    const Vec3 from = measured.from + offset;
    const Vec3 to = measured.to + offset;
    return {{from, to},
            {measured.from, from + overrun},
            {measured.to, to + overrun},
            {from - kHalfTick, from + kHalfTick},
            {to - kHalfTick, to + kHalfTick}};
}

DraftText DraftDimension::text() const {
    const Vec3 along = measured.from.y == measured.to.y ? Vec3{1, 0, 0} : Vec3{0, 1, 0};
    return {figure, 0.5 * (measured.from + measured.to) + offset + 0.75 * kDraftTextSize * leftOf(along),
            along};
}

Extent DraftView::bounds() const {
    std::vector<Vec3> points;
    const auto addLines = [&](const std::vector<DraftLine>& lines) {
        for (const DraftLine& line : lines) {
            points.insert(points.end(), {line.from, line.to});
        }
    };
    const auto addText = [&](const DraftText& text) {
        const Vec3 half = text.width() / 2 * text.along;
        const Vec3 up = 0.65 * text.size * leftOf(text.along);
        const Vec3 middle = text.middle();
        points.insert(points.end(),
                      {middle - half - up, middle - half + up, middle + half - up, middle + half + up});
    };
    addLines(members);
    addLines(restraints);
    addLines(rules);
    for (const DraftDimension& dimension : dimensions) {
        addLines(dimension.lines());
        addText(dimension.text());
    }
    for (const DraftText& text : texts) {
        addText(text);
    }
    return extentOf(points);
}

} // namespace trussfront
