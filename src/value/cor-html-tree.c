/* Gumbo keeps no state outside what it allocates. So it gets an allocator that remembers every
 * block, and then it is safe to jump out of it at any point. */

#include "cor-html-tree.h"

#undef NDEBUG
#include <assert.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define ALLOCATIONS_BETWEEN_CHECKS 1024

typedef struct _Block Block;

struct _Block
{
  Block *previous;
  Block *next;
  gsize size;
};

struct _CorHtmlTree
{
  CorHtmlOptions options;
  CorHtmlOutcome outcome;
  GumboNode *root;

  Block blocks; /* the head of a ring */
  gsize size;
  guint n_allocations;
  double start_seconds;
  jmp_buf way_out;
};

static _Thread_local CorHtmlTree *tree_in_progress;

G_NORETURN static void
leave_gumbo (CorHtmlTree *self, CorHtmlOutcome outcome)
{
  self->outcome = outcome;
  longjmp (self->way_out, 1);
}

/* What assert() calls, in place of the C library's own. Gumbo 0.10 gets here on text as short as
 * "<table><math><th><mo><select></table>". */
__attribute__ ((visibility ("default"))) void
__assert_fail (const char *assertion, const char *file, unsigned line, const char *function)
{
  if (tree_in_progress != NULL)
    leave_gumbo (tree_in_progress, COR_HTML_FAILED);

  fprintf (stderr, "%s:%u: %s: Assertion '%s' failed.\n", file, line, function, assertion);
  abort ();
}

static double
get_thread_seconds (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

static gboolean
is_time_to_stop (const CorHtmlTree *self)
{
  return g_cancellable_is_cancelled (self->options.cancellable) ||
         (self->options.max_seconds > 0 &&
          get_thread_seconds () - self->start_seconds > self->options.max_seconds);
}

static void *
allocate (void *data, size_t size)
{
  CorHtmlTree *self = data;
  Block *block;

  self->size += size;
  if ((self->options.max_size > 0 && self->size > self->options.max_size) ||
      (++self->n_allocations % ALLOCATIONS_BETWEEN_CHECKS == 0 && is_time_to_stop (self)))
    leave_gumbo (self, COR_HTML_STOPPED);

  block = g_malloc (sizeof *block + size);
  *block = (Block){ &self->blocks, self->blocks.next, size };
  block->previous->next = block->next->previous = block;
  return block + 1;
}

static void
deallocate (void *data, void *memory)
{
  CorHtmlTree *self = data;
  Block *block;

  if (memory == NULL)
    return;

  block = (Block *) memory - 1;
  block->previous->next = block->next;
  block->next->previous = block->previous;
  self->size -= block->size;
  g_free (block);
}

static void
run_gumbo (CorHtmlTree *self, const char *text, gsize length)
{
  GumboOptions options = kGumboDefaultOptions;

  options.allocator = allocate;
  options.deallocator = deallocate;
  options.userdata = self;
  options.max_errors = 0;
  if (self->options.is_fragment)
    options.fragment_context = GUMBO_TAG_BODY;

  if (setjmp (self->way_out) == 0)
    self->root = gumbo_parse_with_options (&options, text, length)->root;
}

CorHtmlTree *
cor_html_tree_parse (const char *text, gsize length, const CorHtmlOptions *options)
{
  CorHtmlTree *self = g_new0 (CorHtmlTree, 1);

  self->options = *options;
  self->blocks = (Block){ &self->blocks, &self->blocks };
  if (options->max_seconds > 0)
    self->start_seconds = get_thread_seconds ();

  tree_in_progress = self;
  run_gumbo (self, text, length);
  tree_in_progress = NULL;
  return self;
}

void
cor_html_tree_free (CorHtmlTree *self)
{
  while (self->blocks.next != &self->blocks)
    deallocate (self, self->blocks.next + 1);
  g_free (self);
}

CorHtmlOutcome
cor_html_tree_get_outcome (const CorHtmlTree *self)
{
  return self->outcome;
}

GumboNode *
cor_html_tree_get_root (const CorHtmlTree *self)
{
  return self->root;
}
