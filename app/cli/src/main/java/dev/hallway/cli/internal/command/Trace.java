package dev.hallway.cli.internal.command;

import static dev.hallway.words.TextAnswers.INDENT;

import dev.hallway.cli.internal.answer.Printer;
import dev.hallway.json.Json;
import dev.hallway.json.JsonAnswers;
import dev.hallway.model.Value;
import dev.hallway.replay.Moment;
import dev.hallway.text.Names;
import dev.hallway.words.Constraints;
import dev.hallway.words.Explanations;
import dev.hallway.words.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the reasons for the removals of one event. */
final class Trace {
    private Trace() {}

    static void json(Json json, Stream<Moment.Removal> removals) {
        json.key("removals").open('[');
        removals.forEach(removal -> {
            json.open('{').key("var").string(removal.variable()).key("values").values(removal.values());
            JsonAnswers.explanation(json, removal.explanation()).close('}');
        });
        json.close(']');
    }

    static void print(Moment moment, Stream<Moment.Removal> removals, Printer printer) throws IOException {
        for (Iterator<Moment.Removal> each = removals.iterator(); each.hasNext(); ) {
            printer.print(String.join("\n", lines(moment, each.next(), printer.lists())));
        }
    }

    private static List<String> lines(Moment moment, Moment.Removal removal, Lists lists) {
        String loss = INDENT + Names.spell(removal.variable()) + " cannot have " + lists.values(removal.values(), "or");
        if (removal.explanation().steps().isEmpty()) {
            boolean isDeclared = moment.state()
                    .declared(removal.variable())
                    .contains(removal.values().iterator().next());
            return List.of(loss + (isDeclared ? ": it waits." : ": no longer declared."));
        }
        Value first = removal.values().iterator().next();
        List<String> lines = new ArrayList<>();
        lines.add(loss + (removal.values().size() == 1 ? ":" : "; for " + first + ":"));
        new Explanations(Constraints.of(moment.state()), seqs -> Map.of(), lists)
                .steps(removal.explanation())
                .forEach(step -> lines.add(INDENT + "  " + step));
        List<Long> events = removal.explanation().events();
        if (!events.isEmpty()) {
            lines.add(INDENT + "  It rests on " + lists.join(events, seq -> "#" + seq, "and") + ".");
        }
        return lines;
    }
}
