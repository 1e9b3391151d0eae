#pragma once

#include "cor-json-tree.h"

G_BEGIN_DECLS

/* Section 4 of JSON-LD 1.1 Processing Algorithms and API, and its IRI expansion. */

/* The keywords, as flags, so that a container mapping is a set of them. */
typedef enum
{
  COR_KEYWORD_BASE = 1 << 0,
  COR_KEYWORD_CONTAINER = 1 << 1,
  COR_KEYWORD_CONTEXT = 1 << 2,
  COR_KEYWORD_DIRECTION = 1 << 3,
  COR_KEYWORD_GRAPH = 1 << 4,
  COR_KEYWORD_ID = 1 << 5,
  COR_KEYWORD_IMPORT = 1 << 6,
  COR_KEYWORD_INCLUDED = 1 << 7,
  COR_KEYWORD_INDEX = 1 << 8,
  COR_KEYWORD_JSON = 1 << 9,
  COR_KEYWORD_LANGUAGE = 1 << 10,
  COR_KEYWORD_LIST = 1 << 11,
  COR_KEYWORD_NEST = 1 << 12,
  COR_KEYWORD_NONE = 1 << 13,
  COR_KEYWORD_PREFIX = 1 << 14,
  COR_KEYWORD_PROPAGATE = 1 << 15,
  COR_KEYWORD_PROTECTED = 1 << 16,
  COR_KEYWORD_REVERSE = 1 << 17,
  COR_KEYWORD_SET = 1 << 18,
  COR_KEYWORD_TYPE = 1 << 19,
  COR_KEYWORD_VALUE = 1 << 20,
  COR_KEYWORD_VERSION = 1 << 21,
  COR_KEYWORD_VOCAB = 1 << 22,
} CorKeyword;

typedef struct
{
  const char *iri; /* or a keyword or blank node identifier; NULL if the term is to be ignored */
  const char *type;
  const char *index;
  const char *nest;
  const CorJsonNode *language; /* a string or null, where the term has its own */
  const CorJsonNode *direction;
  const CorJsonNode *context;
  guint container;
  guint is_prefix : 1;
  guint is_protected : 1;
  guint is_reverse : 1;
} CorJsonldTerm;

/* An active context. It never changes once it is made, and shares the terms of the one before. */
typedef struct _CorJsonldContext CorJsonldContext;

struct _CorJsonldContext
{
  const char *base;
  const char *vocab;
  const char *language;
  const CorJsonldContext *previous; /* to which a nested node returns, if this does not propagate */

  GHashTable *terms; /* a NULL value hides a term of the parent */
  const CorJsonldContext *parent;
  guint n_ancestors;
  guint n_protected;
};

typedef enum
{
  COR_CONTEXT_OVERRIDES = 1 << 0, /* it may change protected terms */
  COR_CONTEXT_DOES_NOT_PROPAGATE = 1 << 1,
  COR_CONTEXT_IS_REMOTE = 1 << 2,
  COR_CONTEXT_IS_TRIAL = 1 << 3, /* it is applied only to find its errors */
} CorContextFlags;

typedef enum
{
  COR_IRI_USES_VOCAB = 1 << 0,
  COR_IRI_USES_BASE = 1 << 1,
} CorIriFlags;

/* The keyword that @text is, or 0. @text may be NULL. */
CorKeyword cor_keyword_parse (const char *text);

/* Whether @text is an @ and letters, a form that JSON-LD reserves. */
gboolean cor_keyword_is_reserved (const char *text);

const CorJsonldContext *cor_jsonld_context_new (CorJsonldRun *run);

const CorJsonldContext *cor_jsonld_context_apply (const CorJsonldContext *self,
                                                  CorJsonldRun *run,
                                                  const CorJsonNode *local,
                                                  CorContextFlags flags);

/* The definition of @name, which may be NULL. Without one, every field of the result is zero. */
const CorJsonldTerm *cor_jsonld_context_get_term (const CorJsonldContext *self, const char *name);

/* Whether @name has a definition, even one that maps it to null. */
gboolean cor_jsonld_context_defines (const CorJsonldContext *self, const char *name);

/* The keyword that @name is or stands for, or 0. */
CorKeyword cor_jsonld_context_get_keyword (const CorJsonldContext *self, const char *name);

/* NULL where @value is to be ignored. The result can still be a relative reference. */
const char *cor_jsonld_context_expand_iri (const CorJsonldContext *self,
                                           CorJsonldRun *run,
                                           const char *value,
                                           CorIriFlags flags);

/* Between the two files that process contexts. */

/* Defines the terms of the context definition @local, and of @imported if that is not NULL. */
void cor_jsonld_context_define_terms (CorJsonldContext *self,
                                      CorJsonldRun *run,
                                      const CorJsonNode *local,
                                      const CorJsonNode *imported,
                                      CorContextFlags flags);

/* Goes one level deeper into definitions, or fails at the limit. The caller comes back up. */
gboolean cor_jsonld_descend (CorJsonldRun *run, CorJsonPlace place);

/* Fails @run unless @value is "ltr" or "rtl". */
void cor_jsonld_check_direction (CorJsonldRun *run, const CorJsonNode *value);

static inline gboolean
cor_jsonld_is_blank (const char *identifier)
{
  return identifier[0] == '_' && identifier[1] == ':';
}

G_END_DECLS
