package dev.fmc.dsl.inputs;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Phrase;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.machine.Memory;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes closed terms of given types for one trial. A term of arrow type pops its inputs, makes a few calls and binds
 * their results, and pushes its outputs: the shape of a long normal form, which every behaviour has.
 */
public final class Inhabitants {
    /** Calls are made only this near the top of a term, so that its size stays linear in that of its type. */
    private static final int CALL_DEPTH = 3;

    private static final int MAX_CALLS = 5;

    /** There is no value of some base type to make the term from. */
    public static final class Uninhabited extends RuntimeException {
        private static final long serialVersionUID = 1;

        Uninhabited() {
            super(null, null, false, false);
        }
    }

    private record Callee(Phrase phrase, Arrow type) {}

    /** A chain so far, with the variables in its scope, oldest first. */
    private record Body(TermBuilder chain, HashMap<Type, Vector<String>> variables, Vector<Callee> functions) {
        static final Body EMPTY = new Body(TermBuilder.empty(), HashMap.empty(), Vector.empty());

        Body with(TermBuilder other) {
            return new Body(other, variables, functions);
        }

        Vector<String> variablesOf(Type type) {
            return variables.getOrElse(type, Vector.empty());
        }
    }

    private final Ingredients ingredients;
    private final RandomIntegers integers;
    private final Choices choices;
    private final Budget budget;
    private final Set<Term> operatorsUsed = new HashSet<>();
    private int binders;
    private boolean onlyBooleans = true;

    /** @param round counts the inputs made for the same terms, which take turns in the kind of integer they favour */
    public Inhabitants(Ingredients ingredients, Choices choices, int round, Budget budget) {
        this.integers = new RandomIntegers(ingredients, choices, round);
        this.ingredients = ingredients;
        this.choices = choices;
        this.budget = budget;
    }

    public Term term(Type type) {
        budget.checkSize(type.size());
        binders = 0;
        onlyBooleans &= type.equals(Type.B);
        Phrase phrase = value(type, Body.EMPTY, 0).run(budget);
        return budget.require(TermBuilder.empty().call(phrase).build(budget.inner()));
    }

    public Memory memory(MemoryType type) {
        Memory memory = Memory.empty();
        for (Tuple2<Location, Seq<Type>> stack : type.stacks()) {
            memory = memory.pushAll(stack._1(), stack._2().map(this::term));
        }
        return memory;
    }

    /** Whether every term made so far is a boolean, and so took one decision between two. */
    public boolean madeOnlyBooleans() {
        return onlyBooleans;
    }

    /** Whether some term made so far has this operator. */
    public boolean uses(Term operator) {
        return operatorsUsed.contains(operator);
    }

    private Rec<Phrase> value(Type type, Body scope, int depth) {
        budget.spend(200);
        Vector<String> variables = scope.variablesOf(type);
        boolean noLiteral =
                type instanceof BaseType base && ingredients.literals(base).isEmpty();
        if (!variables.isEmpty() && (noLiteral || choices.below(4) < 3)) {
            return Rec.done(Term.variable(recent(variables)));
        }
        if (type instanceof Arrow arrow) {
            Body popped = pop(scope.with(TermBuilder.empty()), arrow.inputs());
            return Rec.defer(() -> calls(popped, arrow, depth < CALL_DEPTH ? MAX_CALLS - 2 * depth : 0, depth))
                    .flatMap(body -> push(body, arrow.outputs(), depth))
                    .map(Body::chain);
        }
        if (noLiteral) {
            throw new Uninhabited();
        }
        return Rec.done(type.equals(Type.Z) ? integers.next() : choices.pick(ingredients.literals((BaseType) type)));
    }

    /** Favours the latest, so that a result tends to depend on the calls before it. */
    private <T> T recent(Vector<T> items) {
        return choices.below(2) == 0 ? items.last() : items.get(items.size() - 1 - choices.below(items.size()));
    }

    private Rec<Body> calls(Body body, Arrow goal, int left, int depth) {
        if (left == 0 || choices.below(4) == 0) {
            return Rec.done(body);
        }
        return callee(body, goal)
                .fold(
                        () -> Rec.done(body),
                        callee -> push(body, callee.type.inputs(), depth)
                                .map(ready -> pop(ready.with(ready.chain.call(callee.phrase)), callee.type.outputs()))
                                .flatMap(called -> calls(called, goal, left - 1, depth)));
    }

    private Option<Callee> callee(Body body, Arrow goal) {
        int kind = choices.below(4);
        if (!body.functions.isEmpty() && (kind < 2 || ingredients.operators.isEmpty())) {
            return Option.some(recent(body.functions));
        }
        if (kind == 3 && ingredients.conditional && !goal.outputs().isEmpty()) {
            Type branches = choices.pick(goal.outputs().entries().asJava());
            return Option.some(new Callee(Conditional.IF, Conditional.IF.typeAt(branches)));
        }
        List<Operator> usable = ingredients.operators.stream()
                .filter(operator -> operator.operands()
                        .forAll(type -> !ingredients.literals(type).isEmpty() || body.variables.containsKey(type)))
                .toList();
        if (usable.isEmpty()) {
            return Option.none();
        }
        Operator operator = choices.pick(usable);
        operatorsUsed.add(operator.toTerm());
        return Option.some(new Callee(operator, operator.type()));
    }

    private Rec<Body> push(Body scope, MemoryType types, int depth) {
        Rec<TermBuilder> chain = Rec.done(scope.chain);
        for (Tuple2<Location, Seq<Type>> stack : types.stacks()) {
            chain = chain.flatMap(before -> Rec.traverse(stack._2(), type -> value(type, scope, depth + 1))
                    .map(values -> before.pushAll(stack._1(), values)));
        }
        return chain.map(scope::with);
    }

    private Body pop(Body scope, MemoryType types) {
        Body body = scope;
        for (Tuple2<Location, Seq<Type>> stack : types.stacks()) {
            for (Type type : stack._2().reverse()) {
                budget.spend(300);
                String name = "x" + ++binders;
                body = new Body(
                        body.chain.pop(stack._1(), name, type),
                        body.variables.put(type, body.variablesOf(type).append(name)),
                        type instanceof Arrow arrow
                                ? body.functions.append(new Callee(Term.variable(name), arrow))
                                : body.functions);
            }
        }
        return body;
    }
}
