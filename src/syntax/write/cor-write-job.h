#pragma once

#include "cor-writer.h"

G_BEGIN_DECLS

/* One run of a writer: where its statements come from, and where its text goes. */
typedef struct
{
  const CorWriteRequest *request;
  const CorOutputSyntax *syntax;
  const CorDictionary *dictionary;
  CorPrefixes *prefixes; /* the request's, and the standard ones */
  GString *out;
  GOutputStream *stream;
  GCancellable *cancellable;
  GError *error; /* once this is set, nothing more is read or written */

  /* Private: how far cor_write_job_next() has come. */
  guint32 position;
  guint32 n_candidates;
  const CorGraph *dataset; /* NULL unless there are named graphs */
  GArray *pending_graphs;
  CorTriple pending_triple;
  gboolean has_merged_graphs;
} CorWriteJob;

typedef struct
{
  CorTriple triple;
  CorTerm graph_name;
} CorQuad;

void cor_write_job_init (CorWriteJob *self,
                         const CorWriteRequest *request,
                         const CorOutputSyntax *syntax,
                         GOutputStream *stream,
                         GCancellable *cancellable);

/* Steps to the next statement that the request chooses. No statement comes twice. */
gboolean cor_write_job_next (CorWriteJob *self, CorQuad *quad);

/* Passes the text on once there is enough of it. Returns FALSE when the writer should stop. */
gboolean cor_write_job_flush (CorWriteJob *self);

/* Fails the job because its syntax cannot hold @triple. @reason is a translated sentence. */
void cor_write_job_refuse (CorWriteJob *self, CorTriple triple, const char *reason);

/* Writes the rest, and releases everything. */
gboolean cor_write_job_finish (CorWriteJob *self, GError **error);

/* The writers. Those of lines and of Turtle write N-Quads and TriG where the job gives graphs. */
void cor_write_lines (CorWriteJob *job);
void cor_write_turtle (CorWriteJob *job);
void cor_write_rdfxml (CorWriteJob *job);
void cor_write_jsonld (CorWriteJob *job);

G_END_DECLS
