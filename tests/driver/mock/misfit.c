/* A program that uses threads, children and signals in the ways that mislead a runner.
 *
 * thread MS         a second thread spins for that much CPU time
 * crowd MS          four threads share that much, and then the program sleeps as long
 * orphaned MS       the main thread exits, and another spins and then takes 96 MiB
 * unwaited N MS     N children spin one after another, while SIGCHLD is ignored */
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    CROWD = 4,
    HOARD_BYTES = 96 << 20,
};

static long milliseconds;

static void *spin(void *nothing)
{
    while (clock() < milliseconds * (CLOCKS_PER_SEC / 1000))
        continue;
    return nothing;
}

static void *hoard(void *nothing)
{
    spin(nothing);
    if (mmap(NULL, HOARD_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE,
             -1, 0) != MAP_FAILED)
        pause();
    return nothing;
}

static void spin_in_threads(int count)
{
    pthread_t threads[CROWD];
    for (int i = 0; i < count; i++)
        pthread_create(&threads[i], NULL, spin, NULL);
    for (int i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
}

static void spin_in_unwaited_children(long count)
{
    signal(SIGCHLD, SIG_IGN);
    for (; count > 0; count--) {
        if (fork() == 0) {
            spin(NULL);
            _exit(EXIT_SUCCESS);
        }
        wait(NULL); /* which returns when the child is gone, and learns nothing */
    }
}

int main(int argc, char **argv)
{
    milliseconds = strtol(argv[argc - 1], NULL, 10);
    if (strcmp(argv[1], "thread") == 0) {
        spin_in_threads(1);
    } else if (strcmp(argv[1], "crowd") == 0) {
        spin_in_threads(CROWD);
        usleep((useconds_t)milliseconds * 1000);
    } else if (strcmp(argv[1], "orphaned") == 0) {
        pthread_create(&(pthread_t){0}, NULL, hoard, NULL);
        pthread_exit(NULL);
    } else {
        spin_in_unwaited_children(strtol(argv[2], NULL, 10));
    }
    return EXIT_SUCCESS;
}
