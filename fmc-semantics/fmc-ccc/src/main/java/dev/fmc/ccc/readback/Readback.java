package dev.fmc.ccc.readback;

import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.ccc.symbolic.Evaluator;
import dev.fmc.ccc.symbolic.Shape;
import dev.fmc.ccc.symbolic.Subject;
import dev.fmc.ccc.symbolic.Value;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes values as λ-terms, over one choice of names for the inputs and the free variables. */
public final class Readback {
    /** The outputs of a term, in the context of its inputs and then its free variables. */
    public record Result(LambdaPattern context, LambdaTerm term, MemoryType type) {}

    private final Function<Shape, LambdaType> typeOf;
    private final Map<Shape, LambdaType> types = new HashMap<>();
    private final List<Shape> factors;
    private final String[] names;

    /** Names inputs on the main location as {@code term} does, and others by location and in the order they are popped. */
    public Readback(Evaluator evaluator, Node term) {
        this(evaluator, term, new TypeReader()::visit);
    }

    private Readback(Evaluator evaluator, Node term, Function<Shape, LambdaType> typeOf) {
        Shape.Side inputs = evaluator.type().inputs();
        evaluator.budget().spend((long) TermWriter.NAME_COST * inputs.width());
        Namer namer = new Namer();
        this.typeOf = typeOf;
        this.factors = new ArrayList<>(inputs.factors());
        this.names = Arrays.copyOf(
                new Hints(term, inputs).names(),
                inputs.width() + evaluator.context().size());
        evaluator.context().forEach((name, variable) -> {
            names[factors.size()] = namer.keep(name);
            factors.add(variable.type());
        });
        Map<Location, Integer> popped = new HashMap<>();
        for (int i = inputs.width() - 1; i >= 0; i--) {
            Location location = inputs.locations().get(i);
            names[i] = namer.keep(
                    location.isMain() ? names[i] : location.name() + popped.merge(location, 1, Integer::sum));
        }
    }

    /**
     * Evaluates a term and reads it back.
     *
     * @param typeOf wraps a gathered shape as a λ-type, which only the package of that class can do without copying
     */
    public static Result of(Subject subject, Evaluator.Mode mode, Function<Shape, LambdaType> typeOf, Budget budget) {
        Evaluator evaluator = new Evaluator(subject.type(), subject.context(), mode, budget);
        Readback readback = new Readback(evaluator, subject.term(), typeOf);
        List<Form> forms = reify(evaluator, List.of(evaluator.run(subject.term())), budget);
        Arrow type = (Arrow) evaluator.type().gathered().type();
        return new Result(readback.context(), readback.write(forms, budget), type.outputs());
    }

    public LambdaPattern context() {
        return TermWriter.pattern(names, factors, this::type);
    }

    /** The name of a variable of level 0. */
    public String name(Value.Variable input) {
        return names[input.index()];
    }

    public LambdaTerm write(Evaluator evaluator, Value value, Budget budget) {
        return write(reify(evaluator, List.of(value), budget), budget);
    }

    private static List<Form> reify(Evaluator evaluator, List<Value> values, Budget budget) {
        Reification reification = new Reification(evaluator, budget);
        return values.stream().map(reification::formOf).toList();
    }

    private LambdaTerm write(List<Form> forms, Budget budget) {
        Namer namer = new Namer();
        Arrays.stream(names).forEach(namer::keep);
        Placement placement = new Placement(budget);
        placement.root.parameters = names;
        List<Item> outputs = forms.stream().map(placement::visit).toList();
        return new TermWriter(namer, this::type, budget).write(placement, outputs);
    }

    private LambdaType type(Shape shape) {
        return types.computeIfAbsent(shape.gathered(), typeOf);
    }
}
