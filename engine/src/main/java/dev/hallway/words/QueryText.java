package dev.hallway.words;

import static dev.hallway.words.Lists.count;

import dev.hallway.model.Alternatives;
import dev.hallway.model.Clash;
import dev.hallway.model.Closure;
import dev.hallway.model.Components;
import dev.hallway.model.Estimate;
import dev.hallway.model.Event;
import dev.hallway.model.Optimum;
import dev.hallway.model.Period;
import dev.hallway.model.Plan;
import dev.hallway.model.Queries;
import dev.hallway.model.Solution;
import dev.hallway.model.Unknown;
import dev.hallway.model.UnknownAnswerException;
import dev.hallway.model.Value;
import dev.hallway.script.Keyword;
import dev.hallway.script.Query;
import dev.hallway.text.Names;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The answers for people to all queries but {@code why}. Domains and plans are what was asked for, so never cut. */
final class QueryText {
    private static final int WIDEST_ALIGNED_NAME = 24;

    private final Queries state;
    private final Lists lists;
    private final List<String> lines = new ArrayList<>();

    QueryText(Queries state, Lists lists) {
        this.state = state;
        this.lists = lists;
    }

    List<String> answer(Query query) {
        if (query instanceof Query.Show show) {
            Map<String, ?> domains = show.domains(state);
            lines.add(domains.isEmpty() ? "There are no variables." : "Live values:");
            table(domains, Object::toString);
        } else if (query instanceof Query.Search search) {
            search(search);
        } else if (query instanceof Query.Check check) {
            List<Clash> clashes = state.check(check.plan());
            lines.add(clashes.isEmpty() ? "This plan satisfies every constraint." : "This is no full plan:");
            clashes(clashes);
        } else if (query instanceof Query.OfConstraint asked) {
            ofConstraint(asked.keyword(), asked.constraint());
        } else if (query instanceof Query.WholePlan) {
            wholePlan(state.plan());
        } else if (query instanceof Query.OfVariable asked) {
            ofVariable(asked.keyword(), asked.variable());
        } else if (query instanceof Query.Periods asked) {
            List<Period> periods = state.periods(asked.timeline(), asked.variable());
            lines.add(Names.spell(asked.variable())
                    + (periods.isEmpty()
                            ? " has no booking on " + Names.spell(asked.timeline())
                            : " is booked " + spans(asked.timeline(), periods))
                    + ".");
        } else if (query instanceof Query.Bookings asked) {
            Map<String, List<Period>> bookings = new LinkedHashMap<>();
            state.bookings(
                            asked.timeline(),
                            asked.window().start(),
                            asked.window().end())
                    .forEach(booking -> bookings.put(booking.variable(), booking.periods()));
            lines.add(count(bookings.size(), "booking") + " on " + Names.spell(asked.timeline())
                    + (bookings.isEmpty() ? "." : ":"));
            table(bookings, periods -> spans(asked.timeline(), periods));
        }
        return lines;
    }

    static String noPlan(Solution solution, long nodeLimit) {
        return solution.reason()
                .map(reason -> "Unknown: " + gaveUp(reason, nodeLimit))
                .orElse("Impossible: no plan satisfies all constraints together.");
    }

    static String gaveUp(Unknown reason, long nodeLimit) {
        return switch (reason) {
            case NODE_LIMIT ->
                "the search stopped at its limit of " + count(nodeLimit, "node") + ". Raise it with limit=N.";
            case MEMORY -> reason.description() + ". Give Java a larger heap with -Xmx.";
            case STOPPED -> reason.description() + ".";
        };
    }

    private String spans(String timeline, List<Period> periods) {
        ZoneId zone = Constraints.zone(state.declaration(timeline));
        return periods.stream()
                .map(period -> Times.span(period.start(), period.end(), zone))
                .collect(Collectors.joining(", "));
    }

    private void wholePlan(Plan plan) {
        lines.add("The plan has " + plan.placed().size() + " placed and "
                + plan.waiting().size() + " waiting"
                + (plan.penalty().signum() == 0 ? "" : ", at a penalty of " + plan.penalty()) + ":");
        plan(plan.placed());
        PlanWords words = new PlanWords(state, lists);
        plan.waiting().forEach(variable -> lines.add("  " + words.whyWaiting(variable)));
    }

    private void ofVariable(Keyword keyword, String variable) {
        String name = Names.spell(variable);
        if (keyword == Keyword.DECLARED) {
            lines.add(name + " has " + lists.values(state.own(variable), "and") + " of its own"
                    + state.pin(variable).map(pin -> " and is pinned to " + pin).orElse("")
                    + ". Blocks, closures and its pin leave " + lists.values(state.declared(variable), "and") + ".");
            return;
        }
        Alternatives options = state.options(variable);
        lines.add(options.moves().isEmpty() ? "No place was found for " + name + "." : name + " can have:");
        options.moves()
                .forEach((value, moves) -> lines.add("  " + value
                        + (moves == 0 ? "" : ", if " + count(moves, "other") + (moves == 1 ? " moves" : " move"))));
        if (!options.unknown().isEmpty()) {
            lines.add("Undecided: " + lists.values(options.unknown(), "and") + ".");
        }
    }

