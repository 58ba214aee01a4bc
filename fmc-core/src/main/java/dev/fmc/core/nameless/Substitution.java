package dev.fmc.core.nameless;

import dev.fmc.core.Location;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The paper's substitution, {@code {P/x}x.M = P ; {P/x}M}, in one pass from the first action to the last. Shifting,
 * binding a name and opening a binder are the cases in which a variable stands for another.
 */
public final class Substitution {
    /** What a variable stands for. */
    public sealed interface Meaning {}

    /** The binder at this level of the {@link Assembler}. */
    public record Level(int level) implements Meaning {}

    /** The free variable with this name. */
    public record Name(String name) implements Meaning {}

    /**
     * A node, with what its variables stand for.
     *
     * @param loose the meaning of each index that points outside the node, from 0
     * @param free the meaning of a free variable, or null to leave it; itself null to leave them all
     */
    public record Instance(
            Node node, IntFunction<Meaning> loose, @Nullable Function<String, @Nullable Meaning> free)
            implements Meaning {
        /** A node of reach 0, as it is. */
        public static Instance of(Node node) {
            return withFree(node, null);
        }

        /** A node of reach 0, with meanings for its free variables. */
        public static Instance withFree(Node node, @Nullable Function<String, @Nullable Meaning> free) {
            return new Instance(
                    node,
                    index -> {
                        throw new IllegalStateException("index " + index + " has no binder");
                    },
                    free);
        }

        /** A node that stood under the first {@code depth} levels of the assembler. */
        public static Instance under(Node node, int depth) {
            return new Instance(node, index -> new Level(depth - 1 - index), null);
        }
    }

    /**
     * What remains of a spine. The levels given to the instance's own binders lie in {@code levels} from {@code base}
     * to {@code top}. If the spine waits for an argument to end, {@code closes} is where that is pushed.
     */
    private record Frame(
            Node rest,
            Instance instance,
            int base,
            int top,
            @Nullable Location closes) {}

    private final Assembler out;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Ints levels = new Ints();

    private Substitution(Assembler out) {
        this.out = out;
    }

    /** The instance, as a node of reach 0. */
    public static Node apply(Instance instance, Budget budget) {
        Assembler out = new Assembler(budget);
        write(instance, out);
        return out.finish();
    }

    /** Writes the instance onto the assembler's current spine. What it cannot change is shared. */
    public static void write(Instance instance, Assembler out) {
        Substitution substitution = new Substitution(out);
        substitution.enter(instance);
        while (!substitution.frames.isEmpty()) {
            substitution.resume(substitution.frames.pop());
        }
    }

    private void enter(Instance instance) {
        frames.push(new Frame(instance.node(), instance, levels.size(), levels.size(), null));
    }

    private void resume(Frame frame) {
        if (frame.closes() != null) {
            out.close(frame.closes());
        }
        levels.truncate(frame.top());
        Instance instance = frame.instance();
        Node node = frame.rest();
        while (node instanceof Node.Action action && changes(instance, action)) {
            out.budget().spend(2);
            node = action.rest();
            out.at(action.origin());
            if (action instanceof Node.Pop pop) {
                levels.push(out.pop(pop.location(), pop.name(), pop.annotation()));
            } else if (action instanceof Node.Const constant) {
                out.constant(constant.constant());
            } else if (action instanceof Node.Push push) {
                frames.push(new Frame(node, instance, frame.base(), levels.size(), push.location()));
                out.open();
                node = push.argument();
            } else if (action instanceof Node.Bound || action instanceof Node.Free) {
                Meaning meaning = meaning(action, frame);
                if (meaning instanceof Level level) {
                    out.bound(level.level());
                } else if (meaning instanceof Name name) {
                    out.free(name.name());
                } else if (((Instance) meaning).node() instanceof Node.Const alone && alone.asLiteral() != null) {
                    // With the variable's origin, since a machine that is stuck on a literal blames the call.
                    out.constant(alone.constant());
                } else {
                    if (node instanceof Node.Action) {
                        frames.push(new Frame(node, instance, frame.base(), levels.size(), null));
                    }
                    enter((Instance) meaning);
                    return;
                }
            } else {
                throw action.unexpected();
            }
        }
        out.splice(node);
    }

    private static boolean changes(Instance instance, Node node) {
        return node.reach() > 0 || (node.hasFree() && instance.free() != null);
    }

    private Meaning meaning(Node.Action variable, Frame frame) {
        if (variable instanceof Node.Bound bound) {
            int own = levels.size() - frame.base();
            return bound.index() < own
                    ? new Level(levels.get(levels.size() - 1 - bound.index()))
                    : frame.instance().loose().apply(bound.index() - own);
        }
        Function<String, @Nullable Meaning> free = frame.instance().free();
        String name = ((Node.Free) variable).name();
        Meaning meaning = free == null ? null : free.apply(name);
        return meaning != null ? meaning : new Name(name);
    }
}
