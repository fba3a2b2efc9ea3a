/* Lost = μY. known ∧ ∃inputs. fault ∨ (goes_on ∧ Y(next)), by composition. Where the miter's own
 * knowledge is inductive, the first round finds nothing and ends it.
 *
 * The shield's outputs are variables until the last moment: the monitor's BDDs are small over
 * them, and each is replaced once, rather than in every gate that reads it. */
#include "ports/netlist.h"
#include "support/attempt.h"
#include "verify/functions.h"
#include "verify/methods.h"

typedef struct {
    const System *miter;
    Variable *leaves;      /* for each input and latch */
    Variable *variables;   /* and for the gates that drive MITER_ANSWERS */
    GArray *cuts;          /* Lit: those gates */
    Substitution *drivers; /* their functions, over the leaves */
    Bdd input_set;
    BddArray *steps; /* for each round, its steps over the leaves */
} Backwards;

static void lay_out(Backwards *backwards)
{
    const System *miter = backwards->miter;
    const Aig *aig = miter->aig;
    g_autoptr(GArray) claims = g_array_new(FALSE, FALSE, sizeof(VariableClaim));
    claim_leaves(claims, miter, 1, backwards->variables);
    g_autofree bool *is_cut = g_new0(bool, aig_node_count(aig));
    for (guint i = MITER_ANSWERS; i < aig->outputs->len; i++) {
        Lit cut = system_output(miter, i) & ~1U;
        if (!aig_is_gate(aig, cut) || is_cut[lit_node(cut)])
            continue;
        is_cut[lit_node(cut)] = true;
        guint rank =
            miter->ranks[1 + miter->input_count + (i - MITER_ANSWERS) % miter->output_count];
        g_array_append_val(claims,
                           ((VariableClaim){rank, 1, &backwards->variables[lit_node(cut)]}));
        g_array_append_val(backwards->cuts, cut);
    }
    take_variables(claims);
    for (guint node = 1; node < leaf_count(aig); node++)
        backwards->leaves[node] = backwards->variables[node];
}

static Bdd over_leaves(const Backwards *backwards, Bdd f)
{
    return dd_compose(backwards->drivers, f);
}

static Substitution *drivers_of_cuts(const Backwards *backwards)
{
    const GArray *cuts = backwards->cuts;
    g_autoptr(BddArray) functions = gate_functions(backwards->miter->aig, backwards->leaves,
                                                   (const Lit *)cuts->data, cuts->len, BDD_TRUE);
    Substitution *drivers = substitution_new();
    for (guint i = 0; i < cuts->len; i++)
        substitution_add(drivers, backwards->variables[lit_node(lit_at(cuts, i))],
                         bdd_at(functions, i));
    return drivers;
}

static GPtrArray *trace_from_start(const Backwards *backwards)
{
    const Aig *aig = backwards->miter->aig;
    GPtrArray *trace = letters_new();
    g_autoptr(CircuitRun) run = run_new(aig);
    for (guint round = backwards->steps->len; round-- > 0;) {
        guint first = 1 + aig->input_count;
        g_auto(Bdd) state =
            cube_of_nodes(backwards->leaves, first, aig->latches->len, run->values + first);
        g_auto(Bdd) choices = dd_cofactor(bdd_at(backwards->steps, round), state);
        g_auto(Bdd) chosen = dd_pick(backwards->input_set, choices);
        bool *inputs = values_in(chosen, backwards->leaves, 1, aig->input_count);
        g_ptr_array_add(trace, inputs);
        run_step(run, inputs);
    }
    return trace;
}

static Bdd faulty_steps(const Backwards *backwards, const BddArray *outputs)
{
    Bdd steps = BDD_FALSE;
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++) {
        g_auto(Bdd) fault = dd_and(bdd_at(outputs, MITER_KNOWN), bdd_at(outputs, i));
        g_auto(Bdd) faulty = over_leaves(backwards, fault);
        dd_or_with(&steps, faulty);
    }
    return steps;
}

/* Returns whether the start is lost. */
static bool find_lost(Backwards *backwards)
{
    const Aig *aig = backwards->miter->aig;
    g_autoptr(Substitution) drivers = backwards->drivers = drivers_of_cuts(backwards);
    g_autoptr(BddArray) outputs = gate_functions(
        aig, backwards->variables, (const Lit *)aig->outputs->data, MITER_ANSWERS, BDD_TRUE);
    g_autoptr(NextState) next = next_state_new(aig, backwards->variables);
    g_auto(Bdd) initial =
        cube_of_nodes(backwards->leaves, 1 + aig->input_count, aig->latches->len, NULL);
    g_auto(Bdd) open = over_leaves(backwards, bdd_at(outputs, MITER_KNOWN));
    for (Bdd steps = faulty_steps(backwards, outputs); steps != BDD_FALSE;) {
        bdd_array_add(backwards->steps, steps);
        g_auto(Bdd) lost = dd_exists(backwards->input_set, steps);
        if (dd_intersects(lost, initial))
            return true;
        /* No step from an open state ends in one that was lost earlier, or in one that is unknown
         * without a fault on the way. */
        g_auto(Bdd) target = dd_restrict(lost, open);
        dd_and_not_with(&open, lost);
        g_auto(Bdd) entering = compose_next(next, target);
        dd_and_with(&entering, open);
        dd_and_with(&entering, bdd_at(outputs, MITER_GOES_ON));
        steps = over_leaves(backwards, entering);
    }
    return false;
}

Finding decide_backwards(const System *miter, gint64 work, bool sifts)
{
    dd_restart();
    g_autofree Variable *leaves = no_variables(miter->aig);
    g_autofree Variable *variables = no_variables(miter->aig);
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(Lit));
    g_autoptr(BddArray) steps = bdd_array_new();
    Backwards backwards = {miter, leaves, variables, cuts, .steps = steps};
    lay_out(&backwards);
    g_auto(Bdd) input_set = backwards.input_set =
        set_of_nodes(leaves, 1, miter->aig->input_count, 0);
    dd_sift(sifts);

    Decided is_lost = attempt_decision(work, find_lost(&backwards));
    return (Finding){is_lost == DECIDED_NO,
                     is_lost == DECIDED_YES ? trace_from_start(&backwards) : NULL};
}
