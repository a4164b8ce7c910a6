package dev.hallway.service.internal.http;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Javalin on one port. There is a thread for every request that the limits let in, so none queues behind another. */
public final class Listener {
    private static final int SPARE_THREADS = 64;
    private static final int IDLE_THREADS = 8;
    private static final int SILENCE_MILLIS = 30_000;
    private static final int CONNECTIONS_WAITING = 1_024;

    /** Room for the longest name of a booking, with each of its characters escaped. */
    private static final int HEADER_BYTES = 16 << 10;

    private static final long REQUESTS_FINISH_SECONDS = 50;
    private static final long STREAMS_FINISH_SECONDS = 2;

    private final Site site;
    private final List<Route> routes;
    private final Gate gate;
    private final Javalin javalin;

    /** Starts to listen. */
    public Listener(
            Site site,
            int port,
            Tokens tokens,
            Limits limits,
            List<Route> routes,
            Metrics metrics,
            Consumer<String> notices)
            throws IOException {
        this.site = site;
        this.routes = routes;
        gate = new Gate(site, tokens, limits, metrics, notices);
        javalin = Javalin.create(config -> {
            configure(config, limits);
            config.jetty.addConnector((server, http) -> connector(server, http, port));
        });
        try {
            javalin.start();
        } catch (RuntimeException failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new IOException("cannot listen at " + site.url(port) + ": " + cause.getMessage(), failure);
        }
    }

    private void configure(JavalinConfig config, Limits limits) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        QueuedThreadPool threads =
                new QueuedThreadPool(limits.requests() + limits.streams() + SPARE_THREADS, IDLE_THREADS);
        threads.setName("hallway-http");
        config.jetty.threadPool = threads;
        config.jetty.modifyServer(server -> server.setErrorHandler(this::refuseUnrouted));
        config.jetty.modifyServletContextHandler(
                handler -> handler.getServletHandler().setDecodeAmbiguousURIs(true));
        for (Route route : routes) {
            config.routes.addHttpHandler(
                    HandlerType.findOrCreate(route.method()), route.path(), context -> gate.serve(route, context));
            // Left to itself, Javalin answers HEAD with 200 and asks nobody.
            if (route.method().equals("GET")) {
                config.routes.head(
                        route.path(),
                        route.kind() == Route.Kind.STREAM ? this::serveUnknown : context -> gate.serve(route, context));
            }
        }
        config.routes.exception(HttpResponseException.class, (unmatched, context) -> serveUnknown(context));
    }

    private void serveUnknown(Context context) {
        gate.serve(new Route("other", "other", Route.Kind.READ, exchange -> refuse(context)), context);
    }

    private void refuse(Context context) {
        List<String> methods = routes.stream()
                .filter(route ->
                        context.path().matches(Pattern.quote(route.path()).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q")))
                .map(Route::method)
                .toList();
        if (methods.isEmpty()) {
            throw new Problem(404, "there is no such route; /openapi.json lists them");
        }
        context.header("Allow", String.join(", ", methods));
        throw new Problem(405, "this route takes " + String.join(", ", methods));
    }

    private ServerConnector connector(Server server, HttpConfiguration http, int port) {
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        // A booking's name may hold any character, and no path is ever taken for a file's.
        http.setUriCompliance(UriCompliance.UNSAFE);
        // Otherwise a connection's cache of headers answers a token with one that differs only in case.
        http.setHeaderCacheCaseSensitive(true);
        Tls tls = site.tls();
        if (tls != null) {
            http.addCustomizer(new SecureRequestCustomizer(false));
        }
        ServerConnector connector =
                new ServerConnector(server, tls == null ? null : tls.contexts(), new HttpConnectionFactory(http));
        connector.setHost(site.address().getHostAddress());
        connector.setPort(port);
        connector.setIdleTimeout(SILENCE_MILLIS);
        connector.setAcceptQueueSize(CONNECTIONS_WAITING);
        return connector;
    }

    /** Answers what Jetty refuses before any route sees it. To Jetty, a request that its stop overtakes is a 500. */
    private boolean refuseUnrouted(Request request, Response response, Callback callback) {
        Problem problem = gate.isStopping()
                ? Problem.stopping()
                : new Problem(
                        response.getStatus(),
                        "the request is malformed: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE));
        response.setStatus(problem.status());
        problem.headers().forEach(response.getHeaders()::put);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Problem.TYPE);
        response.write(true, BufferUtil.toBuffer(problem.json() + "\n", StandardCharsets.UTF_8), callback);
        return true;
    }

    public int port() {
        return javalin.port();
    }

    /** Finishes the requests under way, has the streams ended once they have those events, and stops listening. */
    public void stop(Runnable endStreams) {
        try {
            gate.finishRequests(System.nanoTime() + TimeUnit.SECONDS.toNanos(REQUESTS_FINISH_SECONDS));
            endStreams.run();
            gate.awaitStreams(System.nanoTime() + TimeUnit.SECONDS.toNanos(STREAMS_FINISH_SECONDS));
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        } finally {
            javalin.stop();
        }
    }
}
