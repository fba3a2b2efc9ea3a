#include "reports/page/report.h"

#include "reports/html.h"
#include "reports/page/assets.h"
#include "reports/plots/gnuplot.h"
#include "reports/plots/study_plots.h"
#include "reports/study_facts.h"
#include "reports/tables/captions.h"
#include "reports/tables/overview_tables.h"
#include "reports/tables/study_tables.h"
#include "support/file_name.h"

#include <string.h>

typedef struct {
    Report *report;
    const GPtrArray *studies;
    const char *folder;
    GString *body;
    GString *contents; /* a link to each section */
    GHashTable *file_names;
} Page;

/* A folder's path, from the first name in which it differs from any of the others. */
static void tell_labels_apart(const GPtrArray *studies)
{
    g_autoptr(GHashTable) labels = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < studies->len; i++)
        g_hash_table_add(labels, ((Study *)studies->pdata[i])->label);
    if (g_hash_table_size(labels) == studies->len)
        return;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < studies->len; i++)
        g_ptr_array_add(paths, g_canonicalize_filename(((Study *)studies->pdata[i])->folder, NULL));
    const char *first = paths->pdata[0];
    size_t shared = strlen(first);
    for (guint i = 0; i < paths->len; i++)
        while (first[shared - 1] != '/' || strncmp(first, paths->pdata[i], shared) != 0)
            shared--;
    for (guint i = 0; i < studies->len; i++) {
        Study *study = studies->pdata[i];
        g_free(study->label);
        study->label = g_strdup((const char *)paths->pdata[i] + shared);
    }
}

static void start_section(Page *page, const char *id, const char *title)
{
    g_string_append_printf(page->contents, "<a href=\"#%s\">%s</a>\n", id, title);
    g_string_append_printf(page->body, "<h2 id=\"%s\">%s</h2>\n", id, title);
}

static void write_table(Page *page, Table *table)
{
    g_autoptr(GPtrArray) tables = tables_new();
    g_ptr_array_add(tables, table);
    tables_write_html(tables, page->folder, page->body);
}

/* After one failure, gnuplot is not asked again. */
static const char *draw(Page *page, const Plot *plot)
{
    Report *report = page->report;
    g_autoptr(GError) error = NULL;
    g_autofree char *id = g_strdup_printf("plot%u", report->drawings->len + 1);
    char *svg = report->no_plots ? NULL : gnuplot_svg(plot, id, &error);
    if (error)
        report->no_plots = g_strdup(error->message);
    if (!svg)
        return NULL;
    g_autofree char *name = g_utf8_make_valid(plot->name, -1);
    DrawnPlot drawing = {claim_file_name(page->file_names, name), svg,
                         report->no_pdf ? NULL : gnuplot_pdf(plot, &error)};
    if (error)
        report->no_pdf = g_strdup(error->message);
    g_array_append_val(report->drawings, drawing);
    return svg;
}

static GString *draw_all(Page *page, const GPtrArray *plots)
{
    GString *figures = g_string_new(NULL);
    for (guint i = 0; i < plots->len; i++) {
        const Plot *plot = plots->pdata[i];
        const char *svg = draw(page, plot);
        if (!svg)
            continue;
        g_string_append(figures, "<figure>\n<figcaption>");
        html_element(figures, "h3", "", plot->title);
        html_element(figures, "p", " class=\"caption\"", plot->caption);
        g_string_append_printf(figures,
                               "</figcaption>\n%s<output class=\"note\"></output></figure>\n", svg);
    }
    return figures;
}

/* Takes over the table, which may be NULL. A section with nothing in it is left out. */
static void write_plot_section(Page *page, const char *id, const char *title, Table *table,
                               const GPtrArray *plots)
{
    g_autoptr(GString) figures = draw_all(page, plots);
    if (table || figures->len > 0)
        start_section(page, id, title);
    if (table)
        write_table(page, table);
    if (figures->len > 0)
        g_string_append_printf(page->body, "<div class=\"plots\">\n%s</div>\n", figures->str);
}

static void replace_text(char **text, char *replacement)
{
    g_free(*text);
    *text = replacement;
}

