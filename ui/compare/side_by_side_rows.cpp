#include "ui/compare/side_by_side_rows.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <set>

#include "core/model/objectives.h"
#include "core/model/setup/ids.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/scene/scene_values.h"

namespace trussfront {
namespace {

/// Rows of a heading and a text for each pin.
class DifferenceTable {
public:
    explicit DifferenceTable(std::span<const ComparedPin> pins) : pins_(pins) {}

    template <typename TextOf>
    void add(const QString& heading, TextOf textOf) {
        QStringList& row = rows_.emplace_back(heading);
        std::ranges::transform(pins_, std::back_inserter(row), textOf);
    }

    std::span<const ComparedPin> pins() const { return pins_; }
    const ComparedPin& first() const { return pins_.front(); }

    ResultRows rows() && {
        QStringList titles{QString()};
        for (const ComparedPin& compared : pins_) {
            titles << toQt(compared.pin.name).simplified();
        }
        const int count = countOf(rows_);
        return {titles, count,
                [rows = std::move(rows_)](int row, int column) { return ShownCell{rows[row][column]}; }};
    }

private:
    std::span<const ComparedPin> pins_;
    std::vector<QStringList> rows_;
};

QString notInModelText() {
    return QStringLiteral("—");
}

/// "896 kg (+12%)".
QString withChange(const QString& text, double value, std::optional<double> reference) {
    constexpr double kLeastShown = 5e-4;
    if (!reference || !(*reference > 0) || std::abs(value / *reference - 1) < kLeastShown) {
        return text;
    }
    const double percent = 100 * (value / *reference - 1);
    return QString("%1 (%2%3%)").arg(text, percent > 0 ? "+" : "−", toQt(formatNumber(std::abs(percent), 2)));
}

void addFigureRows(DifferenceTable& table) {
    const ComparedPin& first = table.first();
    table.add(QObject::tr("Mass"), [&](const ComparedPin& it) {
        return withChange(toQt(formatQuantity(it.mass, Quantity::Mass, it.pin.model->units)), it.mass,
                          first.mass);
    });
    std::set<std::string> listed;
    for (const ComparedPin& owner : table.pins()) {
        const Project& model = *owner.pin.model;
        const std::set<std::string> earlier = listed;
        for (int k = 0; k < countOf(model.objectives); ++k) {
            const std::string label = objectiveLabel(model.objectives[k], model);
            if (model.objectives[k].type == ObjectiveType::Mass || earlier.contains(label)) {
                continue;
            }
            listed.insert(label);
            table.add(toQt(label), [&](const ComparedPin& it) {
                const std::optional<double> value = pinObjective(it.pin, model, k);
                return value ? withChange(objectiveText(model, k, *value), *value,
                                          pinObjective(first.pin, model, k))
                             : notInModelText();
            });
        }
    }
}

QString changeSummary(const ComparedPin& compared) {
    const TrussChanges& changes = compared.changes;
    std::vector<std::string> parts;
    for (const auto& [members, verb] :
         {std::pair(&changes.resized, " resized"), std::pair(&changes.added, " added"),
          std::pair(&changes.removed, " removed")}) {
        if (!members->empty()) {
            parts.push_back(counted(countOf(*members), "member").append(verb));
        }
    }
    if (!changes.moved.empty()) {
        const auto distance = [](const NodeMove& move) { return norm(move.to - move.from); };
        const double farthest = distance(std::ranges::max(changes.moved, {}, distance));
        parts.push_back(counted(countOf(changes.moved), "node") + " moved by up to " +
                        formatQuantity(farthest, Quantity::Length, compared.pin.model->units, 3));
    }
    return parts.empty() ? QObject::tr("none") : toQt(listed(parts));
}

/// The ids of one of the models' lists, each once, in the order in which they first come.
template <typename Object>
std::vector<std::string> idsInAny(std::span<const ComparedPin> pins, std::vector<Object> Project::*list) {
    std::vector<std::string> ids;
    std::set<std::string> seen;
    for (const ComparedPin& compared : pins) {
        for (const Object& object : (*compared.pin.model).*list) {
            if (seen.insert(object.id).second) {
                ids.push_back(object.id);
            }
        }
    }
    return ids;
}

void addShapeRows(DifferenceTable& table) {
    for (const std::string& id : idsInAny(table.pins(), &Project::shape)) {
        const auto textOf = [&](const ComparedPin& it) {
            const Project& model = *it.pin.model;
            const int variable = indexOfId(model.shape, id);
            return variable == kNone ? notInModelText()
                                     : toQt(formatQuantity(it.pin.design.design.shape[variable],
                                                           Quantity::Length, model.units));
        };
        if (std::ranges::count(table.pins(), textOf(table.first()), textOf) < countOf(table.pins())) {
            table.add(toQt(id), textOf);
        }
    }
}

void addGroupRows(DifferenceTable& table) {
    const ProjectPin& first = table.first().pin;
    for (const std::string& id : idsInAny(table.pins(), &Project::groups)) {
        const int reference = indexOfId(first.model->groups, id);
        const auto isAsInFirst = [&](const ComparedPin& it) {
            const int group = indexOfId(it.pin.model->groups, id);
            return reference != kNone && group != kNone &&
                   isSameSize(*first.model, first.design.design, reference, *it.pin.model,
                              it.pin.design.design, group);
        };
        if (std::ranges::all_of(table.pins(), isAsInFirst)) {
            continue;
        }
        table.add(QObject::tr("Group %1").arg(toQt(id)), [&](const ComparedPin& it) {
            const Project& model = *it.pin.model;
            const int group = indexOfId(model.groups, id);
            if (group == kNone) {
                return notInModelText();
            }
            if (&it != &table.first() && isAsInFirst(it)) {
                return QObject::tr("the same");
            }
            const std::string& material = model.materials[model.groups[group].material].id;
            const bool isOtherMaterial =
                reference != kNone &&
                material != first.model->materials[first.model->groups[reference].material].id;
            const QString size = sizeText(model, it.pin.design.design, group);
            return isOtherMaterial ? QString("%1, %2").arg(size, toQt(material)) : size;
        });
    }
}

} // namespace

ResultRows sideBySideRows(std::span<const ComparedPin> pins) {
    if (pins.empty()) {
        return {};
    }
    DifferenceTable table(pins);
    table.add(QObject::tr("Result"), [](const ComparedPin& it) {
        const QString standing = pinStanding(it.pin.state, it.verdict);
        const bool hasUse = it.pin.state != PinState::OutOfDate &&
                            (it.verdict == Verdict::Passes || it.verdict == Verdict::Doubtful);
        return hasUse ? QObject::tr("%1 at %2").arg(standing, utilizationText(it.pin.design.utilization))
                      : standing;
    });
    addFigureRows(table);
    table.add(QObject::tr("From"), [](const ComparedPin& it) {
        QString origin = toQt(it.pin.origin);
        if (it.posesFirstsProblem || it.pin.layout != kNone) {
            return origin;
        }
        return it.otherParts.empty()
                   ? QObject::tr("%1, on another model").arg(origin)
                   : QObject::tr("%1, with other %2").arg(origin, toQt(listed(it.otherParts)));
    });
    table.add(QObject::tr("Changes"),
              [&](const ComparedPin& it) { return &it == &pins.front() ? QString() : changeSummary(it); });
    addShapeRows(table);
    addGroupRows(table);
    return std::move(table).rows();
}

} // namespace trussfront
