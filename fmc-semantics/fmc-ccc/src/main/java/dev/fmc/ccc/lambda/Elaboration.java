package dev.fmc.ccc.lambda;

import dev.fmc.ccc.lambda.LambdaError.Kind;
import dev.fmc.ccc.lambda.LambdaPattern.Binder;
import dev.fmc.ccc.symbolic.AnnotatedTerm;
import dev.fmc.ccc.symbolic.ShapeTable;
import dev.fmc.ccc.symbolic.TypeShape;
import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.ConstantKind;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a λ-term and translates it, in one pass. A term becomes the actions that push its factors:
 *
 * <pre>{@code
 * x       [x1]...[xn]        M N               N ; M ; <k>.k
 * (M, N)  M ; N              let p = N in M    N ; <p>.M
 * \p. M   [<p>.M]            p |- M            <p>.M
 * }</pre>
 *
 * <p>The paper passes the whole context to each subterm on the stack. Leaving it in variables gives an equal term, of
 * linear size.
 */
final class Elaboration {
    private static final int STEP_COST = 4;

    /** Unwinds to {@link LambdaChecker}. */
    static final class IllTyped extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient LambdaError error;

        IllTyped(Kind kind, LambdaTerm subterm, @Nullable List<TypeShape> expected, @Nullable List<TypeShape> actual) {
            super(null, null, false, false);
            this.error = new LambdaError(kind, subterm, typeOf(expected), typeOf(actual));
        }

