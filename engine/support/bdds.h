/* BuDDy, with references held by scope.
 *
 * Every function borrows its arguments and returns a reference that the caller owns, usually in a
 * g_auto(Bdd). Constants and literals need no release. Equal functions are equal integers, but
 * the integers differ from run to run: no result may depend on their order.
 *
 * Variables are never reordered: a lower number is nearer the root. To work in another order,
 * take new variables and substitute them. */
#ifndef SUPPORT_BDDS_H
#define SUPPORT_BDDS_H

#include <glib.h>
#include <stdbool.h>

typedef int Bdd;
typedef int Variable;

enum {
    BDD_FALSE = 0,
    BDD_TRUE = 1,
    NO_VARIABLE = -1,
    ROOT_VARIABLES = 32,
};

/* Starts a piece of work, with no variable taken. No earlier Bdd may be used afterwards. */
void bdds_begin(void);
/* The most nodes that the table held since bdds_begin(), and how many were made in all. */
long bdds_peak_nodes(void);
long bdds_nodes_made(void);
void bdds_on_out_of_memory(void (*handler)(void));

/* A variable below all that were taken before. */
Variable new_variable(void);
int variable_count(void);
/* One of a few variables above all the others, for whoever needs a number at the root. */
Variable root_variable(guint index);

/* References */
Bdd keep(Bdd f);
void release(Bdd f);
Bdd take(Bdd *f);
/* Releases *f, and hands it the reference `owned`. */
void assign(Bdd *f, Bdd owned);

static inline void release_at(Bdd *f)
{
    release(*f);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bdd, release_at)

/* Connectives */
Bdd literal(Variable variable, bool value);
Bdd negation(Bdd f);
Bdd both(Bdd f, Bdd g);
Bdd either(Bdd f, Bdd g);
Bdd without(Bdd f, Bdd g);
Bdd implication(Bdd f, Bdd g);
Bdd agreement(Bdd f, Bdd g);
Bdd difference(Bdd f, Bdd g);
Bdd if_then_else(Bdd condition, Bdd then, Bdd otherwise);

/* In place: and, or, and not. */
void narrow(Bdd *f, Bdd g);
void widen(Bdd *f, Bdd g);
void subtract(Bdd *f, Bdd g);

bool overlap(Bdd f, Bdd g);
bool within(Bdd f, Bdd g);

/* Narrows a set of choices to the wanted ones, wherever one of them is left. */
void prefer(Bdd *choices, Bdd chosen_variables, Bdd wanted);

/* Quantifiers. A set of variables is the conjunction of their positive literals. */
Bdd variable_set(const Variable *variables, guint count);
Bdd exists(Bdd variables, Bdd f);
Bdd for_all(Bdd variables, Bdd f);
Bdd exists_both(Bdd variables, Bdd f, Bdd g);
Bdd for_all_implies(Bdd variables, Bdd f, Bdd g);

/* f with the cube's variables fixed. */
Bdd cofactor(Bdd f, Bdd cube);
/* A function that equals f inside `care`, and is usually smaller. */
Bdd simplified(Bdd f, Bdd care);
/* The least assignment in f, as a cube with all of `variables` and whatever else f needs. */
Bdd pick(Bdd variables, Bdd f);
/* The cube that spells `value`, the first variable being the most significant. */
Bdd number_cube(const Variable *variables, guint count, guint64 value);
/* How many assignments to `variables`, which hold f's support, satisfy f; exact below 2^53. */
double count_assignments(Bdd variables, Bdd f);

/* Structure. The branches are borrowed from f. */
bool is_constant(Bdd f);
Variable top_variable(Bdd f);
Bdd low_branch(Bdd f);
Bdd high_branch(Bdd f);
int node_count(Bdd f);
/* The Variables that f depends on, from the top. */
GArray *support_of(Bdd f);

/* Simultaneous substitution of functions for variables. */
typedef struct Substitution Substitution;
Substitution *substitution_new(void);
void substitution_add(Substitution *substitution, Variable variable, Bdd replacement);
void substitution_free(Substitution *substitution);
Bdd substitute(const Substitution *substitution, Bdd f);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Substitution, substitution_free)

/* A GArray that owns its Bdds. */
typedef GArray BddArray;
BddArray *bdd_array_new(void);
void bdd_array_add(BddArray *array, Bdd owned);
#define bdd_at(array, index) g_array_index(array, Bdd, index)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BddArray, g_array_unref)

#endif
