package dev.hallway.internal.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hallway.internal.core.Core;
import dev.hallway.internal.graph.Workspace;
import dev.hallway.model.Event;
import dev.hallway.model.Status;
import dev.hallway.model.Values;
import org.junit.jupiter.api.Test;

class ReservationsTest {
    private final Core core = new Core(new Workspace());

    /** Who has edges decides when a limit is reached, so in a large group it must not depend on history. */
    @Test
    void everyMemberGetsEdgesWhenTheGroupGrowsLarge() {
        core.apply(Event.timeline("t"));
        for (int task = 0; task < Reservations.MOST_MEMBERS; task++) {
            book(task);
        }
        assertEquals(0, membersWithEdges());
        book(Reservations.MOST_MEMBERS);
        assertEquals(Reservations.MOST_MEMBERS + 1, membersWithEdges());
    }

    private void book(int task) {
        Event booking = Event.batch(
                Event.variable("x" + task, Values.range(10L * task, 10L * task + 4)),
                Event.book("t", "x" + task, 0, 1));
        assertEquals(Status.APPLIED, core.apply(booking).status());
    }

    private long membersWithEdges() {
        return core.state.constraint("t").groups().stream()
                .flatMap(group -> group.members().stream())
                .filter(Scope::isNarrow)
                .count();
    }
}
