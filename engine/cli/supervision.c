#include "supervision.h"

#include "conclusion.h"
#include "deadline.h"
#include "progress.h"

static const CommandLine *command_line;
static bool wants_statistics;
static bool wants_verification;
static int refusal_status = NOT_REFUSED;

static void show(const Findings *findings)
{
    progress_show(findings);
    deadline_prepare(findings);
}

void enter_stage(const char *stage)
{
    show(&(Findings){stage, false, SHIELDSYNTH_UNKNOWN, SHIELDSYNTH_UNKNOWN});
}

int printed_refusal(void)
{
    return refusal_status;
}

static void print_refusal(const ShieldsynthResult *result)
{
    deadline_hold();
    progress_end();
    refusal_status = report(command_line, result);
    deadline_pass_answer(refusal_status);
    deadline_release();
}

static void on_progress(const ShieldsynthProgress *progress, void *data G_GNUC_UNUSED)
{
    const ShieldsynthResult *result = progress->result;
    if (progress->event == SHIELDSYNTH_REFUSED) {
        print_refusal(result);
        return;
    }
    if (progress->event & (SHIELDSYNTH_STAGE_BEGINS | SHIELDSYNTH_FINDING))
        show(&(Findings){progress->stage, progress->realizable == 1, progress->least_k,
                         progress->most_k});
    if (wants_statistics)
        progress_show_statistics(progress->statistics);
    if (result && (!result->circuit || !wants_verification || result->verified == 1))
        deadline_keep_result(progress);
}

void supervise(ShieldsynthRequest *request, const CommandLine *line)
{
    command_line = line;
    wants_statistics = has_option(line->arguments, "stats");
    shieldsynth_parse_switch(shieldsynth_request_get(request, "verify"), &wants_verification);
    unsigned events = SHIELDSYNTH_STAGE_BEGINS | SHIELDSYNTH_STAGE_ENDS;
    if (has_option(line->arguments, "timeout"))
        events |= SHIELDSYNTH_FALLBACK | SHIELDSYNTH_SOLVED;
    shieldsynth_request_on_progress(request, events, on_progress, NULL);
    shieldsynth_request_await(request, SHIELDSYNTH_FINDING);
    shieldsynth_request_await(request, SHIELDSYNTH_REFUSED);
}
