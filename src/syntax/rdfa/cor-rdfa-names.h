#pragma once

#include "cor-rdfa-output.h"

G_BEGIN_DECLS

/* The languages that carry RDFa. */
typedef enum
{
  COR_HOST_XML,
  COR_HOST_XHTML1,
  COR_HOST_HTML5, /* also in its XML form */
} CorRdfaHost;

/* What the terms, CURIEs and IRIs of attributes mean at one element. A copy of the struct serves a
 * child element. */
typedef struct
{
  CorRdfaOutput *output;
  CorRdfaHost host;
  const char *base;
  const char *vocab; /* or NULL */

  /* Private: the declarations of all open elements, and how many of them hold here. */
  GPtrArray *bindings;
  GHashTable *bindings_by_prefix;
  guint n_bindings;
} CorRdfaNames;

/* Only these two are for the outermost copy. */
void cor_rdfa_names_init (CorRdfaNames *self, CorRdfaOutput *output, CorRdfaHost host);
void cor_rdfa_names_clear (CorRdfaNames *self);

/* Takes in the prefixes that @element declares, and forgets those of closed elements. */
void cor_rdfa_names_enter (CorRdfaNames *self, const CorPage *page, const CorPageNode *element);

/* The prefixes that the page has declared here. */
CorPrefixes *cor_rdfa_names_dup_prefixes (const CorRdfaNames *self);

/* The value of href or src. */
CorTerm cor_rdfa_names_resolve_link (const CorRdfaNames *self, const char *value);

/* The value of about or resource, or COR_TERM_NONE if it is to be ignored. */
CorTerm cor_rdfa_names_resolve_resource (const CorRdfaNames *self, const char *value);

typedef enum
{
  COR_WORDS_MAY_BE_TERMS = 1 << 0,
  COR_WORDS_MAY_BE_BLANK = 1 << 1,
} CorRdfaWordFlags;

/* The terms that the words of @attribute name, such as those of rel. @attribute may be NULL. */
GArray *cor_rdfa_names_resolve_words (const CorRdfaNames *self,
                                      const CorPageAttribute *attribute,
                                      CorRdfaWordFlags flags);

G_END_DECLS
