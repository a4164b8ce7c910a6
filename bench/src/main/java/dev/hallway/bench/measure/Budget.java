package dev.hallway.bench.measure;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * How long one figure may take. Work that cannot be cut short, such as one pass over a stream, may run past it.
 *
 * @param nanos the time for warming up and measuring
 * @param quick whether a benchmark takes its smaller sizes
 */
public record Budget(long nanos, boolean quick) {
    private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();
    /** A measurement goes on until one budget has passed with no long compilation, but for no more than this many. */
    private static final int MOST_BUDGETS = 4;

    /** Tells whether time is left for work that began at this {@link System#nanoTime}. */
    public boolean lastsSince(long startNanos) {
        return System.nanoTime() - startNanos < nanos;
    }

    /**
     * Measures at least twice, until a budget passes with no long compilation. The first half is warm-up; returns the
     * median of the rest.
     */
    public <E extends Exception> double median(Measurement<E> measurement) throws E {
        return median(2, measurement);
    }

    /** As {@link #median}, for work that has been done once before: one pass is enough if it uses up the time. */
    public <E extends Exception> double medianOfRehearsed(Measurement<E> measurement) throws E {
        return median(1, measurement);
    }

    private <E extends Exception> double median(int leastPasses, Measurement<E> measurement) throws E {
        List<Double> figures = new ArrayList<>();
        long start = System.nanoTime();
        Budget patience = new Budget(MOST_BUDGETS * nanos, quick);
        long quietSince = start;
        while (figures.size() < leastPasses || (lastsSince(quietSince) && patience.lastsSince(start))) {
            long passStart = System.nanoTime();
            long compiled = COMPILER.getTotalCompilationTime();
            figures.add(measurement.take());
            long compilingNanos = (COMPILER.getTotalCompilationTime() - compiled) * 1_000_000;
            if (compilingNanos > Math.max(nanos, System.nanoTime() - passStart) / 20) {
                quietSince = System.nanoTime();
            }
        }
        return middle(figures.subList(figures.size() / 2, figures.size()));
    }

    /** Returns the median of at least one figure. */
    public static double middle(List<Double> figures) {
        List<Double> sorted = figures.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** One pass, which times itself. */
    @FunctionalInterface
    public interface Measurement<E extends Exception> {
        /** Returns the figure. */
        double take() throws E;
    }
}
