package dev.hallway.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.Engine;
import dev.hallway.model.Event;
import dev.hallway.model.Explanation;
import dev.hallway.model.Step;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import dev.hallway.script.ScriptReader;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {
    private static Event event(String statement) {
        return ScriptReader.events(statement).get(0);
    }

    private static Values set(String text) {
        return text == null ? Values.NONE : event("block " + text).values();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
                    alldiff c ~ HALL_SET ~ A B ~ 1,2 ~ 2 ~ ~ \
                    In c: A and B can only take 1 and 2 between them, so Z cannot have 2.
                    alldiff c ~ HALL_SET ~ A ~ x ~ x ~ ~ In c: A can only take x, so Z cannot have x.
                    alldiff c ~ HALL_SET ~ A B ~ 1 ~ ~ ~ \
                    In c: A and B can only take 1 between them, which is 1 value for 2 variables.
                    alldiff c A(+1) Z(+3) ~ HALL_SET ~ A ~ 5 ~ 2 ~ ~ \
                    In c, with offsets added: A(+1) can only take 5, so Z cannot have 2.
                    timeline c gap=5 ~ HALL_SET ~ A ~ 1 ~ 1 ~ from=10 to=25 ~ \
                    On c, overlapping from 10 to 25 (gap included): A can only take 1, so Z cannot have 1.
                    timeline c zone=+02:00 ~ HALL_SET ~ A ~ 1 ~ 1 ~ from=0 to=900000 ~ \
                    On c, overlapping from 1970-01-01 02:00 to 02:15: A can only take 1, so Z cannot have 1.
                    alldiff c ~ EMPTY_DOMAIN ~ A ~ ~ ~ ~ A has no value left.
                    alldiff c interval=10 ~ CLASSES ~ A B ~ -1,2 ~ 21 ~ ~ \
                    In c: A and B can only fall in the intervals -10..-1 and 20..29 between them, so Z cannot have 21.
                    alldiff c modulo=3 ~ CLASSES ~ A ~ 1 ~ 4,7 ~ ~ \
                    In c: A can only leave the remainder 1 modulo 3, so Z cannot have 4 or 7.
                    alldiff c partition=a|b,c ~ CLASSES ~ A B ~ 1 ~ ~ ~ \
                    In c: A and B can only take from the part {b,c} between them, which is 1 part for 2 variables.
                    alldiff c ~ SEATS ~ A B ~ r ~ r ~ seats=2 ~ \
                    In c: A and B can only take r and fill the 2 seats there, so Z cannot have r.
                    alldiff c ~ SEATS ~ A B ~ r ~ ~ seats=1 ~ \
                    In c: A and B can only take r, which has 1 seat for 2 variables.
                    alldiff c ~ DEMAND ~ Z ~ r ~ s ~ demand=1 ~ \
                    In c: r needs at least 1 variable, and only Z can take it, so Z cannot have s.
                    alldiff c ~ DEMAND ~ ~ r,s ~ ~ demand=2 ~ \
                    In c: r and s together need at least 2 variables, but none can take them.
                    alldiff c soft-ctr=0 ~ BUDGET ~ A B ~ 1 ~ ~ least=1 budget=0 ~ \
                    In c: A and B are confined to 1, and the best plan has 1 equal pair, which is over the budget of 0.
                    alldiff c max-cost=9 ~ COST ~ ~ ~ 1 ~ least=7 budget=9 ~ \
                    In c: the cheapest plan costs 7; the budget of 9 leaves too little room, so Z cannot have 1.
                    """)
    void eachKindOfStepIsSaidInItsOwnTerms(
            String declaration,
            Step.Argument argument,
            String variables,
            String values,
            String removed,
            String facts,
            String sentence) {
        Map<String, Long> figures = new HashMap<>();
        for (String fact : facts == null ? new String[0] : facts.split(" ")) {
            figures.put(fact.split("=")[0], Long.valueOf(fact.split("=")[1]));
        }
        Step step = new Step(
                "c",
                argument,
                variables == null ? List.of() : Arrays.asList(variables.split(" ")),
                set(values),
                removed == null ? Map.of() : Map.of("Z", set(removed)),
                figures);
        assertEquals(sentence, new Sentences(name -> event(declaration), new Lists(false)).step(step));
    }

    @Test
    void aSpanAcrossAChangeOfClocksShowsItsOffsets() {
        long start = Instant.parse("2026-10-25T00:30:00Z").toEpochMilli();
        assertEquals(
                "from 2026-10-25 02:30+02:00 to 02:30+01:00",
                Times.span(start, start + 3_600_000, ZoneId.of("Europe/Berlin")));
    }

    @Test
    void longListsAreShortenedUnlessAllIsAskedFor() {
        List<String> names = IntStream.rangeClosed(1, 20).mapToObj(i -> "x" + i).toList();
        Lists usual = new Lists(false);
        assertEquals("x1, x2, x3, x4, x5, x6, x7, x8 and 12 more", usual.names(names));
        assertTrue(usual.takeShortened());
        assertEquals("1..1000000000000 or a", usual.values(set("a,1..1000000000000"), "or"));
        assertFalse(usual.takeShortened());
        assertTrue(new Lists(true).names(names).endsWith("x19 and x20"));
    }

    @Test
    void onlyTheCitedEventsThatAreShownAreLookedUp() {
        Explanation explanation = new Explanation(
                List.of(), LongStream.rangeClosed(1, 1000).boxed().toList(), List.of());
        PastEvents past = seqs -> {
            assertEquals(14, seqs.size());
            return Map.of(1000L, event("remove x 1"));
        };
        Engine state = new Engine();
        state.apply(event("var x 2"));
        List<String> lines =
                new Explanations(name -> null, past, new Lists(false)).why(state, "x", Value.of(1), explanation);
        assertTrue(
                lines.containsAll(List.of("  #1 (no longer kept)", "  ... 986 more events", "  #1000 remove x 1")),
                lines::toString);
    }
}
