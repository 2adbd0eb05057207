#include "ui/results/result_rows.h"

#include <algorithm>
#include <array>

#include "core/analysis/limit_terms.h"
#include "core/design/design_numbers.h"
#include "ui/document/pin_verdicts.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/scene/marks.h"
#include "ui/scene/scene_values.h"

namespace trussfront {
namespace {

/// Builds rows from columns, so that each title stands beside what fills it.
class ColumnList {
public:
    void add(const QString& title, std::function<ShownCell(int row)> cell) {
        titles_ << title;
        cells_.push_back(std::move(cell));
    }

    ResultRows rows(int count) && {
        return {titles_, count,
                [cells = std::move(cells_)](int row, int column) { return cells[column](row); }};
    }

private:
    QStringList titles_;
    std::vector<std::function<ShownCell(int)>> cells_;
};

ShownCell numberCell(double value) {
    return {toQt(formatNumber(value)), value};
}

ShownCell utilizationCell(double utilization) {
    return {utilizationText(utilization), utilization, true};
}

ShownCell sizeCell(const Project& project, const Design& design, int group) {
    return {sizeText(project, design, group), design.areas[group]};
}

QString checkName(LimitKind kind) {
    return toQt(termsOf(kind).name).toLower();
}

/// "buckling, ULS 2"
ShownCell checkCell(const Analysis& analysis, int member) {
    const LimitUse& use = analysis.members[member];
    const bool namesCase = use.loadCase != kNone && use.kind != LimitKind::None && analysis.cases.size() > 1;
    return {checkName(use.kind) + (namesCase ? ", " + toQt(analysis.cases[use.loadCase].id) : QString())};
}

/// The strength case with the member's highest force, or with its lowest.
const CaseResult& extremeCase(const Analysis& analysis, int member, double sign) {
    return *std::ranges::max_element(analysis.cases, {}, [&](const CaseResult& result) {
        return std::pair(result.strength, sign * result.forces[member]);
    });
}

void addDesignColumns(ColumnList& columns, const Run& run, const std::shared_ptr<const Front>& designs,
                      const RunVerdicts& verdicts) {
    const std::shared_ptr<const Project>& model = run.model;
    for (int k = 0; k < countOf(model->objectives); ++k) {
        columns.add(objectiveTitle(*model, k), [designs, k, scale = objectiveScale(*model, k)](int row) {
            return numberCell(scale * (*designs)[row].objectives[k]);
        });
    }
    columns.add(QObject::tr("Utilization"), [designs](int row) {
        const double utilization = (*designs)[row].utilization;
        return utilization > 0 ? utilizationCell(utilization) : ShownCell{{}, 0};
    });
    QStringList results;
    for (const RatedDesign& rated : *designs) {
        results << verdictLabel(verdicts.find(run, rated.design));
    }
    columns.add(QObject::tr("Result"), [results](int row) { return ShownCell{results[row]}; });
    // Beyond this a table is no way to read them; the CSV has them all.
    constexpr int kMostVariables = 30;
    int variables = 0;
    for (int v = 0; v < countOf(model->shape) && variables++ < kMostVariables; ++v) {
        columns.add(toQt(model->shape[v].id), [model, designs, v](int row) {
            const double value = (*designs)[row].design.shape[v];
            return ShownCell{toQt(formatQuantity(value, Quantity::Length, model->units)), value};
        });
    }
    for (int g = 0; g < countOf(model->groups); ++g) {
        if (isSized(model->groups[g]) && variables++ < kMostVariables) {
            columns.add(toQt(model->groups[g].id),
                        [model, designs, g](int row) { return sizeCell(*model, (*designs)[row].design, g); });
        }
    }
}

} // namespace

bool stands(const AnalyzedDesign& subject) {
    return subject.analysis && !subject.analysis->mechanism;
}

bool hasChecks(const AnalyzedDesign& subject) {
    return subject.analysis && isSolved({*subject.project, subject.design, subject.analysis.get()});
}

std::vector<int> worstMembers(const AnalyzedDesign& subject) {
    std::vector<int> worst(subject.project->groups.size(), kNone);
    for (int m = 0; hasChecks(subject) && m < countOf(subject.project->members); ++m) {
        const std::vector<LimitUse>& uses = subject.analysis->members;
        int& known = worst[subject.project->members[m].group];
        if (known == kNone || uses[m].utilization > uses[known].utilization) {
            known = m;
        }
    }
    return worst;
}

ResultRows sizeRows(const AnalyzedDesign& subject) {
    const auto it = std::make_shared<const AnalyzedDesign>(subject);
    const auto worst = std::make_shared<const std::vector<int>>(worstMembers(subject));
    const Project& project = *subject.project;
    const int groups = countOf(project.groups);
    const auto checked = [it, worst, groups](int row) {
        return row < groups && (*worst)[row] != kNone && it->design.areas[row] > 0;
    };

    ColumnList columns;
    columns.add(
        project.shape.empty() ? QObject::tr("Group") : QObject::tr("Variable"), [it, groups](int row) {
            return ShownCell{
                toQt(row < groups ? it->project->groups[row].id : it->project->shape[row - groups].id)};
        });
    columns.add(QObject::tr("Size"), [it, groups](int row) {
        const Units& units = it->project->units;
        if (row >= groups) {
            const double value = it->design.shape[row - groups];
            return ShownCell{toQt(formatQuantity(value, Quantity::Length, units)), value};
        }
        ShownCell cell = sizeCell(*it->project, it->design, row);
        cell.tip =
            QObject::tr("Area %1").arg(toQt(formatQuantity(it->design.areas[row], Quantity::Area, units)));
        return cell;
    });
    columns.add(QObject::tr("Used"), [it, worst, checked](int row) {
        return checked(row) ? utilizationCell(it->analysis->members[(*worst)[row]].utilization)
                            : ShownCell{{}, -1};
    });
    columns.add(QObject::tr("Governed by"), [it, worst, checked, groups](int row) {
        if (row < groups) {
            return checked(row) ? checkCell(*it->analysis, (*worst)[row]) : ShownCell();
        }
        const Range& range = it->project->shape[row - groups].range;
        const double value = it->design.shape[row - groups];
        const double slack = 1e-6 * (range.max - range.min);
        if (value <= range.min + slack) {
            return ShownCell{QObject::tr("its lower bound")};
        }
        return value >= range.max - slack ? ShownCell{QObject::tr("its upper bound")} : ShownCell();
    });
    return std::move(columns).rows(groups + countOf(project.shape));
}

ResultRows memberRows(const AnalyzedDesign& subject) {
    const auto it = std::make_shared<const AnalyzedDesign>(subject);
    const auto groupOf = [it](int member) { return it->project->members[member].group; };
    ColumnList columns;
    columns.add(QObject::tr("Member"), [it](int m) { return ShownCell{toQt(it->project->members[m].id)}; });
    if (hasChecks(subject)) {
        columns.add(QObject::tr("Utilization"),
                    [it](int m) { return utilizationCell(it->analysis->members[m].utilization); });
        columns.add(QObject::tr("Governed by"), [it](int m) { return checkCell(*it->analysis, m); });
        const DisplayUnit unit = displayUnit(Quantity::Force, subject.project->units);
        const auto addForce = [&](const QString& title, double sign) {
            columns.add(title.arg(toQt(unit.symbol)), [it, sign, scale = unit.scale](int m) {
                const CaseResult& result = extremeCase(*it->analysis, m, sign);
                if (std::ranges::binary_search(result.slack, m)) {
                    return ShownCell{QObject::tr("slack"), 0};
                }
                const double force = scale * result.forces[m];
                return numberCell(std::abs(force) < 1e-9 ? 0 : force);
            });
            if (subject.analysis->cases.size() > 1) {
                columns.add(QObject::tr("in case"), [it, sign](int m) {
                    return ShownCell{toQt(extremeCase(*it->analysis, m, sign).id)};
                });
            }
        };
        if (subject.analysis->cases.size() > 1) {
            addForce(QObject::tr("Max force (%1)"), 1);
            addForce(QObject::tr("Min force (%1)"), -1);
        } else {
            addForce(QObject::tr("Force (%1)"), 1);
        }
    }
    columns.add(QObject::tr("Size"),
                [it, groupOf](int m) { return sizeCell(*it->project, it->design, groupOf(m)); });
    columns.add(QObject::tr("Group"),
                [it, groupOf](int m) { return ShownCell{toQt(it->project->groups[groupOf(m)].id)}; });
    return std::move(columns).rows(countOf(subject.project->members));
}

ResultRows secondOrderRows(const AnalyzedDesign& subject, const std::shared_ptr<const LoadPath>& path) {
    const DisplayUnit unit = displayUnit(Quantity::Force, subject.project->units);
    const std::shared_ptr<const std::vector<double>> linear(subject.analysis,
                                                            &subject.analysis->cases[path->loadCase].forces);
    double residue = 0; // What rounding leaves in a member that carries nothing.
    for (const double force : *linear) {
        residue = std::max(residue, 1e-9 * std::abs(force));
    }
    const auto forceCell = [residue, scale = unit.scale](double force) {
        return numberCell(std::abs(force) > residue ? scale * force : 0);
    };
    ColumnList columns;
    columns.add(QObject::tr("Member"),
                [project = subject.project](int m) { return ShownCell{toQt(project->members[m].id)}; });
    columns.add(QObject::tr("Linear (%1)").arg(toQt(unit.symbol)),
                [linear, forceCell](int m) { return forceCell((*linear)[m]); });
    columns.add(QObject::tr("Second-order (%1)").arg(toQt(unit.symbol)), [path, forceCell](int m) {
        return path->forces.empty() ? ShownCell{QObject::tr("collapses first")} : forceCell(path->forces[m]);
    });
    columns.add(QObject::tr("Ratio"), [path, linear, residue](int m) {
        if (path->forces.empty() || std::abs((*linear)[m]) <= residue) {
            return ShownCell{{}, 0};
        }
        return numberCell(path->forces[m] / (*linear)[m]);
    });
    return std::move(columns).rows(countOf(subject.project->members));
}

ResultRows frontRows(const Run& run, const RunVerdicts& verdicts) {
    ColumnList columns;
    columns.add(QObject::tr("Design"), [numbers = designNumbers(run)](int row) {
        return ShownCell{QString::number(numbers[row]), numbers[row]};
    });
    addDesignColumns(columns, run, std::make_shared<const Front>(run.designs), verdicts);
    return std::move(columns).rows(countOf(run.designs));
}

ResultRows pinRows(std::vector<ProjectPin> pins, const Project& project, const PinVerdicts& verdicts) {
    const auto all = std::make_shared<const std::vector<ProjectPin>>(std::move(pins));
    ColumnList columns;
    columns.add(QObject::tr("Name"), [all](int row) {
        const ProjectPin& pin = (*all)[row];
        return ShownCell{.text = toQt(pin.name).simplified(),
                         .tip = QObject::tr("%1 of %2: %3")
                                    .arg(pinTitle(pin.name, pin.number), toQt(pin.origin),
                                         objectivesText(*pin.model, pin.design.objectives))};
    });
    const auto addCells = [&](const QString& title, const auto& cellOf) {
        std::vector<ShownCell> cells(all->size());
        std::ranges::transform(*all, cells.begin(), cellOf);
        columns.add(title, [cells = std::move(cells)](int row) { return cells[row]; });
    };
    for (int k = 0; k < countOf(project.objectives); ++k) {
        addCells(objectiveTitle(project, k), [&](const ProjectPin& pin) {
            const std::optional<double> value = pinObjective(pin, project, k);
            return value ? numberCell(*value * objectiveScale(project, k)) : ShownCell{{}, 0};
        });
    }
    addCells(QObject::tr("Result"),
             [&](const ProjectPin& pin) { return ShownCell{pinStanding(pin.state, verdicts.find(pin))}; });
    return std::move(columns).rows(countOf(*all));
}

} // namespace trussfront
