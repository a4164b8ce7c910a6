package dev.hallway.internal.timeline;

/** A mutable set of the numbers below {@link #BITS}. Its four words are fields, since a loop over so few would cost more than they do. */
final class Mask {
    static final int BITS = 256;
    static final int NONE = -1;

    private long first;
    private long second;
    private long third;
    private long fourth;

    /** A number's bit within one of the words, without a branch. */
    private static long bit(int number, int word) {
        return (((number >>> 6) ^ word) - 1L) >>> 63 << number;
    }

    boolean has(int number) {
        return ((first & bit(number, 0))
                        | (second & bit(number, 1))
                        | (third & bit(number, 2))
                        | (fourth & bit(number, 3)))
                != 0;
    }

    void add(int number) {
        first |= bit(number, 0);
        second |= bit(number, 1);
        third |= bit(number, 2);
        fourth |= bit(number, 3);
    }

    void remove(int number) {
        first &= ~bit(number, 0);
        second &= ~bit(number, 1);
        third &= ~bit(number, 2);
        fourth &= ~bit(number, 3);
    }

    Mask clear() {
        first = 0;
        second = 0;
        third = 0;
        fourth = 0;
        return this;
    }

    Mask assign(Mask other) {
        return clear().addAll(other);
    }

    Mask addAll(Mask other) {
        first |= other.first;
        second |= other.second;
        third |= other.third;
        fourth |= other.fourth;
        return this;
    }

    Mask removeAll(Mask other) {
        first &= ~other.first;
        second &= ~other.second;
        third &= ~other.third;
        fourth &= ~other.fourth;
        return this;
    }

    Mask retainAll(Mask other) {
        first &= other.first;
        second &= other.second;
        third &= other.third;
        fourth &= other.fourth;
        return this;
    }

    boolean isEmpty() {
        return (first | second | third | fourth) == 0;
    }

    boolean meets(Mask other) {
        return ((first & other.first) | (second & other.second) | (third & other.third) | (fourth & other.fourth)) != 0;
    }

    boolean isWithin(Mask other) {
        return ((first & ~other.first) | (second & ~other.second) | (third & ~other.third) | (fourth & ~other.fourth))
                == 0;
    }

    int size() {
        return count(first, second, third, fourth);
    }

    int sizeOutside(Mask other) {
        return count(first & ~other.first, second & ~other.second, third & ~other.third, fourth & ~other.fourth);
    }

    /** The least number that the other mask lacks, or {@link #NONE}. */
    int leastOutside(Mask other) {
        return least(first & ~other.first, second & ~other.second, third & ~other.third, fourth & ~other.fourth);
    }

    /** Removes the least number and returns it, or returns {@link #NONE}. */
    int poll() {
        int least = least(first, second, third, fourth);
        remove(least);
        return least;
    }

    private static int count(long first, long second, long third, long fourth) {
        return Long.bitCount(first) + Long.bitCount(second) + Long.bitCount(third) + Long.bitCount(fourth);
    }

    private static int least(long first, long second, long third, long fourth) {
        if ((first | second) != 0) {
            return leastOfTwo(first, second);
        }
        return (third | fourth) != 0 ? 128 + leastOfTwo(third, fourth) : NONE;
    }

    private static int leastOfTwo(long low, long high) {
        int zeros = Long.numberOfTrailingZeros(low);
        return zeros + (Long.numberOfTrailingZeros(high) & -(zeros >>> 6));
    }
}
