package dev.hallway;

import dev.hallway.model.Event;
import dev.hallway.model.Option;
import dev.hallway.model.Term;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Seeded valid events of every kind, which keep a problem near the edge of what is feasible. */
final class RandomEvents {
    private final Shape shape;
    private final Random random;

    /** Values are small numbers, numbers far apart, or names. */
    private final int spelling;

    RandomEvents(Shape shape, long seed) {
        this.shape = shape;
        random = new Random(seed * 0x9e3779b97f4a7c15L + shape.name().hashCode());
        spelling = (int) (seed % 3);
    }

    /** All variables, each with the value of its own index, and a first constraint. */
    Event start() {
        List<Event> parts = new ArrayList<>();
        IntStream.range(0, shape.variables).forEach(index -> parts.add(newVariable(index)));
        if (shape.startsWithTimeline()) {
            parts.add(Event.timeline("c0"));
            IntStream.range(0, shape.variables)
                    .forEach(index -> parts.add(Event.book("c0", "x" + index, index, index + 8L)));
            return Event.batch(parts);
        }
        int offset = shape == Shape.STAIRCASE && spelling == 0 ? 1 : 0;
        List<Term> scope = IntStream.range(0, Math.min(shape.variables, shape.values))
                .mapToObj(index -> new Term("x" + index, offset))
                .toList();
        parts.add(Event.alldiff("c0", scope));
        return Event.batch(parts);
    }

    Event next(Oracle oracle) {
        int roll = random.nextInt(100);
        if (roll < 4) {
            return oracle.mark != null && random.nextInt(3) > 0 ? Event.pop() : Event.push();
        }
        if (roll >= 16) {
            return single(oracle);
        }
        List<Event> parts = new ArrayList<>();
        for (Oracle next = oracle; parts.size() < 2 + roll % 4; next = next.after(parts.get(parts.size() - 1))) {
            parts.add(single(next));
        }
        return Event.batch(parts);
    }

    private Event single(Oracle oracle) {
        int index = random.nextInt(shape.variables);
        String variable = "x" + index;
        String constraint = "c" + random.nextInt(shape.constraints);
        Oracle.Rule rule = oracle.rules.get(constraint);
        if (!oracle.own.containsKey(variable)) {
            return newVariable(index);
        }
        if (rule == null) {
            return newConstraint(constraint, oracle);
        }
        boolean inside = rule.scope().containsKey(variable);
        int roll = random.nextInt(200);
        if (roll < 2) {
            return Event.lift(constraint);
        } else if (roll < 6) {
            return Event.drop(variable);
        } else if (inside && roll < 12) {
            return Event.leave(constraint, variable);
        } else if (rule.isTimeline() && roll < (inside && shape.startsWithTimeline() ? 30 : 100)) {
            int start = random.nextInt(shape.variables + 6);
            return Event.book(constraint, variable, start, start + 1L + random.nextInt(8));
        } else if (!inside && !rule.isTimeline() && (shape.constraints == 1 || roll < 24)) {
            return Event.join(constraint, List.of(term(variable)));
        }
        return domainEvent(index, oracle);
    }

    private Event domainEvent(int index, Oracle oracle) {
        String variable = "x" + index;
        Value own = pick(oracle.own.get(variable), index);
        int roll = random.nextInt(100);
        if (roll < 34) {
            return Event.remove(variable, roll < 30 ? Values.of(own) : some(index, shape.degree));
        } else if (roll < 42) {
            return Event.keep(
                    variable, Values.builder().add(own).add(some(index % 4, 3)).build());
        } else if (roll < 68) {
            return Event.add(variable, some(index, roll < 62 ? 1 : 2 * shape.degree));
        } else if (roll < 77) {
            return Event.assign(variable, own);
        } else if (roll < 89) {
            List<String> pinned = oracle.pins.keySet().stream().sorted().toList();
            return Event.unassign(pinned.isEmpty() ? variable : pinned.get(random.nextInt(pinned.size())));
        } else if (roll < 94) {
            return Event.block(some(index, 2));
        }
        return Event.unblock(Values.of(pick(oracle.blocked, index)));
    }

    private Event newVariable(int index) {
        Values.Builder values = Values.builder().add(value(index % shape.values));
        for (int below = 0; shape == Shape.STAIRCASE && below < index; below++) {
            values.add(value(random.nextInt(20) == 0 ? index : below));
        }
        boolean wide = shape.degree > 64;
        int draws = !wide ? shape.degree - 1 : random.nextBoolean() ? 2 : shape.degree * (1 + random.nextInt(2));
        for (int i = 0; i < draws; i++) {
            values.add(wide && draws == 2 ? value(random.nextInt(shape.variables)) : near(index));
        }
        return Event.variable("x" + index, values.build());
    }

    private Event newConstraint(String name, Oracle oracle) {
        boolean alone = shape.constraints == 1;
        List<Option> options = new ArrayList<>();
        if (random.nextInt(alone ? 8 : 4) == 0) {
            options.add(Option.except(some(0, 2)));
        }
        if (!alone && (random.nextInt(3) == 0 || (shape.startsWithTimeline() && name.equals("c0")))) {
            options.add(Option.gap(random.nextInt(2)));
            return Event.timeline(name, options.toArray(Option[]::new));
        }
        double share = alone ? 1 : 0.7 * Math.min(shape.values, shape.variables) / shape.variables;
        List<Term> terms = oracle.own.keySet().stream()
                .filter(variable -> random.nextDouble() < share)
                .map(this::term)
                .toList();
        return Event.alldiff(name, terms, options.toArray(Option[]::new));
    }

    private Term term(String variable) {
        boolean shifted = spelling == 0 && shape.constraints > 1 && random.nextInt(4) == 0;
        return new Term(variable, shifted ? random.nextInt(5) - 2 : 0);
    }

    private Value pick(Set<Value> values, int index) {
        return values.isEmpty() ? near(index) : List.copyOf(values).get(random.nextInt(values.size()));
    }

    private Values some(int index, int most) {
        Values.Builder values = Values.builder();
        for (int count = 1 + random.nextInt(most); count > 0; count--) {
            values.add(near(index));
        }
        return values.build();
    }

    private Value near(int index) {
        int offset = random.nextInt(2 * shape.band + 1) - shape.band;
        return value(
                shape.band == 0
                        ? random.nextInt(shape.values)
                        : Math.max(0, Math.min(shape.values - 1, index + offset)));
    }

    private Value value(int index) {
        return switch (spelling) {
            case 0 -> Value.of(index - 2L);
            case 1 -> Value.of((index - 2L) * (index % 3 == 0 ? 1_000_003 : 1));
            default -> Value.of("v" + index);
        };
    }
}
