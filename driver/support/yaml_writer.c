#include "support/yaml_writer.h"

#include <shieldsynth.h>
#include <yaml.h>

struct YamlWriter {
    yaml_emitter_t emitter;
};

static int append_output(void *out, unsigned char *bytes, size_t size)
{
    g_string_append_len(out, (const char *)bytes, (gssize)size);
    return true;
}

/* With valid UTF-8 and balanced calls, only a lack of memory can fail; GLib aborts on that too. */
static void emit(YamlWriter *writer, int is_made, yaml_event_t *event)
{
    if (!is_made || !yaml_emitter_emit(&writer->emitter, event))
        g_error("cannot write YAML: %s", writer->emitter.problem);
}

YamlWriter *yaml_writer_new(GString *out)
{
    YamlWriter *writer = g_new0(YamlWriter, 1);
    yaml_emitter_initialize(&writer->emitter);
    yaml_emitter_set_output(&writer->emitter, append_output, out);
    yaml_emitter_set_unicode(&writer->emitter, true);
    yaml_emitter_set_width(&writer->emitter, -1);
    yaml_event_t event;
    emit(writer, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING), &event);
    emit(writer, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, true), &event);
    return writer;
}

void yaml_writer_finish(YamlWriter *writer)
{
    yaml_event_t event;
    emit(writer, yaml_document_end_event_initialize(&event, true), &event);
    emit(writer, yaml_stream_end_event_initialize(&event), &event);
    yaml_emitter_delete(&writer->emitter);
    g_free(writer);
}

void yaml_begin_map(YamlWriter *writer)
{
    yaml_event_t event;
    emit(writer,
         yaml_mapping_start_event_initialize(&event, NULL, NULL, true, YAML_BLOCK_MAPPING_STYLE),
         &event);
}

void yaml_end_map(YamlWriter *writer)
{
    yaml_event_t event;
    emit(writer, yaml_mapping_end_event_initialize(&event), &event);
}

void yaml_begin_list(YamlWriter *writer)
{
    yaml_event_t event;
    emit(writer,
         yaml_sequence_start_event_initialize(&event, NULL, NULL, true, YAML_BLOCK_SEQUENCE_STYLE),
         &event);
}

void yaml_end_list(YamlWriter *writer)
{
    yaml_event_t event;
    emit(writer, yaml_sequence_end_event_initialize(&event), &event);
}

static void put_scalar(YamlWriter *writer, const char *text, yaml_scalar_style_t style)
{
    yaml_event_t event;
    emit(writer,
         yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text, -1, true, true,
                                      style),
         &event);
}

static yaml_scalar_style_t style_for(const char *text)
{
    bool value = false;
    if (strchr(text, '\n'))
        return YAML_LITERAL_SCALAR_STYLE;
    bool is_word = g_ascii_isalpha(text[0]) && !shieldsynth_parse_switch(text, &value) &&
                   g_ascii_strcasecmp(text, "null") != 0;
    return is_word ? YAML_PLAIN_SCALAR_STYLE : YAML_SINGLE_QUOTED_SCALAR_STYLE;
}

void yaml_put_text(YamlWriter *writer, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    put_scalar(writer, valid, style_for(valid));
}

void yaml_put_text_pair(YamlWriter *writer, const char *key, const char *text)
{
    yaml_put_text(writer, key);
    yaml_put_text(writer, text);
}

void yaml_put_number_pair(YamlWriter *writer, const char *key, double number, int decimals)
{
    g_autofree char *text = g_strdup_printf("%.*f", decimals, number);
    yaml_put_text(writer, key);
    put_scalar(writer, text, YAML_PLAIN_SCALAR_STYLE);
}
