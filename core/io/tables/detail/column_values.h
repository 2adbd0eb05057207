#pragma once

#include "core/io/tables/detail/block.h"
#include "core/io/tables/table_model.h"

namespace trussfront::tables {

/// The numbers of a column, in project units.
class Numbers {
public:
    /// `column` may be null, and then has none. Throws InputError if its unit does not fit the quantity.
    Numbers(TableModel& model, const Block& block, const Column* column, Quantity quantity);

    /// Absent for a blank cell.
    std::optional<double> at(int row) const;
    double required(int row) const;

    /// Gives columns with no unit that of the first that has one, as in "X (mm), Y, Z".
    static void shareUnit(std::span<Numbers> columns);

private:
    TableUnits* units_;
    const Column* column_;
    DecimalMark mark_;
    NumberColumn scale_;
};

/// Three columns of one quantity, of which `first` is the one along x.
class Vectors {
public:
    Vectors(TableModel& model, const Block& block, Meaning first, Quantity quantity);

    const Numbers& operator[](int axis) const { return axes_[axis]; }
    /// A blank cell is 0.
    Vec3 at(int row) const;
    /// A blank cell is an error, but for z beside x and y.
    Vec3 pointAt(int row) const;

private:
    std::array<Numbers, 3> axes_;
    Axes needed_{};
};

/// The cell as an id; empty if the block has no such column.
std::string idAt(const Block& block, Meaning meaning, int row);

/// Calls `read` with the index of each row, and names the row in any error.
template <typename Read>
void forEachRow(const Block& block, Read read) {
    for (int row = 0; row < countOf(block.rows); ++row) {
        readingAt(BlockPlace{*block.sheet, block.rows[row].line}, [&] { read(row); });
    }
}

} // namespace trussfront::tables