static void plot_each(const GPtrArray *studies, void (*add_plots)(const Study *, GPtrArray *),
                      GPtrArray *plots)
{
    for (guint i = 0; i < studies->len; i++) {
        const Study *study = studies->pdata[i];
        guint first = plots->len;
        add_plots(study, plots);
        for (guint p = first; studies->len > 1 && p < plots->len; p++) {
            Plot *plot = plots->pdata[p];
            replace_text(&plot->name, g_strdup_printf("%s-%s", plot->name, study->label));
            replace_text(&plot->title, g_strdup_printf("%s (%s)", plot->title, study->label));
        }
    }
}

/* Runs of the same work on other numbers of ranks would only repeat the plots of its results. */
static GPtrArray *distinct_work(const GPtrArray *studies)
{
    GPtrArray *distinct = g_ptr_array_new();
    for (guint i = 0; i < studies->len; i++) {
        const Study *study = studies->pdata[i];
        bool is_repeat = false;
        for (guint d = 0; d < distinct->len; d++)
            is_repeat |= study_repeats(study, distinct->pdata[d]) &&
                         study_figure(study, "ranks") != study_figure(distinct->pdata[d], "ranks");
        if (!is_repeat)
            g_ptr_array_add(distinct, studies->pdata[i]);
    }
    return distinct;
}

static void write_plots(Page *page)
{
    g_autoptr(GPtrArray) distinct = distinct_work(page->studies);
    g_autoptr(GPtrArray) scatters = plots_new();
    plot_each(distinct, plot_scatters, scatters);
    write_plot_section(page, "solvers", "Solver against solver", NULL, scatters);

    g_autoptr(GPtrArray) published = plots_new();
    plot_each(distinct, plot_published, published);
    write_plot_section(page, "published", "Against the published figures", NULL, published);

    g_autoptr(GPtrArray) reaches = plots_new();
    plot_each(distinct, plot_reaches, reaches);
    write_plot_section(page, "frontiers", "Frontiers", NULL, reaches);

    g_autoptr(GPtrArray) sweeps = plots_new();
    plot_each(distinct, plot_sweeps, sweeps);
    write_plot_section(page, "sweeps", "Parameter sweeps", NULL, sweeps);

    g_autoptr(GPtrArray) scaling = plots_new();
    Table *wall_times = plot_scaling(page->studies, scaling);
    write_plot_section(page, "scaling", "Speed-up", wall_times, scaling);

    g_autoptr(GPtrArray) progress = plots_new();
    plot_cactus(page->studies, progress);
    plot_each(page->studies, plot_timeline, progress);
    write_plot_section(page, "time", "Where the time went", NULL, progress);
}

static void start_fold(Page *page, const char *what, const Study *study, bool is_open)
{
    g_autofree char *title =
        g_strconcat(what, page->studies->len > 1 ? " of " : NULL, study->label, NULL);
    g_string_append(page->body, is_open ? "<details open>" : "<details>");
    html_element(page->body, "summary", "", title);
}

static void write_suite_tables(Page *page)
{
    bool are_several = page->studies->len > 1;
    start_section(page, "tables", "Tables");
    if (are_several)
        write_table(page, folders_table(page->studies));
    for (guint i = 0; i < page->studies->len; i++) {
        const Study *study = page->studies->pdata[i];
        g_autoptr(GPtrArray) tables = study_tables(study, usual_view(study));
        if (are_several)
            start_fold(page, "The tables", study, i == 0);
        tables_write_html(tables, page->folder, page->body);
        if (are_several)
            g_string_append(page->body, "</details>\n");
    }
}

static void write_details(Page *page, const Study *study)
{
    g_autoptr(GPtrArray) setup = tables_new();
    g_ptr_array_add(setup, machines_table(study));
    g_ptr_array_add(setup, solvers_table(study));
    tables_drop_empty(setup);
    start_fold(page, "The machines and solvers", study, page->studies->len == 1);
    tables_write_html(setup, page->folder, page->body);
    g_string_append(page->body, "</details>\n");
    start_fold(page, "Every task", study, false);
    write_table(page, tasks_table(study));
    g_string_append(page->body, "</details>\n");
    if (!study_configuration(study))
        return;
    start_fold(page, "The configuration", study, false);
    g_auto(GStrv) lines = g_strsplit(study_configuration(study), "\n", -1);
    g_string_append(page->body, "<pre class=\"scroller\" tabindex=\"0\">");
    for (char **line = lines; *line; line++) {
        g_string_append_c(page->body, '\n');
        html_put(page->body, *line);
    }
    g_string_append(page->body, "</pre></details>\n");
}

