package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Carrier;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.machine.Stuck;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallTest {
    @Test
    void theFirstArgumentIsOnTopAndResultsComeAsTheyWerePushed() {
        assertThat(Fmc.of(term("-")).callFor(Carrier.INTEGER, 10, 3L)).containsExactly(BigInteger.valueOf(7));
        assertThat(Fmc.of(term("<a>.<b>.[a].[b].[[a].+]")).call(1, true).get())
                .containsExactly(BigInteger.ONE, true, term("[1].+"));
    }

    @Test
    void everyKindOfArgumentComesBack() {
        Carrier<Thread.State> states = Carrier.opaque("State", Thread.State.class);
        assertThat(Fmc.of(Term.nil())
                        .call(
                                "a",
                                0.5,
                                2f,
                                (byte) 3,
                                BigInteger.TEN,
                                term("not"),
                                Operator.ADD,
                                states.literal(Thread.State.NEW))
                        .get()
                        .reverse())
                .containsExactly(
                        "a", 0.5, 2.0, BigInteger.valueOf(3), BigInteger.TEN, term("not"), term("+"), Thread.State.NEW);
        assertThatThrownBy(() -> Fmc.of(Term.nil()).call(Thread.State.NEW)).hasMessageContaining("carrier.literal");
    }

    @Test
    void aStuckRunGivesItsFailureAndNotWhatIsLeftOnTheStack() {
        TypedProgram typed = Fmc.of(term("[0].[10].div.[1].+")).infer().get();
        assertThat(typed.call().getLeft()).isEqualTo(typed.run().stuck().get());
        assertThat(typed.callFor(Carrier.INTEGER).getLeft()).isInstanceOf(Stuck.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "[true]", "[1].[2]", "[[1]]"})
    void anythingButOneValueOfTheTypeIsUnexpected(String left) {
        assertThat(Fmc.of(term(left)).callFor(Carrier.INTEGER).getLeft())
                .isEqualTo(new UnexpectedResult(Type.Z, Fmc.memory(left)))
                .hasToString("expected one Z on the main stack, but the run left " + left);
    }
}
