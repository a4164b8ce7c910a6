package dev.hallway.internal.graph;

import static dev.hallway.internal.graph.ValueGraph.NONE;

import java.util.Arrays;

/**
 * One direction of a search for an alternating path, a whole level at a time. A step goes from a vertex to a live
 * neighbour, and on to that neighbour's mate. Of two vertices in a level that reach the same neighbour, the one with the
 * lower label counts.
 *
 * <p>Rows are short and in no order, so a loop over each would spend its time on mispredicted branches. The rows of a
 * level are therefore laid end to end, and gone through by arithmetic alone.
 */
final class Wave {
    private static final int BATCH = 512;

    /** The vertices in the order in which they were reached. The one at index i has the ticket {@link #base} + i. */
    private int[] queue = new int[1];

    private int base = 1;
    private int size;
    private int done;

    /**
     * At each neighbour's slot plus one, the ticket of the vertex that reached it. Tickets rise from one search to the
     * next, so nothing has to be cleared. The cell for {@link ValueGraph#NONE} always counts as reached.
     */
    private int[] reachedBy = {Integer.MAX_VALUE};

    private int[] neighbours = new int[0];

    /** Where a row starts in {@link #neighbours}, its vertex's ticket. The other cells hold older, lower tickets. */
    private int[] tickets = new int[0];

    private int[] ends = new int[0];
    private int endCount;

    /** Starts at a vertex that has no mate, or at none. There are {@code universe} slots for neighbours. */
    void start(int vertex, int universe) {
        base += size;
        if (universe >= reachedBy.length || base > Integer.MAX_VALUE / 2) {
            renew(Math.max(universe + universe / 4, reachedBy.length - 1));
        }
        queue[0] = vertex;
        size = vertex == NONE ? 0 : 1;
        done = 0;
    }

    private void renew(int universe) {
        base = 1;
        if (universe >= reachedBy.length) {
            queue = new int[universe + 2];
            ends = new int[universe + 1];
            reachedBy = new int[universe + 1];
            neighbours = new int[BATCH + universe + Rows.COPIED_AT_ONCE];
            tickets = new int[BATCH];
        }
        Arrays.fill(tickets, 0);
        Arrays.fill(reachedBy, 0);
        reachedBy[0] = Integer.MAX_VALUE;
    }

    /** The size of the next level. */
    int waiting() {
        return size - done;
    }

    /** Searches the next level, and returns the number of its {@link #end ends}. */
    int advance(Side side, Side other, Wave opposite) {
        int levelTicket = base + done;
        endCount = 0;
        for (int levelEnd = size; done < levelEnd; ) {
            int count = 0;
            int next = done;
            for (; next < levelEnd && count < BATCH; next++) {
                tickets[count] = base + next;
                count = side.rows.copyLive(queue[next], neighbours, count);
            }
            done = next;
            visit(count, levelTicket, side.label, other.mate, opposite);
        }
        return endCount;
    }

    private void visit(int count, int levelTicket, long[] labels, int[] mates, Wave opposite) {
        int[] marks = reachedBy;
        int[] oppositeMarks = opposite.reachedBy;
        int queued = size;
        int ended = endCount;
        int ticket = 0;
        for (int i = 0; i < count; i++) {
            ticket = Math.max(ticket, tickets[Math.min(i, BATCH - 1)]);
            int neighbour = neighbours[i];
            int mate = mates[neighbour];
            int mark = marks[neighbour + 1];
            int isNew = (mark - base) >>> 31;
            int leadsOn = (oppositeMarks[mate + 1] - opposite.base) >>> 31;
            marks[neighbour + 1] = mark + ((ticket - mark) & -isNew);
            queue[queued] = mate;
            queued += isNew & leadsOn;
            ends[ended] = neighbour;
            ended += isNew & ~leadsOn;
            if (mark >= levelTicket && labels[queue[ticket - base]] < labels[queue[mark - base]]) {
                marks[neighbour + 1] = ticket;
            }
        }
        size = queued;
        endCount = ended;
    }

    /** A neighbour that the latest level reached, and that has no mate, or one that the opposite wave has reached. */
    int end(int index) {
        return ends[index];
    }

    /** The vertex from which a neighbour was reached. */
    int source(int neighbour) {
        return queue[reachedBy[neighbour + 1] - base];
    }
}
