#pragma once

#include <map>
#include <tuple>

#include "core/io/import/id_index.h"
#include "core/io/tables/headed_table.h"
#include "core/model/project.h"

namespace trussfront {

/// The project that tables are read into, with its objects by id.
struct TableModel {
    Project project;
    TableUnits units;
    ImportNotes& notes;
    IdIndex nodes{"node"};
    IdIndex members{"member"};
    IdIndex groups{"group"};
    IdIndex materials{"material"};
    IdIndex cases{"load case"};

    NumberColumn numbers(HeadedTable& table, std::string_view names, Quantity quantity) const {
        return table.numberColumn(names, quantity, project.units);
    }
};

/// A cell as an id: a spreadsheet may show node 7 as 7.00.
std::string idIn(const TableRow& row, int column);

// Each of these reads one table into the model, by the meanings that its columns are found to have.

/// Reads nodes, with any supports and loads in the same rows.
void readNodeTable(TableModel& model, HeadedTable& table);

/// Reads supports and loads of nodes that are there already.
void readNodeDataTable(TableModel& model, HeadedTable& table);

void readMaterialTable(TableModel& model, HeadedTable& table);
void readGroupTable(TableModel& model, HeadedTable& table);
void readMemberTable(TableModel& model, HeadedTable& table);

} // namespace trussfront
