package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.dsl.Fmc;
import dev.fmc.types.TypedTerm;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.statistics.Statistics;

/** Typed terms are worth testing with. jqwik prints the shares that the manual gives. */
@Domain(FmcDomain.class)
class CoverageTest {
    @Property(tries = 5_000, seed = "0")
    void closedTypedTerms(@ForAll TypedTerm typed) {
        for (Feature feature : Feature.values()) {
            Statistics.label(feature.name())
                    .collect(feature.isIn(typed))
                    .coverage(checker -> checker.check(true).percentage(share -> share >= feature.floor));
        }
        Statistics.label("20 actions or more")
                .collect(typed.term().size() >= 20)
                .coverage(checker -> checker.check(true).percentage(share -> share >= 65));
    }

    @Example
    void eachFeatureTellsATermFromANearMiss() {
        tells(Feature.BETA_REDEX, "[1].<x>", "[1]a.<x:Z>");
        tells(Feature.REDEX_ACROSS_ANOTHER_LOCATION, "[1].[2]a.<x>", "[2]a.[1].<x>");
        tells(Feature.ETA_REDEX, "<x:Z>.[x]", "<x:Z>.[x].[x]");
        tells(Feature.HIGHER_ORDER_CALL, "<f:((>) >)>.[*].f", "<f:(Z >)>.[1].f");
        tells(Feature.VARIABLE_AT_TWO_STACK_DEPTHS, "<f:(> Z)>.f.f", "<f:(Z > Z)>.f.f");
        tells(Feature.SHADOWING, "<x:Z>.[x].[<x:Z>.[x]]", "[<x:Z>.[x]].<x>.[x]");
        tells(Feature.OPERATOR, "[1].[2].+", "[1].[2]");
    }

    private static void tells(Feature feature, String with, String without) {
        assertThat(feature.isIn(Fmc.of(term(with)).infer().get().typedTerm()))
                .as(with)
                .isTrue();
        assertThat(feature.isIn(Fmc.of(term(without)).infer().get().typedTerm()))
                .as(without)
                .isFalse();
    }
}
