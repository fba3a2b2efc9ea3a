#include "ltl/formula.h"

struct Formulas {
    GHashTable *pairs; /* of Formula[2], known by the first */
};

static guint hash_formula(const Formula *f)
{
    const guint64 parts[] = {(guintptr)f->left, (guintptr)f->right, (guintptr)f->signal, f->steps};
    guint64 hash = f->kind;
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        hash = (hash ^ parts[i] ^ (hash >> 29U)) * 0x9e3779b97f4a7c15U;
    return (guint)(hash >> 32U);
}

static gboolean equal_formulas(const Formula *a, const Formula *b)
{
    return a->kind == b->kind && a->left == b->left && a->right == b->right &&
           a->signal == b->signal && a->steps == b->steps;
}

Formulas *formulas_new(void)
{
    Formulas *formulas = g_new(Formulas, 1);
    formulas->pairs =
        g_hash_table_new_full((GHashFunc)hash_formula, (GEqualFunc)equal_formulas, g_free, NULL);
    return formulas;
}

void formulas_free(Formulas *formulas)
{
    g_hash_table_unref(formulas->pairs);
    g_free(formulas);
}

guint formulas_count(const Formulas *formulas)
{
    return g_hash_table_size(formulas->pairs);
}

static void account_for(Formula *f, const Formula *operand)
{
    if (!operand)
        return;
    bool is_either_way = f->kind == FORMULA_SAME || f->kind == FORMULA_DIFFERENT;
    f->depth = MAX(f->depth, operand->depth + 1);
    f->size = MIN(f->size + operand->size, LARGEST_FORMULA_SIZE);
    f->lookahead = MAX(f->lookahead, operand->lookahead);
    f->window = MAX(f->window, operand->window);
    f->is_boolean = f->is_boolean && operand->is_boolean;
    f->is_plainly_safe = f->is_plainly_safe && operand->is_plainly_safe &&
                         (!is_either_way || operand->negation->is_plainly_safe);
}

static void complete(Formula *f, const Formula *negation)
{
    f->negation = negation;
    f->size = 1;
    f->is_boolean = f->kind < FORMULA_NEXT;
    f->is_plainly_safe = f->kind != FORMULA_UNTIL;
    f->window = f->steps;
    account_for(f, f->left);
    account_for(f, f->right);
    bool is_unbounded = f->kind == FORMULA_UNTIL || f->kind == FORMULA_RELEASE;
    f->lookahead = is_unbounded ? UNBOUNDED : MIN(f->lookahead + f->steps + is_next(f), UNBOUNDED);
}

static const Formula *interned(Formulas *formulas, Formula wanted)
{
    const Formula *known = g_hash_table_lookup(formulas->pairs, &wanted);
    if (known)
        return known;
    Formula *pair = g_new(Formula, 2);
    wanted.number = 2 * formulas_count(formulas);
    pair[0] = pair[1] = wanted;
    pair[1].number++;
    pair[1].kind++;
    if (wanted.kind >= FORMULA_AND) {
        pair[1].left = wanted.left ? wanted.left->negation : NULL;
        pair[1].right = wanted.right->negation;
    }
    complete(&pair[0], &pair[1]);
    complete(&pair[1], &pair[0]);
    g_hash_table_add(formulas->pairs, pair);
    return pair;
}

const Formula *ltl_constant(Formulas *formulas, bool value)
{
    const Formula *truth = interned(formulas, (Formula){.kind = FORMULA_TRUE});
    return value ? truth : truth->negation;
}

const Formula *ltl_signal(Formulas *formulas, DeclaredSignal *signal)
{
    return interned(formulas, (Formula){.kind = FORMULA_SIGNAL, .signal = signal});
}

/* Laws such as !F a || F a are left unused: they fail once ltl_bounded() has set deadlines. */
const Formula *ltl_and(Formulas *formulas, const Formula *a, const Formula *b)
{
    if (a == b || a->kind == FORMULA_FALSE || b->kind == FORMULA_TRUE)
        return a;
    if (a->kind == FORMULA_TRUE || b->kind == FORMULA_FALSE)
        return b;
    if (a == b->negation && a->is_boolean)
        return ltl_constant(formulas, false);
    return interned(formulas, (Formula){.kind = FORMULA_AND, .left = a, .right = b});
}

const Formula *ltl_or(Formulas *formulas, const Formula *a, const Formula *b)
{
    return ltl_and(formulas, a->negation, b->negation)->negation;
}

