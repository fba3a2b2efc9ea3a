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
} Minimiser;

static void replace_logic(Minimiser *minimiser, Aig *owned)
{
    g_autoptr(Aig) logic = owned;
    aig_free(minimiser->logic);
    minimiser->logic = aig_without_dead_latches(logic, minimiser->latch_count);
    minimiser->work -= (gint64)REBUILDING_WORK * aig_node_count(logic);
}

/* Until a round gains under 1%. */
static void restructure(Minimiser *minimiser)
{
    guint before;
    do {
        before = minimiser->logic->gates->len;
        replace_logic(minimiser, aig_extracted(minimiser->logic));
        replace_logic(minimiser, aig_factored(minimiser->logic));
    } while (minimiser->logic->gates->len < before - before / 100);
}

static Aig *resubstituted(const Aig *logic, Sample *sample, guint passes, Minimiser *minimiser)
{
    g_autoptr(Optimiser) optimiser =
        optimiser_with_sample(logic, sample, random_word(&minimiser->random));
    minimiser->work -= optimiser_run(optimiser, passes, minimiser->work);
    return aig_swept(optimiser_best(optimiser));
}

static guint words_for(const Aig *logic)
{
    return (guint)CLAMP(logic->gates->len / GATES_PER_SAMPLE_WORD, SAMPLE_WORDS, MOST_SAMPLE_WORDS);
}

static Aig *improve_slice(const Aig *slice, void *data)
{
    Minimiser *minimiser = data;
    if (minimiser->work <= 0)
        return aig_swept(slice);
    g_autoptr(Aig) everywhere = aig_new(slice->input_count, 0);
    aig_add_output(everywhere, LIT_TRUE, NULL);
    g_autoptr(Sample) sample = sample_new(everywhere, words_for(slice));
    return resubstituted(slice, sample, PASSES_PER_SLICE, minimiser);
}

/* Slices grow from round to round, so that their borders move. */
static void search(Minimiser *minimiser)
{
    guint idle = 0;
    for (guint size = FIRST_SLICE_GATES; minimiser->work > 0 && idle < PASSES_UNTIL_STALLED;) {
        guint before = minimiser->logic->gates->len;
        if (before > MOST_UNSLICED_GATES) {
            replace_logic(minimiser,
                          aig_by_slices(minimiser->logic, size, improve_slice, minimiser));
            size += size / 2;
        } else {
            replace_logic(minimiser, resubstituted(minimiser->logic, minimiser->sample,
                                                   SHORT_PASSES, minimiser));
        }
        restructure(minimiser);
        idle = minimiser->logic->gates->len < before ? 0 : idle + 1;
    }
}

static void sweep_and_search(Minimiser *minimiser)
{
    restructure(minimiser);
    gint64 share = minimiser->work * SWEEPING_PERCENT / 100;
    minimiser->work -= share;
    replace_logic(minimiser, aig_sat_swept(minimiser->logic, minimiser->sample, &share));
    minimiser->work += share;
    search(minimiser);
}

/* `work` is all that the circuit's size allows. Each instalment must pay for the next. */
static void improve(Minimiser *minimiser, gint64 work, gint64 instalment)
{
    for (;; minimiser->work = MIN(work, instalment)) {
        guint before = minimiser->logic->gates->len;
        sweep_and_search(minimiser);
        work -= instalment;
        if (work <= 0 || minimiser->logic->gates->len >= before - before * FALLING_PERCENT / 100)
            return;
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
    Minimiser *minimiser = &(Minimiser){.latch_count = circuit->latches->len};
    g_autoptr(Aig) opened = aig_opened(circuit);
    replace_logic(minimiser, aig_swept(opened));
    double size = (double)minimiser->logic->gates->len / TYPICAL_GATES;
    double typical = effort_scale(effort) * MINIMISING_WORK;
    gint64 work = (gint64)(typical * MAX(size, sqrt(size)));
    gint64 instalment = minimiser->work = MIN(work, (gint64)typical * SIZES_PER_INSTALMENT);
    gint64 share = minimiser->work * SWEEPING_PERCENT / 100;
    minimiser->work -= share;
    g_autofree Lit *leaders = aig_corresponding_latches(circuit, care, &share);
    minimiser->work += share;
    /* From the whole circuit, since a leader may be a latch that nothing has read so far. */
    if (leaders)
        replace_logic(minimiser, copied(opened, leaders + 1));
    g_array_set_size(opened->outputs, 0);
    aig_add_output(opened, care, NULL);
    g_autoptr(Aig) cared = leaders ? copied(opened, leaders + 1) : aig_swept(opened);
    g_autoptr(Sample) sample = minimiser->sample =
        effort ? sample_new(cared, words_for(minimiser->logic)) : NULL;
    if (sample)
        improve(minimiser, work, instalment);
    g_autoptr(Aig) balanced = aig_balanced(minimiser->logic);
    aig_free(minimiser->logic);
    g_autoptr(GArray) initial = g_array_new(FALSE, FALSE, sizeof(bool));
    for (guint i = 0; i < circuit->latches->len; i++)
        g_array_append_val(initial, g_array_index(circuit->latches, Latch, i).initial);
    Aig *small = aig_closed(balanced, initial);
    for (guint i = 0; i < circuit->input_count; i++)
        aig_name_input(small, i, circuit->input_names->pdata[i]);
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_name_output(small, i, circuit->output_names->pdata[i]);
    return small;
}
