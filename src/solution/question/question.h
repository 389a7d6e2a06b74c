/* The words of a question: the author's text, the given values and what is asked. */
#ifndef SECTIONBOOK_SOLUTION_QUESTION_QUESTION_H
#define SECTIONBOOK_SOLUTION_QUESTION_QUESTION_H

#include "document/document.h"
#include "solution/question/symbols.h"

/* The author's words, with their values and formulas. */
const Rich *paragraph_text(const Naming *naming, const Paragraph *paragraph);
/* The author's paragraphs. False if there are none. */
bool question_text(Document *document, const Naming *naming);
/* The values that the answers need, but for those in the text and the figures that the document
 * ends in. */
void question_givens(Document *document, const Problem *problem);

/* "Ī_x = 5 × 10⁶ mm⁴ and ȳ = 20 mm" */
const Rich *conditions_in_letters(const Naming *naming);
/* "t", or "b and h". */
const Rich *unknown_names(Arena *arena, const Problem *problem);
/* What the unknowns must bring about. */
void question_conditions(Document *document, const Naming *naming);

/* What an answer is, in words and symbols: "the area A", "loss = 100(1 − A/A_gross), where...". */
const Rich *question_phrase(const Naming *naming, const Answer *answer);
/* "Determine" and the phrases, one for each answer, lettered if there are several. */
void question_list(Document *document, const Problem *problem, const Rich *const *phrases);

/* "(a)", or NULL where the answers are not lettered. */
const Rich *answer_letter(Arena *arena, const Problem *problem, size_t index);

#endif
