#include "readers/dfa/syntax.h"

#include <string.h>

#include "readers/common.h"
#include "support/limits.h"
#include "support/words.h"

typedef enum {
    STATES,
    INPUTS,
    OUTPUTS,
    INITIAL,
    UNSAFE,
    EDGES,
    HEADER_FIELDS,
} HeaderField;

static const char *const field_names[HEADER_FIELDS] = {
    "states", "inputs", "outputs", "initial states", "unsafe states", "edges",
};

typedef struct {
    const Source *source;
    GString *warnings;
    GError **error;
    DfaFile *file;
    gsize at; /* the next word, or the end of the row */
    gsize header_offset;
    guint64 counts[HEADER_FIELDS];
    gsize count_offsets[HEADER_FIELDS];
    GHashTable *states; /* the file's number -> ours */
    guint name_warnings;
} DfaParser;

enum {
    MOST_NAME_WARNINGS = 10
};

static bool ends_word(const char *text)
{
    return *text == '\0' || g_ascii_isspace(*text) || *text == '#' ||
           (text[0] == '/' && text[1] == '/');
}

static bool row_ends(const DfaParser *parser)
{
    return ends_word(parser->source->text + parser->at);
}

static gsize word_size(const DfaParser *parser)
{
    gsize size = 0;
    while (!ends_word(parser->source->text + parser->at + size))
        size++;
    return size;
}

static void move_to(DfaParser *parser, gsize offset)
{
    parser->at = offset + strspn(parser->source->text + offset, " \t\f\v");
}

/* Leaves the rest of this row, and any that are blank. False at the end of the file. */
static bool next_row(DfaParser *parser)
{
    do {
        parser->at += strcspn(parser->source->text + parser->at, "\n");
        if (parser->at == parser->source->size)
            return false;
        move_to(parser, parser->at + 1);
    } while (row_ends(parser));
    return true;
}

/* Takes the next word if it is all digits, after `sign_size` bytes. */
static bool take_number(DfaParser *parser, gsize sign_size, guint64 *value)
{
    gsize end = parser->at + sign_size;
    if (!scan_number(parser->source, &end, value) || !ends_word(parser->source->text + end))
        return false;
    move_to(parser, end);
    return true;
}

static bool expected(const DfaParser *parser, const char *what)
{
    return expected_at(parser->source, parser->at, parser->error, what);
}

static void signal_clear(DfaSignal *signal)
{
    g_free(signal->name);
}

static bool add_signals(DfaParser *parser)
{
    guint64 inputs = parser->counts[INPUTS];
    guint64 outputs = parser->counts[OUTPUTS];
    if (inputs > MAX_SIGNALS || outputs > MAX_SIGNALS - inputs)
        return fail_at(parser, parser->count_offsets[INPUTS], "more signals than the limit of %d",
                       MAX_SIGNALS);
    parser->file->input_count = (guint)inputs;
    for (guint number = 1; number <= inputs + outputs; number++) {
        DfaSignal signal = {g_strdup_printf("v%u", number), parser->header_offset};
        g_array_append_val(parser->file->signals, signal);
    }
    return true;
}

static bool parse_header(DfaParser *parser)
{
    move_to(parser, 0);
    if (row_ends(parser))
        next_row(parser);
    parser->header_offset = parser->at;
    if (word_size(parser) != 3 || strncmp(parser->source->text + parser->at, "dfa", 3) != 0)
        return expected(parser, "the header 'dfa' (comments start with # or //)");
    move_to(parser, parser->at + 3);
    for (guint field = 0; field < HEADER_FIELDS; field++) {
        parser->count_offsets[field] = parser->at;
        if (!take_number(parser, 0, &parser->counts[field])) {
            g_autofree char *what = g_strdup_printf(
                "the number of %s, as in 'dfa STATES INPUTS OUTPUTS INITIAL UNSAFE EDGES'",
                field_names[field]);
            return expected(parser, what);
        }
    }
    if (!row_ends(parser))
        return expected(parser, "the header to end after six numbers");
    if (parser->counts[INITIAL] == 0)
        return fail_at(parser, parser->count_offsets[INITIAL],
                       "the header gives no initial state; there must be at least one");
    return add_signals(parser);
}

static bool parse_state(DfaParser *parser, const char *what, guint *state)
{
    gsize offset = parser->at;
    guint64 number = 0;
    if (!take_number(parser, 0, &number))
        return expected(parser, what);
    if (number > G_MAXUINT)
        return fail_at(parser, offset, "a state's number can be at most %u", G_MAXUINT);
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(parser->states, GUINT_TO_POINTER(number), NULL, &known)) {
        *state = GPOINTER_TO_UINT(known);
        return true;
    }
    if (parser->file->state_count == MAX_STATES)
        return fail_at(parser, offset, "more states than the limit of %d", MAX_STATES);
    *state = parser->file->state_count++;
    g_hash_table_insert(parser->states, GUINT_TO_POINTER(number), GUINT_TO_POINTER(*state));
    return true;
}

static void compare_count(const DfaParser *parser, HeaderField field, guint found)
{
    if (parser->counts[field] != found)
        source_warning(parser->source, parser->count_offsets[field], parser->warnings,
                       "the header gives %" G_GUINT64_FORMAT " as the number of %s, but the file "
                       "has %u",
                       parser->counts[field], field_names[field], found);
}

