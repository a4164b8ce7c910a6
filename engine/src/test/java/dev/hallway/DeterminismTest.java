package dev.hallway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.internal.graph.Workspace;
import dev.hallway.model.Event;
import dev.hallway.model.Explanation;
import dev.hallway.model.Option;
import dev.hallway.model.Outcome;
import dev.hallway.model.Term;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * One engine sees nothing but the events. Its twin is asked questions, is sent invalid events, has no search budget, and is
 * replaced by its own snapshot now and then. Their answers must be the same.
 */
class DeterminismTest {
    @ParameterizedTest
    @EnumSource
    void answersDependOnTheEventsAlone(Shape shape) {
        Walk.forEachSeed(shape, Twins::new);
    }

    @Test
    void aVariableThatIsRevivedPastTheWideThresholdIsPlannedAsAfterASnapshot() throws IOException {
        Engine engine = new Engine();
        engine.apply(Event.batch(List.of(
                Event.variable("blocker", Values.of(64)),
                Event.variable("wide", Values.range(0, 64)),
                Event.variable("late", Values.of(0, 1)),
                Event.alldiff("c", "blocker", "wide"))));
        engine.apply(Event.add("blocker", Values.of(99)));
        Engine twin = reloaded(engine);
        Event join = Event.join("c", "late");
        assertEquals(twin.apply(join).moved(), engine.apply(join).moved());
    }

    @Test
    void ofSeveralRefusalsTheOldestConstraintsIsGiven() {
        Engine engine = new Engine();
        engine.apply(Event.batch(
                Event.variable("x", Values.of(1)),
                Event.alldiff("older", List.of(), Option.modulo(3)),
                Event.alldiff("newer", List.of(new Term("x", 1))),
                Event.join("older", "x")));
        String error = engine.apply(Event.add("x", Values.of("a name"))).error();
        assertTrue(error.contains("older"), error);
    }

    static Engine reloaded(Engine engine) throws IOException {
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        engine.writeSnapshot(snapshot);
        return Engine.readSnapshot(new ByteArrayInputStream(snapshot.toByteArray()));
    }

    private static final class Twins implements Walk.Check {
        private final Walk walk;
        private final Random random;
        private final Engine plain = new Engine();
        private Engine twin = new Engine(new Workspace(0));

        Twins(Walk walk) {
            this.walk = walk;
            random = new Random(walk.seed);
        }

        @Override
        public void after(Event event, boolean applies) throws IOException {
            if (event.kind() == Event.Kind.BATCH) {
                List<Event> parts = new ArrayList<>(event.parts());
                parts.add(Event.block(Values.of("unheard of " + random.nextInt())));
                parts.add(Event.drop("nobody"));
                assertEquals(parts.size() - 1, twin.apply(Event.batch(parts)).invalidPart());
            }
            Outcome expected = plain.apply(event);
            Outcome actual = twin.apply(event);
            assertEquals(expected.toString(), actual.toString());
            assertEquals(expected.moved(), actual.moved());
            Explanation conflict = applies ? null : actual.conflict().explanation();
            Optional<Explanation> why = askWhy(twin, random.nextLong());
            if (random.nextInt(10) == 0) {
                compareQueries(expected, conflict);
            }
            assertTrue(why.isEmpty() || !why.get().steps().isEmpty());
            if (random.nextInt(20) == 0) {
                twin = reloaded(twin);
            }
        }

        private void compareQueries(Outcome expected, @Nullable Explanation conflict) {
            if (conflict != null) {
                assertEquals(expected.conflict().explanation(), conflict);
            }
            long choice = random.nextLong();
            assertEquals(askWhy(plain, choice), askWhy(twin, choice));
            assertEquals(plain.solve(), twin.solve());
            assertEquals(plain.declarations(), twin.declarations());
        }

        private Optional<Explanation> askWhy(Engine engine, long choice) {
            List<Map.Entry<String, Value>> pruned = new ArrayList<>();
            walk.oracle
                    .declared()
                    .forEach((variable, values) -> values.stream()
                            .filter(value -> !walk.live.get(variable).contains(value))
                            .forEach(value -> pruned.add(Map.entry(variable, value))));
            if (pruned.isEmpty()) {
                return Optional.empty();
            }
            Map.Entry<String, Value> pair = pruned.get(Math.floorMod(choice, pruned.size()));
            return engine.why(pair.getKey(), pair.getValue());
        }
    }
}
