/* The worked properties of one section. Each is planned when first needed, with all that it follows
 * from, so a solution shows what its questions need and nothing twice. */
#ifndef SECTIONBOOK_SOLUTION_AREA_AREA_H
#define SECTIONBOOK_SOLUTION_AREA_AREA_H

#include "solution/area/symmetry.h"
#include "solution/integration/integration.h"
#include "solution/parts/parts.h"
#include "solution/working/weighted_table.h"

typedef struct WorkedProperty {
    Property property;
    About about;
    WorkedValue *worked;
} WorkedProperty;

typedef struct WorkedIntegral {
    Integral integral;
    const WorkedValue *worked;
} WorkedIntegral;

/* The answer to a question that is put only when it matters. */
typedef enum Verdict { VERDICT_OPEN, VERDICT_NO, VERDICT_YES } Verdict;

/* A table of the parts' second moments and their transfers, which several moments may share. */
typedef struct MomentTable {
    SumTable *sums;
    Chapter *chapter;
    int order; /* of its first step in that */
    const SumColumn *areas;
    /* By coordinate; NULL until a moment needs them. */
    SumColumn *distances[2];
    const Rich *definitions[2];
    const About *about[MOMENT_COUNT];   /* NULL for a moment that it does not give */
    const bool *in_place[MOMENT_COUNT]; /* see distance_column */
    bool states_theorem;
    const Rich *cuts; /* see cuts_remark */
} MomentTable;

typedef struct Area Area;
struct Area {
    Plan *plan;
    const Section *section;
    Area *net;   /* of which this is the gross section, or NULL */
    double size; /* of its bounds, to judge lengths near 0 by */
    Chapter *chapters[TOPIC_COUNT];
    LIST(WorkedProperty) properties;

    bool by_integration;
    LIST(WorkedIntegral) derivations;

    WorkedParts parts; /* empty until a part is needed */
    Verdict symmetries[SYMMETRY_COUNT];
    WeightedTable *table; /* of areas and centroids; NULL until needed */
    /* The axes about which each moment's table is taken; all others are reached by transfer. */
    About table_axes[MOMENT_COUNT];
    About
        outer_axes[MOMENT_COUNT]; /* the first that are asked for off the centroid, or else that */
    bool is_needed[MOMENT_COUNT];
    LIST(MomentTable *) moment_tables;
    bool has_named_theorem, has_said_cuts;
    bool needs_axial_moments; /* for more than a polar moment */
    bool has_principal_axes;  /* at the centroid, and other than x and y */
};

extern const About ABOUT_THE_CENTROID;

/* The uses are all that will be asked of it. */
Area *area_start(Plan *plan, const Section *section, Area *net, PropertyUses uses);
/* Its value is `expected` only where no working can reach it; callers compare the two. */
WorkedValue *area_property(Area *area, Property property, const About *about, const Expr *expected);

/* For the files that work the properties. `about` is resolved in all that follow. */

Chapter *area_chapter(Area *area, Topic topic);
const Rich *area_symbol(const Area *area, Property property, const About *about);
/* Adds the property's line to a chapter. */
WorkedValue *area_line(Area *area, Topic topic, Property property, const About *about,
                       const Expr *formula);
/* The same for a value that is stated with no working. */
WorkedValue *area_stated(Area *area, Topic topic, Property property, const About *about,
                         const Expr *value);
/* The same for a value of the only part, which needs no line if it has the same symbol. */
WorkedValue *area_of_only_part(Area *area, Topic topic, Property property, const About *about,
                               WorkedValue *worked);
/* Whether the property is the same about both. */
bool area_same_axes(const Area *area, Property property, const About *a, const About *b);
/* NULL unless it has been worked. */
WorkedValue *area_found(const Area *area, Property property, const About *about);
void area_record(Area *area, Property property, const About *about, WorkedValue *worked);
/* A property that others follow from. */
WorkedValue *area_need(Area *area, Property property, const About *about);
About area_origin(const Area *area);
ExprPoint area_point(const Area *area, const About *about);
/* A length that formulas show by its value; a literal 0 where it is that. */
const Expr *area_length(const Area *area, const Expr *length);
/* The formula less that length; a negative one is added instead. */
const Expr *area_less_length(const Area *area, const Expr *formula, const Expr *length);
WorkedValue *area_angle(const Area *area, const About *about);