static bool parse_state_list(DfaParser *parser, HeaderField field, GArray *states)
{
    g_autofree char *what = g_strdup_printf("the numbers of the %s", field_names[field]);
    if (!next_row(parser))
        return expected(parser, what);
    gsize offset = parser->at;
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    for (guint state = 0; !row_ends(parser);) {
        if (!parse_state(parser, what, &state))
            return false;
        g_array_append_val(states, state);
        g_hash_table_add(listed, GUINT_TO_POINTER(state));
    }
    if (states->len != parser->counts[field] && g_hash_table_size(listed) < states->len)
        return fail_at(parser, offset, "expected %s, but this looks like an edge", what);
    compare_count(parser, field, states->len);
    return true;
}

static bool parse_literal(DfaParser *parser)
{
    gsize offset = parser->at;
    gsize size = word_size(parser);
    char sign = parser->source->text[offset];
    guint64 number = 0;
    if (!take_number(parser, sign == '-' || sign == '+', &number))
        return expected(parser,
                        "a literal, such as 2 for the second signal or -2 for its negation");
    if (number == 0 || number > parser->file->signals->len) {
        g_autofree char *word = shortened(parser->source->text + offset, size);
        return fail_at(parser, offset,
                       "the literal %s is no signal: the header declares %u, numbered from 1", word,
                       parser->file->signals->len);
    }
    int value = sign == '-' ? -(int)number : (int)number;
    g_array_append_val(parser->file->literals, value);
    return true;
}

static bool parse_edge(DfaParser *parser)
{
    if (parser->file->edges->len == MAX_EDGES)
        return fail_at(parser, parser->at, "more edges than the limit of %d", MAX_EDGES);
    DfaEdge edge = {.first_literal = parser->file->literals->len};
    if (!parse_state(parser, "an edge 'FROM TO LITERAL...' or a name 'NUMBER NAME'", &edge.from) ||
        !parse_state(parser, "the edge's target state, or a signal's name", &edge.to))
        return false;
    for (; !row_ends(parser); edge.literal_count++)
        if (!parse_literal(parser))
            return false;
    g_array_append_val(parser->file->edges, edge);
    return true;
}

static void warn_of_name(DfaParser *parser, gsize offset, const char *doubt)
{
    if (parser->name_warnings++ < MOST_NAME_WARNINGS)
        source_warning(parser->source, offset, parser->warnings, "%s", doubt);
}

static bool only_literals_follow(const DfaParser *parser)
{
    DfaParser ahead = *parser;
    move_to(&ahead, ahead.at + word_size(&ahead));
    gsize start = ahead.at;
    move_to(&ahead, start + strspn(ahead.source->text + start, G_CSET_DIGITS "- \t"));
    return ahead.at > start && row_ends(&ahead);
}

static void parse_name(DfaParser *parser, guint64 number)
{
    GArray *signals = parser->file->signals;
    if (number == 0 || number > signals->len) {
        warn_of_name(parser, parser->at, "this name is ignored, since no signal has its number");
        return;
    }
    DfaSignal *signal = &g_array_index(signals, DfaSignal, number - 1);
    if (signal->offset != parser->header_offset)
        warn_of_name(parser, parser->at, "this signal was named before; the last name counts");
    else if (only_literals_follow(parser))
        warn_of_name(parser, parser->at, "this is read as a signal's name; was an edge meant?");
    g_free(signal->name);
    *signal =
        (DfaSignal){g_strndup(parser->source->text + parser->at, word_size(parser)), parser->at};
}

/* A name has a letter, so that a mistyped edge such as "1 -2" or "1 2," is not taken for one. */
static bool is_at_name(const DfaParser *parser)
{
    for (const char *at = parser->source->text + parser->at; !ends_word(at);
         at = g_utf8_next_char(at))
        if (*at == '_' || g_unichar_isalpha(g_utf8_get_char(at)))
            return true;
    return false;
}

static bool parse_row(DfaParser *parser)
{
    gsize start = parser->at;
    guint64 number = 0;
    if (take_number(parser, 0, &number) && is_at_name(parser)) {
        parse_name(parser, number);
        return true;
    }
    parser->at = start;
    return parse_edge(parser);
}

static bool parse_file(DfaParser *parser)
{
    DfaFile *file = parser->file;
    if (!parse_header(parser) || !parse_state_list(parser, INITIAL, file->initial) ||
        (parser->counts[UNSAFE] > 0 && !parse_state_list(parser, UNSAFE, file->unsafe)))
        return false;
    while (next_row(parser))
        if (!parse_row(parser))
            return false;
    compare_count(parser, STATES, file->state_count);
    compare_count(parser, EDGES, file->edges->len);
    return true;
}

DfaFile *parse_dfa(const Source *source, GString *warnings, GError **error)
{
    g_autoptr(DfaFile) file = g_new0(DfaFile, 1);
    file->signals = g_array_new(FALSE, FALSE, sizeof(DfaSignal));
    g_array_set_clear_func(file->signals, (GDestroyNotify)signal_clear);
    file->initial = g_array_new(FALSE, FALSE, sizeof(guint));
    file->unsafe = g_array_new(FALSE, FALSE, sizeof(guint));
    file->edges = g_array_new(FALSE, FALSE, sizeof(DfaEdge));
    file->literals = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GHashTable) states = g_hash_table_new(NULL, NULL);
    DfaParser parser = {
        .source = source, .warnings = warnings, .error = error, .file = file, .states = states};
    return parse_file(&parser) ? g_steal_pointer(&file) : NULL;
}

void dfa_file_free(DfaFile *file)
{
    g_array_unref(file->signals);
    g_array_unref(file->initial);
    g_array_unref(file->unsafe);
    g_array_unref(file->edges);
    g_array_unref(file->literals);
    g_free(file);
}
