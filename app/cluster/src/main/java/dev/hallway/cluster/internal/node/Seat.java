package dev.hallway.cluster.internal.node;

import static java.util.Objects.requireNonNull;

import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.internal.base.Words;
import dev.hallway.cluster.internal.catalog.Placement;
import dev.hallway.cluster.internal.link.NotBegunException;
import dev.hallway.cluster.internal.raft.Group;
import dev.hallway.cluster.internal.replica.Leading;
import dev.hallway.cluster.internal.replica.Replica;
import dev.hallway.cluster.model.ReplicaState;
import dev.hallway.cluster.model.UnavailableException;
import dev.hallway.model.Listener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** This node's part in one model: it runs the group while the roster names the node, and deletes it afterwards. */
final class Seat extends Chore {
    private static final Duration REST_AFTER_FAILURE = Duration.ofSeconds(5);
    private static final Duration BETWEEN_FORCES = Duration.ofMillis(200);

    /** After a start, the log needs a moment to confirm the journal's last events. */
    private static final Duration BETWEEN_DOUBTS = Duration.ofSeconds(2);

    /** Asks a model's leader for the last committed event. */
    @FunctionalInterface
    interface Confirmation {
        long seq(String model) throws IOException;
    }

    /** A group that runs. */
    record Running(Group group, Replica replica, Leading leading) {}

    private final String model;
    private final Registry registry;
    private final Listener listener;
    private final Confirmation confirmation;
    private final Steering steering;
    private volatile @Nullable Running running;
    private volatile String trouble = "";
    private volatile boolean damaged;
    private volatile boolean deleted;
    private volatile Deadline doubtDue = new Deadline(Duration.ZERO);
    private volatile Deadline forceDue = new Deadline(Duration.ZERO);

    Seat(String model, Services services, Registry registry, Listener listener, Confirmation confirmation) {
        super(services);
        this.confirmation = confirmation;
        this.model = model;
        this.registry = registry;
        this.listener = listener;
        steering = new Steering(model, services.self(), registry);
    }

    @Nullable
    Running running() {
        return running;
    }

    /** Returns why this node cannot serve the model, or the empty string. */
    String trouble() {
        return trouble;
    }

    private Placement placement() {
        return requireNonNull(services.home().roster().models().get(model));
    }

    boolean isHolder() {
        return placement().holders().contains(services.self());
    }

    ReplicaState state() {
        Running now = running;
        String node = services.self().name();
        return now == null
                ? new ReplicaState(model, node, trouble.isEmpty() ? "starting" : "failed", 0, -1, -1, trouble)
                : new ReplicaState(
                        model,
                        node,
                        now.group().role(),
                        now.group().term(),
                        now.replica().seq(),
                        now.group().lag(),
                        "");
    }

    @Override
    String subject() {
        return "the model " + model + " is held up";
    }

    @Override
    boolean isDue() {
        Running now = running;
        if (!isHolder()) {
            return !deleted;
        }
        if (now == null) {
            // An operator asks for a fresh copy by moving the damaged one away.
            return !damaged || !Files.exists(services.home().journal(model));
        }
        return now.group().failure() != null
                || now.group().needsRestart()
                || now.leading().isOver()
                || !Files.exists(services.home().journal(model))
                || isInDoubt(now)
                || (now.replica().isUnforced() && forceDue.hasPassed())
                || steering.isDue(now.group(), placement());
    }

    @Override
    void run() throws IOException {
        Running now = running;
        if (!isHolder()) {
            delete();
        } else if (now == null) {
            start();
        } else if (now.group().failure() != null) {
            fail(String.valueOf(now.group().failure()), now.replica());
            stop();
        } else if (now.group().needsRestart()) {
            stop();
            rest(Duration.ofSeconds(1));
        } else if (now.replica().isGone()) {
            now.group().fail(new IOException(services.home().journal(model) + " is gone, and will be fetched again"));
        } else if (isInDoubt(now)) {
            doubtDue = new Deadline(BETWEEN_DOUBTS);
            long own = now.replica().seq();
            long committed = confirmation.seq(model);
            if (own > committed) {
                now.group().fail(now.replica().diverges(committed));
            }
        } else {
            now.leading().endIfOver();
            force(now);
            if (steering.isDue(now.group(), placement())) {
                steering.steer(now.group(), now.leading(), placement());
            }
        }
    }

