package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fmc.dsl.Fmc;
import dev.fmc.laws.Contracts;
import dev.fmc.laws.Law;
import dev.fmc.laws.Verdict;
import org.junit.jupiter.api.Test;

class JupiterTest {
    @Test
    void aContractRuns() {
        Contracts.correctPass(term -> Fmc.of(term).normalize().get()).withTries(50).verify();
    }

    @Test
    void aLawOnJqwiksCombinatorsShrinks() {
        var law = Law.of("lists are short", g -> g.types().list(), types -> Verdict.of(types.size() < 2, () -> "no"));

        assertEquals(2, law.check().counterexample().get().size());
    }
}
