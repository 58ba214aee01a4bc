package dev.fmc.bench.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.compiler.CompiledScript;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContendersTest {
    @ParameterizedTest
    @ValueSource(strings = {"fibonacci", "ackermann", "collatz", "gcd", "loop", "filter", "closures"})
    void allGiveJavasAnswer(String name) {
        Contest contest = Contests.named(name);
        long expected = contest.prepare("java").getAsLong();
        assertThat(expected).isGreaterThan(1_000);
        assertThat(Stream.of("fmc", "machine", "rhinoCompiled"))
                .allSatisfy(contender -> assertThat(contest.prepare(contender).getAsLong())
                        .as(contender)
                        .isEqualTo(expected));
        assertThat(CompiledScript.of(contest.optimized()).report().remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fmc", "machine", "cel"})
    void allApproveWhomJavaDoes(String contender) {
        RuleBenchmark applicants = new RuleBenchmark();
        assertThat(applicants.approved(LoanRule.of(contender)))
                .isEqualTo(applicants.approved(LoanRule.of("java")))
                .isNotZero();
    }
}
