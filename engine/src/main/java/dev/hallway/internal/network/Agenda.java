package dev.hallway.internal.network;

import dev.hallway.internal.collect.IntList;
import org.jspecify.annotations.Nullable;

/** Which filters wait for which turn in the present event. */
final class Agenda {
    private static final int REVIVE = 1;
    private static final int PROPAGATE = 2;
    private static final int FINISH = 4;
    private static final int RETIRED = 8;

    private final Registry<Filter> filters = new Registry<>(new Filter[0]);
    private final IntList toRevive = new IntList();
    private final IntList toFinish = new IntList();

    /** Two lists that take turns make a queue that needs no more room than there are filters. */
    private IntList thisRound = new IntList();

    private IntList nextRound = new IntList();
    private int position;

    void register(Filter filter) {
        filter.id = filters.add(filter);
    }

    void retire(Filter filter) {
        filter.turns |= RETIRED;
        filters.release(filter.id);
    }

    Filter filter(int id) {
        return filters.get(id);
    }

    void scheduleRevival(Filter filter) {
        if ((filter.turns & REVIVE) == 0) {
            filter.turns |= REVIVE;
            toRevive.add(filter.id);
            schedule(filter);
        }
    }

    void schedule(Filter filter) {
        if ((filter.turns & PROPAGATE) == 0) {
            if ((filter.turns & FINISH) == 0) {
                toFinish.add(filter.id);
            }
            filter.turns |= PROPAGATE | FINISH;
            nextRound.add(filter.id);
        }
    }

    boolean isIdle() {
        return toFinish.isEmpty();
    }

    void reviveAll() {
        while (!toRevive.isEmpty()) {
            Filter filter = take(toRevive.pop(), REVIVE);
            if (filter != null) {
                filter.revive();
            }
        }
    }

    @Nullable
    Filter nextToPropagate() {
        while (true) {
            if (position == thisRound.size()) {
                thisRound.clear();
                position = 0;
                if (nextRound.isEmpty()) {
                    return null;
                }
                if (nextRound.size() == 1) {
                    thisRound.add(nextRound.pop());
                } else {
                    IntList empty = thisRound;
                    thisRound = nextRound;
                    nextRound = empty;
                }
            }
            Filter filter = take(thisRound.get(position++), PROPAGATE);
            if (filter != null) {
                return filter;
            }
        }
    }

    void finishAll(boolean applied) {
        while (!toFinish.isEmpty()) {
            Filter filter = take(toFinish.pop(), FINISH);
            if (filter != null) {
                filter.finish(applied);
            }
        }
    }

    /** Frees the ids of retired filters. Nothing may be waiting. */
    void recycle() {
        filters.recycle();
    }

    private @Nullable Filter take(int id, int turn) {
        Filter filter = filters.get(id);
        filter.turns &= ~turn;
        return (filter.turns & RETIRED) == 0 ? filter : null;
    }
}
