package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.FmcException;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.machine.Memory;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.reduction.Strategy;
import dev.fmc.types.Context;
import dev.fmc.types.Disciplines;
import dev.fmc.types.TypeError;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontDoorTest {
    private static final Term COUNTER = term("[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f");
    private static final Location C = location("c");

    @Test
    void thePapersExamplesGoEndToEnd() {
        Program sum = Fmc.of(term("rnd<x>.[x].c<y>.[y].+.<z>.[z]c"));
        assertThat(sum.infer().get().type()).isEqualTo(type("rnd(Z) c(Z) > c(Z)"));
        assertThat(sum.run(memory("[5]c.[3]rnd")).memory().toTerm()).isEqualTo(term("[8]c"));
        assertThat(sum.trace(memory("[5]c.[3]rnd")).states()).hasSize(8);
        assertThat(sum.run().isStuck()).isTrue();

        TypedProgram counter = Fmc.of(COUNTER).infer().get();
        assertThat(counter).hasToString("[<x:Z>.[x]out.[x].[1].+].<f:(Z > out(Z) Z)>.[0].f.f.f : > out(Z Z Z) Z");
        assertThat(counter.machineSteps().get()).isEqualTo(18);
        assertThat(counter.reductionBound().get()).isEqualTo(23);
        assertThat(counter.program().run().steps()).isEqualTo(18);
        assertThat(counter.derivation().judgement().term()).isEqualTo(counter.term());
        assertThat(counter.diagram().toSvg().get()).contains("<svg");
        assertThat(counter.effects().produced(OUT)).containsExactly(Z, Z, Z);
        assertThat(counter.check(Disciplines.standard()).isRight()).isTrue();
        assertThat(counter.check(Disciplines.none().withCell(OUT)).getLeft().location())
                .containsExactly(OUT);
        assertThat(TypedProgram.of(counter.typedTerm()).program().run().steps()).isEqualTo(18);
    }

    @Test
    void everyStarterBeginsItsChain() {
        assertThat(Stream.of(
                                call("f"),
                                call(Operator.ADD),
                                push(call("f")),
                                push("x"),
                                push(1),
                                push(true),
                                push(C, call("f")),
                                push(C, "x"),
                                push(C, 1),
                                push(C, false),
                                pop("y"),
                                pop("y", Z),
                                pop(C, "y"),
                                pop(C, "y", B),
                                pop(x -> x),
                                pop(Z, x -> push(x)),
                                pop(C, x -> x),
                                pop(C, B, x -> push(x)))
                        .map(TermBuilder::build))
                .containsExactlyElementsOf(Stream.of(
                                "f + [f] [x] [1] [true] [f]c [x]c [1]c [false]c <y> <y:Z> c<y> c<y:B> <x>.x <x:Z>.[x] c<x>.x c<x:B>.[x]"
                                        .split(" "))
                        .map(Fmc::term)
                        .toList());
        assertThat(type().pops(RND, Z).pops(IN, B).pops(ND, B).pushes(OUT, Z).pushes(MAIN, B))
                .isEqualTo(type("rnd(Z) in(B) nd(B) > out(Z) B"));
    }

    @Test
    void badTextIsAValueOrAnExceptionThatCarriesIt() {
        assertThat(parse("[1].").getLeft().column()).isEqualTo(5);
        assertThat(parseType("Z > >").getLeft().column()).isEqualTo(5);
        assertThatThrownBy(() -> term("[1]."))
                .isInstanceOf(FmcException.class)
                .hasMessage(parse("[1].").getLeft().message());
        assertThatThrownBy(() -> type("Z > >")).isInstanceOf(FmcException.class);
        assertThatThrownBy(() -> memory("<x>")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void optionsAddUpInAnyOrderAndLeaveTheOriginalAlone() {
        Program plain = Fmc.of(term("[[1].[2].+].<f>.f.[v].a<x>.[x]a"));
        Program all = plain.withDelta().in(Context.of("v", B)).withEta().within(noLimits());
        assertThat(all.normalize().get()).isEqualTo(term("[3].[v]"));
        assertThat(all.convertible(term("[3].[v]")).get()).isTrue();
        assertThat(all.reduce(Strategy.innermost()).target()).isEqualTo(term("[3].[v]"));
        assertThat(all.infer().get().program().normalize().get()).isEqualTo(term("[3].[v]"));
        assertThat(all.reducts()).hasSize(3);
        assertThat(plain.reducts()).hasSize(1);
        assertThat(plain.infer().getLeft().kind()).isEqualTo(TypeError.Kind.UNBOUND_VARIABLE);
        assertThat(plain.limits()).isEqualTo(defaultLimits());
    }

    @Test
    void aProgramsLimitsReachEveryEngine() {
        Limits tight = defaultLimits().withWork(3);
        Program program = Fmc.of(COUNTER).within(tight);
        TypedProgram typed = Fmc.of(COUNTER).infer().get().within(tight);
        TypedProgram other = Fmc.of(term("[0]out.[1]out.[2]out.[3]")).infer().get();
        assertThat(List.of(
                        program.run(),
                        program.trace().run(),
                        program.normalize(),
                        program.infer(),
                        program.check(typed.type()),
                        program.outcomes(EffectMonad.lifting()),
                        program.reduce(Strategy.normalOrder()).limit(),
                        program.convertible(other.term()),
                        typed.program().run(),
                        typed.reductionBound(),
                        typed.machineSteps(),
                        typed.toLambda(),
                        typed.diagram().toSvg(),
                        typed.equalInCcc(other),
                        typed.compareInCcc(other),
                        typed.compareOnMachine(other)))
                .allSatisfy(result -> assertThat(result.toString()).contains("work limit of 3"));
    }

    @Test
    void oneProgramServesManyThreads() throws Exception {
        Program fibonacci =
                Fmc.of(term("[<r>.<n>.[[1].[n].-.[r].r.[2].[n].-.[r].r.+].[[n]].[2].[n].lt.if.<k>.k].<f>.[f].f"));
        TypedProgram counter = Fmc.of(COUNTER).infer().get();
        long[] expected = {0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 610};
        List<Callable<List<Object>>> tasks = IntStream.range(0, 64)
                .<Callable<List<Object>>>mapToObj(i -> () -> List.of(
                        fibonacci.run(Memory.empty().push(MAIN, i % 16)).memory(),
                        counter.reductionBound().get().intValue(),
                        counter.equalInCcc(counter).get()))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<List<Object>>> results = pool.invokeAll(tasks);
            for (int i = 0; i < results.size(); i++) {
                assertThat(results.get(i).get()).containsExactly(Memory.empty().push(MAIN, expected[i % 16]), 23, true);
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void nullIsAMisuse() {
        Program program = Fmc.of(COUNTER);
        TypedProgram typed = program.infer().get();
        assertThat(List.<Runnable>of(
                        () -> Fmc.of(null),
                        () -> parse(null),
                        () -> program.within(null),
                        () -> program.in(null),
                        () -> program.check(null),
                        () -> program.run(null),
                        () -> program.outcomes(null),
                        () -> program.convertible(null),
                        () -> typed.equalInCcc(null),
                        () -> typed.compareOnMachine(null)))
                .allSatisfy(misuse -> assertThatThrownBy(misuse::run).isInstanceOf(NullPointerException.class));
    }

    @Test
    void deltaReachesEquality() {
        Program sum = Fmc.of(term("[1].[2].+"));
        TypedProgram three = Fmc.of(term("[3]")).infer().get();
        assertThat(sum.infer().get().equalInCcc(three).get()).isFalse();
        assertThat(sum.withDelta().infer().get().equalInCcc(three).get()).isTrue();
    }

    @Test
    void aVerdictSaysWhenItRestsOnPartialOperators() {
        TypedProgram rarelyStuck =
                Fmc.of(term("<x>.[x].[x].mul.[1522756].-.[1].div.<_>")).infer().get();
        TypedProgram drop = Fmc.of(term("<x:Z>")).infer().get();
        assertThat(rarelyStuck.compareOnMachine(drop).get().message()).endsWith("where their operators are defined");
        assertThat(((MachineVerdict.Equivalent) drop.compareOnMachine(drop).get()).isTotal())
                .isTrue();
    }

    @Test
    void chainsAndDiagramsPrintWhatTheyHold() {
        assertThat(push(1).print()).hasToString("[1].<x>.[x]out");
        pop(x -> {
            assertThat(push(x)).hasToString("(a chain with a variable of an enclosing lambda)");
            return x;
        });
        assertThat(Fmc.of(term("[1]")).infer().get().diagram().toString()).contains("[1]");
    }
}
