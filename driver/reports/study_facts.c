#include "reports/study_facts.h"

#include "reports/wording.h"
#include "support/quantity.h"

#include <math.h>

double study_figure(const Study *study, const char *key)
{
    const char *text = yaml_lookup_text(study->meta->root, key);
    double figure;
    return text && parse_number(text, &figure) && figure >= 0 && figure < G_MAXINT ? figure : NAN;
}

const char *study_name(const Study *study)
{
    const char *name = yaml_lookup_text(study->meta->root, "name");
    return name ? name : study->label;
}

guint study_count(const Study *study, const char *key)
{
    const YamlNode *list = yaml_lookup(study->meta->root, key);
    return list ? list->count : 0;
}

const char **study_read_columns(const Study *study)
{
    const YamlNode *list = yaml_lookup(study->meta->root, "columns");
    const char **names = g_new0(const char *, study_count(study, "columns") + 1);
    for (guint i = 0, count = 0; list && i < list->count; i++)
        if (list->items[i]->text)
            names[count++] = list->items[i]->text;
    return names;
}

char *study_processors(const Study *study)
{
    const YamlNode *list = yaml_lookup(study->meta->root, "processors");
    GString *models = g_string_new(NULL);
    for (guint i = 0; list && i < list->count; i++)
        if (list->items[i]->text)
            g_string_append_printf(models, "%s%s", models->len ? " and " : "",
                                   list->items[i]->text);
    if (models->len == 0)
        g_string_append(models, "an unknown processor");
    return g_string_free(models, false);
}

char *study_version(const Study *study)
{
    const char *version = yaml_lookup_text(study->meta->root, "version");
    const char *commit = yaml_lookup_text(study->meta->root, "commit");
    if (!version || !commit || g_str_equal(commit, "unknown"))
        return g_strdup(version ? version : "of unknown version");
    return g_strdup_printf("%s (commit %s)", version, commit);
}

const char *study_configuration(const Study *study)
{
    return yaml_lookup_text(yaml_lookup(study->meta->root, "configuration"), "text");
}

static bool agree_on(const Study *a, const Study *b, const char *key)
{
    return g_strcmp0(yaml_lookup_text(a->meta->root, key), yaml_lookup_text(b->meta->root, key)) ==
           0;
}

const YamlNode *study_solver(const Study *study, const char *solver)
{
    const YamlNode *list = yaml_lookup(study->meta->root, "solvers");
    for (guint i = 0; list && i < list->count; i++)
        if (g_strcmp0(yaml_lookup_text(list->items[i], "name"), solver) == 0)
            return list->items[i];
    return NULL;
}

const char *study_digest_of(const Study *study, const char *solver)
{
    return yaml_lookup_text(study_solver(study, solver), "digest");
}

static bool have_same_programs(const Study *a, const Study *b)
{
    for (guint i = 0; i < a->solvers->len; i++) {
        const char *solver = a->solvers->pdata[i];
        if (g_strcmp0(study_digest_of(a, solver), study_digest_of(b, solver)) != 0)
            return false;
    }
    return true;
}

bool study_repeats(const Study *study, const Study *other)
{
    return agree_on(study, other, "solver_build") && agree_on(study, other, "jobs") &&
           have_same_programs(study, other) && study->tasks->len == other->tasks->len &&
           g_strcmp0(study_configuration(study), study_configuration(other)) == 0;
}

/* Of the jobs that meta.yaml counts, those that are to have a row; NAN if it does not say. */
static double jobs_due(const Study *study)
{
    return study_figure(study, "jobs") - fmax(study_figure(study, "skipped"), 0);
}

bool study_is_finished(const Study *study)
{
    return !(study->jobs->len < jobs_due(study));
}

char *study_gaps(const Study *study)
{
    if (!study_is_finished(study))
        return g_strdup_printf("The study is not finished: %u of %u jobs have a result.",
                               study->jobs->len, (guint)jobs_due(study));
    return study->was_cut ? g_strdup("A file of the folder ends within a row, which is left out.")
                          : NULL;
}

bool study_mixes_builds(const Study *study)
{
    const YamlNode *list = yaml_lookup(study->meta->root, "solvers");
    for (guint i = 0; list && i < list->count; i++)
        if (yaml_lookup(list->items[i], "results_of_other_builds"))
            return true;
    return false;
}

GStrv study_warnings(const Study *study)
{
    g_autoptr(GStrvBuilder) warnings = g_strv_builder_new();
    if (study_mixes_builds(study))
        g_strv_builder_add(warnings, MIXED_BUILDS_NOTE);
    g_autofree char *gaps = study_gaps(study);
    if (gaps)
        g_strv_builder_add(warnings, gaps);
    guint wrong = 0;
    for (guint i = 0; i < study->tasks->len; i++)
        wrong += result_is_wrong(study->tasks->pdata[i]);
    g_autofree char *answers = counted(wrong, "answer");
    g_autofree char *on_wrong = g_strdup_printf("%s %s wrong.", answers, wrong == 1 ? "is" : "are");
    if (wrong > 0)
        g_strv_builder_add(warnings, on_wrong);
    g_autoptr(GHashTable) contradicted = case_set_new();
    for (guint i = 0; i < study->tasks->len; i++)
        if (result_is_contradicted(study->tasks->pdata[i]))
            g_hash_table_add(contradicted, study->tasks->pdata[i]);
    g_autofree char *cases = counted(g_hash_table_size(contradicted), "case");
    g_autofree char *sentence = g_strdup_printf("Solvers contradict each other on %s.", cases);
    if (g_hash_table_size(contradicted) > 0)
        g_strv_builder_add(warnings, sentence);
    return g_strv_builder_end(warnings);
}
