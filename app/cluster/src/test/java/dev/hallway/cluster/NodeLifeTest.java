package dev.hallway.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.cluster.model.ClusterState;
import dev.hallway.cluster.model.ReplicaState;
import dev.hallway.cluster.model.UnavailableException;
import dev.hallway.journal.Durability;
import dev.hallway.journal.FileJournal;
import dev.hallway.model.Event;
import dev.hallway.model.Status;
import dev.hallway.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The tests mostly wait for elections, so they run side by side. */
@Execution(ExecutionMode.CONCURRENT)
class NodeLifeTest {
    @TempDir
    Path root;

    @Test
    void aReleasedJournalBecomesAModelOfAllThree() throws Exception {
        try (Nodes nodes = new Nodes(root, "a", "b", "c")) {
            Path journal = nodes.directory("b").resolve("old");
            unpack(Path.of("../../journal/src/test/resources/format-1-killed.zip"), journal);
            List<String> before = nodes.records("b", "old");
            nodes.start("a", "b", "c");

            assertEquals(
                    before.size() + 1, nodes.submit("a", "old", "var adopted 1").seq());
            assertEquals(3, nodes.awaitAllAt("a", before.size() + 1).replicas().size());

            // A journal that is longer than the cluster's must not pass for a copy that is up to date.
            nodes.stop("c");
            Path longer = nodes.directory("c").resolve("old");
            addStrayEvent(longer, Event.drop("adopted"));
            nodes.start("c");
            nodes.await("a", state -> state.replicas().get(2).trouble().contains("diverges"));
            Files.move(longer, root.resolve("longer"));
            nodes.awaitAllAt("a", before.size() + 1);
            nodes.close();
            assertEquals(before, nodes.records("a", "old").subList(0, before.size()));
            assertEquals(nodes.records("a", "old"), nodes.records("b", "old"));
            assertEquals(nodes.records("a", "old"), nodes.records("c", "old"));
        }
    }

    @Test
    void aLeaderWhoseJournalHasAStrayEventServesNothingOfIt() throws Exception {
        try (Nodes nodes = new Nodes(root, "a", "b", "c")) {
            startWithOneEvent(nodes);
            // Of a and b, only a will have the whole log, so only it can be elected.
            nodes.stop("b");
            nodes.submit("a", "m", "var second 1");
            nodes.await(
                    "a",
                    state -> state.replicas().stream()
                                    .filter(copy -> copy.seq() == 2)
                                    .count()
                            == 2);
            nodes.close();
            addStrayEvent(nodes.directory("a").resolve("m"), Event.drop("first"));

            nodes.start("a", "b");
            nodes.await(
                    "b",
                    state -> state.replicas().stream()
                            .anyMatch(copy -> copy.trouble().contains("diverges")));
            nodes.start("c");
            assertEquals(3, nodes.submit("b", "m", "assign first 1").seq());
        }
    }

    @Test
    void aNodeSaysWhyItIsOfNoUse() throws Exception {
        try (Nodes nodes = new Nodes(root, "a", "b", "c")) {
            nodes.start("a");
            nodes.awaitTrouble("a", "nothing listens there");
            nodes.startKnowing("c", "a");
            nodes.awaitTrouble("a", "c was given the peers " + nodes.peer("a") + "," + nodes.peer("c") + ", and this");
            nodes.stop("c");
            nodes.start("b", "c");
            nodes.await(
                    "a",
                    state ->
                            state.nodes().stream().allMatch(node -> node.state().equals("up")));
            assertEquals("", nodes.get("a").trouble());

            nodes.stop("b");
            Files.move(nodes.directory("b"), root.resolve("lost b"));
            Files.move(nodes.directory("c"), root.resolve("lost c"));
            nodes.awaitTrouble("c", "is gone; start this node again");
            nodes.stop("c");
            nodes.start("b", "c");
            nodes.awaitTrouble("b", "must be restored");
        }
    }

    private static void startWithOneEvent(Nodes nodes) throws Exception {
        nodes.start("a", "b", "c");
        Nodes.retried(() -> nodes.get("a").create("m"));
        nodes.submit("a", "m", "var first 1");
        nodes.awaitAllAt("a", 1);
    }

    private static void addStrayEvent(Path journal, Event event) throws IOException {
        try (Pipeline stray = Pipeline.builder()
                .journal(FileJournal.open(journal, Durability.SYNC, notice -> {}))
                .start()) {
            assertEquals(Status.APPLIED, stray.submit(event).join().status());
        }
    }

