#include "worker/program_circuit.h"

#include "support/clock.h"
#include "support/columns.h"
#include "support/plain_text.h"
#include "support/quantity.h"
#include "worker/ending.h"
#include "worker/job_folder.h"
#include "worker/solve.h"

/* Takes over the columns that the result knows, of those named. */
static void copy_cells(Outcome *outcome, const ShieldsynthResult *result,
                       const char *const *columns)
{
    g_autoptr(Outcome) ours = outcome_of_result(result);
    for (; *columns; columns++)
        if (*row_get(ours->row, *columns))
            row_set(&outcome->row, *columns, "%s", row_get(ours->row, *columns));
    g_string_append(outcome->explanation, ours->explanation->str);
}

static ShieldsynthCircuit *read_circuit(Outcome *outcome)
{
    size_t size = 0;
    g_autofree char *error = NULL;
    g_autofree char *bytes = shieldsynth_read_file(CIRCUIT_NAME, &size, &error);
    ShieldsynthCircuit *circuit =
        bytes ? shieldsynth_circuit_read(CIRCUIT_NAME, bytes, size, &error) : NULL;
    if (!circuit) {
        row_set(&outcome->row, "status", "%s", status_name(STATUS_WRONG));
        g_autofree char *cause = plain_text(error);
        outcome_add_message(outcome, "%.*s", (int)strcspn(cause, "\n"), cause);
    }
    return circuit;
}

static const char *most_k(void)
{
    static char text[sizeof "-2147483648"];
    g_snprintf(text, sizeof text, "%d", setting_of("k")->most);
    return text;
}

/* The least k as we find it ourselves; 0 where there is none, so that only best effort is left. */
static char *least_k(const Task *task)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    g_autofree char *error = NULL;
    if (!fill_request(request, task, "min", &error))
        return g_strdup("0");
    shieldsynth_request_set(request, "effort", "0", NULL);
    shieldsynth_request_set(request, "verify", "false", NULL);
    shieldsynth_request_set(request, "max_k", most_k(), NULL);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    return g_strdup_printf("%ld", result->status == SHIELDSYNTH_SHIELD ? result->k : 0);
}

/* The lesser of the k that the program reports and the one that it was asked for. */
static char *k_to_check(const Row *row, const Task *task)
{
    if (row_status(row) == STATUS_BEST_EFFORT)
        return g_strdup("0");
    double asked = 0;
    if (parse_number(task->k, &asked) && asked > 0 && row_number(row, "k") > asked)
        return g_strdup(task->k);
    if (*row_get(row, "k"))
        return g_strdup(row_get(row, "k"));
    if (g_str_equal(task->k, "min"))
        return least_k(task);
    return g_strdup(g_str_equal(task->k, "any") ? most_k() : task->k);
}

static void check_circuit(Outcome *outcome, const Task *task, const ShieldsynthCircuit *circuit)
{
    g_autofree char *k = k_to_check(outcome->row, task);
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new_for_check();
    g_autofree char *error = NULL;
    g_autoptr(ShieldsynthResult) verdict = fill_request(request, task, k, &error)
                                               ? shieldsynth_check(request, circuit)
                                               : shieldsynth_result_new(SHIELDSYNTH_ERROR, error);
    copy_cells(outcome, verdict, (const char *[]){"verified", "inputs", "outputs", NULL});
    if (verdict->verified != 1) {
        row_set(&outcome->row, "status", "%s",
                status_name(verdict->verified == 0 ? STATUS_WRONG : STATUS_ERROR));
        g_autofree char *cause = plain_text(verdict->message);
        outcome_add_message(outcome, "checked at k=%s: %s", k, cause);
    } else if (verdict->status == SHIELDSYNTH_HOLDS_OUT) {
        row_set(&outcome->row, NOTE_GAME, GAME_LOST);
    } else if (verdict->status == SHIELDSYNTH_SHIELD && !g_str_equal(k, most_k())) {
        row_set(&outcome->row, "k", "%s", k);
    }
}

static void put_draft(Outcome *outcome, Exchange *exchange)
{
    Outcome draft = *outcome;
    draft.row = g_memdup2(outcome->row, row_size(outcome->row));
    row_set(&draft.row, "stage", STAGE_VERIFY);
    outcome_add_message(&draft, "our check of its %s did not finish",
                        may_have_circuit(row_status(draft.row)) ? "circuit" : "answer");
    exchange_put_outcome(exchange, SLOT_DRAFT, &draft);
    g_free(draft.row);
}

static void take_circuit(Outcome *outcome, const Task *task, Exchange *exchange)
{
    Status status = row_status(outcome->row);
    bool verifies = pair_value(task->options->settings, "verify");
    if (!g_file_test(CIRCUIT_NAME, G_FILE_TEST_IS_REGULAR)) {
        if (verifies && status != STATUS_DONE)
            outcome_add_message(outcome, "it left no circuit to verify");
        return;
    }
    row_set(&outcome->row, NOTE_COUNTED, "true");
    put_draft(outcome, exchange);
    g_autoptr(ShieldsynthCircuit) circuit = read_circuit(outcome);
    if (!circuit)
        return;
    g_autoptr(ShieldsynthResult) size = shieldsynth_circuit_measure(circuit);
    copy_cells(outcome, size, (const char *[]){"latches", "gates", "depth", NULL});
    add_circuit_files(outcome, circuit, task);
    put_draft(outcome, exchange);
    if (!verifies)
        return;
    gint64 start = g_get_monotonic_time();
    check_circuit(outcome, task, circuit);
    row_set(&outcome->row, NOTE_CHECK_S, "%.6f", seconds_since(start));
}

void check_answer(Outcome *outcome, const Task *task, Exchange *exchange)
{
    if (may_have_circuit(row_status(outcome->row)))
        take_circuit(outcome, task, exchange);
    if (needs_game(outcome->row, task)) {
        put_draft(outcome, exchange);
        play_game(outcome, task);
    }
}
