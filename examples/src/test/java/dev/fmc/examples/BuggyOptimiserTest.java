package dev.fmc.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Carrier;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.TermFold;
import dev.fmc.core.TermView;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.laws.Contracts;
import dev.fmc.laws.FmcDomain;
import dev.fmc.laws.LawReport;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;

/** A peephole optimiser with a bug, the contract that catches it, and the same optimiser mended. */
class BuggyOptimiserTest {
    /** The bug: {@code [m].[n].-} is n - m, since the first operand is on top. */
    private static final Peephole BUGGY = new Peephole((m, n) -> m.subtract(n));

    private static final Peephole MENDED = new Peephole((m, n) -> n.subtract(m));

    @Example
    void typesAloneDoNotShowTheBug() {
        Contracts.keepsTypes(BUGGY::optimise).verify();
    }

    @Example
    void theContractCatchesIt() {
        LawReport<TypedTerm> report = Contracts.correctPass(BUGGY::optimise).check();

        assertThat(report.message()).startsWith("""
                The law "the pass keeps types, behaviour and meaning" fails for

                    Fmc.of(Fmc.term("[1].[0].-"))
                        .check(Fmc.type("> Z")).get().typedTerm()

                because with [1] as the result of the pass""");
    }

    /** The counterexample, pasted from the report. */
    @Example
    void theMendedOptimiserPassesIt() {
        TypedTerm pasted =
                Fmc.of(Fmc.term("[1].[0].-")).check(Fmc.type("> Z")).get().typedTerm();

        Contracts.correctPass(MENDED::optimise).verify(pasted);
        Contracts.correctPass(MENDED::optimise).withTries(300).verify();
    }

    /** A property of one's own, about the normaliser. */
    @Property(tries = 300, seed = "0")
    @Domain(FmcDomain.class)
    boolean normalisingNeverRaisesTheBound(@ForAll TypedProgram program) {
        Term normal = program.program().withDelta().normalize().get();
        BigInteger after =
                Fmc.of(normal).check(program.type()).get().reductionBound().get();
        return after.compareTo(program.reductionBound().get()) <= 0;
    }

    /** Rebuilds a term, with one literal in place of each {@code [m].[n].-}. */
    private record Peephole(BinaryOperator<BigInteger> subtract) implements TermFold<Term> {
        Term optimise(Term term) {
            return term.fold(this);
        }

        @Override
        public Term push(Term argument, Location location, Term rest) {
            Option<BigInteger> m = Carrier.INTEGER.valueOf(argument);
            if (location.isMain()
                    && m.isDefined()
                    && rest.view() instanceof TermView.Push second
                    && second.location().isMain()
                    && second.rest().view() instanceof TermView.Primitive operation
                    && operation.constant().equals(Operator.SUB)) {
                Option<BigInteger> n = Carrier.INTEGER.valueOf(second.argument());
                if (n.isDefined()) {
                    Literal difference = Literal.of(subtract.apply(m.get(), n.get()));
                    return Fmc.push(difference).call(operation.rest()).build();
                }
            }
            return Fmc.push(location, argument).call(rest).build();
        }

        @Override
        public Term nil() {
            return Term.nil();
        }

        @Override
        public Term call(String variable, Term rest) {
            return Fmc.call(variable).call(rest).build();
        }

        @Override
        public Term primitive(Constant constant, Term rest) {
            return Fmc.call(constant).call(rest).build();
        }

        @Override
        public Term pop(Location location, String variable, Option<Type> annotation, Term rest) {
            return annotation
                    .fold(() -> Fmc.pop(location, variable), type -> Fmc.pop(location, variable, type))
                    .call(rest)
                    .build();
        }
    }
}
