#pragma once

#include "cor-rdfa-names.h"

G_BEGIN_DECLS

/* An element's attributes, read in the scope that it inherits. */
typedef struct
{
  const CorPage *page;
  guint index;
  const CorPageNode *node;
  CorRdfaNames names;
  const char *language; /* or NULL */

  /* Each is NULL where the element lacks it, or RDFa says to ignore it. */
  const CorPageAttribute *about;
  const CorPageAttribute *type_of;
  const CorPageAttribute *property;
  const CorPageAttribute *rel;
  const CorPageAttribute *rev;
  const CorPageAttribute *content;
  const CorPageAttribute *datatype;
  gboolean is_in_list;

  CorTerm about_node;    /* what about names, if anything */
  CorTerm resource_node; /* likewise for the first of resource, href and src */
  guint resource_line;
} CorRdfaElement;

/* Reads the element at @index, whose parent has @names and @language. */
void cor_rdfa_element_init (CorRdfaElement *self,
                            const CorPage *page,
                            guint index,
                            const CorRdfaNames *names,
                            const char *language);

/* The predicates of its rel or its rev. */
GArray *cor_rdfa_element_resolve_links (const CorRdfaElement *self,
                                        const CorPageAttribute *attribute);

/* The literal that it gives to its property, and the line on which that starts. */
CorTerm cor_rdfa_element_intern_literal (const CorRdfaElement *self, guint *line);

G_END_DECLS
