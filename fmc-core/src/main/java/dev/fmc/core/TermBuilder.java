package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Origin;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a term as a chain that reads like its text. Immutable: each method takes constant time for each action it
 * adds, and returns a longer chain that shares this one.
 *
 * <pre>{@code
 * empty().pop(RND, "x").push("x").push(1).add().build();    // rnd<x>.[x].[1].+
 * empty().pop(f -> empty().push(0).call(f).call(f)).build(); // <x>.[0].x.x
 * }</pre>
 *
 * <p>A named pop binds its name to the end of the chain, as in text: also in the chains and terms that are pushed or
 * called there. A name always means a variable, never a constant. A lambda binds a {@link Variable} in the phrase that
 * it returns, captures nothing, and is applied once, at once.
 */
public final class TermBuilder implements Phrase {
    private static final TermBuilder EMPTY = new TermBuilder(null, null);

    private final @Nullable TermBuilder before;
    private final @Nullable ChainLink last;

    private TermBuilder(@Nullable TermBuilder before, @Nullable ChainLink last) {
        this.before = before;
        this.last = last;
    }

    /** The chain with no actions. */
    public static TermBuilder empty() {
        return EMPTY;
    }

    /**
     * The term, within the default limits.
     *
     * @throws FmcException if it exceeds them
     * @throws IllegalStateException if a lambda-bound variable is used outside its scope
     */
    public Term build() {
        return Budget.orThrow(build(Limits.defaults()));
    }

    /** As {@link #build()}, within limits. */
    public Either<LimitExceeded, Term> build(Limits limits) {
        return Budget.run(limits, budget -> ChainResolver.resolve(this, budget));
    }

    /**
     * Marks what follows with a place in the host's own source, which type errors, stuck runs and {@link Term#sourceOf}
     * then report. A mark adds no action, plays no part in equality and is not printed.
     *
     * <p>It has the scope of a named pop: it lasts to the next mark or the end of the chain, and reaches into the
     * phrases that are pushed or called there, but for their actions that have a mark of their own. So {@code
     * at(3, 7).call(right).call(left).add()} places the addition, whatever the operands mark.
     *
     * @param line from 1
     * @param column from 1
     */
    public TermBuilder at(int line, int column) {
        Origin.requirePlace(line, column);
        return append(new ChainLink.Mark(Origin.at(new TextPosition(line, column))));
    }

    /** {@code x}. */
    public TermBuilder call(String variable) {
        return append(new ChainLink.Name(Names.require(variable)));
    }

    /** Runs a variable, a constant or a whole term here: {@code (N)}. Its pops bind nothing after it. */
    public TermBuilder call(Phrase phrase) {
        return append(new ChainLink.Nested(requireNonNull(phrase, "phrase"), null));
    }

    /** The composition {@code this ; next}, which ends the scope of every pop and mark so far. */
    public TermBuilder then(Phrase next) {
        return EMPTY.call(this).call(next);
    }

    /** {@code [N]a}. */
    public TermBuilder push(Location location, Phrase argument) {
        return append(new ChainLink.Nested(requireNonNull(argument, "argument"), requireNonNull(location, "location")));
    }

    /** {@code [x]a}. */
    public TermBuilder push(Location location, String variable) {
        return push(location, EMPTY.call(variable));
    }

    /** {@code [n]a}. */
    public TermBuilder push(Location location, long integer) {
        return push(location, Literal.of(integer));
    }

    /** {@code [true]a} or {@code [false]a}. */
    public TermBuilder push(Location location, boolean truth) {
        return push(location, Literal.of(truth));
    }

    /** {@code [N]}. */
    public TermBuilder push(Phrase argument) {
        return push(Location.MAIN, argument);
    }

    /** {@code [x]}. */
    public TermBuilder push(String variable) {
        return push(Location.MAIN, variable);
    }

    /** {@code [n]}. */
    public TermBuilder push(long integer) {
        return push(Location.MAIN, integer);
    }

    /** {@code [true]} or {@code [false]}. */
    public TermBuilder push(boolean truth) {
        return push(Location.MAIN, truth);
    }

    /** {@code a<x>}. The name {@code "_"} binds nothing. */
    public TermBuilder pop(Location location, String variable) {
        return bind(location, Names.require(variable), null);
    }

    /** {@code a<x:t>}. */
    public TermBuilder pop(Location location, String variable, Type type) {
        return bind(location, Names.require(variable), requireNonNull(type, "type"));
    }

    /** {@code <x>}. */
    public TermBuilder pop(String variable) {
        return pop(Location.MAIN, variable);
    }

    /** {@code <x:t>}. */
    public TermBuilder pop(String variable, Type type) {
        return pop(Location.MAIN, variable, type);
    }

    /** {@code (a<x>.M)}, where the lambda makes {@code M} from {@code x}. */
    public TermBuilder pop(Location location, Function<Variable, ? extends Phrase> body) {
        return popAll(location, 1, variables -> body.apply(variables.head()));
    }

