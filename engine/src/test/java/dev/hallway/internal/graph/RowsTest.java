package dev.hallway.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    private final Workspace workspace = new Workspace();
    private Rows rows = new MatrixRows();
    /** Whether each neighbour is live. */
    private final Map<Integer, Boolean> expected = new TreeMap<>();

    /** The universe grows at rates that keep the matrix, change it to bits and on to a list, or soon to a list. */
    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.3, 2, 8, 100})
    void agreesWithAMap(double growth) {
        Random random = new Random(Double.hashCode(growth));
        rows.grow(1);
        for (int step = 0; step < 2_000; step++) {
            int universe = 10 + (int) (growth * step * step / 1_000);
            int neighbour = expected.isEmpty() || random.nextInt(3) == 0
                    ? random.nextInt(universe)
                    : List.copyOf(expected.keySet()).get(random.nextInt(expected.size()));
            rows = rows.widen(universe, workspace);
            change(neighbour, random);
            String where = "growth " + growth + ", step " + step;
            assertEquals(neighbours(true), sorted(rows.live(0, workspace)), where);
            assertEquals(neighbours(false), sorted(rows.pruned(0, workspace)), where);
            assertEquals(neighbours(true).contains(neighbour), rows.isLive(0, neighbour), where);
            assertEquals(neighbours(false).contains(neighbour), rows.isPruned(0, neighbour), where);
            assertEquals(expected.isEmpty(), rows.isEmpty(0), where);
            checkWalks(where);
        }
    }

    /** A band far from 0 that drifts both ways, so that a window of bits has to follow it. */
    @ParameterizedTest
    @ValueSource(ints = {20, 70, 300})
    void aDriftingBandAgreesWithAMap(int width) {
        Random random = new Random(width);
        rows.grow(1);
        rows = rows.widen(10_000, workspace);
        for (int step = 0; step < 4_000; step++) {
            change(5_000 + (int) (step * Math.sin(step / 300.0) / 40) + random.nextInt(width), random);
            String where = "width " + width + ", step " + step;
            assertEquals(neighbours(false), sorted(rows.pruned(0, workspace)), where);
            checkWalks(where);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 1_000})
    void aRowThatFillsAndDrainsAgreesWithAMap(int universe) {
        Random random = new Random(universe);
        rows.grow(1);
        rows = rows.widen(universe, workspace);
        int changesOfForm = 0;
        for (int step = 0; step < 6_000; step++) {
            boolean wasBits = rows.isSorted(0);
            boolean fills = step % 1_000 < 150 || expected.isEmpty();
            List<Integer> present = List.copyOf(expected.keySet());
            change(fills ? random.nextInt(universe) : present.get(random.nextInt(present.size())), random);
            String where = "universe " + universe + ", step " + step;
            assertEquals(neighbours(false), sorted(rows.pruned(0, workspace)), where);
            checkWalks(where);
            changesOfForm += wasBits == rows.isSorted(0) ? 0 : 1;
        }
        assertTrue(changesOfForm >= 10, changesOfForm + " changes of form");
    }

    private void checkWalks(String where) {
        List<Integer> live = neighbours(true);
        int[] copy = new int[3 + live.size() + Rows.COPIED_AT_ONCE];
        int end = rows.copyLive(0, copy, 3);
        assertEquals(live, Arrays.stream(copy, 3, end).sorted().boxed().toList(), where);
        List<Integer> walked = new ArrayList<>();
        for (int at = rows.seek(0, 0); at >= 0; at = rows.seek(0, at + 1)) {
            walked.add(rows.neighbourAt(0, at));
        }
        assertEquals(live, rows.isSorted(0) ? walked : walked.stream().sorted().toList(), where);
    }

    private void change(int neighbour, Random random) {
        Boolean live = expected.get(neighbour);
        boolean coin = random.nextBoolean();
        if (live == null) {
            rows.add(0, neighbour, coin);
            expected.put(neighbour, coin);
        } else if (random.nextBoolean()) {
            assertEquals(
                    expected.remove(neighbour, coin),
                    coin ? rows.removeLive(0, neighbour) : rows.removePruned(0, neighbour));
        } else if (live) {
            rows.prune(0, neighbour);
            expected.put(neighbour, false);
        } else {
            rows.revive(0, neighbour);
            expected.put(neighbour, true);
        }
    }

    private List<Integer> neighbours(boolean live) {
        return expected.keySet().stream()
                .filter(neighbour -> expected.get(neighbour) == live)
                .toList();
    }

    private static List<Integer> sorted(int[] row) {
        return Arrays.stream(row, Rows.FIRST, Rows.end(row)).sorted().boxed().toList();
    }
}
