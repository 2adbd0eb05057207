#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/model/diagnostic.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/safe_checks.h"
#include "core/model/templates/brief_stock.h"
#include "core/model/templates/detail/brief_size.h"
#include "core/model/templates/from_brief.h"
#include "core/text.h"

namespace trussfront {
namespace {

// Beyond these, a number is a slip of the finger or is in the wrong unit.
constexpr double kMostMetres = 1000;
constexpr double kMostPascals = 200e3;
constexpr Range kDeflectionRatios{20, 10'000};
constexpr Range kGirderPitches{0, 30};
constexpr Range kTrianglePitches{5, 60};

void demand(bool holds, const std::string& complaint) {
    if (!holds) {
        throw InputError(complaint);
    }
}

bool liesWithin(double value, Range range) {
    return value >= range.min && value <= range.max;
}

/// A field that the template would ignore must not pass for one that it has allowed for.
void refuseUnasked(const TrussTemplate& kind, const Brief& brief) {
    const BriefQuestions& asks = kind.asks;
    const auto refuse = [&](bool isGiven, bool isAsked, std::string_view what) {
        demand(!isGiven || isAsked, fmt::format(R"(A brief of type "{}" takes no {})", kind.key, what));
    };
    refuse(brief.span != 0, !asks.tower, "span. Give its height");
    refuse(brief.height != 0, asks.tower, "height");
    refuse(brief.width != 0, !asks.width.empty(), "width");
    refuse(brief.spacing != 0, asks.spacing, "spacing");
    refuse(brief.depth != Range(), !asks.triangular, "depth, since its pitch sets that");
    refuse(brief.pitch != 0, !asks.pitch.empty(), "pitch");
    refuse(brief.steepestPitch != 0, asks.triangular, "range of pitches");
    refuse(brief.loadedChord == LoadedChord::Bottom, asks.loadedChord, "load on its bottom chord");
    refuse(brief.dead != 0 || brief.snow != 0 || brief.live != 0, !asks.tower,
           "dead, snow or live pressure. Give the load on its top");
    refuse(brief.topLoad != 0, asks.tower, "load on its top");
}

void checkBriefLength(std::string_view label, double length, const Units& units) {
    const double most = kMostMetres / siFactor(Quantity::Length, units);
    demand(length > 0, fmt::format("{} must be above 0", label));
    demand(length <= most, fmt::format("{} must be at most {}. Check its unit", label,
                                       formatQuantity(most, Quantity::Length, units)));
}

void checkBriefPitch(const TrussTemplate& kind, const Brief& brief) {
    const Range pitches = kind.asks.triangular ? kTrianglePitches : kGirderPitches;
    const double steepest = brief.steepestPitch == 0 ? brief.pitch : brief.steepestPitch;
    demand(liesWithin(brief.pitch, pitches) && liesWithin(steepest, pitches),
           fmt::format("Pitch must be from {}° to {}°", pitches.min, pitches.max));
    demand(steepest >= brief.pitch, "Pitch must run from the flattest to the steepest");
}

void completeDepth(const TrussTemplate& kind, Brief& brief, const Units& units) {
    const std::string_view label = kind.asks.depth;
    if (brief.depth == Range()) {
        brief.depth = usualDepths(kind, brief);
    }
    checkBriefLength(label, brief.depth.min, units);
    checkBriefLength(label, brief.depth.max, units);
    demand(brief.depth.min <= brief.depth.max,
           fmt::format("{} must run from the least to the greatest", label));
    const Range open = openDepths(kind, brief);
    demand(open.min <= open.max,
           fmt::format("At a pitch of {}°, the ends have no depth unless the greatest depth is {} or more",
                       formatNumber(brief.pitch), formatQuantity(open.min, Quantity::Length, units, 3)));
}

void completeSizes(const TrussTemplate& kind, Brief& brief, const Units& units) {
    const BriefQuestions& asks = kind.asks;
    checkBriefLength(asks.tower ? "Height" : kind.labels.span, asks.tower ? brief.height : brief.span, units);
    if (asks.spacing) {
        checkBriefLength("Spacing", brief.spacing, units);
    }
    if (!asks.width.empty()) {
        if (brief.width == 0) {
            const TemplateSize& usual = kind.metric;
            const double share = usual.width / (asks.tower ? usual.height : usual.span);
            const double width = share * governingLength(kind, brief);
            brief.width = share == 1 ? width : roundToDigits(width, 2);
        }
        checkBriefLength(asks.width, brief.width, units);
    }
    checkBriefPitch(kind, brief);
    if (!asks.triangular) {
        completeDepth(kind, brief, units);
    }
    demand(kind.key != "dome" || brief.depth.max <= brief.span / 2, "Rise must be at most half the diameter");
}

void checkBriefLoads(const Brief& brief, const Units& units) {
    const double most = kMostPascals / siFactor(Quantity::Pressure, units);
    const auto check = [&](std::string_view label, double pressure) {
        demand(pressure >= 0, fmt::format("{} cannot be negative", label));
        demand(pressure <= most, fmt::format("{} must be at most {}. Check its unit", label,
                                             formatQuantity(most, Quantity::Pressure, units)));
    };
    check("The dead load", brief.dead);
    check("The snow load", brief.snow);
    check("The live load", brief.live);
    check("The wind", std::abs(brief.wind));
    demand(brief.topLoad >= 0, "The load on top cannot be negative");
    demand(brief.solidity > 0 && brief.solidity <= 1, "Solidity must be above 0 and at most 1");
}

void completeChecks(const TrussTemplate& kind, Brief& brief, const Units& units) {
    demand(brief.restrainedLengths >= 0, "The restraints cannot make a negative number of lengths");
    const double ratio = brief.deflectionRatio.value_or(kind.asks.deflectionRatio);
    demand(ratio == 0 || liesWithin(ratio, kDeflectionRatios),
           fmt::format("The deflection limit must be from L/{} to L/{}", kDeflectionRatios.min,
                       kDeflectionRatios.max));
    brief.deflectionRatio = ratio;
    brief.code = brief.code.value_or(memberCodeFor(units));
    demand(brief.code == BucklingRule::En1993 || brief.code == BucklingRule::Aisc360,
           "The code of a brief must be en-1993 or aisc-360");
    const std::string_view usualSections = kind.asks.sections.at(isUsCustomary(units) ? 1 : 0);
    brief.sections = catalogNamed(brief.sections.empty() ? usualSections : brief.sections, units);
    brief.grade = gradeNamed(brief.grade.empty() ? usualGrade(brief.sections) : brief.grade);
}

} // namespace

const TrussTemplate& templateWithKey(std::string_view key) {
    std::vector<std::string_view> keys;
    for (const TrussTemplate& kind : trussTemplates()) {
        if (sameWord(key, kind.key) || sameWord(key, kind.name) || sameWord(key, kind.title)) {
            return kind;
        }
        keys.push_back(kind.key);
    }
    throw InputError(fmt::format(R"(The type cannot be "{}". Choose from {})", key, fmt::join(keys, ", ")));
}

Brief typicalBrief(const TrussTemplate& kind, const Units& units) {
    const auto usual = [&](Quantity quantity, std::string_view metric, std::string_view customary) {
        return parseQuantity(isUsCustomary(units) ? customary : metric, quantity, units);
    };
    const TemplateSize size = typicalSize(kind, units);
    Brief brief{.type = std::string(kind.key), .width = size.width, .pitch = size.pitch};
    if (kind.asks.tower) {
        brief.height = size.height;
        brief.topLoad = size.dead;
        brief.wind = usual(Quantity::Pressure, "1.2 kPa", "35 psf");
        return completeBrief(brief, units);
    }
    brief.span = size.span;
    brief.spacing = kind.asks.spacing ? usual(Quantity::Length, "5 m", "20 ft") : 0;
    brief.dead = usual(Quantity::Pressure, "0.4 kPa", "10 psf");
    brief.snow = usual(Quantity::Pressure, "1 kPa", "20 psf");
    brief.wind = usual(Quantity::Pressure, "0.6 kPa", "18 psf");
    if (kind.asks.restraints) {
        brief.restrainedLengths = 0;
    }
    if (kind.asks.triangular) {
        brief.pitch = 20;
        brief.steepestPitch = 30;
    }
    return completeBrief(brief, units);
}

Brief completeBrief(Brief brief, const Units& units) {
    const TrussTemplate& kind = templateWithKey(brief.type);
    brief.type = kind.key;
    refuseUnasked(kind, brief);
    completeSizes(kind, brief, units);
    checkBriefLoads(brief, units);
    completeChecks(kind, brief, units);
    return brief;
}

std::vector<const TrussTemplate*> alternativesFor(const Brief& brief) {
    const TrussTemplate& own = templateWithKey(brief.type);
    std::vector<const TrussTemplate*> alternatives;
    for (const TrussTemplate& kind : trussTemplates()) {
        const bool bothTriangles = kind.asks.triangular && own.asks.triangular;
        const bool bothGirders = kind.asks.loadedChord && own.asks.loadedChord;
        const bool takesPitch = brief.pitch == 0 || !kind.asks.pitch.empty();
        if (&kind == &own || bothTriangles || (bothGirders && takesPitch)) {
            alternatives.push_back(&kind);
        }
    }
    return alternatives;
}

} // namespace trussfront
