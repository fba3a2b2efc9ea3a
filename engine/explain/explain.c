#include "explain/explain.h"

#include "explain/counterplay.h"
#include "game/resilient.h"
#include "support/attempt.h"

#define HORIZON_ADVICE                                                                             \
    "--horizon N gives a shield that holds out as long as it can, looking N steps ahead."

typedef struct Cause Cause;
typedef bool Symptom(Cause *cause, const GPtrArray *suspects);

/* Some suspects that show a symptom by themselves. They are Properties, or else late inputs. */
struct Cause {
    const Layout *layout;
    Promise promise;
    GPtrArray *suspects;
    gint64 work;     /* that is left for making them fewer */
    bool is_minimal; /* no trial was given up */
    /* The latest proof that some properties have no k, and what it borrows. */
    Refutation *proof;
    Specification *specification;
};

static bool is_unrealizable(Cause *cause, const GPtrArray *properties)
{
    g_autoptr(Region) region = winning_region(cause->layout, properties);
    return !region;
}

/* Takes both. Tells whether there is a proof. */
static bool keep_proof(Cause *cause, Refutation *proof, Specification *specification)
{
    bool is_proof = proof && !attempt_is_spent();
    if (is_proof) {
        Cause before = *cause;
        cause->proof = proof;
        cause->specification = specification;
        proof = before.proof;
        specification = before.specification;
    }
    g_clear_pointer(&proof, refutation_free);
    g_clear_pointer(&specification, specification_free);
    return is_proof;
}

static bool loses(Cause *cause, const GPtrArray *properties, bool with_beliefs)
{
    Specification *specification =
        specification_new(cause->layout, properties, NULL, REACHABLE_PART);
    g_autoptr(Decision) decision =
        specification->combined ? decision_begin(specification, cause->promise, ANY_NUMBER, NULL)
                                : NULL;
    if (decision && with_beliefs)
        decision_finish(decision, false);
    Refutation proof = {.decision =
                            decision && decision->is_refuted ? g_steal_pointer(&decision) : NULL};
    g_clear_pointer(&decision, decision_free);
    return keep_proof(cause, refutation_new(proof), specification);
}

static bool one_violation_is_fatal(Cause *cause, const GPtrArray *properties)
{
    return loses(cause, properties, false);
}

static bool has_no_k(Cause *cause, const GPtrArray *properties)
{
    return loses(cause, properties, true);
}

static bool has_small_refutation(Cause *cause, const GPtrArray *properties)
{
    g_autoptr(Specification) whole =
        specification_new(cause->layout, properties, NULL, WHOLE_REGION);
    g_auto(SmallSearch) search = {0};
    return whole->combined && keep_proof(cause,
                                         find_small_refutation(&search, whole, cause->promise,
                                                               attempt_work_left() / 2),
                                         NULL);
}

/* Fewer suspects can be harder than all, so one trial gets half of the work at most. */
static bool surely_shows(Cause *cause, const GPtrArray *suspects, Symptom *symptom)
{
    gint64 start = dd_work();
    Decided shows = attempt_decision(cause->work / 2, symptom(cause, suspects));
    cause->work -= dd_work() - start;
    cause->is_minimal &= shows != UNDECIDED;
    return shows == DECIDED_YES;
}

/* Leaves out runs of `run` suspects wherever the symptom stays. Tells whether any went. */
static bool leave_out(Cause *cause, guint run, Symptom *symptom)
{
    guint before = cause->suspects->len;
    guint end = before;
    for (; end > 0 && cause->work > 0; end -= MIN(run, end)) {
        g_autoptr(GPtrArray) fewer = g_ptr_array_copy(cause->suspects, NULL, NULL);
        g_ptr_array_remove_range(fewer, end - MIN(run, end), MIN(run, end));
        if (surely_shows(cause, fewer, symptom)) {
            g_ptr_array_unref(cause->suspects);
            cause->suspects = g_steal_pointer(&fewer);
        }
    }
    cause->is_minimal &= end == 0;
    return cause->suspects->len < before;
}

/* A property can also cure the lack of a k, so one pass does not prove that each is needed. */
static void shrink(Cause *cause, Symptom *symptom)
{
    for (guint run = cause->suspects->len / 2; run > 1; run /= 2)
        leave_out(cause, run, symptom);
    do
        cause->is_minimal = true;
    while (leave_out(cause, 1, symptom) && symptom != is_unrealizable);
}

static Cause all_properties(const Layout *layout, Promise promise, gint64 work)
{
    Cause cause = {layout, promise, g_ptr_array_new(), work, .is_minimal = false};
    g_ptr_array_extend(cause.suspects, layout->monitor->properties, NULL, NULL);
    return cause;
}

static GString *name_the_cause(const Cause *cause)
{
    GString *text = g_string_new(
        cause->suspects->len == 1 ? "This property alone causes it:\n"
        : cause->is_minimal       ? "These properties together cause it, and each is needed:\n"
                                  : "These properties together cause it, and perhaps fewer do:\n");
    for (guint i = 0; i < cause->suspects->len; i++) {
        const Property *property = cause->suspects->pdata[i];
        g_string_append_printf(text, "  %s%s\n", property->name,
                               property->is_valid ? " (valid)" : "");
    }
    g_string_append_c(text, '\n');
    return text;
}

