package dev.hallway.tables.internal.output;

import dev.hallway.model.Plan;
import dev.hallway.model.Queries;
import dev.hallway.model.Value;
import dev.hallway.tables.internal.tasks.Problem;
import dev.hallway.tables.internal.tasks.Task;
import dev.hallway.tables.internal.tasks.ValueSets;
import dev.hallway.text.Names;
import dev.hallway.words.PlanWords;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A problem and its plan.
 *
 * @param placed the resource of each task that has one
 * @param reasons why each of the others waits
 * @param penalty in the tables' units
 * @param earlierClosures the statements that would end the closures that are not from the tables
 */
public record Result(
        Problem problem,
        Map<String, Value> placed,
        Map<String, String> reasons,
        BigDecimal penalty,
        boolean isOptimal,
        List<String> clashes,
        List<String> earlierClosures) {
    /** Copies from an engine the plan for a problem's tasks. */
    public static Result of(
            Problem problem, Queries state, boolean isProved, List<String> clashes, List<String> earlierClosures) {
        Plan plan = state.plan();
        Set<String> waiting = new HashSet<>(plan.waiting());
        PlanWords words = new PlanWords(state);
        Map<String, Value> placed = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        BigDecimal penalty = BigDecimal.ZERO;
        for (Task task : problem.tasks()) {
            Value resource = task.isPlannable() ? plan.placed().get(task.name()) : null;
            if (resource != null) {
                placed.put(task.name(), resource);
                penalty = penalty.add(problem.areScores() ? shortfall(task, resource) : task.worth(resource));
            } else if (task.isPlannable() && waiting.contains(task.name())) {
                reasons.put(task.name(), words.whyWaiting(task.name()));
            } else {
                reasons.put(
                        task.name(),
                        Names.spell(task.name()) + " waits: "
                                + Objects.requireNonNullElse(task.fault(), "it is not in the plan") + ".");
            }
        }
        boolean isPerfect = waiting.isEmpty() && plan.penalty().signum() == 0;
        return new Result(problem, placed, reasons, penalty, isProved || isPerfect, clashes, earlierClosures);
    }

    /** With scores, the penalty is what a task loses against its best resource. */
    private static BigDecimal shortfall(Task task, Value resource) {
        BigDecimal own = task.worth(resource);
        return task.worths().entrySet().stream()
                .filter(worth -> task.allowed().contains(worth.getKey()))
                .map(Map.Entry::getValue)
                .reduce(own, BigDecimal::max)
                .subtract(own);
    }

    /** Returns a task's resource as a cell shows it, or the empty string. */
    String resourceText(String task) {
        Value resource = placed.get(task);
        return resource == null ? "" : ValueSets.text(resource);
    }
}
