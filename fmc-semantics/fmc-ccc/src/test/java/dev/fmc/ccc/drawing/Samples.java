package dev.fmc.ccc.drawing;

import dev.fmc.ccc.diagram.StringDiagram;
import dev.fmc.core.FmcException;
import dev.fmc.core.testing.Terms;
import dev.fmc.types.Checker;
import dev.fmc.types.TypedTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Typed terms to draw. */
final class Samples {
    /** The paper's {@code rand; set; get; rand; set; get; +; print}. */
    static final String EFFECTS = "rnd<x>.[x] ; <x>.c<_>.[x]c ; c<x>.[x]c.[x] ; "
            + "rnd<x>.[x] ; <x>.c<_>.[x]c ; c<x>.[x]c.[x] ; + ; <x>.[x]out";

    static final String HIGHER_ORDER = "in<n>.[<x>.[x]out.[x].[n].+].<f>.[0].f.f";

    private static final List<String> LOCATIONS = List.of("", "", "", "c", "out");

    private Samples() {}

    static TypedTerm typed(String term, String type) {
        return Checker.standard()
                .check(Terms.term(term), Terms.type(type))
                .getOrElseThrow(error -> new FmcException(error));
    }

    static TypedTerm typed(String term) {
        return Checker.standard().infer(Terms.term(term)).getOrElseThrow(error -> new FmcException(error));
    }

    static String svg(TypedTerm term) {
        return StringDiagram.of(term).toSvg().getOrElseThrow(limit -> new FmcException(limit));
    }

    /** Seeded closed terms on three locations, with copies, calls and pushed terms that capture. */
    static Stream<TypedTerm> generated(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> Terms.term(sequence(random, 0, 6 + random.nextInt(10))))
                .flatMap(term -> Checker.standard().infer(term).toJavaStream());
    }

    private static String sequence(Random random, int outer, int length) {
        List<String> actions = new ArrayList<>(List.of("*"));
        int bound = outer;
        while (actions.size() <= length) {
            String location = LOCATIONS.get(random.nextInt(LOCATIONS.size()));
            String variable = "x" + random.nextInt(Math.max(1, bound));
            actions.add(
                    switch (random.nextInt(bound == 0 ? 6 : 12)) {
                        case 0, 1, 2 -> location + "<x" + bound++ + ">";
                        case 3 -> "[" + random.nextInt(100) + "]" + location;
                        case 4 -> "[" + sequence(random, bound, random.nextInt(1 + length / 2)) + "]" + location;
                        case 5 -> random.nextInt(4) == 0 ? "if" : "-";
                        case 6 -> variable;
                        case 7 -> "[" + sequence(random, bound, length / 3) + "].<x" + bound + ">.x" + bound++;
                        default -> "[" + variable + "]" + location;
                    });
        }
        return String.join(".", actions);
    }
}
