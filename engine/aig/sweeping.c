#include "aig/sweeping.h"

#include "aig/copy.h"
#include "aig/partition.h"
#include "support/options.h"
#include "support/work.h"

typedef struct {
    const Aig *logic;
    Sample *sample;
    Word *values; /* scratch, by node */
    Partition *partition;
    Rebuilding rebuilding;
    Lit care; /* in the rebuilt graph */
    Sat *sat;
    guint questions; /* to this solver */
    gint64 *work;
} Sweeping;

static void simulate(Sweeping *sweeping, guint word)
{
    for (guint i = 0; i < sweeping->logic->input_count; i++)
        sweeping->values[1 + i] = *sample_inputs(sweeping->sample, i, word);
    aig_evaluate(sweeping->logic, sweeping->values);
    *sweeping->work -= (gint64)2 * GATE_WORK * aig_node_count(sweeping->logic);
}

static void partition_by_sample(Sweeping *sweeping)
{
    guint count = aig_node_count(sweeping->logic);
    GArray *members = lit_array_new();
    simulate(sweeping, 0);
    g_autofree guint *readers = aig_reader_counts(sweeping->logic);
    for (guint node = 1; node < count; node++)
        if (readers[node] > 0)
            g_array_append_val(members, (Lit){2 * node + (sweeping->values[node] & 1U)});
    sweeping->partition = partition_new(count, members);
    for (guint word = 0; word < sweeping->sample->words; word++) {
        simulate(sweeping, word);
        partition_refine(sweeping->partition, sweeping->values);
    }
}

static SatAnswer may_differ(Sweeping *sweeping, Lit a, Lit b)
{
    if (sweeping->questions++ % options.questions_per_solver == 0) {
        sat_free(sweeping->sat);
        sweeping->sat = sat_new(sweeping->rebuilding.to);
    }
    Lit assumptions[] = {aig_xor(sweeping->rebuilding.to, a, b), sweeping->care};
    return sat_solve_within(sweeping->sat, assumptions, 2, sweeping->work);
}

/* Returns the literal of an earlier node that is proved equal to this one, or else `own`. */
static Lit earliest_equal(Sweeping *sweeping, guint node, Lit own)
{
    while (sweeping->partition->leaders[node] != 2 * node && *sweeping->work > 0) {
        Lit earlier = image_of(sweeping->rebuilding.nodes, sweeping->partition->leaders[node]);
        SatAnswer answer = own == earlier ? SAT_UNSATISFIABLE : may_differ(sweeping, own, earlier);
        if (answer != SAT_SATISFIABLE)
            return answer == SAT_UNSATISFIABLE ? earlier : own;
        simulate(sweeping, sample_add_model(sweeping->sample, sweeping->sat));
        partition_refine(sweeping->partition, sweeping->values);
    }
    return own;
}

Aig *aig_sat_swept(const Aig *logic, Sample *sample, gint64 *work)
{
    g_autofree Word *values = g_new0(Word, aig_node_count(logic));
    Sweeping sweeping = {logic, sample, values, .rebuilding = rebuilding_begin(logic),
                         .work = work};
    Lit *nodes = sweeping.rebuilding.nodes;
    g_autofree Lit *care = aig_instantiate(sweeping.rebuilding.to, sample->care, nodes + 1);
    sweeping.care = care[0];
    partition_by_sample(&sweeping);
    for (guint node = 1; node < aig_node_count(logic); node++) {
        Lit own = aig_is_gate(logic, 2 * node)
                      ? aig_and_mapped(sweeping.rebuilding.to, nodes, aig_fanins(logic, 2 * node))
                      : 2 * node;
        nodes[node] = earliest_equal(&sweeping, node, own);
    }
    sat_free(sweeping.sat);
    partition_free(sweeping.partition);
    return rebuilding_end(&sweeping.rebuilding);
}
