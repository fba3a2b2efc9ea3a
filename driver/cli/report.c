/* shieldbench report */
#include "reports/page/report.h"
#include "cli/commands.h"
#include "reports/page/plot_files.h"
#include "reports/suite_result.h"
#include "reports/wording.h"

#include <stdio.h>
#include <string.h>

/* The name is checked so that a slip of the hand cannot overwrite a file of results. */
static bool check_page_name(const Command *command, const char *path, GError **error)
{
    if (!path)
        return command_misused(command, error, "name the page to write, as in -o report.html");
    const char *extension = strrchr(path, '.');
    return (extension && (g_ascii_strcasecmp(extension, ".html") == 0 ||
                          g_ascii_strcasecmp(extension, ".htm") == 0)) ||
           command_misused(command, error, "the page's name must end in .html, unlike '%s'", path);
}

static GPtrArray *read_studies(const GPtrArray *folders, Clock clock, GError **error)
{
    g_autoptr(GPtrArray) studies = g_ptr_array_new_with_free_func((GDestroyNotify)study_free);
    for (guint i = 0; i < folders->len; i++) {
        Study *study = study_read_with_suites(folders->pdata[i], clock, error);
        if (!study)
            return NULL;
        g_ptr_array_add(studies, study);
    }
    return g_steal_pointer(&studies);
}

static bool write_report(const Report *report, const char *path, GError **error)
{
    if (!write_report_file(path, report->html->str, -1, error))
        return false;
    g_autofree char *stem = g_strndup(path, (gsize)(strrchr(path, '.') - path));
    g_autofree char *folder = g_strconcat(stem, "-plots", NULL);
    if (!write_plot_files(report, folder, error))
        return false;
    g_autofree char *plots = counted(report->drawings->len, "plot");
    if (report->drawings->len > 0)
        printf("Wrote %s, and its %s into %s/\n", path, plots, folder);
    else
        printf("Wrote %s\n", path);
    return true;
}

int report_command(const Command *command, char **words)
{
    static const Option options[] = {
        {"output", 'o', "FILE.html",
         "the page to write; its plots are also kept in FILE-plots/, as SVG and PDF"},
        TIME_OPTION,
        HELP_OPTION,
        {0},
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(Arguments) arguments = command_parse(command, words, options, &error);
    const char *path = arguments ? option_value(arguments, "output") : NULL;
    Clock clock = CLOCK_WALL;
    if (!arguments || !check_page_name(command, path, &error) ||
        !command_clock(command, arguments, &clock, &error))
        return command_refuse(error);
    g_autoptr(GPtrArray) studies = read_studies(arguments->operands, clock, &error);
    if (!studies)
        return command_refuse(error);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(Report) report = report_new(studies, folder);
    if (report->no_plots)
        fprintf(stderr, "shieldbench: warning: plots are missing: %s\n", report->no_plots);
    if (report->no_pdf)
        fprintf(stderr, "shieldbench: warning: PDFs are missing: %s\n", report->no_pdf);
    return write_report(report, path, &error) ? EXIT_SUCCESS : command_refuse(error);
}
