#include "cor-lens.h"

#include "cor-structure.h"
#include "cor-uses.h"

#include <string.h>

#define MAX_UNFOLDED_CELLS 200
#define MAX_COPIES 64
#define MAX_BETWEEN 500

typedef enum
{
  ROLE_UNKNOWN,
  ROLE_PLAIN,
  ROLE_ANNOTATION,
  ROLE_CAPTION,
} Role;

static const char *const annotation_starts[] = {
  COR_NAMESPACE_RDFS "seeAlso",     COR_NAMESPACE_RDFS "isDefinedBy",
  COR_NAMESPACE_OWL "version",      COR_NAMESPACE_OWL "priorVersion",
  COR_NAMESPACE_OWL "deprecated",   COR_NAMESPACE_SKOS "altLabel",
  COR_NAMESPACE_SKOS "hiddenLabel", COR_NAMESPACE_SKOS "note",
  COR_NAMESPACE_SKOS "changeNote",  COR_NAMESPACE_SKOS "editorialNote",
  COR_NAMESPACE_SKOS "historyNote", COR_NAMESPACE_SKOS "scopeNote",
  COR_NAMESPACE_SKOS "example",     "http://purl.org/dc/",
  "http://purl.org/vocab/vann/",    "http://www.w3.org/2003/06/sw-vocab-status/ns#",
};

static const struct
{
  CorTerm type;
  CorLook look;
} looks[] = {
  { COR_RDFS_CLASS, COR_LOOK_CLASS },
  { COR_OWL_CLASS, COR_LOOK_CLASS },
  { COR_RDF_PROPERTY, COR_LOOK_PROPERTY },
  { COR_OWL_OBJECT_PROPERTY, COR_LOOK_PROPERTY },
  { COR_OWL_DATATYPE_PROPERTY, COR_LOOK_PROPERTY },
  { COR_OWL_ANNOTATION_PROPERTY, COR_LOOK_PROPERTY },
  { COR_OWL_NAMED_INDIVIDUAL, COR_LOOK_INDIVIDUAL },
};

/* A list unfolds with all its cells. */
static void
unfold (CorLens *self, CorTerm term)
{
  const CorStore *store = cor_names_get_store (self->request.names);

  for (guint i = 0; i < MAX_UNFOLDED_CELLS && term != COR_TERM_NONE && term != COR_RDF_NIL; i++)
    {
      g_hash_table_add (self->unfolded, GUINT_TO_POINTER (term));
      term = cor_store_get_object (store, term, COR_RDF_REST);
    }
}

static gboolean
hides (const CorLens *self, CorViewSet set)
{
  guint n_members;

  cor_view_get_members (self->request.view, set, &n_members);
  return n_members > 0;
}

CorLens *
cor_lens_new (const CorDiagramRequest *request, GCancellable *cancellable)
{
  const CorShow usual = COR_SHOW_ASSERTED | COR_SHOW_INFERRED | COR_SHOW_LITERALS;
  CorLens *self = g_new0 (CorLens, 1);
  guint n_unfolded;
  const CorTerm *unfolded = cor_view_get_members (request->view, COR_VIEW_UNFOLDED, &n_unfolded);

  self->request = *request;
  self->cancellable = cancellable;
  self->dictionary = cor_names_get_dictionary (request->names);
  self->is_filtered = (request->view->show & usual) != usual ||
                      hides (self, COR_VIEW_HIDDEN_GRAPHS) || hides (self, COR_VIEW_HIDDEN_FILES) ||
                      hides (self, COR_VIEW_HIDDEN_RULES);
  self->roles = g_new0 (guint8, cor_dictionary_get_size (self->dictionary));
  self->unfolded = g_hash_table_new (NULL, NULL);
  self->twins = g_hash_table_new (NULL, NULL);
  self->twins_by_phrase = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < n_unfolded; i++)
    unfold (self, unfolded[i]);
  return self;
}

void
cor_lens_free (CorLens *self)
{
  g_free (self->roles);
  g_hash_table_unref (self->unfolded);
  g_hash_table_unref (self->twins);
  g_hash_table_unref (self->twins_by_phrase);
  g_free (self);
}

