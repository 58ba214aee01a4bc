package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.BaseType;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.machine.Run;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.reduction.Strategy;
import java.math.BigInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runaways at the front door, under the default limits. The pom gives this class a 512 MB heap and a 512 KB stack. */
class RunawayTest {
    private static final int DOUBLINGS = 80;

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(512L << 20);
    }

    @Test
    void aLoop() {
        Program loop = program("[<x>.[x].x].<x>.[x].x");
        assertNames(loop.run().limit().get(), Limit.WORK, "withWork");
        assertNames(loop.trace().run().limit().get(), Limit.SIZE, "withSize");
        assertNames(loop.normalize().getLeft(), Limit.WORK, "withWork");
        assertNames(loop.reduce(Strategy.normalOrder()).limit().get(), Limit.WORK, "withWork");
    }

    @Test
    void aStackThatGrowsForEver() {
        Program growing = program("[<x>.[x].[x].x].<x>.[x].x");
        assertNames(growing.run().limit().get(), Limit.SIZE, "withSize");
        assertNames(growing.outcomes(EffectMonad.lifting()).limit().get(), Limit.WORK, "withWork");
        assertNames(program("[<x>.[x].x.[0]].<x>.[x].x").run().limit().get(), Limit.SIZE, "withSize");
    }

    @Test
    void aRecursionThatKeepsAnIntegerAtEachLevel() {
        Run run = Fmc.script("def f = <n>.[n].[1].[n].+.f.[n] def main = [0].f").run();
        assertNames(run.limit().get(), Limit.SIZE, "withSize");
        assertThat(run.memory().stack(Location.MAIN).size()).isGreaterThan(1_000_000);
    }

    @Test
    void aNormalFormOfExponentialSize() {
        Program doubling = program("<e>" + ".[e.e].<e>".repeat(DOUBLINGS) + ".[e]");
        assertNames(doubling.normalize().getLeft(), Limit.SIZE, "withSize");
    }

    @Test
    void doublingsOfACallThatTakesNoSteps() {
        Program calls = program("[*].<a>" + ".[a.a].<a>".repeat(DOUBLINGS) + ".a");
        assertNames(calls.run().limit().get(), Limit.WORK, "withWork");
        assertThat(calls.normalize().get()).isEqualTo(Term.nil());
    }

    @Test
    void anIntegerSquaredInALoop() {
        Program squares = program("[<r>.<n>.[n].[n].mul.[r].r].<f>.[3].[f].f");
        assertNames(squares.run().limit().get(), Limit.INTEGER_BITS, "withIntegerBits");
        assertNames(squares.trace().run().limit().get(), Limit.INTEGER_BITS, "withIntegerBits");
        assertNames(squares.withDelta().normalize().getLeft(), Limit.INTEGER_BITS, "withIntegerBits");
    }

    @Test
    void aTowerMeasure() {
        TypedProgram tower = program("[[0].<z>]" + ".[<f>.[f.f]]".repeat(6) + ".<t>.t".repeat(7))
                .infer()
                .get();
        assertNames(tower.reductionBound().getLeft(), Limit.WORK, "withWork");
    }

    @Test
    void anExponentialType() {
        Program pairs = program("[1].<x>" + ".[[x].[x]].<x>".repeat(DOUBLINGS) + ".[x]");
        assertNames(pairs.infer().getLeft().limit().get(), Limit.SIZE, "withSize");
    }

    @Test
    void aHugeLiteralOrText() {
        assertNames(unread("[" + "9".repeat(10_000_000) + "]"), Limit.INTEGER_BITS, "withIntegerBits");
        assertNames(unread("[0].".repeat(15_000_000) + "*"), Limit.TEXT_LENGTH, "withTextLength");
        Literal huge = Literal.of(BigInteger.ONE.shiftLeft(1 << 25));
        assertNames(Fmc.push(huge).build(Fmc.defaultLimits()).getLeft(), Limit.INTEGER_BITS, "withIntegerBits");
    }

    private static Program program(String text) {
        return Fmc.of(term(text));
    }

    private static LimitExceeded unread(String text) {
        return Fmc.parse(text).getLeft().limit().get();
    }

    private static void assertNames(LimitExceeded reached, Limit limit, String remedy) {
        assertThat(reached.limit()).isEqualTo(limit);
        assertThat(reached.message()).contains(remedy);
    }

    @Test
    void namesWhoseHashesCollide() {
        TermBuilder pops = term();
        for (int i = 0; i < 1 << 16; i++) {
            String name = Integer.toBinaryString(i | 1 << 16).replace("0", "Aa").replace("1", "BB");
            pops = pops.pop("x", BaseType.of(name));
        }
        assertNames(Fmc.of(pops.build()).infer().getLeft().limit().get(), Limit.WORK, "withWork");
    }

    @Test
    void aLoopOnVeryLongNames() {
        Program loop = program("[<r>.[1]Nb.[1]Nc.Nb<y>.Nc<y>.[r].r].<f>.[f].f".replace("N", "a".repeat(1_000_000)));
        assertNames(loop.outcomes(EffectMonad.lifting()).limit().get(), Limit.WORK, "withWork");
        assertNames(loop.trace().run().limit().get(), Limit.WORK, "withWork");
    }
}