const Formula *ltl_same(Formulas *formulas, const Formula *a, const Formula *b)
{
    if (is_negated(a))
        return ltl_same(formulas, a->negation, b)->negation;
    if (is_negated(b))
        return ltl_same(formulas, a, b->negation)->negation;
    if (a == b && a->is_boolean)
        return ltl_constant(formulas, true);
    if (is_constant_formula(a) || is_constant_formula(b))
        return is_constant_formula(a) ? b : a;
    return interned(formulas, (Formula){.kind = FORMULA_SAME, .left = a, .right = b});
}

const Formula *ltl_next(Formulas *formulas, guint steps, const Formula *a)
{
    if (is_negated(a))
        return ltl_next(formulas, steps, a->negation)->negation;
    for (; steps > 0 && !is_constant_formula(a); steps--)
        a = interned(formulas, (Formula){.kind = FORMULA_NEXT, .right = a});
    return a;
}

const Formula *ltl_until(Formulas *formulas, const Formula *a, const Formula *b)
{
    if (a == b || a->kind == FORMULA_FALSE || is_constant_formula(b))
        return b;
    return interned(formulas, (Formula){.kind = FORMULA_UNTIL, .left = a, .right = b});
}

const Formula *ltl_release(Formulas *formulas, const Formula *a, const Formula *b)
{
    return ltl_until(formulas, a->negation, b->negation)->negation;
}

const Formula *ltl_weak_until(Formulas *formulas, const Formula *a, const Formula *b)
{
    return ltl_release(formulas, b, ltl_or(formulas, a, b));
}

const Formula *ltl_finally(Formulas *formulas, const Formula *a)
{
    return ltl_until(formulas, ltl_constant(formulas, true), a);
}

const Formula *ltl_globally(Formulas *formulas, const Formula *a)
{
    return ltl_finally(formulas, a->negation)->negation;
}

const Formula *ltl_within(Formulas *formulas, guint steps, const Formula *a)
{
    if (steps == 0 || is_constant_formula(a))
        return a;
    return interned(formulas, (Formula){.kind = FORMULA_WITHIN, .right = a, .steps = steps});
}

const Formula *ltl_throughout(Formulas *formulas, guint steps, const Formula *a)
{
    return ltl_within(formulas, steps, a->negation)->negation;
}

typedef const Formula *Connective(Formulas *formulas, const Formula *a, const Formula *b);

static const Formula *balanced(Formulas *formulas, Connective *connect, gpointer *operands,
                               guint count)
{
    if (count == 1)
        return operands[0];
    guint half = (count + 1) / 2;
    const Formula *left = balanced(formulas, connect, operands, half);
    return connect(formulas, left, balanced(formulas, connect, operands + half, count - half));
}

const Formula *ltl_all(Formulas *formulas, const GPtrArray *operands)
{
    return operands->len == 0 ? ltl_constant(formulas, true)
                              : balanced(formulas, ltl_and, operands->pdata, operands->len);
}

const Formula *ltl_any(Formulas *formulas, const GPtrArray *operands)
{
    return operands->len == 0 ? ltl_constant(formulas, false)
                              : balanced(formulas, ltl_or, operands->pdata, operands->len);
}

const Formula *ltl_like(Formulas *formulas, const Formula *f, const Formula *left,
                        const Formula *right)
{
    switch (f->kind) {
    case FORMULA_SAME:
        return ltl_same(formulas, left, right);
    case FORMULA_DIFFERENT:
        return ltl_same(formulas, left, right)->negation;
    case FORMULA_AND:
        return ltl_and(formulas, left, right);
    case FORMULA_OR:
        return ltl_or(formulas, left, right);
    case FORMULA_NEXT:
    case FORMULA_DUAL_NEXT:
        return ltl_next(formulas, 1, right);
    case FORMULA_UNTIL:
        return ltl_until(formulas, left, right);
    case FORMULA_RELEASE:
        return ltl_release(formulas, left, right);
    case FORMULA_WITHIN:
        return ltl_within(formulas, f->steps, right);
    case FORMULA_THROUGHOUT:
        return ltl_throughout(formulas, f->steps, right);
    default:
        return f;
    }
}

void ltl_add_signals(const Formula *f, GHashTable *seen, GPtrArray *signals)
{
    if (!f || !g_hash_table_add(seen, (gpointer)(is_negated(f) ? f->negation : f)))
        return;
    if (f->signal)
        g_ptr_array_add(signals, f->signal);
    ltl_add_signals(f->left, seen, signals);
    ltl_add_signals(f->right, seen, signals);
}

GPtrArray *ltl_signals(const Formula *f)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GPtrArray *signals = g_ptr_array_new();
    ltl_add_signals(f, seen, signals);
    return signals;
}
