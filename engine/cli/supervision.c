#include "supervision.h"

#include "deadline.h"
#include "progress.h"

static bool wants_statistics;
static bool wants_verification;

void enter_stage(const char *stage)
{
    progress_show_stage(stage);
    deadline_enter_stage(stage);
}

static void on_progress(const ShieldsynthProgress *progress, void *data G_GNUC_UNUSED)
{
    const ShieldsynthResult *result = progress->result;
    if (progress->event == SHIELDSYNTH_STAGE_BEGINS)
        enter_stage(progress->stage);
    if (wants_statistics)
        progress_show_statistics(progress->statistics);
    if (result && (!result->circuit || !wants_verification || result->verified == 1))
        deadline_keep_result(progress);
}

void supervise(ShieldsynthRequest *request, const CommandLine *line)
{
    wants_statistics = has_option(line->arguments, "stats");
    shieldsynth_parse_switch(shieldsynth_request_get(request, "verify"), &wants_verification);
    unsigned events = SHIELDSYNTH_STAGE_BEGINS | SHIELDSYNTH_STAGE_ENDS;
    if (has_option(line->arguments, "timeout"))
        events |= SHIELDSYNTH_FALLBACK | SHIELDSYNTH_SOLVED;
    shieldsynth_request_on_progress(request, events, on_progress, NULL);
}
