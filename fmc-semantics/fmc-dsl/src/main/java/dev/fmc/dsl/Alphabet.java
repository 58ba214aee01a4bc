package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.BaseType;
import dev.fmc.core.Carrier;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The constants from which the inputs of a trial may be made, as the user chose them. */
record Alphabet(Signature signature, boolean operators, Seq<Literal> samples) {
    /** The constants that one comparison uses. */
    static final class Supply {
        private static final int MADE_UP = 3;

        final List<Operator> operators = new ArrayList<>();
        boolean conditional;
        private final Map<BaseType, List<Literal>> literals = new HashMap<>();

        /** The known values of a type: none if it belongs to the host, and the host gave none. */
        List<Literal> literals(BaseType type) {
            return literals.computeIfAbsent(type, Supply::madeUp);
        }

        private List<Literal> mention(BaseType type) {
            return literals.computeIfAbsent(type, mentioned -> new ArrayList<>());
        }

        /** No operator can look into these, so a term can only move them about. */
        private static List<Literal> madeUp(BaseType type) {
            if (!Names.isPlain(type.name())) {
                return List.of();
            }
            Carrier<String> tokens = Carrier.of(type.name(), String.class, Option::some, token -> token);
            return IntStream.range(0, MADE_UP)
                    .mapToObj(i -> tokens.literal(String.valueOf((char) ('a' + i))))
                    .toList();
        }
    }

    static Alphabet standard() {
        return new Alphabet(Signature.standard(), true, Vector.empty());
    }

    Alphabet withSignature(Signature other) {
        return new Alphabet(requireNonNull(other, "signature"), operators, samples);
    }

    Alphabet withoutOperators() {
        return new Alphabet(signature, false, samples);
    }

    Alphabet withLiterals(Literal... more) {
        return new Alphabet(signature, operators, samples.appendAll(List.of(more)));
    }

    /** This alphabet, with the literals of the terms that are compared. */
    Supply supply(List<Constant> inTerms, Budget budget) {
        Supply supply = new Supply();
        List<Constant> all = new ArrayList<>(List.of(Literal.of(0), Literal.FALSE, Literal.TRUE));
        samples.forEach(all::add);
        signature.constants().forEach(all::add);
        all.addAll(inTerms);
        signature.carriers().forEach(carrier -> supply.mention(carrier.type()));
        for (Constant constant : distinct(all, budget)) {
            if (constant instanceof Literal literal) {
                supply.mention(literal.type()).add(literal);
            } else if (constant instanceof Operator operator) {
                operator.operands().appendAll(operator.results()).forEach(supply::mention);
            }
        }
        if (operators) {
            signature.operators().remove(Operator.DIV).remove(Operator.MOD).forEach(supply.operators::add);
            supply.conditional = signature.constants().contains(Conditional.IF);
        }
        return supply;
    }

    private static List<Constant> distinct(List<Constant> constants, Budget budget) {
        List<Constant> firsts = new ArrayList<>();
        MeteredMap<Constant, Boolean> seen = new MeteredMap<>(budget);
        constants.forEach(constant -> seen.computeIfAbsent(constant, firsts::add));
        return firsts;
    }

    /** Whether a constant is known to be defined on all operands of its type. */
    static boolean isTotal(Constant constant) {
        return !(constant instanceof Operator operator)
                || (Signature.standard().operators().contains(operator)
                        && !operator.equals(Operator.DIV)
                        && !operator.equals(Operator.MOD));
    }

    /** Each constant once, so that {@link #isTotal} is asked per constant, and not per occurrence. */
    static List<Constant> constantsOf(Term left, Term right, Budget budget) {
        List<Constant> found = new ArrayList<>();
        for (Term term : List.of(left, right)) {
            budget.spend(term.size());
            for (Walk walk = new Walk(Node.of(term)); walk.next(); ) {
                if (walk.node() instanceof Node.Const action) {
                    found.add(action.constant());
                }
            }
        }
        return distinct(found, budget);
    }
}
