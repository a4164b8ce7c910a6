package dev.hallway.tables.internal.output;

import dev.hallway.model.Booking;
import dev.hallway.model.Event;
import dev.hallway.model.Limits;
import dev.hallway.model.Option;
import dev.hallway.model.Period;
import dev.hallway.model.Queries;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import dev.hallway.tables.internal.source.Settings;
import dev.hallway.tables.internal.tasks.Listing;
import dev.hallway.tables.internal.tasks.Problem;
import dev.hallway.tables.internal.tasks.Task;
import dev.hallway.tables.internal.tasks.ValueSets;
import dev.hallway.tables.internal.times.Axis;
import dev.hallway.text.Names;
import dev.hallway.words.Lists;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plan of an engine that no table was read into. */
public final class StatePlan {
    private StatePlan() {}

    /** Without the planner, a variable is placed if it has one live value. */
    public static Result of(Queries state) {
        List<Event> timelines = state.constraints().stream()
                .map(state::declaration)
                .filter(event -> event.kind() == Event.Kind.TIMELINE)
                .toList();
        Map<String, Set<Period>> periods = new HashMap<>();
        for (Event timeline : timelines) {
            for (Booking booking :
                    state.bookings(String.valueOf(timeline.constraint()), -Limits.NUMBER, Limits.NUMBER)) {
                periods.computeIfAbsent(booking.variable(), added -> new LinkedHashSet<>())
                        .addAll(booking.periods());
            }
        }
        Axis axis = timelines.isEmpty() ? null : axis(timelines);
        List<Task> tasks = state.variables().stream()
                .map(name -> new Task(
                        name,
                        state.own(name),
                        List.copyOf(periods.getOrDefault(name, Set.of())),
                        Map.of(),
                        BigDecimal.ONE,
                        null,
                        null))
                .toList();
        Problem problem = new Problem(
                tasks,
                axis,
                ValueSets.union(tasks.stream().map(Task::allowed).distinct().toList()),
                new Settings.Capacity(0, 1),
                Map.of(),
                List.of(),
                Optional.empty(),
                false,
                false,
                List.of(listing(tasks, axis)));
        if (state.isPlanning()) {
            Result result = Result.of(problem, state, false, List.of(), List.of());
            return new Result(
                    problem,
                    result.placed(),
                    result.reasons(),
                    new BigDecimal(state.plan().penalty()),
                    result.isOptimal(),
                    List.of(),
                    List.of());
        }
        Map<String, Value> placed = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        for (Task task : tasks) {
            Values live = state.live(task.name());
            if (live.size() == 1) {
                placed.put(task.name(), live.iterator().next());
            } else {
                reasons.put(
                        task.name(),
                        Names.spell(task.name()) + " can still take " + new Lists(false).values(live, "or") + ".");
            }
        }
        return new Result(problem, placed, reasons, BigDecimal.ZERO, false, List.of(), List.of());
    }

    /** Times are dates only if every timeline says so. */
    private static Axis axis(List<Event> timelines) {
        List<ZoneId> zones = timelines.stream()
                .flatMap(timeline -> timeline.options().stream())
                .filter(option -> option.kind() == Option.Kind.ZONE)
                .map(option -> ZoneId.of(option.word()))
                .toList();
        return zones.size() == timelines.size()
                ? new Axis(Axis.Kind.DATES, zones.get(0), true, 0, 0, 1)
                : Axis.plain(Axis.Kind.NUMBERS, 0);
    }

    private static Listing listing(List<Task> tasks, @Nullable Axis axis) {
        List<Listing.Line> lines = new ArrayList<>();
        for (Task task : tasks) {
            if (axis == null || task.periods().isEmpty()) {
                lines.add(new Listing.Line(List.of(task.name()), task.name(), null, ""));
            } else {
                task.periods()
                        .forEach(period -> lines.add(new Listing.Line(
                                List.of(task.name(), axis.show(period.start()), axis.show(period.end())),
                                task.name(),
                                null,
                                "")));
            }
        }
        return new Listing("Plan", axis == null ? List.of("Task") : List.of("Task", "Start", "End"), lines);
    }
}
