#include "core/io/tables/table_model.h"

#include "core/io/tables/detail/heading_rows.h"
#include "core/io/tables/detail/inference.h"
#include "core/io/tables/detail/model_builder.h"

namespace trussfront {
namespace {

/// Reads a table as whatever its columns show it to be.
void readHeadedTable(TableModel& model, const HeadedTable& table) {
    const TablePlace place = table.place();
    tables::Block block{.sheet = &place.table, .line = place.row.line};
    for (int c = 0; c < countOf(place.row.cells); ++c) {
        block.columns.push_back(tables::headedColumn(place.row.cells[c]));
        block.columns.back().letter = tables::columnLetter(c);
        block.columns.back().heading.unit = table.heading(c).unit;
    }
    for (const TableRow* row : table.dataRows()) {
        block.rows.push_back({row->line});
        for (int c = 0; c < countOf(block.columns); ++c) {
            block.columns[c].cells.push_back(HeadedTable::text(*row, c));
        }
    }
    if (!block.rows.empty()) {
        tables::inference::inferMeanings({&block, 1}, &model.project);
        tables::buildModel(model, {&block, 1});
    }
}

} // namespace

std::string idIn(const TableRow& row, int column) {
    return tables::idOf(HeadedTable::text(row, column));
}

void readNodeTable(TableModel& model, HeadedTable& table) {
    readHeadedTable(model, table);
    if (std::ranges::any_of(model.project.nodes, [](const Node& node) { return node.at.z != 0; })) {
        model.project.dimensions = 3;
    }
}

void readNodeDataTable(TableModel& model, HeadedTable& table) {
    readHeadedTable(model, table);
}

void readMaterialTable(TableModel& model, HeadedTable& table) {
    readHeadedTable(model, table);
}

void readGroupTable(TableModel& model, HeadedTable& table) {
    readHeadedTable(model, table);
}

void readMemberTable(TableModel& model, HeadedTable& table) {
    readHeadedTable(model, table);
}

} // namespace trussfront
