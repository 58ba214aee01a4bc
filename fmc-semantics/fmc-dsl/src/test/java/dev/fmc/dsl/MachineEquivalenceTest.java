package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.CccError;
import dev.fmc.core.Arrow;
import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.core.testing.Tables;
import dev.fmc.dsl.MachineVerdict.Distinguished;
import dev.fmc.dsl.MachineVerdict.NotDistinguished;
import dev.fmc.dsl.MachineVerdict.Probe;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineEquivalenceTest {
    private static final MachineEquivalence STANDARD = MachineEquivalence.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set then get | Z c(Z) > c(Z) Z | <x>.c<_>.[x]c ; c<x>.[x]c.[x] | <x>.c<_>.[x]c.[x] | <x>.c<y>.[x]c.[y]
            set then set | Z Z c(Z) > c(Z) | <x>.c<_>.[x]c ; <x>.c<_>.[x]c | <_>.<y>.c<_>.[y]c | <x>.<_>.c<_>.[x]c
            get then set | c(Z) > c(Z) | c<x>.[x]c.[x] ; <x>.c<_>.[x]c | * | c<_>.[0]c
            cells commute | a(Z) b(Z) > a(Z) b(Z) | a<_>.[1]a.b<_>.[2]b | b<_>.[2]b.a<_>.[1]a | b<_>.[1]b.a<_>.[2]a
            """)
    void theStateLawsHoldAndTheirWrongVariantsAreDistinguished(
            String law, String type, String left, String right, String wrong) {
        TypedProgram program = typed(left, type);
        assertThat(program.equalInCcc(typed(right, type)).get()).as(law).isTrue();
        assertThat(program.compareOnMachine(typed(right, type)).get().isEquivalent())
                .isTrue();
        assertThat(program.equalInCcc(typed(wrong, type)).get()).isFalse();
        distinguish(STANDARD, program.typedTerm(), typed(wrong, type).typedTerm());
    }

    @Test
    void operatorsInInputsTellTwiceFromOnce() {
        TypedTerm twice = typed("<f>.f.f", "(Z > Z) Z > Z").typedTerm();
        TypedTerm once = typed("<f>.f", "(Z > Z) Z > Z").typedTerm();
        assertThat(distinguish(STANDARD, twice, once).inputs().toTerm().size()).isLessThanOrEqualTo(14);
        assertThat(STANDARD.withoutOperators().compare(twice, once).get())
                .hasToString("not distinguished in 1000 trials");
        assertThat(STANDARD.withSignature(Signature.literalsOnly())
                        .withTrials(7)
                        .compare(twice, once)
                        .get())
                .hasToString("not distinguished in 7 trials");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            > (Z > Z)                 | [*]                     | [<_>.[0]]               | 1
            > (Z > a((Z > Z)))        | [<x>.[<_>.[x]]a]        | [<_>.[*]a]              | 2
            ((Z > Z) > Z) > Z         | <g>.[*].g               | <g>.[<_>.[0]].g         | 0
            (((Z > Z) > Z) > Z) > Z   | <h>.[<f>.[0].f].h       | <h>.[<f>.[1].f].h       | 0
            (Z > Z) (Z > Z) Z > Z     | <f>.<g>.f.g             | <f>.<g>.g.f             | 0
            Z > B                     | [123456789].eq          | <_>.[false]             | 0
            B B > B                   | and                     | or                      | 0
            T1 T1 > T1 T1             | *                       | <x>.<y>.[x].[y]         | 0
            Z >                       | [1].div.<_>             | <_>                     | 0
            Z                         | 1                       | 2                       | 0
            """)
    void everySeedFindsASmallWitness(String type, String left, String right, int probes) {
        for (long seed = 0; seed < 10; seed++) {
            Distinguished witness = distinguish(
                    STANDARD.withSeed(seed),
                    typed(left, type).typedTerm(),
                    typed(right, type).typedTerm());
            assertThat(witness.probes()).hasSize(probes);
            assertThat(witness.inputs().toTerm().size()).as(witness.message()).isLessThanOrEqualTo(25);
        }
    }

    @Test
    void theWitnessIsShrunkAndSaysWhatToRun() {
        assertThat(typed("-", "Z Z > Z").compareOnMachine(typed("+", "Z Z > Z")).get())
                .hasToString("""
                distinguished on [1].[0]
                  left:  [-1]
                  right: [1]""");
        assertThat(typed("[*]a", "> a((Z > Z))")
                        .compareOnMachine(typed("[<_>.[0]]a", "> a((Z > Z))"))
                        .get())
                .hasToString("""
                distinguished on the empty memory
                  then output 1 of a on [1]
                  left:  [1]
                  right: [0]""");
    }

    @Test
    void openTermsGetAValuation() {
        Checker checker = Checker.standard().in(Context.of("f", type("Z > Z")).with("unused", type("Z")));
        Distinguished witness = distinguish(
                STANDARD,
                checker.infer(term("[0].f")).get(),
                checker.infer(term("[0]")).get());
        assertThat(witness.valuation().keySet()).containsExactly("f");
    }

    @Test
    void arithmeticIsBeyondTheTheoryButIsNotDistinguished() {
        assertThat(typed("<x>.[x].[x].+", "Z > Z")
                        .compareOnMachine(typed("[2].mul", "Z > Z"))
                        .get())
                .hasToString("not distinguished in 1000 trials");
    }

    @Test
    void deltaReachesTheTheory() {
        TypedProgram sum = Fmc.of(term("[1].[2].+.+")).withDelta().infer().get();
        TypedProgram three = typed("[3].+", "Z > Z");

        assertThat(STANDARD.withDelta()
                        .compare(sum.typedTerm(), three.typedTerm())
                        .get())
                .hasToString("equivalent, by the equational theory");
        assertThat(sum.compareOnMachine(three).get()).hasToString("equivalent, by the equational theory");
        assertThat(three.compareOnMachine(sum).get()).hasToString("not distinguished in 1000 trials");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B > B        | not.not      | *                    | equivalent, on all 2 inputs
            B B > B      | and.not      | not.<x>.not.[x].or   | equivalent, on all 4 inputs
            > Z          | [1].[2].+    | [3]                  | equivalent, on the only input
            B > (B > B)  | <x>.[[x].or] | <x>.[<y>.[x].[y].or] | equivalent, on all 4 inputs
            B Z > Z B    | <x>.<y>.[y].[x].not.not | <x>.<y>.[y].[x] | not distinguished in 1000 trials
            (> B) > B    | <f>.f.not.not | <f>.f               | not distinguished in 1000 trials
            """)
    void aFewBooleansAreAllTried(String type, String left, String right, String verdict) {
        assertThat(typed(left, type).compareOnMachine(typed(right, type)).get()).hasToString(verdict);
    }

    @Test
    void oneInputOfThousandsIsFoundAndMoreAreNotDecided() {
        String twelve = "B ".repeat(12) + "> B";
        TypedTerm all = typed("and" + ".and".repeat(10), twelve).typedTerm();
        TypedTerm none = typed("<_>.".repeat(12) + "[false]", twelve).typedTerm();
        assertThat(distinguish(STANDARD, all, none).inputs().stack(Location.MAIN))
                .containsOnly(term("true"));

        String thirteen = "B ".repeat(13) + ">" + " B".repeat(13);
        assertThat(typed("not.not", thirteen)
                        .compareOnMachine(typed("*", thirteen))
                        .get())
                .hasToString("not distinguished in 1000 trials");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Z Z > B     | <x>.<y>.[x].[17].eq.[y].[42].eq.and                                     | <_>.<_>.[false]
            Z Z Z Z > B | <w>.<x>.<y>.[-5].eq.[w].[900].eq.and.[x].[17].eq.and.[y].[42].eq.and    | <_>.<_>.<_>.<_>.[false]
            Z Z > B     | <x>.<y>.[x].[5000].lt.[5002].[x].lt.and.[y].[42].eq.and                 | <_>.<_>.[false]
            Z > B       | <x>.[1700].[x].-.[4200].eq                                              | <_>.[false]
            """)
    void everySeedCombinesTheTermsOwnConstants(String type, String left, String right) {
        for (long seed = 0; seed < 20; seed++) {
            distinguish(
                    STANDARD.withSeed(seed),
                    typed(left, type).typedTerm(),
                    typed(right, type).typedTerm());
        }
    }

    @Test
    void trialsAgreeWithEveryRowOfTheTableOfEqualities() {
        for (var row : Tables.rows("/equality.tsv")) {
            TypedTerm left = typed(row.get("left"), row.get("type")).typedTerm();
            TypedTerm right = typed(row.get("right"), row.get("type")).typedTerm();
            MachineVerdict verdict = STANDARD.compare(left, right).get();
            assertThat(verdict.isEquivalent())
                    .as("%s", row)
                    .isEqualTo(row.get("equal").equals("yes"));
            if (verdict.isEquivalent()) {
                assertThat(STANDARD.withTrials(30).test(left, right).get())
                        .hasToString("not distinguished in 30 trials");
            } else {
                distinguish(STANDARD, left, right);
            }
        }
    }

    @Test
    void aHostsTypeNeedsSampleValues() {
        Carrier<String> text = Carrier.of("Text", String.class, Option::some, s -> s);
        Operator upper = Operator.unary("upper", text, text, s -> s.toUpperCase(Locale.ROOT));
        TypedTerm shouts = Fmc.of(upper.toTerm()).infer().get().typedTerm();
        TypedTerm echoes = typed("*", "Text > Text").typedTerm();
        assertThat(STANDARD.compare(shouts, echoes).get()).hasToString("not distinguished in 0 trials");
        assertThat(distinguish(STANDARD.withLiterals(text.literal("A"), text.literal("b")), shouts, echoes)
                        .inputs())
                .isEqualTo(Memory.empty().push(Location.MAIN, text, "b"));
    }

    @Test
    void anInputThatIsStuckDistinguishesNothing() {
        Operator never = Operator.of("never", type("Z > Z"), operands -> Option.none());
        MachineVerdict verdict = STANDARD.withSignature(Signature.literalsOnly().with(never))
                .test(
                        typed("<f>.[0].f.<_>", "(Z > Z) >").typedTerm(),
                        typed("<_>", "(Z > Z) >").typedTerm())
                .get();
        assertThat(((NotDistinguished) verdict).trials()).isBetween(1, 999);
    }

    @Test
    void termsOfDifferentTypesAreAnError() {
        TypedTerm integer = typed("[1]", "> Z").typedTerm();
        TypedTerm truth = typed("[true]", "> B").typedTerm();
        assertThat(STANDARD.compare(integer, truth).getLeft().kind()).isEqualTo(CccError.Kind.DIFFERENT_TYPES);
        assertThat(STANDARD.test(integer, truth).getLeft().kind()).isEqualTo(CccError.Kind.DIFFERENT_TYPES);
    }

    @Test
    void allTrialsShareOneLimit() {
        TypedTerm slow =
                typed("[*].<a>" + ".[a.a].<a>".repeat(15) + ".a", "(>)").typedTerm();
        NotDistinguished verdict =
                (NotDistinguished) STANDARD.within(Limits.defaults().withWork(5_000_000))
                        .test(slow, slow)
                        .get();
        assertThat(verdict.trials()).isBetween(1, 100);
        assertThat(verdict.message()).contains("work limit of 5,000,000");
    }

    @Test
    void aDeepTypeNeedsNoDeepStack() {
        SmallStack.run(() -> {
            Type deep = Type.Z;
            for (int i = 0; i < 100_000; i++) {
                deep = type().pushes(deep);
            }
            Type both = type().pops(deep).pushes(Type.Z);
            MachineVerdict verdict = Fmc.of(term("<_>.[0]"))
                    .check(both)
                    .get()
                    .compareOnMachine(Fmc.of(term("<_>.[1]")).check(both).get())
                    .get();
            assertThat(verdict.isDistinguished()).as(verdict.message()).isTrue();
            assertThat(verdict.message()).hasSizeLessThan(1_000);
        });
    }

    private static TypedProgram typed(String term, String type) {
        return Fmc.of(term(term)).check(type(type)).get();
    }

    /** The witness, after replaying it as a user would. */
    private static Distinguished distinguish(MachineEquivalence equivalence, TypedTerm left, TypedTerm right) {
        MachineVerdict verdict = equivalence.compare(left, right).get();
        assertThat(verdict.isDistinguished())
                .as("%s and %s: %s", left, right, verdict)
                .isTrue();
        Distinguished witness = (Distinguished) verdict;
        if (left.type() instanceof Arrow arrow) {
            assertThat(Fmc.of(witness.inputs().toTerm())
                            .check(Arrow.of(MemoryType.empty(), arrow.inputs()))
                            .isRight())
                    .isTrue();
        }
        assertThat(replay(left, witness)).isEqualTo(witness.left().result().toOption());
        assertThat(replay(right, witness)).isEqualTo(witness.right().result().toOption());
        assertThat(replay(left, witness)).isNotEqualTo(replay(right, witness));
        return witness;
    }

    private static Option<Memory> replay(TypedTerm typed, Distinguished witness) {
        Term term = typed.type() instanceof Arrow
                ? typed.term()
                : Fmc.push(typed.term()).build();
        Run run = Fmc.of(term.substitute(witness.valuation())).run(witness.inputs());
        for (Probe probe : witness.probes()) {
            run = Fmc.of(run.memory().stack(probe.location()).get(probe.index()))
                    .run(probe.inputs());
        }
        return run.result().toOption();
    }

    @Test
    void trialsThatWereCutShortProveNothing() {
        TypedProgram stuck = Fmc.of(Fmc.term("[0].[1].div.<_>")).infer().get();
        TypedProgram nil = Fmc.of(Fmc.term("*")).infer().get();
        MachineVerdict cut = stuck.within(Fmc.defaultLimits().withWork(400))
                .compareOnMachine(nil)
                .get();
        assertThat(((MachineVerdict.NotDistinguished) cut).limit()).isNotEmpty();
        assertThat(List.of(
                        cut,
                        stuck.compareOnMachine(nil).get(),
                        nil.compareOnMachine(nil).get()))
                .doesNotHaveDuplicates()
                .endsWith(
                        stuck.compareOnMachine(nil).get(),
                        nil.compareOnMachine(nil).get());
    }
}
