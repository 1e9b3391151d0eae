#include "cor-writer.h"

#include "cor-detect.h"
#include "cor-write-job.h"

enum
{
  TURTLE,
  TRIG,
  NTRIPLES,
  NQUADS,
  RDFXML,
  JSONLD,
  N_SYNTAXES
};

static const CorOutputSyntax syntaxes[N_SYNTAXES] = {
  [TURTLE] = { "turtle", "Turtle", "ttl", "text/turtle", FALSE },
  [TRIG] = { "trig", "TriG", "trig", "application/trig", TRUE },
  [NTRIPLES] = { "ntriples", "N-Triples", "nt", "application/n-triples", FALSE },
  [NQUADS] = { "nquads", "N-Quads", "nq", "application/n-quads", TRUE },
  [RDFXML] = { "rdfxml", "RDF/XML", "rdf", "application/rdf+xml", FALSE },
  [JSONLD] = { "jsonld", "JSON-LD", "jsonld", "application/ld+json", TRUE },
};

static void (*const writers[N_SYNTAXES]) (CorWriteJob *) = {
  [TURTLE] = cor_write_turtle, [TRIG] = cor_write_turtle,   [NTRIPLES] = cor_write_lines,
  [NQUADS] = cor_write_lines,  [RDFXML] = cor_write_rdfxml, [JSONLD] = cor_write_jsonld,
};

const CorOutputSyntax *
cor_output_syntax_list (guint *n_syntaxes)
{
  *n_syntaxes = N_SYNTAXES;
  return syntaxes;
}

const CorOutputSyntax *
cor_output_syntax_lookup (const char *name)
{
  for (guint i = 0; i < N_SYNTAXES; i++)
    if (g_str_equal (name, syntaxes[i].name))
      return &syntaxes[i];
  return NULL;
}

const CorOutputSyntax *
cor_output_syntax_for_path (const char *path)
{
  CorSyntax syntax = cor_syntax_from_extension (path);

  return syntax != COR_SYNTAX_UNKNOWN ? cor_output_syntax_lookup (cor_syntax_get_name (syntax))
                                      : NULL;
}

gboolean
cor_write_triples (const CorWriteRequest *request,
                   const CorOutputSyntax *syntax,
                   GOutputStream *stream,
                   GCancellable *cancellable,
                   GError **error)
{
  CorWriteJob job;

  g_return_val_if_fail (syntax >= syntaxes && syntax < syntaxes + N_SYNTAXES, FALSE);

  cor_write_job_init (&job, request, syntax, stream, cancellable);
  writers[syntax - syntaxes](&job);
  return cor_write_job_finish (&job, error);
}
