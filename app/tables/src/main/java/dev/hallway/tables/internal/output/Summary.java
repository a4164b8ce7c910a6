package dev.hallway.tables.internal.output;

import dev.hallway.model.Limits;
import dev.hallway.model.Period;
import dev.hallway.model.Value;
import dev.hallway.tables.internal.tasks.Problem;
import dev.hallway.tables.internal.tasks.Task;
import dev.hallway.text.Names;
import dev.hallway.words.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A plan in a few lines: how many are placed, who waits and why, and how full each resource is. */
public final class Summary {
    private static final int MOST_LINES = 12;
    private static final int MOST_RESOURCES = 24;

    private final Result result;
    private final Problem problem;
    private final List<String> lines = new ArrayList<>();

    private Summary(Result result) {
        this.result = result;
        this.problem = result.problem();
    }

    public static List<String> of(Result result) {
        Summary summary = new Summary(result);
        summary.total();
        summary.section("Clashes in the table", result.clashes(), MOST_LINES);
        summary.section("Moved", summary.moves(), MOST_LINES);
        summary.section("Waiting", List.copyOf(result.reasons().values()), MOST_LINES);
        summary.section(
                "Closures from before still hold; these statements would end them",
                result.earlierClosures(),
                MOST_LINES);
        summary.section("Resources", summary.loads(), MOST_RESOURCES);
        return summary.lines;
    }

    private void total() {
        BigDecimal worth = problem.tasks().stream()
                .filter(task -> result.placed().containsKey(task.name()))
                .map(task -> task.worth(Objects.requireNonNull(result.placed().get(task.name()))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        String quality = problem.areScores()
                ? ", with a score of " + plain(worth)
                : result.penalty().signum() != 0 ? ", at a penalty of " + plain(result.penalty()) : "";
        lines.add("Placed " + result.placed().size() + " of "
                + Lists.count(problem.tasks().size(), "task") + quality + ". "
                + (result.isOptimal()
                        ? "No plan is better."
                        : "It is not proved that no plan is better; a greater --effort searches for longer."));
        if (problem.areMadeUp()) {
            lines.add("The resources are made up and numbered from 1, because none were found in the tables.");
        }
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private void section(String title, List<String> items, int most) {
        if (!items.isEmpty()) {
            lines.addAll(List.of("", title + " (" + items.size() + ")"));
            items.stream().limit(most).forEach(item -> lines.add("  " + item));
            if (items.size() > most) {
                lines.add("  and " + (items.size() - most) + " more");
            }
        }
    }

    private List<String> moves() {
        List<String> moves = new ArrayList<>();
        for (Task task : problem.tasks()) {
            Value resource = result.placed().get(task.name());
            if (task.present() != null && resource != null && !resource.equals(task.present())) {
                moves.add(Names.spell(task.name()) + " from " + task.present() + " to " + resource);
            }
        }
        return moves;
    }

    private List<String> loads() {
        Map<Value, List<Task>> holders = new TreeMap<>();
        if (problem.resources().size() <= Limits.LISTED_WIDTH) {
            problem.resources().forEach(resource -> holders.put(resource, new ArrayList<>()));
        }
        problem.tasks().stream()
                .filter(task -> result.placed().containsKey(task.name()))
                .forEach(task -> holders.computeIfAbsent(
                                Objects.requireNonNull(result.placed().get(task.name())), added -> new ArrayList<>())
                        .add(task));
        int width = holders.keySet().stream()
                .limit(MOST_RESOURCES)
                .mapToInt(resource -> resource.toString().length())
                .max()
                .orElse(0);
        long first = periods(problem.tasks()).mapToLong(Period::start).min().orElse(0);
        long last = periods(problem.tasks()).mapToLong(Period::end).max().orElse(0);
        List<String> loads = new ArrayList<>();
        holders.forEach((resource, tasks) -> {
            long capacity = problem.capacity(resource);
            double used = periods(tasks)
                    .mapToDouble(period -> (double) period.end() - period.start())
                    .sum();
            String load = last > first
                    ? Lists.count(tasks.size(), "task") + ", "
                            + Math.round(100 * used / Math.max(1, capacity) / (last - first)) + "% of the time"
                    : problem.isShared() ? tasks.size() + " of " + capacity : Lists.count(tasks.size(), "task");
            String names = tasks.isEmpty() || tasks.size() > 6
                    ? ""
                    : ": "
                            + new Lists(false)
                                    .names(tasks.stream().map(Task::name).toList());
            loads.add(resource
                    + " ".repeat(2 + Math.max(0, width - resource.toString().length()))
                    + load
                    + names);
        });
        return loads;
    }

    private static Stream<Period> periods(List<Task> tasks) {
        return tasks.stream().flatMap(task -> task.periods().stream());
    }
}
