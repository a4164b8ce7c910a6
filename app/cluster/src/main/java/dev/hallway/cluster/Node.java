package dev.hallway.cluster;

import static java.util.Objects.requireNonNull;

import dev.hallway.cluster.internal.base.Address;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.internal.catalog.Placement;
import dev.hallway.cluster.internal.node.Message;
import dev.hallway.cluster.internal.node.Setup;
import dev.hallway.cluster.internal.node.Station;
import dev.hallway.cluster.model.CallHandler;
import dev.hallway.cluster.model.CallKind;
import dev.hallway.cluster.model.ClusterState;
import dev.hallway.cluster.model.Credentials;
import dev.hallway.cluster.model.ReplicaState;
import dev.hallway.cluster.model.UnavailableException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * This process as one node of a cluster. Each model lives on three nodes, as an ordinary journal in the subdirectory of its
 * name, so the JVM needs the flags that {@code FileJournal} names. Any thread may call it.
 *
 * <pre>{@code
 * List<String> peers = List.of("a=127.0.0.1:7001", "b=127.0.0.1:7002", "c=127.0.0.1:7003");
 * try (Node node = Node.builder("a", peers).start(Path.of("a"))) {
 *     node.create("gates");
 *     node.pipeline("gates").submit("order 17", Event.planner());
 * }
 * }</pre>
 *
 * <p>A method that needs other nodes throws {@link UnavailableException} within ten seconds if it finds no majority.
 */
public final class Node implements Closeable {
    private final Station station;

    private Node(Station station) {
        this.station = station;
    }

    /**
     * Returns a builder.
     *
     * @param peers every node as {@code NAME=HOST:PORT}, this one included. A cluster's first start needs all of them, each
     *     with the same list. Later the cluster knows its nodes.
     * @throws IllegalArgumentException if a peer is not written like that
     */
    public static Builder builder(String name, List<String> peers) {
        return new Builder(name, peers);
    }

    /**
     * Makes a model unless it exists, and tells whether it did.
     *
     * @throws IllegalArgumentException unless the name has 1 to 64 lower-case letters, digits, {@code -} or {@code _}
     */
    public boolean create(String model) throws IOException {
        return station.models().create(model);
    }

    /** Returns the names of the models that this node has heard of, wherever they live. */
    public Set<String> models() {
        return Collections.unmodifiableSet(station.models().names());
    }

    /** Returns a way to a model, which need not exist yet. */
    public ReplicatedPipeline pipeline(String model) {
        return new ReplicatedPipeline(station.models(), Placement.requireName(model));
    }

    /**
     * Has the {@linkplain Builder#handler handler} of a model's leader answer a request.
     *
     * @throws NoSuchElementException if there is no such model
     */
    public void call(String model, CallKind kind, byte[] request, OutputStream answer) throws IOException {
        Message.Kind asked = kind == CallKind.WATCH ? Message.Kind.WATCH : Message.Kind.CALL;
        station.models().call(new Message(asked, Placement.requireName(model), request), kind, answer);
    }

    /** Returns the empty string if this node belongs to a cluster and is in touch with a majority, and else why not. */
    public String trouble() {
        return station.trouble();
    }

    /** Returns the state of this node's own copies, without asking another. */
    public List<ReplicaState> replicas() {
        return station.replicas();
    }

    /** Asks all nodes for their state. */
    public ClusterState state() throws IOException {
        return station.state();
    }

    /** Hands the models that it leads to other nodes, and closes the journals. A second call does nothing. */
    @Override
    public void close() throws IOException {
        station.close();
    }

    /** The settings of a node. For one thread. */
    public static final class Builder {
        private final String name;
        private final List<Member> peers;
        private @Nullable Address listen;
        private @Nullable Credentials credentials;
        private long keptEntries = 8_192;
        private CallHandler handler = (lead, request, answer) -> {
            throw new IllegalArgumentException("the leader of " + lead.model() + " has no handler for calls");
        };
        private Consumer<String> notices =
                notice -> System.getLogger("dev.hallway.cluster").log(System.Logger.Level.WARNING, notice);

        private Builder(String name, List<String> peers) {
            this.name = requireNonNull(name);
            this.peers = peers.stream().map(Member::named).toList();
        }

        /** Sets the {@code HOST:PORT} to listen at, where that is not the one that the others call. */
        public Builder listen(String address) {
            listen = Address.of(address);
            return this;
        }

        /** Uses mutual TLS, which any address off loopback needs. */
        public Builder tls(Credentials files) {
            credentials = requireNonNull(files);
            return this;
        }

        /**
         * Sets how many entries each model's Raft log keeps, which is otherwise 8,192. A node that has missed more copies
         * the journal.
         */
        public Builder keepLog(int entries) {
            if (entries < 1) {
                throw new IllegalArgumentException("the log must keep at least 1 entry, not " + entries);
            }
            keptEntries = entries;
            return this;
        }

        /** Sets what answers a {@link Node#call}. All nodes need the same. */
        public Builder handler(CallHandler calls) {
            handler = requireNonNull(calls);
            return this;
        }

        /** Sets who hears sentences for the operator, from any thread. Otherwise they are logged as warnings. */
        public Builder notices(Consumer<String> listener) {
            notices = requireNonNull(listener);
            return this;
        }

        /**
         * Starts the node, without waiting for the others. Journals in the directory become models of the cluster.
         *
         * @throws IOException if the directory is in use or another node's, the port is taken, or a file cannot be used
         * @throws IllegalArgumentException if the node is not among the peers, or an address needs TLS
         */
        public Node start(Path directory) throws IOException {
            return new Node(
                    new Station(directory, new Setup(name, peers, listen, credentials, keptEntries, handler, notices)));
        }
    }
}
