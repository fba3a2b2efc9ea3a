/* Shrinks JSON of any length, as it comes, to what a row can hold: each nested value becomes null,
 * and a long string is cut. */
#ifndef WORKER_JSON_OUTLINE_H
#define WORKER_JSON_OUTLINE_H

#include <glib.h>

typedef struct JsonOutline JsonOutline;

JsonOutline *json_outline_new(void);
void json_outline_free(JsonOutline *outline);
void json_outline_feed(JsonOutline *outline, const char *bytes, size_t size);

/* The outline as YAML that means the same. NULL when even the outline is over a mebibyte. */
char *json_outline_text(const JsonOutline *outline);

#endif
