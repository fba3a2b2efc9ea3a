/* What a paper must say of its machines and solvers, from meta.yaml. */
#include "reports/study_facts.h"
#include "reports/tables/overview_tables.h"

#include <math.h>

Table *machines_table(const Study *study)
{
    static const struct {
        const char *heading;
        const char *key;
    } columns[] = {
        {"processor", "processor"},     {"memory [MiB]", "memory_mb"},
        {"governor", "governor"},       {"turbo", "turbo"},
        {"kernel", "kernel"},           {"MPI", "mpi"},
        {"CPU time by", "measured_by"},
    };
    Table *table = table_new("Machines");
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        table_add_column(table, columns[i].heading, NULL, TABLE_TEXT);
    const YamlNode *machines = yaml_lookup(study->meta->root, "machines");
    for (guint row = 0; machines && row < machines->count; row++)
        for (size_t i = 0; i < G_N_ELEMENTS(columns); i++) {
            const char *text = yaml_lookup_text(machines->items[row], columns[i].key);
            table_add_text(table, text ? text : "unknown");
        }
    return table;
}

static char *command_line(const YamlNode *command)
{
    GString *line = g_string_new(NULL);
    for (guint i = 0; i < command->count; i++) {
        const char *word = command->items[i]->text ? command->items[i]->text : "";
        g_autofree char *name = i == 0 ? g_path_get_basename(word) : g_strdup(word);
        g_string_append_printf(line, "%s%s", i > 0 ? " " : "", name);
    }
    return g_string_free(line, FALSE);
}

Table *solvers_table(const Study *study)
{
    Table *table = table_new("Solvers");
    for (const char *const *heading = (const char *[]){"solver", "version", "command", NULL};
         *heading; heading++)
        table_add_column(table, *heading, NULL, TABLE_TEXT);
    for (guint i = 0; i < study->solvers->len; i++) {
        const YamlNode *solver = study_solver(study, study->solvers->pdata[i]);
        const YamlNode *command = yaml_lookup(solver, "command");
        const char *version = yaml_lookup_text(solver, "version");
        table_add_text(table, study->solvers->pdata[i]);
        table_take_cell(
            table, command ? g_strdup(version ? version : "unknown") : study_version(study), NAN);
        table_take_cell(table, command ? command_line(command) : g_strdup("(built in)"), NAN);
    }
    return table;
}
