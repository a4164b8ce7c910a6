package dev.hallway.cluster.internal.catalog;

import dev.hallway.cluster.internal.base.Member;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a model lives.
 *
 * @param baseSeq the last event of the journal that it began with, which is in no Raft log
 * @param wanted where it is meant to be, with the node that should lead first
 * @param holders all that may be members of its group: the wanted ones, and those that it is still leaving
 * @param founders the group's first members
 * @param seeds the founders that have never left, and so may start the group from nothing
 */
public record Placement(
        UUID group,
        long baseSeq,
        List<Member> wanted,
        List<Member> holders,
        List<Member> founders,
        List<Member> seeds) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9_-]{1,64}");

    public static String requireName(String model) {
        if (!NAME.matcher(model).matches()) {
            throw new IllegalArgumentException("a model's name has 1 to 64 lower-case letters, digits, - or _");
        }
        return model;
    }

    static Placement founded(UUID group, long baseSeq, List<Member> founders) {
        return new Placement(group, baseSeq, founders, founders, founders, founders);
    }

    public boolean isSettled() {
        return wanted.containsAll(holders);
    }

    Placement towards(List<Member> next) {
        List<Member> all =
                Stream.concat(holders.stream(), next.stream()).distinct().toList();
        return new Placement(group, baseSeq, List.copyOf(next), all, founders, seeds);
    }

    Placement settled() {
        return new Placement(
                group,
                baseSeq,
                wanted,
                wanted,
                founders,
                seeds.stream().filter(wanted::contains).toList());
    }

    static Placement parse(String text) {
        String[] fields = text.split(" ", -1);
        return new Placement(
                UUID.fromString(fields[0]),
                Long.parseLong(fields[1]),
                Member.parseAll(fields[2]),
                Member.parseAll(fields[3]),
                Member.parseAll(fields[4]),
                Member.parseAll(fields[5]));
    }

    @Override
    public String toString() {
        return group + " " + baseSeq + " "
                + Stream.of(wanted, holders, founders, seeds).map(Member::join).collect(Collectors.joining(" "));
    }
}