    /** A journal that someone has put here, or added to, could otherwise pass over all new events for ever. */
    private boolean isInDoubt(Running now) {
        return now.replica().isAhead() && doubtDue.hasPassed() && now.group().leader() != null;
    }

    private void force(Running now) {
        try {
            now.replica().force();
            forceDue = new Deadline(BETWEEN_FORCES);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            now.group().fail(failure);
        }
    }

    private synchronized void start() throws IOException {
        if (hasEnded()) {
            return;
        }
        deleted = false;
        Placement place = placement();
        Home home = services.home();
        Replica replica = new Replica(home.journal(model), home.scratch(), place.baseSeq(), listener, services::notice);
        try {
            if (!services.host().has(place.group()) && Files.exists(home.journal(model)) && !isAdoptedFromHere(place)) {
                home.setAside(model);
            }
            List<Member> founders = place.seeds().contains(services.self()) ? place.founders() : List.of();
            Group group = services.host()
                    .start(
                            place.group(),
                            founders,
                            replica,
                            services.surroundings(model),
                            () -> prepare(replica, place));
            doubtDue = new Deadline(BETWEEN_DOUBTS);
            running = new Running(group, replica, new Leading(model, group, replica));
            trouble = "";
            damaged = false;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            replica.close();
            if (failure instanceof UnavailableException noCopyYet) {
                throw noCopyYet;
            }
            fail(Words.of(failure), replica);
        }
    }

    private boolean isAdoptedFromHere(Placement place) throws IOException {
        return place.founders().equals(List.of(services.self()))
                && services.home().lastSeq(model) == place.baseSeq();
    }

    private void prepare(Replica replica, Placement place) throws IOException {
        replica.open();
        if (!replica.isOpen() && Files.exists(services.home().journal(model))) {
            services.home().setAside(model);
        }
        String cause = "there is no other";
        for (Member other : place.holders()) {
            if (!replica.isOpen() && !other.address().equals(services.self().address())) {
                try (InputStream copy = services.surroundings(model).fetchCopy(other.address())) {
                    Group.skipToFiles(copy);
                    replica.receiveFiles(copy);
                } catch (NotBegunException | UnavailableException silent) {
                    cause = Words.of(silent);
                }
            }
        }
        if (!replica.isOpen()) {
            throw new UnavailableException("no node has sent its journal yet: " + cause);
        }
    }

    private void fail(String symptom, Replica replica) {
        String cause = services.home().isGone() ? services.home().lossInWords() : symptom;
        if (!cause.equals(trouble)) {
            services.notice("the model " + model + " cannot serve on this node: " + cause);
        }
        trouble = cause;
        damaged = replica.isDamaged();
        rest(damaged ? Duration.ZERO : REST_AFTER_FAILURE);
    }

    private synchronized void stop() throws IOException {
        Running now = running;
        if (now != null) {
            running = null;
            try (Replica replica = now.replica()) {
                now.leading().close();
                services.host().stop(now.group());
                replica.force();
            }
        }
    }

    /** Once stopped, it cannot be brought back in. So if the latest roster then leaves it out, nobody counts on its log. */
    private void delete() throws IOException {
        stop();
        registry.look();
        synchronized (this) {
            UUID group = placement().group();
            if (!isHolder() && !hasEnded()) {
                if (services.host().has(group)) {
                    services.home().discard(model);
                    services.host().delete(group);
                }
                deleted = true;
                trouble = "";
                damaged = false;
            }
        }
    }

    /** Passes the lead on, if it has it, and closes the journal. */
    void close() throws IOException {
        end();
        try {
            Running now = running;
            if (now != null) {
                steering.resign(now.group(), now.leading());
            }
        } finally {
            stop();
        }
    }
}
