#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

typedef enum
{
  COR_SIZE_WIDE,
  COR_SIZE_NARROW,  /* too narrow for three panes side by side */
  COR_SIZE_COMPACT, /* too narrow for two */
} CorSizeClass;

/* Lets a window shrink below what its content needs at present, and emits "class-changed" so that
 * the content can rearrange itself. It stands in for the breakpoints of libadwaita 1.4. */
#define COR_TYPE_SIZE_BIN (cor_size_bin_get_type ())
G_DECLARE_FINAL_TYPE (CorSizeBin, cor_size_bin, COR, SIZE_BIN, AdwBin)

CorSizeClass cor_size_bin_get_class (CorSizeBin *self);

G_END_DECLS
