package dev.hallway.cli.internal.terminal;

import dev.hallway.journal.Durability;
import dev.hallway.journal.FileJournal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the journals that commands add events to. */
public final class Journals {
    private Journals() {}

    /** Refuses a node's copy of a model, which one more event would set apart from the others for good. */
    public static FileJournal openForEvents(Path directory, Durability durability, Terminal terminal)
            throws IOException {
        if (Files.isDirectory(directory) && Files.exists(directory.resolve("../.cluster/founding"))) {
            throw Failure.unusable(
                    directory + " belongs to a node of a cluster; send events to the cluster, or work on a backup");
        }
        return FileJournal.open(directory, durability, terminal::notice);
    }
}
