/* Banks of 10,000 and 100,000 problems: adding, searching and exporting, as whole processes. */
#include "measure.h"

#include <unistd.h>

typedef struct Search {
    const char *what, *words;
    const char *filters[2];
} Search;

static const Search SEARCHES[] = {
    {"  a word in one problem", "mark777x", {NULL}},
    {"  a word in a hundredth", "family42x", {NULL}},
    {"  a word in all", "plate", {NULL}},
    {"  three words in all", "plate bore centroid", {NULL}},
    {"  a phrase in all", "\"locate its centroid\"", {NULL}},
    {"  a word in all, a level in none", "plate", {"--difficulty=5"}},
    {"  a word in all, a tag in none", "plate", {"--tag=absent"}},
    {"  a word and a tag in all, a level", "plate", {"--tag=centroid", "--difficulty=2"}},
    {"  a tag in a thousandth", "--tag=week-7", {NULL}},
};

static void write_problems(int count) {
    FILE *file = create("bank.sbk");
    for (int i = 0; i < count; i++)
        fprintf(file,
                "problem p%d \"Plate with a bore\"\n  tags centroid, week-%d\n"
                "  difficulty %d\n  notes \"mark%dx family%dx\"\n"
                "  text \"A plate has a bore. Locate its centroid.\"\n"
                "  add rectangle b=%d h=60\n  cut circle r=10 at=(30, 30)\n  ask cx\n\n",
                i, i % 1000, 1 + i % 4, i, i % 100, 80 + i % 90);
    fclose(file);
}

static Cost cost_to_add(int count) {
    write_problems(count);
    unlink("bank.db");
    return COST_OF(1, program(), "add", "bank.sbk");
}

static Cost cost_to_print(int count) {
    write_problems(count);
    return COST_OF(3, program(), "solve", "bank.sbk", "-o", "solutions.pdf");
}

int main(void) {
    report_heading("The bank, whole processes");
    report_growth("solve 1,000 problems as PDF, to 100", cost_to_print(100), cost_to_print(1000));
    const Cost add = cost_to_add(10000), export = COST_OF(3, program(), "export");
    report_growth("add 100,000 problems, to 10,000", add, cost_to_add(100000));
    report_growth("export 100,000 problems, to 10,000", export, COST_OF(3, program(), "export"));
    puts("  search those 100,000 for");
    fflush(stdout);
    for (size_t i = 0; i < COUNT_OF(SEARCHES); i++) {
        const Search *search = &SEARCHES[i];
        const Cost cost =
            COST_OF(7, program(), "list", search->words, search->filters[0], search->filters[1]);
        report_time(search->what, cost.seconds, 50e-3);
    }
    return report_status();
}
