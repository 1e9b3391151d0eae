#pragma once

#include "cor-term.h"

G_BEGIN_DECLS

/* Tells apart terms that would share a name. Each term has forms of its name, from the shortest
 * to one that is unique, and gets the first that no other has. Only terms with the same key are
 * compared, and only once one of them is asked for: there may be millions. */
typedef struct _CorNamesakes CorNamesakes;

typedef struct
{
  /* The same for terms whose first forms are the same; 0 for a term that takes no part. */
  guint32 (*get_key) (CorTerm term, gconstpointer data);

  char *(*dup_form) (CorTerm term, guint form, gconstpointer data);
  guint last_form;

  /* Where one of the terms that share a form outranks the others, it keeps that form. */
  guint (*get_rank) (CorTerm term, gconstpointer data);
} CorNaming;

/* Takes one quick pass over the terms. @naming and @data must outlive the result. */
CorNamesakes *cor_namesakes_new (guint32 n_terms, const CorNaming *naming, gconstpointer data);
void cor_namesakes_free (CorNamesakes *self);

/* Any thread may call this. */
guint cor_namesakes_get_form (CorNamesakes *self, CorTerm term);

G_END_DECLS
