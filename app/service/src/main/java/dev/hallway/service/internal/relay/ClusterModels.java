package dev.hallway.service.internal.relay;

import dev.hallway.cluster.Node;
import dev.hallway.cluster.model.CallKind;
import dev.hallway.cluster.model.ReplicaState;
import dev.hallway.cluster.model.UnavailableException;
import dev.hallway.service.internal.http.Exchange;
import dev.hallway.service.internal.http.Metrics;
import dev.hallway.service.internal.http.Problem;
import dev.hallway.service.internal.http.Route;
import dev.hallway.service.internal.model.ModelRoute;
import dev.hallway.service.internal.model.Models;
import dev.hallway.service.internal.model.Served;
import dev.hallway.tables.internal.output.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The models of a cluster, through one of its nodes. */
public final class ClusterModels implements Models {
    private static final long BETWEEN_LEADERS_NANOS = 100_000_000;

    private final Node node;
    private final int most;
    private final LedModels led;
    private final ReplicaMetrics figures;
    private final Set<ResumedStream> streams = ConcurrentHashMap.newKeySet();
    private volatile boolean streamsEnded;

    /** Starts the node. */
    public ClusterModels(
            Path directory,
            Node.Builder settings,
            int most,
            List<ModelRoute> routes,
            Metrics metrics,
            Consumer<String> notices)
            throws IOException {
        this.most = most;
        led = new LedModels(routes, notices);
        figures = new ReplicaMetrics(metrics);
        node = settings.handler(led).notices(notices).start(directory);
    }

    @Override
    public void serve(ModelRoute route, Exchange exchange) throws IOException {
        String name = exchange.model();
        if (!NAME.matcher(name).matches()) {
            throw Models.missing(name);
        }
        Question question = Question.of(route, exchange);
        try {
            if (route.kind() == Route.Kind.STREAM) {
                follow(question, exchange);
            } else {
                Reply reply = new Reply(exchange, head -> Reply.begin(exchange, head));
                node.call(
                        name, question.isRepeatable() ? CallKind.REPEATABLE : CallKind.ONCE, question.toBytes(), reply);
                reply.finish();
            }
        } catch (NoSuchElementException unknown) {
            throw Models.missing(name);
        } catch (UnavailableException failure) {
            throw unavailable(failure);
        }
    }

    private void follow(Question question, Exchange exchange) throws IOException {
        ResumedStream stream = new ResumedStream(exchange);
        streams.add(stream);
        try {
            while (!streamsEnded && !followOneLeader(question, exchange, stream)) {
                LockSupport.parkNanos(BETWEEN_LEADERS_NANOS);
            }
            stream.close();
        } finally {
            streams.remove(stream);
        }
    }

    /** Tells whether the stream is over. */
    private boolean followOneLeader(Question question, Exchange exchange, ResumedStream stream) throws IOException {
        Reply reply = new Reply(exchange, stream::open);
        try {
            node.call(exchange.model(), CallKind.WATCH, stream.rest(question).toBytes(), reply);
            reply.finish();
            return true;
        } catch (UnavailableException leaderLost) {
            if (!reply.isStreaming()) {
                throw leaderLost;
            }
        } catch (Problem refusal) {
            // All streams come to a new leader at once, and it has room to catch only a few up at a time.
            if (refusal.status() != 429 || !stream.hasBegun()) {
                throw refusal;
            }
        }
        return false;
    }

    private static Problem unavailable(IOException failure) {
        return new Problem(503, Models.words(failure));
    }

    @Override
    public boolean create(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new Problem(400, NAME_RULE);
        }
        if (size() >= most && !node.models().contains(name)) {
            throw Models.tooMany(most);
        }
        try {
            return node.create(name);
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    @Override
    public long seq(String name) {
        try {
            return node.pipeline(name).seq();
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    /** A leader applies an event before it answers, so the furthest copy has all that were answered. */
    @Override
    public List<Summary> list() {
        Map<String, List<ReplicaState>> copies = new TreeMap<>();
        try {
            node.state()
                    .replicas()
                    .forEach(copy -> copies.computeIfAbsent(copy.model(), name -> new ArrayList<>())
                            .add(copy));
        } catch (IOException failure) {
            throw unavailable(failure);
        }
        return copies.values().stream().map(ClusterModels::summary).toList();
    }

    private static Summary summary(List<ReplicaState> copies) {
        long seq = copies.stream().mapToLong(ReplicaState::seq).max().orElse(-1);
        String error = copies.stream().anyMatch(ReplicaState::leads)
                ? null
                : copies.stream()
                        .map(ReplicaState::trouble)
                        .filter(cause -> !cause.isEmpty())
                        .findFirst()
                        .orElse("no node leads it at present");
        return new Summary(copies.get(0).model(), seq, error);
    }

    @Override
    public List<Served> open() {
        return led.open();
    }

    @Override
    public int size() {
        return node.models().size();
    }

    @Override
    public long failed() {
        return node.replicas().stream()
                .filter(copy -> !copy.trouble().isEmpty())
                .count();
    }

    @Override
    public String trouble() {
        return node.trouble();
    }

    @Override
    public void refreshMetrics() {
        figures.show(node.replicas());
    }

    @Override
    public void endStreams() {
        streamsEnded = true;
        streams.forEach(ResumedStream::end);
        open().forEach(served -> served.feed().end());
    }

    @Override
    public void close() throws IOException {
        node.close();
    }
}
