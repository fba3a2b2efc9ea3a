/* A thread would do as well, but malloc() would reserve it an arena, which counts against a limit
 * on address space, and would take locks from then on. */
#include "support/large_stack.h"

#include <glib.h>
#include <stdbool.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

#if __has_include(<sanitizer/common_interface_defs.h>)
#include <sanitizer/common_interface_defs.h>
#else
void __sanitizer_start_switch_fiber(void **fake_stack, const void *bottom, size_t size);
void __sanitizer_finish_switch_fiber(void *fake_stack, const void **bottom, size_t *size);
#endif
/* Null unless the process has AddressSanitizer, which must hear of each change of stack. */
#pragma weak __sanitizer_start_switch_fiber
#pragma weak __sanitizer_finish_switch_fiber

enum {
    LARGEST_STACK = 1 << 30,
    SMALLEST_STACK = 8 << 20, /* what a main thread has as a rule */
    SHARE_OF_ADDRESS_SPACE = 16,
    GUARD_SIZE = 1 << 16,
};

typedef struct {
    void (*work)(void *data);
    void *data;
    ucontext_t caller;
    volatile bool has_begun;
} Excursion;

static _Thread_local Excursion *excursion;

static size_t affordable_size(void)
{
    struct rlimit space = {RLIM_INFINITY, RLIM_INFINITY};
    struct rlimit data = space;
    getrlimit(RLIMIT_AS, &space);
    getrlimit(RLIMIT_DATA, &data);
    size_t size = LARGEST_STACK;
    while (size > SMALLEST_STACK &&
           size > MIN(space.rlim_cur, data.rlim_cur) / SHARE_OF_ADDRESS_SPACE)
        size /= 2;
    return size;
}

/* The main thread's own stack takes address space only as it grows. */
static bool has_stack_of(size_t size)
{
    struct rlimit stack;
    return syscall(SYS_gettid) == getpid() && getrlimit(RLIMIT_STACK, &stack) == 0 &&
           stack.rlim_cur >= size;
}

/* Its ss_sp is NULL where none is needed, or the system refuses even the smallest. */
static stack_t map_stack(void)
{
    for (size_t size = affordable_size(); size >= SMALLEST_STACK && !has_stack_of(size);
         size /= 2) {
        void *bottom = mmap(NULL, size, PROT_READ | PROT_WRITE,
                            MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
        if (bottom == MAP_FAILED)
            continue;
        mprotect(bottom, GUARD_SIZE, PROT_NONE);
        madvise(bottom, size, MADV_NOHUGEPAGE);
        return (stack_t){.ss_sp = bottom, .ss_size = size};
    }
    return (stack_t){0};
}

static void run_work(void)
{
    const void *callers_bottom = NULL;
    size_t callers_size = 0;
    if (__sanitizer_finish_switch_fiber)
        __sanitizer_finish_switch_fiber(NULL, &callers_bottom, &callers_size);
    excursion->work(excursion->data);
    if (__sanitizer_start_switch_fiber)
        __sanitizer_start_switch_fiber(NULL, callers_bottom, callers_size);
}

/* As swapcontext(), of which AddressSanitizer prints a warning. */
static void run_on(stack_t stack)
{
    ucontext_t callee;
    void *fake_stack = NULL;
    getcontext(&callee);
    callee.uc_stack = stack;
    callee.uc_link = &excursion->caller;
    makecontext(&callee, run_work, 0);
    getcontext(&excursion->caller);
    if (!excursion->has_begun) {
        excursion->has_begun = true;
        if (__sanitizer_start_switch_fiber)
            __sanitizer_start_switch_fiber(&fake_stack, stack.ss_sp, stack.ss_size);
        setcontext(&callee);
    }
    if (__sanitizer_finish_switch_fiber)
        __sanitizer_finish_switch_fiber(fake_stack, NULL, NULL);
}

void with_large_stack(void (*work)(void *data), void *data)
{
    stack_t stack = excursion ? (stack_t){0} : map_stack();
    if (!stack.ss_sp) {
        work(data);
        return;
    }
    Excursion own = {.work = work, .data = data};
    excursion = &own;
    run_on(stack);
    excursion = NULL;
    munmap(stack.ss_sp, stack.ss_size);
}
