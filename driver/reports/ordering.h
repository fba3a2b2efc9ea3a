/* The order of numbers, for sorting. */
#ifndef REPORTS_ORDERING_H
#define REPORTS_ORDERING_H

static inline int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

#endif
