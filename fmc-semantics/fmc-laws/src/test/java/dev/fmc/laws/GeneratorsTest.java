package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.type;
import static dev.fmc.laws.Draws.draw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.source.SourceEncoding;
import dev.fmc.laws.judging.Trial;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples are of the kind that was asked for, when drawn and as they shrink. */
class GeneratorsTest {
    private static final Generators STANDARD = Generators.standard();

    @ParameterizedTest
    @EnumSource(Fragment.class)
    void termsKeepToTheirFragment(Fragment fragment) {
        List<Term> terms = everyKindOfTerm(STANDARD.withFragment(fragment));
        assertThat(terms.stream().allMatch(Term::isSequential)).isNotEqualTo(fragment.hasLocations());
        assertThat(terms.stream().allMatch(Term::isPolyLambda)).isNotEqualTo(fragment.hasSequencing());
    }

    @Test
    void memoriesHoldTermsOfTheFragment() {
        Generators lambda = STANDARD.withFragment(Fragment.LAMBDA);
        assertThat(Stream.of(lambda.memories(), lambda.memories(MemoryType.of(type("(>) >"))))
                        .flatMap(memories -> draw(memories, 20).stream())
                        .flatMap(memory -> memory.stack(Location.MAIN).toJavaStream()))
                .allMatch(Term::isPolyLambda)
                .anyMatch(term -> term.size() > 1);
    }

