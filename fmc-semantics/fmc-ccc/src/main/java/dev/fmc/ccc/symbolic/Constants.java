package dev.fmc.ccc.symbolic;

import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The constants of one operation as values, each made once. */
final class Constants {
    private static final int LITERAL_COST = 20;

    private final ShapeTable shapes;
    private final Budget budget;
    /** Keyed by Java value, since integers are comparable and so stay fast to find when their hashes collide. */
    private final Map<BaseType, Map<Object, Value>> literals = new HashMap<>();

    private final Map<Operator, Value> operators = new HashMap<>();
    private final Map<Shape, Value> conditionals = new HashMap<>();

    Constants(ShapeTable shapes, Budget budget) {
        this.shapes = shapes;
        this.budget = budget;
    }

    Value of(Literal literal) {
        Primitives.admit(literal, budget);
        return literals.computeIfAbsent(literal.type(), type -> new HashMap<>())
                .computeIfAbsent(literal.value(), value -> {
                    budget.spend(LITERAL_COST);
                    return new Value.Const(literal, shapes.of(literal.type()));
                });
    }

    Value of(Operator operator) {
        return operators.computeIfAbsent(operator, same -> new Value.Const(operator, shapes.of(operator.type())));
    }

    /** The {@code if} whose branches have this type. */
    Value conditional(Shape branch) {
        return conditionals.computeIfAbsent(
                branch,
                same -> new Value.Const(
                        Conditional.IF, shapes.arrow(List.of(branch, branch, shapes.of(Type.B)), List.of(branch))));
    }
}
