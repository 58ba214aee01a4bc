package dev.fmc.optimizer.evaluation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.collections.Rec;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.script.Definition;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.optimizer.scheduling.ActionWriter;
import dev.fmc.optimizer.scheduling.Savings;
import org.jspecify.annotations.Nullable;

/** A definition of the result: one of the source's, as it is or specialised to the functions that a call gives it. */
final class Version {
    /** The actions that unrolling may add for the sake of runs with few iterations. */
    private static final int SMALL_LOOP = 180;

    private final Round round;
    private final String name;
    private final Origin origin;
    private final StaticArguments arguments;
    private @Nullable Region code;
    private @Nullable Node body;
    private int peelings;
    private long peeledSize;

    Version(Round round, String name, Origin origin, StaticArguments arguments) {
        this.round = round;
        this.name = name;
        this.origin = origin;
        this.arguments = arguments;
    }

    String name() {
        return name;
    }

    /** That of the definition, or of the call that it was specialised for. */
    Origin origin() {
        return origin;
    }

    Original original() {
        return arguments.original();
    }

    StaticArguments arguments() {
        return arguments;
    }

    /** Null while it is being made, so that a recursive call is never taken for one that surely ends. */
    @Nullable
    Region code() {
        return code;
    }

    Definition definition() {
        return new Definition(name, arguments.type(), requireNonNull(body), origin);
    }

    Rec<Version> make() {
        return make(0);
    }

    private Rec<Version> make(int unrollings) {
        Residualizer residualizer = new Residualizer(round, this, unrollings);
        return Rec.defer(residualizer::body).flatMap(region -> {
            ActionWriter.Written written = ActionWriter.write(region, name, round.budget());
            int needed = unrollings == 0 ? unrollingsFor(written) : 0;
            if (needed > 0) {
                return make(needed);
            }
            code = region;
            boolean specialised = !arguments.isEmpty() || residualizer.specialises();
            if (written.canLose() && !specialised) {
                return keepSource();
            }
            body = written.term();
            round.noteGain(specialised || written.canGain());
            return Rec.done(this);
        });
    }

    /**
     * A call pushes and pops each captured value, where the source passed one closure. If specialising saves no more than
     * that, one call must serve enough iterations to repay itself. The first call of a small loop is repaid too: by
     * iterations in its caller, or by more of them here if the caller is a loop, whose own copies would multiply them. A
     * loop that would lose on every iteration keeps its closures instead.
     */
    private int unrollingsFor(ActionWriter.Written written) {
        long gain = written.perIteration();
        long perCall = 2L * arguments.capturedCount();
        long atEntry = Math.max(0, perCall - 2L * arguments.knownCount());
        if (gain == Savings.NO_LOOP || (gain >= 0 && atEntry == 0)) {
            return 0;
        }
        long saved = Math.max(1, gain + perCall);
        // A further iteration has all the code but the three actions that pass each captured value.
        long size = Math.max(1, written.term().size() - 3L * arguments.capturedCount());
        long first = (atEntry + saved - 1) / saved;
        peelings = arguments.isOutermost() && first * size <= SMALL_LOOP ? (int) first : 0;
        peeledSize = peelings * size;
        long owed = gain > 0 || peelings > 0 ? perCall : perCall + atEntry;
        long more = Math.max((perCall - 1) / saved, Math.min((owed - 1) / saved, SMALL_LOOP / size));
        if (gain + perCall > 0 && round.allowance().unroll(more * size)) {
            return (int) more;
        } else if (gain < 0 && perCall > 0) {
            arguments.functions().forEach(round.suspensions()::markUnsuitable);
        }
        return 0;
    }

    /** How many iterations a caller runs itself before it calls this version. They are now paid for. */
    int peel() {
        return code != null && peelings > 0 && round.allowance().unroll(peeledSize) ? peelings : 0;
    }

    private Rec<Version> keepSource() {
        body = original().body();
        return Rec.traverse(original().referred(), round::keep).map(kept -> this);
    }
}
