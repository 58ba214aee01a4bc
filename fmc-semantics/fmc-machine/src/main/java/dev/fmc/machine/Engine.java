package dev.fmc.machine;

import dev.fmc.core.Location;
import org.jspecify.annotations.Nullable;

/**
 * The environment machine: its registers, and the inner loop over the actions that cannot fail. It takes the same steps
 * as a {@link State}, but binds a variable where that substitutes. The rest is for the {@link Runner}.
 */
final class Engine {
    final Ports ports;

    Code code;
    Env env;

    @Nullable
    Frame caller;

    @Nullable
    Cell stack;

    long steps;

    /** False if the limit on integers is below the size of a long, so that every result has to be checked. */
    private final boolean longsAllowed;

    Engine(Snapshot from, Streams streams, boolean longsAllowed) {
        this.ports = new Ports(from.memory(), streams);
        this.code = from.control().code;
        this.env = from.control().env;
        this.caller = from.control().caller;
        this.stack = from.memory().cell(Location.MAIN);
        this.steps = from.steps();
        this.longsAllowed = longsAllowed;
    }

    boolean isHalted() {
        return code == Code.END && caller == null;
    }

    Frame control() {
        return new Frame(code, env, caller);
    }

    /** All the locations, with the main one brought up to date. */
    Ports locations() {
        ports.at(Location.MAIN).top = stack;
        return ports;
    }

    /** Runs until it has done the work allowed, halts, or meets an action that it cannot take. Gives the work done. */
    int run(int allowed) {
        Code code = this.code;
        Env env = this.env;
        Frame caller = this.caller;
        Cell stack = this.stack;
        int work = 0;
        int taken = 0;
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
                    if (shortcut instanceof Shortcut.Branch branch && branch.jumps) {
                        Code.Push chosen = branch.choose(env);
                        if (chosen != null) {
                            env = chosen.block == null ? Env.EMPTY : chosen.block.capture(env);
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
                    Ports.Port port = ports.at(push.location);
                    if (port.output != null) {
                        break;
                    }
                    port.top = new Cell(push.argument(env), port.top);
                }
                code = push.next;
                work += push.cost;
                taken++;
            } else if (code instanceof Code.Pop pop) {
                Ports.Port port = pop.location == null ? null : ports.at(pop.location);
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
                // A call in tail position leaves nothing to come back to.
                caller = call.next == Code.END ? caller : new Frame(call.next, env, caller);
                env = called instanceof Value.Closure closure ? closure.env : Env.EMPTY;
                code = body;
                work += call.cost;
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

    private static @Nullable Code codeOf(Value value) {
        if (value instanceof Value.Closure closure) {
            return closure.code;
        }
        return value instanceof Value.Quoted quoted ? quoted.code : null;
    }

    /** The stack after a standard operator or {@code if} on plain operands; otherwise null. */
    private @Nullable Cell operate(Code instruction, Cell top) {
        if (instruction instanceof Code.Standard standard) {
            return longsAllowed ? standard.operator.apply(top) : null;
        }
        return instruction instanceof Code.If ? choose(top.value, top.below) : null;
    }

    /** The stack after {@code if}, from its condition and what lies below that; null if it is undefined. */
    static @Nullable Cell choose(Value condition, @Nullable Cell then) {
        if (then == null || then.below == null || !Truth.is(condition)) {
            return null;
        }
        return condition == Truth.TRUE ? new Cell(then.value, then.below.below) : then.below;
    }
}
