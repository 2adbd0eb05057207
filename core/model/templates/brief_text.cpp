#include "core/model/templates/brief_text.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/model/diagnostic.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/span.h"
#include "core/model/templates/brief_stock.h"
#include "core/model/templates/detail/brief_loads.h"
#include "core/model/templates/detail/brief_size.h"
#include "core/model/templates/detail/plane_checks.h"
#include "core/model/templates/from_brief.h"
#include "core/text.h"

namespace trussfront {
namespace {

class BriefWriter {
public:
    BriefWriter(const Brief& brief, const Units& units)
        : units_(units), brief_(completeBrief(brief, units)), kind_(templateWithKey(brief.type)) {}

    std::vector<BriefLine> lines() {
        add("Type", std::string(kind_.title));
        addSizes();
        if (kind_.asks.tower) {
            addTowerLoads();
        } else {
            addRoofLoads();
        }
        addChecks();
        return std::move(lines_);
    }

private:
    void add(std::string_view label, std::string text) {
        lines_.push_back({std::string(label), std::move(text)});
    }

    /// A quantity of 0 was not asked for, or is no load.
    void add(std::string_view label, double value, Quantity quantity, std::string_view remark = {}) {
        if (value != 0) {
            add(label, fmt::format("{}{}", formatQuantity(value, quantity, units_), remark));
        }
    }

    void addSizes() {
        add(kind_.labels.span, brief_.span, Quantity::Length);
        add("Height", brief_.height, Quantity::Length);
        add(kind_.asks.width, brief_.width, Quantity::Length);
        add("Spacing", brief_.spacing, Quantity::Length);
        if (brief_.pitch > 0) {
            add("Pitch", pitchText(brief_));
        }
        if (!kind_.asks.triangular) {
            add(kind_.asks.depth, lengthRangeText(brief_.depth, units_));
        }
        add(kind_.labels.bays, std::to_string(baysOf(brief_, units_)));
    }

    void addRoofLoads() {
        if (kind_.asks.loadedChord) {
            add("Loaded chord", brief_.loadedChord == LoadedChord::Top ? "top" : "bottom");
        }
        add("Dead load", brief_.dead, Quantity::Pressure, " on the slope, besides the truss's own weight");
        add("Snow", brief_.snow, Quantity::Pressure, " on plan");
        add("Live load", brief_.live, Quantity::Pressure, " on plan");
        add(brief_.wind > 0 ? "Wind uplift" : "Wind pressure", std::abs(brief_.wind), Quantity::Pressure,
            " normal to the surface");
    }

    void addTowerLoads() {
        add("Load on top", brief_.topLoad, Quantity::Force);
        add("Wind", brief_.wind, Quantity::Pressure,
            fmt::format(", solidity {}, force coefficient {}", formatNumber(brief_.solidity),
                        formatNumber(towerForceCoefficient(brief_.solidity), 3)));
    }

    void addChecks() {
        if (kind_.asks.restraints) {
            const bool onTop = brief_.loadedChord == LoadedChord::Top;
            const std::string remark = restraintRemark(brief_, units_);
            add("Held sideways",
                fmt::format("{} chord at every node, {} chord {}{}{}", onTop ? "top" : "bottom",
                            onTop ? "bottom" : "top", restraintWords(brief_.restrainedLengths),
                            remark.empty() ? "" : ". ", remark));
        }
        const double ratio = *brief_.deflectionRatio;
        std::string limit = deflectionRatioText(ratio);
        if (ratio > 0) {
            limit += " = " + formatQuantity(governingLength(kind_, brief_) / ratio, Quantity::Displacement,
                                            units_, 3);
        }
        add("Deflection limit", limit);
        add("Code", brief_.code == BucklingRule::En1993 ? "EN 1993, with the combinations of EN 1990"
                                                        : "AISC 360 (LRFD), with the combinations of ASCE 7");
        add("Steel", fmt::format("{} in {}", sectionsName(brief_.sections), brief_.grade));
    }

    Units units_;
    Brief brief_;
    const TrussTemplate& kind_;
    std::vector<BriefLine> lines_;
};

} // namespace

std::vector<BriefLine> briefLines(const Brief& brief, const Units& units) {
    return BriefWriter(brief, units).lines();
}

std::string briefHeadline(const Brief& brief, const Units& units) {
    const auto length = [&](double value) { return formatQuantity(value, Quantity::Length, units); };
    const auto kinds = trussTemplates();
    const auto kind = std::ranges::find(kinds, brief.type, &TrussTemplate::key);
    std::string text = fmt::format("{}, {}", kind == kinds.end() ? brief.type : kind->title,
                                   length(std::max(brief.span, brief.height)));
    if (brief.spacing > 0) {
        text += fmt::format(" at {} centres", length(brief.spacing));
    }
    return text;
}

std::string restraintWords(int lengths) {
    static constexpr std::array kWords{"at every node", "at its ends only", "at midspan", "at thirds",
                                       "at quarters",   "at fifths",        "at sixths"};
    if (lengths >= 0 && lengths < countOf(kWords)) {
        return kWords.at(lengths);
    }
    return fmt::format("in {} equal lengths", lengths);
}

std::string restraintRemark(const Brief& brief, const Units& units) {
    const Brief whole = completeBrief(brief, units);
    const TrussTemplate& kind = templateWithKey(whole.type);
    if (!kind.asks.restraints || whole.restrainedLengths <= 1) {
        return {};
    }
    const std::vector<double> places =
        placesOnUnloadedChord(kind, sizeOfBrief(kind, whole, baysOf(whole, units), likelyDepth(kind, whole)));
    const int lengths = countOf(restrainedPlaces(places, whole.restrainedLengths)) - 1;
    if (lengths == whole.restrainedLengths) {
        return {};
    }
    const std::string instead = lengths == 1 ? restraintWords(1) : fmt::format("in {} lengths", lengths);
    return fmt::format("No nodes lie there, so it is taken as held {}", instead);
}

std::string pitchText(const Brief& brief) {
    if (brief.steepestPitch > brief.pitch) {
        return fmt::format("{}° to {}°", formatNumber(brief.pitch), formatNumber(brief.steepestPitch));
    }
    return formatNumber(brief.pitch) + "°";
}

std::string lengthRangeText(Range range, const Units& units) {
    std::string most = formatQuantity(range.max, Quantity::Length, units, 3);
    if (range.min == range.max) {
        return most;
    }
    return fmt::format("{} to {}", formatNumber(range.min * displayUnit(Quantity::Length, units).scale, 3),
                       most);
}

double parseDeflectionRatio(std::string_view text) {
    if (sameWord(text, "none")) {
        return 0;
    }
    // Only here is 1/250 a ratio. Where a length may be typed, it is arithmetic.
    if (const std::size_t slash = text.find('/');
        slash != std::string_view::npos && trimmed(text.substr(0, slash)) == "1") {
        text.remove_prefix(slash + 1);
    }
    const char* advice = "Type the deflection limit as L/250 or 250, or as none";
    double ratio = 0;
    try {
        const std::optional<double> divisor = parseSpanDivisor(text);
        ratio = divisor ? *divisor : parseFactor(text);
    } catch (const InputError&) {
        throw InputError(advice);
    }
    if (ratio < 1) {
        throw InputError(advice);
    }
    return ratio;
}

std::string deflectionRatioText(double ratio) {
    return ratio == 0 ? "none" : fmt::format("L/{}", ratio);
}

} // namespace trussfront
