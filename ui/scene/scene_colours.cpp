#include "ui/scene/scene_colours.h"

#include <QPalette>
#include <algorithm>
#include <array>
#include <span>

#include "core/analysis/analysis.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

QColor alongScale(std::span<const QRgb> stops, double share) {
    const double position = (share > 0 ? std::min(share, 1.0) : 0) * (countOf(stops) - 1);
    const int below = std::min(static_cast<int>(position), countOf(stops) - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        const int from = channel(stops[below]);
        return qRound(from + (position - below) * (channel(stops[below + 1]) - from));
    };
    return {mix(qRed), mix(qGreen), mix(qBlue)};
}

} // namespace

SceneColours SceneColours::light() {
    return {.background = QColor(0xffffff),
            .ink = QColor(0x273142),
            .faint = QColor(0xc3cad5),
            .member = QColor(0x66758c),
            .load = QColor(0x7a3fb0),
            .bounds = QColor(0x0e8a74),
            .selection = QColor(0x2f7df6),
            .overLimit = QColor(0xc1083f),
            .doubt = QColor(0xd98200),
            .reaction = QColor(0x96480c)};
}

SceneColours SceneColours::dark() {
    return {.background = QColor(0x171b22),
            .ink = QColor(0xd9dfe9),
            .faint = QColor(0x454e5d),
            .member = QColor(0x93a1b8),
            .load = QColor(0xc69cf0),
            .bounds = QColor(0x4fd1b5),
            .selection = QColor(0x8dbbff),
            .overLimit = QColor(0xff4f7e),
            .doubt = QColor(0xf2b544),
            .reaction = QColor(0xf0ab72)};
}

SceneColours SceneColours::of(const QPalette& palette) {
    SceneColours colours = isDark(palette) ? dark() : light();
    colours.background = palette.color(QPalette::Base);
    return colours;
}

QColor blended(const QColor& from, const QColor& to, double share) {
    return alongScale(std::array{from.rgb(), to.rgb()}, share);
}

QColor sequentialColour(double share) {
    static constexpr std::array<QRgb, 5> kStops{0x4560c4, 0x2f8fc7, 0x43b0a4, 0xa9b94c, 0xf2a516};
    return alongScale(kStops, share);
}

QColor divergingColour(double share) {
    static constexpr std::array<QRgb, 5> kStops{0x1f66d0, 0x5f9fdc, 0xa3a8b0, 0xe8985a, 0xd9500b};
    return alongScale(kStops, (share + 1) / 2);
}

QColor categoryColour(int index) {
    // Six of Okabe and Ito's colours, then four of Paul Tol's that show on both light and dark.
    static constexpr std::array<QRgb, kCategoryColours> kColours{
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x999933, 0xaa4499, 0x44aa99, 0x888888};
    return kColours[index % kCategoryColours];
}

QColor utilizationColour(double utilization, const SceneColours& colours) {
    return utilization <= kFeasibleUtilization ? sequentialColour(utilization) : colours.overLimit;
}

} // namespace trussfront
