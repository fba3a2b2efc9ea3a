/* The values of TLSF's expressions: numbers, sets, buses and LTL formulas. */
#ifndef READERS_TLSF_EVALUATOR_H
#define READERS_TLSF_EVALUATOR_H

#include "ltl/formula.h"
#include "readers/readers.h"
#include "readers/tlsf/syntax.h"

typedef enum {
    VALUE_NUMBER,
    VALUE_FORMULA,
    VALUE_SET,
    VALUE_BUS,
    VALUE_ENUMERATOR,
} ValueKind;

typedef struct {
    const char *name;
    guint offset;
    guint width;
    const Formula *bits[];
} Bus;

typedef struct Set Set;
typedef struct Shape Shape;

/* What it points to belongs to the evaluator or the file. */
typedef struct {
    ValueKind kind;
    union {
        gint64 number;
        const Formula *formula;
        const Set *set;
        const Bus *bus;
        const Enumerator *enumerator;
    };
    const Shape *shape; /* of a formula, in a file that matches patterns */
} Value;

struct Set {
    guint number; /* in the order of making */
    guint size;
    Value members[]; /* ascending */
};

/* A formula's operator and operands as they were written, which its normal form has lost. */
struct Shape {
    SyntaxKind kind;
    Value left;
    Value right;
};

/* A name that the file defines. */
typedef struct {
    guint offset;
    const Definition *definition; /* for a value of an enumeration, that of the enumeration */
    bool is_known;
    bool is_being_evaluated;
    Value value;
} Global;

typedef struct {
    const char *name;
    Value value;
} Binding;

typedef struct {
    Reading *reading;
    const Source *source;
    const TlsfFile *file;
    Formulas *formulas;
    GHashTable *globals; /* name -> Global */
    GArray *bindings; /* Binding: a stack of arguments, and of variables of ranges and patterns */
    guint frame;      /* the first binding in scope */
    GHashTable *sets;
    GPtrArray *blocks;      /* the buses and shapes */
    GHashTable *warned;     /* the Expressions that have had a warning */
    bool has_constant_part; /* of the present entry: made by numbers, or warned of */
    guint depth;
    guint64 steps;
    bool is_in_condition;
    GError **error;
} Evaluator;

/* globals.c */

/* Evaluates the file's parameters and declares its signals. Later errors go to `error` too. */
Evaluator *evaluator_new(Reading *reading, const Source *source, const TlsfFile *file,
                         Formulas *formulas, GError **error);
void evaluator_free(Evaluator *evaluator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Evaluator, evaluator_free)

/* That a declared bus has one of its enumeration's values. */
const Formula *enumeration_constraint(Evaluator *evaluator, const Definition *declaration);

/* evaluator.c. A function that returns false has set the error. */

bool evaluate(Evaluator *evaluator, const Expression *expression, Value *value);
bool evaluate_as(Evaluator *evaluator, const Expression *expression, ValueKind kind, Value *value);
bool expect_kind(Evaluator *evaluator, const Expression *expression, ValueKind kind,
                 const Value *value);
/* Counts work against MAX_TLSF_STEPS. */
bool spend(Evaluator *evaluator, guint offset, guint64 steps);
/* Counts a level of recursion against MAX_TLSF_DEPTH; the caller lowers `depth` again. */
bool descend(Evaluator *evaluator, guint offset);
/* Warns once for each expression. */
void warn_at(Evaluator *evaluator, const Expression *expression, const char *message);
/* Zeroed memory that lasts as long as the evaluator. */
gpointer evaluator_allocate(Evaluator *evaluator, gsize size);
const char *value_kind_name(ValueKind kind);

static inline Value number_value(gint64 number)
{
    return (Value){.kind = VALUE_NUMBER, .number = number};
}

static inline Value formula_value(const Formula *formula)
{
    return (Value){.kind = VALUE_FORMULA, .formula = formula};
}

/* One function for each family of expressions. */
typedef bool Evaluation(Evaluator *evaluator, const Expression *expression, Value *value);

/* names.c */
Evaluation evaluate_name, evaluate_call, evaluate_index, evaluate_match;
void bind_name(Evaluator *evaluator, const char *name, Value value);

/* arithmetic.c */
Evaluation evaluate_arithmetic, evaluate_measure, evaluate_order, evaluate_equality;
bool calculate(Evaluator *evaluator, const Expression *operation, gint64 a, gint64 b, Value *value);
const Formula *bits_have_value(Evaluator *evaluator, const Formula *const *bits,
                               const Enumerator *value);

/* sets.c */
Evaluation evaluate_set, evaluate_range, evaluate_set_operation, evaluate_membership;
GHashTable *set_table_new(void);
bool combine_sets(Evaluator *evaluator, const Expression *operation, const Set *a, const Set *b,
                  Value *value);
int compare_values(const Value *a, const Value *b);

/* doubts.c */

/* For the result of an operator whose operands depend on signals. */
void warn_if_constant(Evaluator *evaluator, const Expression *expression, const Formula *result);
/* Of a W, U or R beside a -> or <-> without brackets. */
void warn_of_precedence(Evaluator *evaluator, const Expression *expression);

/* big.c */
Evaluation evaluate_big;

/* logic.c */
Evaluation evaluate_junction, evaluate_connective, evaluate_bounded;

#endif
