package dev.hallway.cluster.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hallway.cluster.internal.base.Durable;
import dev.hallway.cluster.internal.base.Member;
import dev.hallway.cluster.internal.base.Words;
import dev.hallway.cluster.internal.catalog.Announcement;
import dev.hallway.cluster.internal.catalog.Placement;
import dev.hallway.cluster.internal.catalog.Roster;
import dev.hallway.cluster.model.DirectoryLock;
import dev.hallway.journal.JournalReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node's directory. Beside the journals, {@code .cluster} has who the node is, the roster that the cluster was founded
 * with, the latest that the node has heard of, and the Raft logs. For any thread.
 */
final class Home implements Closeable {
    private final Path directory;
    private final Path own;
    private final DirectoryLock lock;
    private final Consumer<String> notices;
    private final Member self;
    private volatile @Nullable Roster founding;
    private volatile Roster roster = Roster.EMPTY;

    Home(Path directory, Setup setup) throws IOException {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new IOException(directory + " is not a directory");
        }
        this.directory = Durable.directory(directory);
        notices = setup.notices();
        lock = new DirectoryLock(directory);
        try {
            own = Durable.directory(directory.resolve(".cluster"));
            founding = read("founding");
            self = identity(setup);
            roster = Objects.requireNonNullElse(read("roster"), Roster.EMPTY);
            Durable.delete(scratch());
            Files.createDirectory(scratch());
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    private Member identity(Setup setup) throws IOException {
        Path file = own.resolve("node");
        // Until there is a cluster, a mistyped name or address can be put right.
        if (founding == null
                && !(Files.exists(file)
                        && fits(Member.parse(Files.readString(file).strip()), setup))) {
            String incarnation = HexFormat.of().toHexDigits(new SecureRandom().nextLong(), 12);
            Durable.write(
                    file,
                    new Member(setup.name(), incarnation, setup.address())
                            .toString()
                            .getBytes(UTF_8));
        }
        Member kept = Member.parse(Files.readString(file).strip());
        if (!fits(kept, setup)) {
            throw new IOException(directory + " belongs to the node " + kept.name() + "=" + kept.address()
                    + "; one with another name or address needs a directory of its own");
        }
        return kept;
    }

    private static boolean fits(Member kept, Setup setup) {
        return kept.name().equals(setup.name()) && kept.address().equals(setup.address());
    }

    private @Nullable Roster read(String name) throws IOException {
        Path file = own.resolve(name);
        return Files.exists(file) ? Roster.parse(Files.readString(file)) : null;
    }

    Member self() {
        return self;
    }

    /** Tells whether the directory was emptied under the running node. */
    boolean isGone() {
        return !Files.exists(own.resolve("node"));
    }

    String lossInWords() {
        return own + " is gone; start this node again, and it gets new copies";
    }

    Path raft() {
        return own;
    }

    Path scratch() {
        return own.resolve("scratch");
    }

    Path journal(String model) {
        return directory.resolve(model);
    }

    @Nullable
    Roster founding() {
        return founding;
    }

    void found(Roster first) throws IOException {
        Durable.write(own.resolve("founding"), first.toString().getBytes(UTF_8));
        founding = first;
    }

    Roster roster() {
        return roster;
    }

    /** Keeps an agreed roster if it is newer. It is on the disk before anyone acts on it, so a node never goes back. */
    synchronized boolean learn(Roster heard) throws IOException {
        if (heard.version() <= roster.version()) {
            return false;
        }
        Durable.write(own.resolve("roster"), heard.toString().getBytes(UTF_8));
        roster = heard;
        return true;
    }

    /** Says who this is, and which journals here are no models yet. */
    Announcement announcement() throws IOException {
        SortedMap<String, Long> journals = new TreeMap<>();
        try (Stream<Path> entries = Files.list(directory)) {
            for (Path entry : entries.filter(Files::isDirectory).toList()) {
                String name = entry.getFileName().toString();
                if (!name.startsWith(".") && !roster.models().containsKey(name)) {
                    try {
                        journals.put(Placement.requireName(name), lastSeq(name));
                    } catch (IOException | IllegalArgumentException unfit) {
                        notices.accept(entry + " is not served: " + Words.of(unfit));
                    }
                }
            }
        }
        return new Announcement(self, !Files.exists(own.resolve("joined")), journals);
    }

    void noteJoined() throws IOException {
        Durable.write(own.resolve("joined"), new byte[0]);
    }

    long lastSeq(String model) throws IOException {
        return JournalReader.open(journal(model), toldOnOpening -> {}).lastSeq();
    }

    /** Moves a journal that is not the cluster's out of the way of the model with its name. */
    void setAside(String model) throws IOException {
        Path aside = Durable.directory(directory.resolve(".aside")).resolve(model + "-" + System.currentTimeMillis());
        Durable.move(journal(model), aside);
        notices.accept(journal(model) + " is not the cluster's journal of that name, and was moved to " + aside);
    }

    /** Deletes a journal in one step, so that a crash leaves no half of it. */
    void discard(String model) throws IOException {
        if (Files.exists(journal(model))) {
            Path bin = Files.createTempDirectory(scratch(), "left");
            Durable.move(journal(model), bin.resolve(model));
            Durable.delete(bin);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
