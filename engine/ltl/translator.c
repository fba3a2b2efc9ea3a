/* Between formulas and gates. */
#include "ltl/ltl.h"
#include "support/limits.h"
#include "support/options.h"

static void conjunct_clear(gpointer conjunct)
{
    g_array_unref(((Conjunct *)conjunct)->factors);
}

Translator *translator_new(History *history, Formulas *formulas)
{
    Translator *translator = g_new(Translator, 1);
    *translator = (Translator){
        .builder = history->builder,
        .formulas = formulas,
        .history = history,
        .variables = g_array_new(FALSE, FALSE, sizeof(Variable)),
        .taps = g_ptr_array_new_with_free_func(g_free),
        .tap_of = g_hash_table_new(NULL, NULL),
        .gates_of = g_hash_table_new(NULL, NULL),
        .delayed = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL),
        .verdicts = g_hash_table_new(NULL, NULL),
        .unfinished = g_array_new(FALSE, FALSE, sizeof(Conjunct)),
        .first_new_node = aig_node_count(history->builder->aig),
    };
    g_array_set_clear_func(translator->unfinished, conjunct_clear);
    return translator;
}

void translator_free(Translator *translator)
{
    g_array_unref(translator->unfinished);
    g_array_unref(translator->variables);
    g_ptr_array_unref(translator->taps);
    g_hash_table_unref(translator->tap_of);
    g_hash_table_unref(translator->gates_of);
    g_hash_table_unref(translator->delayed);
    g_hash_table_unref(translator->verdicts);
    g_free(translator);
}

void translator_take_variables(Translator *translator, const Formula *f)
{
    g_autoptr(GPtrArray) signals = ltl_signals(f);
    for (guint i = 0; i < signals->len; i++) {
        DeclaredSignal *signal = signals->pdata[i];
        if (signal->variable == NO_VARIABLE)
            g_array_set_size(translator->variables, 0);
        signal_literal(signal);
    }
}

bool translator_is_full(const Translator *translator)
{
    return g_hash_table_size(translator->delayed) > MAX_TLSF_FORMULAS ||
           g_hash_table_size(translator->history->previous) > MAX_TLSF_LATCHES;
}

Lit ltl_gates(Translator *translator, const Formula *f)
{
    g_assert(f->is_boolean);
    if (is_negated(f))
        return lit_not(ltl_gates(translator, f->negation));
    if (f->kind == FORMULA_TRUE)
        return LIT_TRUE;
    if (f->kind == FORMULA_SIGNAL) {
        g_hash_table_insert(translator->tap_of, GUINT_TO_POINTER(f->signal->lit), (gpointer)f);
        return f->signal->lit;
    }
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(translator->gates_of, f, NULL, &known))
        return GPOINTER_TO_UINT(known);
    Aig *aig = translator->builder->aig;
    Lit left = ltl_gates(translator, f->left);
    Lit right = ltl_gates(translator, f->right);
    Lit lit =
        f->kind == FORMULA_AND ? aig_and(aig, left, right) : lit_not(aig_xor(aig, left, right));
    g_hash_table_insert(translator->gates_of, (gpointer)f, GUINT_TO_POINTER(lit));
    return lit;
}

const Formula *ltl_tap(Translator *translator, Lit lit)
{
    if (lit_is_negated(lit))
        return ltl_tap(translator, lit_not(lit))->negation;
    if (lit == LIT_FALSE)
        return ltl_constant(translator->formulas, false);
    const Formula *f = g_hash_table_lookup(translator->tap_of, GUINT_TO_POINTER(lit));
    if (f)
        return f;
    DeclaredSignal *tap = g_new(DeclaredSignal, 1);
    *tap = (DeclaredSignal){.lit = lit, .variable = NO_VARIABLE};
    g_ptr_array_add(translator->taps, tap);
    f = ltl_signal(translator->formulas, tap);
    g_hash_table_insert(translator->tap_of, GUINT_TO_POINTER(lit), (gpointer)f);
    return f;
}

/* Once it is delayed past its end, "within n steps" only speaks of the past. */
static Lit closed_window(Translator *translator, const Formula *f, guint steps)
{
    Lit latest = ltl_gates(translator, ltl_delayed(translator, f->right, steps - f->steps));
    return history_window(translator->history, (Trigger){.now = latest}, f->steps).value;
}

/* Every operator commutes with a delay, X cancels a step of it, and a Boolean formula takes a latch
 * for each step. */
static const Formula *delayed(Translator *translator, const Formula *f, guint steps)
{
    if (f->is_boolean)
        return ltl_tap(translator,
                       history_last(translator->history, ltl_gates(translator, f), steps));
    if (f->kind == FORMULA_WITHIN && f->lookahead <= steps)
        return ltl_tap(translator, closed_window(translator, f, steps));
    const Formula *left = f->left ? ltl_delayed(translator, f->left, steps) : NULL;
    return ltl_like(translator->formulas, f, left, ltl_delayed(translator, f->right, steps));
}

/* The Boolean parts stay together, so that the next step takes one latch for them. */
static const Formula *conjoined(Formulas *formulas, const Formula *a, const Formula *b)
{
    if (a->is_boolean && !b->is_boolean && b->kind == FORMULA_AND && b->left->is_boolean)
        return ltl_and(formulas, ltl_and(formulas, a, b->left), b->right);
    return ltl_and(formulas, a, b);
}

static const Formula *progressed(Translator *translator, const Formula *f)
{
    Formulas *formulas = translator->formulas;
    if (f->is_boolean)
        return ltl_delayed(translator, f, 1);
    if (is_next(f))
        return f->right;
    const Formula *right = ltl_progressed(translator, f->right);
    if (f->kind == FORMULA_WITHIN)
        return ltl_or(formulas, right, ltl_within(formulas, f->steps - 1, f->right));
    const Formula *left = ltl_progressed(translator, f->left);
    if (f->kind == FORMULA_UNTIL)
        return ltl_or(formulas, right, ltl_and(formulas, left, f));
    return (f->kind == FORMULA_AND ? conjoined : ltl_same)(formulas, left, right);
}

/* f delayed by `steps`, or progressed where that is 0. */
static const Formula *shifted(Translator *translator, const Formula *f, guint steps)
{
    if (translator_is_full(translator))
        return ltl_constant(translator->formulas, false);
    const Formula *positive = is_negated(f) ? f->negation : f;
    gint64 key = (gint64)positive->number * (MAX_TEMPORAL_BITS + 1) + steps;
    g_assert(steps <= MAX_TEMPORAL_BITS);
    const Formula *result = g_hash_table_lookup(translator->delayed, &key);
    if (!result) {
        result =
            steps > 0 ? delayed(translator, positive, steps) : progressed(translator, positive);
        g_hash_table_insert(translator->delayed, g_memdup2(&key, sizeof key), (gpointer)result);
    }
    return positive == f ? result : result->negation;
}

const Formula *ltl_delayed(Translator *translator, const Formula *f, guint steps)
{
    for (; steps > 0 && is_next(f); steps--)
        f = f->right;
    return steps == 0 ? f : shifted(translator, f, steps);
}

const Formula *ltl_progressed(Translator *translator, const Formula *f)
{
    return shifted(translator, f, 0);
}
