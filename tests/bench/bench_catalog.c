/* Look-ups and searches as whole processes, beside a one-row query in the sqlite3 shell. */
#include "measure.h"

#include <unistd.h>

enum { ROUNDS = 100 };

static void measure_look_ups(void) {
    enum { QUERY, SHOW, LIGHTEST, ANY_KIND, NO_MATCH, COUNT };
    const char *const *const commands[COUNT] = {
        [QUERY] = (const char *const[]){"sqlite3", "row.db",
                                        "SELECT * FROM p WHERE name = 'IPE 300'", NULL},
        [SHOW] = (const char *const[]){program(), "show", "IPE 300", NULL},
        [LIGHTEST] = (const char *const[]){program(), "find", "Ix>=8000cm4", "d<=320mm", NULL},
        [ANY_KIND] = (const char *const[]){program(), "find", "A>0mm2", "--sort", "-Wpl_y", NULL},
        [NO_MATCH] = (const char *const[]){program(), "find", "kx>1m", "mass<1kg/m", NULL},
    };
    COST_OF(1, "sqlite3", "row.db",
            "CREATE TABLE p (name PRIMARY KEY, A); INSERT INTO p VALUES ('IPE 300', 5381)");
    /* Gives the user a database, which every command must then open. */
    COST_OF(1, program(), "show", "IPE 300", "--torsion");
    Cost costs[COUNT];
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < COUNT; i++) {
            const Cost cost = cost_of_process(1, commands[i]);
            costs[i] = round > 0 ? cost_least(costs[i], cost) : cost;
        }
    }
    const double show = costs[SHOW].seconds;
    report_ratio("show \"IPE 300\", to a query in sqlite3", show, costs[QUERY].seconds, 3);
    report_amount("  its memory", costs[SHOW].mebibytes, "MiB", 15);
    report_ratio("find by two conditions, to show", costs[LIGHTEST].seconds, show, 2);
    report_ratio("find that all match, sorted, to show", costs[ANY_KIND].seconds, show, 2);
    report_ratio("find that none match, to show", costs[NO_MATCH].seconds, show, 2);
}

static void measure_table(int rows, Cost *import, Cost *find) {
    FILE *file = create("table.csv");
    fputs("designation,d [mm],b [mm],tw [mm],tf [mm],r [mm]\n", file);
    for (int i = 0; i < rows; i++)
        fprintf(file, "Maker %d,%d,%d,7.1,10.7,15\n", i, 200 + i % 400, 100 + i / 400);
    fclose(file);
    unlink("bank.db");
    *import = COST_OF(1, program(), "import", "table.csv", "--kind", "I");
    *find = COST_OF(3, program(), "find", "imported", "Ix>0mm4", "--csv");
}

int main(void) {
    report_heading("The catalog, whole processes");
    measure_look_ups();
    Cost import[2], find[2];
    measure_table(4000, &import[0], &find[0]);
    measure_table(40000, &import[1], &find[1]);
    report_growth("import 40,000 rows, to 4,000", import[0], import[1]);
    report_growth("find --csv of 40,000 rows, to 4,000", find[0], find[1]);
    return report_status();
}