    private void search(Query.Search search) {
        if (search.keyword() == Keyword.COUNT) {
            try {
                lines.add("Full plans: " + state.exactCount(search.nodeLimit()));
            } catch (UnknownAnswerException unknown) {
                lines.add("Full plans: unknown, as " + gaveUp(unknown.reason(), search.nodeLimit()));
            }
            return;
        }
        Solution solution = state.solve(Map.of(), search.nodeLimit());
        boolean solved = solution.result() == Solution.Result.SOLVED;
        lines.add(solved ? "Solved:" : noPlan(solution, search.nodeLimit()));
        plan(solution.plan());
    }

    private void ofConstraint(Keyword keyword, String constraint) {
        String name = Names.spell(constraint);
        switch (keyword) {
            case PLAN -> {
                lines.add("A plan for " + name + ":");
                plan(state.plan(constraint));
            }
            case ENTAILED ->
                lines.add(
                        state.entailed(constraint)
                                ? name + " is entailed: every choice of live values satisfies it."
                                : name + " is not entailed: some choice of live values breaks it.");
            case CLOSURES -> {
                List<Closure> closures = state.closures(constraint);
                lines.add(count(closures.size(), "closure") + " on " + name + (closures.isEmpty() ? "." : ":"));
                closures.forEach(closure ->
                        lines.add("  " + closure.value() + "  " + spans(constraint, List.of(closure.period()))));
            }
            case COMPONENTS -> components(name, state.components(constraint));
            case ESTIMATE -> {
                Estimate estimate = state.estimate(constraint);
                lines.add(String.format(
                        Locale.ROOT,
                        "%s has at most 10^%.2f solutions. The estimated share of each value:",
                        name,
                        Math.ceil(100 * estimate.log10Upper()) / 100));
                table(Names.sorted(estimate.density()), this::shares);
            }
            case BEST -> {
                Optimum best = state.best(constraint);
                lines.add("The best plan for " + name + " costs " + best.cost() + ":");
                plan(best.plan());
                if (!best.overloads().isEmpty()) {
                    lines.add("Overloaded:");
                    clashes(best.overloads());
                }
            }
            default -> throw new IllegalStateException(keyword + " is no query on a constraint");
        }
    }

    private void components(String name, Components components) {
        lines.add(name + " has " + count(components.components().size(), "component") + " and "
                + count(components.slack().size(), "slack variable") + ":");
        indent(lists.lines(components.components(), "component", group -> List.of(lists.names(group))));
        if (!components.slack().isEmpty()) {
            lines.add("  slack: " + lists.names(components.slack()));
        }
    }

    private String shares(Map<Value, Double> shares) {
        List<Map.Entry<Value, Double>> likeliestFirst = shares.entrySet().stream()
                .sorted(Map.Entry.<Value, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .toList();
        return lists.clauses(
                likeliestFirst,
                share -> String.format(Locale.ROOT, "%s: %.1f%%", share.getKey(), 100 * share.getValue()));
    }

    private void clashes(List<Clash> clashes) {
        indent(lists.lines(clashes, "group", clash -> List.of(clash(clash))));
    }

    private String clash(Clash clash) {
        String constraint = clash.constraint();
        String who = lists.names(clash.variables());
        String what = lists.values(clash.values(), "and");
        if (constraint == null) {
            return clash.values().isEmpty() ? who + " has no value." : what + " is not declared for " + who + ".";
        }
        if (state.declaration(constraint).kind() == Event.Kind.PAIRING) {
            return "In " + Names.spell(constraint) + ": " + who + " takes " + what + ", who does not take " + who + ".";
        }
        return "In " + Names.spell(constraint) + ": "
                + switch (clash.variables().size()) {
                    case 0 -> "too few variables take " + what + ".";
                    case 1 -> who + " breaks it by taking " + what + ".";
                    default -> who + " compete for " + what + ".";
                };
    }

    private void plan(Map<String, Value> plan) {
        table(Names.sorted(plan), Value::toString);
    }

    private <T> void table(Map<String, T> rows, Function<? super T, String> spelling) {
        int width = rows.keySet().stream()
                .mapToInt(name -> Names.spell(name).length())
                .filter(length -> length <= WIDEST_ALIGNED_NAME)
                .max()
                .orElse(0);
        rows.forEach((name, row) -> {
            String label = Names.spell(name);
            lines.add("  " + label + " ".repeat(Math.max(0, width - label.length()) + 2) + spelling.apply(row));
        });
    }

    private void indent(List<String> inner) {
        inner.forEach(line -> lines.add("  " + line));
    }
}
