package dev.fmc.core.nameless;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.TermFold;
import dev.fmc.core.TermView;
import dev.fmc.core.TextPosition;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.syntax.Text;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every {@link Term}: a node of reach 0, which a subclass may put off making. */
public abstract sealed class ScopedTerm implements Term
        permits PlainTerm, ParsedTerm, OpenedTerm, ComposedTerm, LinkedTerm {
    ScopedTerm() {}

    abstract Node node();

    /** For work whose size is already known to be in bounds, in methods that have no way to fail. */
    static Budget unmetered() {
        return Budget.uninterruptible(Limits.none());
    }

    @Override
    public long size() {
        return node().size();
    }

    @Override
    public final boolean isClosed() {
        return !node().hasFree();
    }

    @Override
    public final SortedSet<String> freeVariables() {
        return TreeSet.ofAll(Nodes.freeVariables(node()));
    }

    @Override
    public final SortedSet<Location> locations() {
        return TreeSet.ofAll(Nodes.locations(node()));
    }

    @Override
    public final boolean isSequential() {
        return Nodes.locations(node()).stream().allMatch(Location::isMain);
    }

    @Override
    public final boolean isPolyLambda() {
        return Nodes.isPolyLambda(node());
    }

    @Override
    public final Either<LimitExceeded, Term> then(Term next, Limits limits) {
        if (Sizes.add(size(), next.size()) > limits.bound(Limit.SIZE)) {
            return Either.left(LimitExceeded.of(Limit.SIZE, limits));
        }
        return Either.right(size() == 0 ? next : next.size() == 0 ? this : new ComposedTerm(this, (ScopedTerm) next));
    }

    @Override
    public final Either<LimitExceeded, Term> substitute(
            io.vavr.collection.Map<String, Term> replacements, Limits limits) {
        Map<String, Substitution.Meaning> meanings = new HashMap<>();
        replacements.forEach((name, term) -> meanings.put(name, Substitution.Instance.of(Node.of(term))));
        return Budget.run(
                limits,
                budget -> Substitution.apply(Substitution.Instance.withFree(node(), meanings::get), budget)
                        .toTerm());
    }

    @Override
    public final Term erase() {
        return Nodes.erase(node()).toTerm();
    }

    @Override
    public TermView view() {
        return OpenedTerm.view(node(), null);
    }

    @Override
    public final <R> Either<LimitExceeded, R> fold(TermFold<R> fold, Limits limits) {
        requireNonNull(fold, "fold");
        return Budget.run(limits, budget -> Folding.fold(node(), fold, budget));
    }

    @Override
    public final Option<Term> at(Position position) {
        Option<Term> term = Option.some(this);
        boolean inner = false;
        for (int offset : position.offsets()) {
            if (inner) {
                term = term.flatMap(
                        at -> at.view() instanceof TermView.Push push ? Option.some(push.argument()) : Option.none());
            }
            for (int i = 0; i < offset && term.isDefined(); i++) {
                term = rest(term.get().view());
            }
            inner = true;
        }
        return term;
    }

    private static Option<Term> rest(TermView view) {
        if (view instanceof TermView.Push push) {
            return Option.some(push.rest());
        } else if (view instanceof TermView.Pop pop) {
            return Option.some(pop.rest());
        } else if (view instanceof TermView.Call call) {
            return Option.some(call.rest());
        }
        return view instanceof TermView.Primitive primitive ? Option.some(primitive.rest()) : Option.none();
    }

    /** A term may be put together from many texts, so a line that names neither a definition nor a mark says nothing. */
    @Override
    public Option<TextPosition> sourceOf(Position position) {
        return Option.of(Origin.of(node(), position))
                .filter(origin -> origin.marked() || origin.definition() != null)
                .flatMap(Origin::position);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ScopedTerm that && size() == that.size() && node().equals(that.node());
    }

    @Override
    public final int hashCode() {
        return node().hashCode();
    }

    @Override
    public final String toString() {
        return Text.describe(node());
    }
}
