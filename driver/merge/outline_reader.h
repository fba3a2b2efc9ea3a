/* An outline back into a plan. */
#ifndef MERGE_OUTLINE_READER_H
#define MERGE_OUTLINE_READER_H

#include "merge/source.h"

/* Fills in the source's plan, and which results stand. Overwrites the text's line ends. */
bool read_outline(SourceFolder *source, char *text, GError **error);

/* Says that the outline "is missing" or the like, and how to get it back. Returns false. */
bool refuse_outline(const SourceFolder *source, const char *fault, GError **error);

#endif
