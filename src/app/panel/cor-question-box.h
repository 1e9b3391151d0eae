#pragma once

#include "cor-document.h"

#include <adwaita.h>

G_BEGIN_DECLS

/* Where the user types a question, or picks a file for one. It runs win.ask. */
#define COR_TYPE_QUESTION_BOX (cor_question_box_get_type ())
G_DECLARE_FINAL_TYPE (CorQuestionBox, cor_question_box, COR, QUESTION_BOX, AdwBin)

CorQuestionBox *cor_question_box_new (CorDocument *document);

/* Shows @question, which may be NULL, unless the user has typed just that. */
void cor_question_box_set_question (CorQuestionBox *self, const char *question);

G_END_DECLS
