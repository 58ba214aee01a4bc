package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.equal;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.Parser;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.Drafts;
import dev.fmc.laws.sampling.SampleKinds;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.HashMap;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The laws of composition, substitution and notation, on untyped terms. */
public final class SyntaxLaws {
    /** Names that are constants, that look like renamed binders, and that must be quoted. */
    private static final List<String> AWKWARD_NAMES = List.of("x", "x1", "y", "if", "mul", "true", "a b", "λ", "`");

    private SyntaxLaws() {}

    /** Composition, such as {@code Term::then}, is associative and has {@code *} as its unit. */
    public static Law<Tuple3<Term, Term, Term>> compositionIsAMonoid(BinaryOperator<Term> compose) {
        requireNonNull(compose, "compose");
        return Law.of(
                "composition is a monoid",
                Generators.drawing(SampleKinds::termTriples),
                terms -> terms.apply((m, n, p) -> equal(
                                compose.apply(compose.apply(m, n), p), compose.apply(m, compose.apply(n, p)), "(M;N);P")
                        .and(() -> equal(compose.apply(Term.nil(), m), m, "*;M"))
                        .and(() -> equal(compose.apply(m, Term.nil()), m, "M;*"))));
    }

    /** The free variables of {@code M;N} are those of {@code M} and of {@code N}. */
    public static Law<Tuple2<Term, Term>> compositionCapturesNothing(BinaryOperator<Term> compose) {
        requireNonNull(compose, "compose");
        return Law.of(
                "composition captures nothing",
                generators -> SampleKinds.termPairs(generators.drafts(), true),
                terms -> terms.apply((m, n) -> equal(
                        compose.apply(m, n).freeVariables(),
                        m.freeVariables().union(n.freeVariables()),
                        "the set of free variables of M;N")));
    }

    /** Substitution distributes over composition, and {@code {P/y}{N/x}M} is a simultaneous substitution. */
    public static Law<Tuple3<Term, Term, Term>> substitutionsCompose() {
        return Law.of(
                "substitutions compose",
                Generators.drawing(SampleKinds::termTriples),
                terms -> terms.apply((m, n, p) -> equal(
                                m.then(n).substitute("x", p),
                                m.substitute("x", p).then(n.substitute("x", p)),
                                "{P/x}(M;N)")
                        .and(() -> equal(
                                m.substitute("x", n).substitute("y", p),
                                m.substitute(HashMap.of("x", n.substitute("y", p), "y", p)),
                                "{P/y}{N/x}M"))));
    }

    /** What a printer writes for a term parses to an equal term. The samples have awkward names and annotations. */
    public static Law<Term> termsPrintThenParse(Function<Term, String> print) {
        requireNonNull(print, "print");
        return Law.stating(
                "a printed term parses back",
                generators -> new Drafts(generators.palette().naming(AWKWARD_NAMES))
                        .untyped(1, true, true)
                        .as(draft -> draft.term(0)),
                (term, trial) -> readsBack(
                        term, print.apply(term), Parser.of(trial.constants().signature())::term));
    }

    /** What a printer writes for a type parses to an equal type. */
    public static Law<Type> typesPrintThenParse(Function<Type, String> print) {
        requireNonNull(print, "print");
        return Law.of(
                "a printed type parses back",
                Generators::types,
                type -> readsBack(type, print.apply(type), Parser.standard()::type));
    }

    static <T> Verdict readsBack(T value, String text, Function<String, Either<SyntaxError, T>> parse) {
        return parse.apply(text)
                .peekLeft(error -> Trial.stopAt(error.limit()))
                .fold(
                        error -> Verdict.fails("its text does not parse: " + error.message()),
                        read -> equal(read, value, "the reading of " + text));
    }
}
