package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.measure.Typed.BOUND;
import static dev.fmc.measure.Typed.like;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Follows every path from small typed terms: each step lowers the measure by 2, and no path outruns the bound. */
class ReductionGraphTest {
    private record Vertex(long bound, int longestPath) {}

    private int vertices;
    private int longest;

    @Test
    void theSmallRowsOfTheTableAndGeneratedTerms() {
        List<TypedTerm> small = new ArrayList<>(Typed.table());
        for (int seed = 0; seed < 600; seed++) {
            TypedTerms terms = new TypedTerms(seed, true);
            small.add(terms.next(Context.empty(), terms.arrow(2), 2 + seed % 2));
        }
        small.removeIf(term -> term.term().size() > 24);
        small.forEach(this::exhaust);
        assertThat(small).hasSizeGreaterThan(200);
        assertThat(vertices).isGreaterThan(1500);
        assertThat(longest).isGreaterThanOrEqualTo(8);
    }

    @Test
    void everyTypableClosedTermOfFiveActionsOnOneLocation() {
        List<String> all = terms(5, 0);
        int typable = 0;
        for (String text : all) {
            for (TypedTerm typed : Checker.standard().infer(term(text))) {
                exhaust(typed);
                typable++;
            }
        }
        assertThat(typable).isGreaterThan(all.size() / 2);
        assertThat(longest).isGreaterThanOrEqualTo(2);
    }

    @Test
    void aTermThatCopiesRedexes() {
        exhaust(Typed.typed("[[0].<z:Z>].[<f:(>)>.[f.f]].<t:((>) > (>))>.t.t.<k:(>)>.k", ">"));
        assertThat(longest).isEqualTo(8);
    }

    /** The texts of all terms with exactly this many actions, under this many binders. */
    private static List<String> terms(int size, int binders) {
        if (size == 0) {
            return List.of("*");
        }
        List<String> all = new ArrayList<>();
        terms(size - 1, binders + 1).forEach(rest -> all.add("<x" + binders + ">." + rest));
        for (int i = 0; i < binders; i++) {
            for (String rest : terms(size - 1, binders)) {
                all.add("x" + i + "." + rest);
            }
        }
        for (int inside = 0; inside < size; inside++) {
            for (String argument : terms(inside, binders)) {
                terms(size - 1 - inside, binders).forEach(rest -> all.add("[" + argument + "]." + rest));
            }
        }
        return all;
    }

    private void exhaust(TypedTerm start) {
        Map<Term, Vertex> graph = new HashMap<>();
        longest = Math.max(longest, visit(start, start.term(), graph).longestPath());
        vertices += graph.size();
    }

    private static Vertex visit(TypedTerm start, Term term, Map<Term, Vertex> graph) {
        Vertex known = graph.get(term);
        if (known != null) {
            return known;
        }
        long bound = BOUND.collapse(like(start, term)).get().longValueExact();
        int longestPath = 0;
        for (Term reduct : Reducer.beta().reducts(term)) {
            Vertex next = visit(start, reduct, graph);
            assertThat(next.bound()).as("%s to %s", term, reduct).isLessThanOrEqualTo(bound - 2);
            longestPath = Math.max(longestPath, 1 + next.longestPath());
        }
        assertThat(2L * longestPath).as("%s", term).isLessThanOrEqualTo(bound);
        Vertex vertex = new Vertex(bound, longestPath);
        graph.put(term, vertex);
        return vertex;
    }
}
