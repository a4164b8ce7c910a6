package dev.hallway.tables;

import dev.hallway.Engine;
import dev.hallway.model.Event;
import dev.hallway.model.Queries;
import dev.hallway.pipeline.Pipeline;
import dev.hallway.tables.internal.cells.Grids;
import dev.hallway.tables.internal.events.ImportedScript;
import dev.hallway.tables.internal.events.PlanEvents;
import dev.hallway.tables.internal.events.ResourceCount;
import dev.hallway.tables.internal.output.Result;
import dev.hallway.tables.internal.shapes.Reading;
import dev.hallway.tables.internal.source.Flag;
import dev.hallway.tables.internal.source.Refusal;
import dev.hallway.tables.internal.source.Settings;
import dev.hallway.tables.internal.source.Source;
import dev.hallway.tables.internal.tasks.Problem;
import dev.hallway.tables.internal.times.Axis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Tables that have been read: their tasks, and how they were understood.
 *
 * <pre>{@code
 * Tables tables = Tables.read(List.of(TableFile.of(Path.of("turns.csv"))), Map.of("gap", "15m"));
 * tables.notes().forEach(System.err::println);
 * tables.plan(new Engine()).summary().forEach(System.out::println);
 * }</pre>
 *
 * <p>Options are the flags of {@code hallway plan} without the leading dashes. A switch is on if its value is
 * {@code true}. The option {@code conflicts} is the name of the file that holds pairs. Tables that cannot be read, or
 * can be read in two ways, give an {@link IllegalArgumentException} whose message is for their owner.
 */
public final class Tables {
    /** The size of one file. */
    public static final int MOST_BYTES = Grids.MOST_BYTES;

    private final Problem problem;
    private final PlanEvents events;
    private final List<String> notes;

    private Tables(Problem problem, PlanEvents events, List<String> notes) {
        this.problem = problem;
        this.events = events;
        this.notes = List.copyOf(notes);
    }

    /** Returns the names of all options. */
    public static List<String> optionNames() {
        return Settings.keys();
    }

    /** Reads tables that belong together. */
    public static Tables read(List<TableFile> files, Map<String, String> options) {
        return read(files, options, note -> {}, rows -> {});
    }

    /** Reads tables, and tells of each note as it is made and of the number of rows so far. */
    public static Tables read(
            List<TableFile> files, Map<String, String> options, Consumer<String> onNote, LongConsumer progress) {
        List<String> notes = new ArrayList<>();
        Consumer<String> told = onNote.andThen(notes::add);
        Settings settings = new Settings(options, false);
        Problem problem = problem(files, settings, told, progress);
        PlanEvents events = new PlanEvents(problem, settings);
        events.explain(told);
        return new Tables(problem, events, notes);
    }

    /**
     * Writes tables as {@code hallway import} does: a script without the planner, with a batch for each task. Nothing is
     * written unless every row can be read.
     */
    public static void writeScript(
            List<TableFile> files,
            Map<String, String> options,
            Appendable out,
            Consumer<String> onNote,
            LongConsumer progress)
            throws IOException {
        Settings settings = new Settings(options, true);
        ImportedScript.write(problem(files, settings, onNote, progress), settings, out, onNote, progress);
    }

    private static Problem problem(
            List<TableFile> files, Settings settings, Consumer<String> notes, LongConsumer progress) {
        String pairs = settings.text(Flag.CONFLICTS).orElse(null);
        if (files.isEmpty()) {
            throw new Refusal("name a table, or - for standard input");
        }
        if (pairs != null && files.stream().noneMatch(file -> file.name().equals(pairs))) {
            throw settings.wrong(Flag.CONFLICTS, "the name of one of the files");
        }
        Reading reading = new Reading(settings, progress);
        files.forEach(file -> reading.add(
                new Source(file.name(), notes), file.bytes(), file.name().equals(pairs)));
        Problem problem = reading.problem();
        return ResourceCount.supplied(problem, settings, reading.unusedColumns(), notes);
    }

    /** Returns how the tables were read: the role of each column, each row that was left out, and each assumption. */
    public List<String> notes() {
        return notes;
    }

    /** Tells whether the events' times are minutes since some midnight, as they are for times of day without dates. */
    public boolean countsMinutes() {
        Axis axis = problem.axis();
        return axis != null
                && axis.perMinute() == 1
                && (axis.kind() == Axis.Kind.MINUTES || axis.kind() == Axis.Kind.WEEK);
    }

    /** Returns the events that turn an empty engine's planner on, give it the tasks and have it look for the best plan. */
    public List<Event> events() {
        return events(new Engine());
    }

    /** Returns the same for an engine in this state. Tasks of the same names are replaced, and all others stay. */
    public List<Event> events(Queries state) {
        return events.after(state);
    }

    /** Returns the tables' own rows with the plan of an engine that has had their events. */
    public Schedule schedule(Queries state) {
        return schedule(state, false);
    }

    /** Returns the same, given whether the last {@code improve} among the events proved that no plan is better. */
    public Schedule schedule(Queries state, boolean isOptimal) {
        return new Schedule(Result.of(problem, state, isOptimal, events.clashes(), events.earlierClosures(state)));
    }

    /** Applies the events, and returns the plan. */
    public Schedule plan(Engine engine) {
        return schedule(engine, PlanEvents.apply(events(engine), engine::applyReusing));
    }

    /** Submits the events, waits for their answers, and returns the plan. */
    public Schedule plan(Pipeline pipeline) {
        boolean isOptimal = PlanEvents.apply(
                pipeline.query(this::events).join(),
                event -> pipeline.submit(event).join());
        return pipeline.query(state -> schedule(state, isOptimal)).join();
    }
}
