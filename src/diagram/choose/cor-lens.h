#pragma once

#include "cor-drafter.h"

G_BEGIN_DECLS

/* A closure as a view shows it: filtered and folded, with equal things as one, and with the ghosts
 * of a what-if. A "node" is the term that stands for all those that are drawn as one. */
typedef struct
{
  CorDiagramRequest request;
  GCancellable *cancellable;
  const CorDictionary *dictionary;
  gboolean is_filtered; /* whether any triple of a group may be hidden, unlike the others */

  /*< private >*/
  guint8 *roles; /* for each predicate */
  GHashTable *unfolded;
  GHashTable *twins;
  GHashTable *twins_by_phrase;
} CorLens;

/* A triple that the filters let through. */
typedef struct
{
  CorTriple triple;
  CorTriple link; /* its edge, between nodes. That of an asserted skos:narrower is skos:broader */
  CorEdgeKind kind;
  const char *rule;   /* NULL if it is asserted, or was before the what-if */
  gboolean is_folded; /* a part of its subject's node, and no edge */
} CorFact;

typedef struct
{
  CorLens *lens;
  CorTriple pattern;
  CorClosure *closure;
  CorStoreIter matches;
  guint32 n_read; /* from @closure, hidden triples included */
} CorFactIter;

CorLens *cor_lens_new (const CorDiagramRequest *request, GCancellable *cancellable);
void cor_lens_free (CorLens *self);

/* The closure by which to choose nodes, so that a what-if does not change the choice. */
CorClosure *cor_lens_get_basis (const CorLens *self);

CorTerm cor_lens_get_node (CorLens *self, CorTerm term);
CorLook cor_lens_get_look (CorLens *self, CorTerm node);
gboolean cor_lens_is_unfolded (const CorLens *self, CorTerm node);
gboolean cor_lens_is_annotation (CorLens *self, CorTerm predicate);

/* Whether @triple gives its subject a label or a comment. */
gboolean cor_lens_is_caption (CorLens *self, CorTriple triple);

/* Whether @triple is a part of its subject's node, unless that is unfolded. */
gboolean cor_lens_would_fold (CorLens *self, CorTriple triple);

/* The key of a node that stands for all class expressions that read alike, otherwise NULL. */
char *cor_lens_dup_twin_key (CorLens *self, CorTerm node);

/* The fact of @triple whatever the filters say. It need not be in the closure. */
CorFact cor_lens_force (CorLens *self, CorTriple triple);

/* Whether a named class or property lies between the ends of an inferred fact, or the fact only
 * restates that they are equivalent. */
gboolean cor_lens_is_indirect (CorLens *self, const CorFact *fact);

/* Whether the graph has imports, and no file that the user opened asserts @triple. */
gboolean cor_lens_is_imported (const CorLens *self, CorTriple triple);

/* Asserted triples come first. A cancelled iteration ends early. */
void cor_lens_match (CorLens *self, CorTriple pattern, CorFactIter *iter);
void cor_lens_match_inferred (CorLens *self, CorFactIter *iter);
gboolean cor_fact_iter_next (CorFactIter *iter, CorFact *fact);

/* Whether the subject of a folded fact is a node even if no edge touches it. */
gboolean cor_lens_stands_alone (CorLens *self, const CorFact *fact);

static inline gboolean
cor_predicate_is_hierarchy (CorTerm predicate)
{
  return predicate == COR_RDFS_SUBCLASS_OF || predicate == COR_RDFS_SUBPROPERTY_OF ||
         predicate == COR_SKOS_BROADER;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorLens, cor_lens_free)

G_END_DECLS
