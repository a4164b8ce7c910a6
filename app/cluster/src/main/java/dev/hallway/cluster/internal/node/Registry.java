package dev.hallway.cluster.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.internal.catalog.Draft;
import dev.hallway.cluster.internal.catalog.Ledger;
import dev.hallway.cluster.internal.catalog.Roster;
import dev.hallway.cluster.internal.link.NotBegunException;
import dev.hallway.cluster.internal.raft.Group;
import dev.hallway.cluster.model.CallKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** This node's part in the Raft group that keeps the roster. Every node is in it, and no event passes through it. */
final class Registry extends Chore {
    private static final UUID GROUP = UUID.nameUUIDFromBytes("hallway roster".getBytes(UTF_8));
    private static final int LEAST_MEMBERS = 3;

    private record Running(Group group, Ledger ledger) {}

    private final Router.Destination destination;
    private final ReentrantLock changing = new ReentrantLock(true);
    private final Set<Member> introduced = new CopyOnWriteArraySet<>();
    private volatile @Nullable Running running;

    Registry(Services services) {
        super(services);
        introduce(services.setup().peers());
        destination = new Router.Destination("the cluster", this::group, () -> {
            Roster roster = services.home().roster();
            return roster.version() == 0 ? List.copyOf(introduced) : roster.started();
        });
    }

    /** Names nodes among which to look for the leader, until this one has a roster. */
    void introduce(List<Member> nodes) {
        introduced.addAll(nodes);
    }

    @Nullable
    Group group() {
        Running now = running;
        return now == null ? null : now.group();
    }

    /** Has the leader make a change, and returns a roster that has it and all before. */
    Roster change(Change change, String text, Deadline deadline) throws IOException {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        Message message = new Message(
                Message.Kind.CHANGE, change.name(), services.home().roster().version() + " " + text);
        services.router().toLeader(destination, message, CallKind.REPEATABLE, deadline, answer);
        services.learn(Roster.parse(answer.toString(UTF_8)));
        return services.home().roster();
    }

    Roster look() throws IOException {
        return change(Change.LOOK, "", new Deadline(Router.PATIENCE));
    }

    /** Makes a change as the leader. A caller that has the resulting version gets no text. */
    void serve(Message message, OutputStream answer) throws IOException {
        String[] parts = message.text().split(" ", 2);
        Roster result = make(Change.valueOf(message.subject()), parts[1]);
        if (result.version() > Long.parseLong(parts[0])) {
            answer.write(result.toString().getBytes(UTF_8));
        }
    }

    private Roster make(Change change, String text) throws IOException {
        changing.lock();
        try {
            Running now = running;
            long term = now == null ? Group.NO_TERM : now.group().leadingTerm();
            if (now == null || term == Group.NO_TERM) {
                throw new NotBegunException("no leader is ready");
            }
            Roster before = now.ledger().roster();
            Draft draft = new Draft(
                    before.version() > 0
                            ? before
                            : requireNonNull(services.home().founding()));
            change.make(draft, text);
            Roster after = draft.finish();
            if (!after.equals(before)) {
                after = after.withVersion(before.version() + 1);
            }
            now.group().append(term, Ledger.entry(before, after));
            if (!now.ledger().roster().equals(after)) {
                throw new NotBegunException("another change came first");
            }
            return after;
        } finally {
            changing.unlock();
        }
    }

    @Override
    boolean isDue() {
        Group group = group();
        return group == null
                ? services.home().founding() != null
                : group.failure() != null || group.needsRestart() || wantsOtherMembers(group);
    }

    private boolean wantsOtherMembers(Group group) {
        Roster roster = services.home().roster();
        return group.leadingTerm() != Group.NO_TERM
                && !group.isChanging()
                && roster.version() > 0
                && roster.started().size()
                        >= Math.min(LEAST_MEMBERS, group.members().size())
                && !group.consistsOf(roster.started());
    }

    @Override
    String subject() {
        return "the cluster's roster is held up";
    }

    @Override
    void run() throws IOException {
        Group group = group();
        if (group == null) {
            start();
        } else if (wantsOtherMembers(group)) {
            group.stepTowards(services.home().roster().started());
        } else if (group.failure() != null || group.needsRestart()) {
            if (group.failure() != null) {
                services.notice(subject() + ": " + group.failure());
            }
            running = null;
            services.host().stop(group);
            rest(Duration.ofSeconds(1));
        }
    }

    private synchronized void start() throws IOException {
        if (!hasEnded()) {
            List<Member> founders = requireNonNull(services.home().founding()).started();
            Ledger ledger = new Ledger(services::learn);
            List<Member> seeds = founders.contains(services.self()) ? founders : List.of();
            running = new Running(
                    services.host().start(GROUP, seeds, ledger, services.surroundings(""), () -> {}), ledger);
        }
    }

    /** Passes the lead on, if it has it, so that nobody waits for an election. The host closes the group. */
    synchronized void close() throws IOException {
        end();
        Group group = group();
        Member successor = group == null ? null : group.successor().orElse(null);
        if (group != null && successor != null) {
            group.handOver(successor);
        }
    }
}
