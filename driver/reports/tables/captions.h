/* What a reader must know to quote a table's figures. `tasks` are the TaskResults that it shows. */
#ifndef REPORTS_TABLES_CAPTIONS_H
#define REPORTS_TABLES_CAPTIONS_H

#include "reports/study.h"

/* ", median time of 3 repetitions." */
void append_repetitions(GString *caption, const GPtrArray *tasks);

/* " All circuits are verified." */
void append_verification(GString *caption, const GPtrArray *tasks);

/* " Limits: 60 s, 2048 MiB." */
void append_limits(GString *caption, const GPtrArray *tasks);

/* "AMD EPYC 7B13, 8 ranks on 2 hosts" */
char *machine_caption(const Study *study);

/* "29 tasks (shield: 27, timeout: 2) in 130 s on AMD EPYC 7B13, 2 ranks." */
char *outcome_caption(const Study *study);

#endif
