/* LTL formulas in negation normal form. Equal formulas are one object, made with its negation. */
#ifndef LTL_FORMULA_H
#define LTL_FORMULA_H

#include "monitor/builder.h"

/* In pairs: the second of each is the negation of the first, on negated operands where it says so.
 */
typedef enum {
    FORMULA_TRUE,
    FORMULA_FALSE,
    FORMULA_SIGNAL,
    FORMULA_NOT_SIGNAL,
    FORMULA_SAME,
    FORMULA_DIFFERENT,
    FORMULA_AND,
    FORMULA_OR, /* operands negated, from here on */
    FORMULA_NEXT,
    FORMULA_DUAL_NEXT, /* means the same as FORMULA_NEXT */
    FORMULA_UNTIL,
    FORMULA_RELEASE,
    FORMULA_WITHIN,     /* now or in one of the next `steps` steps */
    FORMULA_THROUGHOUT, /* now and in each of them */
} FormulaKind;

typedef struct Formula Formula;
struct Formula {
    const Formula *left;  /* of a binary operator */
    const Formula *right; /* of any operator */
    const Formula *negation;
    DeclaredSignal *signal;
    guint steps;
    guint number; /* in the order of making */
    guint depth;
    guint size;      /* as a tree; stops growing at LARGEST_FORMULA_SIZE */
    guint lookahead; /* the last step that its value depends on, now being 0; or UNBOUNDED */
    guint window;    /* the most `steps` of any subformula */
    FormulaKind kind : 8;
    bool is_boolean;
    bool is_plainly_safe; /* no FORMULA_UNTIL is required, so its syntax shows that it is safety */
};

enum {
    LARGEST_FORMULA_SIZE = 1 << 28,
    UNBOUNDED = 1 << 30,
};

static inline bool is_negated(const Formula *f)
{
    return f->kind % 2 == 1;
}

static inline bool is_constant_formula(const Formula *f)
{
    return f->kind == FORMULA_TRUE || f->kind == FORMULA_FALSE;
}

static inline bool is_next(const Formula *f)
{
    return f->kind == FORMULA_NEXT || f->kind == FORMULA_DUAL_NEXT;
}

static inline bool is_globally(const Formula *f)
{
    return f->kind == FORMULA_RELEASE && f->left->kind == FORMULA_FALSE;
}

/* Owns the formulas that are made in it. */
typedef struct Formulas Formulas;

Formulas *formulas_new(void);
void formulas_free(Formulas *formulas);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Formulas, formulas_free)
guint formulas_count(const Formulas *formulas);

const Formula *ltl_constant(Formulas *formulas, bool value);
const Formula *ltl_signal(Formulas *formulas, DeclaredSignal *signal);
const Formula *ltl_and(Formulas *formulas, const Formula *a, const Formula *b);
const Formula *ltl_or(Formulas *formulas, const Formula *a, const Formula *b);
const Formula *ltl_same(Formulas *formulas, const Formula *a, const Formula *b);
const Formula *ltl_next(Formulas *formulas, guint steps, const Formula *a);
const Formula *ltl_until(Formulas *formulas, const Formula *a, const Formula *b);
const Formula *ltl_release(Formulas *formulas, const Formula *a, const Formula *b);
const Formula *ltl_weak_until(Formulas *formulas, const Formula *a, const Formula *b);
const Formula *ltl_finally(Formulas *formulas, const Formula *a);
const Formula *ltl_globally(Formulas *formulas, const Formula *a);
const Formula *ltl_within(Formulas *formulas, guint steps, const Formula *a);
const Formula *ltl_throughout(Formulas *formulas, guint steps, const Formula *a);

/* The conjunction and the disjunction of an array of formulas, as balanced trees. */
const Formula *ltl_all(Formulas *formulas, const GPtrArray *operands);
const Formula *ltl_any(Formulas *formulas, const GPtrArray *operands);

/* f's operator on other operands. */
const Formula *ltl_like(Formulas *formulas, const Formula *f, const Formula *left,
                        const Formula *right);

/* f with each unbounded eventuality that it requires due within `steps` steps. It is plainly safe.
 */
const Formula *ltl_bounded(Formulas *formulas, const Formula *f, guint steps);

/* f, but if `excuse` holds in the next step, only what f asks of the present letter is owed. */
const Formula *ltl_excused(Formulas *formulas, const Formula *f, const Formula *excuse);

/* A Boolean formula for the letters that do not violate f by themselves, as far as its syntax
 * shows. */
const Formula *ltl_first_step(Formulas *formulas, const Formula *f);

/* The DeclaredSignals of f, each once, from left to right. */
GPtrArray *ltl_signals(const Formula *f);
/* Appends those of the subformulas that are not in `seen` yet. */
void ltl_add_signals(const Formula *f, GHashTable *seen, GPtrArray *signals);

#endif
