package dev.hallway.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadTest {
    private static final long MILLI = 1_000_000;

    @ParameterizedTest
    @CsvSource({
        "2, 10, 1000, false, false",
        "2, 30, 1000, false, false",
        "2, 60, 1000, false, true",
        "2, 10, 50000, false, true",
        "2, 10, 1000, true, true",
        "8, 30, 50000, false, false",
        "8, 90, 1000, false, true"
    })
    void aFloodIsToldByTheCoresShareOfTimeAndPasses(
            int processors, long workMillis, long events, boolean crowded, boolean flooded) {
        Load load = new Load(processors, 0);
        load.worked(workMillis * MILLI, events, crowded, 100 * MILLI);
        assertEquals(flooded, load.isFlooded(101 * MILLI));
        assertFalse(load.isFlooded(1_000 * MILLI));
    }
}
