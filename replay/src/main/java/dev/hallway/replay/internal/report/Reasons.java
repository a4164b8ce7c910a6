package dev.hallway.replay.internal.report;

import dev.hallway.json.Json;
import dev.hallway.model.Event;
import dev.hallway.model.Explanation;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import dev.hallway.model.Step;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import dev.hallway.text.Names;
import dev.hallway.words.Constraints;
import dev.hallway.words.Explanations;
import dev.hallway.words.Lists;
import dev.hallway.words.PastEvents;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The explanations of pruned cells, which the page cannot work out by itself. Few are all asked anew at each event. Of
 * many, a proof is kept for as long as no event touches its variables: it still holds, though its repairs may not, and
 * the page says when they were found.
 */
final class Reasons {
    private static final int FEW = 100;
    /** Of a wider range that is pruned, only the first value is explained. */
    private static final int WIDEST_LISTED = 40;

    private static final Set<Step.Argument> SHORTAGES =
            EnumSet.of(Step.Argument.HALL_SET, Step.Argument.EMPTY_DOMAIN, Step.Argument.SEATS);

    private final Queries engine;
    private final Explanations words;
    private final Pool pool;
    private final Patience patience;
    private final Track proofs = new Track();
    private final Map<Cell, Known> known = new LinkedHashMap<>();
    private boolean isFresh;
    private boolean isIncomplete;

    private record Cell(String variable, Value value) {
        String key() {
            return Names.spell(variable) + " " + value;
        }
    }

    /** Only a proof of Hall sets is sure to rest on nothing but its own variables. */
    private record Known(Set<String> variables, boolean isLocal) {}

    Reasons(Queries engine, PastEvents past, Pool pool, Patience patience) {
        this.engine = engine;
        this.words = new Explanations(Constraints.of(engine), past, new Lists(false));
        this.pool = pool;
        this.patience = patience;
    }

    /** Forgets the proofs that an applied event may have broken, given the variables that it names or moves. */
    void applied(Event event, Set<String> touched) {
        boolean touchesAll = Focus.touchesAll(event);
        forget((cell, reason) -> touchesAll || !reason.isLocal || !Collections.disjoint(reason.variables, touched));
    }

    private void forget(BiPredicate<Cell, Known> isOutdated) {
        known.entrySet().removeIf(entry -> {
            boolean goes = isOutdated.test(entry.getKey(), entry.getValue());
            if (goes) {
                proofs.put(entry.getKey().key(), null);
            }
            return goes;
        });
    }

    /** Explains each pruned cell that there is time for, and writes what has changed since the last frame. */
    void write(Json frame, Map<String, Values> pruned) {
        patience.spend(() -> {
            forget((cell, reason) ->
                    !pruned.getOrDefault(cell.variable, Values.NONE).contains(cell.value));
            explainInTime(pruned);
        });
        proofs.writeChanges(frame.key("isFresh").literal(isFresh), "proofs");
    }

    private void explainInTime(Map<String, Values> pruned) {
        isFresh = false;
        List<Cell> old = new ArrayList<>();
        for (Map.Entry<String, Values> row : pruned.entrySet()) {
            for (Cell cell : cellsOf(row.getKey(), row.getValue())) {
                if (known.containsKey(cell)) {
                    old.add(cell);
                } else if (!explain(cell)) {
                    isIncomplete = true;
                    return;
                }
            }
        }
        boolean isWorthRenewing = old.isEmpty() || known.size() <= FEW || patience.isLastFrame();
        isFresh = isWorthRenewing && old.stream().allMatch(this::explain);
    }

    private static List<Cell> cellsOf(String variable, Values pruned) {
        List<Cell> cells = new ArrayList<>();
        for (int range = 0; range < pruned.rangeCount(); range++) {
            long low = pruned.low(range);
            long last = pruned.high(range) - low < WIDEST_LISTED ? pruned.high(range) : low;
            Values.range(low, last).forEach(value -> cells.add(new Cell(variable, value)));
        }
        pruned.names().forEach(name -> cells.add(new Cell(variable, Value.of(name))));
        return cells;
    }

    /** Returns false if there was no time. */
    private boolean explain(Cell cell) {
        if (patience.isOver()) {
            return false;
        }
        Explanation explanation = engine.why(cell.variable, cell.value).orElseThrow();
        Json fact =
                new Json().key("variable").string(cell.variable).key("value").value(cell.value);
        List<String> lines = words.why(engine, cell.variable, cell.value, explanation);
        write(fact, explanation, lines.subList(1, lines.size()));
        Set<String> variables = new HashSet<>(Set.of(cell.variable));
        explanation.steps().forEach(step -> variables.addAll(step.variables()));
        boolean isLocal = explanation.steps().stream().allMatch(step -> step.argument() == Step.Argument.HALL_SET);
        known.put(cell, new Known(variables, isLocal));
        proofs.put(cell.key(), fact.end());
        return true;
    }

    /** Returns the object that explains a rejection. */
    String conflict(Outcome outcome) {
        Explanation explanation = outcome.conflict().explanation();
        Json json = new Json();
        write(json, explanation, words.rejection(outcome));
        json.key("core").strings(outcome.conflict().core());
        return json.end();
    }

    private void write(Json json, Explanation explanation, List<String> lines) {
        Map<String, Values.Builder> repairs = new LinkedHashMap<>();
        explanation
                .repairs()
                .forEach(repair -> repairs.computeIfAbsent(repair.variable(), unused -> Values.builder())
                        .add(repair.value()));
        json.key("lines").array(lines, (out, line) -> out.number(pool.placeOf(line)));
        json.key("steps").array(explanation.steps(), (out, step) -> out.number(pool.placeOf(step(step))));
        json.key("repairs")
                .array(
                        repairs.entrySet(),
                        (out, added) -> out.number(pool.placeOf(new Json()
                                .key("variable")
                                .string(added.getKey())
                                .key("values")
                                .values(added.getValue().build()))));
    }

    private static Json step(Step step) {
        Json json = new Json().key("constraint").string(step.constraint());
        json.key("variables").strings(step.variables()).key("values").values(step.values());
        json.key("byValue").literal(step.argument() != Step.Argument.CLASSES);
        json.key("isShortage").literal(SHORTAGES.contains(step.argument()));
        return json.key("from")
                .literal(step.facts().get("from"))
                .key("to")
                .literal(step.facts().get("to"));
    }

    /** Tells whether some pruned cell has no reason at some event. */
    boolean isIncomplete() {
        return isIncomplete;
    }
}
