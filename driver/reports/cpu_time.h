/* A study in CPU seconds. */
#ifndef REPORTS_CPU_TIME_H
#define REPORTS_CPU_TIME_H

#include "reports/study.h"

/* Makes `solve_s` of each of the study's answers its CPU time, without that of our check. */
void put_cpu_times_in_place(Study *study);

#endif
