#include "core/io/tables/detail/column_values.h"

#include <fmt/format.h>

#include "core/model/setup/quantity_text.h"

namespace trussfront::tables {

Numbers::Numbers(TableModel& model, const Block& block, const Column* column, Quantity quantity)
    : units_(&model.units), column_(column), mark_(block.sheet->decimalMark), scale_{.quantity = quantity} {
    if (column == nullptr || quantity == Quantity::Number) {
        return;
    }
    const Units& units = model.project.units;
    std::string unit = column->heading.unit;
    if (unit.empty() && quantity == Quantity::Density && column->wording.has(term::Weight)) {
        unit =
            fmt::format("{}/{}^3", unitSymbol(Quantity::Force, units), unitSymbol(Quantity::Length, units));
        model.units.sawBare = true;
    }
    try {
        scale_.scale =
            unit.empty() ? std::nullopt : std::optional(parseQuantity("1 " + unit, quantity, units));
    } catch (const InputError&) {
        throw InputError(fmt::format(R"({}: "{}" is no unit for the column "{}". Use one such as {})",
                                     placeOf(block), unit, column->heading.name,
                                     displayUnit(quantity, units).symbol));
    }
}

std::optional<double> Numbers::at(int row) const {
    if (column_ == nullptr || column_->cells[row].empty()) {
        return std::nullopt;
    }
    const std::string& name = column_->heading.name;
    return numberInCell(column_->cells[row], name.empty() ? column_->letter : name, scale_, mark_, *units_);
}

double Numbers::required(int row) const {
    const std::optional<double> value = at(row);
    if (!value) {
        const std::string& name = column_->heading.name;
        throw InputError(
            fmt::format("the cell under \"{}\" is empty", name.empty() ? column_->letter : name));
    }
    return *value;
}

void Numbers::shareUnit(std::span<Numbers> columns) {
    const auto stated =
        std::ranges::find_if(columns, [](const Numbers& n) { return n.scale_.scale.has_value(); });
    for (Numbers& column : columns) {
        if (stated != columns.end() && !column.scale_.scale) {
            column.scale_.scale = stated->scale_.scale;
        }
    }
}

Vectors::Vectors(TableModel& model, const Block& block, Meaning first, Quantity quantity)
    : axes_{Numbers(model, block, block.find(first), quantity),
            Numbers(model, block, block.find(along(first, 1)), quantity),
            Numbers(model, block, block.find(along(first, 2)), quantity)},
      needed_{block.has(first), block.has(along(first, 1)), block.has(along(first, 2))} {
    needed_[2] = needed_[2] && !(needed_[0] && needed_[1]);
    Numbers::shareUnit(axes_);
}

Vec3 Vectors::at(int row) const {
    return {axes_[0].at(row).value_or(0), axes_[1].at(row).value_or(0), axes_[2].at(row).value_or(0)};
}

Vec3 Vectors::pointAt(int row) const {
    Vec3 point;
    for (int axis = 0; axis < 3; ++axis) {
        point[axis] = needed_[axis] ? axes_[axis].required(row) : axes_[axis].at(row).value_or(0);
    }
    return point;
}

std::string idAt(const Block& block, Meaning meaning, int row) {
    const Column* column = block.find(meaning);
    return column == nullptr ? std::string() : idOf(column->cells[row]);
}

} // namespace trussfront::tables
