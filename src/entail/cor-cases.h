#pragma once

#include "cor-question.h"

G_BEGIN_DECLS

/* Private to this folder: reasoning by cases, which no rule does. An unknown boolean is true or
 * false, so what follows either way follows. */

typedef enum
{
  COR_CASES_FAILED, /* undecided, or cancelled */
  COR_CASES_ALL_HOLD,
  COR_CASES_ONE_FAILS,
  COR_CASES_NOT_ALL_TRIED, /* one fails, but an unknown value lies in another small datatype */
} CorCases;

/* @closure is the question's overlay, in which it has no match. */
CorCases cor_try_cases (const CorQuestion *question,
                        CorClosure *closure,
                        GCancellable *cancellable,
                        GError **error);

G_END_DECLS
