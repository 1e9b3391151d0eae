#pragma once

#include "cor-rule.h"

G_BEGIN_DECLS

/* A regime is a list of rules. Any thread may call everything here. */
typedef enum
{
  COR_REGIME_SIMPLE,
  COR_REGIME_D,
  COR_REGIME_RDF,
  COR_REGIME_RDFS,
  COR_REGIME_RDFS_EXT,
  COR_REGIME_RDFS_2004,
  COR_REGIME_RDFS_2001,
  COR_REGIME_OWL2_RL,
  COR_N_REGIMES
} CorRegime;

/* An unknown @name is a COR_ERROR_INPUT that lists the known ones. */
gboolean cor_regime_parse (const char *name, CorRegime *regime, GError **error);

/* As --regime spells it. */
const char *cor_regime_get_name (CorRegime self);

/* In the user's language: a title for a menu, and a line on what the regime is for. */
const char *cor_regime_get_title (CorRegime self);
const char *cor_regime_get_purpose (CorRegime self);

/* Whether a "no" means "does not follow", and not merely "not by these rules". */
gboolean cor_regime_is_complete (CorRegime self);

/* In the user's language, a sentence or two on what a "no" means. */
const char *cor_regime_get_caveat (CorRegime self);

/* Whether its closures may hold a literal as a subject, or a blank node as a predicate. */
gboolean cor_regime_is_generalized (CorRegime self);

/* The regimes worth trying when @self says no, weakest first. */
const CorRegime *cor_regime_get_stronger (CorRegime self, guint *n_regimes);

/* The datatypes that the regime recognises when the user chooses @chosen. */
CorDatatypes cor_regime_get_datatypes (CorRegime self, CorDatatypes chosen);

/* Its rules of every kind, in the order of the reference. Several may share an id. */
const CorRule *const *cor_regime_get_rules (CorRegime self, guint *n_rules);

/* The first rule with this id, or NULL. */
const CorRule *cor_regime_find_rule (CorRegime self, const char *id);

G_END_DECLS
