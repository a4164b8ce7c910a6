package dev.hallway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.model.Edit;
import dev.hallway.model.Event;
import dev.hallway.model.Handle;
import dev.hallway.model.Limits;
import dev.hallway.model.Option;
import dev.hallway.model.Outcome;
import dev.hallway.model.Status;
import dev.hallway.model.Term;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EngineTest extends Fixture {
    @Test
    void anInvalidEventNamesItsFaultAndTakesNoNumber() {
        applied(Event.variable("flight", Values.of("A1", "A2")));
        variable("n", 1, 2);
        applied(Event.alldiff("gates", List.of(Term.of("flight"), new Term("n", 1))));
        applied(Event.timeline("day"));
        assertEquals("no variable named fligth; did you mean flight?", error(Event.drop("fligth")));
        assertEquals("flight would be in gates twice", error(Event.join("gates", "flight")));
        assertEquals("day is a timeline, and join needs an alldiff", error(Event.join("day", "flight")));
        assertEquals("gates is an alldiff, and book needs a timeline", error(Event.book("gates", "n", 1, 2)));
        assertEquals("flight is not in day", error(Event.leave("day", "flight")));
        assertEquals("pop has no push to return to", error(Event.pop()));
        assertEquals("the option gap is given twice", error(Event.timeline("t", Option.gap(1), Option.gap(2))));
        assertTrue(error(Event.add("n", Values.of("A3"))).contains("needs numbers"));
        assertEquals(Status.INVALID, engine.edit(Edit.REMOVE, "nobody", 1).status());
        assertEquals(4, engine.seq());
        assertEquals(Values.of(1, 2), engine.declared("n"));
    }

    @Test
    void aHandleAlwaysMeansWhatItsNameDoes() {
        variable("x", 1, 2, 3);
        Handle x = engine.handle("x");
        assertEquals(
                Event.remove("x", Values.of(1)), engine.edit(Edit.REMOVE, x, 1).event());
        assertThrows(IllegalArgumentException.class, () -> engine.edit(Edit.ADD, x, Limits.NUMBER + 1));
        assertThrows(IllegalArgumentException.class, () -> engine.handle("y"));

        applied(Event.push());
        applied(Event.drop("x"));
        assertEquals("no variable named x", engine.edit(Edit.REMOVE, x, 2).error());
        variable("x", 7, 8);
        assertEquals(Map.of("x", Values.of(7)), engine.edit(Edit.REMOVE, x, 7).lost());
        applied(Event.pop());
        assertEquals(
                Map.of("x", Values.of("far")),
                engine.edit(Edit.ADD, x, Value.of("far")).gained());

        Engine other = new Engine();
        other.apply(Event.variable("x", Values.of(2, 9)));
        assertEquals(Map.of("x", Values.of(2)), other.edit(Edit.REMOVE, x, 2).lost());
        assertEquals(3, engine.live("x").size());
    }

    @Test
    void anEditIsTheSameEventAsItsWholeForm() {
        variable("x", 1, 2, 3);
        Outcome outcome = engine.edit(Edit.KEEP, "x", 2);
        assertEquals(Event.keep("x", Values.of(2)), outcome.event());
        assertEquals(Map.of("x", Values.of(1, 3)), outcome.lost());
        assertEquals(List.of("x"), outcome.fixed());
        assertEquals(
                Map.of("x", Values.of("far")),
                engine.edit(Edit.ADD, "x", Value.of("far")).gained());
        assertThrows(IllegalArgumentException.class, () -> engine.edit(Edit.ADD, "x", Limits.NUMBER + 1));
    }

    @Test
    void aWideRangeLosesOnlyTheValuesOfHallSets() {
        applied(Event.variable("wide", Values.range(0, Limits.NUMBER)));
        variable("a", 5, 6);
        variable("b", 5, 6);
        assertEquals(
                Map.of("wide", Values.of(5, 6)),
                applied(Event.alldiff("c", "wide", "a", "b")).lost());
        assertEquals(
                Values.range(5, 6),
                applied(Event.add("a", Values.range(7, Limits.NUMBER))).gained().get("wide"));
        assertEquals(3, Set.copyOf(engine.plan("c").values()).size());
    }

    @Test
    void aLongCycleCollapsesAndReturnsWithoutRecursion() {
        int size = 30_000;
        applied(Event.alldiff("ring", variables(size, i -> Values.of(i, (i + 1) % size))));
        assertEquals(size, engine.edit(Edit.REMOVE, "x0", 0).fixed().size());
        assertTrue(engine.entailed("ring"));
        assertEquals(size, engine.edit(Edit.ADD, "x0", 0).gained().size());
        assertEquals(Optional.of(BigInteger.TWO), engine.count(10));
    }

    @Test
    void aPlanMovesOnlyWhenItMust() {
        applied(Event.alldiff("c", variables(3, i -> Values.range(1, 4))));
        Map<String, Value> plan = engine.plan("c");
        assertEquals(
                List.of(),
                applied(Event.remove("x0", Values.of(plan.get("x1")))).moved());
        assertEquals(
                List.of(new Outcome.Move("c", "x0", Value.of(4))),
                applied(Event.remove("x0", Values.of(plan.get("x0")))).moved());
    }

    @Test
    void bookingsInRealTimeOverlapWithTheirGap() {
        variables(2, i -> Values.of("A"));
        applied(Event.timeline("day", Option.gap(Duration.ofMinutes(15))));
        Instant noon = Instant.parse("2026-06-12T12:00:00Z");
        applied(Event.book("day", "x0", noon, Duration.ofHours(1)));
        applied(Event.book("day", "x1", noon.plus(Duration.ofMinutes(75)), Duration.ofHours(1)));
        Event early = Event.book("day", "x1", noon.plus(Duration.ofMinutes(74)), Duration.ofHours(1));
        assertEquals(List.of("x0", "x1"), engine.apply(early).conflict().variables());
    }

    @Test
    void namesThatNothingUsesAreForgotten() throws IOException {
        applied(Event.variable("kept", Values.of("gone", "here")));
        long cause = applied(Event.remove("kept", Values.of("gone"))).seq();
        for (int i = 0; i < 20_000; i++) {
            applied(Event.variable("passing", Values.of("resource " + i)));
            applied(Event.drop("passing"));
        }
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        engine.writeSnapshot(snapshot);
        assertTrue(snapshot.size() < 20_000, () -> snapshot.size() + " bytes");
        assertEquals(Values.of("here"), engine.live("kept"));
        assertTrue(engine.why("kept", Value.of("gone")).orElseThrow().events().contains(cause));
    }

    @Test
    void causesDoNotPileUpWhileValuesComeAndGo() throws IOException {
        variable("x", 1, 2);
        for (int i = 0; i < 10_000; i++) {
            engine.edit(Edit.ADD, "x", 1);
            engine.edit(Edit.REMOVE, "x", 1);
        }
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        engine.writeSnapshot(snapshot);
        assertTrue(snapshot.size() < 200, () -> snapshot.size() + " bytes");
        assertEquals(
                List.of(1L, engine.seq()),
                engine.why("x", Value.of(1)).orElseThrow().events());
    }

    @Test
    void aConstraintPastTheEdgeLimitIsRefusedByName() {
        String[] names = variables(11_000, i -> Values.range(0, 11_000));
        assertTrue(error(Event.alldiff("huge", names)).contains("limit of " + Limits.EDGES + " edges"));
        assertEquals(List.of(), engine.constraints());
    }

    @Test
    void pushesPastTheLimitAreRefused() {
        IntStream.range(0, Limits.PUSH_DEPTH).forEach(i -> engine.applyReusing(Event.push()));
        assertTrue(error(Event.push()).contains("limit of " + Limits.PUSH_DEPTH));
    }

    @Test
    void aCutSnapshotIsRefused() throws IOException {
        applied(Event.alldiff("c", variables(3, i -> Values.of("a", "b", "c"))));
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        engine.writeSnapshot(snapshot);
        for (int length = 0; length < snapshot.size(); length++) {
            ByteArrayInputStream cut = new ByteArrayInputStream(snapshot.toByteArray(), 0, length);
            assertThrows(IOException.class, () -> Engine.readSnapshot(cut));
        }
    }
}
