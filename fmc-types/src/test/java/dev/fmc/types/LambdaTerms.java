package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Writes random simply-typed λ-terms, full of redexes, in their call-by-name and call-by-value translations. */
final class LambdaTerms {
    private static final Simple O = new Simple(null, null);

    private final Random random;
    private final boolean byValue;
    private final List<Simple> scope = new ArrayList<>();

    /** The base type, or a function type. */
    private record Simple(@Nullable Simple from, @Nullable Simple to) {}

    LambdaTerms(long seed, boolean byValue) {
        this.random = new Random(seed);
        this.byValue = byValue;
    }

    TypableTerms.Sample next(int depth) {
        // The first argument makes every type inhabited.
        Simple type = new Simple(O, new Simple(type(3), new Simple(type(2), type(1))));
        Type image = byValue ? Arrow.empty().pushes(image(type)) : image(type);
        return new TypableTerms.Sample(Context.empty(), Terms.term(abstraction(type, depth)), image);
    }

    private Simple type(int depth) {
        return depth == 0 || random.nextInt(4) == 0 ? O : new Simple(type(depth - 1), type(depth - 1));
    }

    private Type image(Simple type) {
        if (type.from() == null || type.to() == null) {
            return byValue ? Type.Z : Arrow.empty();
        }
        Arrow argument = Arrow.empty().pops(image(type.from()));
        Type result = image(type.to());
        return byValue
                ? argument.pushes(result)
                : Arrow.of(((Arrow) result).inputs().concat(argument.inputs()), MemoryType.empty());
    }

    private String term(Simple type, int depth) {
        if (depth > 0 && random.nextInt(4) == 0) {
            Simple argument = type(2);
            return application(abstraction(new Simple(argument, type), depth - 1), term(argument, depth - 1));
        }
        int head = random.nextInt(scope.size());
        for (int tries = 0; tries < 4; tries++, head = random.nextInt(scope.size())) {
            List<Simple> arguments = new ArrayList<>();
            Simple result = scope.get(head);
            while (depth > 0 && !result.equals(type) && result.from() != null && result.to() != null) {
                arguments.add(result.from());
                result = result.to();
            }
            if (result.equals(type)) {
                String text = variable(head);
                for (Simple argument : arguments) {
                    text = application(text, term(argument, depth - 1));
                }
                return text;
            }
        }
        return type.equals(O) ? variable(0) : abstraction(type, depth);
    }

    private String variable(int level) {
        return byValue ? "[x" + level + "]" : "x" + level;
    }

    private String abstraction(Simple type, int depth) {
        String binder = "<x" + scope.size() + ">.";
        scope.add(requireNonNull(type.from()));
        String text = binder + term(requireNonNull(type.to()), depth);
        scope.remove(scope.size() - 1);
        return byValue ? "[" + text + "]" : text;
    }

    private String application(String function, String argument) {
        return byValue ? argument + "." + function + ".<k>.k" : "[" + argument + "]." + function;
    }
}
