#pragma once

#include "cor-wording.h"

G_BEGIN_DECLS

/* Sentences with gaps: {x} stands for the plain text in slot x. In English, the "a" before a gap
 * becomes "an" where it should, and "is a {x}" becomes the slot's clause if it has one. */

/* Start from all zeroes. */
typedef struct
{
  char *texts[COR_N_VARIABLES];
  char *clauses[COR_N_VARIABLES];
} CorSlots;

void cor_slots_take (CorSlots *self, char letter, char *text);
void cor_slots_clear (CorSlots *self);

gboolean cor_template_has_gap (const char *template, char letter);
char *cor_template_fill (const char *template, const CorSlots *slots, CorTextFormat format);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorSlots, cor_slots_clear)

G_END_DECLS
