#pragma once

#include "cor-parts.h"

G_BEGIN_DECLS

/* Private to this folder: colour refinement. Blank nodes are told apart by the colours around
 * them, until the nodes of each colour all have the same surroundings. */
typedef struct _CorRefiner CorRefiner;

#define COR_QUAD_WIDTH 4

/* A triple and its graph's name, which is COR_TERM_NONE for the default graph. */
typedef struct
{
  CorTerm terms[COR_QUAD_WIDTH];
} CorQuad;

static inline guint64
cor_hash_mix (guint64 a, guint64 b)
{
  guint64 hash = (a ^ (a >> 31)) * 0x9E3779B97F4A7C15u + b + 1;

  hash = (hash ^ (hash >> 30)) * 0xD6E8FEB86659FD93u;
  return hash ^ (hash >> 32);
}

/* A hash of the spelling of an IRI or a literal. */
guint64 cor_hash_spelling (const CorDictionary *dictionary, CorTerm term);

/* Refines until nothing changes. @quads must outlive the result. */
CorRefiner *cor_refiner_new (const CorDictionary *dictionary, const CorQuad *quads, guint n_quads);
void cor_refiner_free (CorRefiner *self);

/* The quads as their blank nodes connect them. A colour has a meaning only within its part. */
const CorParts *cor_refiner_get_parts (const CorRefiner *self);

/* A hash of the quads of @part under the present colours. */
guint64 cor_refiner_hash_part (const CorRefiner *self, guint part);

gboolean cor_refiner_is_node (const CorRefiner *self, CorTerm term);
guint64 cor_refiner_get_colour (const CorRefiner *self, CorTerm node);

/* Gives @node a colour of its own, made from @salt, and refines. Returns a hash of what changed. */
guint64 cor_refiner_single_out (CorRefiner *self, CorTerm node, guint salt);

/* Undoes all changes since the mark was taken. */
guint cor_refiner_get_mark (const CorRefiner *self);
void cor_refiner_undo (CorRefiner *self, guint mark);

/* How many quads have been looked at. */
guint64 cor_refiner_get_steps (const CorRefiner *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorRefiner, cor_refiner_free)

G_END_DECLS
