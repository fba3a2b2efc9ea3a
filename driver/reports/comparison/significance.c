#include "reports/comparison/significance.h"

#include <math.h>

/* A few times can agree by luck, or by a coarse clock, more closely than a machine repeats them. */
static const double LEAST_DEVIATION = 0.02;

/* With θ = atan(t / √ν), P(|T| < t) is a finite series in cos θ:
 *   even ν:  sin θ (1 + 1/2 cos² θ + 1·3/(2·4) cos⁴ θ + ...)
 *   odd ν:   2/π (θ + sin θ (cos θ + 2/3 cos³ θ + ...))        both up to the power ν - 2 */
double student_tails(double t, guint freedom)
{
    g_assert(freedom >= 1);
    double angle = atan(fabs(t) / sqrt(freedom));
    double term = freedom % 2 ? cos(angle) : 1;
    double sum = 0;
    for (guint power = freedom % 2; power + 2 <= freedom; power += 2) {
        sum += term;
        term *= cos(angle) * cos(angle) * (power + 1) / (power + 2);
    }
    return 1 - (freedom % 2 ? (angle + sin(angle) * sum) * 2 / G_PI : sin(angle) * sum);
}

typedef struct {
    double mean;
    double variance; /* of that mean */
    guint freedom;
} LogMean;

static LogMean log_mean(const GArray *times)
{
    g_assert(times->len >= 2);
    double mean = 0;
    double squares = 0;
    for (guint i = 0; i < times->len; i++)
        mean += log(g_array_index(times, double, i)) / times->len;
    for (guint i = 0; i < times->len; i++)
        squares += pow(log(g_array_index(times, double, i)) - mean, 2);
    double variance = fmax(squares / (times->len - 1), pow(LEAST_DEVIATION, 2));
    return (LogMean){mean, variance / times->len, times->len - 1};
}

/* t = (|m₁ - m₂| - log margin) / √(v₁ + v₂),  ν = (v₁ + v₂)² / (v₁²/ν₁ + v₂²/ν₂), rounded down */
double chance_of_difference(const GArray *a, const GArray *b, double margin)
{
    LogMean one = log_mean(a);
    LogMean other = log_mean(b);
    double variance = one.variance + other.variance;
    double t = fmax(fabs(one.mean - other.mean) - log(margin), 0) / sqrt(variance);
    double freedom = pow(variance, 2) /
                     (pow(one.variance, 2) / one.freedom + pow(other.variance, 2) / other.freedom);
    return student_tails(t, (guint)(freedom + 1e-9));
}
