#include "results/judgement.h"

#include "results/claim.h"
#include "support/columns.h"
#include "worker/ending.h"

#include <math.h>

/* An answer, which stands for all repetitions of its task that gave it. */
typedef struct {
    const Task *task;
    Claim claim;
    bool has_fact;
    Claim fact; /* what our check has shown on the way */
    Judgement judgement;
} Answer;

bool lacks_circuit(const Row *row, const Task *task)
{
    const Program *program = task->solver->program;
    return program && uses_placeholder(program, "circuit") &&
           pair_value(task->options->settings, "verify") && may_have_circuit(row_status(row)) &&
           !*row_get(row, "verified") && !was_cut_short(row);
}

/* A circuit shows that its k is enough. That no less will do is taken from our own search alone,
 * or a rival with a slow shield would make better answers wrong. */
static Claim shown_by_check(const Answer *answer, const Row *row)
{
    const char *game = row_get(row, NOTE_GAME);
    if (g_str_equal(game, GAME_LOST))
        return (Claim){INFINITY, INFINITY, .is_unrealizable = true};
    if (!*game && !answer->task->solver->program)
        return answer->claim;
    bool has_k = !*game && row_status(row) != STATUS_BEST_EFFORT && row_number(row, "k") >= 1;
    return (Claim){1, has_k ? row_number(row, "k") : INFINITY, .is_realizable = true};
}

static void refute(Answer *answer, Refutation refutation)
{
    answer->judgement = (Judgement){VERDICT_WRONG, .refutation = refutation};
}

/* As far as the job's own check tells. */
static Answer answer_of(const Row *row, const Task *task)
{
    Answer answer = {task, claim_of(row, task), .judgement.verdict = VERDICT_UNCONFIRMED};
    answer.has_fact = is_answer(row_status(row)) &&
                      (*row_get(row, NOTE_GAME) || g_str_equal(row_get(row, "verified"), "true"));
    if (answer.has_fact)
        answer.fact = shown_by_check(&answer, row);
    if (row_status(row) == STATUS_WRONG)
        refute(&answer, REFUTED_BY_STATUS);
    else if (lacks_circuit(row, task))
        refute(&answer, REFUTED_BY_NO_CIRCUIT);
    else if (answer.has_fact && claims_conflict(answer.fact, answer.claim))
        refute(&answer, REFUTED_BY_GAME);
    else if (answer.has_fact)
        answer.judgement.verdict = VERDICT_PROVED;
    else if (!row_has_answer(row))
        answer.judgement.verdict = VERDICT_NONE;
    return answer;
}

static bool are_alike(const Answer *a, const Answer *b)
{
    return a->task == b->task && a->claim.least == b->claim.least &&
           a->claim.most == b->claim.most && a->claim.is_realizable == b->claim.is_realizable &&
           a->claim.is_unrealizable == b->claim.is_unrealizable &&
           a->judgement.verdict == b->judgement.verdict &&
           a->judgement.refutation == b->judgement.refutation;
}

/* Returns its index, after adding it unless its task has given it before. */
static guint add_answer(GArray *answers, Answer answer)
{
    for (guint i = answers->len; i > 0 && g_array_index(answers, Answer, i - 1).task == answer.task;
         i--)
        if (are_alike(&g_array_index(answers, Answer, i - 1), &answer))
            return i - 1;
    return g_array_append_val(answers, answer)->len - 1;
}

static bool is_disproved(const GArray *answers, const Task *task, Claim claim)
{
    for (guint i = 0; i < answers->len; i++) {
        const Answer *other = &g_array_index(answers, Answer, i);
        if (other->has_fact && claims_conflict(other->fact, claim) &&
            pose_same_game(other->task->options, task->options))
            return true;
    }
    return false;
}

static bool is_proved_by_other(const GArray *answers, const Answer *answer)
{
    for (guint i = 0; i < answers->len; i++) {
        const Answer *other = &g_array_index(answers, Answer, i);
        if (other->judgement.verdict == VERDICT_PROVED &&
            other->task->solver != answer->task->solver && confirms(other->fact, answer->claim) &&
            pose_same_game(other->task->options, answer->task->options))
            return true;
    }
    return false;
}

/* A proof overrules the table. */
static void hold_against_facts(const GArray *answers, Answer *answer)
{
    const KnownAnswer *known = answer->task->known;
    bool defies_table = known && claims_conflict(known_claim(known), answer->claim);
    answer->judgement.defies_table = defies_table && answer->judgement.verdict == VERDICT_PROVED;
    if (answer->judgement.verdict != VERDICT_UNCONFIRMED)
        return;
    bool has_table = known && !is_disproved(answers, answer->task, known_claim(known));
    if (is_disproved(answers, answer->task, answer->claim))
        refute(answer, REFUTED_BY_PROOF);
    else if (has_table && defies_table)
        refute(answer, REFUTED_BY_TABLE);
    else if ((has_table && confirms(known_claim(known), answer->claim)) ||
             is_proved_by_other(answers, answer))
        answer->judgement.verdict = VERDICT_AGREES;
}

static bool is_standing(const Answer *answer)
{
    return answer->judgement.verdict != VERDICT_NONE && answer->judgement.verdict != VERDICT_WRONG;
}

/* Two answers that agree with all that is known can still exclude each other, as by their k. */
static void find_disputes(const GArray *answers, Answer *answer)
{
    for (guint i = 0; i < answers->len && is_standing(answer); i++) {
        const Answer *other = &g_array_index(answers, Answer, i);
        if (other->task->solver == answer->task->solver || !is_standing(other) ||
            !claims_conflict(other->claim, answer->claim) ||
            !pose_same_game(other->task->options, answer->task->options))
            continue;
        answer->judgement.is_disputed = true;
        if (answer->judgement.verdict == VERDICT_AGREES &&
            other->judgement.verdict != VERDICT_PROVED)
            answer->judgement.verdict = VERDICT_UNCONFIRMED;
    }
}

/* `answers` and `places` are room to work in. */
static void judge_case(const Case *of, Row *const *rows, Judgement *judgements, GArray *answers,
                       guint *places)
{
    g_array_set_size(answers, 0);
    for (const Task *task = of->tasks; task; task = task->next)
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++)
            places[job] = rows[job] ? add_answer(answers, answer_of(rows[job], task)) : 0;
    for (guint i = 0; i < answers->len; i++)
        hold_against_facts(answers, &g_array_index(answers, Answer, i));
    for (guint i = 0; i < answers->len; i++)
        find_disputes(answers, &g_array_index(answers, Answer, i));
    for (const Task *task = of->tasks; task; task = task->next)
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++)
            if (rows[job])
                judgements[job] = g_array_index(answers, Answer, places[job]).judgement;
}

Judgement *judge_jobs(const Plan *plan, Row *const *rows)
{
    Judgement *judgements = g_new0(Judgement, plan->job_count);
    g_autofree guint *places = g_new(guint, plan->job_count);
    g_autoptr(GArray) answers = g_array_new(FALSE, FALSE, sizeof(Answer));
    for (guint s = 0; s < plan->suites->len; s++) {
        const GPtrArray *cases = ((const Suite *)plan->suites->pdata[s])->cases;
        for (guint i = 0; i < cases->len; i++)
            judge_case(cases->pdata[i], rows, judgements, answers, places);
    }
    return judgements;
}
