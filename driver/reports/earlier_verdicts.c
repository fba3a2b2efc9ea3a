#include "reports/earlier_verdicts.h"

#include "plan/placeholders.h"
#include "reports/study_facts.h"
#include "support/columns.h"
#include "support/engine.h"

static bool is_verified(const Row *job)
{
    return is_answer(row_status(job)) && g_str_equal(row_get(job, "verified"), "true");
}

static bool is_given_circuit(const YamlNode *solver)
{
    const YamlNode *command = yaml_lookup(solver, "command");
    for (guint i = 1; command && i < command->count; i++) {
        g_auto(GStrv) names =
            placeholders_in(command->items[i]->text ? command->items[i]->text : "");
        if (g_strv_contains((const char *const *)names, "circuit"))
            return true;
    }
    return false;
}

static bool says_verify(const YamlNode *mapping, bool otherwise)
{
    const YamlNode *value = yaml_lookup(mapping, "verify");
    bool is_on = false;
    return value ? value->text && shieldsynth_parse_switch(value->text, &is_on) && is_on
                 : otherwise;
}

/* Which entry made a case is not on record, so all that could have made it must say so. */
static bool was_to_be_verified(const Row *job, const YamlNode *solver,
                               const YamlNode *configuration)
{
    const YamlNode *entries =
        yaml_lookup(yaml_lookup(configuration, "suites"), row_get(job, "suite"));
    bool by_default = says_verify(yaml_lookup(configuration, "defaults"), false);
    bool by_entries = entries != NULL;
    for (guint i = 0; entries && i < entries->count; i++) {
        const char *name = yaml_lookup_text(entries->items[i], "case");
        if (!name || g_str_has_prefix(row_get(job, "case"), name))
            by_entries &= says_verify(entries->items[i], by_default);
    }
    return says_verify(yaml_lookup(solver, "settings"), by_entries);
}

bool lacked_circuit(const Row *job, const YamlNode *solver, const YamlNode *configuration)
{
    return may_have_circuit(row_status(job)) && !*row_get(job, "verified") &&
           g_str_equal(row_get(job, "stage"), "done") && is_given_circuit(solver) &&
           (strstr(row_get(job, "message"), "it left no circuit to verify") ||
            was_to_be_verified(job, solver, configuration));
}

static bool have_same_rules(const Study *study, const Row *job, const Row *other)
{
    const YamlNode *own = yaml_lookup(study_solver(study, row_get(job, "solver")), "settings");
    const YamlNode *theirs = yaml_lookup(study_solver(study, row_get(other, "solver")), "settings");
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count; i++)
        if (settings[i].bears_on_check && !g_str_equal(settings[i].key, "k") &&
            g_strcmp0(yaml_lookup_text(own, settings[i].key),
                      yaml_lookup_text(theirs, settings[i].key)) != 0)
            return false;
    return true;
}

/* `proofs` are the verified jobs of its case, and may be NULL. */
static Verdict verdict_beside(const Study *study, const Row *job, const GPtrArray *proofs)
{
    bool says_realizable =
        may_have_circuit(row_status(job)) &&
        (row_status(job) != STATUS_DONE || *row_get(job, "shield") || *row_get(job, "k"));
    Verdict verdict = VERDICT_UNCONFIRMED;
    for (guint i = 0; proofs && i < proofs->len; i++) {
        const Row *proof = proofs->pdata[i];
        const char *solver = row_get(proof, "solver");
        /* A program's circuit does not show that a smaller k is impossible. */
        bool may_be_slow =
            study_digest_of(study, solver) && row_number(job, "k") < row_number(proof, "k");
        if (is_contradicted_by(job, solver) && !may_be_slow)
            return VERDICT_WRONG;
        if (says_realizable && !g_str_equal(solver, row_get(job, "solver")) &&
            have_same_rules(study, job, proof))
            verdict = VERDICT_AGREES;
    }
    return verdict;
}

static char *case_key(const Row *job)
{
    return g_strjoin("\n", row_get(job, "suite"), row_get(job, "case"), row_get(job, "params"),
                     NULL);
}

static GHashTable *proofs_by_case(const GPtrArray *jobs)
{
    GHashTable *proofs =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < jobs->len; i++) {
        if (!is_verified(jobs->pdata[i]))
            continue;
        g_autofree char *key = case_key(jobs->pdata[i]);
        if (!g_hash_table_contains(proofs, key))
            g_hash_table_insert(proofs, g_strdup(key), g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(proofs, key), jobs->pdata[i]);
    }
    return proofs;
}

void add_earlier_verdicts(Study *study)
{
    const char *text = study_configuration(study);
    g_autoptr(YamlTree) configuration = text ? yaml_tree_parse("", text, NULL) : NULL;
    g_autoptr(GHashTable) proofs = proofs_by_case(study->jobs);
    g_autofree Verdict *verdicts = g_new0(Verdict, study->jobs->len);
    for (guint i = 0; i < study->jobs->len; i++) {
        const Row *job = study->jobs->pdata[i];
        g_autofree char *key = case_key(job);
        if (row_status(job) == STATUS_WRONG ||
            lacked_circuit(job, study_solver(study, row_get(job, "solver")),
                           configuration ? configuration->root : NULL))
            verdicts[i] = VERDICT_WRONG;
        else if (is_verified(job))
            verdicts[i] = VERDICT_PROVED;
        else if (is_answer(row_status(job)))
            verdicts[i] = verdict_beside(study, job, g_hash_table_lookup(proofs, key));
    }
    for (guint i = 0; i < study->jobs->len; i++)
        row_set((Row **)&study->jobs->pdata[i], NOTE_VERDICT, "%s", verdict_names[verdicts[i]]);
}
