/* N-Triples and N-Quads, which are streamed. */

#include "cor-spelling.h"
#include "cor-write-job.h"

#include <string.h>

#define N_SPELLINGS 0x2000

/* A recent term, spelt and followed by a space. The cache has a fixed size, because all spellings
 * together would be as large as the dictionary. */
typedef struct
{
  CorTerm term;
  guint32 length;
  char text[120];
} Spelling;

static void
append_and_remember (CorWriteJob *job, Spelling *spelling, CorTerm term)
{
  GString *out = job->out;
  gsize start = out->len;

  cor_append_term (out, job->dictionary, NULL, term);
  g_string_append_c (out, ' ');
  if (out->len - start <= sizeof spelling->text)
    {
      spelling->term = term;
      spelling->length = out->len - start;
      memcpy (spelling->text, out->str + start, spelling->length);
    }
}

static inline void
append_term (CorWriteJob *job, Spelling *cache, CorTerm term)
{
  Spelling *spelling = &cache[term % N_SPELLINGS];
  GString *out = job->out;

  if (spelling->term != term || out->len + sizeof spelling->text >= out->allocated_len)
    {
      append_and_remember (job, spelling, term);
      return;
    }

  /* A copy of a fixed size is a few instructions, where an exact one is a call. */
  memcpy (out->str + out->len, spelling->text, sizeof spelling->text);
  out->len += spelling->length;
}

void
cor_write_lines (CorWriteJob *job)
{
  g_autofree Spelling *cache = g_new0 (Spelling, N_SPELLINGS);
  CorQuad quad;

  while (cor_write_job_flush (job) && cor_write_job_next (job, &quad))
    {
      append_term (job, cache, quad.triple.subject);
      append_term (job, cache, quad.triple.predicate);
      append_term (job, cache, quad.triple.object);
      if (quad.graph_name != COR_TERM_NONE)
        append_term (job, cache, quad.graph_name);
      g_string_append_c (job->out, '.');
      g_string_append_c (job->out, '\n');
    }
}
