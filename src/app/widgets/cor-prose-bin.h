#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* Holds text that wraps. Its height depends on its width, and never the other way round.
 *
 * A horizontal box or a viewport asks which width suits a height. GTK searches for that, and sets
 * the text anew at each try, which would be most of the time it takes to show a proof. GTK 4.8 may
 * also find that the height of an empty AdwBin is constant, and keep to that when paragraphs
 * arrive, which then overlap. */
#define COR_TYPE_PROSE_BIN (cor_prose_bin_get_type ())
G_DECLARE_DERIVABLE_TYPE (CorProseBin, cor_prose_bin, COR, PROSE_BIN, AdwBin)

struct _CorProseBinClass
{
  AdwBinClass parent_class;
};

GtkWidget *cor_prose_bin_new (GtkWidget *child);

G_END_DECLS
