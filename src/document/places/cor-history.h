#pragma once

#include "cor-highlight.h"
#include "cor-view.h"

G_BEGIN_DECLS

/* The diagrams that a user has been to, for Back and Forward. There is always a current one. */
typedef struct _CorHistory CorHistory;

typedef struct
{
  CorView *view;
  CorHighlight *proof; /* what a view of kind COR_VIEW_PROOF shows */
} CorPlace;

CorHistory *cor_history_new (void);
void cor_history_free (CorHistory *self);

/* The caller may change it. */
CorPlace *cor_history_get_current (CorHistory *self);

/* Takes both, forgets what lay ahead, and makes them the current place. */
void cor_history_push (CorHistory *self, CorView *view, CorHighlight *proof);

/* @steps is negative to go back. */
gboolean cor_history_can_go (const CorHistory *self, int steps);
void cor_history_go (CorHistory *self, int steps);

/* Puts every place in the terms of another snapshot. */
void cor_history_carry (CorHistory *self, const CorSnapshot *from, const CorSnapshot *to);

G_END_DECLS
