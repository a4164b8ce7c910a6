package dev.hallway.cli.internal.command;

import static dev.hallway.cli.internal.command.Ran.hallway;
import static dev.hallway.cli.internal.command.Ran.piping;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.cli.internal.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    private static final String PAIR = "var a 1,2\nvar b 1,2\nvar c 1..3\nalldiff k a b c\n";

    @TempDir
    Path scratch;

    /** Hands over one line at a time, as a program or a person does, and runs a check whenever it is asked for more. */
    private static InputStream lineByLine(Runnable whenAsked, String... lines) {
        Iterator<String> remaining = List.of(lines).iterator();
        return new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException("the command reads in blocks");
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                whenAsked.run();
                if (!remaining.hasNext()) {
                    return -1;
                }
                byte[] line = (remaining.next() + "\n").getBytes(UTF_8);
                System.arraycopy(line, 0, target, offset, line.length);
                return line.length;
            }
        };
    }

    @Test
    void eachEventHasOneJsonLineWithItsNetChangeOrConflict() {
        List<String> lines = piping(PAIR + "\nremove c 3", "run", "-", "--json").lines();
        assertEquals(
                List.of(
                        "{\"line\":3,\"seq\":3,\"status\":\"applied\",\"lost\":{},\"gained\":{\"c\":[[1,3]]}}",
                        "{\"line\":4,\"seq\":4,\"status\":\"applied\",\"lost\":{\"c\":[1,2]},\"gained\":{}}"),
                lines.subList(2, 4));
        assertTrue(
                lines.get(4)
                        .startsWith("{\"line\":6,\"seq\":5,\"status\":\"rejected\",\"conflict\":{\"steps\":[{"
                                + "\"constraint\":\"k\",\"vars\":[\"a\",\"b\",\"c\"],\"values\":[1,2]}],\"events\":["),
                lines.get(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
                    show c a        ~ "domains":{"c":[3],"a":[1,2]}}                ~ c  3
                    plan k          ~ "c":3}}                                       ~ A plan for k:
                    components k    ~ "slack":[],"components":[["a","b"],["c"]]}    ~ 2 components
                    entailed k      ~ "entailed":false}                             ~ k is not entailed
                    why c 3         ~ "live":true}                                  ~ 3 is live for c
                    why c 9         ~ "live":false,"steps":[]                       ~ not among the values declared
                    why c 1         ~ "repairs":[["a",3],["b",3]]}                  ~ add b 3
                    solve           ~ "result":"solved","plan":{"a":                ~ Solved:
                    count           ~ "count":2}                                    ~ Full plans: 2
                    estimate k      ~ "c":[[3,1.0]]}}                               ~ 3: 100.0%
                    check a=1 b=2 c=3 ~ "valid":true,"clashes":[]}                  ~ satisfies every constraint
                    check a=1 b=1 c=3 ~ [{"constraint":"k","vars":["a","b"],"values":[1]}] ~ a and b compete for 1
                    """)
    void eachQueryIsAnsweredInBothForms(String query, String json, String text) {
        piping(PAIR + query, "run", "-", "--json", "--quiet").says("{\"line\":5,\"query\":", json);
        piping(PAIR + query, "run", "-", "--quiet").says(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
                    remove x A ~ A is not among the values declared for x.
                    assign x B ~ x is pinned to B.
                    block A    ~ A is out of service.
                    timeline t; book t x 0 9; close t A 3 4 ~ A is out of service when x needs it.
                    """)
    void whySaysWhatTookADeclaredValueAway(String events, String text) {
        piping("var x A B\n" + events.replace(';', '\n') + "\nwhy x A", "run", "-", "--quiet")
                .says(text);
    }

    @Test
    void checkNamesWhoIsLeftWithoutAPartner() {
        String script = "var a b c\nvar b a c\nvar c b d\nvar d c\npairing p a b c d\ncheck a=b b=c c=d d=c";
        piping(script, "run", "-", "--quiet").says("In p: a takes b, who does not take a.");
    }

    @Test
    void bestNamesTheOverloadedVariables() {
        String script = "var a 1\nvar b 1\nalldiff k a b soft-var=1\nbest k";
        piping(script, "run", "-", "--json", "--quiet").says("\"cost\":1,\"plan\":{\"a\":1,\"b\":1},\"overloads\":[{");
        piping(script, "run", "-", "--quiet").says("costs 1", "a and b compete for 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--all", "--quiet"})
    void badStatementsNameFileAndLineAndTheRunGoesOn(String flag) throws IOException {
        Path file = Files.writeString(
                scratch.resolve("bad.events"),
                "var gate 1\nremvoe gate 1\nremove gaet 1\nbegin\nadd gate 2\ndrop nobody\ncommit\nshow x\nshow");
        Ran ran = hallway("run", file, flag);
        assertEquals(
                List.of(2, 3, 6, 8),
                ran.err()
                        .lines()
                        .map(line -> line.charAt((file + ":").length()) - '0')
                        .toList());
        ran.fails(1, "did you mean gate?");
        assertTrue(ran.out().endsWith("gate  1\n"), ran.out());
    }

    @Test
    void anInvalidBatchIsAnsweredAtItsCommitAndNamesTheBadPart() {
        Ran ran = piping("begin\nvar x 1\ndrop y\ncommit", "run", "-", "--json");
        assertEquals(1, ran.status());
        assertTrue(ran.out().matches("\\{\"line\":4,\"status\":\"invalid\",.*\"at\":\"<stdin>:3\"}\n"), ran.out());
    }

    @Test
    void quietFindsTheLineOfAnInvalidEventAmongVeryMany() {
        String filler = "add x 2\nremove x 2\n".repeat(20_000);
        Ran ran = piping("var x 1\n" + filler + "remove y 1\n" + filler + "why x 2", "run", "-", "--quiet");
        ran.fails(1, "<stdin>:40002: ");
        assertTrue(ran.out().contains("#80001 remove x 2"), ran.out());
    }

    @Test
    void aConflictIsWordedWithTheConstraintAsItWasThen() {
        piping("var a 1\nvar b 2,3\nalldiff k a(+1) b\nremove b 3\nlift k\nalldiff k a b", "run", "-")
                .says("#4 remove b 3  REJECTED", "a(+1) and b can only take 2");
    }

    @Test
    void namesStayTextInJson() {
        piping("var \"a\\\"\\u001b\\n</b>\" \"é\\\\\"\nshow", "run", "-", "--json", "--quiet")
                .says("{\"a\\\"\\u001b\\u000a</b>\":[\"é\\\\\"]}");
    }

    @Test
    void aPlanAsCsvKeepsFormulasAsText() {
        String script = "var \"=1+1\" -4\nvar \"a,b\" @cmd\nvar \"c;=2\" \"-4\"\nblock @cmd\nshow\nsolve";
        Ran ran = piping(script, "run", "-", "--csv");
        assertEquals("task,resource\n'=1+1,-4\n\"a,b\",'@cmd\n\"c;=2\",'-4\n", ran.done());
        assertTrue(ran.err().contains("Live values") && ran.err().contains("#4 block @cmd  REJECTED"), ran.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252"})
    void aScriptSavedOnWindowsGivesTheSameAnswers(String encoding) throws IOException {
        String script = "var Zoë 1,2\nvar é 1\nalldiff k Zoë é\n";
        byte[] saved = script.replace("\n", "\r\n").replace(' ', '\u00A0').getBytes(Charset.forName(encoding));
        Ran ran = hallway("run", Files.write(scratch.resolve("saved.events"), saved), "--json");
        assertEquals(piping(script, "run", "-", "--json").done(), ran.done());
        assertEquals(encoding.equals("windows-1252"), ran.err().contains("read as Windows-1252"));
    }

    @Test
    void eachAnswerIsOutBeforeMoreInputIsAwaited() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Long> answered = new ArrayList<>();
        InputStream in = lineByLine(
                () -> answered.add(out.toString(UTF_8).lines().count()), "var x 1", "show", "oops", "drop x");
        Main.execute(new Terminal(in, out, OutputStream.nullOutputStream(), false, false), "run", "-", "--json");
        assertEquals(List.of(0L, 1L, 2L, 3L, 4L), answered);
    }

    @Test
    void theConsolePromptsHelpsAndOutlivesErrors() {
        InputStream typing =
                lineByLine(() -> {}, "help", "help alldiff", "oops", "begin", "var x 1", "commit", "quit", "show");
        Ran ran = Ran.reading(typing, true, "run", "-");
        for (String shown : List.of("hallway> ", "batch> ", "why X V", "soft-var=K", "unknown statement oops")) {
            assertTrue(ran.err().contains(shown), ran.err());
        }
        assertTrue(ran.out().contains("x gains 1"), ran.out());
        assertFalse(ran.out().contains("Live values"));
    }

    @Test
    void anOutputThatCannotBeWrittenEndsTheRun() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int single) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(
                2, Main.execute(new Terminal(lineByLine(() -> {}, "var x 1"), full, err, false, false), "run", "-"));
        assertEquals("hallway: cannot write to standard output: No space left on device\n", err.toString(UTF_8));
    }

    @Test
    void wrongUsageIsStatusTwoWithTheCause() {
        hallway().fails(2, "Usage: hallway");
        hallway("rnu").fails(2, "did you mean run?");
        hallway("run").fails(2, "FILE");
        hallway("run", "-", "--jsno").fails(2, "did you mean --json?");
        hallway("run", "-", "--sync").fails(2, "needs --journal");
        hallway("run", "-", "--json", "--csv").fails(2, "do not go together");
        hallway("run", "-", "--encoding", "klingon").fails(2, "klingon");
        hallway("run", scratch).fails(2, "is a directory");
        hallway("run", scratch.resolve("none"), "--journal", scratch.resolve("j"))
                .fails(2, "no such file");
        assertFalse(Files.exists(scratch.resolve("j")));
    }

    @Test
    void aLongRunSumsUpItsRejections() {
        String script = "var a 1\nremove a 1\n" + "add a 2\n".repeat(48);
        assertTrue(piping(script, "run", "-").err().contains("rejected: 1 of 50 events"));
        assertEquals("", piping(script, "run", "-", "--json").err());
    }

    @Test
    void goingOnFromAJournalIsSaid() {
        Path journal = scratch.resolve("again");
        assertEquals("", piping("var a 1", "run", "-", "--journal", journal).err());
        piping("var a 1", "run", "-", "--journal", journal).fails(1, "going on from the journal's state after seq 1");
    }

    @Test
    void helpVersionAndCompletionGoToStandardOutput() {
        hallway("--help").says("replay", "Exit status");
        hallway("ask", "--help").says("--at=POINT");
        hallway("--version").says("hallway ");
        hallway("completion").says("complete -F _complete_hallway", "--explanations");
    }
}
