#include "readers/common.h"
#include "readers/hoa/parser.h"
#include "support/limits.h"

/* What a 'State:' line says, and what its edges have shown so far. */
typedef struct {
    guint state;
    bool has_label;
    Bdd label;
    Bdd sets; /* as parse_sets() leaves them */
    guint labelled_edges, unlabelled_edges;
} StateSection;

static HoaState *state_at(const HoaParser *parser, guint state)
{
    return &g_array_index(parser->states, HoaState, state);
}

bool hoa_parse_state(HoaParser *parser, guint *state)
{
    Lexer *lexer = &parser->lexer;
    HoaState fresh = {.offset = lexer->offset};
    if (!hoa_index(lexer, "state", parser->state_bound, &fresh.number))
        return false;
    if (lexer_is(lexer, "&"))
        return fail_at(lexer, lexer->offset,
                       "alternating automata are not read; convert this one to an automaton "
                       "without '&' between states");
    gpointer key = GUINT_TO_POINTER(fresh.number);
    gpointer known = GUINT_TO_POINTER(parser->states->len);
    if (!g_hash_table_contains(parser->state_by_number, key)) {
        g_hash_table_insert(parser->state_by_number, key, known);
        g_array_append_val(parser->states, fresh);
        parser->omega.state_count++;
    }
    *state = GPOINTER_TO_UINT(g_hash_table_lookup(parser->state_by_number, key));
    return true;
}

static void add_mark(BddArray *listed, GHashTable *marks, guint set)
{
    gpointer mark = NULL;
    if (g_hash_table_lookup_extended(marks, GUINT_TO_POINTER(set), NULL, &mark))
        bdd_array_add(listed, dd_literal(GPOINTER_TO_INT(mark), true));
}

/* Adds both marks of each set that is listed in braces. */
static bool parse_sets(HoaParser *parser, Bdd *sets)
{
    if (!lexer_accept(&parser->lexer, "{"))
        return true;
    g_autoptr(BddArray) listed = bdd_array_new();
    bdd_array_add(listed, dd_ref(*sets));
    for (guint set = 0; parser->lexer.token.kind == TOKEN_NUMBER;) {
        if (!hoa_index(&parser->lexer, "acceptance set", parser->set_count, &set))
            return false;
        add_mark(listed, parser->mark_in, set);
        add_mark(listed, parser->mark_outside, set);
    }
    dd_assign(sets, dd_fold(dd_and, listed, BDD_TRUE));
    return lexer_require(&parser->lexer, "}");
}

static Bdd marks_of(const HoaParser *parser, Bdd sets)
{
    g_auto(Bdd) inside = dd_exists(parser->outside_marks, sets);
    g_auto(Bdd) outside = dd_exists(sets, parser->outside_marks);
    return dd_and(inside, outside);
}

/* The first proposition is the lowest bit of an edge's position. */
static Bdd implicit_label(const HoaParser *parser, guint64 position)
{
    g_autoptr(BddArray) literals = bdd_array_new();
    for (guint i = 0; i < parser->signals->len; i++, position /= 2) {
        Bdd positive = signal_literal(g_ptr_array_index(parser->signals, i));
        bdd_array_add(literals, dd_literal(dd_top(positive), position % 2));
    }
    return dd_fold(dd_and, literals, BDD_TRUE);
}

static bool parse_bracketed_label(HoaParser *parser, Bdd *label)
{
    return lexer_require(&parser->lexer, "[") && hoa_parse_label(parser, label) &&
           (lexer_accept(&parser->lexer, "]") || lexer_expected(&parser->lexer, "'&', '|' or ']'"));
}

static bool refuse_implicit_labels(const HoaParser *parser, const StateSection *section)
{
    return fail_at(&parser->lexer, state_at(parser, section->state)->offset,
                   "edges without a [label] stand for one letter each, so this state needs "
                   "exactly 2^%u of them",
                   parser->signals->len);
}

