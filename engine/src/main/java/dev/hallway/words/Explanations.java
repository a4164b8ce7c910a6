package dev.hallway.words;

import dev.hallway.model.Event;
import dev.hallway.model.Explanation;
import dev.hallway.model.Limits;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import dev.hallway.model.Step;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import dev.hallway.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A whole explanation as lines of text: the steps, the cited events, the repairs. It shows nothing that differs between
 * a run and its replay, such as line numbers or arrival times.
 */
public final class Explanations {
    private static final String INDENT = "  ";

    private final Constraints constraints;
    private final PastEvents past;
    private final Lists lists;

    public Explanations(Constraints constraints, PastEvents past, Lists lists) {
        this.constraints = constraints;
        this.past = past;
        this.lists = lists;
    }

    /** Why a variable cannot have a value, in the state that gave the explanation. */
    public List<String> why(Queries state, String variable, Value value, Explanation explanation) {
        Sentences sentences = new Sentences(constraints, lists);
        List<String> lines = new ArrayList<>();
        lines.add(Names.spell(variable) + " cannot have " + value + ":");
        indent(
                lines,
                explanation.steps().isEmpty() ? List.of(whyUndeclared(state, variable, value)) : steps(explanation));
        Predicate<Event> closesIt = part -> part.kind() == Event.Kind.CLOSE
                && part.values().contains(value)
                && state.timelines(variable).contains(part.constraint());
        cite(
                lines,
                explanation,
                Map.of(),
                concerning(explanation, List.of(variable)).or(closesIt),
                sentences);
        repairs(lines, explanation.repairs());
        return lines;
    }

    private static String whyUndeclared(Queries state, String variable, Value value) {
        String name = Names.spell(variable);
        if (!state.own(variable).contains(value)) {
            return value + " is not among the values declared for " + name + ".";
        }
        return state.pin(variable)
                .filter(pin -> !pin.equals(value))
                .map(pin -> name + " is pinned to " + pin + ".")
                .orElse(value + " is out of service"
                        + (state.timelines(variable).isEmpty() ? "." : " when " + name + " needs it."));
    }

    /** The sentences of a proof alone. */
    public List<String> steps(Explanation explanation) {
        return steps(explanation, new Sentences(constraints, lists));
    }

    /** Why an event was rejected. With the planner, a sentence for a scheduler comes first. */
    public List<String> rejection(Outcome rejected) {
        Explanation explanation = rejected.conflict().explanation();
        List<String> lines = new ArrayList<>();
        if (rejected.choice() != null) {
            lines.add(Rejections.sentence(rejected.event(), rejected.conflict(), constraints, lists));
        }
        if (rejected.choice() == null || explanation.steps().size() > 1) {
            lines.addAll(conflict(rejected.seq(), rejected.event(), explanation));
        }
        return lines;
    }

    /** The proof by which filtering rejected an event. */
    public List<String> conflict(long seq, Event rejected, Explanation explanation) {
        Sentences sentences = new Sentences(constraints.after(rejected), lists);
        List<String> lines = new ArrayList<>(steps(explanation, sentences));
        if (explanation.steps().isEmpty()) {
            lines.add("There is no proof to show: " + Rejections.NO_PROOF);
        }
        cite(lines, explanation, Map.of(seq, rejected), concerning(explanation, List.of()), sentences);
        return lines;
    }

    private List<String> steps(Explanation explanation, Sentences sentences) {
        return lists.lines(explanation.steps(), "step", step -> List.of(sentences.step(step)));
    }

    /** Picks the parts of a cited batch that speak of the proof's variables and constraints alone. */
    private static Predicate<Event> concerning(Explanation explanation, List<String> asked) {
        Set<String> variables = new HashSet<>(asked);
        Set<@Nullable String> constraints = new HashSet<>();
        for (Step step : explanation.steps()) {
            variables.addAll(step.variables());
            variables.addAll(step.removes().keySet());
            constraints.add(step.constraint());
        }
        return part -> (part.constraint() == null || constraints.contains(part.constraint()))
                && (part.variable() == null || variables.contains(part.variable()))
                && (part.terms().isEmpty()
                        || part.terms().stream().anyMatch(term -> variables.contains(term.variable())));
    }

    private void cite(
            List<String> lines,
            Explanation explanation,
            Map<Long, Event> atHand,
            Predicate<Event> relevant,
            Sentences sentences) {
        if (explanation.events().isEmpty()) {
            return;
        }
        Map<Long, Event> events = new HashMap<>(atHand);
        events.putAll(past.find(lists.ends(explanation.events()).stream()
                .filter(seq -> !atHand.containsKey(seq))
                .toList()));
        lines.add("It rests on:");
        indent(
                lines,
                lists.lines(explanation.events(), "event", seq -> cited(seq, events.get(seq), relevant, sentences)));
    }

    private List<String> cited(long seq, @Nullable Event event, Predicate<Event> relevant, Sentences sentences) {
        String label = "#" + seq + " ";
        if (event == null) {
            return List.of(label + "(no longer kept)");
        }
        if (event.kind() != Event.Kind.BATCH) {
            return List.of(label + sentences.statement(event));
        }
        List<Event> parts = event.parts().stream().filter(relevant).toList();
        List<String> lines = new ArrayList<>();
        lines.add(label + "batch of " + Lists.count(event.parts().size(), "event")
                + (parts.isEmpty() ? "" : parts.size() < event.parts().size() ? ", among them:" : ":"));
        indent(lines, lists.lines(parts, "event", part -> List.of(sentences.statement(part))));
        return lines;
    }

    private void repairs(List<String> lines, List<Explanation.Repair> repairs) {
        if (repairs.isEmpty()) {
            lines.add("No single added value was found that would change it.");
            return;
        }
        Map<String, Values.Builder> byVariable = new LinkedHashMap<>();
        for (Explanation.Repair repair : repairs) {
            byVariable
                    .computeIfAbsent(repair.variable(), unused -> Values.builder())
                    .add(repair.value());
        }
        lines.add(
                repairs.size() == 1
                        ? "This would change it:"
                        : "Any one of these would change it"
                                + (repairs.size() < Limits.REPAIRS ? ":" : " (the first " + Limits.REPAIRS + "):"));
        indent(
                lines,
                lists.lines(
                        List.copyOf(byVariable.entrySet()),
                        "variable",
                        added -> List.of("add " + Names.spell(added.getKey()) + " "
                                + lists.values(added.getValue().build(), "or"))));
    }

    private static void indent(List<String> lines, List<String> inner) {
        inner.forEach(line -> lines.add(INDENT + line));
    }
}
