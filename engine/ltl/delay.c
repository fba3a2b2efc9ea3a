#include "ltl/delay.h"

#include "support/limits.h"

/* A subformula that only Boolean operators and `steps` X's stand above. */
typedef struct {
    const Formula *formula;
    guint steps;
} Occurrence;

typedef struct {
    GHashTable *seen;     /* Occurrence */
    GArray *leaves;       /* Occurrence, of the largest Boolean subformulas */
    guint latest_leaf;    /* steps */
    guint first_operator; /* the steps to the first temporal operator but X */
} Survey;

typedef struct {
    Formulas *formulas;
    BddFactor *factor;
    GPtrArray *taps;
    guint delay;
    bool is_by_signal;     /* signals are remembered, rather than the Boolean formulas over them */
    GHashTable *registers; /* Formula -> GPtrArray: the formula 0, 1, 2 ... steps ago */
    GHashTable *shifted;   /* Occurrence -> Formula */
} Shifting;

static Bdd known_letters(const Formula *f, GHashTable *known)
{
    gpointer found = NULL;
    if (g_hash_table_lookup_extended(known, f, NULL, &found))
        return GPOINTER_TO_INT(found);
    Bdd letters = BDD_TRUE;
    if (is_negated(f)) {
        letters = dd_not(known_letters(f->negation, known));
    } else if (f->kind == FORMULA_SIGNAL) {
        letters = signal_literal(f->signal);
    } else if (f->kind != FORMULA_TRUE) {
        Bdd left = known_letters(f->left, known);
        Bdd right = known_letters(f->right, known);
        letters = f->kind == FORMULA_AND ? dd_and(left, right) : dd_iff(left, right);
    }
    g_hash_table_insert(known, (gpointer)f, GINT_TO_POINTER(letters));
    return letters;
}

Bdd letters_of(const Formula *f)
{
    g_autoptr(GHashTable) known = formula_bdds_new();
    return dd_ref(known_letters(f, known));
}

static guint hash_occurrence(const Occurrence *occurrence)
{
    return g_direct_hash(occurrence->formula) + occurrence->steps * 0x9e3779b1U;
}

static gboolean equal_occurrences(const Occurrence *a, const Occurrence *b)
{
    return a->formula == b->formula && a->steps == b->steps;
}

static GHashTable *occurrence_table_new(void)
{
    return g_hash_table_new_full((GHashFunc)hash_occurrence, (GEqualFunc)equal_occurrences, g_free,
                                 NULL);
}

static void survey_clear(Survey *survey)
{
    g_hash_table_unref(survey->seen);
    g_array_unref(survey->leaves);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Survey, survey_clear)

static void visit(Survey *survey, const Formula *f, guint steps)
{
    Occurrence occurrence = {is_negated(f) ? f->negation : f, steps};
    if (!g_hash_table_add(survey->seen, g_memdup2(&occurrence, sizeof occurrence)))
        return;
    if (f->is_boolean) {
        g_array_append_val(survey->leaves, occurrence);
        survey->latest_leaf = MAX(survey->latest_leaf, steps);
    } else if (is_next(f)) {
        visit(survey, f->right, steps + 1);
    } else if (f->kind < FORMULA_NEXT) {
        visit(survey, f->left, steps);
        visit(survey, f->right, steps);
    } else {
        survey->first_operator = MIN(survey->first_operator, steps);
    }
}

static Survey survey_of(const Formula *body)
{
    Survey survey = {occurrence_table_new(), g_array_new(FALSE, FALSE, sizeof(Occurrence)), 0,
                     G_MAXUINT};
    visit(&survey, body, 0);
    return survey;
}

static guint delay_of(const Survey *survey)
{
    return survey->first_operator == G_MAXUINT ? survey->latest_leaf : survey->first_operator;
}

bool has_delay(const Formula *f)
{
    if (!is_globally(f))
        return false;
    g_auto(Survey) survey = survey_of(f->right);
    return delay_of(&survey) > 0;
}

static bool has_fewer_signals_than_leaves(const Survey *survey)
{
    g_autoptr(GHashTable) signals = g_hash_table_new(NULL, NULL);
    guint leaf_count = 0;
    for (guint i = 0; i < survey->leaves->len; i++) {
        Occurrence leaf = g_array_index(survey->leaves, Occurrence, i);
        if (leaf.steps >= delay_of(survey))
            continue;
        leaf_count++;
        g_autoptr(GPtrArray) used = ltl_signals(leaf.formula);
        for (guint j = 0; j < used->len; j++)
            g_hash_table_add(signals, used->pdata[j]);
    }
    return g_hash_table_size(signals) < leaf_count;
}

