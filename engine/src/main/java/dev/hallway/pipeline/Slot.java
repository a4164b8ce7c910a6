package dev.hallway.pipeline;

import dev.hallway.internal.outcome.StoredOutcome;
import dev.hallway.model.Event;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One place in the ring. A producer fills in the request, the core the result, and the output stage clears both. */
final class Slot extends BriefOutcome {
    /** Outcomes with more rows than this are borrowed from the {@link OutcomePool}. */
    static final int OWN_ROWS = 8;

    enum Request {
        /** Claimed while the pipeline stopped, and not used. */
        NONE,
        EVENT,
        QUERY,
        SNAPSHOT
    }

    final StoredOutcome ownOutcome = new StoredOutcome();

    Request request = Request.NONE;
    long arrivalMillis;
    boolean explain;

    @Nullable
    Function<? super Queries, ?> query;

    @Nullable
    CompletableFuture<@Nullable Object> future;

    /** Null if the event is given as an edit. */
    @Nullable
    Event event;

    /** False if the core had stopped before it reached this slot, or threw on it. */
    boolean done;

    /** Null if the slot has no outcome, or stands for it. */
    @Nullable
    StoredOutcome outcome;

    @Nullable
    SnapshotBuffer snapshot;

    @Nullable
    Object answer;

    @Nullable
    Throwable error;

    Slot() {
        ownOutcome.reserve(OWN_ROWS);
    }

    Event toEvent() {
        return event != null ? event : event();
    }

    @Nullable
    Outcome result() {
        return isAnswered() ? this : outcome;
    }

    void clear() {
        if (outcome != null) {
            outcome.release(OutcomePool.KEPT_ROWS);
        }
        request = Request.NONE;
        explain = false;
        query = null;
        future = null;
        event = null;
        done = false;
        name = null;
        forgetAnswer();
        outcome = null;
        snapshot = null;
        answer = null;
        error = null;
    }
}
