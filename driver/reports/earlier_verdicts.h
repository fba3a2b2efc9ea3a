/* Verdicts for a folder of release 1 or 2, whose runs.csv has none. */
#ifndef REPORTS_EARLIER_VERDICTS_H
#define REPORTS_EARLIER_VERDICTS_H

#include "reports/study.h"

/* Gives each of the study's jobs its note, by `verified`, `contradicts` and meta.yaml. */
void add_earlier_verdicts(Study *study);

/* Whether a program was to leave a circuit for our check, and left none. `solver` is its entry in
 * meta.yaml. Both nodes may be NULL. */
bool lacked_circuit(const Row *job, const YamlNode *solver, const YamlNode *configuration);

#endif
