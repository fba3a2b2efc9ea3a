/* Results, and the table of their columns. */
#include <string.h>

#include "request.h"

const char *shieldsynth_version(void)
{
    return SHIELDBENCH_VERSION;
}

const char *shieldsynth_status_name(ShieldsynthStatus status)
{
    static const char *const names[] = {
        [SHIELDSYNTH_SHIELD] = "shield",
        [SHIELDSYNTH_BEST_EFFORT] = "best-effort",
        [SHIELDSYNTH_NO_SHIELD] = "no-shield",
        [SHIELDSYNTH_NO_K] = "no-k",
        [SHIELDSYNTH_UNREALIZABLE] = "unrealizable",
        [SHIELDSYNTH_ERROR] = "error",
        [SHIELDSYNTH_TIMEOUT] = "timeout",
        [SHIELDSYNTH_MEMOUT] = "memout",
        [SHIELDSYNTH_CRASHED] = "crashed",
        [SHIELDSYNTH_WRONG] = "wrong",
        [SHIELDSYNTH_HOLDS_OUT] = "holds-out",
    };
    return (size_t)status < G_N_ELEMENTS(names) ? names[status] : NULL;
}

ShieldsynthResult *shieldsynth_result_new(ShieldsynthStatus status, const char *message)
{
    ShieldsynthResult *result = g_new(ShieldsynthResult, 1);
    *result = (ShieldsynthResult){
        .status = status,
        .k = SHIELDSYNTH_UNKNOWN,
        .states = SHIELDSYNTH_UNKNOWN,
        .winning_states = SHIELDSYNTH_UNKNOWN,
        .inputs = SHIELDSYNTH_UNKNOWN,
        .outputs = SHIELDSYNTH_UNKNOWN,
        .latches = SHIELDSYNTH_UNKNOWN,
        .gates = SHIELDSYNTH_UNKNOWN,
        .depth = SHIELDSYNTH_UNKNOWN,
        .verified = SHIELDSYNTH_UNKNOWN,
        .solve_s = SHIELDSYNTH_UNKNOWN,
        .peak_bdd_nodes = SHIELDSYNTH_UNKNOWN,
        .message = g_strdup(message),
    };
    return result;
}

void shieldsynth_result_free(ShieldsynthResult *result)
{
    if (!result)
        return;
    g_free(result->message);
    g_free(result->explanation);
    g_free(result->warnings);
    g_free(result->statistics);
    shieldsynth_circuit_free(result->circuit);
    g_free(result);
}

ShieldsynthResult *result_from_error(const GError *error)
{
    ShieldsynthResult *result = shieldsynth_result_new(SHIELDSYNTH_ERROR, error->message);
    result->has_place = error->code == ERROR_WITH_PLACE;
    char *line_end = strchr(result->message, '\n');
    if (line_end) {
        *line_end = '\0';
        result->explanation = line_end[1] ? g_strdup(line_end + 1) : NULL;
    }
    return result;
}

ShieldsynthStatus status_of_promise(Promise promise)
{
    return promise.kind == PROMISE_STABILIZING ? SHIELDSYNTH_SHIELD : SHIELDSYNTH_BEST_EFFORT;
}

void result_measure(ShieldsynthResult *result, const Aig *aig)
{
    result->latches = aig->latches->len;
    result->gates = aig->gates->len;
    result->depth = aig_depth(aig);
}

void result_set_circuit(ShieldsynthResult *result, Aig *aig, Promise promise)
{
    result->circuit = circuit_of(aig);
    result->circuit->promise = promise;
    result->circuit->promise.late = result->circuit->promise.preferences = NULL;
    result_measure(result, aig);
}

static char *status_field(const ShieldsynthStatus *status)
{
    return g_strdup(shieldsynth_status_name(*status));
}

static char *count_field(const long *count)
{
    return *count < 0 ? NULL : g_strdup_printf("%ld", *count);
}

static char *truth_field(const int *truth)
{
    return *truth < 0 ? NULL : g_strdup(*truth ? "true" : "false");
}

static char *seconds_field(const double *seconds)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return *seconds < 0 ? NULL : g_strdup(g_ascii_formatd(text, sizeof text, "%.6f", *seconds));
}

static char *text_field(char *const *text)
{
    return *text ? g_utf8_make_valid(*text, -1) : NULL;
}

/* Each column: the result's member of that name, whether it is text, and how it is spelt. */
#define COLUMNS(COLUMN)                                                                            \
    COLUMN(status, true, status_field)                                                             \
    COLUMN(k, false, count_field)                                                                  \
    COLUMN(states, false, count_field)                                                             \
    COLUMN(winning_states, false, count_field)                                                     \
    COLUMN(inputs, false, count_field)                                                             \
    COLUMN(outputs, false, count_field)                                                            \
    COLUMN(latches, false, count_field)                                                            \
    COLUMN(gates, false, count_field)                                                              \
    COLUMN(depth, false, count_field)                                                              \
    COLUMN(verified, false, truth_field)                                                           \
    COLUMN(solve_s, false, seconds_field)                                                          \
    COLUMN(peak_bdd_nodes, false, count_field)                                                     \
    COLUMN(message, true, text_field)

const ShieldsynthColumn *shieldsynth_columns(size_t *count)
{
#define DESCRIBE(member, is_text, spell) {#member, is_text},
    static const ShieldsynthColumn columns[] = {COLUMNS(DESCRIBE)};
    *count = G_N_ELEMENTS(columns);
    return columns;
}

char *shieldsynth_result_field(const ShieldsynthResult *result, size_t column)
{
    size_t index = 0;
#define SPELL(member, is_text, spell)                                                              \
    if (column == index++)                                                                         \
        return spell(&result->member);
    COLUMNS(SPELL)
    return NULL;
}
