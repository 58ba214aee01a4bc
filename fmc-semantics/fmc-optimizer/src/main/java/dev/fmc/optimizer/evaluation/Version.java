package dev.fmc.optimizer.evaluation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.collections.Rec;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.script.Definition;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.optimizer.scheduling.ActionWriter;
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
     * that, one call must serve several iterations: enough to repay itself and, in a small loop, the first call too.
     */
    private int unrollingsFor(ActionWriter.Written written) {
        long gain = written.perIteration();
        long perCall = 2L * arguments.capturedCount();
        long atEntry = Math.max(0, perCall - 2L * arguments.knownCount());
        if (gain > 0 || (gain == 0 && atEntry == 0) || gain + perCall <= 0) {
            return 0;
        }
        long saved = gain + perCall;
        // A further iteration has all the code but the three actions that pass each captured value.
        long size = Math.max(1, written.term().size() - 3L * arguments.capturedCount());
        long more = Math.max(perCall / saved, Math.min((perCall + atEntry - 1) / saved, SMALL_LOOP / size));
        return round.allowance().unroll(more * size) ? (int) more : 0;
    }

    private Rec<Version> keepSource() {
        body = original().body();
        return Rec.traverse(original().referred(), round::keep).map(kept -> this);
    }
}
