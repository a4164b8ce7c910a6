package dev.hallway.pipeline;

import dev.hallway.model.Listener;
import dev.hallway.model.Outcome;
import dev.hallway.model.Status;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The thread behind the core. It journals all the slots that are ready with one commit, and only then releases their
 * results, in order. One thread does both, which saves a wake-up for each batch.
 *
 * <p>It passes every slot, also after a failure, so that each future is completed one way or the other.
 */
final class OutputStage implements Runnable {
    private static final int LOGGED_LISTENER_FAILURES = 10;

    private final Ring ring;
    private final CoreStage core;
    private final LiveCounters counters;
    private final Listener[] listeners;
    private final @Nullable Journal journal;
    private final CompletableFuture<@Nullable Void> stopped;
    private boolean journalBroken;

    OutputStage(Ring ring, CoreStage core, LiveCounters counters, List<Listener> listeners, @Nullable Journal journal) {
        this.ring = ring;
        this.core = core;
        this.counters = counters;
        this.listeners = listeners.toArray(new Listener[0]);
        this.journal = journal;
        this.stopped = new Reply<>(ring);
    }

    /** Completes when every slot has been released and the journal is closed. */
    CompletableFuture<@Nullable Void> stopped() {
        return stopped;
    }

    @Override
    public void run() {
        try {
            releaseUntilFinished();
            closeJournal();
            counters.unregister();
        } catch (Throwable e) {
            ring.fail(e);
        }
        if (ring.failure() == null) {
            stopped.complete(null);
        } else {
            stopped.completeExceptionally(ring.refusal());
        }
    }

    private void releaseUntilFinished() {
        long next = 0;
        while (true) {
            boolean finished = core.isFinished();
            long last = ring.processed.get();
            if (last >= next) {
                ring.outputWaiter.worked(ring.claimed() - next + 1);
                last = journal(next, last);
                for (; next <= last; next++) {
                    release(ring.slot(next));
                    ring.released.set(next);
                }
            } else if (finished) {
                return;
            } else {
                ring.outputWaiter.idle();
            }
        }
    }

    /** Journals slots up to the last, or to just before one that needs a file of its own. Returns where it ended. */
    private long journal(long first, long last) {
        if (journal == null || journalBroken) {
            return last;
        }
        // A listener may have left an interrupt standing, which would close the journal's channels.
        Thread.interrupted();
        try {
            long end = batchEnd(first, last);
            long seq = 0;
            for (long position = first; position <= end; position++) {
                seq = append(journal, ring.slot(position), seq);
            }
            if (seq > 0) {
                journal.commit();
                counters.journaledSeq.set(seq);
            }
            saveOwnFile(journal, ring.slot(first));
            return end;
        } catch (Throwable e) {
            journalBroken = true;
            ring.fail(e);
            return last;
        }
    }

    /** A loop of its own, so that the slots come over from the core's cache several at a time. */
    private long batchEnd(long first, long last) {
        long end = first;
        if (!needsOwnFile(ring.slot(first))) {
            while (end < last && !needsOwnFile(ring.slot(end + 1))) {
                end++;
            }
        }
        return end;
    }

    /** Returns the greatest {@code seq} appended so far. */
    private static long append(Journal journal, Slot slot, long seq) throws IOException {
        Outcome outcome = slot.result();
        if (outcome == null || outcome.status() == Status.INVALID) {
            return seq;
        }
        journal.append(outcome, slot.arrivalMillis);
        return outcome.seq();
    }

    private static boolean needsOwnFile(Slot slot) {
        return slot.snapshot != null || (slot.request == Slot.Request.EVENT && slot.error != null);
    }

    private void saveOwnFile(Journal journal, Slot slot) throws IOException {
        if (slot.snapshot != null) {
            save(journal, slot.snapshot);
        } else if (slot.request == Slot.Request.EVENT && slot.error != null && !slot.done) {
            journal.saveFailure(slot.toEvent(), slot.error);
        }
    }

    private void save(Journal journal, SnapshotBuffer snapshot) throws IOException {
        journal.saveSnapshot(snapshot.contents());
        LiveCounters.add(counters.snapshots, 1);
    }

    private void release(Slot slot) {
        CompletableFuture<@Nullable Object> future = slot.future;
        Outcome outcome = slot.result();
        try {
            boolean answered = slot.done && !journalBroken;
            if (answered && outcome != null) {
                announce(outcome);
            }
            if (future == null) {
                return;
            }
            if (!answered) {
                future.completeExceptionally(ring.refusal());
            } else if (outcome != null) {
                future.complete(outcome.copy());
            } else if (slot.error != null) {
                future.completeExceptionally(slot.error);
            } else {
                future.complete(slot.answer);
            }
        } catch (Throwable e) {
            ring.fail(e);
            if (future != null) {
                future.completeExceptionally(e);
            }
        } finally {
            slot.clear();
        }
    }

    private void announce(Outcome outcome) {
        LiveCounters.add(
                switch (outcome.status()) {
                    case APPLIED -> counters.applied;
                    case REJECTED -> counters.rejected;
                    case INVALID -> counters.invalid;
                },
                1);
        if (journal == null && outcome.status() != Status.INVALID) {
            counters.journaledSeq.set(outcome.seq());
        }
        for (Listener listener : listeners) {
            try {
                listener.onOutcome(outcome);
            } catch (Throwable e) {
                LiveCounters.add(counters.listenerFailures, 1);
                if (counters.listenerFailures.get() <= LOGGED_LISTENER_FAILURES) {
                    Log.warn("a listener threw on seq " + outcome.seq() + "; the pipeline goes on", e);
                }
            }
        }
    }

    private void closeJournal() {
        if (journal == null) {
            return;
        }
        Thread.interrupted();
        try (Journal closing = journal) {
            SnapshotBuffer snapshot = core.lastSnapshot();
            if (snapshot != null && !journalBroken) {
                save(closing, snapshot);
            }
        } catch (IOException | RuntimeException e) {
            ring.fail(e);
        }
    }
}
