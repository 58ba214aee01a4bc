package dev.fmc.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.laws.checking.JavaText;
import dev.fmc.machine.Memory;
import dev.fmc.reduction.Reduction;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.statistics.Statistics;

class FmcDomainTest {
    @Property(tries = 30, seed = "0")
    @Domain(FmcDomain.class)
    void everyKindArrivesWithoutAProvider(
            @ForAll Term term,
            @ForAll TypedProgram program,
            @ForAll Type type,
            @ForAll Context context,
            @ForAll Memory memory,
            @ForAll ComposablePair composable,
            @ForAll EqualPair equal,
            @ForAll Reduction reduction,
            @ForAll LambdaJudgement lambda,
            @ForAll SourceTerm source,
            @ForAll Script script,
            @ForAll TypedScript typedScript) {
        assertThat(List.of(term, program.term(), memory.toTerm(), equal.left().term(), reduction.target()))
                .allMatch(Term::isClosed);
        assertThat(List.of(type, context, composable, lambda, source, script, typedScript))
                .allMatch(sample -> JavaText.expression(sample).isDefined());
    }

    @Property(tries = 30, seed = "0")
    @Domain(FmcDomain.class)
    void jqwiksOwnTypesAndConstraintsStillWork(
            @ForAll @IntRange(min = 3, max = 5) int number, @ForAll @Size(2) List<@OfType("> Z") TypedTerm> terms) {
        assertThat(number).isBetween(3, 5);
        assertThat(terms).hasSize(2).allMatch(typed -> typed.type().equals(Fmc.type("> Z")));
    }

    @Property(tries = 100, seed = "0")
    @Domain(FmcDomain.class)
    void openSamplesHaveFreeVariables(
            @ForAll @Open Term term,
            @ForAll @Open TypedProgram program,
            @ForAll @Open @OfType("Z > B") TypedTerm typed) {
        assertThat(typed.type()).isEqualTo(Fmc.type("Z > B"));
        List<Term> terms = List.of(term, program.term(), typed.term());
        for (int i = 0; i < terms.size(); i++) {
            Statistics.label("parameter " + i)
                    .collect(terms.get(i).isClosed())
                    .coverage(checker -> checker.check(false).percentage(share -> share >= 30));
        }
    }

    static final class Tiny extends FmcDomain {
        Tiny() {
            super(Generators.standard().withMaxSize(3));
        }
    }

    @Property(tries = 50, seed = "0")
    @Domain(Tiny.class)
    boolean aSubclassHasItsOwnSettings(@ForAll TypedTerm typed) {
        return typed.term().size() <= 3;
    }

    @Property(seed = "0")
    @Domain(FmcDomain.class)
    @PerProperty(FailsAtTheSmallestRedex.class)
    boolean jqwikShrinksToTheSmallestTerm(@ForAll TypedProgram program) {
        return program.program().reducts().isEmpty();
    }

    static final class FailsAtTheSmallestRedex implements PerProperty.Lifecycle {
        @Override
        public void onSuccess() {
            throw new AssertionError("no sample had a redex");
        }

        @Override
        public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
            TypedProgram shrunk = (TypedProgram)
                    result.shrunkSample().orElseThrow().parameters().get(0);
            return shrunk.term().equals(Fmc.term("[*].<x:(>)>")) ? result.mapToSuccessful() : result;
        }
    }

    /** jqwik finds hooks and providers as services, and settings as files on the class path. */
    @Example
    void theModuleChangesNothingForOtherTests() throws Exception {
        Path classes = Path.of(FmcDomain.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (Stream<Path> files = Files.walk(classes)) {
            assertThat(files.filter(Files::isRegularFile).map(Object::toString))
                    .allMatch(name -> name.endsWith(".class"));
        }
    }
}