CorClosure *
cor_lens_get_basis (const CorLens *self)
{
  return self->request.before != NULL ? self->request.before : self->request.closure;
}

static gboolean
occurs (const CorLens *self, CorTerm subject, CorTerm predicate, CorTerm object)
{
  return cor_store_count (cor_closure_get_store (cor_lens_get_basis (self)),
                          COR_TRIPLE (subject, predicate, object)) > 0;
}

static gboolean
is_kind (const CorLens *self, CorTerm term, CorTermKind kind)
{
  return cor_dictionary_get_kind (self->dictionary, term) == kind;
}

gboolean
cor_lens_is_unfolded (const CorLens *self, CorTerm node)
{
  return g_hash_table_size (self->unfolded) > 0 &&
         g_hash_table_contains (self->unfolded, GUINT_TO_POINTER (node));
}

char *
cor_lens_dup_twin_key (CorLens *self, CorTerm node)
{
  g_autofree char *phrase = NULL;

  if (self->request.view->kind == COR_VIEW_PROOF || cor_lens_is_unfolded (self, node) ||
      !cor_structure_is_class (cor_structure_get_kind (self->request.names, node)))
    return NULL;
  phrase = cor_structure_dup_phrase (self->request.names, node);
  return strstr (phrase, "…") == NULL ? g_steal_pointer (&phrase) : NULL;
}

/* A file spells a class expression anew wherever it needs it. The first one met stands for all. */
static CorTerm
get_first_twin (CorLens *self, CorTerm blank)
{
  gpointer twin = g_hash_table_lookup (self->twins, GUINT_TO_POINTER (blank));
  g_autofree char *key = NULL;

  if (twin != NULL)
    return GPOINTER_TO_UINT (twin);

  key = cor_lens_dup_twin_key (self, blank);
  if (key == NULL)
    return blank;
  twin = g_hash_table_lookup (self->twins_by_phrase, key);
  if (twin == NULL)
    {
      twin = GUINT_TO_POINTER (blank);
      g_hash_table_insert (self->twins_by_phrase, g_steal_pointer (&key), twin);
    }
  g_hash_table_insert (self->twins, GUINT_TO_POINTER (blank), twin);
  return GPOINTER_TO_UINT (twin);
}

/* A proof is about the very terms, and so it merges none. */
static CorTerm
get_representative (const CorLens *self, CorTerm term)
{
  const CorView *view = self->request.view;
  CorTerm representative;

  if (!view->merge_equal || view->kind == COR_VIEW_PROOF)
    return term;
  representative = cor_closure_get_representative (self->request.closure, term);
  return representative == term || is_kind (self, term, COR_TERM_LITERAL) ||
                 cor_lens_is_unfolded (self, representative)
             ? term
             : representative;
}

CorTerm
cor_lens_get_node (CorLens *self, CorTerm term)
{
  term = get_representative (self, term);
  return is_kind (self, term, COR_TERM_BLANK) ? get_first_twin (self, term) : term;
}

static gboolean
is_used_as (CorLens *self, CorTerm node, const CorUse *uses)
{
  for (const CorUse *use = uses; use->predicate != COR_TERM_NONE; use++)
    if (use->is_object ? occurs (self, 0, use->predicate, node)
                       : occurs (self, node, use->predicate, 0))
      return TRUE;
  return FALSE;
}

CorLook
cor_lens_get_look (CorLens *self, CorTerm node)
{
  if (is_kind (self, node, COR_TERM_LITERAL))
    return COR_LOOK_LITERAL;
  if (is_kind (self, node, COR_TERM_BLANK))
    return cor_structure_get_kind (self->request.names, node) == COR_STRUCTURE_NONE ||
                   cor_lens_is_unfolded (self, node)
               ? COR_LOOK_BLANK
               : COR_LOOK_FOLDED;

  for (gsize i = 0; i < G_N_ELEMENTS (looks); i++)
    if (looks[i].look != COR_LOOK_INDIVIDUAL && occurs (self, node, COR_RDF_TYPE, looks[i].type))
      return looks[i].look;

  if (is_used_as (self, node, cor_class_uses))
    return COR_LOOK_CLASS;
  if (occurs (self, 0, node, 0) || is_used_as (self, node, cor_property_uses))
    return COR_LOOK_PROPERTY;
  return COR_LOOK_INDIVIDUAL;
}

