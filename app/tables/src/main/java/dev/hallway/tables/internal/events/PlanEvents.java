package dev.hallway.tables.internal.events;

import dev.hallway.model.Event;
import dev.hallway.model.Limits;
import dev.hallway.model.Option;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import dev.hallway.model.Status;
import dev.hallway.model.Values;
import dev.hallway.tables.internal.source.Flag;
import dev.hallway.tables.internal.source.Refusal;
import dev.hallway.tables.internal.source.Settings;
import dev.hallway.tables.internal.tasks.Problem;
import dev.hallway.tables.internal.tasks.Task;
import dev.hallway.tables.internal.times.Axis;
import dev.hallway.words.Constraints;
import dev.hallway.words.Lists;
import dev.hallway.words.Sentences;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The events that give a planner the tasks, and have it look for the best plan. */
public final class PlanEvents {
    private static final long LEAST_EFFORT = 100_000;

    /** A small table gets a thorough search, and a large one little more. */
    private static final long EFFORT_PER_FIRST_TASK = 500;

    private static final long FIRST_TASKS = 300;
    private static final long EFFORT_PER_TASK = 5;
    private static final int EVENTS_PER_BATCH = Limits.BATCH_SIZE / 2;

    private final Problem problem;
    private final String name;
    private final long effort;
    private final Weights weights;
    private final Clashes clashes;

    public PlanEvents(Problem problem, Settings settings) {
        this.problem = problem;
        this.name = settings.name();
        long tasks = problem.tasks().size();
        this.effort = Math.max(
                1,
                settings.number(Flag.EFFORT)
                        .orElse(LEAST_EFFORT
                                + EFFORT_PER_FIRST_TASK * Math.min(FIRST_TASKS, tasks)
                                + EFFORT_PER_TASK * tasks));
        this.weights = new Weights(problem);
        this.clashes = new Clashes(problem);
        if (problem.capacity().least() > 0 && problem.axis() != null) {
            throw new Refusal("--capacity for bookings is one number, of tasks at once");
        }
    }

    /** Says what the numbers were made into, and which assignments clash. */
    public void explain(Consumer<String> notes) {
        weights.explain(notes);
        clashes.sentences().forEach(sentence -> notes.accept("clash: " + sentence));
    }

    public List<String> clashes() {
        return clashes.sentences();
    }

    /** Returns the statements that would end those closures of a model which are not in the tables. */
    public List<String> earlierClosures(Queries state) {
        return problem.axis() == null || !state.constraints().contains(name)
                ? List.of()
                : EarlierClosures.reopenings(state, name, problem.closures());
    }

    /** Returns the events for an engine in this state. Its tasks of the same names are replaced. */
    public List<Event> after(Queries state) {
        Set<String> declared = new HashSet<>(state.constraints());
        Set<String> known = new HashSet<>(state.variables());
        List<Event> events = new ArrayList<>(state.isPlanning() ? List.of() : List.of(Event.planner()));
        List<Event> setUp = new ArrayList<>();
        problem.tasks().stream()
                .filter(task -> known.contains(task.name()))
                .forEach(task -> setUp.add(Event.drop(task.name())));
        EmptyConstraints declarations = new EmptyConstraints(problem, name);
        for (Event declaration : declarations.constraints()) {
            String constraint = String.valueOf(declaration.constraint());
            if (!declared.contains(constraint)) {
                setUp.add(declaration);
            } else if (!constraint.equals(name) || !isLike(state.declaration(constraint), declaration)) {
                throw nameTaken(state, constraint, declaration);
            }
        }
        setUp.addAll(declarations.capacities());
        problem.closures()
                .forEach(closure -> setUp.add(Event.close(
                        name,
                        Values.of(closure.value()),
                        closure.period().start(),
                        closure.period().end())));
        flush(setUp, events);
        // Those that can stay come first, so that on a tie a newcomer waits.
        for (boolean stays : List.of(true, false)) {
            List<Event> batch = new ArrayList<>();
            for (Task task : problem.tasks()) {
                if (task.isPlannable() && stays(task) == stays) {
                    add(task, declarations, batch);
                }
                if (batch.size() > EVENTS_PER_BATCH) {
                    flush(batch, events);
                }
            }
            flush(batch, events);
        }
        events.add(Event.improve(Option.effort(effort)));
        declarations.leastUse().ifPresent(least -> events.addAll(List.of(least, Event.improve(Option.effort(effort)))));
        return events;
    }

    private static Refusal nameTaken(Queries state, String constraint, Event wanted) {
        Sentences words = new Sentences(Constraints.of(state), new Lists(false));
        return new Refusal("the model has `" + words.statement(state.declaration(constraint))
                + "`, and these tables need `" + words.statement(wanted)
                + "`; that cannot be changed, so plan them in a new journal or model, or under another --name");
    }

    private static boolean isLike(Event one, Event other) {
        return one.kind() == other.kind() && Set.copyOf(one.options()).equals(Set.copyOf(other.options()));
    }

    private boolean stays(Task task) {
        return task.present() != null && task.allowed().contains(task.present()) && !clashes.involves(task);
    }

    private void add(Task task, EmptyConstraints declarations, List<Event> batch) {
        Axis axis = problem.axis();
        batch.add(Event.variable(task.name(), task.allowed()));
        if (axis != null) {
            batch.add(Event.book(
                    name, task.name(), task.periods().stream().map(axis::held).toList()));
        }
        declarations.constraintsOf(task).forEach(constraint -> batch.add(Event.join(constraint, task.name())));
        weights.addEvents(task, batch);
        if (stays(task)) {
            batch.add(Event.place(task.name(), Objects.requireNonNull(task.present())));
        }
    }

    private static void flush(List<Event> batch, List<Event> events) {
        if (!batch.isEmpty()) {
            events.add(Event.force(Event.batch(List.copyOf(batch))));
            batch.clear();
        }
    }

    /** Applies events, and tells whether the last search proved that no plan is better. */
    public static boolean apply(List<Event> events, Function<Event, Outcome> engine) {
        boolean isOptimal = false;
        for (Event event : events) {
            Outcome outcome = engine.apply(event);
            if (outcome.status() != Status.APPLIED) {
                String cause = outcome.status() == Status.INVALID ? outcome.error() : "no plan was found with it";
                throw new Refusal((event.kind() == Event.Kind.CAPACITY
                                ? "the least use that --capacity asks for cannot be planned: "
                                : "the tables cannot be planned: ")
                        + cause);
            }
            isOptimal = event.kind() == Event.Kind.IMPROVE ? outcome.isOptimal() : isOptimal;
        }
        return isOptimal;
    }
}
