package dev.hallway.cli.internal.command;

import dev.hallway.cli.internal.answer.Printer;
import dev.hallway.cli.internal.run.ScriptRun;
import dev.hallway.cli.internal.terminal.Failure;
import dev.hallway.cli.internal.terminal.Journals;
import dev.hallway.cli.internal.terminal.Subcommand;
import dev.hallway.cli.internal.terminal.Terminal;
import dev.hallway.journal.Durability;
import dev.hallway.journal.FileJournal;
import dev.hallway.journal.JournalReader;
import dev.hallway.pipeline.Pipeline;
import dev.hallway.replay.JournaledEvents;
import dev.hallway.words.PastEvents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Apply a script, and answer each statement.")
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The script, or - for standard input: at a terminal, a console.")
    String file = "";

    @Mixin
    OutputOptions.WithCsv output = new OutputOptions.WithCsv();

    @Option(
            names = {"-q", "--quiet"},
            description = "Print answers to queries only.")
    boolean quiet;

    @Option(names = "--journal", paramLabel = "DIR", description = "Keep the events here, after any that it has.")
    @Nullable
    Path journal;

    @Option(names = "--sync", description = "Force events to the disk before answering them.")
    boolean sync;

    @Option(names = "--snapshot-every", paramLabel = "N", description = "At least N events between snapshots; 0: none.")
    @Nullable
    Long snapshotEvery;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The script's encoding, if it is not detected.")
    @Nullable
    Charset encoding;

    @Option(names = "--jmx", paramLabel = "NAME", description = "Show the counters through JMX under this name.")
    @Nullable
    String jmxName;

    @Override
    public int run(Terminal terminal) throws IOException {
        Printer printer = output.printer(terminal);
        Pipeline.Builder pipeline = pipeline();
        boolean piped = file.equals("-");
        try (InputStream in = terminal.open(file);
                FileJournal opened = journal == null
                        ? null
                        : Journals.openForEvents(journal, sync ? Durability.SYNC : Durability.PROCESS, terminal)) {
            PastEvents past = seqs -> Map.of();
            if (journal != null && opened != null) {
                pipeline.journal(opened);
                past = new JournaledEvents(JournalReader.open(journal, toldOnOpening -> {}));
            }
            ScriptRun.Source source =
                    new ScriptRun.Source(piped ? "<stdin>" : file, in, encoding, piped && terminal.isTyped());
            return new ScriptRun(terminal, printer, source, quiet, pipeline, past).run();
        }
    }

    private Pipeline.Builder pipeline() {
        if (journal == null && (sync || snapshotEvery != null)) {
            throw Failure.unusable((sync ? "--sync" : "--snapshot-every") + " needs --journal DIR");
        }
        // A script is judged by its whole time and memory, to which a second engine would only add.
        Pipeline.Builder builder = Pipeline.builder().secondEngine(false);
        if (snapshotEvery != null) {
            builder.snapshotEvery(snapshotEvery);
        }
        return jmxName == null ? builder : builder.jmxName(jmxName);
    }
}
