#include "reports/page/plot_files.h"

#include "support/failure.h"

#include <glib/gstdio.h>

#define SVG_START "<svg role=\"img\" aria-label="
#define NAME_MARK "<!-- shieldbench plot "

bool write_report_file(const char *path, const char *bytes, gssize size, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return fail_with_errno(error, folder, "create this folder");
    g_autoptr(GError) cause = NULL;
    return g_file_set_contents(path, bytes, size, &cause) ||
           fail_in(error, path, "cannot write this file: %s", cause->message);
}

/* An SVG ends in a digest of its name, since a comment cannot hold every name. */
static char *mark_of(const char *name)
{
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_MD5, name, -1);
    return g_strdup_printf(NAME_MARK "%s -->\n", digest);
}

/* Release 2 left no mark, so its plots are known by their start and by the PDF beside them. */
static bool is_our_plot(const char *name, const char *svg_path, const char *pdf_path)
{
    g_autofree char *svg = NULL;
    g_autofree char *mark = mark_of(name);
    if (!g_file_test(svg_path, G_FILE_TEST_IS_REGULAR) ||
        !g_file_get_contents(svg_path, &svg, NULL, NULL) || !g_str_has_prefix(svg, SVG_START))
        return false;
    return strstr(svg, NAME_MARK) ? g_str_has_suffix(svg, mark)
                                  : g_file_test(pdf_path, G_FILE_TEST_EXISTS);
}

static void remove_earlier_plots(const char *folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *file; listing && (file = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(file, ".svg"))
            continue;
        g_autofree char *name = g_strndup(file, strlen(file) - strlen(".svg"));
        g_autofree char *svg = g_strdup_printf("%s/%s.svg", folder, name);
        g_autofree char *pdf = g_strdup_printf("%s/%s.pdf", folder, name);
        if (is_our_plot(name, svg, pdf)) {
            g_unlink(pdf);
            g_unlink(svg);
        }
    }
    g_rmdir(folder);
}

static bool write_drawing(const DrawnPlot *drawing, const char *folder, GError **error)
{
    g_autofree char *svg = g_strdup_printf("%s/%s.svg", folder, drawing->name);
    g_autofree char *pdf = g_strdup_printf("%s/%s.pdf", folder, drawing->name);
    g_autofree char *mark = mark_of(drawing->name);
    g_autofree char *marked = g_strconcat(drawing->svg, mark, NULL);
    return write_report_file(svg, marked, -1, error) &&
           (!drawing->pdf ||
            write_report_file(pdf, drawing->pdf->str, (gssize)drawing->pdf->len, error));
}

bool write_plot_files(const Report *report, const char *folder, GError **error)
{
    remove_earlier_plots(folder);
    for (guint i = 0; i < report->drawings->len; i++)
        if (!write_drawing(&g_array_index(report->drawings, DrawnPlot, i), folder, error))
            return false;
    return true;
}
