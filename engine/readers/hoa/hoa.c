/* The Hanoi Omega-Automata format, with the synthesis competition's controllable-AP. */
#include "readers/common.h"
#include "readers/hoa/parser.h"
#include "support/file.h"
#include "support/limits.h"

static HoaParser parser_for(Reading *reading, const Source *source, GError **error)
{
    return (HoaParser){
        .lexer = hoa_lexer(source, error),
        .reading = reading,
        .omega.initial = g_array_new(FALSE, FALSE, sizeof(guint)),
        .omega.edges = omega_edges_new(),
        .state_bound = MAX_STATES,
        .states = g_array_new(FALSE, FALSE, sizeof(HoaState)),
        .state_by_number = g_hash_table_new(NULL, NULL),
        .signals = g_ptr_array_new(),
        .aliases = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, dd_unref_pointer),
        .mark_in = g_hash_table_new(NULL, NULL),
        .mark_outside = g_hash_table_new(NULL, NULL),
        .outside_marks = BDD_TRUE,
    };
}

static void parser_clear(HoaParser *parser)
{
    g_array_unref(parser->omega.initial);
    g_array_unref(parser->omega.edges);
    dd_unref(parser->omega.acceptance);
    g_array_unref(parser->states);
    g_hash_table_unref(parser->state_by_number);
    g_ptr_array_unref(parser->signals);
    g_hash_table_unref(parser->aliases);
    g_hash_table_unref(parser->mark_in);
    g_hash_table_unref(parser->mark_outside);
    dd_unref(parser->outside_marks);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HoaParser, parser_clear)

static char *describe_doubt(SafetyVerdict verdict, const HoaState *state)
{
    if (verdict == SAFETY_UNDECIDED)
        return g_strdup("deciding whether the language is safety would pass the limit on work");
    return g_strdup_printf("the language is not safety: a trace that returns to state %u for ever "
                           "can be rejected, though no step of it is a violation",
                           state->number);
}

static bool check_safety(const HoaParser *parser, const Graph *closure)
{
    const Source *source = parser->lexer.source;
    guint blamed = 0;
    SafetyVerdict verdict = omega_judge(&parser->omega, closure, &blamed);
    if (verdict == IS_SAFETY)
        return true;
    const HoaState *state = &g_array_index(parser->states, HoaState, blamed);
    g_autofree char *doubt = describe_doubt(verdict, state);
    if (!parser->reading->ignore_liveness)
        return source_error(source, state->offset, parser->lexer.error,
                            "%s; --ignore-liveness enforces its safety closure", doubt);
    source_warning(source, state->offset, parser->reading->warnings,
                   "%s; only its safety closure is enforced", doubt);
    return true;
}

bool read_hoa(Reading *reading, const Source *source, GError **error)
{
    g_auto(HoaParser) parser = parser_for(reading, source, error);
    if (!hoa_parse_header(&parser) || !hoa_parse_body(&parser))
        return false;
    g_autoptr(Graph) closure = omega_closure(&parser.omega);
    if (!closure)
        return file_error(source->name, error,
                          "analysing this acceptance condition would pass the limit on work; "
                          "convert the automaton to parity acceptance");
    return check_safety(&parser, closure) && guarantee_graph(reading, closure, source, error);
}
