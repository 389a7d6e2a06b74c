/* The quantities of a worked solution, each with the formula that it follows from.
 *
 * A solution is planned whole before any of it is printed. Precision then runs backwards from the
 * answers: each operand gets the digits that the lines which quote it need, so that a student who
 * redoes a line from the printed numbers gets the printed result. */
#ifndef SECTIONBOOK_SOLUTION_WORKING_WORKED_VALUE_H
#define SECTIONBOOK_SOLUTION_WORKING_WORKED_VALUE_H

#include "document/sentences/sentences.h"
#include "maths/expr/expr.h"

typedef struct WorkedValue WorkedValue;
typedef struct SumColumn SumColumn;

struct WorkedValue {
    Expr name;               /* stands for it in later formulas, and holds its value */
    WorkedValue *self;       /* the way back from that node */
    const Rich *symbol;      /* NULL for one that formulas show by its value */
    const char *unit;        /* in the language's spelling */
    const Expr *formula;     /* over other worked values; NULL for a given */
    const Rich *alias;       /* another symbol for it, which opens its line */
    const Rich *lead;        /* what its line shows before the formula, such as an integral */
    const Rich *remark;      /* at the right of its line */
    SayingOfOne *caption;    /* words around its statement in a sentence, or NULL */
    SumColumn *column;       /* that it closes, as its sum or not */
    WorkedValue *restated;   /* the same in another unit, in which its line ends; or NULL */
    WorkedValue *consistent; /* the same in the problem's units, once a line has needed that */
    bool with_units;         /* its line shows each operand with its unit */
    bool of_mass;            /* a unit of lb/… is one of mass */
    bool unit_unknown;       /* its unit is "" for want of a dimension, not as a pure number */
    bool values_only;        /* its line does not show the formula in letters */
    bool asked;              /* redoing its line should give the very digits of the boxed answer */
    bool numeric;            /* no exact form is sought for it */
    bool basic;              /* if it has no exact form, the whole solution is worked in numbers */

    /* Final once the ledger is settled. */
    const Expr *exact; /* its tidy form, in a solution in symbols that has one */
    bool rounded;      /* that form has decimals for coefficients, and is shown as it is */
    bool in_numbers;   /* a line in numbers quotes it, though it has that form */
    int decimals;      /* negative for tens, hundreds... */
};

typedef LIST(WorkedValue *) WorkedValues;

/* Every worked value of one solution, operands before what follows from them. */
typedef struct Ledger {
    Arena *arena;
    int figures; /* of answers, and the least that any line shows */
    bool symbolic;
    bool in_numbers; /* what is added now is numeric, as a rolled section under loads in letters */
    bool inexact_is_fixed; /* no inexact given depends on a symbol, so forms may hold them */
    WorkedValues worked_values;
} Ledger;

/* An exact form of more nodes would not fit a line, so a decimal stands for it. */
enum { WORKED_MOST_FIGURES = 13, WORKED_LONGEST_FORM = 90 };

WorkedValue *worked_given(Ledger *ledger, const Rich *symbol, const Expr *value, const char *unit);
/* A value that was found in some way that has no formula, such as an integral. */
WorkedValue *worked_result(Ledger *ledger, const Rich *symbol, const Expr *value, const char *unit);
/* The formula's names are worked values. Rounding noise about a true zero becomes 0. */
WorkedValue *worked_step(Ledger *ledger, const Rich *symbol, const Expr *formula, const char *unit);

/* A literal of the program's, with its names loose. */
const Expr *formula_parse(Arena *arena, const char *text);
/* A formula from a literal such as "I + A*d^2", whose names are the operands in the order of their
 * first appearance. sin, cos and tan take degrees. */
const Expr *worked_formula(Arena *arena, const char *text, WorkedValue *const *operands);
#define FORMULA(arena, text, ...) \
    worked_formula((arena), (text), (WorkedValue *const[]){__VA_ARGS__})

/* The formula times a factor that its line does not show, since the units account for it. */
const Expr *worked_converted(Arena *arena, const Expr *formula, const Expr *conversion);
bool worked_is_conversion(const Expr *formula);
/* The size that a formula would have if nothing in it cancelled. */
double worked_gross_size(const Expr *expr);

/* A given that is twice the angle, so that lines read cos 2θ and cos 60°. */
WorkedValue *worked_doubled(Ledger *ledger, const WorkedValue *angle);

/* The tree with each name and symbol replaced. A rule is the first member of its user's struct. */
typedef struct NameRule NameRule;
struct NameRule {
    const Expr *(*replace)(NameRule *rule, const Expr *name);
};
const Expr *names_replace(Arena *arena, const Expr *expr, NameRule *rule);

/* The worked value that a node stands for, or NULL. */
WorkedValue *worked_of(const Expr *name);
double worked_value(const WorkedValue *worked);
/* The worked value that is all of its formula, or that with a minus; else NULL. */
WorkedValue *worked_copied(const WorkedValue *worked);
/* Zero whatever the values of the symbols. */
bool value_is_zero(Arena *arena, const Expr *value);
/* Equal but for rounding at that scale, whatever the values of the symbols. */
bool values_are_same(const Expr *a, const Expr *b, double scale);

/* The number if it has at most 5 figures but for rounding, as one that was typed has; else NULL. */
const Expr *short_decimal(Arena *arena, double value);
/* "30 sin 60°" for a long decimal that was written with a root or a function; else NULL. */
const Rich *surd_as_written(Arena *arena, const Expr *value);

/* The decimals that show a value to that many figures. */
int decimals_for(double value, int figures);
/* The fewest decimals, at most those given, that show the same number; never below `least`. */
int decimals_trimmed(double value, int decimals, int least);
int worked_figures(const WorkedValue *worked);
void worked_need_decimals(WorkedValue *worked, int decimals);

/* Finds the exact forms, then the digits. Nothing is added after. */
void ledger_settle(Ledger *ledger);

/* For a settled ledger: whether its line is worked in symbols, its value alone, and its whole
 * line: symbol = formula = the numbers put in = result. */
bool worked_is_exact(Arena *arena, const WorkedValue *worked);
const Rich *worked_number(Arena *arena, const WorkedValue *worked);
const Rich *worked_line(Arena *arena, const WorkedValue *worked);
/* "b = 40 mm", for a sentence; NULL where that would read "b = b". */
const Rich *worked_statement(Arena *arena, const WorkedValue *worked);
/* "symbol = value", which no line break parts. */
const Rich *rich_statement(Arena *arena, const Rich *symbol, const Rich *value);
/* Whether both are there and the same but for brackets. */
bool rich_reads_same(const Rich *a, const Rich *b);
/* A formula in letters; it needs no settling where every operand has a symbol. */
const Rich *worked_letters(Arena *arena, const Expr *formula);

/* The distinct worked values that a formula names. */
WorkedValues worked_operands(Arena *arena, const Expr *formula);

#endif
