#include "reports/plots/gnuplot.h"

#include "reports/html.h"
#include "reports/plots/gnuplot_script.h"

#include <glib/gstdio.h>
#include <string.h>

static char *run_gnuplot(const char *script, GError **error)
{
    g_autofree char *program = g_find_program_in_path("gnuplot");
    if (!program) {
        g_set_error_literal(error, G_SPAWN_ERROR, G_SPAWN_ERROR_NOENT,
                            "gnuplot is not installed (Debian's package is gnuplot-nox)");
        return NULL;
    }
    g_autofree char *path = NULL;
    int file = g_file_open_tmp("shieldbench-XXXXXX.gp", &path, error);
    if (file < 0)
        return NULL;
    g_close(file, NULL);

    char no_user_settings[] = "--default-settings";
    char *arguments[] = {program, no_user_settings, path, NULL};
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "LC_ALL", "C", true);
    g_autofree char *svg = NULL;
    g_autofree char *complaint = NULL;
    int status = 0;
    bool ran = g_file_set_contents_full(path, script, -1, G_FILE_SET_CONTENTS_NONE, 0600, error) &&
               g_spawn_sync(NULL, arguments, environment, G_SPAWN_DEFAULT, NULL, NULL, &svg,
                            &complaint, &status, error);
    g_unlink(path);
    if (!ran)
        return NULL;
    if (status != 0 || !strstr(svg, "<svg") || !g_utf8_validate(svg, -1, NULL)) {
        g_set_error(error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED, "gnuplot failed: %s",
                    *g_strstrip(complaint) ? complaint : "it drew nothing");
        return NULL;
    }
    return g_strdup(strstr(svg, "<svg"));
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

char *gnuplot_draw(const Plot *plot, const char *id, GError **error)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *script = gnuplot_script(plot, texts);
    g_autofree char *svg = run_gnuplot(script, error);
    if (!svg)
        return NULL;

    /* A browser would show gnuplot's own titles, such as "gnuplot_plot_1", as tooltips. */
    replace_all(&svg, "<title>[^<]*</title>|<g fill=\"none\"[^>]*>\\s*</g>\\s*", "");
    g_autofree char *prefixed = g_strdup_printf("\\1%s_", id);
    replace_all(&svg, "(\\bid=['\"]|href=['\"]#|url\\(#)", prefixed);
    g_autofree char *named = g_strdup_printf("<svg role=\"img\" aria-label=\"~%u~\"", texts->len);
    g_ptr_array_add(texts, g_strdup(plot->title));
    replace_all(&svg, "\\A<svg", named);

    g_autoptr(GRegex) placeholder = g_regex_new("~(\\d+)~+", G_REGEX_RAW, 0, NULL);
    return g_regex_replace_eval(placeholder, svg, -1, 0, 0, put_text, texts, error);
}
