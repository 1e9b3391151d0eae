#pragma once

#include "cor-equality.h"
#include "cor-join.h"

G_BEGIN_DECLS

/* An rdf:List as rules read it. Nothing makes a cell have just one rdf:first and one rdf:rest, and
 * owl:sameAs readily gives it more, so one head can have several readings. */

typedef struct
{
  guint cell;
  CorTerm member;
  CorTripleId id; /* of the rdf:first triple */
} CorListEntry;

/* One way from the head to rdf:nil, through at least one cell and through none twice. */
typedef struct
{
  guint n_cells;
  const CorTripleId *rests;   /* for each cell */
  const CorListEntry *chosen; /* for each cell */

  const CorListEntry *entries; /* all that the cells offer, in the order of the cells */
  guint n_entries;
} CorList;

typedef struct
{
  CorFacts *facts;
  const CorEquality *only_active; /* to read just the terms that rules work on; or NULL */

  /* Whether each choice among the entries is a reading. Otherwise the oldest is chosen. */
  gboolean every_choice;

  gboolean (*found) (const CorList *list, gpointer data); /* returns FALSE to stop */
  gpointer data;

  gboolean was_cut_off; /* set where there are too many readings to give them all */
} CorListReader;

/* Returns FALSE if it was stopped. */
gboolean cor_list_read (CorListReader *reader, CorTerm head);

/* Whether @rule takes all members at once. */
static inline gboolean
cor_rule_takes_whole_list (const CorRule *rule)
{
  return rule->list == COR_LIST_EACH || rule->list == COR_LIST_CHAIN;
}

/* How many of the premises of @rule come before those about members. */
guint cor_rule_count_fixed_premises (const CorRule *rule);

/* Appends to @atoms what @rule asks of the members. Where it takes the whole list, that brings a
 * further variable for each cell; otherwise m and n are left to the caller. */
void cor_list_append_atoms (const CorList *self, const CorRule *rule, GArray *atoms);

G_END_DECLS
