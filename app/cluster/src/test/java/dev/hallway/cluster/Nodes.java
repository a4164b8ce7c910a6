package dev.hallway.cluster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.cluster.model.ClusterState;
import dev.hallway.cluster.model.UnavailableException;
import dev.hallway.journal.JournalReader;
import dev.hallway.journal.Replay;
import dev.hallway.model.Event;
import dev.hallway.model.Outcome;
import dev.hallway.script.ScriptReader;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Nodes in this process, on loopback. */
final class Nodes implements AutoCloseable {
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(20_000 + new SplittableRandom().nextInt(10_000));

    final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private final Path root;
    private final Map<String, String> addresses = new TreeMap<>();
    private final Map<String, Node> running = new TreeMap<>();

    Nodes(Path root, String... founders) throws IOException {
        this.root = root;
        for (String name : founders) {
            peer(name);
        }
    }

    /** Returns a node as {@code NAME=HOST:PORT}, at a port that no outgoing connection takes. */
    String peer(String name) throws IOException {
        while (!addresses.containsKey(name)) {
            try (ServerSocket probe =
                    new ServerSocket(NEXT_PORT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
                addresses.put(name, "127.0.0.1:" + probe.getLocalPort());
            } catch (BindException taken) {
                // The next may be free.
            }
        }
        return name + "=" + addresses.get(name);
    }

    Path directory(String name) {
        return root.resolve(name);
    }

    Node.Builder builder(String name) {
        List<String> peers = addresses.keySet().stream()
                .map(peer -> peer + "=" + addresses.get(peer))
                .toList();
        return Node.builder(name, peers).keepLog(8).notices(notices::add);
    }

    void start(String... names) throws IOException {
        for (String name : names) {
            running.put(name, builder(name).start(directory(name)));
        }
    }

    /** Starts a node that knows only one other. */
    void startKnowing(String name, String other) throws IOException {
        running.put(
                name,
                Node.builder(name, List.of(peer(name), peer(other)))
                        .keepLog(8)
                        .notices(notices::add)
                        .start(directory(name)));
    }

    void stop(String name) throws IOException {
        running.remove(name).close();
    }

    Node get(String name) {
        return running.get(name);
    }

    Cluster operator(String name) {
        return Cluster.at(addresses.get(name));
    }

    /** Submits under the statement as its key, as often as it takes. */
    Outcome submit(String node, String model, String statement) throws Exception {
        Event event = ScriptReader.events(statement).get(0);
        return retried(() -> get(node).pipeline(model).submit("key " + statement.hashCode(), event));
    }

    static <T> T retried(Callable<T> call) throws Exception {
        for (int tries = 1; ; tries++) {
            try {
                return call.call();
            } catch (UnavailableException open) {
                if (tries == 30) {
                    throw open;
                }
                Thread.sleep(100);
            }
        }
    }

    ClusterState await(String node, Predicate<ClusterState> condition) throws Exception {
        for (long start = System.nanoTime(); ; Thread.sleep(50)) {
            ClusterState state = retried(get(node)::state);
            if (condition.test(state)) {
                return state;
            }
            assertTrue(System.nanoTime() - start < TimeUnit.MINUTES.toNanos(2), () -> state + " " + notices);
        }
    }

    /** Waits until a node gives these words as the reason why it is of no use. */
    void awaitTrouble(String node, String words) throws InterruptedException {
        for (long start = System.nanoTime(); !get(node).trouble().contains(words); Thread.sleep(50)) {
            assertTrue(System.nanoTime() - start < TimeUnit.MINUTES.toNanos(1), get(node)::trouble);
        }
    }

    /** Waits until nothing moves, and every copy has an event. */
    ClusterState awaitAllAt(String node, long seq) throws Exception {
        return await(node, state -> state.settled() && state.replicas().stream().allMatch(copy -> copy.seq() >= seq));
    }

    List<String> records(String node, String model) throws IOException {
        List<String> records = new ArrayList<>();
        try (Replay replay =
                JournalReader.open(directory(node).resolve(model), notices::add).replayAfter(0)) {
            while (replay.next() != null) {
                records.add(replay.record().toString());
            }
        }
        return records;
    }

    boolean heard(String words) {
        return notices.stream().anyMatch(notice -> notice.contains(words));
    }

    @Override
    public void close() throws IOException {
        for (String name : List.copyOf(running.keySet())) {
            stop(name);
        }
    }
}