static char *page_title(const GPtrArray *studies)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < studies->len; i++) {
        const char *name = study_name(studies->pdata[i]);
        if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
            g_ptr_array_add(names, (gpointer)name);
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
    return g_strconcat("Shield synthesis: ", list, NULL);
}

static void write_leads(const Page *page, GString *html)
{
    for (guint i = 0; i < page->studies->len; i++) {
        const Study *study = page->studies->pdata[i];
        g_autofree char *outcome = outcome_caption(study);
        if (page->studies->len == 1)
            html_element(html, "p", " class=\"lead\"", outcome);
        g_auto(GStrv) warnings = study_warnings(study);
        for (char **warning = warnings; *warning; warning++) {
            g_autofree char *named = g_strconcat(study->label, ": ", *warning, NULL);
            html_element(html, "p", " class=\"alert\"", page->studies->len > 1 ? named : *warning);
        }
    }
    if (page->report->no_plots) {
        g_autofree char *note = g_strdup_printf("Plots are missing: %s.", page->report->no_plots);
        html_element(html, "p", " class=\"alert\"", note);
    }
}

/* The script shows it, since it does nothing without one. */
static void write_filter(const Page *page, GString *html)
{
    bool has_rivals = false;
    for (guint i = 0; i < page->studies->len; i++)
        has_rivals |= ((const Study *)page->studies->pdata[i])->solvers->len > 1;
    g_string_append(html, "<form id=\"filter\" autocomplete=\"off\" hidden>\n"
                          "<label>Rows with <input type=\"search\" name=\"words\"></label>\n");
    if (has_rivals)
        g_string_append(html, "<label><input type=\"checkbox\" name=\"disagreeing\"> "
                              "only where solvers disagree</label>\n");
    g_string_append(html, "</form>\n");
}

static void assemble(const Page *page, GString *html)
{
    g_autofree char *title = page_title(page->studies);
    g_string_append(html,
                    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    html_element(html, "title", "", title);
    g_string_append_printf(html, "<style>\n%s</style>\n</head>\n<body>\n<header>\n", page_css);
    html_element(html, "h1", "", title);
    write_leads(page, html);
    g_string_append_printf(html, "<nav>\n%s</nav>\n</header>\n<main>\n", page->contents->str);
    write_filter(page, html);
    g_string_append(html, page->body->str);
    g_string_append_printf(html, "</main>\n<script>\n%s</script>\n</body>\n</html>\n", page_js);
}

static void clear_drawing(gpointer data)
{
    DrawnPlot *drawing = data;
    g_free(drawing->name);
    g_free(drawing->svg);
    if (drawing->pdf)
        g_string_free(drawing->pdf, true);
}

Report *report_new(const GPtrArray *studies, const char *folder)
{
    Report *report = g_new(Report, 1);
    *report =
        (Report){g_string_new(NULL), g_array_new(false, false, sizeof(DrawnPlot)), NULL, NULL};
    g_array_set_clear_func(report->drawings, clear_drawing);
    g_autoptr(GString) body = g_string_new(NULL);
    g_autoptr(GString) contents = g_string_new(NULL);
    g_autoptr(GHashTable) file_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Page page = {report, studies, folder, body, contents, file_names};

    tell_labels_apart(studies);
    write_suite_tables(&page);
    write_plots(&page);
    start_section(&page, "details", "Details");
    for (guint i = 0; i < studies->len; i++)
        write_details(&page, studies->pdata[i]);
    assemble(&page, report->html);
    return report;
}

void report_free(Report *report)
{
    g_string_free(report->html, true);
    g_array_unref(report->drawings);
    g_free(report->no_plots);
    g_free(report->no_pdf);
    g_free(report);
}
