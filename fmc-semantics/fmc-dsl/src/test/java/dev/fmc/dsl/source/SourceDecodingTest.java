package dev.fmc.dsl.source;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static dev.fmc.dsl.source.Sources.byName;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import dev.fmc.reduction.Reducer;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceDecodingTest {
    private static final SourceDecoding DECODING = SourceDecoding.callByName();

    @Test
    void invertsTheEmbedding() {
        Random random = new Random(4);
        Programs programs = new Programs(4, Programs.Effects.NONE);
        for (int i = 0; i < 500; i++) {
            SourceTerm term = plain(random, 7);
            assertThat(DECODING.decode(byName(term)).get()).isEqualTo(term);
            SourceType type = programs.type(4).to(i % 2 == 0 ? SourceType.ground() : programs.type(2));
            assertThat(DECODING.decode(SourceEncoding.callByName().encode(type).get())
                            .get())
                    .isEqualTo(type);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            (\\m n f. m (n f)) (\\f x. f (f x)) (\\f x. f (f x)) ~ \\f. \\x. f (f (f (f x)))
            (\\x y z. x z (y z)) (\\x y. x) (\\x y. x)           ~ \\z. z
            (\\x y. x y) y                                       ~ \\y1. y y1
            (\\_. a) ((\\x. x x) (\\x. x x))                     ~ a
            """)
    void normalFormsDecodeToNormalForms(String term, String normal) {
        assertThat(normalise(source(term))).hasToString(normal);
    }

    @Test
    void agreesWithADirectNormaliser() {
        Random random = new Random(5);
        int reduced = 0;
        for (int i = 0; i < 500; i++) {
            SourceTerm term = plain(random, 6);
            SourceTerm normal;
            try {
                normal = new Normaliser().normalise(term);
            } catch (Interpreter.OutOfFuel e) {
                continue;
            }
            assertThat(byName(normalise(term))).as("%s", term).isEqualTo(byName(normal));
            reduced += byName(term).equals(byName(normal)) ? 0 : 1;
        }
        assertThat(reduced).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            *                ~ 0   ~ a sequence ends without a variable
            <x>.[x].[<y>].x  ~ 2.1 ~ a sequence ends without a variable
            <f>.[f.f].f      ~ 1.1 ~ an action follows a variable
            [x].[1].f        ~ 1.0 ~ there is a constant
            <x>.[x]out.x     ~ 1   ~ a location other than the main one is used
            c<x>.x           ~ 0   ~ a location other than the main one is used
            """)
    void saysWhereATermLeavesTheImage(String text, String position, String reason) {
        SourceDecodingError error = DECODING.decode(term(text)).getLeft();
        assertThat(error.position().get()).hasToString(position);
        assertThat(error.message()).isEqualTo("not a plain λ-term: at position " + position + ", " + reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            (>) Z >        ~ Z
            (> Z Z) >      ~ > Z Z
            > (>)          ~ > (>)
            (> out(Z)) > Z ~ > out(Z)
            """)
    void namesThePartOfATypeThatLeavesTheImage(String text, String part) {
        assertThat(DECODING.decode(type(text)).getLeft().type()).containsExactly(type(part));
    }

    private static SourceTerm normalise(SourceTerm term) {
        Term normal = Reducer.beta().normalize(byName(term)).get();
        return DECODING.decode(normal).get();
    }

    /** A λ-term on three names, which may be free. */
    private static SourceTerm plain(Random random, int depth) {
        String name = String.valueOf("xy_".charAt(random.nextInt(3)));
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0 -> SourceTerm.variable(name);
            case 1, 2, 3 -> SourceTerm.lambda(name, plain(random, depth - 1));
            default -> plain(random, depth - 1).apply(plain(random, depth - 1));
        };
    }

    /** Normalisation by evaluation. A value is a function on delayed values, or a normal term with a variable head. */
    private static final class Normaliser {
        private int fuel = 500;
        private int fresh;

        SourceTerm normalise(SourceTerm term) {
            return readBack(evaluate(term, HashMap.empty()));
        }

        private Object evaluate(SourceTerm term, Map<String, Supplier<Object>> scope) {
            if (fuel-- == 0) {
                throw new Interpreter.OutOfFuel();
            } else if (term.view() instanceof SourceView.Abstraction lambda) {
                return new Interpreter.Closure(value -> evaluate(lambda.body(), scope.put(lambda.variable(), value)));
            } else if (term.view() instanceof SourceView.Application application) {
                Supplier<Object> argument = () -> evaluate(application.argument(), scope);
                Object function = evaluate(application.function(), scope);
                return function instanceof Interpreter.Closure closure
                        ? closure.body().apply(argument)
                        : ((SourceTerm) function).apply(readBack(argument.get()));
            }
            return scope.getOrElse(term.name(), () -> term).get();
        }

        private SourceTerm readBack(Object value) {
            if (value instanceof Interpreter.Closure closure) {
                String name = "v" + fresh++;
                return SourceTerm.lambda(name, readBack(closure.body().apply(() -> SourceTerm.variable(name))));
            }
            return (SourceTerm) value;
        }
    }
}
