package dev.hallway.internal.graph;

import static dev.hallway.internal.graph.Partition.SLACK;
import static dev.hallway.internal.graph.SpanningForest.UNRANKED;
import static dev.hallway.internal.graph.ValueGraph.NONE;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.collect.Marks;

/**
 * Finds new parents for the vertices of a {@link SpanningForest} that lost theirs. What cannot be attached is a closed
 * set, and is split off.
 *
 * <p>Ranks fall from child to parent, so a vertex ranked below an orphan is not in its subtree. An orphan searches until
 * it meets one, and the path there takes ranks in between. That is a few steps on average. The searches share a budget,
 * past which the component is grown anew in one pass; so the worst case is linear.
 */
final class ForestRepair {
    private static final long RANK_STEP = 1L << 36;
    /** Ranks drift as repairs pile up. Past this they are given anew, long before they could overflow. */
    private static final long WORN_RANK = 1L << 61;

    private final Workspace workspace;
    private final Marks seen = new Marks();
    private final IntList queue = new IntList();
    private long nextRank;
    private int unattached;
    private boolean worn;

    ForestRepair(Workspace workspace) {
        this.workspace = workspace;
    }

    void repair(ValueGraph graph, SpanningForest forest) {
        if (forest.orphans.size() > forest.side.end / 2 + 8) {
            unrankAll(forest);
        }
        long work = 0;
        while (!forest.orphans.isEmpty()) {
            int orphan = forest.orphans.pop();
            if (!forest.isOrphan(orphan)) {
                continue;
            }
            int parent = forest.other.rows.findBelow(forest.side.mate[orphan], forest.rank, forest.rank[orphan]);
            forest.parent[orphan] = parent;
            if (parent != NONE) {
                continue;
            }
            int component = graph.partition.of[forest.valueOf(orphan)];
            int size = component == SLACK ? graph.values.end : graph.partition.size(component);
            if (work > workspace.budget(size)) {
                work -= size;
                workspace.fullPasses++;
                unrankComponent(graph, forest, component);
            } else if (reattach(forest, orphan)) {
                work += queue.size();
            } else {
                workspace.splitter.split(graph, forest, queue);
            }
        }
        if (!forest.unranked.isEmpty()) {
            attachUnranked(graph, forest);
        }
        if (worn) {
            worn = false;
            unrankAll(forest);
        }
    }

    /** Searches breadth first, and follows parents from the lowest of each row. On failure {@link #queue} holds all that the orphan reaches. */
    private boolean reattach(SpanningForest forest, int orphan) {
        long[] rank = forest.rank;
        int[] mate = forest.side.mate;
        seen.reset(forest.side.end);
        seen.put(orphan, NONE);
        queue.clear();
        queue.add(orphan);
        for (int head = 0; head < queue.size(); head++) {
            int vertex = queue.get(head);
            if (forest.isRoot(vertex)) {
                rank[vertex] = Math.min(rank[vertex], rank[orphan] - depth(vertex) * RANK_STEP);
                worn |= rank[vertex] < -WORN_RANK;
                hang(forest, orphan, vertex);
                return true;
            }
            int[] row = forest.other.rows.live(mate[vertex], workspace);
            int lowest = NONE;
            long least = UNRANKED;
            for (int i = Rows.FIRST, end = Rows.end(row); i < end; i++) {
                int neighbour = row[i];
                if (!seen.has(neighbour)) {
                    seen.put(neighbour, vertex);
                    queue.add(neighbour);
                    lowest = rank[neighbour] < least ? neighbour : lowest;
                    least = Math.min(least, rank[neighbour]);
                }
            }
            while (lowest != NONE) {
                if (rank[lowest] <= rank[orphan] - (long) queue.size() * queue.size()) {
                    hang(forest, orphan, lowest);
                    return true;
                }
                int above = forest.parent[lowest];
                if (above == NONE || seen.has(above)) {
                    break;
                }
                seen.put(above, lowest);
                queue.add(above);
                lowest = above;
            }
        }
        return false;
    }

    private int depth(int last) {
        int depth = 0;
        for (int vertex = seen.get(last); vertex != NONE; vertex = seen.get(vertex)) {
            depth++;
        }
        return depth;
    }