static Role
find_role (const CorLens *self, CorTerm predicate)
{
  const char *iri = cor_dictionary_get_text (self->dictionary, predicate);

  if (cor_names_is_label_property (self->request.names, predicate) ||
      cor_names_is_comment_property (self->request.names, predicate))
    return ROLE_CAPTION;
  for (gsize i = 0; i < G_N_ELEMENTS (annotation_starts); i++)
    if (g_str_has_prefix (iri, annotation_starts[i]))
      return ROLE_ANNOTATION;

  /* These are declared as annotations only to keep a file within OWL DL. */
  if (predicate == COR_SKOS_BROADER || predicate == COR_SKOS_NARROWER ||
      g_str_has_suffix (iri, "/domainIncludes") || g_str_has_suffix (iri, "/rangeIncludes"))
    return ROLE_PLAIN;
  return occurs (self, predicate, COR_RDF_TYPE, COR_OWL_ANNOTATION_PROPERTY) ? ROLE_ANNOTATION
                                                                             : ROLE_PLAIN;
}

static Role
get_role (CorLens *self, CorTerm predicate)
{
  if (self->roles[predicate] == ROLE_UNKNOWN)
    self->roles[predicate] = find_role (self, predicate);
  return self->roles[predicate];
}

gboolean
cor_lens_is_annotation (CorLens *self, CorTerm predicate)
{
  return get_role (self, predicate) != ROLE_PLAIN;
}

gboolean
cor_lens_is_caption (CorLens *self, CorTriple triple)
{
  return get_role (self, triple.predicate) == ROLE_CAPTION &&
         is_kind (self, triple.object, COR_TERM_LITERAL);
}

gboolean
cor_lens_would_fold (CorLens *self, CorTriple triple)
{
  for (gsize i = 0; i < G_N_ELEMENTS (looks) && triple.predicate == COR_RDF_TYPE; i++)
    if (triple.object == looks[i].type)
      return TRUE;
  return cor_lens_is_caption (self, triple) || cor_structure_folds (self->request.names, triple);
}

/* Of the copies that equal terms make of a triple, the one that is written in a file. */
static CorTripleId
find_asserted_copy (const CorLens *self, CorClosure *closure, CorTripleId id)
{
  const CorStore *store = cor_closure_get_store (closure);
  CorTriple triple = cor_store_get (store, id);
  guint n_subjects, n_objects;
  const CorTerm *subjects = cor_closure_get_equals (closure, triple.subject, &n_subjects);
  const CorTerm *objects = cor_closure_get_equals (closure, triple.object, &n_objects);

  if (n_subjects + n_objects == 0)
    return id;

  for (guint s = 0; s < CLAMP (n_subjects, 1, MAX_COPIES); s++)
    for (guint o = 0; o < CLAMP (n_objects, 1, MAX_COPIES); o++)
      {
        CorTriple copy = { subjects != NULL ? subjects[s] : triple.subject, triple.predicate,
                           objects != NULL ? objects[o] : triple.object };
        CorTripleId found = cor_store_find (store, copy);

        if (found != COR_TRIPLE_ID_NONE && cor_closure_is_asserted (closure, found) &&
            get_representative (self, copy.subject) == get_representative (self, triple.subject) &&
            get_representative (self, copy.object) == get_representative (self, triple.object))
          return found;
      }
  return id;
}

static gboolean
has_shown_source (const CorLens *self, CorClosure *closure, CorTripleId id)
{
  const CorView *view = self->request.view;
  CorSource source;
  guint nth = 0;

  for (; self->is_filtered && cor_closure_get_source (closure, id, nth, &source); nth++)
    if (!cor_view_contains (view, COR_VIEW_HIDDEN_FILES, source.file) &&
        !cor_view_contains (view, COR_VIEW_HIDDEN_GRAPHS, source.graph_name))
      return TRUE;
  return nth == 0;
}