static bool parse_guard(HoaParser *parser, StateSection *section, Bdd *guard)
{
    Lexer *lexer = &parser->lexer;
    bool is_labelled = lexer_is(lexer, "[");
    if (is_labelled && section->has_label)
        return fail_at(lexer, lexer->offset, "the state has a label, so its edges can have none");
    if ((is_labelled ? section->unlabelled_edges : section->labelled_edges) > 0)
        return fail_at(lexer, lexer->offset,
                       "either all edges of a state have a [label], or none has");
    if (is_labelled) {
        section->labelled_edges++;
        return parse_bracketed_label(parser, guard);
    }
    guint position = section->unlabelled_edges++;
    guint width = parser->signals->len;
    if (!section->has_label && (width >= 32 || position >> width != 0))
        return refuse_implicit_labels(parser, section);
    *guard = section->has_label ? dd_ref(section->label) : implicit_label(parser, position);
    return true;
}

static bool parse_edge(HoaParser *parser, StateSection *section)
{
    const Lexer *lexer = &parser->lexer;
    if (parser->omega.edges->len == MAX_EDGES)
        return fail_at(lexer, lexer->offset, "more edges than the limit of %d", MAX_EDGES);
    g_auto(Bdd) guard = BDD_FALSE;
    guint target = 0;
    g_auto(Bdd) sets = dd_ref(section->sets);
    if (!parse_guard(parser, section, &guard) || !hoa_parse_state(parser, &target) ||
        !parse_sets(parser, &sets))
        return false;
    if (guard != BDD_FALSE) {
        OmegaEdge edge = {section->state, target, dd_steal(&guard), marks_of(parser, sets)};
        g_array_append_val(parser->omega.edges, edge);
    }
    return true;
}

static bool parse_block(HoaParser *parser)
{
    Lexer *lexer = &parser->lexer;
    g_auto(Bdd) label = BDD_FALSE;
    StateSection section = {.has_label = lexer_is(lexer, "[")};
    if (section.has_label && !parse_bracketed_label(parser, &label))
        return false;
    section.label = label;
    gsize offset = lexer->offset;
    if (!hoa_parse_state(parser, &section.state))
        return false;
    HoaState *state = state_at(parser, section.state);
    if (state->is_defined)
        return fail_at(lexer, offset, "state %u was defined on line %u already", state->number,
                       source_line(lexer->source, state->offset));
    *state = (HoaState){state->number, offset, true};
    if (lexer->token.kind == TOKEN_STRING)
        lexer_advance(lexer);
    g_auto(Bdd) sets = BDD_TRUE;
    if (!parse_sets(parser, &sets))
        return false;
    section.sets = sets;
    while (lexer->token.kind == TOKEN_NUMBER || lexer_is(lexer, "["))
        if (!parse_edge(parser, &section))
            return false;
    bool is_implicit = !section.has_label && section.unlabelled_edges > 0;
    return !is_implicit || section.unlabelled_edges >> parser->signals->len == 1 ||
           refuse_implicit_labels(parser, &section);
}

static void warn_of_undefined_state(const HoaParser *parser)
{
    for (guint i = 0; i < parser->states->len; i++)
        if (!state_at(parser, i)->is_defined) {
            source_warning(parser->lexer.source, state_at(parser, i)->offset,
                           parser->reading->warnings,
                           "state %u has no 'State:' line, so reaching it is a violation",
                           state_at(parser, i)->number);
            return;
        }
}

bool hoa_parse_body(HoaParser *parser)
{
    Lexer *lexer = &parser->lexer;
    while (lexer_accept(lexer, "State:"))
        if (!parse_block(parser))
            return false;
    if (!lexer_accept(lexer, "--END--"))
        return lexer_expected(lexer, parser->states->len > 0 ? "an edge, 'State:' or '--END--'"
                                                             : "'State:' or '--END--'");
    if (lexer_is(lexer, "HOA:"))
        return fail_at(lexer, lexer->offset,
                       "a second automaton starts here; give each in a file of its own");
    warn_of_undefined_state(parser);
    return lexer->token.kind == TOKEN_END || lexer_expected(lexer, "nothing after '--END--'");
}
