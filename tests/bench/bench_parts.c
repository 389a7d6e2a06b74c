/* Sections of many corners and many parts, from their text, as whole processes. */
#include "measure.h"

#include "base/number.h"

/* Every other corner lies up to `spike` inside the circle. A hole of radius 0 is left out. */
typedef struct Polygon {
    const char *what;
    double spike, hole;
} Polygon;

static Cost cost_to_show(void) {
    return COST_OF(3, program(), "show", "section.sbk", "--json");
}

static Cost cost_to_print(void) {
    return COST_OF(3, program(), "solve", "section.sbk", "-o", "solution.pdf");
}

static Cost cost_of_polygon(Cost (*measure)(void), const Polygon *polygon, int corners) {
    FILE *file = create("section.sbk");
    fputs("add polygon", file);
    for (int i = 0; i < corners; i++) {
        const double radius = 100 - (i % 2) * polygon->spike * (0.75 + 0.25 * sin(i));
        const double angle = 2 * PI * i / corners;
        fprintf(file, " (%.9f, %.9f)\n", radius * cos(angle), radius * sin(angle));
    }
    if (polygon->hole > 0)
        fprintf(file, "cut circle r=%g\n", polygon->hole);
    fclose(file);
    return measure();
}

/* Holes 20 apart, in a plate that is nearly square. */
static Cost cost_of_plate(Cost (*measure)(void), int holes, double diameter) {
    const int columns = (int)sqrt(holes);
    FILE *file = create("section.sbk");
    fprintf(file, "add rectangle b=%d h=%d\n", 20 * columns + 20, 20 * (holes / columns) + 40);
    for (int i = 0; i < holes; i++)
        fprintf(file, "cut circle d=%g at=(%d, %d)\n", diameter, 20 + i % columns * 20,
                20 + i / columns * 20);
    fclose(file);
    return measure();
}

int main(void) {
    static const Polygon POLYGONS[] = {
        {"show 100,000 corners, round", 0, 0},
        {"show 100,000 corners, round with a hole", 0, 50},
        {"show 100,000 corners, a star", 90, 0},
        {"show 100,000 corners, a star with a hole", 90, 5},
    };
    report_heading("Corners and parts, whole processes");
    for (size_t i = 0; i < COUNT_OF(POLYGONS); i++) {
        const Cost large = cost_of_polygon(cost_to_show, &POLYGONS[i], 100000);
        report_time(POLYGONS[i].what, large.seconds, 1);
        report_growth("  to 10,000", cost_of_polygon(cost_to_show, &POLYGONS[i], 10000), large);
    }
    report_growth("solve 100,000 corners as PDF, to 10,000",
                  cost_of_polygon(cost_to_print, POLYGONS, 10000),
                  cost_of_polygon(cost_to_print, POLYGONS, 100000));
    report_growth("show 5,000 holes, to 500", cost_of_plate(cost_to_show, 500, 8),
                  cost_of_plate(cost_to_show, 5000, 8));
    report_growth("show 5,000 overlapping holes, to 500", cost_of_plate(cost_to_show, 500, 24),
                  cost_of_plate(cost_to_show, 5000, 24));
    report_growth("solve 100 holes as PDF, to 10", cost_of_plate(cost_to_print, 10, 8),
                  cost_of_plate(cost_to_print, 100, 8));
    report_growth("solve 1,000 holes as PDF, to 100", cost_of_plate(cost_to_print, 100, 8),
                  cost_of_plate(cost_to_print, 1000, 8));
    return report_status();
}
