package dev.hallway.service.internal.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** What each request passes on the way to its route: the checks of access, then the limits. */
final class Gate {
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline';"
            + " base-uri 'none'; frame-ancestors 'none'";

    /** A body takes many times its length once it is read as events. */
    private static final int HEAP_PER_BODY_BYTE = 32;

    private static final int MOST_DISCARDING = 16;
    private static final long DISCARDED_BYTES = 256 << 20;

    private final Site site;
    private final Tokens tokens;
    private final Limits limits;
    private final Metrics metrics;
    private final Consumer<String> notices;
    private final Quota requests;
    private final Quota streams;
    private final Quota bodyBytes;
    private final Underway answering = new Underway();
    private final Underway streaming = new Underway();
    private final Semaphore discarding = new Semaphore(MOST_DISCARDING);
    private volatile boolean stopping;

    Gate(Site site, Tokens tokens, Limits limits, Metrics metrics, Consumer<String> notices) {
        this.site = site;
        this.tokens = tokens;
        this.limits = limits;
        this.metrics = metrics;
        this.notices = notices;
        requests = new Quota("requests under way", limits.requests(), limits.requestsPerModel());
        streams = new Quota("open streams", limits.streams(), limits.streamsPerModel());
        long bytes = Math.max(2L * limits.bodyBytes(), Runtime.getRuntime().maxMemory() / HEAP_PER_BODY_BYTE);
        bodyBytes = new Quota("bytes of bodies under way", bytes, bytes / 2);
        metrics.gauge("hallway.requests.active", "Requests under way", requests::total);
        metrics.gauge("hallway.streams.open", "Open event streams", streams::total);
    }

    /** Answers a request in full, whatever its route throws. */
    void serve(Route route, Context context) {
        long startNanos = System.nanoTime();
        HttpExchange exchange = new HttpExchange(context, limits.bodyBytes(), bodyBytes);
        exchange.setHeader("Cache-Control", "no-store");
        exchange.setHeader("X-Content-Type-Options", "nosniff");
        Underway running = route.kind() == Route.Kind.STREAM ? streaming : answering;
        running.enter();
        boolean refused = false;
        try {
            site.check(exchange.header("Host"), exchange.header("Origin"));
            // After it is counted, so that a stop either waits for this request or is seen by it.
            if (stopping) {
                throw Problem.stopping();
            }
            admit(route, exchange);
            route.handler().handle(exchange);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            exchange.fail(problem(route, failure));
            refused = true;
        } finally {
            exchange.release();
            running.leave();
            metrics.answered(route, context.statusCode(), System.nanoTime() - startNanos);
        }
        // Many clients read no response until they have sent all. To hang up on them would hide the refusal.
        if (refused && discarding.tryAcquire()) {
            try {
                exchange.discardBody(limits.bodyBytes() + DISCARDED_BYTES);
            } finally {
                discarding.release();
            }
        }
    }

    private void admit(Route route, HttpExchange exchange) {
        if (route.kind() == Route.Kind.OPEN) {
            exchange.setHeader("Content-Security-Policy", POLICY);
            exchange.allowWriting(tokens.isWriter(exchange.header("Authorization")));
            return;
        }
        exchange.allowWriting(tokens.mayWrite(exchange.header("Authorization")));
        if (route.kind() == Route.Kind.WRITE && !exchange.mayWrite()) {
            throw new Problem(403, "the read token may only read and query");
        }
        exchange.hold((route.kind() == Route.Kind.STREAM ? streams : requests).share(exchange.model(), 1));
    }

    private Problem problem(Route route, Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        // Routes turn a journal's failures into problems, so what is left is the connection's.
        if (failure instanceof IOException) {
            return failure.getCause() instanceof TimeoutException
                    ? new Problem(408, "the rest of the request did not arrive in time")
                    : new Problem(400, "the request could not be read to its end");
        }
        notices.accept(route.method() + " " + route.path() + " failed: " + failure);
        return failure instanceof OutOfMemoryError
                ? new Problem(503, "the server is out of memory")
                : new Problem(500, "internal error: " + failure);
    }

    boolean isStopping() {
        return stopping;
    }

    /** Refuses new requests, and waits for those under way. */
    void finishRequests(long deadlineNanos) throws InterruptedException {
        stopping = true;
        answering.awaitNone(deadlineNanos);
    }

    void awaitStreams(long deadlineNanos) throws InterruptedException {
        streaming.awaitNone(deadlineNanos);
    }
}