    /** Hangs the search path below its last vertex. The orphan keeps its rank. */
    private void hang(SpanningForest forest, int orphan, int anchor) {
        long[] rank = forest.rank;
        long step = (rank[orphan] - rank[anchor]) / depth(anchor);
        int above = anchor;
        for (int vertex = seen.get(anchor); vertex != orphan; vertex = seen.get(vertex)) {
            if (rank[vertex] > rank[above] + step) {
                forest.parent[vertex] = above;
                rank[vertex] = rank[above] + step;
            }
            above = vertex;
        }
        forest.parent[orphan] = above;
    }

    private static void unrankAll(SpanningForest forest) {
        forest.orphans.clear();
        for (int vertex = 0; vertex < forest.side.end; vertex++) {
            forest.unrank(vertex);
        }
    }

    private static void unrankComponent(ValueGraph graph, SpanningForest forest, int component) {
        if (component == SLACK) {
            for (int value = 0; value < graph.values.end; value++) {
                if (graph.partition.of[value] == SLACK) {
                    forest.unrank(value);
                }
            }
            return;
        }
        int value = component;
        do {
            forest.unrank(forest.vertexOf(value));
            value = graph.partition.next(value);
        } while (value != component);
    }

    private void attachUnranked(ValueGraph graph, SpanningForest forest) {
        IntList unranked = forest.unranked;
        keepUnattached(forest, unranked);
        unattached = unranked.size();
        nextRank = 0;
        queue.clear();
        for (int i = 0; i < unranked.size(); i++) {
            if (forest.isRoot(unranked.get(i))) {
                attach(forest, unranked.get(i), NONE);
            }
        }
        flood(forest);
        for (int i = 0; i < unranked.size() && unattached > 0; i++) {
            if (forest.rank[unranked.get(i)] == UNRANKED) {
                attachToNeighbour(forest, unranked.get(i));
                flood(forest);
            }
        }
        worn |= nextRank > WORN_RANK;
        for (int i = 0; i < unranked.size() && unattached > 0; i++) {
            if (forest.rank[unranked.get(i)] == UNRANKED) {
                queue.add(unranked.get(i));
            }
        }
        unranked.clear();
        if (!queue.isEmpty()) {
            workspace.splitter.split(graph, forest, queue);
        }
    }

    /** Drops the repeats, and the vertices that were attached or left the forest since they were listed. */
    private void keepUnattached(SpanningForest forest, IntList vertices) {
        seen.reset(forest.side.end);
        int kept = 0;
        for (int i = 0; i < vertices.size(); i++) {
            int vertex = vertices.get(i);
            if (forest.rank[vertex] == UNRANKED && forest.spans(vertex) && seen.add(vertex)) {
                vertices.set(kept++, vertex);
            }
        }
        vertices.truncate(kept);
    }

    /** Ranks the vertex above all its neighbours, so that any of them can be its next parent. */
    private void attachToNeighbour(SpanningForest forest, int vertex) {
        int[] row = forest.other.rows.live(forest.side.mate[vertex], workspace);
        int parent = NONE;
        for (int i = Rows.FIRST, end = Rows.end(row); i < end; i++) {
            if (forest.rank[row[i]] != UNRANKED) {
                parent = row[i];
                nextRank = Math.max(nextRank, forest.rank[parent]);
            }
        }
        if (parent != NONE) {
            attach(forest, vertex, parent);
        }
    }

    private void attach(SpanningForest forest, int vertex, int parent) {
        nextRank += RANK_STEP;
        forest.rank[vertex] = nextRank;
        forest.parent[vertex] = parent;
        queue.add(vertex);
        unattached--;
    }

    /** Attaches, breadth first, all unranked vertices that can hang below those in the queue, and empties it. */
    private void flood(SpanningForest forest) {
        for (int head = 0; head < queue.size() && unattached > 0; head++) {
            int parent = queue.get(head);
            int[] row = forest.side.rows.live(parent, workspace);
            for (int i = Rows.FIRST, end = Rows.end(row); i < end; i++) {
                int child = forest.other.mate[row[i]];
                if (forest.rank[child] == UNRANKED) {
                    attach(forest, child, parent);
                }
            }
        }
        queue.clear();
    }
}
