package dev.hallway.words;

import dev.hallway.model.Event;
import dev.hallway.model.Limits;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import dev.hallway.model.Solution;
import dev.hallway.model.Status;
import dev.hallway.model.UnknownAnswerException;
import dev.hallway.model.Values;
import dev.hallway.script.Query;
import dev.hallway.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers for people: a line for an event, with what follows from it indented below. For one thread at a time. */
public final class TextAnswers implements Answers {
    public static final String INDENT = "    ";

    private final PastEvents past;
    private final Lists lists;

    public TextAnswers(PastEvents past, Lists lists) {
        this.past = past;
        this.lists = lists;
    }

    @Override
    public String event(long line, Outcome outcome, Constraints constraints) {
        return event("#" + outcome.seq() + " ", outcome, constraints);
    }

    private String event(String label, Outcome outcome, Constraints constraints) {
        Event event = outcome.event();
        boolean rejected = outcome.status() == Status.REJECTED;
        StringBuilder text = new StringBuilder(label);
        text.append(new Sentences(rejected ? constraints.after(event) : constraints, lists).summary(event));
        List<String> below = new ArrayList<>();
        if (rejected) {
            text.append("  REJECTED");
            below.addAll(new Explanations(constraints, past, lists).rejection(outcome));
        } else if (outcome.choice() != null) {
            below.addAll(PlanWords.change(event, outcome.planChange(), lists));
            if (event.kind() == Event.Kind.IMPROVE) {
                below.add(
                        outcome.isOptimal()
                                ? "No plan is better."
                                : below.isEmpty() ? "No better plan was found." : "There may be a better plan still.");
            }
        } else if (!speaksForItself(outcome)) {
            below.addAll(changes(outcome.lost(), outcome.gained(), lists));
        }
        below.forEach(sentence -> text.append('\n').append(INDENT).append(sentence));
        return text.toString();
    }

    /** A new variable that gets the values it was declared with needs no second line. */
    private static boolean speaksForItself(Outcome outcome) {
        Event event = outcome.event();
        return event.kind() == Event.Kind.VAR
                && event.values().equals(outcome.gained().get(event.variable()));
    }

    /** A line for the losses and one for the gains, where there are any. */
    public static List<String> changes(Map<String, Values> lost, Map<String, Values> gained, Lists lists) {
        List<String> lines = new ArrayList<>();
        change(lines, lost, "lose", lists);
        change(lines, gained, "gain", lists);
        return lines;
    }

    private static void change(List<String> lines, Map<String, Values> change, String verb, Lists lists) {
        if (change.isEmpty()) {
            return;
        }
        Map<Values, List<String>> alike = new LinkedHashMap<>();
        change.forEach((variable, values) ->
                alike.computeIfAbsent(values, unused -> new ArrayList<>()).add(variable));
        lines.add(lists.clauses(
                alike.entrySet(),
                group -> lists.names(group.getValue()) + " " + verb
                        + (group.getValue().size() == 1 ? "s " : " ") + lists.values(group.getKey(), "and")));
    }

    @Override
    public String query(long line, Query query, Queries state) {
        try {
            return answer(query, state);
        } catch (UnknownAnswerException unknown) {
            return "Unknown: " + QueryText.gaveUp(unknown.reason(), Limits.DEFAULT_NODES);
        }
    }

    private String answer(Query query, Queries state) {
        List<String> lines;
        if (query instanceof Query.Try trial) {
            return event("If it came next: ", trial.outcome(state), Constraints.of(state));
        }
        if (query instanceof Query.Why why
                && state.isPlanning()
                && state.placement(why.variable()).isEmpty()
                && state.declared(why.variable()).contains(why.value())) {
            return new PlanWords(state, lists).whyNot(why.variable(), why.value());
        }
        if (query instanceof Query.Why why) {
            Explanations explanations = new Explanations(Constraints.of(state), past, lists);
            lines = state.why(why.variable(), why.value())
                    .map(explanation -> explanations.why(state, why.variable(), why.value(), explanation))
                    .orElse(List.of(
                            why.value() + " is live for " + Names.spell(why.variable()) + ": nothing rules it out."));
        } else {
            lines = new QueryText(state, lists).answer(query);
        }
        return String.join("\n", lines);
    }

    /** Says why a search gave no plan. */
    public static String noPlan(Solution solution, long nodeLimit) {
        return QueryText.noPlan(solution, nodeLimit);
    }
}
