package dev.fmc.compiler.runtime;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.machine.engine.Runner;
import dev.fmc.machine.memory.EntryCounter;
import org.jspecify.annotations.Nullable;

/** Turns fuel into the work and the steps of a run, and what the limits allow into fuel. */
final class Meter {
    private final Activation activation;
    private final SavedFrames saved;
    private final long maxSize;

    private @Nullable Runner runner;
    /** The work in the slice that compiled code is using. */
    private long granted;
    /** What was used while there was no machine to tell. */
    private long work;

    private long steps;
    /** The entries that the machine held when compiled code was entered, or later; negative until they are needed. */
    private long machineEntries;

    Meter(Activation activation, SavedFrames saved) {
        this.saved = saved;
        this.activation = activation;
        this.maxSize = activation.setting.limits().bound(Limit.SIZE);
        this.granted = activation.setting.firstSlice();
    }

    /** Starts on a run of the machine's. It is told what has been used so far, and may throw for a limit. */
    void attach(Runner machine) {
        runner = machine;
        machineEntries = -1;

        activation.allocated = 0;
        if (work > 0) {
            report(machine);
        }
    }

    /** Ends the slice. May throw for a limit, or what the listener to the progress throws. */
    void settle(long fuel) {
        work += granted - Fuel.work(fuel);
        steps += Fuel.steps(fuel);
        granted = 0;
        if (runner != null) {
            report(runner);
        }
    }

    /**
     * The fuel for a new slice. It stops short of the work limit, and of any count of the entries that might fail, so that
     * the machine cuts the run where it would have without compiled code.
     */
    long grant(long needed) {
        granted = Math.max(
                0, Math.min(Fuel.SLICE, runner == null ? allowedAlone() : allowedBy(runner, needed + Fuel.MARGIN)));
        return Fuel.price(granted, 0);
    }

    private void report(Runner machine) {
        long due = work;
        machine.engine.steps += steps;
        work = 0;
        steps = 0;
        machine.effects.budget.spend(due);
    }

    private long allowedAlone() {
        Limits limits = activation.setting.limits();
        boolean needsMachine =
                limits.progress().isDefined() || Thread.currentThread().isInterrupted();
        return needsMachine || ownEntries(Fuel.SLICE) > maxSize ? 0 : limits.bound(Limit.WORK) - work;
    }

    private long allowedBy(Runner machine, long needed) {
        if (machine.workBeforeCount() < needed && machine.countsByTheClock() && ownEntries(needed) <= maxSize) {
            machineEntries = machineEntries < 0 ? machine.count() : machineEntries;
            if (machineEntries <= maxSize - ownEntries(needed)) {
                machine.skipCounts(needed);
            }
        }
        return Math.min(
                machine.workBeforeCount(),
                activation.setting.limits().bound(Limit.WORK) - machine.effects.budget.spent());
    }

    /** No fewer entries than compiled code holds, after so much more work. */
    private long ownEntries(long moreWork) {
        long frames = Activation.STACK_WORDS / Activation.FRAME_WORDS;
        return activation.allocated
                + (long) Math.ceil(saved.words() * activation.setting.code().entriesPerWord())
                + frames * activation.setting.code().heaviest()
                + EntryCounter.LITERAL_WEIGHT * moreWork;
    }
}
