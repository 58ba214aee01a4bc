package dev.fmc.ccc.symbolic;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.Value.Closure;
import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.SortedMap;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's interpretation ⟦M⟧ᵥ, as a machine whose inputs are variables. It takes annotated terms that have one
 * given type in one given context, and checks nothing.
 */
public final class Evaluator {
    /** Which calls are run. */
    public enum Mode {
        /** None: the translation as it stands. */
        TRANSLATE,
        /** Those of closures: β. */
        REDUCE,
        /** Those of closures, and of constants on literals. */
        FOLD
    }

    private static final int ACTION_COST = 8;
    private static final int VARIABLE_COST = 7;

    /** A call that is being run, and where to go on after it. */
    private record Return(Call call, Node rest, Valuation valuation) {}

    private final Mode mode;
    private final Budget budget;
    private final ShapeTable shapes;
    private final CallTable calls;
    private final Constants constants;
    private final Stacks stacks;
    private final Shape type;
    private final Map<String, Value> context = new LinkedHashMap<>();

    public Evaluator(Arrow type, SortedMap<String, Type> context, Mode mode, Budget budget) {
        this.mode = mode;
        this.budget = budget;
        this.shapes = new ShapeTable(budget);
        this.calls = new CallTable(budget);
        this.constants = new Constants(shapes, budget);
        this.stacks = new Stacks(constants, calls, this.context);
        this.type = shapes.of(type);
        for (var entry : context) {
            budget.spend(VARIABLE_COST);
            int index = this.type.inputs().width() + this.context.size();
            this.context.put(entry._1(), new Value.Variable(0, index, shapes.of(entry._2())));
        }
    }

    public Mode mode() {
        return mode;
    }

    public Budget budget() {
        return budget;
    }

    public Shape type() {
        return type;
    }

    /** The free variables, in order. Their indices follow those of the inputs. */
    public Map<String, Value> context() {
        return Collections.unmodifiableMap(context);
    }

    /** The outputs of a whole term, in terms of its inputs and free variables. */
    public Value[] run(Node term) {
        budget.checkSize(term.size());
        return open(new Closure(term, Valuation.EMPTY, type), 0);
    }

    /** The outputs of a function on the variables of a level. */
    public Value[] open(Value function, int level) {
        List<Shape> inputs = function.type().inputs().factors();
        budget.spend(1 + (long) VARIABLE_COST * inputs.size());
        Value[] parameters = new Value[inputs.size()];
        Arrays.setAll(parameters, i -> new Value.Variable(level, i, inputs.get(i)));
        if (function instanceof Closure closure
                && (mode == Mode.TRANSLATE || !function.type().isTerminal())) {
            stacks.push(function.type().inputs(), parameters);
            perform(closure.body(), closure.valuation());
            return stacks.pop(function.type().outputs());
        }
        return calls.intern(function, parameters, Node.nil()).outputs(function.type());
    }

    private void perform(Node term, Valuation initial) {
        Deque<Return> returns = new ArrayDeque<>(0);
        Node node = term;
        Valuation valuation = initial;
        while (node instanceof Node.Action || !returns.isEmpty()) {
            if (node instanceof Node.Action action) {
                node = action.rest();
                Value function = stacks.head(action, valuation);
                if (function == null) {
                    valuation = step(action, valuation);
                    continue;
                }
                Call call = calls.intern(function, stacks.pop(function.type().inputs()), node);
                if (function instanceof Closure closure && mustRun(call)) {
                    budget.spend(ACTION_COST);
                    returns.push(new Return(call, node, valuation));
                    stacks.push(function.type().inputs(), call.arguments);
                    node = closure.body();
                    valuation = closure.valuation();
                } else {
                    fold(call);
                    stacks.push(function.type().outputs(), call.outputs(function.type()));
                }
            } else {
                Return done = returns.pop();
                Shape.Side outputs = done.call().function.type().outputs();
                done.call().results = stacks.pop(outputs);
                stacks.push(outputs, done.call().results);
                node = done.rest();
                valuation = done.valuation();
            }
        }
    }

    /** A push, a pop or an {@code if}. */
    private Valuation step(Node.Action action, Valuation valuation) {
        budget.spend(ACTION_COST);
        if (action instanceof Node.Push push) {
            stacks.push(push.location(), push.argument(), valuation);
        } else if (action instanceof Node.Pop pop) {
            return valuation.bind(stacks.pop(pop.location(), shapes.of(requireNonNull(pop.annotation()))));
        } else {
            Value condition = stacks.pop(Location.MAIN, shapes.of(Type.B));
            if (mode == Mode.FOLD && condition instanceof Value.Const literal) {
                stacks.select(literal.constant().equals(Literal.TRUE));
            } else {
                stacks.choose(condition);
            }
        }
        return valuation;
    }

    /** Nothing can look into the outputs of a terminal function, so it is never run. */
    private boolean mustRun(Call call) {
        return call.results == null
                && mode != Mode.TRANSLATE
                && !call.function.type().isTerminal();
    }

    private void fold(Call call) {
        if (mode != Mode.FOLD
                || call.results != null
                || !(call.function instanceof Value.Const head && head.constant() instanceof Operator operator)) {
            return;
        }
        List<Literal> operands = new ArrayList<>();
        for (int i = call.arguments.length - 1; i >= 0; i--) {
            if (!(call.arguments[i] instanceof Value.Const operand && operand.constant() instanceof Literal literal)) {
                return;
            }
            operands.add(literal);
        }
        budget.spend((long) VARIABLE_COST * (2 + operator.results().size()));
        Primitives.apply(operator, Vector.ofAll(operands), budget)
                .forEach(results ->
                        call.results = results.toJavaStream().map(constants::of).toArray(Value[]::new));
    }
}