static gboolean
passes_filters (CorLens *self, CorClosure *closure, CorTripleId id, CorTriple triple)
{
  const CorView *view = self->request.view;
  const CorRule *rule = cor_closure_get_rule (closure, id);

  if (cor_view_contains (view, COR_VIEW_HIDDEN_PREDICATES, triple.predicate))
    return FALSE;
  if (rule == NULL)
    return (view->show & COR_SHOW_ASSERTED) && has_shown_source (self, closure, id);
  if (self->is_filtered &&
      cor_view_contains (view, COR_VIEW_HIDDEN_RULES, g_quark_try_string (rule->id)))
    return FALSE;
  return (view->show & COR_SHOW_INFERRED) || cor_closure_is_trivial (closure, id);
}

static CorFact
describe (CorLens *self, CorClosure *closure, CorTripleId id, CorTriple triple)
{
  const CorRule *rule = id != COR_TRIPLE_ID_NONE ? cor_closure_get_rule (closure, id) : NULL;
  CorTerm from = cor_lens_get_node (self, triple.subject);
  CorTerm to = cor_lens_get_node (self, triple.object);

  return (CorFact){
    .triple = triple,
    .link = triple.predicate == COR_SKOS_NARROWER && rule == NULL
                ? COR_TRIPLE (to, COR_SKOS_BROADER, from)
                : COR_TRIPLE (from, get_representative (self, triple.predicate), to),
    .kind = closure != self->request.closure ? COR_EDGE_GHOST
            : rule != NULL                   ? COR_EDGE_INFERRED
                                             : COR_EDGE_ASSERTED,
    .rule = rule != NULL ? rule->id : NULL,
  };
}

static gboolean
see (CorLens *self, CorClosure *closure, CorTripleId id, CorFact *fact)
{
  CorShow show = self->request.view->show;
  gboolean is_trivial = cor_closure_is_trivial (closure, id);
  CorTriple triple;

  if (is_trivial && !(show & COR_SHOW_TRIVIAL))
    return FALSE;
  if (!cor_closure_is_asserted (closure, id))
    id = find_asserted_copy (self, closure, id);
  triple = cor_store_get (cor_closure_get_store (closure), id);
  if (!passes_filters (self, closure, id, triple))
    return FALSE;

  *fact = describe (self, closure, id, triple);

  /* What relates two spellings of one node says nothing about it. */
  if (fact->link.subject == fact->link.object && triple.subject != triple.object &&
      (triple.predicate == COR_OWL_SAME_AS || triple.predicate == COR_RDFS_SUBCLASS_OF ||
       triple.predicate == COR_OWL_EQUIVALENT_CLASS))
    fact->is_folded = TRUE;
  else
    fact->is_folded = !is_trivial && !cor_lens_is_unfolded (self, triple.subject) &&
                      cor_lens_would_fold (self, triple);

  return fact->is_folded ||
         (((show & COR_SHOW_LITERALS) || (!is_kind (self, triple.object, COR_TERM_LITERAL) &&
                                          !is_kind (self, triple.subject, COR_TERM_LITERAL))) &&
          ((show & COR_SHOW_ANNOTATIONS) || !cor_lens_is_annotation (self, triple.predicate)));
}

CorFact
cor_lens_force (CorLens *self, CorTriple triple)
{
  CorClosure *closure = self->request.closure;

  if (self->request.before != NULL &&
      !cor_store_contains (cor_closure_get_store (closure), triple) &&
      cor_store_contains (cor_closure_get_store (self->request.before), triple))
    closure = self->request.before;
  return describe (self, closure, cor_store_find (cor_closure_get_store (closure), triple), triple);
}

gboolean
cor_lens_is_indirect (CorLens *self, const CorFact *fact)
{
  const CorStore *store = cor_closure_get_store (cor_lens_get_basis (self));
  CorTriple triple = fact->triple, first;
  gboolean is_typing = triple.predicate == COR_RDF_TYPE || triple.predicate == COR_RDFS_DOMAIN ||
                       triple.predicate == COR_RDFS_RANGE;
  CorTerm step = is_typing ? COR_RDFS_SUBCLASS_OF : triple.predicate;
  CorStoreIter iter;

  if (fact->rule == NULL)
    return FALSE;
  if (cor_predicate_is_hierarchy (step) && !is_typing &&
      cor_store_contains (store, COR_TRIPLE (triple.object, step, triple.subject)))
    return TRUE;

  cor_store_match (store, COR_TRIPLE (triple.subject, triple.predicate, COR_TERM_NONE), &iter);
  for (guint i = 0; i < MAX_BETWEEN && cor_store_iter_next (&iter, &first, NULL); i++)
    if (first.object != triple.object && is_kind (self, first.object, COR_TERM_IRI) &&
        cor_store_contains (store, COR_TRIPLE (first.object, step, triple.object)) &&
        !cor_store_contains (store, COR_TRIPLE (triple.object, step, first.object)) &&
        (is_typing ||
         (first.object != triple.subject &&
          !cor_store_contains (store, COR_TRIPLE (first.object, step, first.subject)))))
      return TRUE;
  return FALSE;
}

