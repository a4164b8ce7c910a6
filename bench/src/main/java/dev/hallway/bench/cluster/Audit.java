package dev.hallway.bench.cluster;

import static java.util.Objects.requireNonNull;

import dev.hallway.Engine;
import dev.hallway.journal.JournalReader;
import dev.hallway.journal.JournalRecord;
import dev.hallway.journal.Replay;
import dev.hallway.model.Event;
import dev.hallway.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds the clients' history against the nodes' journals. It throws {@link IllegalStateException} at the first breach. */
final class Audit {
    private static final Pattern BOOKING = Pattern.compile("\\bb\\d+\\b");

    private final History history;
    private final Map<Long, History.Write> unseenWrites = new HashMap<>();
    private final Map<Long, List<History.Read>> unseenReads;

    Audit(History history) {
        this.history = history;
        unseenReads = new HashMap<>(history.reads.stream().collect(Collectors.groupingBy(History.Read::seq)));
    }

    /** Checks what needs no journal. */
    void checkAnswers() {
        for (History.Write write : history.writes) {
            // A client drops only what it was told is booked.
            require(write.status() != 404, () -> "an answered event is lost: " + write);
            require(write.status() == 200 || write.status() == 409, () -> "an event got a wrong status: " + write);
            History.Write other = unseenWrites.put(write.seq(), write);
            require(
                    other == null || other.equals(write),
                    () -> "an answered event is lost: both " + other + " and " + write);
        }
        for (History.Read read : history.reads) {
            require(read.seq() >= read.leastSeq(), () -> "a read is stale: " + read);
        }
    }

    /** Every request has had its answer, so the journal must have those events and no other. */
    void checkJournals(List<Path> journals) throws IOException {
        checkAnswers();
        List<String> first = null;
        for (Path journal : journals) {
            List<String> records = new ArrayList<>();
            try (Replay replay = JournalReader.open(journal, notice -> {}).replayAfter(0)) {
                while (replay.next() != null) {
                    JournalRecord record = replay.record();
                    records.add(record.toString());
                    if (first == null) {
                        checkEvent(record);
                        checkPlan(replay.engine());
                    }
                }
            }
            require(first == null || first.equals(records), () -> "the journals differ: " + journal);
            first = records;
        }
        require(
                unseenWrites.isEmpty(),
                () -> "an answered event is lost: "
                        + unseenWrites.values().iterator().next());
        require(
                unseenReads.isEmpty(),
                () -> "a read saw what is in no journal: "
                        + unseenReads.values().iterator().next());
    }

    private void checkEvent(JournalRecord record) {
        Matcher name = BOOKING.matcher(record.event().toString());
        if (name.find()) {
            History.Write kept = new History.Write(
                    name.group(),
                    record.event().kind() == Event.Kind.DROP,
                    record.status() == Status.APPLIED ? 200 : 409,
                    record.seq());
            History.Write told = unseenWrites.remove(record.seq());
            require(told != null, () -> "an event is doubled, or was never answered: " + kept);
            require(kept.equals(told), () -> "an answered event is lost: " + told + ", where the journal has " + kept);
        }
    }

    private void checkPlan(Engine state) {
        Map<String, String> plan = new HashMap<>();
        Map<String, List<History.Stay>> onGate = new HashMap<>();
        for (String booking : state.variables()) {
            String gate = state.placement(booking).orElseThrow().toString();
            plan.put(booking, gate);
            History.Stay stay = requireNonNull(history.stays.get(booking));
            List<History.Stay> others = onGate.computeIfAbsent(gate, free -> new ArrayList<>());
            require(
                    others.stream().allMatch(other -> other.end() <= stay.start() || stay.end() <= other.start()),
                    () -> gate + " is given twice at seq " + state.seq());
            others.add(stay);
        }
        for (History.Read read : Objects.requireNonNullElse(unseenReads.remove(state.seq()), List.<History.Read>of())) {
            require(read.plan().equals(plan), () -> "a read saw another plan than " + plan + ": " + read);
        }
    }

    private static void require(boolean holds, Supplier<String> breach) {
        if (!holds) {
            throw new IllegalStateException(breach.get());
        }
    }
}
