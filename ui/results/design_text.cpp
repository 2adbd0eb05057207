#include "ui/results/design_text.h"

#include <QObject>
#include <QStringList>
#include <algorithm>

#include "core/design/design_numbers.h"
#include "core/design/optimization.h"
#include "core/model/objectives.h"
#include "core/model/setup/ids.h"
#include "core/text.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

DisplayUnit unitOfObjective(const Project& project, int objective) {
    return displayUnit(objectiveQuantity(project.objectives[objective]), project.units);
}

/// Empty where the two differ by too little to say.
std::string differenceText(const Objective& objective, double value, double own) {
    if (!(own > 0) || std::abs(value / own - 1) < 5e-4) {
        return {};
    }
    const bool more = value > own;
    const double ratio = value / own;
    const std::string name = lowerCase(objectiveName(objective));
    if (objective.type == ObjectiveType::Sections) {
        const int difference = static_cast<int>(std::lround(std::abs(value - own)));
        return counted(difference, more ? "more section" : "fewer section");
    }
    if (ratio >= 2) {
        return formatNumber(ratio, 2) + " times the " + name;
    }
    const std::string share = formatNumber(100 * std::abs(ratio - 1), 2) + "% ";
    switch (objective.type) {
    case ObjectiveType::Mass:
        return share + (more ? "heavier" : "lighter");
    case ObjectiveType::Frequency:
        return share + (more ? "higher " : "lower ") + name;
    default:
        return share + (more ? "more " : "less ") + name;
    }
}

} // namespace

int frontIndexOf(const Run& run, const Design& design) {
    const auto found = std::ranges::find(run.designs, design, &RatedDesign::design);
    return found == run.designs.end() ? kNone : static_cast<int>(found - run.designs.begin());
}

int pinIndexOf(const Run& run, const Design& design) {
    const auto found =
        std::ranges::find_if(run.pins, [&](const Pin& pin) { return pin.design.design == design; });
    return found == run.pins.end() ? kNone : static_cast<int>(found - run.pins.begin());
}

QString designName(const Run& run, const RatedDesign& design) {
    const int number = numberOfDesign(run, design.design);
    if (const int pin = pinIndexOf(run, design.design); pin != kNone) {
        return pinTitle(run.pins[pin].name, number);
    }
    if (number != kNone) {
        return QObject::tr("Design %1").arg(number);
    }
    return run.closest == design ? QObject::tr("Closest design") : QObject::tr("Design off the front");
}

QString pinTitle(const std::string& name, int number) {
    const QString title = toQt(name).simplified();
    return number == kNone ? title : QObject::tr("%1 (design %2)").arg(title, QString::number(number));
}

QString pinStanding(PinState state, KnownVerdict verdict) {
    if (state == PinState::Current) {
        return verdictLabel(verdict);
    }
    const QString caveat = toQt(pinCaveat(state));
    const bool isPlain = !verdict || (verdict == Verdict::Passes && state == PinState::OutOfDate);
    return isPlain ? caveat : QString("%1, %2").arg(caveat, verdictLabel(verdict));
}

QString shownDesignTitle(const Document& document) {
    if (document.isShowingModel()) {
        return QObject::tr("Model");
    }
    return QObject::tr("%1 of %2")
        .arg(designName(*document.shownRun(), *document.shownDesign()),
             document.runName(document.shownRunIndex()));
}

QString runYield(const Run& run) {
    return run.designs.empty() ? QObject::tr("no feasible design")
                               : toQt(counted(countOf(run.designs), "design"));
}

QString runDetails(const Run& run) {
    const OptimizerSettings& settings = run.model->optimizer;
    const auto method = std::ranges::find(methods(), settings.algorithm, &Method::name);
    QString name = toQt(method != methods().end() ? method->title : settings.algorithm);
    if (settings.refine && !run.refinementSkipped && method != methods().end() && !method->isSweep) {
        name = QObject::tr("%1 with refinement").arg(name);
    }
    const auto analyses = static_cast<double>(run.evaluations + run.refinementEvaluations);
    const QString work =
        QObject::tr("%1, seed %2: %3, %4 analyses, %5 s")
            .arg(name, QString::number(settings.seed), toQt(counted(run.generations, "generation")),
                 toQt(formatNumber(analyses)), toQt(formatNumber(run.seconds, 2)));
    const QString shortcuts = toQt(describeShortcuts(run));
    return shortcuts.isEmpty() ? work : work + ". " + shortcuts;
}

QString objectiveText(const Project& project, int objective, double value) {
    const Objective& which = project.objectives[objective];
    if (which.type == ObjectiveType::Sections) {
        return toQt(counted(static_cast<int>(std::clamp(value, 0.0, 1e9)), "section"));
    }
    const QString text = toQt(formatQuantity(value, objectiveQuantity(which), project.units));
    return which.type == ObjectiveType::Cost ? QObject::tr("cost %1").arg(text) : text;
}

QString objectivesText(const Project& project, const std::vector<double>& values) {
    QStringList parts;
    for (int k = 0; k < std::min(countOf(values), countOf(project.objectives)); ++k) {
        parts << objectiveText(project, k, values[k]);
    }
    return parts.join(" · ");
}

QString objectiveTitle(const Project& project, int objective) {
    const Objective& which = project.objectives[objective];
    std::string title = objectiveLabel(which, project);
    const auto isNamesake = [&](const Objective& other) { return objectiveLabel(other, project) == title; };
    if (std::ranges::count_if(project.objectives, isNamesake) > 1) {
        const auto first = project.objectives.begin();
        title += " " + std::to_string(std::count_if(first, first + objective + 1, isNamesake));
    }
    const std::string symbol = unitOfObjective(project, objective).symbol;
    return toQt(symbol.empty() ? title : title + " (" + symbol + ")");
}

double objectiveScale(const Project& project, int objective) {
    return unitOfObjective(project, objective).scale;
}

QString comparisonText(const Project& project, const std::vector<double>& values,
                       const std::vector<double>& own) {
    QStringList parts;
    for (int k = 0; k < std::min(countOf(values), countOf(own)); ++k) {
        if (const std::string part = differenceText(project.objectives[k], values[k], own[k]);
            !part.empty()) {
            parts << toQt(part);
        }
    }
    return parts.isEmpty() ? QObject::tr("The same as your design")
                           : QObject::tr("Beside yours: %1").arg(parts.join(", "));
}

} // namespace trussfront
