package dev.hallway.pipeline;

import static java.util.Objects.requireNonNull;

import dev.hallway.model.Outcome;
import dev.hallway.pipeline.History.Base;
import dev.hallway.pipeline.History.Copy;
import dev.hallway.pipeline.History.Link;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the core's state at any later point, without the core: from one snapshot and the journaled events since. The
 * second engine that it keeps is only a cache of these, so it may be lent to a search, or lost to the collector.
 *
 * <p>The core books a job, the output thread queues it at its point in the history, and the follower's thread brings an
 * engine to that point. Jobs come in order, so an engine never has to go back.
 */
final class Follower {
    /** A follower with no more than this to apply is cheaper than a pause of the core, even in a flood. */
    private static final long NEAR_BYTES = 128 << 10;

    /** So is one that lacks this share of a snapshot's bytes, which it applies sooner than a new engine is made. */
    private static final int NEAR_SHARE = 8;

    private static final long MOST_HISTORY_BYTES =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

    /** Most searches give their engine back sooner than another could be made. */
    private static final long LENDING_NANOS = 200_000_000;

    private static final long POLL_MILLIS = 20;

    private final Background background;
    private final History history = new History();
    private volatile boolean feeding = true;

    private @Nullable Base base;
    private Link latest = history.now();
    private SoftReference<@Nullable Copy> spare = new SoftReference<>(null);

    /** How far the engines have come, whether spare or in use. */
    private long reached;

    private int enginesInUse;
    private int booked;
    private int queued;
    private int snapshots;
    private int searches;
    private boolean keepingUp;
    private boolean givenUp;
    private @Nullable Throwable gap;

    Follower(Background background, SnapshotBuffer state) {
        this.background = background;
        base = new Base(state, latest);
    }

    // The core's side.

    /** Tells whether a job here would be a better choice than a pause of the core. */
    synchronized boolean isFit(boolean evenInAFlood) {
        if (givenUp || base == null) {
            return false;
        }
        boolean hasEngine = enginesInUse > 0 || spare.get() != null;
        long behind = hasEngine ? latest.end - reached : base.bytesTo(latest);
        Surroundings surroundings = background.surroundings;
        return (hasEngine && behind <= Math.max(NEAR_BYTES, base.snapshot().size() / NEAR_SHARE))
                || ((evenInAFlood || !surroundings.isFlooded()) && surroundings.hasRoomFor(behind));
    }

    /** Books a snapshot. A periodic one can come later, and is not worth a third engine or a place in the queue. */
    synchronized boolean bookSnapshot(boolean periodic) {
        if (givenUp || (periodic ? searches + snapshots > 0 : wouldWaitForSearch())) {
            return false;
        }
        booked++;
        snapshots++;
        return true;
    }

    private boolean wouldWaitForSearch() {
        return searches > Background.MOST_SEARCHES
                || (searches > 0 && (base == null || !background.surroundings.hasRoomFor(base.bytesTo(latest))));
    }

    synchronized boolean bookSearch() {
        if (!givenUp) {
            booked++;
            searches++;
        }
        return !givenUp;
    }

    synchronized long snapshotSize() {
        return base == null ? 0 : base.snapshot().size();
    }

    // The output thread's side.

