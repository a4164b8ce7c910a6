package dev.hallway.cli.internal.command;

import static dev.hallway.cli.internal.command.Ran.hallway;
import static dev.hallway.cli.internal.command.Ran.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hallway.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
    private static final Path TURNS = Path.of("..", "..", "examples", "tables", "turns.csv");

    @TempDir
    Path folder;

    @Test
    void oneCommandGivesASummaryAndEachFile() throws IOException {
        Ran ran = hallway(
                "plan",
                TURNS,
                "--gap",
                "15m",
                "-o",
                folder.resolve("p.csv"),
                "-o",
                folder.resolve("p.HTML"),
                "-o",
                folder.resolve("p.ics"));
        ran.says("Placed 5 of 6 tasks", " waits: ", "% of the time");
        assertTrue(ran.err().contains("start \"Arrives\""), ran.err());
        assertTrue(ran.err().contains("wrote the plan to " + folder.resolve("p.ics")), ran.err());
        assertEquals(7, Files.readAllLines(folder.resolve("p.csv")).size());
        assertTrue(Files.readString(folder.resolve("p.HTML")).contains("HW611"));
        assertTrue(Files.readString(folder.resolve("p.ics")).contains("SUMMARY:HW611"));
    }

    @Test
    void aJournalKeepsThePlanForLaterEvents() {
        Path journal = folder.resolve("journal");
        Ran ran = piping(
                "task,room\na,R1\n", "plan", "-", "--journal", journal, "--json", "-o", folder.resolve("p.html"));
        ran.says("\"resource\":\"R1\"");
        assertTrue(ran.err().contains("to the journal " + journal), ran.err());
        piping("plan\n", "run", "-", "--journal", journal, "--json").says("\"a\":\"R1\"");
        hallway("verify", journal).done();
    }

    @Test
    void aSecondPlanInAJournalShowsWhatTheFirstLeft() throws IOException {
        Path journal = folder.resolve("journal");
        Path tasks = Files.writeString(folder.resolve("t.csv"), "task,start,end,rooms\nX,12,13,R1\n");
        Path closures = folder.resolve("closures.csv");
        Files.writeString(closures, "room,closed from,closed until\nR1,11,16\n");
        assertFalse(hallway("plan", tasks, closures, "--journal", journal).out().contains("reopen"));
        hallway("ask", journal, "why", "X", "R1").says("close resources R1 11 16");

        Files.writeString(closures, "room,closed from,closed until\nR1,14,15\n");
        hallway("plan", tasks, closures, "--journal", journal)
                .says("Placed 0 of 1", "(2)\n  reopen resources R1 11 14\n  reopen resources R1 15 16\n");
        hallway("plan", tasks, "--gap", "5", "--journal", journal)
                .fails(2, "has `timeline resources`, and these tables need `timeline resources gap=5`");
    }

    @Test
    void aNodesCopyOfAModelTakesNoEvents() throws IOException {
        Path journal = folder.resolve("gates");
        hallway("plan", TURNS, "--journal", journal).done();
        Files.createFile(Files.createDirectory(folder.resolve(".cluster")).resolve("founding"));
        hallway("plan", TURNS, "--journal", journal).fails(2, "belongs to a node of a cluster");
        piping("var x 1", "run", "-", "--journal", journal).fails(2, "belongs to a node of a cluster");
    }

    @Test
    void anOutputThatIsOfNoUseOrWouldCostATableIsRefused() throws IOException {
        Path table = Files.copy(TURNS, folder.resolve("turns.csv"));
        hallway("plan", table, "-o", table).fails(2, "would replace");
        hallway("plan", table, "-o", folder.resolve("plan.pdf")).fails(2, ".xlsx");
        piping("task,room\na,R1\n", "plan", "-", "-o", folder.resolve("p.ics")).fails(2, "needs tasks with dates");
        assertTrue(Files.notExists(folder.resolve("p.ics")));
        assertEquals(Files.readString(TURNS), Files.readString(table));
    }

    @Test
    void eachOptionOfTheReaderIsAFlag() {
        var flags = Main.commandLine("plan")
                .getSubcommands()
                .get("plan")
                .getCommandSpec()
                .optionsMap();
        Tables.optionNames().forEach(name -> assertTrue(flags.containsKey("--" + name), name));
    }
}
