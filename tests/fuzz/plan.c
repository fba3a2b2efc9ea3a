/* A study's configuration. It is saved in the working folder, beside the files that it may name. */
#include "plan/plan.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    /* Paths that could leave the folder, escaped ones too, would make the run depend on the
     * machine. */
    for (size_t i = 0; i < size; i++)
        if (bytes[i] == '/' || bytes[i] == '\\' || bytes[i] == '~')
            return 0;
    g_assert_true(g_file_set_contents_full("input.yaml", size > 0 ? (const char *)bytes : "",
                                           (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(Plan) plan = plan_read("input.yaml", &error);
    if (!plan) {
        check_refusal(error);
        return 0;
    }
    g_assert_cmpuint(plan->job_count, >=, plan->tasks->len);
    g_assert_cmpuint(plan->job_count, <=, PLAN_MAX_JOBS);
    return 0;
}
