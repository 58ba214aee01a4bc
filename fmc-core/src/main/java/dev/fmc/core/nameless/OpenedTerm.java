package dev.fmc.core.nameless;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Term;
import dev.fmc.core.TermView;
import dev.fmc.core.lexical.Names;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A subterm reached by {@link Term#view()}: a node, and names for the binders passed on the way. The names are put in
 * only if the node is asked for, so each view is cheap.
 */
final class OpenedTerm extends ScopedTerm {
    /**
     * The names of the enclosing binders by level, all names that a further binder must avoid, and a number above any
     * that ends one of those, so that a fresh name needs no search.
     */
    record Enclosing(Vector<String> names, Set<String> taken, long unused) {
        private static final int MOST_DIGITS = 18;

        static Enclosing avoiding(Iterable<String> free) {
            Enclosing enclosing = new Enclosing(Vector.empty(), HashSet.empty(), 1);
            for (String name : free) {
                enclosing = enclosing.taking(name, enclosing.names);
            }
            return enclosing;
        }

        String nameOf(int index) {
            return names.get(names.size() - 1 - index);
        }

        /** The same under one more binder. */
        Enclosing bind(String hint) {
            String name = hint;
            for (long suffix = unused; taken.contains(name); suffix++) {
                name = Names.stem(hint) + suffix;
            }
            return taking(name, names.append(name));
        }

        private Enclosing taking(String name, Vector<String> newNames) {
            String digits = name.substring(Names.stem(name).length());
            long number = digits.isEmpty() || digits.length() > MOST_DIGITS ? 0 : Long.parseLong(digits);
            return new Enclosing(newNames, taken.add(name), Math.max(unused, number + 1));
        }
    }

    private final Node open;
    private final Enclosing enclosing;
    /** A race only repeats work, as nodes are immutable. */
    private volatile @Nullable Node closed;

    private OpenedTerm(Node open, Enclosing enclosing) {
        this.open = open;
        this.enclosing = enclosing;
    }

    /** The view of a node under the enclosing binders, which are null until the first is passed. */
    static TermView view(Node node, @Nullable Enclosing enclosing) {
        Node rest = node instanceof Node.Action action ? action.rest() : node;
        return switch (node.kind()) {
            case NIL -> new TermView.Nil();
            case BOUND ->
                new TermView.Call(
                        requireNonNull(enclosing).nameOf(((Node.Bound) node).index()), under(rest, enclosing));
            case FREE -> new TermView.Call(((Node.Free) node).name(), under(rest, enclosing));
            case LITERAL, OPERATOR, IF ->
                new TermView.Primitive(((Node.Const) node).constant(), under(rest, enclosing));
            case PUSH -> {
                Node.Push push = (Node.Push) node;
                yield new TermView.Push(under(push.argument(), enclosing), push.location(), under(rest, enclosing));
            }
            case POP -> {
                Node.Pop pop = (Node.Pop) node;
                Enclosing outer = enclosing != null ? enclosing : Enclosing.avoiding(Nodes.freeVariables(pop));
                Enclosing inner = outer.bind(pop.name().equals("_") ? "x" : pop.name());
                yield new TermView.Pop(
                        pop.location(), inner.nameOf(0), Option.of(pop.annotation()), under(rest, inner));
            }
        };
    }

    private static Term under(Node node, @Nullable Enclosing enclosing) {
        return enclosing == null ? node.toTerm() : new OpenedTerm(node, enclosing);
    }

    @Override
    Node node() {
        Node result = closed;
        if (result == null) {
            IntFunction<Substitution.Meaning> named = index -> new Substitution.Name(enclosing.nameOf(index));
            result = Substitution.apply(new Substitution.Instance(open, named, null), unmetered());
            closed = result;
        }
        return result;
    }

    @Override
    public long size() {
        return open.size();
    }

    @Override
    public TermView view() {
        return view(open, enclosing);
    }
}
