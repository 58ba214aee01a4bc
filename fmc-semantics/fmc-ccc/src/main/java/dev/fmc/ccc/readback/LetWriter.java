package dev.fmc.ccc.readback;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.symbolic.TypeShape;
import dev.fmc.core.metering.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The last pass: writes an item where it is used, unless it is used twice or has several outputs and needs a name. */
final class LetWriter {
    static final int NAME_COST = 40;

    private final FreshNames namer;
    private final LambdaTypeReader types;
    private final Budget budget;

    LetWriter(FreshNames namer, LambdaTypeReader types, Budget budget) {
        this.namer = namer;
        this.types = types;
        this.budget = budget;
    }

    /** The tuple of the outputs, which were placed in this order. */
    LambdaTerm write(Placement placement, List<PlacedTerm> outputs) {
        countUses(placement.items, outputs);
        for (PlacedTerm item : placement.abstractions) {
            if (item != null && item.uses > 0 && item.label instanceof Label.Abstraction binder) {
                requireNonNull(item.body).parameters = name(item, binder.type().inputs());
            }
        }
        for (PlacedTerm item : placement.items) {
            if (item.uses > 0) {
                budget.spend(1L + item.parts.size());
                item.term = term(item);
                nameIfNeeded(item);
            }
        }
        LambdaTerm term = close(placement.root, outputs);
        budget.checkSize(term.size());
        return term;
    }

    /** An item inside an abstraction that repeats another is left with no uses. */
    private static void countUses(List<PlacedTerm> items, List<PlacedTerm> outputs) {
        outputs.forEach(output -> output.uses++);
        for (int i = items.size() - 1; i >= 0; i--) {
            if (items.get(i).uses > 0) {
                items.get(i).parts.forEach(part -> part.uses++);
            }
        }
    }

    private LambdaTerm term(PlacedTerm item) {
        if (item.label instanceof Label.Variable variable) {
            return LambdaTerm.variable(requireNonNull(item.home.parameters)[variable.index()]);
        } else if (item.label instanceof Label.Const constant) {
            return LambdaTerm.constant(constant.value().constant());
        } else if (item.label instanceof Label.Projection projection) {
            return LambdaTerm.variable(requireNonNull(item.parts.get(0).names)[projection.index()]);
        } else if (item.label instanceof Label.Abstraction binder) {
            LetBlock body = requireNonNull(item.body);
            return LambdaTerm.lambda(
                    pattern(
                            requireNonNull(body.parameters),
                            binder.type().inputs().factors(),
                            types),
                    close(body, item.parts));
        } else if (item.label instanceof Label.Application) {
            return reference(item.parts.get(0)).apply(tuple(item.parts.subList(1, item.parts.size())));
        }
        throw new AssertionError(item.label);
    }

    static LambdaPattern pattern(String[] names, List<TypeShape> factors, LambdaTypeReader types) {
        List<LambdaPattern> variables = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            variables.add(LambdaPattern.of(names[i], types.visit(factors.get(i).gathered())));
        }
        return LambdaPattern.tuple(variables);
    }

    private void nameIfNeeded(PlacedTerm item) {
        if (item.label instanceof Label.Application call
                && (item.uses > 1 || call.type().outputs().width() > 1)) {
            item.names = name(item, call.type().outputs());
        } else if (item.label instanceof Label.Abstraction && item.uses > 1) {
            item.names = name("f");
        }
        if (item.names != null) {
            item.home.lets = item.home.lets.prepend(item);
        }
    }

    private String[] name(PlacedTerm item, TypeShape.Side entries) {
        return name(item.hints == null ? NameHints.defaults(entries) : item.hints.names());
    }

    private String[] name(String... hints) {
        budget.spend((long) NAME_COST * hints.length);
        return Arrays.stream(hints).map(namer::suggest).toArray(String[]::new);
    }

    private static LambdaTerm close(LetBlock block, List<PlacedTerm> outputs) {
        LambdaTerm term = tuple(outputs);
        for (PlacedTerm item : block.lets) {
            LambdaPattern pattern = LambdaPattern.tuple(Arrays.stream(requireNonNull(item.names))
                    .map(LambdaPattern::of)
                    .toList());
            term = LambdaTerm.let(pattern, requireNonNull(item.term), term);
        }
        return term;
    }

    private static LambdaTerm tuple(List<PlacedTerm> items) {
        return items.size() == 1
                ? reference(items.get(0))
                : LambdaTerm.tuple(items.stream().map(LetWriter::reference).toList());
    }

    private static LambdaTerm reference(PlacedTerm item) {
        return item.names == null ? requireNonNull(item.term) : LambdaTerm.variable(item.names[0]);
    }
}
