/* Timing and reporting for the benchmarks, which run in an empty folder with $SECTIONBOOK naming
 * the program. Times are processor time, user and system, in seconds. */
#ifndef SECTIONBOOK_BENCH_MEASURE_H
#define SECTIONBOOK_BENCH_MEASURE_H

#include "model/section/section.h"
#include "store/bank/store.h"

#include <stdio.h>

typedef struct Cost {
    double seconds;
    double mebibytes; /* the peak resident size */
} Cost;

double cpu_seconds(void);
/* The lesser of each. Other work on the machine only ever adds to a cost. */
Cost cost_least(Cost a, Cost b);

/* The least cost of that many runs of a whole process, whose output is dropped. A child starts at
 * its parent's size, so the caller must stay small. Ends the benchmark if the process fails. */
Cost cost_of_process(int runs, const char *const *words);
#define COST_OF(runs, ...) cost_of_process((runs), (const char *const[]){__VA_ARGS__, NULL})
/* The same for a function, in a process of its own. */
Cost cost_of_call(int runs, void (*work)(size_t size), size_t size);
const char *program(void);

/* Each ends the benchmark on failure. */
void require(bool done, const Error *error);
FILE *create(const char *path);
Store *open_store(Arena *arena, Notices *notices);

void report_heading(const char *text);
/* A limit of 0 is none. */
void report_time(const char *what, double seconds, double limit);
void report_amount(const char *what, double amount, const char *unit, double limit);
void report_ratio(const char *what, double seconds, double baseline, double limit);
/* Of a job, and of one ten times its size. */
void report_growth(const char *what, Cost usual, Cost tenfold);
/* For main to return: failure if any limit was missed. */
int report_status(void);

#endif
