/* Reads a result folder of any release. */
#ifndef MERGE_READING_H
#define MERGE_READING_H

#include "merge/source.h"

/* Changes nothing, also while a run goes on there. The source has no plan when the folder's first
 * run or merge did not get so far as to write one. */
SourceFolder *source_folder_read(const char *folder, GError **error);

#endif
