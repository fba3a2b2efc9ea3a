/* BuDDy, with references held by scope.
 *
 * Every function borrows its arguments and returns a reference that the caller owns, usually in a
 * g_auto(Bdd). Constants and literals need no release. Equal functions are equal integers, but
 * the integers differ from run to run: no result may depend on their order.
 *
 * Unless a stage turns sifting on, a variable with a lower number is nearer the root. Variables
 * that are taken after it is turned off again lie below the others, in that order too. */
#ifndef SUPPORT_BDDS_H
#define SUPPORT_BDDS_H

#include <glib.h>
#include <stdbool.h>

typedef int Bdd;
typedef int Variable;

enum {
    BDD_FALSE = 0,
    BDD_TRUE = 1,
    NO_BDD = -1,
    NO_VARIABLE = -1,
    ROOT_VARIABLES = 32,
};

/* Opens a fresh table for a request, so that nothing depends on earlier ones. Fails when another
 * part of the process runs BuDDy. */
bool dd_begin(void);
/* A fresh table for the next stage. Every Bdd must have been released. The counts go on. */
void dd_restart(void);
void dd_end(void);
void dd_on_out_of_memory(void (*handler)(void));

/* Nodes in use, garbage aside, as the last collection found; any thread may ask. */
long dd_live_nodes(void);
/* Collects garbage now, to renew that figure. */
void dd_count_nodes(void);
/* Since dd_begin(): the most that a collection found in use, and how many were made in all. */
long dd_peak_nodes(void);
long dd_nodes_made(void);

/* Work is counted in nodes made, operations begun and their steps; a second has a few million. */
gint64 dd_work(void);
void dd_spend(gint64 work);

/* While it is on, any operation may reorder the variables, each time that the nodes have doubled.
 * References stay good, but a branch that was borrowed before the operation does not. Tells
 * whether it was on. */
bool dd_sift(bool is_on);

/* A variable below all that were taken before. */
Variable dd_new_variable(void);
/* The first of `count` such variables, which sifting keeps adjacent and in order. */
Variable dd_new_block(int count);
int dd_variable_count(void);
/* Its place in the order, the root's being the least. */
int dd_level(Variable variable);
/* One of a few variables above all the others, for whoever needs a number at the root. */
Variable dd_root_variable(guint index);

/* References */
Bdd dd_ref(Bdd f);
void dd_unref(Bdd f);
Bdd dd_steal(Bdd *f);
/* Releases *f, and hands it the reference `owned`. */
void dd_assign(Bdd *f, Bdd owned);

static inline void dd_clear(Bdd *f)
{
    dd_unref(*f);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bdd, dd_clear)

/* Connectives */
Bdd dd_literal(Variable variable, bool value);
Bdd dd_not(Bdd f);
Bdd dd_and(Bdd f, Bdd g);
Bdd dd_or(Bdd f, Bdd g);
Bdd dd_and_not(Bdd f, Bdd g);
Bdd dd_implies(Bdd f, Bdd g);
Bdd dd_iff(Bdd f, Bdd g);
Bdd dd_xor(Bdd f, Bdd g);
Bdd dd_ite(Bdd condition, Bdd then, Bdd otherwise);

/* In place: and, or, and not. */
void dd_and_with(Bdd *f, Bdd g);
void dd_or_with(Bdd *f, Bdd g);
void dd_and_not_with(Bdd *f, Bdd g);

bool dd_intersects(Bdd f, Bdd g);
bool dd_leq(Bdd f, Bdd g);

/* Narrows a set of choices to the wanted ones, wherever one of them is left. */
void dd_prefer(Bdd *choices, Bdd chosen_variables, Bdd wanted);

/* Quantifiers. A set of variables is the conjunction of their positive literals. */
Bdd dd_set(const Variable *variables, guint count);
Bdd dd_exists(Bdd variables, Bdd f);
Bdd dd_forall(Bdd variables, Bdd f);
Bdd dd_and_exists(Bdd variables, Bdd f, Bdd g);
Bdd dd_forall_implies(Bdd variables, Bdd f, Bdd g);

/* f with the cube's variables fixed. */
Bdd dd_cofactor(Bdd f, Bdd cube);
/* A function that equals f inside `care`, and is usually smaller. */
Bdd dd_restrict(Bdd f, Bdd care);
/* The least assignment in f, as a cube with all of `variables` and whatever else f needs. */
Bdd dd_pick(Bdd variables, Bdd f);
/* Is f true where every variable is 0, as each latch is at the start? */
bool dd_holds_at_zero(Bdd f);
/* The cube that spells `value`, the first variable being the most significant. */
Bdd dd_number(const Variable *variables, guint count, guint64 value);
/* How many assignments to `variables`, which hold f's support, satisfy f; exact below 2^53. */
double dd_sat_count(Bdd variables, Bdd f);

/* Structure. The branches are borrowed from f. */
bool dd_is_constant(Bdd f);
Variable dd_top(Bdd f);
Bdd dd_low(Bdd f);
Bdd dd_high(Bdd f);
int dd_size(Bdd f);
/* The Variables that f depends on, from the top. */
GArray *dd_support(Bdd f);
/* The same as a set. */
Bdd dd_support_set(Bdd f);
/* Whether f depends on the variable. So for a set, whether that is a member. */
bool dd_reads(Bdd f, Variable variable);

/* f's nodes as they are now, each after its branches, for a walk that sifting cannot disturb. The
 * first two stand for the constants. Returns an array of DdNode, and f's place in *root. */
typedef struct {
    Variable variable;
    guint low, high;
} DdNode;
GArray *dd_nodes(Bdd f, guint *root);

/* Simultaneous substitution of functions for variables. */
typedef struct Substitution Substitution;
Substitution *substitution_new(void);
void substitution_add(Substitution *substitution, Variable variable, Bdd replacement);
void substitution_free(Substitution *substitution);
Bdd dd_compose(const Substitution *substitution, Bdd f);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Substitution, substitution_free)

/* A GArray that owns its Bdds. */
typedef GArray BddArray;
BddArray *bdd_array_new(void);
void bdd_array_add(BddArray *array, Bdd owned);
#define bdd_at(array, index) g_array_index(array, Bdd, index)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BddArray, g_array_unref)

/* A table from pointers or numbers to Bdds, which it owns. */
GHashTable *bdd_map_new(void);
/* For a table with other keys or values: releases a GINT_TO_POINTER(Bdd). */
void dd_unref_pointer(gpointer f);

/* The operands under one connective, or `neutral` when there are none. It works by halves, since
 * adding them one by one takes quadratic time. */
Bdd dd_fold(Bdd (*connective)(Bdd, Bdd), const BddArray *operands, Bdd neutral);

#endif