        private static @Nullable LambdaType typeOf(@Nullable List<TypeShape> factors) {
            return factors == null ? null : new LambdaType(ShapeTable.onMain(factors));
        }
    }

    /** A variable, as FMC variables for its factors. The first factor was popped last, and has this level. */
    private record Binding(int level, List<TypeShape> factors) {}

    private final Budget budget;
    private final ShapeTable shapes;
    private final Assembler out;
    private final Scope<String> scope = new Scope<>();
    private final List<Binding> bindings = new ArrayList<>();
    /** The types of what the actions so far have pushed. */
    private final List<TypeShape> stack = new ArrayList<>();
    /** Terms to translate and steps to take between them, the next on top. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private Elaboration(Budget budget) {
        this.budget = budget;
        this.shapes = new ShapeTable(budget);
        this.out = new Assembler(budget);
    }

    /** The closed term that takes the context as its inputs. */
    static AnnotatedTerm of(LambdaPattern context, LambdaTerm term, Budget budget) {
        budget.checkSize(term.size());
        Elaboration run = new Elaboration(budget);
        List<TypeShape> inputs = run.bindTyped(context);
        run.pending.push(term);
        while (!run.pending.isEmpty()) {
            budget.spend(STEP_COST);
            Object next = run.pending.pop();
            if (next instanceof Runnable step) {
                step.run();
            } else {
                run.translate((LambdaTerm) next);
            }
        }
        return AnnotatedTerm.closed(
                run.out.finish(), (Arrow) run.shapes.arrow(inputs, run.stack).type());
    }

    private void translate(LambdaTerm term) {
        int height = stack.size();
        int mark = scope.mark();
        if (term instanceof LambdaTerm.Variable variable) {
            Binding binding = lookUp(variable);
            for (int i = 0; i < binding.factors().size(); i++) {
                int level = binding.level() - i;
                push(() -> out.bound(level), binding.factors().get(i));
            }
        } else if (term instanceof LambdaTerm.Const constant) {
            push(() -> out.constant(constant.value()), typeOf(constant));
        } else if (term instanceof LambdaTerm.Tuple tuple) {
            for (int i = tuple.parts.size() - 1; i >= 0; i--) {
                pending.push(tuple.parts.get(i));
            }
        } else if (term instanceof LambdaTerm.Application call) {
            after(call.argument(), () -> apply(call, height));
        } else if (term instanceof LambdaTerm.Abstraction lambda) {
            out.open();
            List<TypeShape> inputs = bindTyped(lambda.pattern());
            after(lambda.body(), () -> {
                out.close(Location.MAIN);
                scope.restore(mark);
                stack.add(shapes.arrow(inputs, take(height)));
            });
        } else if (term instanceof LambdaTerm.Let let) {
            after(let.value(), () -> {
                bind(let.pattern(), split(let, take(height)));
                after(let.body(), () -> scope.restore(mark));
            });
        } else {
            throw new AssertionError(term.getClass());
        }
    }

    /** Calls the function on the argument that lies above a height. A variable or constant is called where it stands. */
    private void apply(LambdaTerm.Application call, int height) {
        if (call.function() instanceof LambdaTerm.Variable variable) {
            Binding binding = lookUp(variable);
            consume(call, binding.factors(), height);
            out.bound(binding.level());
        } else if (call.function() instanceof LambdaTerm.Const constant) {
            TypeShape type = constant.value() instanceof Conditional ? conditional(call, height) : typeOf(constant);
            consume(call, List.of(type), height);
            out.constant(constant.value());
        } else {
            int above = stack.size();
            after(call.function(), () -> {
                List<TypeShape> function = take(above);
                consume(call, function, height);
                out.bound(out.pop(Location.MAIN, "k", function.get(0).type()));
            });
        }
    }

    private void consume(LambdaTerm.Application call, List<TypeShape> function, int height) {
        if (function.size() != 1 || !function.get(0).isArrow()) {
            throw new IllTyped(Kind.NOT_A_FUNCTION, call.function(), null, function);
        }
        List<TypeShape> inputs = function.get(0).inputs().factors();
        List<TypeShape> outputs = function.get(0).outputs().factors();
        List<TypeShape> argument = take(height);
        if (!argument.equals(inputs)) {
            throw new IllTyped(Kind.WRONG_ARGUMENT, call.argument(), inputs, argument);
        }
        budget.spend(2L * outputs.size());
        stack.addAll(outputs);
        budget.checkSize(stack.size());
    }

    private TypeShape conditional(LambdaTerm.Application call, int height) {
        if (stack.size() != height + 3) {
            throw new IllTyped(Kind.WRONG_ARGUMENT, call.argument(), null, take(height));
        }
        TypeShape branch = stack.get(height);
        return shapes.arrow(List.of(branch, branch, shapes.of(Type.B)), List.of(branch));
    }

    private TypeShape typeOf(LambdaTerm.Const constant) {
        Constant value = constant.value();
        return shapes.of(
                switch (ConstantKind.of(value)) {
                    case LITERAL -> {
                        Primitives.admit((Literal) value, budget);
                        yield ((Literal) value).type();
                    }
                    case OPERATOR -> ((Operator) value).type();
                    case IF -> throw new IllTyped(Kind.MISSING_TYPE, constant, null, null);
                });
    }

    /** The factors that each variable of a {@code let} takes. */
    private List<List<TypeShape>> split(LambdaTerm.Let let, List<TypeShape> factors) {
        List<Binder> binders = let.pattern().binders;
        List<List<TypeShape>> parts = new ArrayList<>();
        int from = 0;
        for (Binder binder : binders) {
            List<TypeShape> given = binder.type() == null ? null : factorsOf(binder.type());
            int to = from + (given != null ? given.size() : binders.size() == 1 ? factors.size() : 1);
            if (to > factors.size() || (given != null && !given.equals(factors.subList(from, to)))) {
                throw new IllTyped(Kind.WRONG_PATTERN, let, null, factors);
            }
            parts.add(List.copyOf(factors.subList(from, to)));
            from = to;
        }
        if (from < factors.size()) {
            throw new IllTyped(Kind.WRONG_PATTERN, let, null, factors);
        }
        return parts;
    }

    /** Binds a pattern that gives all its types, and returns its factors. */
    private List<TypeShape> bindTyped(LambdaPattern pattern) {
        List<List<TypeShape>> parts = new ArrayList<>();
        for (Binder binder : pattern.binders) {
            if (binder.type() == null) {
                throw new IllTyped(Kind.MISSING_TYPE, LambdaTerm.variable(binder.name()), null, null);
            }
            parts.add(factorsOf(binder.type()));
        }
        bind(pattern, parts);
        return parts.stream().flatMap(List::stream).toList();
    }

    private void bind(LambdaPattern pattern, List<List<TypeShape>> parts) {
        int[] levels = new int[parts.size()];
        for (int i = parts.size() - 1; i >= 0; i--) {
            String name = pattern.binders.get(i).name();
            List<TypeShape> factors = parts.get(i);
            for (int j = factors.size() - 1; j >= 0; j--) {
                boolean plain = factors.size() == 1 || name.equals(LambdaPattern.WILDCARD);
                budget.spend(STEP_COST + (plain ? 0 : STEP_COST + name.length()));
                levels[i] = out.pop(
                        Location.MAIN,
                        plain ? name : name + (j + 1),
                        factors.get(j).type());
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            budget.spend(STEP_COST);
            if (!pattern.binders.get(i).name().equals(LambdaPattern.WILDCARD)) {
                scope.bind(pattern.binders.get(i).name(), bindings.size());
                bindings.add(new Binding(levels[i], parts.get(i)));
            }
        }
    }

    private Binding lookUp(LambdaTerm.Variable variable) {
        Integer position = scope.levelOf(variable.name());
        if (position == null) {
            throw new IllTyped(Kind.UNBOUND_VARIABLE, variable, null, null);
        }
        return bindings.get(position);
    }

    private List<TypeShape> factorsOf(LambdaType type) {
        return shapes.of(type.toFmc()).factors();
    }

    private void push(Runnable argument, TypeShape type) {
        out.open();
        argument.run();
        out.close(Location.MAIN);
        stack.add(type);
    }

    private List<TypeShape> take(int height) {
        List<TypeShape> top = stack.subList(height, stack.size());
        List<TypeShape> taken = List.copyOf(top);
        top.clear();
        return taken;
    }

    private void after(LambdaTerm term, Runnable step) {
        pending.push(step);
        pending.push(term);
    }
}
