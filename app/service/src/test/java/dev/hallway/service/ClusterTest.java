package dev.hallway.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.cluster.Cluster;
import dev.hallway.cluster.Node;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes through nodes that lead and nodes that do not. */
class ClusterTest {
    private static final String MODEL = "/models/m";
    private static final String BOOKING = "{\"timeline\":\"gates\",\"start\":0,\"end\":9,\"resources\":[\"A\"]}";

    @TempDir
    Path root;

    private final List<Server> servers = new ArrayList<>();

    @BeforeEach
    void start() throws Exception {
        List<String> peers = new ArrayList<>();
        for (int port = 20_000 + new SplittableRandom().nextInt(10_000); peers.size() < 3; port++) {
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                peers.add("n" + peers.size() + "=127.0.0.1:" + probe.getLocalPort());
            } catch (BindException taken) {
                // The next may be free.
            }
        }
        for (int i = 0; i < peers.size(); i++) {
            servers.add(Client.server(root.resolve("n" + i))
                    .node(Node.builder("n" + i, peers))
                    .start());
        }
        assertEquals(2, send(0, "PUT", MODEL, "").status() / 100);
        assertEquals(
                200,
                send(1, "POST", MODEL + "/script", "planner\ntimeline gates").status());
    }

    @AfterEach
    void stop() throws IOException {
        for (Server server : servers) {
            server.close();
        }
    }

    private Client client(int node) {
        return new Client(servers.get(node));
    }

    /** Sends under a key of its content, for as long as an election lasts. */
    private Client.Reply send(int node, String method, String path, String body, String... headers)
            throws InterruptedException {
        String[] keyed = Stream.concat(
                        Stream.of("Idempotency-Key", "k" + (method + path + body).hashCode()), Stream.of(headers))
                .toArray(String[]::new);
        AtomicReference<Client.Reply> reply = new AtomicReference<>();
        Client.await(() -> reply.updateAndGet(last -> client(node).send(method, path, body, keyed))
                        .status()
                != 503);
        return reply.get();
    }

    @Test
    void everyNodeGivesTheAnswersOfASingleServer() throws Exception {
        try (Cluster mistaken = Cluster.at(servers.get(0).url().getAuthority())) {
            String refusal = assertThrows(IOException.class, mistaken::state).getMessage();
            assertTrue(refusal.contains("not at --port"), refusal);
        }
        String upload = "--cut\r\nContent-Disposition: form-data; name=files; filename=turns.csv\r\n\r\n"
                + Files.readString(Path.of("../../examples/tables/turns.csv")) + "\r\n--cut--\r\n";
        assertEquals(2, send(2, "PUT", "/models/turns", "").status() / 100);
        for (int node = 0; node < servers.size(); node++) {
            Client.Reply booked = send(node, "PUT", MODEL + "/bookings/a%20b", BOOKING);
            assertEquals(List.of(200, "\"3\""), List.of(booked.status(), booked.header("ETag")));
            assertEquals(409, send(node, "PUT", MODEL + "/bookings/c", BOOKING).status());
            assertEquals("A", send(node, "GET", MODEL + "/plan", "").json().get("plan", "a b"));
            assertEquals(
                    List.of(),
                    send(node, "GET", MODEL + "/plan?at=2", "")
                            .json()
                            .at("plan")
                            .keys());
            assertEquals(
                    412,
                    send(node, "DELETE", MODEL + "/bookings/c", "", "If-Match", "\"1\"")
                            .status());
            assertEquals(404, send(node, "GET", "/models/none/plan", "").status());
            assertEquals(
                    300,
                    send(node, "POST", MODEL + "/script", ("show " + "x".repeat(1_000) + "\n").repeat(300))
                            .body()
                            .lines()
                            .count());
            assertEquals(
                    200,
                    send(
                                    node,
                                    "POST",
                                    "/models/turns/tables",
                                    upload,
                                    "Content-Type",
                                    "multipart/form-data; boundary=cut")
                            .status());
            assertEquals(
                    4L,
                    send(node, "GET", "/models", "")
                            .json()
                            .at("models")
                            .items()
                            .get(0)
                            .get("seq"));

            Client reader = client(node).as(Client.READ);
            Client.await(() -> reader.send("POST", MODEL + "/script", "drop c").status() == 403);
            Client.await(() ->
                    reader.get("/health").status() == 200 && reader.metric("hallway_replica_seq{model=\"m\"}") == 4);
            assertTrue(reader.metric("hallway_replica_term{model=\"m\"}") >= 1);
        }
    }

    @Test
    void streamsOutlastTheirLeaderAndALoneNodeSaysThatItCannotServe() throws Exception {
        AtomicInteger leader = new AtomicInteger();
        Client.await(() -> client(leader.updateAndGet(last -> (last + 1) % 3))
                .get("/metrics")
                .body()
                .contains("model=\"m\",role=\"leader\""));
        int other = (leader.get() + 1) % 3;
        // They all come to the next leader at once.
        List<Client.Events> streams =
                Stream.generate(() -> client(other).events(MODEL)).limit(10).toList();
        try {
            servers.get(leader.get()).close();
            for (long seq = 3; seq < 6; seq++) {
                assertEquals(
                        200,
                        send(other, "POST", MODEL + "/script", "var x" + seq + " 1")
                                .status());
                for (Client.Events events : streams) {
                    assertEquals(seq, events.next().get("seq"));
                }
            }
        } finally {
            for (Client.Events events : streams) {
                events.close();
            }
        }

        servers.get((other + 1) % 3).close();
        Client.Reply alone = client(other).get(MODEL + "/plan");
        assertEquals(503, alone.status());
        assertTrue(alone.detail().contains("no majority"), alone.detail());
        Client.await(() -> client(other).get("/health").status() == 503);
        assertTrue(client(other).get("/health").detail().contains("majority"));
        assertTrue(client(other).as(null).get("/health").detail().contains("write token"));

        servers.get(other).close();
        String refusal = assertThrows(IOException.class, Client.server(root.resolve("n" + other))::start)
                .getMessage();
        assertTrue(refusal.contains("--peers"), refusal);
    }
}
