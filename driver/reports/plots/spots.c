#include "reports/plots/spots.h"

#include "reports/html.h"
#include "reports/plots/axis.h"

#include <math.h>

enum {
    RADIUS = 5, /* in pixels, and also the side of the squares in which points are merged */
    MOST_NAMES = 8,
};

typedef struct {
    double x;
    double y;
    guint count;
    GString *names; /* markup */
} Spot;

static void free_spot(void *data)
{
    g_string_free(((Spot *)data)->names, TRUE);
    g_free(data);
}

static double pixel_at(const FittedAxis *axis, double value, double start, double end)
{
    return start +
           (end - start) * (axis_position(axis, value) - axis->from) / (axis->to - axis->from);
}

static GPtrArray *merge_names(const Plot *plot, PlotArea area)
{
    g_autoptr(FittedAxis) x_axis = axis_fit(plot, &plot->x);
    g_autoptr(FittedAxis) y_axis = axis_fit(plot, &plot->y);
    g_autoptr(GHashTable) by_square = g_hash_table_new(NULL, NULL);
    GPtrArray *spots = g_ptr_array_new_with_free_func(free_spot);
    for (guint i = 0; i < plot->point_names->len; i++) {
        const Label *name = &g_array_index(plot->point_names, Label, i);
        double x = pixel_at(x_axis, name->at.x, area.left, area.right);
        double y = pixel_at(y_axis, name->at.y, area.bottom, area.top);
        if (!(x >= 0 && x < G_MAXINT16 && y >= 0 && y < G_MAXINT16))
            continue;
        void *square = GUINT_TO_POINTER((guint)(x / RADIUS) << 16U | (guint)(y / RADIUS));
        Spot *spot = g_hash_table_lookup(by_square, square);
        if (!spot) {
            spot = g_memdup2(&(Spot){x, y, 0, g_string_new(NULL)}, sizeof *spot);
            g_hash_table_insert(by_square, square, spot);
            g_ptr_array_add(spots, spot);
        }
        if (spot->count++ < MOST_NAMES)
            html_put(g_string_append(spot->names, spot->count > 1 ? "\n" : ""), name->text);
    }
    return spots;
}

char *spots_svg(const Plot *plot, PlotArea area)
{
    g_autoptr(GPtrArray) spots = merge_names(plot, area);
    GString *svg = g_string_new(NULL);
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = spots->pdata[i];
        g_string_append_printf(
            svg,
            "<circle class=\"spot\" cx=\"%ld\" cy=\"%ld\" r=\"%d\" fill=\"none\" "
            "pointer-events=\"all\"><title>%s",
            lround(spot->x), lround(spot->y), RADIUS, spot->names->str);
        if (spot->count > MOST_NAMES)
            g_string_append_printf(svg, "\nand %u more", spot->count - MOST_NAMES);
        g_string_append(svg, "</title></circle>\n");
    }
    return g_string_free(svg, FALSE);
}
