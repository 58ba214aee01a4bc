package dev.fmc.bench.growth;

import dev.fmc.core.Literal;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.machine.Run;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The operations whose cost must grow in step with the term. Each prepares its input, and knows its right result. */
public enum Operation {
    BUILD,
    PARSE,
    PRINT,
    EQUALS,
    COMPOSE,
    SUBSTITUTE,
    CHECK,
    INFER,
    RUN,
    NORMALIZE,
    MEASURE,
    EQUALITY,
    OPTIMIZE;

    private static final Literal LEAF = Literal.of(7);

    /** The operation on one term, after checking its result once. */
    Supplier<?> on(Shape shape, int actions) {
        Term term = shape.build(actions, LEAF);
        return switch (this) {
            case BUILD ->
                checked(() -> shape.build(actions, LEAF), built -> built.size() > actions / 2 && built.isClosed());
            case PARSE -> checked(term.toString(), Fmc::term, term::equals);
            case PRINT -> checked(term::toString, text -> Fmc.term(text).equals(term));
            case EQUALS -> checked(shape.build(actions, LEAF), term::equals, equal -> equal);
            case COMPOSE ->
                checked(Fmc.term("[1].+"), next -> forced(term.then(next)), both -> both.size() == term.size() + 3);
            case SUBSTITUTE ->
                checked(
                        shape.build(actions, Term.variable("v")),
                        open -> open.substitute("v", LEAF.toTerm()),
                        term::equals);
            case CHECK -> checked(() -> typed(term), typed -> typed.term().equals(term));
            case INFER ->
                checked(
                        term.erase(),
                        bare -> Fmc.of(bare).infer().get(),
                        typed -> typed.term().equals(term));
            case RUN -> checked(() -> Fmc.of(term).run(), run -> result(run).equals(expected(shape, actions)));
            case NORMALIZE ->
                checked(
                        () -> Fmc.of(term).normalize().get(),
                        normal -> Fmc.of(normal).reducts().isEmpty()
                                && result(Fmc.of(normal).run()).equals(expected(shape, actions)));
            case MEASURE ->
                checked(
                        typed(term),
                        typed -> typed.machineSteps().get(),
                        steps -> steps.longValueExact() == Fmc.of(term).run().steps());
            case EQUALITY -> {
                TypedProgram other = typed(term.then(Fmc.term("<x:Z>.[x]")));
                yield checked(typed(term), typed -> typed.equalInCcc(other).get(), equal -> equal);
            }
            case OPTIMIZE ->
                checked(
                        typed(term),
                        TypedProgram::optimizeWithReport,
                        both -> both._2().isComplete()
                                && result(both._1().run()).equals(expected(shape, actions)));
        };
    }

    /** A composition is put off until its actions are needed. */
    private static Term forced(Term term) {
        return Node.of(term).toTerm();
    }

    private static TypedProgram typed(Term term) {
        return Fmc.of(term).check(Shape.TYPE).get();
    }

    private static Term result(Run run) {
        return run.result().get().toTerm();
    }

    private static Term expected(Shape shape, int actions) {
        return Fmc.push(7 + (shape == Shape.LONG ? actions / 6 : 0)).build();
    }

    private <A, R> Supplier<R> checked(A input, Function<A, R> operation, Predicate<R> right) {
        return checked(() -> operation.apply(input), right);
    }

    private <R> Supplier<R> checked(Supplier<R> operation, Predicate<R> right) {
        if (!right.test(operation.get())) {
            throw new IllegalStateException(this + " gave a wrong result");
        }
        return operation;
    }
}
