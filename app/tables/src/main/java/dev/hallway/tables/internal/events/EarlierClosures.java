package dev.hallway.tables.internal.events;

import dev.hallway.model.Closure;
import dev.hallway.model.Event;
import dev.hallway.model.Period;
import dev.hallway.model.Queries;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import dev.hallway.words.Constraints;
import dev.hallway.words.Lists;
import dev.hallway.words.Sentences;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Closures that a model has and the tables lack. They stay, since others may have made them, but must not go unseen. */
final class EarlierClosures {
    private EarlierClosures() {}

    /** Returns the statements that would end them. */
    static List<String> reopenings(Queries state, String timeline, List<Closure> inTables) {
        Map<Value, List<Period>> listed = inTables.stream()
                .sorted(Comparator.comparingLong(closure -> closure.period().start()))
                .collect(Collectors.groupingBy(
                        Closure::value, Collectors.mapping(Closure::period, Collectors.toList())));
        Sentences sentences = new Sentences(Constraints.of(state), new Lists(false));
        List<String> statements = new ArrayList<>();
        for (Closure closure : state.closures(timeline)) {
            for (Period rest : outside(closure.period(), listed.getOrDefault(closure.value(), List.of()))) {
                statements.add(sentences.statement(
                        Event.reopen(timeline, Values.of(closure.value()), rest.start(), rest.end())));
            }
        }
        return statements;
    }

    /** Returns the parts of a period that none of the others covers. Those are in order of their starts. */
    private static List<Period> outside(Period whole, List<Period> others) {
        List<Period> parts = new ArrayList<>();
        long from = whole.start();
        for (Period other : others) {
            if (other.start() >= whole.end()) {
                break;
            }
            if (other.start() > from) {
                parts.add(new Period(from, other.start()));
            }
            from = Math.max(from, other.end());
        }
        if (from < whole.end()) {
            parts.add(new Period(from, whole.end()));
        }
        return parts;
    }
}
