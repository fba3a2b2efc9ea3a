#include "reports/plots/gnuplot.h"

#include "reports/html.h"
#include "reports/plots/gnuplot_script.h"

#include <glib/gstdio.h>
#include <string.h>

/* Returns what it printed. */
static char *run_in(const char *folder, const char *script_path, GError **error)
{
    g_autofree char *program = g_find_program_in_path("gnuplot");
    if (!program) {
        g_set_error_literal(error, G_SPAWN_ERROR, G_SPAWN_ERROR_NOENT,
                            "gnuplot is not installed (Debian's package is gnuplot-nox)");
        return NULL;
    }
    const char *arguments[] = {program, "--default-settings", script_path, NULL};
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "LC_ALL", "C", true);
    g_autofree char *printed = NULL;
    g_autofree char *complaint = NULL;
    int status = 0;
    if (!g_spawn_sync(folder, (char **)arguments, environment, G_SPAWN_DEFAULT, NULL, NULL,
                      &printed, &complaint, &status, error))
        return NULL;
    if (status == 0)
        return g_steal_pointer(&printed);
    g_set_error(error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED, "gnuplot failed: %s",
                g_strstrip(complaint));
    return NULL;
}

/* The SVG or the PDF, as gnuplot_script() chooses by `texts`. It holds `signature`. */
static GString *draw(const Plot *plot, GPtrArray *texts, const char *signature, GError **error)
{
    g_autofree char *folder = g_dir_make_tmp("shieldbench-XXXXXX", error);
    if (!folder)
        return NULL;
    g_autofree char *script = gnuplot_script(plot, texts);
    g_autofree char *script_path = g_build_filename(folder, "plot.gp", NULL);
    g_autofree char *pdf_path = g_build_filename(folder, GNUPLOT_PDF, NULL);
    g_autofree char *printed =
        g_file_set_contents_full(script_path, script, -1, G_FILE_SET_CONTENTS_NONE, 0600, error)
            ? run_in(folder, "plot.gp", error)
            : NULL;
    g_autofree char *pdf = NULL;
    gsize size = 0;
    g_file_get_contents(pdf_path, &pdf, &size, NULL);
    g_unlink(pdf_path);
    g_unlink(script_path);
    g_rmdir(folder);
    if (!printed)
        return NULL;
    if (pdf && g_str_has_prefix(pdf, signature))
        return g_string_new_len(pdf, (gssize)size);
    if (strstr(printed, signature) && g_utf8_validate(printed, -1, NULL))
        return g_string_new(strstr(printed, signature));
    g_set_error(error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED, "gnuplot failed: it drew nothing");
    return NULL;
}

GString *gnuplot_pdf(const Plot *plot, GError **error)
{
    GString *pdf = draw(plot, NULL, "%PDF", error);
    /* The same plot gives the same bytes. Spaces keep the file's offsets right. */
    static const char key[] = "/CreationDate (";
    char *date = pdf ? memmem(pdf->str, pdf->len, key, strlen(key)) : NULL;
    if (date && strchr(date, ')'))
        memset(date, ' ', strcspn(date, ")") + 1);
    return pdf;
}

static void replace_all(char **text, const char *pattern, const char *replacement)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autofree char *before = *text;
    *text = g_regex_replace(regex, before, -1, 0, replacement, 0, NULL);
}

static gboolean put_text(const GMatchInfo *match, GString *out, gpointer data)
{
    const GPtrArray *texts = data;
    g_autofree char *digits = g_match_info_fetch(match, 1);
    guint64 index = g_ascii_strtoull(digits, NULL, 10);
    html_put(out, index < texts->len ? texts->pdata[index] : "");
    return false;
}

char *gnuplot_svg(const Plot *plot, const char *id, GError **error)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    GString *drawn = draw(plot, texts, "<svg", error);
    if (!drawn)
        return NULL;
    g_autofree char *svg = g_string_free(drawn, false);

    /* A browser would show gnuplot's own titles, such as "gnuplot_plot_1", as tooltips. */
    replace_all(&svg, "<title>[^<]*</title>|<g fill=\"none\"[^>]*>\\s*</g>\\s*", "");
    g_autofree char *prefixed = g_strdup_printf("\\1%s_", id);
    replace_all(&svg, "(\\bid=['\"]|href=['\"]#|url\\(#)", prefixed);
    g_autofree char *named = g_strdup_printf("<svg role=\"img\" aria-label=\"~%u~\"", texts->len);
    g_ptr_array_add(texts, g_strdup(plot->title));
    replace_all(&svg, "\\A<svg", named);

    g_autoptr(GRegex) placeholder = g_regex_new("~(\\d+)~+", G_REGEX_RAW, 0, NULL);
    g_autofree char *filled =
        g_regex_replace_eval(placeholder, svg, -1, 0, 0, put_text, texts, error);
    char *end = filled ? g_strrstr(filled, "</svg>") : NULL;
    if (!end)
        return g_steal_pointer(&filled);
    *end = '\0';
    g_autofree char *spots = spots_svg(plot, gnuplot_svg_area(plot));
    return g_strconcat(filled, spots, "</svg>\n", NULL);
}
