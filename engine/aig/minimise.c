#include "aig/minimise.h"

#include "aig/conjunctions.h"
#include "aig/copy.h"
#include "aig/latches.h"
#include "aig/optimise.h"
#include "aig/slices.h"
#include "aig/sweeping.h"
#include "support/heuristics.h"

#include <math.h>

typedef struct {
    Aig *logic;
    guint latch_count;
    Sample *sample;
    gint64 work; /* that is left */
    Random random;
} Minimising;

static void replace_logic(Minimising *m, Aig *owned)
{
    g_autoptr(Aig) logic = owned;
    aig_free(m->logic);
    m->logic = aig_without_dead_latches(logic, m->latch_count);
    m->work -= (gint64)5 * HASHING_WORK * aig_node_count(logic);
}

static void restructure(Minimising *m)
{
    guint before;
    do {
        before = m->logic->gates->len;
        replace_logic(m, aig_extracted(m->logic));
        replace_logic(m, aig_factored(m->logic));
    } while (m->logic->gates->len < before - before / 100);
}

static Aig *resubstituted(const Aig *logic, Sample *sample, guint passes, Minimising *m)
{
    g_autoptr(Optimiser) optimiser = optimiser_with_sample(logic, sample, random_word(&m->random));
    m->work -= optimiser_run(optimiser, passes, m->work);
    return aig_swept(optimiser_best(optimiser));
}

static guint words_for(const Aig *logic)
{
    return (guint)CLAMP(logic->gates->len / 32, 8, 64);
}

static Aig *improve_slice(const Aig *slice, void *data)
{
    Minimising *m = data;
    if (m->work <= 0)
        return aig_swept(slice);
    g_autoptr(Aig) everywhere = aig_new(slice->input_count, 0);
    aig_add_output(everywhere, LIT_TRUE, NULL);
    g_autoptr(Sample) sample = sample_new(everywhere, words_for(slice));
    return resubstituted(slice, sample, (guint)2, m);
}

static void search(Minimising *m)
{
    guint idle = 0;
    for (guint size = (guint)200; m->work > 0 && idle < 2;) {
        guint before = m->logic->gates->len;
        if (before > 2000) {
            replace_logic(m, aig_by_slices(m->logic, size, improve_slice, m));
            size += size / 2;
        } else {
            replace_logic(m, resubstituted(m->logic, m->sample, (guint)6, m));
        }
        restructure(m);
        idle = m->logic->gates->len < before ? 0 : idle + 1;
    }
}

static Aig *copied(const Aig *logic, const Lit *inputs)
{
    Aig *copy = aig_new(logic->input_count, 0);
    g_autofree Lit *outputs = aig_instantiate(copy, logic, inputs, NULL);
    for (guint i = 0; i < logic->outputs->len; i++)
        aig_add_output(copy, outputs[i], NULL);
    return copy;
}

Aig *aig_minimise(const Aig *circuit, Lit care, int effort)
{
    Minimising minimising = {.latch_count = circuit->latches->len}, *m = &minimising;
    g_autoptr(Aig) opened = aig_opened(circuit);
    replace_logic(m, aig_swept(opened));
    m->work = (gint64)(effort_scale(effort) * 3e8 * MIN(sqrt(m->logic->gates->len / 300.), 3));
    gint64 share = m->work / 4;
    m->work -= share;
    g_autofree Lit *leaders = aig_corresponding_latches(circuit, care, &share);
    m->work += share;
    /* From the whole circuit, since a leader may be a latch that nothing has read so far. */
    if (leaders)
        replace_logic(m, copied(opened, leaders + 1));
    g_array_set_size(opened->outputs, 0);
    aig_add_output(opened, care, NULL);
    g_autoptr(Aig) cared = leaders ? copied(opened, leaders + 1) : aig_swept(opened);
    g_autoptr(Sample) sample = m->sample = effort ? sample_new(cared, words_for(m->logic)) : NULL;
    if (sample) {
        restructure(m);
        share = m->work / 4;
        m->work -= share;
        replace_logic(m, aig_sat_swept(m->logic, sample, &share));
        m->work += share;
        search(m);
    }
    g_autoptr(Aig) balanced = aig_balanced(m->logic);
    aig_free(m->logic);
    g_autoptr(GArray) initial = g_array_new(FALSE, FALSE, sizeof(bool));
    for (guint i = 0; i < circuit->latches->len; i++)
        g_array_append_val(initial, g_array_index(circuit->latches, Latch, i).initial);
    Aig *small = aig_closed(balanced, initial);
    for (guint i = 0; i < circuit->input_count; i++)
        aig_name_input(small, i, circuit->input_names->pdata[i]);
    for (guint i = 0; i < circuit->outputs->len; i++)
        small->output_names->pdata[i] = g_strdup(circuit->output_names->pdata[i]);
    return small;
}
