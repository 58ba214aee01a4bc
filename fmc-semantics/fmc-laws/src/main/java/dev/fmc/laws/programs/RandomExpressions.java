package dev.fmc.laws.programs;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.ActionLists;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Writes phrases that add one value to the main stack. They may also bind variables and have effects. */
record RandomExpressions(ProgramBlock block) {
    /** How deep expressions nest within one statement. */
    static final int DEEPEST = 3;

    private static final int RECENT = 3;

    /** The kinds of expression, with their odds in a usual program and in a dense one. */
    enum Form {
        CONSTANT(24, 110),
        VARIABLE(22, 80),
        AGAIN(5, 40),
        OPERATOR(14, 60),
        LOOKUP(4, 1),
        READ(2, 1),
        SELECT(1, 1),
        BRANCH(1, 0),
        CALL(5, 1),
        REDEX(1, 0),
        LOOP(2, 0);

        final int usual;
        final int dense;

        Form(int usual, int dense) {
            this.usual = usual;
            this.dense = dense;
        }
    }

    /** An expression within which others nest at most so deep. */
    void write(Type type, int nesting) {
        ProgramPlan plan = block.plan;
        boolean nests = nesting > 0 && plan.room > 0;
        block.choices.part(() -> {
            // There are only two literals of type B, so more of its expressions are computed.
            boolean computes =
                    type.equals(Type.B) && isPossible(Form.OPERATOR, type, nests) && block.choices.chance(25);
            Form form = computes
                    ? Form.OPERATOR
                    : plan.expressions.draw(any -> isPossible(any, type, nests)).orElseThrow();
            return write(form, type, nesting - 1);
        });
    }

    private boolean isPossible(Form form, Type type, boolean nests) {
        ProgramPlan plan = block.plan;
        return switch (form) {
            case CONSTANT -> true;
            case VARIABLE -> !values(type).isEmpty();
            case AGAIN -> !recentAtoms(type).isEmpty();
            case OPERATOR -> nests && plan.computed.contains(type);
            case LOOKUP ->
                plan.room > 0 && !block.usable(plan.cells, type::equals).isEmpty();
            case READ ->
                plan.room > 0 && !block.usable(plan.inputs, type::equals).isEmpty();
            case SELECT -> nests && plan.hasConditional();
            case BRANCH -> nests && plan.hasConditional() && block.mayNest();
            case CALL -> nests && !callees(type).isEmpty();
            case REDEX -> nests && block.mayNest();
            case LOOP -> nests && plan.isScript && block.mayNest();
        };
    }

    private ProgramBlock write(Form form, Type type, int nesting) {
        ProgramPlan plan = block.plan;
        Arrow thunk = Arrow.empty().pushes(type);
        return switch (form) {
            case CONSTANT -> type instanceof Arrow arrow ? block.pushBlock(arrow) : block.push(plan.literals.of(type));
            case VARIABLE -> block.push(Location.MAIN, block.recent(values(type)));
            case AGAIN -> block.add(block.choices.pick(recentAtoms(type)));
            case OPERATOR ->
                apply(
                        plan.operators
                                .draw(operator -> isJust(type, operator.results()))
                                .orElseThrow(),
                        nesting);
            case LOOKUP -> block.push(Location.MAIN, peek(block.recent(block.usable(plan.cells, type::equals))));
            case READ ->
                block.push(Location.MAIN, block.bind(block.recent(block.usable(plan.inputs, type::equals)), type));
            case SELECT -> select(type, nesting);
            case BRANCH -> branch(thunk, nesting);
            case CALL -> call(block.recent(callees(type)), nesting);
            case REDEX -> {
                Arrow effectful = plan.effects(block.cells, block.isFree, thunk);
                yield block.pushBlock(effectful).force(effectful);
            }
            case LOOP -> new RandomLoops(block).fold(type);
        };
    }

    /** {@code c<x>.[x]c}, and the name of the variable. */
    String peek(Location cell) {
        String name = block.bind(cell, requireNonNull(block.plan.cells.get(cell)));
        block.push(cell, name);
        return name;
    }

    /** Pushes the operands, the last first, and applies an operator. */
    ProgramBlock apply(Operator operator, int nesting) {
        Seq<BaseType> operands = operator.operands();
        StandardOperator standard = StandardOperator.of(operator);
        if (standard != null && !standard.isTotal()) {
            divide(nesting);
        } else if (operands.size() == 2 && operands.head().equals(operands.last())) {
            operands(operands.head(), nesting);
        } else {
            operands.reverse().forEach(operand -> write(operand, nesting));
        }
        return block.call(operator);
    }

