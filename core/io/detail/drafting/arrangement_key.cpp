#include <fmt/format.h>
#include <algorithm>
#include <set>

#include "core/io/detail/drafting/arrangement.h"
#include "core/io/detail/drafting/restraint_symbols.h"
#include "core/io/export/plain_model.h"
#include "core/io/results/design_tables.h"
#include "core/version.h"

namespace trussfront {
namespace {

constexpr double kKeyLine = 12.5;

using KeyRow = std::array<std::string, 4>;

void addKeyText(DraftView& view, std::string text, Vec3 at, double size = kDraftTextSize) {
    if (!text.empty()) {
        view.texts.push_back({.text = std::move(text), .at = at, .size = size, .startsThere = true});
    }
}

std::string shortenedTo(const std::string& text, std::size_t bytes) {
    return oneLine(text, bytes) + (text.size() > bytes ? "..." : "");
}

std::vector<KeyRow> keyRows(const Project& project, const Design& design) {
    constexpr std::size_t kLongestName = 36;
    std::set<int> groups;
    for (const Member& member : project.members) {
        if (design.areas[member.group] > 0) {
            groups.insert(member.group);
        }
    }
    std::vector<KeyRow> rows;
    rows.reserve(groups.size());
    for (const int g : groups) {
        const Group& group = project.groups[g];
        rows.push_back(
            {groupLetter(g), shortenedTo(group.id, kLongestName),
             shortenedTo(sizeName(project, design, g), kLongestName) + (group.turned ? ", turned" : ""),
             shortenedTo(project.materials[group.material].id, kLongestName)});
    }
    return rows;
}

/// Downwards from the origin.
DraftView symbolsKey(const Project& project, const Design& design) {
    constexpr double kSymbolRoom = 14;
    DraftView view;
    const std::string symbolOfUnit = displayUnit(Quantity::Displacement, project.units).symbol;
    const std::string unit = symbolOfUnit == "in" ? "inches" : symbolOfUnit;
    addKeyText(
        view,
        fmt::format("Dimensions are in {}, between nodes. Members are drawn by their centre lines.", unit),
        {});
    addKeyText(view, "A mark, such as A1, is a group's letter and the number of a piece in the cutting list.",
               {0, -kKeyLine});
    addKeyText(view,
               "The letters at a support are the axes along which it holds; a spring's are in brackets.",
               {0, -2 * kKeyLine});
    const Vec3 symbol{4, -3 * kKeyLine};
    if (project.dimensions == 2) {
        addLateralRestraintSymbol(view.restraints, symbol);
        addKeyText(view, "Lateral restraint: this node, like each support, must be held out of the plane.",
                   {kSymbolRoom, symbol.y});
    } else {
        addPlanSupportSymbol(view.restraints, symbol);
        addKeyText(view, "Support, in plan. An elevation shows the nearest supports and members.",
                   {kSymbolRoom, symbol.y});
    }
    constexpr std::size_t kLongestSentence = 130;
    double y = symbol.y;
    for (const std::string& sentence : tubeStandardSentences(project, design)) {
        y -= kKeyLine;
        addKeyText(view, shortenedTo(sentence, kLongestSentence), {0, y});
    }
    return view;
}

} // namespace

std::vector<DraftView> arrangementKey(const Project& project, const Design& design, PaperRoom room) {
    constexpr double kColumnGap = 10;
    constexpr double kPanelGap = 16;
    const KeyRow headings{"Mark", "Group", "Size", "Grade"};
    const std::vector<KeyRow> rows = keyRows(project, design);
    std::array<double, 5> edges{};
    for (int c = 0; c < countOf(headings); ++c) {
        double width = DraftText{headings[c]}.width();
        for (const KeyRow& row : rows) {
            width = std::max(width, DraftText{row[c]}.width());
        }
        edges[c + 1] = edges[c] + width + kColumnGap;
    }
    const double pitch = edges.back() + kPanelGap;
    const int panels = std::max(1, static_cast<int>((room.width + kPanelGap) / pitch));
    const int mostRows = static_cast<int>(room.height / kKeyLine) - 2;
    const int rowsInPanel = std::clamp((countOf(rows) + panels - 1) / panels, 3, mostRows);

    std::vector<DraftView> views;
    for (int r = 0; r < countOf(rows); ++r) {
        const int panel = r / rowsInPanel % panels;
        const int line = r % rowsInPanel;
        if (panel == 0 && line == 0) {
            views.emplace_back();
        }
        const auto addRow = [&](const KeyRow& row, double y) {
            for (int c = 0; c < countOf(row); ++c) {
                addKeyText(views.back(), row[c], {panel * pitch + edges[c], y});
            }
        };
        if (line == 0) {
            addRow(headings, 0.6 * kKeyLine);
            views.back().rules.push_back(
                {{panel * pitch, 0}, {panel * pitch + edges.back() - kColumnGap, 0}});
        }
        addRow(rows[r], -(line + 0.7) * kKeyLine);
    }
    views.push_back(symbolsKey(project, design));
    return views;
}

DraftView titleBlockView(const Project& project, std::string_view designName) {
    constexpr double kRow = 30;
    constexpr double kInset = 5;
    constexpr double kValueSize = 11;
    constexpr std::size_t kLongestValue = 120;
    using Cell = std::pair<const char*, std::string>;
    const TitleBlock& block = project.titleBlock;
    const std::array<std::array<Cell, 3>, 3> cells{
        {{{{"Project", project.title}, {"Company", block.company}, {"Job number", block.job}}},
         {{{"Client", block.client}, {"Designed by", block.designer}, {"Revision", block.revision}}},
         {{{"Drawing",
            designName.empty() ? "General arrangement" : fmt::format("General arrangement: {}", designName)},
           {"Checked by", block.checker},
           {"Program", fmt::format("Trussfront {}", version())}}}}};
    DraftView view;
    const double height = kRow * countOf(cells);
    double left = 0;
    view.rules.push_back({{}, {0, -height}});
    for (int column = 0; column < countOf(cells[0]); ++column) {
        double width = 5 * kRow;
        for (int row = 0; row < countOf(cells); ++row) {
            const auto& [label, value] = cells[row][column];
            addKeyText(view, label, {left + kInset, -(row + 0.25) * kRow}, 7);
            addKeyText(view, shortenedTo(value, kLongestValue), {left + kInset, -(row + 0.67) * kRow},
                       kValueSize);
            width = std::max(width, view.texts.back().width() + 2 * kInset);
        }
        left += width;
        view.rules.push_back({{left, 0}, {left, -height}});
    }
    for (int row = 0; row <= countOf(cells); ++row) {
        view.rules.push_back({{0, -row * kRow}, {left, -row * kRow}});
    }
    return view;
}

} // namespace trussfront