/* A new bit, false at first, that holds the value of f a step ago. */
static const Formula *add_bit(Shifting *shifting, const Formula *f)
{
    DeclaredSignal *tap = g_new0(DeclaredSignal, 1);
    tap->variable = dd_new_variable();
    g_ptr_array_add(shifting->taps, tap);
    g_array_append_val(shifting->factor->bits, tap->variable);
    bdd_array_add(shifting->factor->next, letters_of(f));
    return ltl_signal(shifting->formulas, tap);
}

static const Formula *remembered(Shifting *shifting, const Formula *f, guint steps_ago)
{
    GPtrArray *values = g_hash_table_lookup(shifting->registers, f);
    if (!values) {
        values = g_ptr_array_new();
        g_ptr_array_add(values, (gpointer)f);
        g_hash_table_insert(shifting->registers, (gpointer)f, values);
    }
    while (values->len <= steps_ago) {
        if (shifting->factor->bits->len > MAX_TEMPORAL_BITS)
            return f;
        g_ptr_array_add(values, (gpointer)add_bit(shifting, values->pdata[values->len - 1]));
    }
    return values->pdata[steps_ago];
}

static const Formula *shifted(Shifting *shifting, const Formula *f, guint steps);

static const Formula *shift(Shifting *shifting, const Formula *f, guint steps)
{
    if (steps == shifting->delay)
        return f;
    if (is_next(f))
        return shifted(shifting, f->right, steps + 1);
    if (f->is_boolean && (!shifting->is_by_signal || !f->right))
        return remembered(shifting, f, shifting->delay - steps);
    const Formula *left = shifted(shifting, f->left, steps);
    return ltl_like(shifting->formulas, f, left, shifted(shifting, f->right, steps));
}

static const Formula *shifted(Shifting *shifting, const Formula *f, guint steps)
{
    if (is_negated(f))
        return shifted(shifting, f->negation, steps)->negation;
    Occurrence occurrence = {f, steps};
    const Formula *result = g_hash_table_lookup(shifting->shifted, &occurrence);
    if (!result) {
        result = shift(shifting, f, steps);
        g_hash_table_insert(shifting->shifted, g_memdup2(&occurrence, sizeof occurrence),
                            (gpointer)result);
    }
    return result;
}

/* Moves the Boolean disjuncts of f into *trigger, negated, and returns the rest. */
static const Formula *take_trigger(Formulas *formulas, const Formula *f, const Formula **trigger)
{
    while (f->kind == FORMULA_OR && (f->left->is_boolean || f->right->is_boolean)) {
        const Formula *excuse = f->left->is_boolean ? f->left : f->right;
        *trigger = ltl_and(formulas, *trigger, excuse->negation);
        f = excuse == f->left ? f->right : f->left;
    }
    return f;
}

const Formula *without_delay(Formulas *formulas, const Formula *f, BddFactor *factor,
                             GPtrArray *taps)
{
    /* The trigger's register starts empty, so nothing is owed for the steps before the first. */
    const Formula *trigger = ltl_constant(formulas, true);
    const Formula *owed = take_trigger(formulas, f->right, &trigger);
    g_auto(Survey) survey = survey_of(owed);
    g_autoptr(GHashTable) registers =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) known = occurrence_table_new();
    Shifting shifting = {.formulas = formulas,
                         .factor = factor,
                         .taps = taps,
                         .delay = delay_of(&survey),
                         .is_by_signal = has_fewer_signals_than_leaves(&survey),
                         .registers = registers,
                         .shifted = known};
    const Formula *is_due = remembered(&shifting, trigger, shifting.delay);
    const Formula *body = ltl_or(formulas, is_due->negation, shifted(&shifting, owed, 0));
    if (factor->bits->len > MAX_TEMPORAL_BITS)
        return NULL;
    for (guint i = factor->bits->len; i-- > 0;)
        dd_and_not_with(&factor->initial,
                        dd_literal(g_array_index(factor->bits, Variable, i), true));
    return ltl_globally(formulas, body);
}
