/* What a reader must know to quote a table's figures. */
#ifndef REPORTS_TABLES_CAPTIONS_H
#define REPORTS_TABLES_CAPTIONS_H

#include "reports/study.h"

/* "9 cases, median time of 3 repetitions. All 9 circuits are verified." */
char *suite_caption(const StudySuite *suite);

/* "AMD EPYC 7B13, 8 ranks on 2 hosts" */
char *machine_caption(const Study *study);

/* "29 jobs (shield: 27, timeout: 2) in 130 s on AMD EPYC 7B13, 2 ranks." */
char *outcome_caption(const Study *study);

#endif
