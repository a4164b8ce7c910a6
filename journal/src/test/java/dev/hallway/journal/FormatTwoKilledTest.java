package dev.hallway.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hallway.model.Event;
import dev.hallway.model.Plan;
import dev.hallway.model.Values;
import dev.hallway.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every build must open the journal in {@code format-2.zip}, whose writer was killed, and which is never to be made again.
 * Its first snapshot has a pairing and a row of costs. Its second has the planner, closures, a series and a request's key.
 * Each has a {@code push} mark open, which the next record pops.
 */
class FormatTwoKilledTest {
    private static final long END = 40;

    @TempDir
    Path directory;

    @BeforeEach
    void unpack() throws IOException {
        Journals.unpack("format-2.zip", directory);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 12, 36})
    void theRecordsAfterEachSnapshotGiveThePlanThatStood(long snapshot) throws IOException {
        try (Replay replay = JournalReader.open(directory, Assertions::fail).replayAfter(snapshot)) {
            replay.runTo(END);
            Plan plan = replay.engine().plan();
            assertEquals(
                    "{a=b, b=c, c=b, d=b, x=3, y=2, two=A1, three=A2, late=A2}",
                    plan.placed().toString());
            assertEquals(List.of("Flug Ü1"), plan.waiting());
            assertEquals(2, replay.engine().periods("gates", "Flug Ü1").size());
            assertEquals(1, replay.engine().closures("gates").size());
        }
    }

    @Test
    void itGoesOnAndKnowsItsKeys() throws IOException {
        try (Pipeline pipeline = Pipeline.builder()
                .journal(FileJournal.open(directory, Durability.SYNC, Assertions::fail))
                .start()) {
            assertEquals(36, retry(pipeline, "before", 1, Event.variable("early", Values.of("A1"))));
            assertEquals(END, retry(pipeline, "after", 2, Event.variable("late", Values.of("A2"))));
            assertEquals(END + 1, pipeline.submit(Event.drop("late")).join().seq());
        }
        assertEquals(END + 1, JournalReader.open(directory, Assertions::fail).verify(seq -> {}));
    }

    private static long retry(Pipeline pipeline, String key, int body, Event event) {
        return pipeline.request()
                .key(key, new byte[] {(byte) body})
                .submit(event)
                .join()
                .seq();
    }
}
