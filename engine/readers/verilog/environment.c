#include "readers/verilog/environment.h"

#include "ports/netlist.h"
#include "readers/verilog/forcing.h"
#include "support/disjoint_sets.h"
#include "support/heuristics.h"

#define NO_GROUP G_MAXUINT

/* Assumptions that read a common input of the environment are one group. */
typedef struct {
    const Aig *circuit;
    const bool *is_output;
    const GArray *checks;
    guint *group_of_check; /* NO_GROUP for an assertion */
    guint *group_of_input; /* NO_GROUP where no assumption reads it */
    bool *reads_output;    /* by group */
} AssumptionGroups;

static void assumption_groups_clear(AssumptionGroups *groups)
{
    g_free(groups->group_of_check);
    g_free(groups->group_of_input);
    g_free(groups->reads_output);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AssumptionGroups, assumption_groups_clear)

/* The environment's inputs (guint) that a check reads, now or through registers. */
static GArray *inputs_read(const AssumptionGroups *groups, guint check, bool *reads_output)
{
    const Aig *circuit = groups->circuit;
    g_autofree bool *is_behind = netlist_behind(circuit, &lit_at(circuit->outputs, check), 1);
    GArray *inputs = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < circuit->input_count; i++) {
        bool is_read = is_behind[lit_node(aig_input(circuit, i))];
        *reads_output |= is_read && groups->is_output[i];
        if (is_read && !groups->is_output[i])
            g_array_append_val(inputs, i);
    }
    return inputs;
}

static AssumptionGroups group_assumptions(const Aig *circuit, const bool *is_output,
                                          const GArray *checks)
{
    AssumptionGroups groups = {circuit,
                               is_output,
                               checks,
                               g_new(guint, checks->len),
                               g_new(guint, circuit->input_count),
                               g_new0(bool, checks->len)};
    g_autoptr(DisjointSets) sets = disjoint_sets_new(checks->len);
    g_autofree bool *reads_output = g_new0(bool, checks->len);
    g_autofree guint *reader = g_new0(guint, circuit->input_count); /* a check's number, plus 1 */
    for (guint c = 0; c < checks->len; c++) {
        if (!check_at(checks, c).is_assumption)
            continue;
        g_autoptr(GArray) inputs = inputs_read(&groups, c, &reads_output[c]);
        for (guint i = 0; i < inputs->len; i++) {
            guint *input = &reader[g_array_index(inputs, guint, i)];
            disjoint_sets_use(sets, c, input);
            *input = c + 1;
        }
    }
    for (guint c = 0; c < checks->len; c++) {
        guint group = disjoint_sets_class(sets, c);
        groups.group_of_check[c] = check_at(checks, c).is_assumption ? group : NO_GROUP;
        groups.reads_output[group] |= reads_output[c];
    }
    for (guint i = 0; i < circuit->input_count; i++)
        groups.group_of_input[i] = reader[i] ? groups.group_of_check[reader[i] - 1] : NO_GROUP;
    return groups;
}

/* Under the assumptions of the groups that it touches. */
static bool is_forced(const AssumptionGroups *groups, guint assertion, const bool *is_touched,
                      gint64 *work)
{
    const GArray *checks = groups->checks;
    const GArray *holds = groups->circuit->outputs;
    g_autoptr(GArray) assumed = lit_array_new();
    g_autoptr(GArray) assumed_late = lit_array_new();
    for (guint c = 0; c < checks->len; c++) {
        bool is_late = check_at(checks, c).is_delayed && !check_at(checks, assertion).is_delayed;
        if (groups->group_of_check[c] != NO_GROUP && is_touched[groups->group_of_check[c]])
            g_array_append_val(is_late ? assumed_late : assumed, lit_at(holds, c));
    }
    ForcingQuestion question = {groups->circuit, groups->is_output, lit_at(holds, assertion),
                                assumed, assumed_late};
    return inputs_force_violation(&question, work);
}

static OutputsReach reach_of(const AssumptionGroups *groups, guint assertion, gint64 *work)
{
    bool is_tied = false;
    g_autoptr(GArray) inputs = inputs_read(groups, assertion, &is_tied);
    if (is_tied)
        return REACH_POSSIBLE;
    g_autofree bool *is_touched = g_new0(bool, groups->checks->len);
    for (guint i = 0; i < inputs->len; i++) {
        guint group = groups->group_of_input[g_array_index(inputs, guint, i)];
        if (group == NO_GROUP)
            continue;
        is_touched[group] = true;
        is_tied |= groups->reads_output[group];
    }
    if (!is_tied)
        return REACH_NONE;
    return is_forced(groups, assertion, is_touched, work) ? REACH_TOO_WEAK : REACH_POSSIBLE;
}

OutputsReach *outputs_reach(const Aig *circuit, const bool *is_output, const GArray *checks)
{
    g_auto(AssumptionGroups) groups = group_assumptions(circuit, is_output, checks);
    OutputsReach *reach = g_new0(OutputsReach, checks->len);
    gint64 work = FORCING_WORK;
    for (guint c = 0; c < checks->len; c++)
        if (!check_at(checks, c).is_assumption && !check_at(checks, c).is_flag &&
            lit_at(circuit->outputs, c) != LIT_TRUE)
            reach[c] = reach_of(&groups, c, &work);
    return reach;
}
