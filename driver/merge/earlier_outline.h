/* Releases 1 and 2 wrote no outline, so one is made of their meta.yaml and CSV files. It knows only
 * the tasks that have a row in runs.csv. */
#ifndef MERGE_EARLIER_OUTLINE_H
#define MERGE_EARLIER_OUTLINE_H

#include "merge/source.h"

char *outline_of_earlier_release(const SourceFolder *source, GError **error);

#endif
