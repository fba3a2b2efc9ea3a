#include "reports/tables/study_tables.h"

#include "reports/study_facts.h"

View usual_view(const Study *study)
{
    return study_names_solvers(study) ? VIEW_DETAILS : VIEW_CASES;
}

/* A case's row has only the k that speaks for it. */
static void add_sweeps_of_k(GPtrArray *tables, const Study *study, const SuiteResult *suite)
{
    g_autoptr(GPtrArray) swept = g_ptr_array_new();
    for (guint i = 0; i < suite->instances->len; i++)
        if (((const Instance *)suite->instances->pdata[i])->is_swept)
            g_ptr_array_add(swept, suite->instances->pdata[i]);
    g_autoptr(GPtrArray) no_keys = g_ptr_array_new();
    g_autofree char *title = g_strconcat(suite->name, ", each k", NULL);
    if (swept->len > 0)
        add_solver_tables(tables, study, title, no_keys, swept);
}

GPtrArray *study_tables(const Study *study, View view)
{
    GPtrArray *tables = tables_new();
    for (guint i = 0; i < study->suites->len; i++) {
        const SuiteResult *suite = study->suites->pdata[i];
        if (view == VIEW_CASES) {
            g_ptr_array_add(tables, case_table(study, suite));
            add_sweeps_of_k(tables, study, suite);
        } else if (view == VIEW_DETAILS) {
            add_solver_tables(tables, study, suite->name, suite->published_keys, suite->instances);
        }
    }
    if (view != VIEW_TOTALS)
        g_ptr_array_add(tables, reach_table(study, false));
    if (view == VIEW_DETAILS || view == VIEW_TOTALS) {
        g_ptr_array_add(tables, totals_table(study));
        g_ptr_array_add(tables, wrong_answers_table(study));
        g_ptr_array_add(tables, contradictions_table(study));
    }
    tables_drop_empty(tables);
    for (guint i = 0; i < tables->len; i++) {
        Table *table = tables->pdata[i];
        table->label = g_strjoin(" ", study_name(study), table->title, NULL);
    }
    return tables;
}
