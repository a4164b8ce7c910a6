package dev.hallway.service.internal.model;

import dev.hallway.internal.collect.Steps;
import dev.hallway.journal.Durability;
import dev.hallway.journal.FileJournal;
import dev.hallway.journal.JournalReader;
import dev.hallway.model.Event;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import dev.hallway.pipeline.Counters;
import dev.hallway.pipeline.Pipeline;
import dev.hallway.pipeline.PipelineFailedException;
import dev.hallway.pipeline.Request;
import dev.hallway.pipeline.RequestRefusedException;
import dev.hallway.service.internal.http.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A running pipeline as a model, with its failures as problems. */
public final class PipelineModel implements Model {
    /** Small, since a server has many models. It is also the most events that share a force. */
    private static final int RING_SIZE = 128;

    /** Less than a stop waits for a request. */
    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(45);

    /** Opens the journal for reading. */
    @FunctionalInterface
    public interface History {
        JournalReader open() throws IOException;
    }

    private final Pipeline pipeline;
    private final History history;

    public PipelineModel(Pipeline pipeline, History history) {
        this.pipeline = pipeline;
        this.history = history;
    }

    /** Starts one on a journal that is forced to this machine's disk, once for all the events that are ready. */
    public static Model onDisk(Path directory, Feed feed, Consumer<String> notices) throws IOException {
        FileJournal journal = FileJournal.open(directory, Durability.SYNC, notices);
        Pipeline pipeline;
        try {
            pipeline = Pipeline.builder()
                    .journal(journal)
                    .ringSize(RING_SIZE)
                    .explainConflicts(true)
                    .listener(feed)
                    .start();
        } catch (RuntimeException | OutOfMemoryError failure) {
            journal.close();
            throw failure;
        }
        feed.startAfter(pipeline.counters().getSeq());
        return new PipelineModel(pipeline, () -> JournalReader.open(directory, toldOnOpening -> {}));
    }

    @Override
    public Steps begin(Conditions conditions) {
        Request request = pipeline.request();
        if (conditions.key() != null) {
            request.key(conditions.key(), conditions.digest().getBytes(StandardCharsets.UTF_8));
        }
        conditions.seq().ifPresent(request::ifSeq);
        return new Steps() {
            @Override
            public CompletableFuture<Outcome> submit(Function<Queries, Event> event) {
                return step(() -> request.submit(event));
            }

            @Override
            public <T> CompletableFuture<T> query(Function<Queries, T> query) {
                return step(() -> request.query(query));
            }

            @Override
            public <T> CompletableFuture<T> search(Function<Queries, T> query) {
                return step(() -> request.<T>longQuery(LONGEST_SEARCH, query).result());
            }

            @Override
            public CompletableFuture<Outcome> improve(Event event) {
                return step(() -> request.improve(LONGEST_SEARCH, event).result());
            }
        };
    }

    private static <T> CompletableFuture<T> step(Supplier<CompletableFuture<T>> handOver) {
        try {
            return handOver.get().exceptionallyCompose(failure -> CompletableFuture.failedFuture(worded(failure)));
        } catch (IllegalStateException stopped) {
            return CompletableFuture.failedFuture(unavailable(stopped));
        }
    }

    private static Throwable worded(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return worded(failure.getCause());
        }
        if (failure instanceof RequestRefusedException refusal) {
            return switch (refusal.reason()) {
                case OTHER_BODY -> new Problem(422, "this Idempotency-Key was used for another request");
                case STALE -> new Problem(412, "If-Match does not hold: the model is at seq " + refusal.seq());
                case FORGOTTEN ->
                    new Problem(410, "this request was carried out before, but its answer is no longer kept");
            };
        }
        if (failure instanceof TimeoutException) {
            return new Problem(429, "the model's other searches left no time for this one; try again shortly");
        }
        return failure instanceof PipelineFailedException ? unavailable(failure) : failure;
    }

    private static Problem unavailable(Throwable cause) {
        return new Problem(503, Models.words(cause));
    }

    @Override
    public JournalReader history() throws IOException {
        return history.open();
    }

    @Override
    public Counters counters() {
        return pipeline.counters();
    }

    @Override
    public CompletableFuture<?> whenStopped() {
        return pipeline.whenStopped();
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