    private static void unpack(Path zip, Path target) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
                if (!entry.isDirectory()) {
                    Files.createDirectories(target.resolve(entry.getName()).getParent());
                    Files.copy(in, target.resolve(entry.getName()));
                }
            }
        }
    }

    @Test
    void aNodeCatchesUpPastATrimmedLogAndOneThatDivergesStopsUntilItGetsAFreshCopy() throws Exception {
        try (Nodes nodes = new Nodes(root, "a", "b", "c")) {
            startWithOneEvent(nodes);
            nodes.stop("c");
            Path oldSegment = segments(nodes.directory("c")).get(0);
            byte[] oldEntries = Files.readAllBytes(oldSegment);
            for (int i = 0; i < 40; i++) {
                nodes.submit(
                        "a",
                        "m",
                        IntStream.range(0, 100)
                                .mapToObj(part ->
                                        "var " + "x".repeat(100) + part + " 1\ndrop " + "x".repeat(100) + part + "\n")
                                .collect(Collectors.joining("", "begin\n", "var y" + i + " 1\ncommit")));
            }
            nodes.start("c");
            nodes.awaitAllAt("a", 41);
            nodes.await("a", state -> nodes.heard("has caught up"));

            nodes.stop("c");
            // As if it had been killed before Ratis dropped the entries that the copy replaces.
            for (Path segment : segments(nodes.directory("c"))) {
                Files.delete(segment);
            }
            Files.write(oldSegment, oldEntries);
            Path journal = nodes.directory("c").resolve("m");
            addStrayEvent(journal, Event.drop("first"));
            nodes.submit("a", "m", "drop y0");
            nodes.start("c");
            nodes.await("a", state -> state.replicas().get(2).trouble().contains("diverges"));
            assertTrue(nodes.heard("diverges"));
            String cause = assertThrows(
                            UnavailableException.class, nodes.get("c").pipeline("m")::seq)
                    .getMessage();
            assertTrue(cause.contains("diverges"), cause);
            assertEquals(43, nodes.submit("b", "m", "drop first").seq());

            Files.move(journal, root.resolve("damaged"));
            nodes.awaitAllAt("a", 43);
            nodes.close();
            assertEquals(nodes.records("a", "m"), nodes.records("c", "m"));
        }
    }

    /** Returns the files of the models' Raft logs. Their groups have random ids, and the roster's has not. */
    private static List<Path> segments(Path node) throws IOException {
        try (Stream<Path> files = Files.walk(node.resolve(".cluster/logs"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("log_")
                            && UUID.fromString(file.getParent()
                                                    .getParent()
                                                    .getFileName()
                                                    .toString())
                                            .version()
                                    == 4)
                    .toList();
        }
    }

    @Test
    void modelsFollowNodesThatAreAddedReplacedAndRemoved() throws Exception {
        List<String> models = List.of("m0", "m1", "m2", "m3");
        try (Nodes nodes = new Nodes(root, "a", "b", "c");
                Cluster operator = nodes.operator("b")) {
            nodes.start("a", "b", "c");
            for (String model : models) {
                Nodes.retried(() -> nodes.get("a").create(model));
                nodes.submit("a", model, "var x 1 2");
            }

            Nodes.retried(() -> operator.add(nodes.peer("d")));
            nodes.startKnowing("d", "a");
            nodes.await(
                    "b",
                    state -> copies(state).equals(Map.of("a", 3L, "b", 3L, "c", 3L, "d", 3L))
                            && state.replicas().stream()
                                            .filter(ReplicaState::leads)
                                            .map(ReplicaState::node)
                                            .distinct()
                                            .count()
                                    == 4);
            for (String model : models) {
                assertEquals(2, nodes.submit("d", model, "assign x 2").seq());
                assertEquals(
                        "2",
                        Nodes.retried(() -> nodes.get("a")
                                .pipeline(model)
                                .query(state -> state.live("x").toString())));
            }

            nodes.stop("a");
            Nodes.retried(() -> operator.replace("a", nodes.peer("e")));
            nodes.startKnowing("e", "d");
            nodes.await(
                    "b", state -> state.settled() && copies(state).equals(Map.of("b", 3L, "c", 3L, "d", 3L, "e", 3L)));

            Nodes.retried(() -> operator.remove("c"));
            assertEquals(Map.of("b", 4L, "d", 4L, "e", 4L), copies(nodes.awaitAllAt("b", 2)));
            nodes.awaitTrouble("c", "was removed");
            nodes.stop("c");
            nodes.stop("b");
            for (String model : models) {
                assertEquals(3, nodes.submit("e", model, "drop x").seq());
            }
            assertTrue(Nodes.retried(() ->
                    nodes.get("d").create("late") || nodes.get("d").models().contains("late")));
        }
    }

    private static Map<String, Long> copies(ClusterState state) {
        return state.replicas().stream().collect(Collectors.groupingBy(ReplicaState::node, Collectors.counting()));
    }
}
