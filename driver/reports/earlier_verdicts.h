/* Verdicts for a folder of release 1 or 2, whose runs.csv has none. */
#ifndef REPORTS_EARLIER_VERDICTS_H
#define REPORTS_EARLIER_VERDICTS_H

#include "reports/study.h"

/* Gives each of the study's jobs its note, by `verified`, `contradicts` and meta.yaml. */
void add_earlier_verdicts(Study *study);

#endif