/* Without a proof, the properties are unrealizable. */
static bool tell(Play *play, const Refutation *proof, GString *text)
{
    const Decision *decision = proof ? proof->decision : NULL;
    if (!proof)
        tell_forced_violation(play, text);
    else if (proof->release)
        tell_release(play, proof->release, text);
    else if (proof->witness)
        tell_witness(play, proof->witness, text);
    else if (!starts_covered(decision->arena))
        tell_trap_without_violation(play, decision->arena, text);
    else if (decision->first_violation->is_hopeless)
        tell_fatal_violation(play, decision->arena, decision->first_violation, text);
    else
        tell_lost_buchi_game(play, decision, text);
    return true;
}

/* Takes the cause's properties. */
static char *explanation(const Cause *cause, const Refutation *proof, gint64 work,
                         const char *advice)
{
    g_autoptr(GPtrArray) properties = cause->suspects;
    GString *text = name_the_cause(cause);
    g_autoptr(GString) story = g_string_new(NULL);
    g_autoptr(Play) play = play_new(cause->layout, properties);
    bool is_told = attempt_decision(work, tell(play, proof, story)) == DECIDED_YES;
    g_string_append(text, is_told ? story->str : "A trace would take too long to find.\n");
    g_string_append_printf(text, "\n%s\n", advice);
    return g_string_free(text, FALSE);
}

char *explain_unrealizable(const Layout *layout, gint64 work)
{
    Cause cause = all_properties(layout, (Promise){0}, work);
    shrink(&cause, is_unrealizable);
    g_autoptr(GString) advice = g_string_new(
        "Even --best-effort needs a realizable specification: weaken one of these "
        "properties,\nor state what the inputs never do as an assumption.\n" HORIZON_ADVICE);
    for (guint i = 0; i < cause.suspects->len; i++) {
        const Property *property = cause.suspects->pdata[i];
        if (property->reads_inputs_alone)
            g_string_append_printf(advice,
                                   "\n%s reads no output. If it is the environment's duty, write "
                                   "'assume' for 'assert'.",
                                   property->name);
    }
    return explanation(&cause, NULL, work, advice->str);
}

/* Each of the inputs is its number as a pointer. */
static bool loses_blind(Cause *cause, const GPtrArray *inputs)
{
    g_autoptr(GArray) late = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < inputs->len; i++)
        g_array_append_val(late, (guint){GPOINTER_TO_UINT(inputs->pdata[i])});
    Promise promise = cause->promise;
    promise.late = late;
    g_autoptr(ResilientGame) game = resilient_game(cause->layout, promise);
    return !game->is_won;
}

char *explain_late_inputs(const Layout *layout, Promise promise, gint64 work)
{
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    Cause cause = {layout, promise, .work = work};
    if (late_count(promise) == 0 || attempt_decision(work, loses_blind(&cause, none)) != DECIDED_NO)
        return NULL;
    cause.suspects = g_ptr_array_new();
    for (guint i = 0; i < late_count(promise); i++)
        g_ptr_array_add(cause.suspects, GUINT_TO_POINTER(g_array_index(promise.late, guint, i)));
    shrink(&cause, loses_blind);
    g_autoptr(GPtrArray) late = cause.suspects;
    GString *text = g_string_new("Only --moore causes it. A shield would win if it saw every input "
                                 "in the same step,\nand none wins that is blind to these:\n");
    for (guint i = 0; i < late->len; i++)
        g_string_append_printf(text, "  %s\n",
                               signal_at(layout->alphabet, GPOINTER_TO_UINT(late->pdata[i]))->name);
    return g_string_free(g_string_append(text, "\n" HORIZON_ADVICE "\n"), FALSE);
}

char *explain_lost_resilient_game(const Layout *layout, bool plain_shield_wins, gint64 work)
{
    if (!plain_shield_wins)
        return explain_unrealizable(layout, work);
    return g_strdup("Only cheating wins: a shield without --resilient exists, but it must make an "
                    "assumption\nfalse. Write the assumptions so that the inputs alone can keep "
                    "them, or weaken a guarantee.\n\n" HORIZON_ADVICE "\n");
}

/* The cheap kind of proof that was found for all properties is tried first for fewer. */
char *explain_no_k(const Layout *layout, Promise promise, const Refutation *refutation, gint64 work)
{
    Cause cause = all_properties(layout, promise, work);
    if (!refutation->decision)
        shrink(&cause, has_small_refutation);
    else if (refutation->decision->first_violation->is_hopeless)
        shrink(&cause, one_violation_is_fatal);
    shrink(&cause, has_no_k);
    g_autoptr(Specification) specification G_GNUC_UNUSED = cause.specification;
    g_autoptr(Refutation) proof = cause.proof;
    return explanation(&cause, proof ? proof : refutation, work,
                       "-k none, or --best-effort, gives a shield that is always safe and passes "
                       "whatever is still\nsafe, with no bound on its recovery. --resilient gives "
                       "one that also outlasts a broken assumption.");
}
