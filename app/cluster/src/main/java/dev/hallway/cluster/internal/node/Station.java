package dev.hallway.cluster.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hallway.cluster.internal.base.Address;
import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Workers;
import dev.hallway.cluster.internal.link.Links;
import dev.hallway.cluster.internal.link.NotBegunException;
import dev.hallway.cluster.internal.link.Reception;
import dev.hallway.cluster.internal.link.Tls;
import dev.hallway.cluster.internal.raft.Group;
import dev.hallway.cluster.internal.raft.Host;
import dev.hallway.cluster.model.ClusterState;
import dev.hallway.cluster.model.ReplicaState;
import dev.hallway.cluster.model.UnavailableException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.ratis.util.IOUtils;

/** All the parts of a running node. It starts and stops them, and gives each call to the one that it is for. */
public final class Station implements Closeable {
    private static final Duration TICK = Duration.ofMillis(250);

    private final Workers workers = new Workers();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final Home home;
    private final Links links;
    private final Services services;
    private final Registry registry;
    private final Joining joining;
    private final Lookout lookout;
    private final Seats seats;
    private final Models models;
    private volatile boolean open;

    @SuppressWarnings("FutureReturnValueIgnored") // Closing the workers stops the ticks.
    public Station(Path directory, Setup setup) throws IOException {
        Tls tls = setup.credentials() == null ? null : new Tls(setup.credentials());
        home = new Home(directory, setup);
        links = new Links(tls);
        Host host = null;
        try {
            Address listen = Objects.requireNonNullElse(setup.listen(), Address.of(setup.address()));
            Reception reception = new Reception((request, answer) -> serve(Message.read(request), answer), workers);
            host = new Host(home.raft(), home.self(), listen, tls, setup.keptEntries(), reception);
            services =
                    new Services(setup, home, host, new Router(home.self(), links, this::serve), workers, this::wake);
            registry = new Registry(services);
            joining = new Joining(services, registry);
        } catch (IOException | RuntimeException failure) {
            IOUtils.cleanup(null, host, home);
            throw failure;
        }
        lookout = new Lookout(services);
        seats = new Seats(services, registry, model -> models().seq(model));
        models = new Models(services, registry, seats, lookout);
        open = true;
        workers.every(TICK, this::wake);
        wake();
    }

    private void wake() {
        if (open && woken.compareAndSet(false, true)) {
            workers.execute(() -> {
                woken.set(false);
                registry.startIfDue();
                joining.startIfDue();
                lookout.startIfDue();
                seats.startWhatIsDue();
            });
        }
    }

    public Models models() {
        return models;
    }

    public List<ReplicaState> replicas() {
        return seats.states();
    }

    /** Returns why this node is of no use to its cluster, or the empty string. */
    public String trouble() {
        if (home.isGone()) {
            return home.lossInWords();
        }
        boolean hasJoined = !joining.isDue();
        String obstacle = joining.lastFailure();
        if (!hasJoined && !obstacle.isEmpty()) {
            return obstacle;
        }
        boolean isListed = home.roster().started().contains(home.self());
        if (hasJoined && !isListed) {
            return "this node was removed or replaced, and can be stopped";
        }
        Group group = registry.group();
        boolean isInTouch = isListed && group != null && group.leader() != null;
        return isInTouch ? "" : "this node is not in touch with a majority of a cluster";
    }

    /** Throws {@link UnavailableException} without a majority. */
    public ClusterState state() throws IOException {
        return Survey.take(services, registry.look());
    }

    private void serve(Message message, OutputStream answer) throws IOException {
        if (!open) {
            throw new NotBegunException("the node is starting or stopping");
        }
        switch (message.kind()) {
            case PING -> {}
            case HELLO -> answer.write(joining.greeting().getBytes(UTF_8));
            case REPLICAS ->
                Survey.write(new ClusterState(List.of(), replicas(), trouble().isEmpty()), answer);
            // From what this node knows, since an operator needs it most when there is no majority.
            case SURVEY -> Survey.write(Survey.take(services, home.roster()), answer);
            case OPERATE -> operate(Change.valueOf(message.subject()), message.text(), answer);
            case COPY -> group(message.subject()).sendCopy(answer);
            case CHANGE -> registry.serve(message, answer);
            case SEQ, SNAPSHOT, SUBMIT, CALL, WATCH -> models.serve(message, answer);
        }
    }

    private void operate(Change change, String text, OutputStream answer) throws IOException {
        if (change != Change.REMOVE) {
            links.requireSafe(text.substring(text.indexOf('=') + 1));
        }
        Survey.write(Survey.take(services, registry.change(change, text, new Deadline(Router.PATIENCE))), answer);
    }

    private Group group(String model) throws NotBegunException {
        Seat.Running running = seats.running(model);
        Group group = model.isEmpty() ? registry.group() : running == null ? null : running.group();
        if (group == null) {
            throw new NotBegunException("the node " + home.self().name() + " has no copy");
        }
        return group;
    }

    /** Hands its leads over, and closes the journals. */
    @Override
    @SuppressWarnings("try") // The resources are only closed, in this order from the last.
    public synchronized void close() throws IOException {
        if (!open) {
            return;
        }
        joining.end();
        lookout.end();
        try (home;
                workers;
                links;
                Host host = services.host()) {
            seats.close();
            registry.close();
        } finally {
            open = false;
        }
    }
}
