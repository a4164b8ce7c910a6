package dev.hallway.internal.graph;

import static dev.hallway.internal.graph.Partition.SLACK;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.collect.Marks;

/**
 * Splits a closed set off its component, at a cost that follows the set alone: finds the strongly connected components
 * inside it (Tarjan 1972, without recursion), and prunes the edges that now cross.
 */
final class Splitter {
    private static final int UNVISITED = 0;
    private static final int DONE = Integer.MAX_VALUE;

    /** A larger set is pruned variable by variable first, so that values go in runs. That reads its rows twice. */
    private static final int FEW = 32;

    private final Workspace workspace;

    /** For each value of the set, the least visiting number that it is known to reach. */
    private final Marks lowLinks = new Marks();

    private final IntList open = new IntList();

    /** For each value on the search path: the value, its visiting number, and the position in its owner's row. */
    private final IntList path = new IntList();

    private int visited;
    private long random = 1;

    Splitter(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Splits off vertices of a forest that have no possible parent outside their own number. */
    void split(ValueGraph graph, SpanningForest forest, IntList closed) {
        lowLinks.reset(graph.values.end);
        for (int i = 0; i < closed.size(); i++) {
            int value = forest.valueOf(closed.get(i));
            if (graph.partition.of[value] == SLACK) {
                graph.tightened.add(value);
            }
            graph.partition.detach(value);
            lowLinks.put(value, UNVISITED);
        }
        visited = 0;
        for (int i = 0; i < closed.size(); i++) {
            int value = forest.valueOf(closed.get(i));
            if (closed.size() == 1) {
                foundAlone(graph, value);
            } else if (lowLinks.get(value) == UNVISITED) {
                search(graph, value);
            }
        }
        if (forest.overValues && closed.size() > FEW) {
            for (int i = 0; i < closed.size(); i++) {
                pruneCrossing(graph, graph.fromRoot, graph.values.mate[closed.get(i)]);
            }
        }
        for (int i = 0; i < closed.size(); i++) {
            pruneCrossing(graph, forest, closed.get(i));
        }
    }

    private void search(ValueGraph graph, int start) {
        Rows rows = graph.variables.rows;
        enter(start);
        while (!path.isEmpty()) {
            int top = path.size() - 3;
            int value = path.get(top);
            int owner = graph.values.mate[value];
            int low = lowLinks.get(value);
            int at = rows.seek(owner, path.get(top + 2));
            for (; at >= 0; at = rows.seek(owner, at + 1)) {
                int next = rows.neighbourAt(owner, at);
                if (lowLinks.has(next)) {
                    if (lowLinks.get(next) == UNVISITED) {
                        break;
                    }
                    low = Math.min(low, lowLinks.get(next));
                }
            }
            lowLinks.put(value, low);
            if (at >= 0) {
                // The position stays, so that the child's low link is read on return.
                path.set(top + 2, at);
                enter(rows.neighbourAt(owner, at));
            } else {
                if (low == path.get(top + 1)) {
                    close(graph, value);
                }
                path.truncate(top);
            }
        }
    }

    private void enter(int value) {
        lowLinks.put(value, ++visited);
        open.add(value);
        path.add(value, visited);
        path.add(0);
    }

    /** Makes a component of the open values from {@code first} on. */
    private void close(ValueGraph graph, int first) {
        int from = open.size() - 1;
        while (open.get(from) != first) {
            from--;
        }
        int size = open.size() - from;
        if (size == 1) {
            lowLinks.put(open.pop(), DONE);
            foundAlone(graph, first);
            return;
        }
        // Cutting off the root costs a pass over all the rest, so no order of events should tend to hit roots.
        random = random * 6364136223846793005L + 1442695040888963407L;
        int root = open.get(from + (int) ((random >>> 33) % size));
        graph.partition.found(root);
        while (open.size() > from) {
            int value = open.pop();
            lowLinks.put(value, DONE);
            if (value != root) {
                graph.partition.attach(value, root);
            }
            graph.toRoot.unrank(value);
            graph.fromRoot.unrank(graph.values.mate[value]);
        }
    }

    private static void foundAlone(ValueGraph graph, int value) {
        graph.partition.found(value);
        graph.toRoot.plant(value);
        graph.fromRoot.plant(graph.values.mate[value]);
    }

    /** Since the set is closed in the forest's direction, every crossing edge shows in the row of one of its vertices. */
    private void pruneCrossing(ValueGraph graph, SpanningForest forest, int vertex) {
        int component = graph.partition.of[forest.valueOf(vertex)];
        int[] row = forest.side.rows.live(vertex, workspace);
        // Backwards, because removing from a list moves its last element.
        for (int i = Rows.end(row) - 1; i >= Rows.FIRST; i--) {
            if (forest.overValues) {
                if (graph.componentOfVariable(row[i]) != component) {
                    graph.prune(row[i], vertex);
                }
            } else if (graph.partition.of[row[i]] != component) {
                graph.prune(vertex, row[i]);
            }
        }
    }
}
