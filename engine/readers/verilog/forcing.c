#include "readers/verilog/forcing.h"

#include "aig/sat.h"
#include "ports/netlist.h"
#include "support/heuristics.h"

static Lit image_of_all(Aig *to, const Lit *image, const GArray *lits)
{
    Lit all = LIT_TRUE;
    for (guint i = 0; i < lits->len; i++)
        all = aig_and(to, all, image_of(image, lit_at(lits, i)));
    return all;
}

/* Whether the violation happens on `letters`, which has a Lit of `to` for each signal and step. */
static Lit violated_on(const ForcingQuestion *question, Aig *to, const Lit *letters, guint steps)
{
    const Aig *circuit = question->circuit;
    g_autofree Lit *image = g_new0(Lit, aig_node_count(circuit));
    g_autofree Lit *state = g_new0(Lit, circuit->latches->len);
    Lit kept = LIT_TRUE;
    Lit violated = LIT_FALSE;
    for (guint step = 0; step < steps; step++) {
        for (guint i = 0; i < circuit->latches->len; i++) {
            Latch latch = g_array_index(circuit->latches, Latch, i);
            state[i] = step == 0 ? latch.initial : image_of(image, latch.next);
        }
        for (guint i = 0; i < circuit->latches->len; i++)
            image[lit_node(aig_latch(circuit, i))] = state[i];
        for (guint i = 0; i < circuit->input_count; i++)
            image[lit_node(aig_input(circuit, i))] = *letters++;
        netlist_copy_gates(circuit, NULL, to, image);
        kept = aig_and(to, kept, image_of_all(to, image, question->assumed));
        violated =
            aig_or(to, violated, aig_and(to, kept, lit_not(image_of(image, question->asserted))));
        kept = aig_and(to, kept, image_of_all(to, image, question->assumed_late));
    }
    return violated;
}

static bool is_output_at(const ForcingQuestion *question, guint place)
{
    return question->is_output[place % question->circuit->input_count];
}

/* Guided by counterexamples: inputs are sought that beat all the outputs that have escaped. */
static bool forces_within(const ForcingQuestion *question, guint steps, gint64 *work)
{
    guint count = question->circuit->input_count * steps;
    g_autoptr(Aig) aig = aig_new(count, 0);
    g_autoptr(Sat) sat = sat_new(aig);
    g_autofree Lit *letters = g_new(Lit, count);
    for (guint i = 0; i < count; i++)
        letters[i] = aig_input(aig, i);
    Lit escapes = lit_not(violated_on(question, aig, letters, steps));
    for (Lit beats_all = LIT_TRUE;;) {
        if (sat_solve_within(sat, &beats_all, 1, work) != SAT_SATISFIABLE)
            return false;
        g_autoptr(GArray) attempt = lit_array_new();
        g_array_append_val(attempt, escapes);
        for (guint i = 0; i < count; i++) {
            Lit chosen = aig_input(aig, i) ^ !sat_value(sat, aig_input(aig, i));
            if (!is_output_at(question, i))
                g_array_append_val(attempt, chosen);
        }
        SatAnswer answer = sat_solve_within(sat, (Lit *)attempt->data, attempt->len, work);
        if (answer != SAT_SATISFIABLE)
            return answer == SAT_UNSATISFIABLE;
        for (guint i = 0; i < count; i++)
            if (is_output_at(question, i))
                letters[i] = sat_value(sat, aig_input(aig, i)) ? LIT_TRUE : LIT_FALSE;
        *work -= (gint64)question->circuit->gates->len * steps * HASHING_WORK;
        beats_all = aig_and(aig, beats_all, violated_on(question, aig, letters, steps));
    }
}

bool inputs_force_violation(const ForcingQuestion *question, gint64 *work)
{
    for (guint steps = 1; steps <= FORCING_STEPS && *work > 0; steps *= 2)
        if (forces_within(question, steps, work))
            return true;
    return false;
}
