#pragma once

#include <gio/gio.h>
#include <gumbo.h>

G_BEGIN_DECLS

/* HTML as Gumbo parses it. Left to itself Gumbo cannot be stopped, takes quadratic time or memory
 * on some misnested tags, and aborts the program on others. Any thread may call these. */
typedef struct _CorHtmlTree CorHtmlTree;

/* All zeroes is a whole document, with no limits. */
typedef struct
{
  gboolean is_fragment; /* of a body element */
  gsize max_size;
  double max_seconds; /* of this thread's processor time */
  GCancellable *cancellable;
} CorHtmlOptions;

typedef enum
{
  COR_HTML_PARSED,
  COR_HTML_STOPPED, /* at a limit, or cancelled */
  COR_HTML_FAILED,  /* one of Gumbo's assertions does not hold for this text */
} CorHtmlOutcome;

/* The tree points into @text. */
CorHtmlTree *cor_html_tree_parse (const char *text, gsize length, const CorHtmlOptions *options);
void cor_html_tree_free (CorHtmlTree *self);

CorHtmlOutcome cor_html_tree_get_outcome (const CorHtmlTree *self);

/* NULL unless it was parsed. */
GumboNode *cor_html_tree_get_root (const CorHtmlTree *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorHtmlTree, cor_html_tree_free)

G_END_DECLS
