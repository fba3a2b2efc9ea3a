/* The format of the paper's tool. A signal's name may follow the edges that read it, so the rows
 * are read twice: first for the names, and then for the edges. */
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
    Reading *reading;
    GError **error;
    gsize at; /* the next word, or the end of the row */
    gsize header_offset;
    guint64 counts[HEADER_FIELDS];
    gsize count_offsets[HEADER_FIELDS];
    Graph *graph;       /* an unsafe state is left without edges, and so is a dead end */
    GHashTable *states; /* the file's number -> ours */
    GHashTable *unsafe; /* ours */
    GPtrArray *signals; /* DeclaredSignal, inputs first */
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

static gsize word_size(const char *text)
{
    gsize size = 0;
    while (!ends_word(text + size))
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

static bool parse_header(DfaParser *parser)
{
    move_to(parser, 0);
    if (row_ends(parser))
        next_row(parser);
    parser->header_offset = parser->at;
    const char *first = parser->source->text + parser->at;
    if (word_size(first) != 3 || strncmp(first, "dfa", 3) != 0)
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
    guint64 inputs = parser->counts[INPUTS];
    return (inputs <= MAX_SIGNALS && parser->counts[OUTPUTS] <= MAX_SIGNALS - inputs) ||
           fail_at(parser, parser->count_offsets[INPUTS], "more signals than the limit of %d",
                   MAX_SIGNALS);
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
    if (parser->graph->edges->len == MAX_STATES)
        return fail_at(parser, offset, "more states than the limit of %d", MAX_STATES);
    *state = graph_add_state(parser->graph);
    g_hash_table_insert(parser->states, GUINT_TO_POINTER(number), GUINT_TO_POINTER(*state));
    return true;
}

static void compare_count(const DfaParser *parser, HeaderField field, guint found)
{
    if (parser->counts[field] != found)
        source_warning(parser->source, parser->count_offsets[field], parser->reading->warnings,
                       "the header gives %" G_GUINT64_FORMAT " as the number of %s, but the file "
                       "has %u",
                       parser->counts[field], field_names[field], found);
}

static bool parse_state_list(DfaParser *parser, HeaderField field)
{
    g_autofree char *what = g_strdup_printf("the numbers of the %s", field_names[field]);
    if (!next_row(parser))
        return expected(parser, what);
    gsize offset = parser->at;
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    guint count = 0;
    for (guint state = 0; !row_ends(parser); count++) {
        if (!parse_state(parser, what, &state))
            return false;
        if (field == INITIAL)
            graph_add_initial(parser->graph, state);
        else
            g_hash_table_add(parser->unsafe, GUINT_TO_POINTER(state));
        g_hash_table_add(listed, GUINT_TO_POINTER(state));
    }
    if (count != parser->counts[field] && g_hash_table_size(listed) < count)
        return fail_at(parser, offset, "expected %s, but this looks like an edge", what);
    compare_count(parser, field, count);
    return true;
}

/* Adds it to `literals`, unless that is NULL. */
static bool parse_literal(DfaParser *parser, BddArray *literals)
{
    gsize offset = parser->at;
    const char *word = parser->source->text + offset;
    guint64 number = 0;
    if (!take_number(parser, *word == '-' || *word == '+', &number))
        return expected(parser,
                        "a literal, such as 2 for the second signal or -2 for its negation");
    if (number == 0 || number > parser->signals->len) {
        g_autofree char *shown = shortened(word, word_size(word));
        return fail_at(parser, offset,
                       "the literal %s is no signal: the header declares %u, numbered from 1",
                       shown, parser->signals->len);
    }
    if (literals) {
        Bdd positive = signal_literal(parser->signals->pdata[number - 1]);
        bdd_array_add(literals, dd_literal(dd_top(positive), *word != '-'));
    }
    return true;
}

static bool parse_edge(DfaParser *parser)
{
    guint from = 0;
    guint to = 0;
    if (!parse_state(parser, "an edge 'FROM TO LITERAL...' or a name 'NUMBER NAME'", &from) ||
        !parse_state(parser, "the edge's target state, or a signal's name", &to))
        return false;
    bool is_safe = !g_hash_table_contains(parser->unsafe, GUINT_TO_POINTER(from)) &&
                   !g_hash_table_contains(parser->unsafe, GUINT_TO_POINTER(to));
    g_autoptr(BddArray) literals = is_safe ? bdd_array_new() : NULL;
    while (!row_ends(parser))
        if (!parse_literal(parser, literals))
            return false;
    g_auto(Bdd) guard = is_safe ? dd_fold(dd_and, literals, BDD_TRUE) : BDD_FALSE;
    graph_add_edge(parser->graph, from, to, guard);
    return true;
}

static void warn_of_name(DfaParser *parser, const char *doubt)
{
    if (parser->name_warnings++ < MOST_NAME_WARNINGS)
        source_warning(parser->source, parser->at, parser->reading->warnings, "%s", doubt);
}

static bool only_literals_follow(const DfaParser *parser)
{
    DfaParser ahead = *parser;
    move_to(&ahead, ahead.at + word_size(ahead.source->text + ahead.at));
    gsize start = ahead.at;
    move_to(&ahead, start + strspn(ahead.source->text + start, G_CSET_DIGITS "- \t"));
    return ahead.at > start && row_ends(&ahead);
}

/* Whether the row gives a name, at which the parser then stands. A name has a letter, so that a
 * mistyped edge such as "1 -2" or "1 2," is not taken for one. */
static bool move_to_name(DfaParser *parser, guint64 *number)
{
    gsize start = parser->at;
    if (!take_number(parser, 0, number))
        return false;
    for (const char *at = parser->source->text + parser->at; !ends_word(at);
         at = g_utf8_next_char(at))
        if (*at == '_' || g_unichar_isalpha(g_utf8_get_char(at)))
            return true;
    parser->at = start;
    return false;
}

/* For each signal, the offset of its name; 0 if it has none. */
static gsize *find_names(DfaParser ahead, guint count)
{
    gsize *offsets = g_new0(gsize, count + 1);
    for (guint64 number = 0; next_row(&ahead);) {
        if (!move_to_name(&ahead, &number))
            continue;
        if (number == 0 || number > count) {
            warn_of_name(&ahead, "this name is ignored, since no signal has its number");
            continue;
        }
        if (offsets[number - 1])
            warn_of_name(&ahead, "this signal was named before; the last name counts");
        else if (only_literals_follow(&ahead))
            warn_of_name(&ahead, "this is read as a signal's name; was an edge meant?");
        offsets[number - 1] = ahead.at;
    }
    return offsets;
}

static bool declare_signals(DfaParser *parser)
{
    const Source *source = parser->source;
    guint count = (guint)(parser->counts[INPUTS] + parser->counts[OUTPUTS]);
    g_autofree gsize *names = find_names(*parser, count);
    for (guint i = 0; i < count; i++) {
        const char *word = source->text + names[i];
        g_autofree char *name =
            names[i] ? g_strndup(word, word_size(word)) : g_strdup_printf("v%u", i + 1);
        gsize offset = names[i] ? names[i] : parser->header_offset;
        DeclaredSignal *signal =
            monitor_declare(parser->reading->builder, name, i >= parser->counts[INPUTS], source,
                            offset, parser->error);
        if (!signal)
            return false;
        if (g_ptr_array_find(parser->signals, signal, NULL))
            source_warning(source, offset, parser->reading->warnings,
                           "two signals are called '%s', and are read as one", name);
        g_ptr_array_add(parser->signals, signal);
    }
    return true;
}

static bool parse_edges(DfaParser *parser)
{
    guint count = 0;
    for (guint64 number = 0; next_row(parser);) {
        if (move_to_name(parser, &number))
            continue;
        if (count++ == MAX_EDGES)
            return fail_at(parser, parser->at, "more edges than the limit of %d", MAX_EDGES);
        if (!parse_edge(parser))
            return false;
    }
    compare_count(parser, STATES, parser->graph->edges->len);
    compare_count(parser, EDGES, count);
    return true;
}

bool read_dfa(Reading *reading, const Source *source, GError **error)
{
    g_autoptr(Graph) graph = graph_new(0);
    g_autoptr(GHashTable) states = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) unsafe = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) signals = g_ptr_array_new();
    DfaParser parser = {
        source,           reading,           error, .graph = graph, .states = states,
        .unsafe = unsafe, .signals = signals};
    return parse_header(&parser) && parse_state_list(&parser, INITIAL) &&
           (parser.counts[UNSAFE] == 0 || parse_state_list(&parser, UNSAFE)) &&
           declare_signals(&parser) && parse_edges(&parser) &&
           guarantee_graph(reading, graph, source, error);
}
