/* shieldbench table */
#include "cli/commands.h"
#include "reports/tables/study_tables.h"
#include "support/failure.h"

#include <stdio.h>

typedef struct {
    const char *name;
    GPtrArray *(*lay_out)(const Study *study, View view);
    void (*write)(const GPtrArray *tables, GString *out);
} TableFormat;

static const TableFormat FORMATS[] = {
    {"text", study_tables, tables_write_text},
    {"markdown", study_tables, tables_write_markdown},
    {"csv", flat_tables, tables_write_csv},
    {"latex", study_tables, tables_write_latex},
};

static const TableFormat *find_format(const Command *command, const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(FORMATS) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++) {
        if (!name || g_ascii_strcasecmp(name, FORMATS[i].name) == 0)
            return &FORMATS[i];
        names[i] = FORMATS[i].name;
    }
    g_autofree char *suggestion = suggest_word(name, names);
    command_misused(command, error, "unknown format '%s'; %s", name, suggestion);
    return NULL;
}

static bool keep_only_suite(Study *study, const char *name, GError **error)
{
    g_autofree const char **names = g_new0(const char *, study->suites->len + 1);
    for (guint i = 0; i < study->suites->len; i++) {
        names[i] = ((const SuiteResult *)study->suites->pdata[i])->name;
        if (g_str_equal(name, names[i])) {
            g_ptr_array_set_size(study->suites, (int)i + 1);
            g_ptr_array_remove_range(study->suites, 0, i);
            return true;
        }
    }
    g_autofree char *suggestion = suggest_word(name, names);
    return fail_in(error, study->folder, "no suite '%s' has results here; %s", name, suggestion);
}

int table_command(const Command *command, char **words)
{
    static const Option options[] = {
        {"format", 'f', "FORMAT", "text (the default), markdown, csv or latex"},
        {"suite", 0, "NAME", "print only this suite"},
        {"details", 0, NULL,
         "show each k, the spread, memory, limits and totals, as for a study with solvers"},
        {"totals", 0, NULL, "print only the totals"},
        {"frontier", 0, NULL, "print only how far each solver gets"},
        TIME_OPTION,
        HELP_OPTION,
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, options, &error);
    const TableFormat *format =
        arguments ? find_format(command, option_value(arguments, "format"), &error) : NULL;
    Clock clock = CLOCK_WALL;
    g_autoptr(Study) study =
        format && command_clock(command, arguments, &clock, &error)
            ? study_read_with_suites(arguments->operands->pdata[0], clock, &error)
            : NULL;
    if (!study)
        return command_refuse(error);
    const char *suite = option_value(arguments, "suite");
    if (study->suites->len == 0)
        fprintf(stderr, "%s: warning: no job has a result yet\n", study->folder);
    else if (suite && !keep_only_suite(study, suite, &error))
        return command_refuse(error);

    View view = has_option(arguments, "frontier")  ? VIEW_FRONTIERS
                : has_option(arguments, "totals")  ? VIEW_TOTALS
                : has_option(arguments, "details") ? VIEW_DETAILS
                                                   : usual_view(study);
    if (view == VIEW_FRONTIERS && !study->frontiers)
        fprintf(stderr, "%s: warning: no case with a 'frontier' has a result\n", study->folder);
    g_autoptr(GPtrArray) tables = format->lay_out(study, view);
    g_autoptr(GString) out = g_string_new(NULL);
    format->write(tables, out);
    fputs(out->str, stdout);
    return EXIT_SUCCESS;
}
