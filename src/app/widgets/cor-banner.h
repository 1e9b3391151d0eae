#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* A bar across a window, with a message and some buttons. It is hidden until it has a message. */
#define COR_TYPE_BANNER (cor_banner_get_type ())
G_DECLARE_FINAL_TYPE (CorBanner, cor_banner, COR, BANNER, AdwBin)

/* @text is plain. */
void cor_banner_show (CorBanner *self, const char *text);

/* @target may be floating, or NULL. */
void cor_banner_add_button (CorBanner *self,
                            const char *label,
                            const char *action,
                            GVariant *target);

/* Hides it, and removes the buttons. */
void cor_banner_clear (CorBanner *self);

/* Puts the buttons below the message, for a narrow window. */
void cor_banner_set_stacked (CorBanner *self, gboolean is_stacked);

G_END_DECLS
