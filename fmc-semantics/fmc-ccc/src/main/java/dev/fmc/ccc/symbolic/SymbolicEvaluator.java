package dev.fmc.ccc.symbolic;

import dev.fmc.ccc.symbolic.SymbolicValue.Closure;
import dev.fmc.ccc.symbolic.SymbolicValue.Const;
import dev.fmc.ccc.symbolic.SymbolicValue.Variable;
import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.Derivation;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.traversal.Traversal;
import dev.fmc.types.traversal.TypedClosure;
import io.vavr.collection.SortedMap;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The paper's interpretation ⟦M⟧ᵥ, as a machine whose inputs are variables. Its terms share a type and a context. */
public final class SymbolicEvaluator {
    /** Which calls are run. */
    public enum Mode {
        /** None: the translation as it stands. */
        TRANSLATE,
        /** Those of closures: β. */
        REDUCE,
        /** Those of closures, and of constants on literals. */
        FOLD
    }

    /** A closure or a binding. */
    private static final int ACTION_COST = 7;
    /** A traversal that waits for its callee. */
    private static final int WAITING_COST = 4;

    private static final int VARIABLE_COST = 6;
    private static final int LITERAL_COST = 20;

    private final Mode mode;
    private final Budget budget;
    private final ShapeTable shapes;
    private final CallTable calls;
    private final TypeShape type;
    private final Stacks<SymbolicValue> memory = new Stacks<>();
    private final Map<String, SymbolicValue> context = new LinkedHashMap<>();
    /** Keyed by Java value, since integers are comparable and so stay fast to find when their hashes collide. */
    private final Map<BaseType, Map<Object, Const>> literals = new HashMap<>();

    /** A base type stands for the arrow that pushes it. */
    public SymbolicEvaluator(Type type, SortedMap<String, Type> context, Mode mode, Budget budget) {
        this.mode = mode;
        this.budget = budget;
        this.shapes = new ShapeTable(budget);
        this.calls = new CallTable(budget);
        this.type = shapes.of(type instanceof Arrow ? type : Arrow.empty().pushes(type));
        for (var entry : context) {
            budget.spend(VARIABLE_COST);
            int index = this.type.inputs().width() + this.context.size();
            this.context.put(entry._1(), new Variable(0, index, shapes.of(entry._2())));
        }
    }

    public Mode mode() {
        return mode;
    }

    public Budget budget() {
        return budget;
    }

    public TypeShape type() {
        return type;
    }

    /** The free variables, in order. Their indices follow those of the inputs. */
    public Map<String, SymbolicValue> context() {
        return Collections.unmodifiableMap(context);
    }

    /** The outputs of a whole term, in terms of its inputs and free variables. */
    public List<SymbolicValue> run(TypedTerm term) {
        budget.checkSize(term.term().size());
        return open(new Closure(TypedClosure.of(term), 0, type), 0);
    }

    /** The outputs of a function on the variables of a level. */
    public List<SymbolicValue> open(SymbolicValue function, int level) {
        List<SymbolicValue> parameters =
                new ArrayList<>(function.type().inputs().width());
        for (TypeShape input : function.type().inputs().factors()) {
            budget.spend(VARIABLE_COST);
            parameters.add(new Variable(level, parameters.size(), input));
        }
        if (function instanceof Closure closure
                && (mode == Mode.TRANSLATE || !function.type().isTerminal())) {
            return new Body(closure).run(parameters).run(budget);
        }
        return calls.intern(function, parameters, Node.nil()).outputs(function.type());
    }

    private Const constant(Literal literal) {
        Primitives.admit(literal, budget);
        return literals.computeIfAbsent(literal.type(), base -> new HashMap<>())
                .computeIfAbsent(literal.value(), value -> {
                    budget.spend(LITERAL_COST);
                    return new Const(literal, shapes.of(literal.type()));
                });
    }

    private Const constant(Operator operator) {
        return new Const(operator, shapes.of(operator.type()));
    }

    /** The outputs of a call that needs no traversal. */
    private List<SymbolicValue> outputs(Call call, TypeShape callee) {
        if (mode == Mode.FOLD
                && call.results == null
                && call.function instanceof Const head
                && head.constant() instanceof Operator operator) {
            fold(operator, call);
        }
        return call.outputs(callee);
    }

    private void fold(Operator operator, Call call) {
        Vector<Literal> operands = Vector.empty();
        for (SymbolicValue argument : call.arguments) {
            if (!(argument instanceof Const operand && operand.constant() instanceof Literal literal)) {
                return;
            }
            operands = operands.prepend(literal);
        }
        budget.spend((long) VARIABLE_COST * (2 + operator.results().size()));
        Primitives.apply(operator, operands, budget)
                .forEach(results -> call.results = results.toJavaStream()
                        .<SymbolicValue>map(this::constant)
                        .toList());
    }

    /** One run of a closure. */
    private final class Body extends Traversal<SymbolicValue> {
        /** The greatest level among the values in scope. */
        private int level;

        Body(Closure closure) {
            super(closure.body, memory, budget);
            this.level = closure.level();
        }

        @Override
        protected SymbolicValue literal(Literal literal) {
            return constant(literal);
        }

        @Override
        protected SymbolicValue free(Derivation.Free variable) {
            return Objects.requireNonNull(context.get(variable.name()));
        }

        @Override
        protected Rec<SymbolicValue> suspend(TypedClosure<SymbolicValue> argument) {
            budget.spend(ACTION_COST);
            if (argument.node().size() == 1
                    && argument.derivation() instanceof Derivation.Operation alone
                    && alone.operator().type().equals(argument.type())) {
                return Rec.done(constant(alone.operator()));
            }
            return Rec.done(
                    new Closure(argument, argument.node().reach() == 0 ? 0 : level, shapes.of(argument.type())));
        }

        @Override
        protected SymbolicValue pop(Derivation.Pop pop) {
            budget.spend(ACTION_COST);
            SymbolicValue value = super.pop(pop);
            level = Math.max(level, value.level());
            return value;
        }

        /** Nothing can look into the outputs of a terminal function, so it is never run. */
        @Override
        protected Rec<List<SymbolicValue>> call(
                Derivation.Call step, SymbolicValue function, List<SymbolicValue> inputs) {
            Call call = calls.intern(function, inputs, action().rest());
            if (function instanceof Closure closure
                    && call.results == null
                    && mode != Mode.TRANSLATE
                    && !function.type().isTerminal()) {
                budget.spend(WAITING_COST);
                return new Body(closure).run(inputs).map(results -> call.results = results);
            }
            return Rec.done(outputs(call, function.type()));
        }

        @Override
        protected List<SymbolicValue> operate(Derivation.Operation operation, List<SymbolicValue> operands) {
            Const function = constant(operation.operator());
            return outputs(calls.intern(function, operands, action().rest()), function.type());
        }

        @Override
        protected Rec<SymbolicValue> choose(
                Derivation.If choice, SymbolicValue condition, SymbolicValue then, SymbolicValue otherwise) {
            if (mode == Mode.FOLD && condition instanceof Const literal) {
                return Rec.done(literal.constant().equals(Literal.TRUE) ? then : otherwise);
            }
            TypeShape branch = shapes.of(choice.branchType());
            TypeShape effect = shapes.arrow(List.of(branch, branch, condition.type()), List.of(branch));
            Call call =
                    calls.intern(new Const(Conditional.IF, effect), List.of(otherwise, then, condition), Node.nil());
            return Rec.done(call.outputs(effect).get(0));
        }
    }
}
