/* Writes one YAML document in block style. In a mapping, keys and values alternate. */
#ifndef SUPPORT_YAML_WRITER_H
#define SUPPORT_YAML_WRITER_H

#include <glib.h>

typedef struct YamlWriter YamlWriter;

YamlWriter *yaml_writer_new(GString *out);
/* Ends the document and frees the writer. */
void yaml_writer_finish(YamlWriter *writer);

void yaml_begin_map(YamlWriter *writer);
void yaml_end_map(YamlWriter *writer);
void yaml_begin_list(YamlWriter *writer);
void yaml_end_list(YamlWriter *writer);

/* Any text, quoted where a reader could take it for something else. */
void yaml_put_text(YamlWriter *writer, const char *text);

void yaml_put_text_pair(YamlWriter *writer, const char *key, const char *text);
void yaml_put_number_pair(YamlWriter *writer, const char *key, double number, int decimals);

#endif