    @Test
    void termsKeepToTheirLocations() {
        Location cell = Location.of("cell");
        assertThat(everyKindOfTerm(STANDARD.withLocations(cell, Location.OUT)).stream()
                        .flatMap(term -> term.locations().toJavaStream()))
                .containsOnly(cell, Location.OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void termsReachTheirSizeAndDepthAndNoMore(int bound) {
        assertThat(everyKindOfTerm(STANDARD.withMaxSize(bound)).stream()
                        .mapToLong(Term::size)
                        .max())
                .hasValue(bound);
        assertThat(everyKindOfTerm(STANDARD.withMaxDepth(bound)).stream()
                        .mapToInt(Draws::depth)
                        .max())
                .hasValue(bound);
    }

    @Test
    void termsKeepToTheirSignature() {
        assertThat(everyKindOfTerm(STANDARD.withoutConstants()))
                .noneMatch(term -> !Trial.constantsOf(term).isEmpty());
        assertThat(everyKindOfTerm(STANDARD.withSignature(Signature.literalsOnly())))
                .noneMatch(
                        term -> Trial.constantsOf(term).stream().anyMatch(constant -> !(constant instanceof Literal)));
        assertThat(everyKindOfTerm(Hosts.GENERATORS))
                .anyMatch(term -> Trial.constantsOf(term).contains(Hosts.JOIN))
                .anyMatch(term -> Trial.constantsOf(term).contains(Conditional.IF))
                .anyMatch(term -> Trial.constantsOf(term).contains(Hosts.TEXT.literal("")));
        assertThat(draw(STANDARD.withLiterals(Literal.of(77)).typedTerms(Type.Z), 20))
                .extracting(TypedTerm::term)
                .containsOnly(Fmc.term("77"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Z > Z",
                "(>)",
                "rnd(Z) c(Z) > c(Z)",
                "(Z > B) Z > (B > B) out(B)",
                "(A > C) A > C C",
                "((A > C) > D) C > D"
            })
    void termsHaveTheTypeAskedFor(String text) {
        List<TypedTerm> closed = draw(STANDARD.typedTerms(type(text)), 30);
        List<TypedTerm> open = draw(STANDARD.openTypedTerms(type(text)), 30);
        assertThat(closed)
                .allMatch(
                        typed -> typed.type().equals(type(text)) && typed.term().isClosed());
        assertThat(open)
                .allMatch(typed -> typed.type().equals(type(text)))
                .anyMatch(typed -> !typed.term().isClosed());
        assertThat(closed.stream().distinct().count()).isGreaterThan(30);
    }

    @Test
    void termsUseTheContextGiven() {
        Context context = Context.of("make", type("Z > Handle")).with("unused", Type.B);
        assertThat(draw(STANDARD.typedTerms(context, type("> Handle")), 20))
                .allMatch(typed -> typed.context().equals(context)
                        && typed.term().freeVariables().contains("make"));
    }

    @Test
    void closedSamplesAreClosedAndOpenOnesOftenOpen() {
        assertThat(draw(STANDARD.closedTerms(), 100)).allMatch(Term::isClosed);
        assertThat(draw(STANDARD.typedTerms(), 100))
                .allMatch(typed -> typed.context().variables().isEmpty());
        assertThat(draw(STANDARD.terms(), 20)).anyMatch(term -> !term.isClosed());
        assertThat(draw(STANDARD.openTypedTerms(), 20))
                .anyMatch(typed -> !typed.term().isClosed());
    }

    @Test
    void memoriesHaveTheirType() {
        MemoryType type = MemoryType.of(Type.Z, type("Z > B")).push(Location.RND, Type.B);
        assertThat(draw(STANDARD.memories(type), 30))
                .allMatch(memory -> Fmc.of(memory.toTerm())
                        .check(Arrow.of(MemoryType.empty(), type))
                        .isRight());
        assertThat(draw(STANDARD.memories(), 30))
                .allMatch(memory -> Fmc.of(memory.toTerm()).infer().isRight())
                .anyMatch(memory -> memory.locations().size() > 1);
    }

    @Test
    void pairsAndReductionsAreWhatTheySay() {
        assertThat(draw(STANDARD.composablePairs(), 30))
                .allMatch(pair -> Fmc.of(pair.first().term().then(pair.second().term()))
                        .check(pair.type())
                        .isRight());
        assertThat(draw(STANDARD.equalPairs(), 60))
                .allMatch(pair ->
                        pair.left().term().size() <= 40 && pair.right().term().size() <= 40)
                .anyMatch(pair -> !Reducer.beta()
                        .withEta()
                        .convertible(
                                pair.left().term().erase(), pair.right().term().erase())
                        .get());
        assertThat(draw(STANDARD.reductions(), 30))
                .allMatch(reduction -> reduction
                        .target()
                        .equals(Reducer.beta().normalize(reduction.source()).get()))
                .anyMatch(reduction -> reduction.steps().size() > 3);
    }

    @Test
    void theOtherLanguagesAreCovered() {
        assertThat(draw(STANDARD.lambdaTerms(), 60).stream().map(LambdaJudgement::term))
                .allMatch(term -> term.size() <= 40)
                .anyMatch(term -> term.toString().contains("let ("))
                .anyMatch(term -> term.size() > 25);
        assertThat(draw(STANDARD.sourcePrograms(), 60))
                .allMatch(program -> program.size() <= 40
                        && Fmc.of(SourceEncoding.callByValue().encode(program).get())
                                .term()
                                .isClosed())
                .anyMatch(program -> program.size() > 20);
        assertThat(draw(STANDARD.types(), 30)).contains(Type.Z).anyMatch(type -> type.size() > 6);
        assertThat(draw(STANDARD.contexts(), 30))
                .contains(Context.empty())
                .anyMatch(context -> context.variables().size() > 2);
    }

    @Test
    void aSeedGivesTheSameSamples() {
        assertThat(draw(STANDARD.openTypedTerms(), 20)).isEqualTo(draw(STANDARD.openTypedTerms(), 20));
    }

    @Test
    void theLargestSettingsFitASmallStack() {
        Generators largest = STANDARD.withMaxSize(10_000).withMaxDepth(64);
        SmallStack.run(() -> {
            assertThat(Draws.fresh(largest.typedTerms(), 2)
                            .map(typed -> typed.value().term().size()))
                    .allMatch(size -> size <= 10_000)
                    .anyMatch(size -> size > 1_000);
            assertThat(Draws.fresh(largest.terms(), 2).map(term -> term.value().size()))
                    .allMatch(size -> size <= 10_000);
            assertThat(Draws.fresh(largest.typedTerms(type(Shapes.deepType(60))), 1))
                    .allMatch(typed -> typed.value().term().size() <= 10_000);
        });
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> draw(STANDARD.withMaxSize(10).typedTerms(type("A > C")), 1))
                .withMessageContaining("found no term of type A > C");
        assertThatIllegalArgumentException().isThrownBy(() -> STANDARD.withMaxSize(10_001));
        assertThatIllegalArgumentException().isThrownBy(() -> STANDARD.withMaxDepth(-1));
        SmallStack.run(() -> assertThatIllegalArgumentException()
                .isThrownBy(() -> STANDARD.typedTerms(type(Shapes.deepType(100_000))))
                .withMessageContaining("at most 64 deep"));
    }

    private static List<Term> everyKindOfTerm(Generators generators) {
        return Stream.of(
                        draw(generators.terms(), 40).stream(),
                        draw(generators.typedTerms(), 40).stream().map(TypedTerm::term),
                        draw(generators.openTypedTerms(), 40).stream().map(TypedTerm::term),
                        draw(generators.composablePairs(), 10).stream()
                                .map(pair -> pair.second().term()))
                .flatMap(terms -> terms)
                .toList();
    }
}
