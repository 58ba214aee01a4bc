package dev.fmc.core.nameless;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names for the binders of a term, chosen in step with a {@link Walk}. A binder keeps its own name unless that would
 * capture: that is, unless the variable or constant which has the name now is used again within the binder's scope.
 */
public final class BinderNames {
    private static final int NEVER = Integer.MAX_VALUE;

    /** A binder, a free variable or a constant, with the index of its next use. */
    private static final class Holder {
        final String name;
        final @Nullable Holder shadowed;
        int nextUse;

        Holder(String name, @Nullable Holder shadowed, int nextUse) {
            this.name = name;
            this.shadowed = shadowed;
            this.nextUse = nextUse;
        }
    }

    /** For each binder and each use, by index, the index of the next use of the same thing. */
    private final int[] nextUse;

    private final Map<String, Holder> holders = new HashMap<>();
    private final List<Holder> binders = new ArrayList<>();
    private final Map<String, Integer> suffixes = new HashMap<>();
    private final Set<String> constants = new HashSet<>();

    private final boolean underscoreBinds;

    /** Prepares names for the first {@code actions} actions of a term, for a notation in which _ binds nothing. */
    public BinderNames(Node root, int actions, Budget budget) {
        this(root, actions, false, budget);
    }

    /** The same for any notation. If {@code underscoreBinds}, then _ is a name like any other. */
    public BinderNames(Node root, int actions, boolean underscoreBinds, Budget budget) {
        this.underscoreBinds = underscoreBinds;
        nextUse = new int[actions];
        Ints lastUse = new Ints();
        Map<String, Integer> lastOuterUse = new HashMap<>();
        for (Walk walk = new Walk(root); walk.next() && walk.index() < actions; ) {
            budget.spend(1);
            int index = (int) walk.index();
            nextUse[index] = NEVER;
            String outer = outerName(walk.node());
            if (walk.node() instanceof Node.Pop) {
                lastUse.truncate(walk.depth());
                lastUse.push(index);
            } else if (walk.node() instanceof Node.Bound bound) {
                int level = walk.depth() - 1 - bound.index();
                nextUse[lastUse.get(level)] = index;
                lastUse.set(level, index);
            } else if (outer != null) {
                Integer last = lastOuterUse.put(outer, index);
                if (last == null) {
                    holders.put(outer, new Holder(outer, null, index));
                } else {
                    nextUse[last] = index;
                }
                if (walk.node() instanceof Node.Const) {
                    constants.add(outer);
                }
            }
        }
    }

    /** Whether a constant in the term has this name. */
    public boolean isConstant(String name) {
        return constants.contains(name);
    }

    /** The name of the pop or variable where the walk stands, else "". To be called once at each action, in order. */
    public String visit(Walk walk) {
        while (binders.size() > walk.depth()) {
            Holder ended = binders.remove(binders.size() - 1);
            holders.compute(ended.name, (name, holder) -> ended.shadowed);
        }
        int index = (int) walk.index();
        if (walk.node() instanceof Node.Pop pop) {
            String name = choose(pop, index);
            Holder binder = new Holder(name, holders.get(name), nextUse[index]);
            holders.put(name, binder);
            binders.add(binder);
            return name;
        }
        Holder used = walk.node() instanceof Node.Bound bound
                ? binders.get(walk.depth() - 1 - bound.index())
                : holders.get(outerName(walk.node()));
        if (used == null) {
            return "";
        }
        used.nextUse = nextUse[index];
        return used.name;
    }

    private String choose(Node.Pop pop, int index) {
        long end = Math.min(NEVER, Sizes.add(index, pop.size()));
        boolean anonymous = !underscoreBinds && pop.name().equals("_");
        String stem = anonymous && (nextUse[index] != NEVER || isUsedBefore("_", end)) ? "x" : pop.name();
        String name = stem;
        while (isUsedBefore(name, end)) {
            name = stem + suffixes.merge(stem, 1, Integer::sum);
        }
        return name;
    }

    private boolean isUsedBefore(String name, long end) {
        Holder holder = holders.get(name);
        return holder != null && holder.nextUse < end;
    }

    /** The name of a free variable, or of a constant that a binder could shadow. */
    private static @Nullable String outerName(Node node) {
        return switch (node.kind()) {
            case FREE -> ((Node.Free) node).name();
            case LITERAL, OPERATOR, IF -> {
                Constant constant = ((Node.Const) node).constant();
                yield constant instanceof Literal literal && literal.type().equals(Type.Z) ? null : constant.toString();
            }
            case NIL, BOUND, PUSH, POP -> null;
        };
    }
}
