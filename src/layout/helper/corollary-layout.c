/* Lays out graphs for Corollary. Graphviz cannot be cancelled, is not thread-safe, and may abort or
 * hang, so it runs in this process of its own.
 *
 * Each line of standard input is the name of a layout engine, a space, and a graph in DOT, whose
 * nodes have numbers for names and whose edges have numbers for ids. Each line of output is
 * "error", or the layout as numbers with spaces between them:
 *
 *   for each node: its name, x, y
 *   for each edge: its id, its label's x and y, a count, and that many control points
 */

#include <gvc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

static void
print_point (pointf point)
{
  printf (" %.2f %.2f", point.x, point.y);
}

static void
print_edge (Agedge_t *edge)
{
  /* A layout can succeed and still leave an edge without a route. */
  const bezier *route =
      ED_spl (edge) != NULL && ED_spl (edge)->size == 1 ? ED_spl (edge)->list : NULL;
  int n_points = route != NULL ? (int) route->size : 0;
  const char *id = agget (edge, "id");

  printf (" %s", id != NULL ? id : "");
  print_point (ED_label (edge) != NULL ? ED_label (edge)->pos : (pointf){ 0, 0 });
  printf (" %d", n_points);
  for (int i = 0; i < n_points; i++)
    print_point (route->list[i]);
}

static void
print_layout (Agraph_t *graph)
{
  for (Agnode_t *node = agfstnode (graph); node != NULL; node = agnxtnode (graph, node))
    {
      printf (" %s", agnameof (node));
      print_point (ND_coord (node));
    }
  for (Agnode_t *node = agfstnode (graph); node != NULL; node = agnxtnode (graph, node))
    for (Agedge_t *edge = agfstout (graph, node); edge != NULL; edge = agnxtout (graph, edge))
      print_edge (edge);
}

static void
answer (GVC_t *context, char *request)
{
  char *space = strchr (request, ' ');
  Agraph_t *graph = space != NULL ? agmemread (space + 1) : NULL;

  if (space != NULL)
    *space = '\0';
  if (graph != NULL && gvLayout (context, graph, request) == 0)
    {
      print_layout (graph);
      gvFreeLayout (context, graph);
    }
  else
    printf ("error");
  printf ("\n");
  fflush (stdout);

  if (graph != NULL)
    agclose (graph);
}

int
main (void)
{
  GVC_t *context;
  char *request = NULL;
  size_t capacity = 0;

#ifdef __linux__
  /* A layout that hangs must not outlive the program that asked for it. */
  prctl (PR_SET_PDEATHSIG, SIGKILL);
#endif

  context = gvContext ();
  while (getline (&request, &capacity, stdin) > 0)
    answer (context, request);

  free (request);
  gvFreeContext (context);
  return EXIT_SUCCESS;
}
