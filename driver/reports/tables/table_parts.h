/* A table cut into parts that each fit a page. */
#ifndef REPORTS_TABLES_TABLE_PARTS_H
#define REPORTS_TABLES_TABLE_PARTS_H

#include "reports/tables/table.h"

/* In characters, with the gaps between columns. */
guint table_width(const Table *table);

/* Tables without caption or notes, each with the key columns and at least one other. Columns under
 * one heading stay together if they can. */
GPtrArray *table_parts(const Table *table, guint most_width, guint most_rows);

#endif
