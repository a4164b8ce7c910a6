package dev.hallway.internal.snapshot;

import dev.hallway.internal.codec.OptionCodec;
import dev.hallway.internal.domain.Causes;
import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.network.Costs;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Variable;
import dev.hallway.internal.state.AllDiff;
import dev.hallway.internal.state.Constraint;
import dev.hallway.internal.state.Standing;
import dev.hallway.internal.state.State;
import dev.hallway.internal.state.Timeline;
import dev.hallway.internal.state.UndoLog;
import dev.hallway.internal.state.UndoLog.Change;
import dev.hallway.spi.bytes.Encoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes all of a state that later answers depend on: declarations, causes, plans, the codes of names, and open marks.
 * Live domains and graphs are left out, since they follow.
 *
 * <pre>
 * snapshot   = version seq nextSerial sweepNamesAbove names blocked:set blockCauses:causes effort isRetryDue
 *              count variable* count constraint* count undoEntry* count mark* END
 * names      = set of codes, then the name of each
 * variable   = name serial seq own:set causes pin pinSeq
 *              hasStanding [placed priority count (low high penalty)*]       a dropped variable ends before this line
 * definition = name serial seq form options wideAbove                       form: alldiff 0, timeline 1, pairing 2
 * constraint = definition count (value least most seq)* count (value start end seq)* count entry*
 * entry      = name start end seq planned series costs
 * costs      = count (value cost)*
 * series     = count time*                                                  none for a single period
 * undoEntry  = change (definition | name [series | costs]) (variable | name) number number number number
 * </pre>
 *
 * Versions 1 and 2 have no effort, isRetryDue, standings, closures, series or pairings. Numbers are zig-zag varints, and
 * counts plain ones. {@link SetCodec} has the form of a set, and {@link Causes#writeTo} that of causes.
 */
public final class SnapshotWriter {
    static final int VERSION = 3;
    static final int END = 0x5e;

    private final State state;
    private final Encoder out;

    private SnapshotWriter(State state, OutputStream stream) {
        this.state = state;
        out = new Encoder(stream);
    }

    public static void write(State state, OutputStream stream) throws IOException {
        new SnapshotWriter(state, stream).write();
    }

    private void write() throws IOException {
        out.writeUnsigned(VERSION);
        numbers(state.seq, state.nextSerial, state.sweepNamesAbove);
        ValueSet names = state.codes.nameCodes();
        set(names);
        for (long code = names.min(); code != ValueSet.NONE; code = names.next(code + 1)) {
            out.writeString(state.codes.name(code));
        }
        set(state.network.declared.blocked);
        state.blockCauses.writeTo(out);
        numbers(state.planning.effort());
        out.writeBoolean(state.planning.isRetryDue());
        list(state.variables(), variable -> {
            variable(variable);
            standing(state.planning.of(variable));
        });
        list(state.constraints(), this::constraint);
        undoLog(state.undo);
        out.writeByte(END);
        out.flush();
    }

    /** Has no array to allocate, as this runs for each variable and a collection would pause the core too. */
    private void pair(long first, long second) {
        out.writeSigned(first);
        out.writeSigned(second);
    }

    private void numbers(long... numbers) {
        for (long number : numbers) {
            out.writeSigned(number);
        }
    }

    private <T> void list(Collection<T> items, Consumer<T> writer) {
        out.writeUnsigned(items.size());
        items.forEach(writer);
    }

    private void set(ValueSet set) {
        SetCodec.write(set, out);
    }

    private void variable(Variable variable) {
        out.writeString(variable.name);
        pair(variable.serial, variable.seq);
        set(variable.own);
        variable.causes().writeTo(out);
        pair(variable.pin, variable.pinSeq);
    }

    private void standing(Standing standing) {
        boolean isBlank =
                standing.placed == Standing.UNPLANNED && standing.priority == 1 && standing.penalties.isEmpty();
        out.writeBoolean(!isBlank);
        if (!isBlank) {
            pair(standing.placed, standing.priority);
            List<long[]> penalties = new ArrayList<>();
            standing.penalties.forEachSet((low, high, penalty) -> penalties.add(new long[] {low, high, penalty}));
            list(penalties, this::numbers);
        }
    }

    private void series(long[] periods) {
        out.writeUnsigned(periods.length > 2 ? periods.length : 0);
        if (periods.length > 2) {
            numbers(periods);
        }
    }

    private void definition(Definition definition) {
        out.writeString(definition.name);
        numbers(definition.serial, definition.seq);
        out.writeUnsigned(
                switch (definition.form) {
                    case ALLDIFF -> 0;
                    case TIMELINE -> 1;
                    case PAIRING -> 2;
                });
        OptionCodec.writeOptions(out, definition.options);
        numbers(definition.wideAbove);
    }

    private void constraint(Constraint constraint) {
        definition(constraint.definition);
        list(constraint.definition.capacities.entrySet(), entry -> {
            Definition.Capacity capacity = entry.getValue();
            numbers(entry.getKey(), capacity.least(), capacity.most(), capacity.seq());
        });
        List<long[]> closures = new ArrayList<>();
        if (constraint instanceof Timeline timeline) {
            timeline.closures.forEach((value, start, end, seq) -> closures.add(new long[] {value, start, end, seq}));
        }
        list(closures, this::numbers);
        list(constraint.variables(), variable -> {
            Constraint.Entry entry = Objects.requireNonNull(constraint.entry(variable));
            out.writeString(variable.name);
            pair(entry.start(), entry.end());
            pair(entry.seq(), entry.planned());
            series(entry.periods());
            costs(constraint instanceof AllDiff allDiff ? allDiff.member(variable).costs : null);
        });
    }

    private void costs(@Nullable Costs costs) {
        out.writeUnsigned(costs == null ? 0 : costs.size());
        if (costs != null) {
            ValueSet priced = costs.priced();
            for (long value = priced.min(); value != ValueSet.NONE; value = priced.next(value + 1)) {
                out.writeSigned(value);
                out.writeSigned(costs.get(value));
            }
        }
    }

    private void undoLog(UndoLog undo) {
        out.writeUnsigned(undo.size());
        for (int entry = 0; entry < undo.size(); entry++) {
            out.writeUnsigned(Change.ALL.indexOf(undo.change(entry)));
            if (undo.constraint(entry) instanceof Definition lifted) {
                definition(lifted);
            } else if (undo.constraint(entry) instanceof UndoLog.Series series) {
                out.writeString(series.timeline());
                series(series.periods());
            } else if (undo.constraint(entry) instanceof UndoLog.CostRow row) {
                out.writeString(row.constraint());
                costs(row.costs());
            } else {
                out.writeString((String) undo.constraint(entry));
            }
            if (undo.variable(entry) instanceof Variable dropped) {
                variable(dropped);
            } else {
                out.writeString((String) undo.variable(entry));
            }
            for (int index = 0; index < UndoLog.NUMBERS; index++) {
                out.writeSigned(undo.number(entry, index));
            }
        }
        out.writeUnsigned(undo.marks.size());
        for (int i = 0; i < undo.marks.size(); i++) {
            out.writeUnsigned(undo.marks.get(i));
        }
    }
}
