package dev.fmc.machine.engine;

import dev.fmc.core.Location;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Shortcut;
import dev.fmc.machine.code.Truth;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.host.HostStreams;
import dev.fmc.machine.memory.CallFrame;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.StackMap;
import org.jspecify.annotations.Nullable;

/**
 * The environment machine: its registers, and the inner loop over the actions that cannot fail. It takes the same steps
 * as a {@code State}, but binds a variable where that substitutes. The rest is for the {@link Runner}.
 */
public final class Engine {
    public LocationTable ports;

    public Code code;
    public Locals env;

    public @Nullable CallFrame caller;

    public @Nullable Cell stack;

    public long steps;

    /** The compiled form of the body that the last {@link #run} stopped at the start of, if it did. */
    @Nullable
    CompiledBody offer;

    /** False if the limit on integers is below the size of a long, so that every result has to be checked. */
    private final boolean longsAllowed;

    public Engine(Snapshot from, HostStreams streams, boolean longsAllowed) {
        this.ports = new LocationTable(from.memory().owned(), streams);
        this.code = from.control().code;
        this.env = from.control().env;
        this.caller = from.control().caller;
        this.stack = from.memory().cell(Location.MAIN);
        this.steps = from.steps();
        this.longsAllowed = longsAllowed;
    }

    /** Replaces the memory. */
    void load(StackMap memory, HostStreams streams) {
        ports = new LocationTable(memory, streams);
        stack = memory.cell(Location.MAIN);
    }

    public boolean isHalted() {
        return code == Code.END && caller == null;
    }

    public CallFrame control() {
        return new CallFrame(code, env, caller);
    }

    /** All the locations, with the main one brought up to date. */
    public LocationTable locations() {
        ports.at(Location.MAIN).top = stack;
        return ports;
    }

    /**
     * Runs until it has done the work allowed, halts, meets an action that it cannot take, or calls code that is
     * compiled. Gives the work done.
     */
    public int run(int allowed) {
        Code code = this.code;
        Locals env = this.env;
        CallFrame caller = this.caller;
        Cell stack = this.stack;
        int work = 0;
        int taken = 0;
        offer = null;
        while (true) {
            if (code == Code.END && caller != null) {
                code = caller.code;
                env = caller.env;
                caller = caller.caller;
            }
            if (work >= allowed) {
                break;
            } else if (code instanceof Code.Push push) {
                Shortcut shortcut = push.shortcut;
                // A shortcut is taken only if it fits, so a run is cut where it would be without one.
                if (shortcut != null && longsAllowed && work + shortcut.cost <= allowed) {
                    Code next = null;
                    if (shortcut instanceof Shortcut.Branch branch && branch.calls) {
                        Code.Push chosen = branch.choose(env);
                        if (chosen != null && branch.binds) {
                            Value called = chosen.argument(env);
                            caller = new CallFrame(branch.next, env.bind(called), caller);
                            env = envOf(called);
                            next = chosen.body();
                        } else if (chosen != null) {
                            caller = returningTo(branch.next, env, caller);
                            env = chosen.block == null ? Locals.EMPTY : chosen.block.capture(env);
                            next = chosen.body();
                        }
                    } else {
                        Value value = shortcut.value(env);
                        if (value != null) {
                            stack = new Cell(value, stack);
                            next = shortcut.next;
                        }
                    }
                    if (next != null) {
                        code = next;
                        work += shortcut.cost;
                        taken += shortcut.steps;
                        continue;
                    }
                }
                if (push.location == null) {
                    stack = new Cell(push.argument(env), stack);
                } else {
                    LocationTable.Port port = ports.at(push.location);
                    if (port.output != null) {
                        break;
                    }
                    port.top = new Cell(push.argument(env), port.top);
                }
                code = push.next;
                work += push.cost;
                taken++;
            } else if (code instanceof Code.Pop pop) {
                LocationTable.Port port = pop.location == null ? null : ports.at(pop.location);
                Cell top = port == null ? stack : port.top;
                if (top == null) {
                    break;
                } else if (port == null) {
                    stack = top.below;
                } else {
                    port.top = top.below;
                }
                env = env.bind(top.value);
                code = pop.next;
                work++;
                taken++;
            } else if (code instanceof Code.Call call) {
                Value called = env.get(call.index);
                Code body = codeOf(called);
                if (body == null) {
                    break;
                }
                caller = returningTo(call.next, env, caller);
                env = envOf(called);
                code = body;
                work += call.cost;
                if (offers(body)) {
                    break;
                }
            } else if (code instanceof Code.Invoke invoke) {
                Code body = invoke.routine.codeIfMade();
                if (body == null) {
                    break;
                }
                caller = returningTo(invoke.next, env, caller);
                env = Locals.EMPTY;
                code = body;
                work += Code.Invoke.COST;
                if (offers(body)) {
                    break;
                }
            } else {
                Cell after = stack == null ? null : operate(code, stack);
                if (after == null) {
                    break;
                }
                stack = after;
                code = ((Code.Action) code).next;
                work++;
                taken++;
            }
        }
        this.code = code;
        this.env = env;
        this.caller = caller;
        this.stack = stack;
        this.steps += taken;
        return work;
    }

    /** A call in tail position leaves nothing to come back to. */
    private static @Nullable CallFrame returningTo(Code next, Locals env, @Nullable CallFrame caller) {
        return next == Code.END ? caller : new CallFrame(next, env, caller);
    }

    private boolean offers(Code body) {
        if (body.compiled == null || !longsAllowed) {
            return false;
        }
        offer = body.compiled;
        return true;
    }

    private static Locals envOf(Value value) {
        return value instanceof Value.Closure closure ? closure.env : Locals.EMPTY;
    }

    private static @Nullable Code codeOf(Value value) {
        if (value instanceof Value.Closure closure) {
            return closure.code;
        }
        return value instanceof Value.Quoted quoted ? quoted.code : null;
    }

    /** The stack after a standard operator or {@code if} on plain operands. All else is for the runner. */
    private @Nullable Cell operate(Code instruction, Cell top) {
        if (instruction instanceof Code.Standard standard) {
            Cell last = standard.operator.arity() == 1 ? top : top.below;
            Value result = last == null || !longsAllowed ? null : standard.apply(top.value, last.value);
            return last == null || result == null ? null : new Cell(result, last.below);
        }
        return instruction instanceof Code.If ? choose(top.value, top.below) : null;
    }

    /** The stack after {@code if}, from its condition and what lies below that; null if it is undefined. */
    public static @Nullable Cell choose(Value condition, @Nullable Cell then) {
        if (then == null || then.below == null || !Truth.is(condition)) {
            return null;
        }
        return condition == Truth.TRUE ? new Cell(then.value, then.below.below) : then.below;
    }
}
