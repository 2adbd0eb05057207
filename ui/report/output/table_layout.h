#pragma once

#include "ui/report/output/page_flow.h"

namespace trussfront {

/// Sets a table, with its headings on every page. A long, narrow one runs in several columns. A wide one gets
/// smaller type, then wrapped cells, and at last is set in pieces that each repeat its first column.
void layOutTable(PageFlow& flow, const ResultTable& table);

/// Sets the check with real subscripts. A short part stays on one page.
void layOutWorkedCheck(PageFlow& flow, const WorkedCheck& check);

} // namespace trussfront
