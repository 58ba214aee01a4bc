package dev.fmc.core.nameless;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.collections.IdentityPair;
import dev.fmc.core.collections.Ints;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about nodes, and changes that move no binder. Each takes shared structure once, so needs no budget. */
public final class Nodes {
    private Nodes() {}

    /** Visits every action outside the parts that are not {@code relevant}; a shared one at least once. */
    public static void forEachAction(Node root, Predicate<Node> relevant, Consumer<Node.Action> visitor) {
        Set<Node> forks = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Walk walk = new Walk(root); walk.next(); ) {
            if (walk.node() instanceof Node.Action action
                    && relevant.test(action)
                    && (!action.isFork() || forks.add(action))) {
                visitor.accept(action);
            } else {
                walk.skip();
            }
        }
    }

    public static Set<String> freeVariables(Node root) {
        Set<String> names = new HashSet<>();
        forEachAction(root, Node::hasFree, action -> {
            if (action instanceof Node.Free free) {
                names.add(free.name());
            }
        });
        return names;
    }

    /** The location that an action pushes to or pops from; null if it does neither by itself. */
    public static @Nullable Location locationOf(Node node) {
        return switch (node.kind()) {
            case PUSH -> ((Node.Push) node).location();
            case POP -> ((Node.Pop) node).location();
            case OPERATOR, IF -> Location.MAIN;
            case NIL, BOUND, FREE, LITERAL -> null;
        };
    }

    static Set<Location> locations(Node root) {
        Set<Location> locations = new HashSet<>();
        forEachAction(root, node -> true, action -> {
            Location location = locationOf(action);
            if (location != null) {
                locations.add(location);
            }
        });
        return locations;
    }

    static boolean isPolyLambda(Node root) {
        boolean[] holds = {root instanceof Node.Action};
        forEachAction(root, node -> holds[0], action -> {
            boolean last = action.rest() instanceof Node.Nil;
            holds[0] = switch (action.kind()) {
                case PUSH -> !last && ((Node.Push) action).argument() instanceof Node.Action;
                case POP -> !last;
                case NIL, BOUND, FREE, LITERAL, OPERATOR, IF -> last;
            };
        });
        return holds[0];
    }

    /** The node without annotations. What had none is kept as it is. */
    @SuppressWarnings("ReferenceEquality") // Identity says that a part did not change.
    public static Node erase(Node root) {
        IdentityHashMap<Node, Node> forks = new IdentityHashMap<>();
        Deque<Node.Action> unfinished = new ArrayDeque<>();
        Deque<Node> arguments = new ArrayDeque<>();
        // For each push whose rest is being erased, how many actions are unfinished.
        Ints atRest = new Ints();
        for (Walk walk = new Walk(root); walk.next(); ) {
            Node result = walk.node().isFork() ? forks.get(walk.node()) : null;
            if (result == null && walk.node() instanceof Node.Action action) {
                unfinished.push(action);
                continue;
            }
            walk.skip();
            result = result == null ? walk.node() : result;
            while (!unfinished.isEmpty()) {
                if (unfinished.peek() instanceof Node.Push
                        && (atRest.isEmpty() || atRest.peek() != unfinished.size())) {
                    atRest.push(unfinished.size());
                    break;
                }
                Node.Action action = unfinished.pop();
                if (action instanceof Node.Push push) {
                    atRest.pop();
                    Node argument = arguments.pop();
                    boolean same = argument == push.argument() && result == push.rest();
                    result = same ? push : new Node.Push(argument, push.location(), result, push.origin());
                } else if (action instanceof Node.Pop pop && pop.annotation() != null) {
                    result = new Node.Pop(pop.location(), pop.name(), null, result, pop.origin());
                } else {
                    result = result == action.rest() ? action : action.withRest(result);
                }
                if (action.isFork()) {
                    forks.put(action, result);
                }
            }
            arguments.push(result);
        }
        return arguments.pop();
    }

    @SuppressWarnings("ReferenceEquality") // Identity is the short cut for shared structure.
    static boolean equal(Node left, Node right) {
        Set<IdentityPair> seen = new HashSet<>();
        Walk lefts = new Walk(left);
        Walk rights = new Walk(right);
        while (lefts.next() && rights.next()) {
            Node a = lefts.node();
            Node b = rights.node();
            if (a == b || (a.isFork() && !seen.add(new IdentityPair(a, b)))) {
                lefts.skip();
                rights.skip();
            } else if (a.hashCode() != b.hashCode() || !sameAction(a, b, seen)) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameAction(Node a, Node b, Set<IdentityPair> seen) {
        return switch (a.kind()) {
            case NIL -> b instanceof Node.Nil;
            case BOUND -> b instanceof Node.Bound y && ((Node.Bound) a).index() == y.index();
            case FREE -> b instanceof Node.Free y && ((Node.Free) a).name().equals(y.name());
            case LITERAL, OPERATOR, IF ->
                b instanceof Node.Const y && ((Node.Const) a).constant().equals(y.constant());
            case PUSH -> b instanceof Node.Push y && ((Node.Push) a).location().equals(y.location());
            case POP ->
                b instanceof Node.Pop y
                        && ((Node.Pop) a).location().equals(y.location())
                        && sameType(((Node.Pop) a).annotation(), y.annotation(), seen);
        };
    }

    /** One large type may annotate many binders, so it is compared once. */
    private static boolean sameType(@Nullable Type a, @Nullable Type b, Set<IdentityPair> seen) {
        return (a != null && b != null && a.size() >= 32 && !seen.add(new IdentityPair(a, b))) || Objects.equals(a, b);
    }
}