    /**
     * Applies one more operator to the value on top, often the one that made it, and gives the last that was applied.
     */
    Operator extend(Operator last) {
        Predicate<Operator> follows = next -> next.results().size() == 1
                && !next.operands().isEmpty()
                && isJust(next.operands().last(), last.results())
                // The value on top would be the divisor, and may well be zero.
                && (next.isTotal() || block.plan.reckless);
        Optional<Operator> next =
                block.choices.chance(30) && follows.test(last) ? Optional.of(last) : block.plan.operators.draw(follows);
        next.ifPresent(operator -> {
            operator.operands().init().reverse().forEach(operand -> write(operand, 0));
            block.call(operator);
        });
        return next.orElse(last);
    }

    /** Large neighbours are too seldom drawn one by one. */
    private void operands(Type type, int nesting) {
        boolean close = !block.plan.isScript && type.equals(Type.Z) && block.choices.chance(4);
        List<Literal> neighbours = close ? block.plan.literals.neighbours() : List.of();
        if (neighbours.isEmpty()) {
            pair(type, nesting);
        } else {
            neighbours.forEach(block::push);
        }
    }

    private void divide(int nesting) {
        if (block.plan.reckless) {
            pair(Type.Z, nesting);
        } else if (!twice(this::divisor)) {
            write(Type.Z, nesting);
        }
    }

    /** One that is seldom zero. */
    private void divisor() {
        List<String> variables = values(Type.Z);
        if (!variables.isEmpty() && block.choices.chance(25)) {
            block.push(Location.MAIN, block.choices.pick(variables));
        } else {
            block.push(block.plan.literals.divisor());
        }
    }

    /** {@code if} on two values. */
    ProgramBlock select(Type type, int nesting) {
        return pair(type, nesting).condition(nesting).call(Conditional.IF);
    }

    /** Two values of one type, which are now and then written alike. */
    private RandomExpressions pair(Type type, int nesting) {
        if (!twice(() -> write(type, nesting))) {
            write(type, nesting);
        }
        return this;
    }

    /** Writes a phrase, and says whether it was then repeated, as it may be if its variables still have their types. */
    private boolean twice(Runnable phrase) {
        Map<String, Type> before = Map.copyOf(block.scope);
        int start = block.actions.size();
        phrase.run();
        List<Action> written = List.copyOf(block.actions.subList(start, block.actions.size()));
        boolean repeats = block.choices.chance(12)
                && ActionLists.freeVariables(written).stream()
                        .allMatch(name -> Objects.equals(before.get(name), block.scope.get(name)));
        if (repeats) {
            written.forEach(block::add);
            block.plan.room -= ActionLists.size(written) - written.size();
        }
        return repeats;
    }

    /** Runs one of two blocks with these values as their inputs and outputs, and with some effects. */
    ProgramBlock branch(Arrow values, int nesting) {
        Arrow type = block.plan.effects(block.cells, block.isFree, values);
        if (!twice(() -> block.pushBlock(type))) {
            block.pushBlock(type);
        }
        return condition(nesting).branch(type);
    }

    ProgramBlock condition(int nesting) {
        write(Type.B, Math.max(1, nesting));
        return block;
    }

    /** Pushes the arguments of a function in scope, and calls it. */
    ProgramBlock call(String function, int nesting) {
        Arrow type = (Arrow) requireNonNull(block.scope.get(function));
        Seq<Type> arguments = type.inputs().stack(Location.MAIN);
        boolean recurses = block.plan.recursive.contains(function);
        boolean pins = block.pinned.add(function);
        arguments.dropRight(recurses ? 1 : 0).forEach(argument -> write(argument, nesting));
        if (pins) {
            block.pinned.remove(function);
        }
        return (recurses ? new RandomLoops(block).count() : block).call(function);
    }

    /** The pushes of a literal or a variable of this type among the last few actions. */
    private List<Action> recentAtoms(Type type) {
        return block.actions.subList(Math.max(0, block.actions.size() - RECENT), block.actions.size()).stream()
                .filter(action -> action instanceof Action.Push push
                        && push.location().isMain()
                        && push.argument().size() == 1
                        && hasType(push.argument().get(0), type))
                .toList();
    }

    private boolean hasType(Action atom, Type type) {
        return switch (atom.kind()) {
            case PRIMITIVE ->
                ((Action.Primitive) atom).constant() instanceof Literal literal
                        && literal.type().equals(type);
            case CALL -> values(type).contains(((Action.Call) atom).variable());
            case PUSH, POP -> false;
        };
    }

    private List<String> values(Type type) {
        return block.variables(type::equals).stream()
                .filter(name -> !block.plan.recursive.contains(name))
                .toList();
    }

    private List<String> callees(Type result) {
        return block.callees(results -> isJust(result, results));
    }

    private static boolean isJust(Type type, Seq<? extends Type> types) {
        return types.size() == 1 && types.head().equals(type);
    }
}
