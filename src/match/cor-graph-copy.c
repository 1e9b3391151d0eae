#include "cor-graph-copy.h"

typedef struct
{
  CorGraph *copy;
  const CorDictionary *terms;
  const CorTerm *mapping;
} Copier;

static CorTerm
copy_term (const Copier *self, CorTerm term)
{
  if (term == COR_TERM_NONE)
    return term;
  return cor_dictionary_import (cor_graph_get_dictionary (self->copy), self->terms,
                                self->mapping[term]);
}

static void
copy_file (const Copier *self, const CorGraph *graph, guint index)
{
  const CorGraphFile *file = cor_graph_get_file (graph, index);
  const CorStore *store = cor_graph_get_store (graph);
  CorSource source;

  cor_graph_begin_file (self->copy, file->name, file->uri, file->syntax)->is_import =
      file->is_import;
  for (guint i = 0; i < cor_prefixes_get_size (file->prefixes); i++)
    cor_graph_add_prefix (self->copy, cor_prefixes_get_name (file->prefixes, i),
                          cor_prefixes_get_iri (file->prefixes, i));

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    for (guint nth = 0; cor_graph_get_source (graph, id, nth, &source); nth++)
      if (source.file == index)
        {
          CorTriple triple = cor_store_get (store, id);

          triple.subject = copy_term (self, triple.subject);
          triple.predicate = copy_term (self, triple.predicate);
          triple.object = copy_term (self, triple.object);
          cor_graph_add (self->copy, triple, copy_term (self, source.graph_name), source.line);
        }
}

CorGraph *
cor_graph_copy (const CorGraph *graph, const CorDictionary *terms, const CorTerm *mapping)
{
  Copier self = { cor_graph_new (), terms, mapping };

  for (guint i = 0; i < cor_graph_get_n_files (graph); i++)
    copy_file (&self, graph, i);
  cor_graph_finish (self.copy);
  return self.copy;
}
