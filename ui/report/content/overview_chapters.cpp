#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <utility>

#include "core/analysis/checks/check_scope.h"
#include "core/analysis/checks/member_rule.h"
#include "core/analysis/checks/verdict.h"
#include "core/design/design_numbers.h"
#include "core/io/results/model_tables.h"
#include "core/io/results/result_text.h"
#include "core/model/setup/ids.h"
#include "ui/qt_text.h"
#include "ui/report/content/chapters.h"
#include "ui/report/content/headline_table.h"
#include "ui/report/content/unchecked_joints.h"
#include "ui/report/figures/front_figure.h"
#include "ui/report/figures/truss_figures.h"

namespace trussfront {
namespace {

/// A banner for each kind of warning, naming its designs.
void addWarningBanners(Chapter& chapter, std::span<const SharedDesign> designs) {
    for (const std::string_view warning : {"NOT FEASIBLE", "COLLAPSES", "IN DOUBT"}) {
        std::vector<std::string_view> names;
        SharedDesign first;
        for (const SharedDesign& design : designs) {
            if (design->warning() == warning) {
                names.push_back(design->chosen.name);
                first = first ? first : design;
            }
        }
        if (!first) {
            continue;
        }
        std::string text = fmt::format("{}: {}.", warning, fmt::join(names, "; "));
        if (const std::vector<std::string>& doubts = first->assessment.doubts;
            !first->fails() && !doubts.empty()) {
            text += " " + asSentence(doubts.front()).toStdString();
            if (doubts.size() > 1 || names.size() > 1) {
                text += " Each design's chapter has all its doubts.";
            }
        } else if (designs.size() == 1) {
            text = fmt::format("{}: {}", names.front(), verdictText(first->results()));
        }
        chapter.blocks.emplace_back(Banner{text, first->fails() ? Outcome::Fails : Outcome::Caution});
    }
}

void addOutOfDateBanner(Chapter& chapter, std::span<const SharedDesign> designs) {
    std::vector<std::string_view> names;
    for (const SharedDesign& design : designs) {
        if (design->outOfDate) {
            names.push_back(design->chosen.name);
        }
    }
    if (!names.empty()) {
        chapter.blocks.emplace_back(Banner{
            fmt::format("OUT OF DATE: {}. The model has been changed since. Each design is reported on the "
                        "model that it was made with, and its result holds for that model only.",
                        fmt::join(names, "; ")),
            Outcome::Caution});
    }
}

void addLeftOutBanner(Chapter& chapter, std::span<const ReportData> models) {
    constexpr int kMostOnCover = 3;
    std::vector<std::string> texts;
    for (const ReportData& model : models) {
        for (const std::string& text : model.project().leftOut) {
            if (std::ranges::count(texts, text) == 0) {
                texts.push_back(text);
            }
        }
    }
    if (!texts.empty()) {
        chapter.blocks.emplace_back(Banner{
            fmt::format("LEFT OUT when the model was imported, and so in no result of this report: {}.",
                        listedUpTo(kMostOnCover, countOf(texts), [&](int i) { return texts[i]; })),
            Outcome::Caution});
    }
}

std::string memberRuleText(const Project& project) {
    if (project.limits.buckling) {
        return std::string(ruleTitle(project.limits.buckling->rule));
    }
    const bool hasAllowable = std::ranges::any_of(project.members, [&](const Member& member) {
        const MemberRule rule(project, member.group);
        return rule.material().tension || rule.material().compression;
    });
    return hasAllowable ? "the allowable stresses given, with no buckling check"
                        : "nothing: there is no allowable stress and no buckling check";
}

FactList summaryFacts(std::span<const ReportData> models) {
    const ReportData& data = models.front();
    const Project& project = data.project();
    FactList list{{{"Structure", structureText(project)}, {"Members checked to", memberRuleText(project)}}};
    if (models.size() > 1) {
        list.facts.emplace(
            list.facts.begin(), "Models",
            fmt::format("{}, as the contents show. These lines describe model 1", models.size()));
    }
    if (project.limits.joints) {
        const std::string unchecked = uncheckedJoints(project);
        list.facts.emplace_back("Joints checked to",
                                fmt::format("{}{}{}", jointRuleTitle(project.limits.joints->rule),
                                            unchecked.empty() ? "" : ", except at ", unchecked));
    }
    if (project.dimensions == 2) {
        list.facts.emplace_back("Held out of its plane", lateralRestraintText(project));
    }
    if (data.request.run) {
        list.facts.emplace_back("Optimized for", fmt::format("{}; {} on the front", goalsText(project),
                                                             counted(countOf(*data.front), "design")));
    }
    return list;
}

Banner notCheckedBanner(std::span<const ReportData> models) {
    const Project& first = models.front().project();
    std::string text = notCheckedWithJoints(first);
    for (int m = 1; m < countOf(models); ++m) {
        if (const std::string joints = uncheckedJoints(models[m].project());
            !joints.empty() && joints != uncheckedJoints(first)) {
            text += fmt::format(" Joints not checked in model {}: {}.", m + 1, joints);
        }
    }
    return {text, Outcome::Caution};
}

void addDifferentModelsBanner(Chapter& chapter, std::span<const SharedDesign> designs) {
    const ReportedDesign& first = *designs.front();
    const Project* last = first.project.get();
    std::string text;
    // The designs of one model stand together, and share it.
    for (const SharedDesign& design : designs) {
        if (std::exchange(last, design->project.get()) != design->project.get()) {
            const std::vector<std::string> parts = mainDifferences(*first.project, *design->project);
            text += fmt::format(" The model of “{}” differs from that of “{}”{}.", design->chosen.name,
                                first.chosen.name, parts.empty() ? "" : " in its " + listed(parts));
        }
    }
    if (!text.empty()) {
        chapter.blocks.emplace_back(
            Banner{"DIFFERENT MODELS: this is no comparison of like with like." + text, Outcome::Caution});
    }
}

/// The pictures give way to the banners and the table, so that the summary keeps to one page.
void addSummaryPictures(Chapter& chapter, const ReportData& data, int designs, int banners) {
    constexpr double kLeastChart = 170;
    const SharedDesign& first = data.designs.front();
    const double room = std::max(120.0, 470.0 - 42 * designs - 55 * banners);
    const double fitting = proportionsOf(*first) * kReportWidth + 30;
    const Figure truss = thumbnailFigure(first);
    if (data.front->size() < 2 || data.project().objectives.size() < 2 ||
        !data.request.has(ReportSection::FrontChart) || room < kLeastChart) {
        chapter.blocks.emplace_back(FigureRow{{truss}, std::min(room, fitting)});
    } else if (fitting + kLeastChart < room) {
        addFigures(chapter, {{{truss}, fitting}, {{frontFigure(data, 1)}, room - fitting - 28}});
    } else {
        chapter.blocks.emplace_back(
            FigureRow{{truss, frontFigure(data, 1)}, std::min(room, std::max(320.0, fitting / 2))});
    }
}

} // namespace

Chapter summaryChapter(std::span<const ReportData> models, std::span<const SharedDesign> designs) {
    Chapter chapter{"Summary"};
    addWarningBanners(chapter, designs);
    addOutOfDateBanner(chapter, designs);
    addLeftOutBanner(chapter, models);
    const int banners = countOf(chapter.blocks);
    chapter.blocks.emplace_back(summaryFacts(models));
    addSummaryPictures(chapter, models.front(), countOf(designs), banners);
    chapter.blocks.emplace_back(headlineTable(designs));
    chapter.blocks.emplace_back(notCheckedBanner(models));
    chapter.blocks.emplace_back(Contents{});
    chapter.blocks.emplace_back(Signatures{});
    return chapter;
}

Chapter frontChapter(const ReportData& data) {
    Chapter chapter{.title = "The front", .followsOn = true};
    chapter.blocks.emplace_back(
        Paragraph{"Among the designs that the run found, none betters one of these in an objective without "
                  "being worse in "
                  "another. The designs of this report are marked."});
    for (int objective = 1; objective < countOf(data.project().objectives); ++objective) {
        chapter.blocks.emplace_back(FigureRow{{frontFigure(data, objective)}, 330});
    }
    ResultTable table = frontResultTable(data.project(), *data.front);
    const std::vector<int> numbers = designNumbers(*data.request.run);
    table.columns.push_back({"Result"});
    for (int i = 0; i < countOf(*data.front); ++i) {
        table.rows[i].cells.front() = static_cast<double>(numbers[i]);
        table.rows[i].cells.emplace_back(resultWord(data.frontVerdicts[i], data.designs.front()->outOfDate));
        table.rows[i].fails = isFailure(data.frontVerdicts[i]);
        table.rows[i].standsOut = std::ranges::any_of(
            data.designs, [&](const SharedDesign& d) { return d->chosen.design == (*data.front)[i].design; });
    }
    addTable(chapter, std::move(table));
    return chapter;
}

Chapter sideBySideChapter(std::span<const SharedDesign> designs) {
    Chapter chapter{.title = "Designs side by side", .followsOn = true};
    addDifferentModelsBanner(chapter, designs);
    addFigures(chapter, thumbnailRows(designs));
    chapter.blocks.emplace_back(Paragraph{
        "Colour runs from blue, unused, to amber, fully used; red is over the limit. Within each picture, "
        "thickness follows area.",
        true});
    chapter.blocks.emplace_back(sideBySideTable(designs));
    return chapter;
}

} // namespace trussfront