    /** {@code (a<x:t>.M)}, where the lambda makes {@code M} from {@code x}. */
    public TermBuilder pop(Location location, Type type, Function<Variable, ? extends Phrase> body) {
        return popAll(location, Vector.of(requireNonNull(type, "type")), variables -> body.apply(variables.head()));
    }

    /** {@code (<x>.M)}, where the lambda makes {@code M} from {@code x}. */
    public TermBuilder pop(Function<Variable, ? extends Phrase> body) {
        return pop(Location.MAIN, body);
    }

    /** {@code (<x:t>.M)}, where the lambda makes {@code M} from {@code x}. */
    public TermBuilder pop(Type type, Function<Variable, ? extends Phrase> body) {
        return pop(Location.MAIN, type, body);
    }

    /** Pushes a vector of phrases, the last uppermost. */
    public TermBuilder pushAll(Location location, Iterable<? extends Phrase> arguments) {
        return Vector.ofAll(arguments).foldLeft(this, (chain, argument) -> chain.push(location, argument));
    }

    /** Pushes a vector of variables, the last uppermost. */
    public TermBuilder pushAll(Location location, String... variables) {
        return pushAll(location, Vector.of(variables).map(EMPTY::call));
    }

    /** Pops a vector of variables, the last first, so that pushing the same vector restores the stack. */
    public TermBuilder popAll(Location location, String... variables) {
        return Vector.of(variables).reverse().foldLeft(this, (chain, variable) -> chain.pop(location, variable));
    }

    /** Pops so many variables, which the lambda receives from the bottom of the stack to the top. */
    public TermBuilder popAll(Location location, int count, Function<Seq<Variable>, ? extends Phrase> body) {
        if (count < 0) {
            throw new IllegalArgumentException("a count cannot be negative: " + count);
        }
        return bindAll(location, Vector.fill(count, Option.<Type>none()), body);
    }

    /** Pops a variable for each type. Types and variables run from the bottom of the stack to the top. */
    public TermBuilder popAll(
            Location location, Seq<? extends Type> types, Function<Seq<Variable>, ? extends Phrase> body) {
        return bindAll(
                location, Vector.ofAll(types).map(type -> Option.<Type>some(requireNonNull(type, "type"))), body);
    }

    /** {@code +}. */
    public TermBuilder add() {
        return call(Operator.ADD);
    }

    /** {@code -}: the top entry minus the one beneath it. */
    public TermBuilder sub() {
        return call(Operator.SUB);
    }

    /** {@code mul}. The other operators are called as constants: {@code call(Operator.LT)}. */
    public TermBuilder mul() {
        return call(Operator.MUL);
    }

    /** Pops a boolean and runs one of two phrases: {@code (<b>.[otherwise].[then].[b].if.<k>.k)}. */
    public TermBuilder branch(Phrase then, Phrase otherwise) {
        return pop(b ->
                EMPTY.push(otherwise).push(then).push(b).call(Conditional.IF).pop(k -> k));
    }

    /** The paper's {@code rand}: {@code (rnd<x>.[x])}. */
    public TermBuilder rand() {
        return pop(Location.RND, EMPTY::push);
    }

    /** The paper's {@code read}: {@code (in<x>.[x])}. */
    public TermBuilder read() {
        return pop(Location.IN, EMPTY::push);
    }

    /** The paper's {@code print}: {@code (<x>.[x]out)}. */
    public TermBuilder print() {
        return pop(x -> EMPTY.push(Location.OUT, x));
    }

    /** The paper's {@code get}: {@code (c<x>.[x]c.[x])}. */
    public TermBuilder get(Location cell) {
        return pop(cell, x -> EMPTY.push(cell, x).push(x));
    }

    /** The paper's {@code set}: {@code (<x>.c<_>.[x]c)}. */
    public TermBuilder set(Location cell) {
        return pop(x -> EMPTY.pop(cell, "_").push(cell, x));
    }

    void forEachLinkFromLast(Consumer<ChainLink> visitor) {
        for (TermBuilder chain = this; chain != null && chain.last != null; chain = chain.before) {
            visitor.accept(chain.last);
        }
    }

    private TermBuilder bindAll(
            Location location, Vector<Option<Type>> types, Function<Seq<Variable>, ? extends Phrase> body) {
        Vector<Variable> variables = Vector.fill(types.size(), Variable::new);
        TermBuilder pops = EMPTY;
        for (int i = types.size() - 1; i >= 0; i--) {
            pops = pops.bind(location, variables.get(i), types.get(i).getOrNull());
        }
        return call(pops.call(body.apply(variables)));
    }

    private TermBuilder bind(Location location, Object key, @Nullable Type annotation) {
        return append(new ChainLink.Pop(requireNonNull(location, "location"), key, annotation));
    }

    private TermBuilder append(ChainLink link) {
        return new TermBuilder(this, link);
    }

    /** The text of the term, or why there is none. */
    @Override
    public String toString() {
        try {
            return build(Limits.defaults()).fold(limit -> "(a chain: " + limit + ")", Term::toString);
        } catch (IllegalStateException outOfScope) {
            return "(a chain with a variable of an enclosing lambda)";
        }
    }
}
