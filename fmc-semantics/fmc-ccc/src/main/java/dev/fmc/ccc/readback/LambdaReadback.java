package dev.fmc.ccc.readback;

import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.ccc.symbolic.SymbolicValue;
import dev.fmc.ccc.symbolic.TypeShape;
import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.TypedTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes values as λ-terms, over one choice of names for the inputs and the free variables. */
public final class LambdaReadback {
    private final SymbolicEvaluator evaluator;
    private final LambdaTypeReader types = new LambdaTypeReader();
    private final List<TypeShape> factors;
    private final String[] names;

    /** Names inputs on the main location as {@code term} does, and others by location and in the order they are popped. */
    public LambdaReadback(SymbolicEvaluator evaluator, TypedTerm term) {
        TypeShape.Side inputs = evaluator.type().inputs();
        evaluator.budget().spend((long) LetWriter.NAME_COST * inputs.width());
        FreshNames namer = new FreshNames();
        this.evaluator = evaluator;
        this.factors = new ArrayList<>(inputs.factors());
        this.names = Arrays.copyOf(
                new NameHints(Node.of(term.term()), inputs).names(),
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

    public LambdaPattern context() {
        return LetWriter.pattern(names, factors, types);
    }

    /** The name of a variable of level 0. */
    public String name(SymbolicValue.Variable input) {
        return names[input.index()];
    }

    /** The tuple of these values. */
    public LambdaTerm write(List<SymbolicValue> values, Budget budget) {
        List<UnplacedTerm> forms =
                values.stream().map(new Reification(evaluator, budget)::formOf).toList();
        FreshNames namer = new FreshNames();
        Arrays.stream(names).forEach(namer::keep);
        Placement placement = new Placement(budget);
        placement.root.parameters = names;
        List<PlacedTerm> outputs = forms.stream().map(placement::visit).toList();
        return new LetWriter(namer, types, budget).write(placement, outputs);
    }
}