gboolean
cor_lens_is_imported (const CorLens *self, CorTriple triple)
{
  CorClosure *closure = cor_lens_get_basis (self);
  const CorGraph *graph = cor_closure_get_graph (closure);
  guint n_files = cor_graph_get_n_files (graph);
  CorSource source;

  /* Imports are read last. */
  if (n_files == 0 || !cor_graph_get_file (graph, n_files - 1)->is_import)
    return FALSE;
  return !cor_closure_get_source (closure, cor_store_find (cor_closure_get_store (closure), triple),
                                  0, &source) ||
         cor_graph_get_file (graph, source.file)->is_import;
}

static gboolean
matches_all (CorTriple pattern)
{
  return cor_triple_equal (pattern, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, COR_TERM_NONE));
}

static void
start_on (CorFactIter *iter, CorClosure *closure)
{
  iter->closure = closure;
  iter->n_read = 0;
  cor_store_match (cor_closure_get_store (closure), iter->pattern, &iter->matches);
}

void
cor_lens_match (CorLens *self, CorTriple pattern, CorFactIter *iter)
{
  *iter = (CorFactIter){ self, pattern };
  start_on (iter, cor_lens_get_basis (self));
}

void
cor_lens_match_inferred (CorLens *self, CorFactIter *iter)
{
  cor_lens_match (self, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, COR_TERM_NONE), iter);
  iter->n_read = cor_closure_get_n_asserted (iter->closure);
}

/* All triples come in the order of their numbers, which needs no index. */
static gboolean
next_id (CorFactIter *iter, CorTripleId *id)
{
  *id = iter->n_read;
  if (matches_all (iter->pattern)
          ? *id == cor_store_get_size (cor_closure_get_store (iter->closure))
          : !cor_store_iter_next (&iter->matches, NULL, id))
    return FALSE;
  return ++iter->n_read % 4096 != 0 || !g_cancellable_is_cancelled (iter->lens->cancellable);
}

/* In a what-if: first what there was before, as it is now, and then what is new. */
static gboolean
see_in_what_if (CorFactIter *iter, CorTripleId id, CorFact *fact)
{
  CorClosure *now = iter->lens->request.closure, *before = iter->lens->request.before;
  CorTriple triple = cor_store_get (cor_closure_get_store (iter->closure), id);
  CorTripleId current;

  if (iter->closure == now)
    return !cor_store_contains (cor_closure_get_store (before), triple) &&
           see (iter->lens, now, id, fact);
  current = cor_store_find (cor_closure_get_store (now), triple);
  return current != COR_TRIPLE_ID_NONE ? see (iter->lens, now, current, fact)
                                       : see (iter->lens, before, id, fact);
}

gboolean
cor_fact_iter_next (CorFactIter *iter, CorFact *fact)
{
  CorClosure *now = iter->lens->request.closure;
  gboolean is_what_if = cor_lens_get_basis (iter->lens) != now;
  CorTripleId id;

  for (;;)
    {
      while (next_id (iter, &id))
        if (is_what_if ? see_in_what_if (iter, id, fact) : see (iter->lens, now, id, fact))
          return TRUE;
      if (iter->closure == now)
        return FALSE;
      start_on (iter, now);
    }
}

gboolean
cor_lens_stands_alone (CorLens *self, const CorFact *fact)
{
  CorTerm subject = fact->triple.subject;

  return fact->rule == NULL &&
         (cor_structure_get_kind (self->request.names, subject) == COR_STRUCTURE_NONE ||
          cor_store_count (cor_names_get_store (self->request.names),
                           COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, subject)) == 0);
}
