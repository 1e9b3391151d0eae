#include "cor-memory.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#define HUGE_PAGE_SIZE ((gsize) 2 << 20)

/* Addresses that libraries, stacks and the allocator's arenas take up, mostly without using them.
 */
#define IDLE_ADDRESS_SPACE ((guint64) 160 << 20)

static gboolean
is_mapped (gsize size)
{
  return size >= HUGE_PAGE_SIZE / 2;
}

static gsize
round_up (gsize size)
{
  return (size + HUGE_PAGE_SIZE - 1) & ~(HUGE_PAGE_SIZE - 1);
}

static char *
map_aligned (gsize size)
{
  gsize padded = size + HUGE_PAGE_SIZE;
  char *start = mmap (NULL, padded, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  gsize slack;

  if (start == MAP_FAILED)
    g_error ("Failed to allocate %" G_GSIZE_FORMAT " bytes", size);

  slack = round_up ((gsize) start) - (gsize) start;
  if (slack > 0)
    munmap (start, slack);
  munmap (start + slack + size, HUGE_PAGE_SIZE - slack);
  madvise (start + slack, size, MADV_HUGEPAGE);
  return start + slack;
}

/* ThreadSanitizer does not see mremap(), and would blame the next user of the old addresses. */
static gboolean
move_pages (gpointer from, gsize size, gpointer to, gsize new_size)
{
#ifdef __SANITIZE_THREAD__
  return FALSE;
#else
  return mremap (from, size, new_size, MREMAP_MAYMOVE | MREMAP_FIXED, to) != MAP_FAILED;
#endif
}

gpointer
cor_memory_grow (gpointer memory, gsize old_size, gsize new_size)
{
  char *grown;

  if (!is_mapped (new_size))
    {
      grown = g_realloc (memory, MAX (new_size, 1));
      memset (grown + old_size, 0, new_size - old_size);
      return grown;
    }
  if (is_mapped (old_size) && round_up (old_size) == round_up (new_size))
    return memory;

  grown = map_aligned (round_up (new_size));
  if (is_mapped (old_size) && move_pages (memory, round_up (old_size), grown, round_up (new_size)))
    return grown;

  if (old_size > 0)
    memcpy (grown, memory, old_size);
  cor_memory_free (memory, old_size);
  return grown;
}

void
cor_memory_free (gpointer memory, gsize size)
{
  if (is_mapped (size))
    munmap (memory, round_up (size));
  else
    g_free (memory);
}

static guint64
read_limit (const char *path)
{
  g_autofree char *text = NULL;

  if (!g_file_get_contents (path, &text, NULL, NULL) || !g_ascii_isdigit (text[0]))
    return G_MAXUINT64;
  return g_ascii_strtoull (text, NULL, 10);
}

static guint64
get_resource_limit (int resource)
{
  struct rlimit limit;

  return getrlimit (resource, &limit) == 0 ? limit.rlim_cur : G_MAXUINT64;
}

guint64
cor_memory_get_limit (void)
{
  guint64 addresses = get_resource_limit (RLIMIT_AS);
  const guint64 limits[] = {
    (guint64) sysconf (_SC_PHYS_PAGES) * sysconf (_SC_PAGESIZE),
    read_limit ("/sys/fs/cgroup/memory.max"),
    read_limit ("/sys/fs/cgroup/memory/memory.limit_in_bytes"),
    addresses - MIN (IDLE_ADDRESS_SPACE, addresses / 8 * 7),
    get_resource_limit (RLIMIT_DATA),
  };
  guint64 least = G_MAXUINT64;

  for (guint i = 0; i < G_N_ELEMENTS (limits); i++)
    least = MIN (least, limits[i]);
  return least;
}
