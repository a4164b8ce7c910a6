package dev.hallway.cluster.internal.node;

import static java.util.Objects.requireNonNull;

import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.internal.catalog.Placement;
import dev.hallway.cluster.internal.raft.Group;
import dev.hallway.cluster.internal.replica.Leading;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a model's leader does to bring its group to where the roster wants it. */
final class Steering {
    /** New calls wait this long for those under way, before a handover is put off. */
    private static final Duration LONGEST_HOLD = Duration.ofMillis(300);

    private static final Duration LONGEST_HOLD_AT_CLOSE = Duration.ofSeconds(3);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);
    private static final Duration BETWEEN_HANDOVERS = Duration.ofSeconds(10);

    private final String model;
    private final Member self;
    private final Registry registry;
    private volatile Deadline nextHandover = new Deadline(Duration.ZERO);

    Steering(String model, Member self, Registry registry) {
        this.model = model;
        this.self = self;
        this.registry = registry;
    }

    boolean isDue(Group group, Placement place) {
        return group.leadingTerm() != Group.NO_TERM
                && !group.isChanging()
                && (isMoving(group, place) || (!place.wanted().get(0).equals(self) && nextHandover.hasPassed()));
    }

    private static boolean isMoving(Group group, Placement place) {
        return !place.isSettled() || !group.consistsOf(place.wanted());
    }

    void steer(Group group, Leading leading, Placement known) throws IOException {
        // A leader that is to go hands over first, or the model would wait for an election.
        List<Member> heirs = known.wanted().contains(self) ? known.wanted().subList(0, 1) : known.wanted();
        if (!heirs.contains(self) && nextHandover.hasPassed()) {
            Optional<Member> heir = heirs.stream()
                    .filter(group.followersCloseBehind()::contains)
                    .findFirst();
            nextHandover = new Deadline(heir.isPresent() ? BETWEEN_HANDOVERS : BETWEEN_LOOKS);
            if (heir.isPresent()) {
                leading.handOver(heir.get(), LONGEST_HOLD);
                return;
            }
        }
        if (isMoving(group, known)) {
            // An old roster could bring back a node that has deleted its copy.
            List<Member> wanted =
                    requireNonNull(registry.look().models().get(model)).wanted();
            if (!group.consistsOf(wanted)) {
                group.stepTowards(wanted);
            } else if (group.leadingTerm() != Group.NO_TERM) {
                registry.change(Change.SETTLE, model + " " + Member.join(wanted), new Deadline(Router.PATIENCE));
            }
        }
    }

    void resign(Group group, Leading leading) throws IOException {
        Optional<Member> successor = group.successor();
        if (successor.isPresent()) {
            leading.handOver(successor.get(), LONGEST_HOLD_AT_CLOSE);
        }
    }
}
