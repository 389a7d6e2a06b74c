/* How subjects compose. A problem has a beam, a section or both. Each subject poses its part of the
 * question and works its own names, and all of them write into one working. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_SUBJECT_H
#define SECTIONBOOK_SOLUTION_QUESTION_SUBJECT_H

#include "solution/question/derived.h"

typedef struct Solution {
    Arena *arena;
    const Builder *builder;
    const Problem *problem;
    Naming naming;
    Working *working;
    Derivation derivation;
    /* The section as it is worked. A subject that rests on it may put the same section in its own
     * units here, and add to the needs, when it starts. */
    const Section *section;
    PropertyUses needs;
    bool unknowns_solved; /* a subject has worked the conditions through, and they need no check */
    bool conditions_in_letters; /* a subject has turned them into derivation.equations */
} Solution;

/* One subject's state in one solution, as the first member of its own struct. */
typedef struct SubjectWork {
    Solution *solution;
    bool leads; /* it is the problem's first subject, which the others serve */
} SubjectWork;

/* A name in an answer or a condition. */
typedef struct NameInUse {
    const Expr *name;
    const Expr *station; /* or NULL */
    PropertyUses uses;
} NameInUse;

/* Those of the functions that are marked optional may be NULL. */
typedef struct SolutionSubject {
    bool (*is_in)(const Problem *problem);
    SubjectWork *(*start)(SubjectWork common, Error *error);

    /* Optional, and NULL for what is not the subject's: the symbol of a name, what an answer is in
     * words, and what follows it in its box. */
    ResultSymbol *symbol;
    const Rich *(*phrase)(const Naming *naming, const Answer *answer);
    const Rich *(*remark)(const Naming *naming, const Answer *answer);

    /* Of the leading subject: what stands for the author's text where there is none. */
    const Rich *(*opening)(const SubjectWork *work);
    /* Optional: whether `pose` hands over values that only the finished plan knows. */
    bool (*poses_from_plan)(const SubjectWork *work);
    /* Adds its figures and data to the question. */
    bool (*pose)(const SubjectWork *work, Document *document, Error *error);
    /* Optional: what the student is to do besides finding the answers, or NULL. */
    const Rich *(*task)(const SubjectWork *work);

    /* Plans what comes before any one answer. */
    bool (*plan)(SubjectWork *work, Error *error);
    /* Plans the name if it is the subject's, and sets *worked to it, in any unit. This
     * and `plan` fail where the working does not arrive at the model's value. */
    bool (*work_name)(SubjectWork *work, NameInUse use, WorkedValue **worked, Error *error);
    /* Optional: whether its lines already end in the answer, which then needs no other. */
    bool (*shows_answer)(const SubjectWork *work, const Answer *answer);
    /* Optional: called once the digits are settled. */
    void (*settled)(SubjectWork *work);

    /* Of the leading subject: the heading over formulas of its names, and whether the last step
     * goes to the next page with the boxed answers. */
    Saying *derived_heading;
    bool keeps_last_step_with_answers;
} SolutionSubject;

/* Whether it is a section with no questions of its own, which gets all the usual ones. */
static inline bool asks_full_set(const Problem *problem) {
    return !problem->beam && problem->answers.count > 0 && !problem->answers.items[0].statement;
}

#endif
