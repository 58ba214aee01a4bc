package dev.fmc.dsl.inputs;

import dev.fmc.core.BaseType;
import dev.fmc.core.Carrier;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.dsl.choices.Lists;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The constants from which inputs are made. */
public final class Ingredients {
    private static final int MADE_UP = 3;

    final List<Operator> operators = new ArrayList<>();
    final boolean conditional;
    final boolean inventsIntegers;

    /** The integers of the terms under test, which is where those are likely to branch. */
    final List<Literal> ownIntegers = new ArrayList<>();

    private final Map<BaseType, List<Literal>> literals = new HashMap<>();

    /**
     * @param known literals to use, the simplest first, and operators whose types belong to the host
     * @param own the constants of the terms under test, each once
     * @param callable what inputs may call. They never divide, since an input must halt.
     * @param inventsIntegers whether integers other than the known ones are used
     */
    public Ingredients(
            List<? extends Constant> known,
            List<Constant> own,
            List<Constant> callable,
            boolean inventsIntegers,
            Budget budget) {
        this.conditional = callable.contains(Conditional.IF);
        this.inventsIntegers = inventsIntegers;
        for (Constant constant : distinct(Lists.concat(List.<Constant>copyOf(known), own), budget)) {
            if (constant instanceof Literal literal) {
                reserve(literal.type()).add(literal);
            } else if (constant instanceof Operator operator) {
                operator.operands().appendAll(operator.results()).forEach(this::reserve);
            }
        }
        for (Constant constant : callable) {
            StandardOperator standard = StandardOperator.of(constant);
            if (constant instanceof Operator operator && (standard == null || standard.isTotal())) {
                operators.add(operator);
            }
        }
        for (Constant constant : own) {
            if (constant instanceof Literal literal && literal.type().equals(Type.Z)) {
                ownIntegers.add(literal);
            }
        }
    }

    /** The constants of some terms, each once. */
    public static List<Constant> constantsOf(List<Term> terms, Budget budget) {
        List<Constant> found = new ArrayList<>();
        for (Term term : terms) {
            budget.spend(term.size());
            for (Walk walk = new Walk(Node.of(term)); walk.next(); ) {
                if (walk.node() instanceof Node.Const action) {
                    found.add(action.constant());
                }
            }
        }
        return distinct(found, budget);
    }

    /** Says that a type belongs to the host, so that no values are made up for it, and gives its literals. */
    public List<Literal> reserve(BaseType type) {
        return literals.computeIfAbsent(type, reserved -> new ArrayList<>());
    }

    /** The known values of a type: none if it belongs to the host, and the host gave none. */
    List<Literal> literals(BaseType type) {
        return literals.computeIfAbsent(type, Ingredients::madeUp);
    }

    /** No operator can look into these, so a term can only move them about. */
    private static List<Literal> madeUp(BaseType type) {
        if (!Names.isPlain(type.name()) || type.equals(Type.Z) || type.equals(Type.B)) {
            return List.of();
        }
        Carrier<String> tokens = Carrier.of(type.name(), String.class, Option::some, token -> token);
        return IntStream.range(0, MADE_UP)
                .mapToObj(i -> tokens.literal(String.valueOf((char) ('a' + i))))
                .toList();
    }

    private static List<Constant> distinct(List<Constant> constants, Budget budget) {
        List<Constant> firsts = new ArrayList<>();
        MeteredMap<Constant, Boolean> seen = new MeteredMap<>(budget);
        constants.forEach(constant -> seen.computeIfAbsent(constant, firsts::add));
        return firsts;
    }
}
