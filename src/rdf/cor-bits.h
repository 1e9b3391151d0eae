#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* A set of numbers below a bound, as an array to free with g_free(). */
typedef guint64 CorBits;

static inline CorBits *
cor_bits_new (guint32 bound)
{
  return g_new0 (CorBits, bound / 64 + 1);
}

static inline gboolean
cor_bits_contain (const CorBits *self, guint32 number)
{
  return (self[number / 64] >> number % 64 & 1) != 0;
}

static inline void
cor_bits_add (CorBits *self, guint32 number)
{
  self[number / 64] |= (CorBits) 1 << number % 64;
}

/* The least member from @number up, or @bound. */
static inline guint32
cor_bits_find_next (const CorBits *self, guint32 number, guint32 bound)
{
  while (number < bound && self[number / 64] >> number % 64 == 0)
    number = (number / 64 + 1) * 64;
  return number < bound ? number + __builtin_ctzll (self[number / 64] >> number % 64) : bound;
}

G_END_DECLS
