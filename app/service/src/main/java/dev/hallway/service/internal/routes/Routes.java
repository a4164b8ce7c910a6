package dev.hallway.service.internal.routes;

import static dev.hallway.service.internal.http.Route.Kind.OPEN;
import static dev.hallway.service.internal.http.Route.Kind.READ;
import static dev.hallway.service.internal.http.Route.Kind.STREAM;
import static dev.hallway.service.internal.http.Route.Kind.WRITE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hallway.json.Json;
import dev.hallway.replay.Board;
import dev.hallway.service.internal.http.Exchange;
import dev.hallway.service.internal.http.Limits;
import dev.hallway.service.internal.http.Metrics;
import dev.hallway.service.internal.http.Problem;
import dev.hallway.service.internal.http.Route;
import dev.hallway.service.internal.model.ModelRoute;
import dev.hallway.service.internal.model.Models;
import dev.hallway.tables.PlanFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The table of all routes, and the small ones themselves. {@code openapi.json} describes each. */
public final class Routes {
    private static final String MODEL = "/models/{model}";
    private static final String BOOKING = MODEL + "/bookings/{booking}";
    private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

    private Routes() {}

    /** Returns those that work on one open model. In a cluster they run on its leader. */
    public static List<ModelRoute> onModels(Limits limits) {
        Past past = new Past();
        StateRoutes states = new StateRoutes(past);
        List<ModelRoute> routes = new ArrayList<>(List.of(
                new ModelRoute(
                        "POST", MODEL + "/script", READ, (it, model) -> ScriptRoute.run(it, model, limits.effort())),
                new ModelRoute("PUT", BOOKING, WRITE, BookingRoutes::put),
                new ModelRoute("GET", BOOKING, READ, BookingRoutes::get),
                new ModelRoute("DELETE", BOOKING, WRITE, BookingRoutes::delete),
                new ModelRoute("POST", MODEL + "/tables", WRITE, new TablesRoute(past, limits.effort())::post),
                new ModelRoute("GET", MODEL + "/plan", READ, states::plan),
                new ModelRoute("GET", MODEL + "/board", READ, states::board),
                new ModelRoute("GET", MODEL + "/events", STREAM, (it, model) -> EventStream.run(it, model, past))));
        for (PlanFormat format : PlanFormat.values()) {
            routes.add(new ModelRoute(
                    "GET",
                    MODEL + "/plan" + StateRoutes.ending(format),
                    READ,
                    (it, model) -> states.planAs(it, model, format)));
        }
        return routes;
    }

    public static List<Route> all(Models models, List<ModelRoute> onModels, Metrics metrics) {
        ModelMetrics figures = new ModelMetrics(models, metrics);
        List<Route> routes = new ArrayList<>(List.of(
                new Route("GET", "/models", READ, it -> list(it, models)),
                new Route("PUT", MODEL, WRITE, it -> create(it, models)),
                new Route(
                        "GET",
                        "/metrics",
                        READ,
                        it -> it.send(200, PROMETHEUS, figures.text().getBytes(UTF_8))),
                new Route("GET", "/health", OPEN, it -> health(it, models)),
                new Route("GET", "/openapi.json", OPEN, Routes::describe)));
        onModels.forEach(route ->
                routes.add(new Route(route.method(), route.path(), route.kind(), it -> models.serve(route, it))));
        Board.PATHS.forEach(path -> routes.add(new Route("GET", path, OPEN, it -> asset(it, path))));
        return routes;
    }

    private static void health(Exchange exchange, Models models) throws IOException {
        String trouble = models.trouble();
        if (!trouble.isEmpty()) {
            // The cause may name paths and the other nodes' addresses.
            throw new Problem(
                    503,
                    exchange.mayWrite() ? trouble : "this node cannot serve; ask with the write token to hear why");
        }
        exchange.sendJson(200, "{\"status\":\"serving\"}");
    }

    private static void list(Exchange exchange, Models models) throws IOException {
        Json json = new Json().key("models").array(models.list(), (item, model) -> {
            item.open('{').key("name").string(model.name());
            item.key("seq").literal(model.seq() < 0 ? null : model.seq());
            if (model.error() != null) {
                item.key("error").string(model.error());
            }
            item.close('}');
        });
        exchange.sendJson(200, json.key("mayWrite").literal(exchange.mayWrite()).end());
    }

    private static void create(Exchange exchange, Models models) throws IOException {
        int status = models.create(exchange.model()) ? 201 : 200;
        long seq = models.seq(exchange.model());
        exchange.setSeq(seq);
        exchange.sendJson(
                status,
                new Json()
                        .key("name")
                        .string(exchange.model())
                        .key("seq")
                        .number(seq)
                        .end());
    }

    private static void describe(Exchange exchange) throws IOException {
        try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream("openapi.json"))) {
            exchange.send(200, Exchange.JSON, in.readAllBytes());
        }
    }

    private static void asset(Exchange exchange, String path) throws IOException {
        Board.Asset asset = Board.asset(path).orElseThrow();
        exchange.send(200, asset.contentType(), asset.text().getBytes(UTF_8));
    }
}
