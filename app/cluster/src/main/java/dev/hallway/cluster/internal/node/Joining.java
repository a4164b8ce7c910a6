package dev.hallway.cluster.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.internal.base.Words;
import dev.hallway.cluster.internal.catalog.Announcement;
import dev.hallway.cluster.internal.catalog.Draft;
import dev.hallway.cluster.internal.catalog.Roster;
import dev.hallway.cluster.model.UnavailableException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A node's way into its cluster. A first start asks the peers whether there is one. If all of them are new, each makes the
 * same first roster from their answers. It needs all, so that nodes with new disks cannot found a second cluster.
 */
final class Joining extends Chore {
    private static final Duration LONGEST_GREETING = Duration.ofSeconds(2);

    private final Registry registry;
    private final Announcement announcement;
    private volatile boolean announced;

    Joining(Services services, Registry registry) throws IOException {
        super(services);
        this.registry = registry;
        announcement = services.home().announcement();
    }

    /** Returns four parts, each from a new line: who this is, its peers, today's nodes, and the first roster, if any. */
    String greeting() {
        return announcement + "\n" + Member.join(services.setup().peers()) + "\n"
                + Member.join(services.home().roster().started()) + "\n"
                + Objects.toString(services.home().founding(), "");
    }

    @Override
    boolean isDue() {
        return !announced;
    }

    @Override
    String subject() {
        return "this node is in no cluster";
    }

    @Override
    void run() throws IOException {
        if (services.home().founding() == null || services.home().roster().version() == 0) {
            Roster first = meetPeers();
            if (services.home().founding() == null) {
                services.home().found(first);
                services.wake().run();
            }
        }
        try {
            registry.change(Change.ANNOUNCE, announcement.toString(), new Deadline(Router.PATIENCE));
        } catch (UnavailableException silent) {
            throw isNewcomer()
                    ? new UnavailableException(
                            Words.of(silent)
                                    + "; if most of them have lost their disks, that is for good, and the cluster must be restored")
                    : silent;
        }
        services.home().noteJoined();
        announced = true;
    }

    private boolean isNewcomer() {
        return announcement.isNew()
                && !Objects.requireNonNull(services.home().founding()).started().contains(services.self());
    }

    private static String asWritten(List<Member> peers) {
        return peers.stream().map(peer -> peer.name() + "=" + peer.address()).collect(Collectors.joining(","));
    }

    /** Returns the first roster. */
    private Roster meetPeers() throws IOException {
        List<Announcement> founders = new ArrayList<>();
        Roster first = null;
        String obstacle = null;
        for (Member peer : services.setup().peers()) {
            String[] parts;
            try {
                byte[] answer = services.router()
                        .ask(peer.address(), new Message(Message.Kind.HELLO), new Deadline(LONGEST_GREETING));
                parts = new String(answer, UTF_8).split("\n", 4);
            } catch (IOException silent) {
                obstacle = "the first start needs all the peers, and " + peer.name() + " does not answer: "
                        + Words.of(silent);
                continue;
            }
            registry.introduce(Member.parseAll(parts[2]));
            first = first != null || parts[3].isEmpty() ? first : Roster.parse(parts[3]);
            founders.add(Announcement.parse(parts[0]));
            if (!parts[1].equals(Member.join(services.setup().peers()))) {
                obstacle = peer.name() + " was given the peers " + asWritten(Member.parseAll(parts[1]))
                        + ", and this node " + asWritten(services.setup().peers());
            }
        }
        if (first != null) {
            return first;
        }
        if (obstacle != null) {
            throw new UnavailableException(obstacle);
        }
        return Draft.founding(founders);
    }
}
