package dev.hallway.cli.internal.tables;

import dev.hallway.Engine;
import dev.hallway.cli.internal.terminal.ExitStatus;
import dev.hallway.cli.internal.terminal.Failure;
import dev.hallway.cli.internal.terminal.Journals;
import dev.hallway.cli.internal.terminal.Progress;
import dev.hallway.cli.internal.terminal.Subcommand;
import dev.hallway.cli.internal.terminal.Terminal;
import dev.hallway.journal.Durability;
import dev.hallway.journal.FileJournal;
import dev.hallway.journal.JournalReader;
import dev.hallway.pipeline.Pipeline;
import dev.hallway.replay.Board;
import dev.hallway.tables.PlanFormat;
import dev.hallway.tables.Schedule;
import dev.hallway.tables.Tables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hallway plan}. */
@Command(
        name = "plan",
        abbreviateSynopsis = true,
        description = {
            "Place the tasks of a table, and say who waits and why.",
            "A table is a CSV file, a workbook (.xlsx), a calendar (.ics) or JSON."
        })
public final class PlanCommand extends Subcommand {
    private static final long TICK_MILLIS = 200;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "The tables, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the plan as .csv, .xlsx, .ics or .html. May be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--json", description = "Print the plan as one JSON object, not the summary.")
    boolean json;

    @Option(names = "--journal", paramLabel = "DIR", description = "Keep the events here, after any that it has.")
    @Nullable
    Path journal;

    @Option(names = "--effort", paramLabel = "N", description = "How long to search, in steps of about a microsecond.")
    @Nullable
    String effort;

    @Option(names = "--keep-all", hidden = true, description = "A flag of import. A plan drops no task.")
    boolean keepAll;

    @Mixin
    TableFlags flags = new TableFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        for (Path output : outputs) {
            check(output);
        }
        Map<String, String> options = flags.options(files);
        if (effort != null) {
            options.put("effort", effort);
        }
        Tables tables;
        try (Progress progress = terminal.progress("Reading rows", 0)) {
            tables = Tables.read(flags.read(terminal, files), options, terminal::notice, progress::at);
        }
        Engine engine = new Engine();
        Schedule schedule =
                journal == null ? watched(terminal, () -> tables.plan(engine)) : journaled(terminal, tables, journal);
        if (journal != null) {
            terminal.notice("wrote the events to the journal " + journal);
        }
        for (Path output : outputs) {
            if (isPage(output)) {
                String title = files.isEmpty()
                        ? "Plan"
                        : String.valueOf(Path.of(files.get(0)).getFileName());
                Engine shown = journal == null
                        ? engine
                        : JournalReader.open(journal, toldOnOpening -> {}).latestEngine();
                Files.writeString(
                        output,
                        Board.page(shown, new Board.Caption(title, schedule.reasons(), tables.countsMinutes())));
            } else {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                schedule.write(PlanFormat.of(output.toString()).orElseThrow(), bytes);
                Files.write(output, bytes.toByteArray());
            }
            terminal.notice("wrote the plan to " + output);
        }
        for (String line : json ? List.of(schedule.json()) : schedule.summary()) {
            terminal.println(line);
        }
        return ExitStatus.DONE;
    }

    /** Refuses an output before the work is done that it would waste. */
    private void check(Path output) throws IOException {
        if (!isPage(output) && PlanFormat.of(output.toString()).isEmpty()) {
            throw Failure.unusable("-o needs a file that ends in .csv, .xlsx, .ics or .html, not " + output);
        }
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw Failure.unusable(output + ": no such directory");
        }
        for (String file : flags.names(files)) {
            if (Files.exists(output) && Files.exists(Path.of(file)) && Files.isSameFile(output, Path.of(file))) {
                throw Failure.unusable("the output " + output + " would replace a table that is read");
            }
        }
    }

    private static boolean isPage(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?");
    }

    private static Schedule journaled(Terminal terminal, Tables tables, Path directory) throws IOException {
        try (FileJournal opened = Journals.openForEvents(directory, Durability.PROCESS, terminal);
                Pipeline pipeline = Pipeline.builder().journal(opened).start()) {
            return watched(terminal, () -> tables.plan(pipeline));
        }
    }

    /** A search cannot tell how far it has come, so the terminal shows the time that it has taken. */
    private static Schedule watched(Terminal terminal, Supplier<Schedule> planning) {
        long start = System.nanoTime();
        CompletableFuture<Schedule> plan = CompletableFuture.supplyAsync(planning);
        try (Progress progress = terminal.progress("Planning, second", 0)) {
            while (!plan.isDone()) {
                plan.thenApply(done -> true)
                        .completeOnTimeout(false, TICK_MILLIS, TimeUnit.MILLISECONDS)
                        .join();
                progress.at(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
            }
        }
        return plan.join();
    }
}