    void add(Outcome outcome) {
        try {
            if (feeding && history.add(outcome)) {
                catchUp();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            noteGap(e);
        }
    }

    private synchronized void noteGap(Throwable cause) {
        gap = cause;
        retire();
    }

    /** Has the engine take in the history so far, when there is time for it. */
    synchronized void catchUp() {
        latest = history.now();
        givenUp |= base != null && latest.end - base.point().end > MOST_HISTORY_BYTES;
        if (givenUp && booked == 0) {
            retire();
        }
        startKeepingUp();
    }

    /** Takes no more events, and frees all that the queued jobs do not need. */
    synchronized void retire() {
        givenUp = true;
        feeding = false;
        base = null;
        if (queued == 0) {
            spare.clear();
        }
        notifyAll();
    }

    /** Has the state at this point written, and hands it on. */
    void snapshot(SnapshotTask task, Consumer<SnapshotBuffer> saver) {
        queue(new Job() {
            @Override
            public void run(Base from, Link point) throws IOException {
                Copy copy = requireNonNull(engineAt(from, point, null));
                saver.accept(rebase(copy));
                end(false);
            }

            @Override
            public void fail(Throwable cause) {
                task.notTaken(cause);
                end(false);
            }
        });
    }

    /** Lends a search the state at this point. */
    void search(Search search) {
        search.expireUnlessBegun();
        queue(new Job() {
            @Override
            public void run(Base from, Link point) throws IOException {
                Copy copy = engineAt(from, point, search);
                if (copy == null) {
                    fail(background.ring.refusal());
                } else {
                    lend(copy, search);
                }
            }

            @Override
            public void fail(Throwable cause) {
                search.abandon(cause);
                end(true);
            }
        });
    }

    private interface Job {
        void run(Base from, Link point) throws IOException;

        void fail(Throwable cause);
    }

    private void queue(Job job) {
        background.begin();
        try {
            synchronized (this) {
                booked--;
                Base from = base;
                if (from == null) {
                    throw new IllegalStateException("the second engine has missed an event: " + gap, gap);
                }
                Link point = history.now();
                latest = point;
                background.following.execute(() -> run(job, from, point));
                queued++;
                notifyAll();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            job.fail(e);
        }
    }

    // The follower's own threads.

    private void run(Job job, Base from, Link point) {
        try {
            job.run(from, point);
        } catch (Throwable e) {
            giveUp();
            job.fail(e);
        }
        synchronized (this) {
            queued--;
            startKeepingUp();
        }
    }

    private void end(boolean search) {
        synchronized (this) {
            if (search) {
                searches--;
            } else {
                snapshots--;
            }
        }
        background.end();
    }

    private synchronized void giveUp() {
        givenUp = true;
    }

    /** Returns an engine that must be put back, or null if the search is no longer wanted. */
    private @Nullable Copy engineAt(Base from, Link point, @Nullable Search search) throws IOException {
        long startNanos = System.nanoTime();
        Copy copy;
        synchronized (this) {
            while (!mayTakeEngine(from.bytesTo(point), startNanos) || (search != null && background.isFull())) {
                if (search != null && search.reply.isDone()) {
                    return null;
                }
                pause();
            }
            if (search != null && search.reply.isDone()) {
                return null;
            }
            copy = takeSpare();
        }
        try {
            copy = copy != null ? copy : new Copy(from);
            while (copy.point().end < point.end) {
                copy.advance();
            }
            return copy;
        } catch (IOException | RuntimeException | Error e) {
            putBack(null);
            throw e;
        }
    }

    private boolean mayTakeEngine(long bytes, long waitingSinceNanos) {
        return spare.get() != null
                || enginesInUse == 0
                || (System.nanoTime() - waitingSinceNanos > LENDING_NANOS && background.surroundings.hasRoomFor(bytes));
    }

    private synchronized @Nullable Copy takeSpare() {
        Copy copy = spare.get();
        spare.clear();
        enginesInUse++;
        return copy;
    }

    /** Takes null for an engine that is lost. Of two, the one that has come further is kept. */
    private synchronized void putBack(@Nullable Copy copy) {
        enginesInUse--;
        Copy other = spare.get();
        if (copy != null && (other == null || other.point().end < copy.point().end)) {
            spare = new SoftReference<>(copy);
            reached = copy.point().end;
        }
        notifyAll();
    }

    private void lend(Copy copy, Search search) {
        try {
            background.search(() -> answer(copy, search));
        } catch (RuntimeException | Error noThread) {
            putBack(copy);
            throw noThread;
        }
    }

    private void answer(Copy copy, Search search) {
        Object answer = null;
        Throwable failure = null;
        try {
            answer = search.run(copy.engine, background.monitor);
        } catch (Throwable e) {
            failure = e;
        }
        Throwable spoiltBy = copy.engine.spoiltBy();
        failure = spoiltBy == null ? failure : spoiltBy;
        try {
            synchronized (this) {
                putBack(spoiltBy == null ? copy : null);
                startKeepingUp();
            }
            if (failure == null) {
                search.reply.complete(answer);
            } else {
                search.reply.completeExceptionally(failure);
            }
        } finally {
            end(true);
        }
    }

    /** Makes an engine's state the base, which frees the history before it, and puts the engine back. */
    private SnapshotBuffer rebase(Copy copy) throws IOException {
        try {
            SnapshotBuffer state = new SnapshotBuffer();
            copy.engine.writeSnapshot(state);
            synchronized (this) {
                base = base == null ? null : new Base(state, copy.point());
            }
            return state;
        } finally {
            putBack(copy);
        }
    }

    private void startKeepingUp() {
        if (keepingUp || !shouldKeepUp()) {
            return;
        }
        try {
            background.following.execute(this::keepUp);
            keepingUp = true;
        } catch (OutOfMemoryError noThread) {
            givenUp = true;
        }
    }

    private boolean shouldKeepUp() {
        boolean behind = spare.get() == null ? enginesInUse == 0 : reached < latest.end;
        return behind && queued == 0 && !givenUp && !background.ring.isStopping();
    }

    /** Works ahead, a link at a time, so that a job finds little left to do. */
    private void keepUp() {
        try {
            for (Step step = awaitStep(); step != null; step = awaitStep()) {
                Copy copy = requireNonNull(engineAt(step.from(), step.point(), null));
                if (copy.point().end - step.from().point().end > MOST_HISTORY_BYTES / 4) {
                    rebase(copy);
                } else {
                    putBack(copy);
                }
            }
        } catch (Throwable e) {
            giveUp();
            Log.warn("the second engine is given up, so the next snapshot holds up the core", e);
        }
    }

    private record Step(Base from, Link point) {}

    /** Returns what can be done ahead, if there are a processor and memory to do it with. */
    private synchronized @Nullable Step awaitStep() {
        while (shouldKeepUp() && background.surroundings.isFlooded()) {
            pause();
        }
        keepingUp = shouldKeepUp() && isFit(true);
        if (!keepingUp || base == null) {
            return null;
        }
        Copy copy = spare.get();
        return new Step(base, copy == null ? base.point() : copy.point().next());
    }

    @SuppressWarnings("WaitNotInLoop") // Each caller has the loop.
    private void pause() {
        try {
            wait(POLL_MILLIS);
        } catch (InterruptedException e) {
            // Nothing but a callback interrupts this thread, and the caller looks again in any case.
        }
    }
}