WorkedParts area_parts(Area *area);
/* The part that is all of the section, or NULL. */
WorkedPart *area_only_part(Area *area);
bool area_is_symmetric(Area *area, Symmetry symmetry);
/* A row for each part, and a column of their values with the cuts negative. */
SumTable *area_table(Area *area);
const Expr *signed_for_part(const Area *area, const WorkedPart *part, WorkedValue *worked);
/* A few kinds of part need no table: their signed sum, of one worked value for each part. */
bool parts_fit_a_line(Area *area);
const Expr *sum_over_parts(Area *area, WorkedValue *const *values);
/* The integral, if the section is solved by integration and that one is derived directly. */
WorkedValue *area_integral(Area *area, Property property, const About *about);

WorkedValue *work_area(Area *area);
WorkedValue *work_centroid(Area *area, Coordinate coordinate, const About *about);
/* The centroid's coordinate less that of the axes, which are taken as not turned. */
const Expr *centroid_from(Area *area, Coordinate coordinate, const About *about);
WorkedValue *work_first_moment(Area *area, Moment moment, const About *about);

/* Sets table_axes, outer_axes, is_needed and needs_axial_moments. */
void choose_table_axes(Area *area, PropertyUses uses);
WorkedValue *work_second_moment(Area *area, Moment moment, const About *about);
/* Whether no part needs a transfer to those axes. */
bool all_parts_lie_on(Area *area, Moment moment, const About *about);
/* The sum of the parts' moments, with a table of their transfers unless none needs any. */
WorkedValue *sum_moments_of_parts(Area *area, Moment moment, const About *about);
Topic topic_of_moment(Moment moment);
const Rich *moment_axes_words(const Area *area, Moment moment, const About *about);
const Rich *distance_symbol(Arena *arena, bool paired, Coordinate coordinate);
/* Adds a column of the parts' areas, with the digits of the centroid's table if there is one. */
SumColumn *copied_area_column(Area *area, SumTable *table);
/* Adds the column of the parts' distances from the axes, and its definition to the list. A distance
 * is d, or d_x or d_y if it is one of a pair. It is 0 for the parts that `in_place` marks, if that
 * is not NULL. */
SumColumn *distance_column(Area *area, SumTable *table, bool paired, Coordinate coordinate,
                           const About *about, const bool *in_place, RichList *definitions);
/* From the axes to the centroid; positive unless paired. A plain coordinate is used as it is. */
WorkedValue *transfer_distance(Area *area, Topic topic, bool paired, Coordinate coordinate,
                               const About *about);
/* Whether the sentence at hand should name the parallel-axis theorem: the first one does. */
bool names_theorem(Area *area);
/* The sentence on their sign, or NULL where there are no cuts or it has been said. */
const Rich *cuts_remark(Area *area);
WorkedValue *work_polar_moment(Area *area, const About *about);
WorkedValue *work_gyration(Area *area, Property property, const About *about);

WorkedValue *work_turned_moment(Area *area, Moment moment, const About *about);
/* Plans I1, I2 and the angle together, with Mohr's circle. */
WorkedValue *work_principal(Area *area, Property property, const About *about);

/* In the coordinates of the axes, if they are turned. */
Region turned_region(Arena *arena, Region region, const About *about);
WorkedValue *work_elastic_modulus(Area *area, Property property, const About *about);
WorkedValue *work_plastic_modulus(Area *area, Property property, const About *about,
                                  const Expr *expected);

WorkedValue *work_perimeter(Area *area, const Expr *expected);
WorkedValue *work_mass(Area *area);
WorkedValue *work_extent(Area *area, Property property, const About *about, const Expr *expected);
WorkedValue *work_torsion(Area *area, Property property, const About *about, const Expr *expected);

#endif
