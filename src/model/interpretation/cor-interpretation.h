#pragma once

#include "cor-graph.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* A finite interpretation: some things, what each name denotes, and the pairs of each property. It
 * is immutable, and any thread may use it. */
typedef struct _CorInterpretation CorInterpretation;

/* Elements are numbered from 1. */
typedef guint32 CorElement;

#define COR_ELEMENT_NONE ((CorElement) 0)

typedef enum
{
  COR_ELEMENT_RESOURCE = 1 << 0, /* in IR, or in the domain: draw it as a node */
  COR_ELEMENT_PROPERTY = 1 << 1, /* in IP: its pairs are edges */

  /* Only in the form of description logic, where classes and properties are no resources. */
  COR_ELEMENT_SET = 1 << 2,     /* a class: its members are paired with it by rdf:type */
  COR_ELEMENT_IMPLIED = 1 << 3, /* vocabulary whose pairs or members follow from the sets */
} CorElementFlags;

/* Reads either JSON form. Names may use @prefixes, which may be NULL. A malformed interpretation
 * is a COR_ERROR_INPUT that names @name and the key. @length may be -1. */
CorInterpretation *cor_interpretation_parse (const char *name,
                                             const char *text,
                                             gssize length,
                                             const CorPrefixes *prefixes,
                                             GError **error);

/* The same for a file, or "-" for standard input. */
CorInterpretation *cor_interpretation_load (const char *path,
                                            const CorPrefixes *prefixes,
                                            GCancellable *cancellable,
                                            GError **error);

/* The form with IR, IP, IEXT, IS and IL, of an interpretation that has no sets. */
char *cor_interpretation_to_json (const CorInterpretation *self);

CorInterpretation *cor_interpretation_ref (CorInterpretation *self);
void cor_interpretation_unref (CorInterpretation *self);

/* Whether it has the form of description logic. */
gboolean cor_interpretation_has_sets (const CorInterpretation *self);

/* The last element. */
guint cor_interpretation_get_n_elements (const CorInterpretation *self);
CorElementFlags cor_interpretation_get_flags (const CorInterpretation *self, CorElement element);

/* What the JSON calls @element, which may be any text. */
const char *cor_interpretation_get_id (const CorInterpretation *self, CorElement element);

/* The dictionary of its names. */
CorDictionary *cor_interpretation_get_dictionary (const CorInterpretation *self);

/* What @name, a term of that dictionary, denotes; or COR_ELEMENT_NONE. */
CorElement cor_interpretation_get_element (const CorInterpretation *self, CorTerm name);

/* The IRIs and literals that denote @element. */
const CorTerm *cor_interpretation_get_names (const CorInterpretation *self,
                                             CorElement element,
                                             guint *n_names);

/* One line for a user: the id with the names that it does not spell already, such as "1 (:a, :b)".
 * @prefixes may be NULL. */
char *cor_interpretation_dup_label (const CorInterpretation *self,
                                    CorElement element,
                                    const CorPrefixes *prefixes);

/* The pair (x, y) of property p is the triple (x, p, y) of elements. */
const CorStore *cor_interpretation_get_pairs (const CorInterpretation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorInterpretation, cor_interpretation_unref)

G_END_DECLS
