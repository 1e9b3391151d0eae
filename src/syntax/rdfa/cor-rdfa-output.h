#pragma once

#include "cor-page.h"

G_BEGIN_DECLS

/* The triples of one page. They wait here with terms of their own, because copied properties change
 * them at the end, and because a faulty link that no triple uses deserves no warning. The first
 * error stays in @error. */
typedef struct
{
  CorReader *reader;
  CorDictionary *terms;
  GError *error;
  guint line; /* of the element at hand */

  /* Private. */
  GArray *statements;
  guint64 allowance;
} CorRdfaOutput;

void cor_rdfa_output_init (CorRdfaOutput *self, CorReader *reader, gsize page_size);

/* Counts @size bytes of work. Too much of it is an error. */
void cor_rdfa_output_spend (CorRdfaOutput *self, gsize size);

/* Interns @reference, resolved against @base. */
CorTerm cor_rdfa_output_intern_iri (CorRdfaOutput *self, const char *base, const char *reference);

/* A new blank node, or with @label the one that the page calls so. */
CorTerm cor_rdfa_output_intern_blank (CorRdfaOutput *self, const char *label);

void cor_rdfa_output_add (CorRdfaOutput *self, CorTriple triple, guint line);

/* Replaces each rdfa:copy of an rdfa:Pattern by that pattern's properties. */
void cor_rdfa_output_copy_patterns (CorRdfaOutput *self);

/* Hands the triples to the reader, and releases everything. */
gboolean cor_rdfa_output_finish (CorRdfaOutput *self, GError **error);

G_END_DECLS
