#pragma once

#include "cor-evaluation.h"
#include "cor-template.h"

G_BEGIN_DECLS

/* One run over the conditions of a regime. */
typedef struct
{
  const CorInterpretation *interpretation;
  const CorStore *pairs;
  guint n_elements;
  CorRegime regime;
  CorDatatypes datatypes;
  const CorPrefixes *prefixes;
  GCancellable *cancellable;

  GArray *breaches;
  GArray *missing_names; /* those for want of which a condition went unchecked */
} CorChecker;

/* What the vocabulary's @name denotes. If nothing, the name is noted as missing. */
CorElement cor_checker_need (CorChecker *self, CorTerm name);

/* Whether further breaches of @condition are of interest. */
gboolean cor_checker_wants (const CorChecker *self, const char *condition);

/* Lists a breach, if it is wanted. @sentence is translated. Its gaps are filled from @slots, which
 * may be NULL and is cleared, and with the labels of the @elements. */
void cor_checker_report (CorChecker *self,
                         const char *condition,
                         const char *sentence,
                         const CorBindings *elements,
                         CorSlots *slots);

/* Checks that the pairs are closed under @rule, read as a statement about elements. A breach is
 * worded by @sentence or, where that is NULL, by the rule's own name. Returns FALSE if the rule is
 * about lists or values, and so cannot be read in that way. */
gboolean cor_checker_check_rule (CorChecker *self,
                                 const CorRule *rule,
                                 const char *condition,
                                 const char *sentence);

/* Checks what literals denote and, with @has_types, the members of datatypes. */
void cor_checker_check_values (CorChecker *self, gboolean has_types);

#define COR_BIND(letter, element) .terms[(letter) - 'a'] = (element)

G_END_DECLS
