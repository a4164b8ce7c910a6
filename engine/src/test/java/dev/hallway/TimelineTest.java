package dev.hallway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.internal.core.Core;
import dev.hallway.internal.graph.Workspace;
import dev.hallway.internal.network.Filter;
import dev.hallway.internal.timeline.MaskFilter;
import dev.hallway.model.Event;
import dev.hallway.model.Option;
import dev.hallway.model.Outcome;
import dev.hallway.model.Status;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the two ways of filtering a timeline against each other, at sizes for which the oracle is too slow. A shared value
 * that nobody has keeps one engine on a filter for each set.
 */
class TimelineTest {
    private static final int SEEDS = Integer.getInteger("seeds", 6);
    private static final int EVENTS = 500;

    @ParameterizedTest
    @CsvSource({
        "30, 6, 3, 60, 10",
        "40, 14, 5, 30, 12",
        "50, 30, 12, 12, 10",
        "60, 190, 2, 4, 8",
        "60, 62, 8, 2, 40",
        "60, 250, 4, 20, 20",
        "30, 400, 4, 10, 10"
    })
    void bothWaysGiveTheSameAnswers(int tasks, int values, int degree, int horizon, int longest) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Engine masks = new Engine();
            Engine sets = new Engine();
            masks.apply(Event.timeline("t"));
            sets.apply(Event.timeline("t", Option.except(Values.of(-1))));
            Day day = new Day(new Random(31L * seed + values), tasks, values, degree, horizon, longest);
            for (int step = 0; step < EVENTS; step++) {
                Event event = day.next(sets);
                String place = "seed " + seed + ", event " + step + ": " + event;
                Outcome expected = sets.apply(event);
                Outcome actual = masks.apply(event);
                assertEquals(expected.toString(), actual.toString(), place);
                assertEquals(expected.moved(), actual.moved(), place);
                assertEquals(sets.groups("t"), masks.groups("t"), place);
                if (step % 8 == 0) {
                    compareReasons(expected, actual, day, sets, masks, place);
                }
            }
        }
    }

    private static void compareReasons(
            Outcome expected, Outcome actual, Day day, Engine sets, Engine masks, String place) {
        if (expected.status() == Status.REJECTED) {
            assertEquals(expected.conflict().explanation(), actual.conflict().explanation(), place);
        }
        String task = day.task();
        if (sets.variables().contains(task)) {
            for (Value value : sets.declared(task)) {
                if (!sets.live(task).contains(value)) {
                    assertEquals(
                            sets.why(task, value).orElseThrow().steps(),
                            masks.why(task, value).orElseThrow().steps(),
                            place);
                    return;
                }
            }
        }
    }

    @Test
    void aTimelineLeavesItsMasksWhenValuesAreManyAndReturnsWhenTheyAreFew() {
        Core core = new Core(new Workspace());
        core.apply(Event.batch(
                Event.timeline("t"),
                Event.variable("x", Values.of(1)),
                Event.variable("y", Values.of(1, 2)),
                Event.book("t", "x", 0, 2),
                Event.book("t", "y", 1, 3)));
        assertTrue(usesMasks(core));

        core.apply(Event.add("y", Values.range(3, 1_000_000_000)));
        assertFalse(usesMasks(core));
        assertEquals(2, core.state.variable("y").live.min());

        core.apply(Event.keep("y", Values.of(1, 2)));
        for (int move = 0; move < 30; move++) {
            core.apply(Event.book("t", "y", 1, 3 + move));
        }
        assertTrue(usesMasks(core));
        assertEquals(2, core.state.variable("y").live.min());
    }

    @Test
    void oneLargeTightSetLeavesItsMasks() {
        Core core = new Core(new Workspace());
        core.apply(Event.timeline("t"));
        for (int task = 0; task < 100; task++) {
            String name = task == 0 ? "x" : "x" + task;
            core.apply(Event.batch(Event.variable(name, Values.range(0, 99)), Event.book("t", name, 0, 1)));
        }
        assertTrue(usesMasks(core));
        for (int value = 1; value < 100; value++) {
            core.apply(Event.remove("x", Values.of(value)));
            core.apply(Event.remove("x1", Values.of(value + 1)));
        }
        assertFalse(usesMasks(core));
        assertEquals(Values.of(1), core.state.codes.values(core.state.variable("x1").live));
        assertEquals(Values.range(2, 99), core.state.codes.values(core.state.variable("x2").live));
    }

    @Test
    void valuesThatComeAndGoLeaveTheFilterInPlace() {
        Core core = new Core(new Workspace());
        core.apply(Event.batch(Event.timeline("t"), Event.variable("x", Values.of(0)), Event.book("t", "x", 0, 1)));
        Filter filter = core.state.variable("x").member(0).filter;
        for (int value = 1; value < 2_000; value++) {
            core.apply(Event.add("x", Values.of(value)));
            core.apply(Event.remove("x", Values.of(value - 1)));
        }
        assertSame(filter, core.state.variable("x").member(0).filter);
    }

    @Test
    void aGainLeavesTheOtherHallSetsOfItsWindowAlone() {
        Core core = new Core(new Workspace());
        core.apply(Event.batch(Event.timeline("t"), Event.variable("x", Values.of(5)), Event.book("t", "x", 0, 2)));
        for (int link = 0; link < 50; link++) {
            Values values = link == 0 ? Values.of(1) : Values.of(1, 2);
            core.apply(Event.batch(Event.variable("y" + link, values), Event.book("t", "y" + link, link, link + 2L)));
        }
        core.apply(Event.add("x", Values.of(6)));
        assertEquals(1, core.state.network.trail.size());
    }

    @Test
    void aCrowdThatCannotFitIsRejectedAndLeavesTheRestAsItWas() {
        Engine engine = new Engine();
        engine.apply(
                Event.batch(Event.timeline("t"), Event.variable("x", Values.of(1, 2)), Event.book("t", "x", 0, 9)));
        List<Event> crowd = new ArrayList<>();
        for (int task = 0; task < 2_000; task++) {
            crowd.add(Event.variable("y" + task, Values.of(1, 2)));
            crowd.add(Event.book("t", "y" + task, 0, 1));
        }
        assertEquals(Status.REJECTED, engine.apply(Event.batch(crowd)).status());
        assertEquals(List.of(List.of("x")), engine.groups("t"));
        assertEquals(Values.of(1, 2), engine.live("x"));
    }

    private static boolean usesMasks(Core core) {
        return core.state.variable("x").member(0).filter instanceof MaskFilter;
    }

    /** Events on the timeline, and on a constraint that shares some of its tasks. Some are invalid. */
    private record Day(Random random, int tasks, int values, int degree, int horizon, int longest) {
        Event next(Engine engine) {
            int roll = random.nextInt(100);
            if (roll < 3) {
                return random.nextInt(3) == 0 ? Event.push() : Event.pop();
            }
            return roll < 15 ? Event.batch(single(engine), single(engine), single(engine)) : single(engine, true);
        }

        private Event single(Engine engine) {
            return single(engine, false);
        }

        private Event single(Engine engine, boolean mayBeBatch) {
            String task = task();
            if (!engine.variables().contains(task)) {
                Event variable = Event.variable(task, some(random.nextInt(4) == 0 ? 2 : 2 * degree));
                return mayBeBatch ? Event.batch(variable, booking(task)) : variable;
            }
            List<Value> live = new ArrayList<>();
            engine.live(task).forEach(live::add);
            Value value = live.get(random.nextInt(live.size()));
            return switch (random.nextInt(20)) {
                case 0 -> Event.drop(task);
                case 1 -> Event.leave("t", task);
                case 2, 3, 4 -> booking(task);
                case 5, 6, 7 -> Event.assign(task, value);
                case 8 -> Event.assign(task, some(1).iterator().next());
                case 9, 10 -> Event.unassign(task);
                case 11, 12 -> Event.add(task, some(degree));
                case 13 -> random.nextInt(3) == 0 ? Event.block(Values.of(value)) : Event.unblock(some(values));
                case 14 -> engine.constraints().contains("c") ? Event.join("c", task) : Event.alldiff("c", task);
                case 15 -> random.nextInt(4) == 0 ? Event.lift("c") : Event.keep(task, some(2 * values));
                default -> Event.remove(task, Values.of(value));
            };
        }

        String task() {
            return "x" + random.nextInt(tasks);
        }

        private Event booking(String task) {
            int start = random.nextInt(horizon);
            return Event.book("t", task, start, start + 1L + random.nextInt(longest));
        }

        /** Half are drawn from a few values, so that there are Hall sets however many there are in all. */
        private Values some(int most) {
            int bound = random.nextBoolean() ? values : Math.min(values, 20);
            Values.Builder some = Values.builder();
            for (int count = 1 + random.nextInt(most); count > 0; count--) {
                some.add(Value.of(random.nextInt(bound)));
            }
            return some.build();
        }
    }
}
