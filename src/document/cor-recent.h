#pragma once

#include "cor-regime.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* What the settings remember about files. A location is a path or a URL. */

/* Puts @location at the top of the key "recent-files". */
void cor_remember_file (GSettings *settings, const char *location);

void cor_remember_regime (GSettings *settings, const char *location, CorRegime regime);

/* Whether a regime was chosen for @location. If not, *@regime is the default one. */
gboolean cor_recall_regime (GSettings *settings, const char *location, CorRegime *regime);

/* The location of @file, as a document takes it. */
char *cor_location_from_file (GFile *file);

G_END_DECLS
