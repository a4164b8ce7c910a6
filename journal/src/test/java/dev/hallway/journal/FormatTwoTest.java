package dev.hallway.journal;

import static dev.hallway.journal.Journals.UNHEARD;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.Engine;
import dev.hallway.journal.internal.Attachments;
import dev.hallway.journal.internal.Disk;
import dev.hallway.journal.internal.Layout;
import dev.hallway.journal.internal.SnapshotFile;
import dev.hallway.journal.internal.Tuning;
import dev.hallway.model.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What format 2 adds, and the way to it from format 1. */
class FormatTwoTest {
    private static final int TAG = 900;

    @TempDir
    Path scratch;

    private VolatileDisk disk;

    private static byte[] bytes(long seed, int length) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    @Test
    void attachmentsAndSideSectionsSurviveReopeningBackupAndSalvage() throws IOException {
        Path original = scratch.resolve("original");
        Workload workload = new Workload(1);
        try (FileJournal journal = Journals.open(original)) {
            Engine engine = journal.takeEngine();
            for (int seq = 1; seq <= 60; seq++) {
                Attachments some = Attachments.NONE.with(TAG + 1, new byte[0]).with(TAG, bytes(seq, 10 * seq));
                journal.append(engine.apply(workload.event(seq)), 0, seq % 3 == 0 ? Attachments.NONE : some);
                if (seq % 20 == 0) {
                    journal.save(engine::writeSnapshot, Attachments.NONE.with(TAG, bytes(-seq, 100_000)));
                }
            }
        }
        Maintenance.compact(original, 20, UNHEARD);
        Maintenance.backup(original, scratch.resolve("backup"), UNHEARD);
        Maintenance.salvage(original, scratch.resolve("salvaged"), Long.MAX_VALUE, UNHEARD);

        for (String name : List.of("original", "backup", "salvaged")) {
            JournalReader reader = Journals.read(scratch.resolve(name));
            assertEquals(60, reader.verify(seq -> {}));
            try (RecordCursor records = reader.recordsAfter(20)) {
                for (int seq = 21; seq <= 60; seq++) {
                    assertEquals(workload.event(seq), records.next().event());
                    assertArrayEquals(
                            seq % 3 == 0 ? null : bytes(seq, 10 * seq),
                            records.attachments().get(TAG));
                    assertNull(records.attachments().get(TAG - 1));
                }
            }
            for (int seq : List.of(20, 40, 60)) {
                SnapshotFile snapshot = SnapshotFile.open(new Layout(scratch.resolve(name)), seq);
                assertEquals(Workload.describe(workload.engineAt(seq)), Workload.describe(snapshot.load()));
                assertArrayEquals(bytes(-seq, 100_000), snapshot.side().get(TAG));
            }
        }
    }

    @Test
    void onlyWritingUpgradesAJournal() throws IOException {
        Path old = scratch.resolve("old");
        Path copy = scratch.resolve("copy");
        Journals.unpack("format-1.zip", old);
        Maintenance.compact(old, 12, UNHEARD);
        Maintenance.backup(old, copy, UNHEARD);
        assertEquals(List.of(1, 1), List.of(format(old), format(copy)));
        Maintenance.snapshot(old, UNHEARD);
        Journals.open(copy).close();
        assertEquals(List.of(2, 2), List.of(format(old), format(copy)));
    }

    private static int format(Path directory) throws IOException {
        return Journals.read(directory).info().format();
    }

    /** A release that knows only format 1 goes by the manifest, and would take a newer file for damage. */
    @ParameterizedTest
    @EnumSource
    void aPowerCutNeverLeavesANewFileBehindAnOldManifest(Durability level) throws IOException {
        Path directory = Files.createDirectory(scratch.resolve("journal"));
        Journals.unpack("format-1.zip", directory);
        Layout layout = new Layout(directory);
        List<Set<Long>> oldFiles = List.of(layout.segments(), layout.snapshots());
        Random random = new Random(1);
        Set<Integer> formats = new HashSet<>();
        disk = new VolatileDisk(directory, operation -> {
            for (int trial = 0; trial < 3; trial++) {
                Layout image = new Layout(disk.cutPower(scratch.resolve("image"), random));
                int format = Store.open(image, UNHEARD).manifest.format();
                formats.add(format);
                assertTrue(format == 2 || oldFiles.equals(List.of(image.segments(), image.snapshots())), operation);
                assertEquals(22, Journals.read(image.directory()).engineAt(22).seq());
                Disk.delete(image.directory());
            }
        });
        Tuning tuning = new Tuning() {
            @Override
            public Disk disk() {
                return disk;
            }

            @Override
            public boolean beginsAhead() {
                return false;
            }
        };
        try (FileJournal journal = FileJournal.open(directory, level, UNHEARD, tuning)) {
            Engine engine = journal.takeEngine();
            journal.append(engine.apply(Event.drop("a")), 0, Attachments.NONE.with(TAG, new byte[1]));
            journal.save(engine::writeSnapshot, Attachments.NONE);
        }
        assertEquals(Set.of(1, 2), formats);
        assertEquals(23, Journals.read(directory).verify(seq -> {}));
    }
}
