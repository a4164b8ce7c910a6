package dev.hallway.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.journal.FileJournal;
import dev.hallway.journal.JournalReader;
import dev.hallway.pipeline.Pipeline;
import dev.hallway.script.ScriptReader;
import dev.hallway.service.Client.Events;
import dev.hallway.service.Client.Reply;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LifeTest {
    @TempDir
    Path directory;

    private void journal(String name, String script) throws IOException {
        try (Pipeline pipeline = Pipeline.builder()
                .journal(FileJournal.open(directory.resolve(name)))
                .start()) {
            ScriptReader.events(script).forEach(pipeline::publish);
        }
    }

    @Test
    void aJournalPutThereIsServedAndKeysOutlastARestart() throws IOException {
        journal("brought", "var x 1\nvar y 2");
        String script = "drop z\nvar z 1\nalldiff c x z";
        List<Tree> first;
        try (Server server = Client.server(directory).start()) {
            Client client = new Client(server);
            assertEquals(
                    List.of(Map.of("name", "brought", "seq", 2L)),
                    client.get("/models").json().get("models"));
            assertEquals(200, client.send("PUT", "/models/brought", "").status());
            first = client.script("/models/brought", script, "Idempotency-Key", "k");
            assertEquals(1, client.metric("hallway_events_total{model=\"brought\",status=\"rejected\"}"));
            assertEquals(4, client.metric("hallway_model_seq{model=\"brought\"}"));
        }
        try (Server server = Client.server(directory).start()) {
            assertEquals(first, new Client(server).script("/models/brought", script, "Idempotency-Key", "k"));
        }
        assertEquals(4, JournalReader.open(directory.resolve("brought")).verify(seq -> {}));
    }

    @Test
    void aJournalMadeWhileTheServerRunsIsServedOnceItsWriterIsDone() throws IOException {
        try (Server server = Client.server(directory).start()) {
            Client client = new Client(server);
            Path late = Files.createDirectory(directory.resolve("late"));
            assertEquals(List.of(), client.get("/models").json().get("models"));
            assertEquals(404, client.send("POST", "/models/late/script", "show").status());
            try (Pipeline writer =
                    Pipeline.builder().journal(FileJournal.open(late)).start()) {
                writer.submit(ScriptReader.events("var x 1").get(0)).join();
                assertEquals(
                        List.of(Map.of("name", "late", "seq", 1L)),
                        client.get("/models").json().get("models"));
                Reply early = client.send("POST", "/models/late/script", "show");
                assertEquals(503, early.status());
                assertTrue(early.detail().contains("another writer"), early.detail());
                writer.submit(ScriptReader.events("var y 1").get(0)).join();
            }
            assertEquals(0, client.metric("hallway_models_failed"));
            assertEquals(3L, client.script("/models/late", "var z 1").get(0).get("seq"));
        }
    }

    @Test
    void aNewJournalThatLacksAPartIsServedOnceItIsWhole(@TempDir Path aside) throws IOException {
        try (Server server = Client.server(directory).start()) {
            Client client = new Client(server);
            journal("late", "var x 1");
            Path segment;
            try (Stream<Path> files = Files.walk(directory.resolve("late"))) {
                segment = files.filter(file -> file.toString().endsWith(".cq4"))
                        .findFirst()
                        .orElseThrow();
            }
            Path kept = Files.move(segment, aside.resolve("segment"));
            assertEquals(503, client.send("POST", "/models/late/script", "show").status());
            Files.move(kept, segment);
            assertEquals(2L, client.script("/models/late", "var y 1").get(0).get("seq"));
        }
    }

    @Test
    void newJournalsCountTowardsTheLimitOnModels() throws IOException {
        try (Server server = Client.server(directory).maxModels(1).start()) {
            Client client = new Client(server);
            for (String name : List.of("No Name", "one", "two")) {
                journal(name, "var x 1");
            }
            assertEquals(
                    List.of(Map.of("name", "one", "seq", 1L)),
                    client.get("/models").json().get("models"));
            assertEquals(200, client.send("PUT", "/models/one", "").status());
            assertEquals(429, client.send("POST", "/models/two/script", "show").status());
        }
    }

    @Test
    void aDamagedModelSaysWhyAndTheOthersGoOn() throws IOException {
        journal("sound", "var x 1");
        journal("hurt", "var needle 1\nvar y 2");
        Path segment;
        try (Stream<Path> files = Files.walk(directory.resolve("hurt"))) {
            segment = files.filter(file -> file.toString().endsWith(".cq4"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] whole = Files.readAllBytes(segment);
        byte[] damaged = whole.clone();
        damaged[new String(whole, ISO_8859_1).indexOf("needle")]++;
        Files.write(segment, damaged);
        List<String> notices = Collections.synchronizedList(new ArrayList<>());
        try (Server server = Client.server(directory).notices(notices::add).start()) {
            Client client = new Client(server);
            for (Reply reply :
                    List.of(client.send("POST", "/models/hurt/script", "show"), client.get("/models/hurt/events"))) {
                assertEquals(503, reply.status());
                assertTrue(reply.detail().contains("damaged"), reply.detail());
            }
            assertEquals(1, notices.size());
            assertNotNull(
                    client.get("/models").json().at("models").items().get(0).get("error"));
            assertEquals(1, client.metric("hallway_models_failed"));
            assertEquals(2L, client.script("/models/sound", "var y 1").get(0).get("seq"));
            assertEquals(200, client.get("/health").status());
            assertArrayEquals(damaged, Files.readAllBytes(segment));
            Files.write(segment, whole);
            assertEquals(2L, client.send("PUT", "/models/hurt", "").json().get("seq"));
        }
    }

    @Test
    void aStopFinishesTheRequestUnderWayAndThenEndsTheStreams() throws Exception {
        Server server = Client.server(directory).start();
        Client client = new Client(server);
        String model = client.model("m", "");
        try (Socket request = client.begin("POST " + model + "/script", "Content-Length: 7", "Expect: 100-continue");
                Events stream = client.events(model)) {
            assertEquals(100, Client.status(request));
            Future<?> stop = ForkJoinPool.commonPool().submit(() -> {
                server.close();
                return null;
            });
            Client.await(() -> client.get("/health").status() == 503);
            request.getOutputStream().write("var x 1".getBytes(UTF_8));
            assertTrue(new String(request.getInputStream().readAllBytes(), UTF_8).contains("applied"));
            assertEquals(1L, stream.next().get("seq"));
            assertNull(stream.next());
            stop.get();
        }
        FileJournal.open(directory.resolve("m")).close();
    }

    @Test
    void aRequestThatAStopOvertakesIsToldToComeBack() throws Exception {
        Set<String> replies = ConcurrentHashMap.newKeySet();
        for (int round = 0; round < 50; round++) {
            ExecutorService threads = Executors.newCachedThreadPool();
            try (Server server = Client.server(directory).start()) {
                CountDownLatch busy = new CountDownLatch(64);
                for (int count = 0; count < 16; count++) {
                    threads.submit(() -> {
                        while (true) {
                            HttpResponse<Void> reply = new Client(server)
                                    .exchange(
                                            "POST",
                                            "/models/m/script",
                                            BodyPublishers.ofString("var x 1"),
                                            BodyHandlers.discarding());
                            replies.add(
                                    reply.statusCode() + " " + reply.headers().allValues("Retry-After"));
                            busy.countDown();
                        }
                    });
                }
                busy.await();
            } finally {
                threads.shutdownNow();
            }
        }
        assertEquals(Set.of("404 []", "503 [1]"), replies);
    }

    @Test
    void aSecondServerIsRefusedTheDirectoryAndThePort(@TempDir Path other) throws IOException {
        try (Server server = Client.server(directory).start()) {
            assertTrue(assertThrows(IOException.class, Client.server(directory)::start)
                    .getMessage()
                    .contains("in use"));
            Server.Builder samePort = Client.server(other).port(server.url().getPort());
            assertTrue(assertThrows(IOException.class, samePort::start)
                    .getMessage()
                    .startsWith("cannot listen"));
            samePort.port(0).start().close();
        }
    }
}
