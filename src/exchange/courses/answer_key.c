#include "exchange/courses/answer_key.h"

#include "base/number.h"
#include "exchange/tables/csv.h"
#include "maths/exact/exact.h"

#include <stdlib.h>

const char *answer_exact_text(Arena *arena, const Problem *problem, const Answer *answer) {
    if (!problem->symbolic)
        return NULL;
    const Expr *exact = exact_simplify(
        arena,
        answer->conversion ? expr_multiply(arena, answer->expr, answer->conversion) : answer->expr);
    return exact ? expr_text(arena, exact) : NULL;
}

static bool is_drawn(const Given *given) {
    return given->statement->keyword == KEYWORD_VARY;
}

AnswerKey answer_key_start(Buffer *out, bool json) {
    buffer_add(out, json ? "{\"papers\": ["
                         : "name,id,variant,form,number,problem,points,answer,value,unit,"
                           "exact,drawn\n");
    return (AnswerKey){out, json, 0};
}

static const char *drawn_text(Arena *arena, const Problem *problem) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (is_drawn(given))
            buffer_printf(&text, "%s%s = %s", text.length ? ", " : "", given->statement->name,
                          given->profile ? given->profile
                                         : number_general(given->value->value, 12).text);
    }
    return buffer_text(&text);
}

static void add_rows(Buffer *out, Arena *arena, const Paper *paper, size_t index,
                     const Problem *problem) {
    CsvWriter writer = {.out = out};
    const double points = paper->sheet->problems.items[index].points;
    const char *drawn = drawn_text(arena, problem);
    for (size_t i = 0; i < problem->answers.count; i++) {
        const Answer *answer = &problem->answers.items[i];
        csv_add_text(&writer, paper->student);
        csv_add_text(&writer, paper->student_id);
        csv_add_number(&writer, paper->variant ? (double)paper->variant : (double)NAN);
        csv_add_text(&writer, paper->code);
        csv_add_number(&writer, (double)index + 1);
        csv_add_text(&writer, problem->name);
        csv_add_number(&writer, points > 0 ? points : (double)NAN);
        csv_add_text(&writer, answer->name);
        csv_add_number(&writer, answer->value);
        csv_add_text(&writer, answer->unit);
        csv_add_text(&writer, answer_exact_text(arena, problem, answer));
        csv_add_text(&writer, drawn);
        csv_end_row(&writer);
    }
}

static json_t *problem_json(Arena *arena, const Problem *problem, double points) {
    json_t *drawn = json_object();
    for (size_t i = 0; i < problem->givens.count; i++) {
        const Given *given = &problem->givens.items[i];
        if (is_drawn(given))
            json_object_set_new(drawn, given->statement->name,
                                given->profile ? json_string(given->profile)
                                               : json_real(given->value->value + 0.0));
    }
    return json_pack("{s:s, s:f, s:o, s:o}", "name", problem->name, "points", points, "drawn",
                     drawn, "answers", answers_json(arena, problem));
}

json_t *answers_json(Arena *arena, const Problem *problem) {
    json_t *answers = json_array();
    for (const Answer *answer = problem->answers.items;
         answer < problem->answers.items + problem->answers.count; answer++)
        json_array_append_new(answers,
                              json_pack("{s:s, s:f, s:s, s:s*}", "name", answer->name, "value",
                                        answer->value + 0.0, "unit", answer->unit, "exact",
                                        answer_exact_text(arena, problem, answer)));
    return answers;
}

/* Each paper is a line of its own, so that no tree of a whole class is held. */
static void add_object(const AnswerKey *key, Arena *arena, const Paper *paper,
                       const Problem *const *problems) {
    json_t *list = json_array();
    for (size_t i = 0; i < paper->sheet->problems.count; i++)
        json_array_append_new(
            list, problem_json(arena, problems[i], paper->sheet->problems.items[i].points));
    json_t *object =
        json_pack("{s:s?, s:s?, s:o?, s:s?, s:o}", "name", paper->student, "id", paper->student_id,
                  "variant", paper->variant ? json_integer((json_int_t)paper->variant) : NULL,
                  "form", paper->code, "problems", list);
    char *text = json_dumps(object, 0);
    json_decref(object);
    if (!text)
        arena_exhausted();
    buffer_printf(key->out, "%s\n  %s", key->papers > 0 ? "," : "", text);
    free(text);
}

void answer_key_add(AnswerKey *key, Arena *scratch, const Paper *paper,
                    const Problem *const *problems) {
    if (key->json)
        add_object(key, scratch, paper, problems);
    for (size_t i = 0; !key->json && i < paper->sheet->problems.count; i++)
        add_rows(key->out, scratch, paper, i, problems[i]);
    key->papers++;
}

void answer_key_finish(const AnswerKey *key) {
    if (key->json)
        buffer_add(key->out, "\n]}\n");
}
