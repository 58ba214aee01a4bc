package dev.fmc.machine.denotation;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.denotation.Programs.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.machine.Memory;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Folds the free monad into monads as textbooks write them. */
class ResumptionTest {
    private static final Location A = Location.of("a");
    private static final Limits LIMITS = Limits.defaults().withWork(50_000);

    /** St → (St × X)⊥, where the state is a stack and is put back into the final memory. */
    private static Function<List<Term>, Option<Memory>> inState(Either<LimitExceeded, Resumption> computation) {
        Resumption next = computation.get();
        if (next instanceof Resumption.Push push) {
            return state -> inState(push.resume()).apply(state.prepend(push.value()));
        } else if (next instanceof Resumption.Pop pop) {
            return state ->
                    state.headOption().flatMap(top -> inState(pop.resume(top)).apply(state.tail()));
        }
        return state -> next instanceof Resumption.Result result
                ? Option.some(result.memory().pushAll(A, state.reverse()))
                : Option.none();
    }

    private static List<Memory> inList(Either<LimitExceeded, Resumption> computation) {
        if (computation.get() instanceof Resumption.Pop pop) {
            return List.of("1", "0").flatMap(value -> inList(pop.resume(term(value))));
        }
        return computation.get() instanceof Resumption.Result result ? List.of(result.memory()) : List.empty();
    }

    @Test
    void theStateMonadOfTheTextbookGivesWhatOneMoreLocationDoes() {
        int results = 0;
        for (int seed = 0; seed < 500; seed++) {
            Term term = Programs.deterministic(seed);
            Outcomes<Boolean> expected =
                    Denotation.of(EffectMonad.lifting()).within(LIMITS).apply(term, memory("[1].[*].[2]a.[*]a"));
            if (expected.isExact()) {
                assertThat(inState(Resumption.of(StackTransformer.of(term), memory("[1].[*]"), List.of(A), LIMITS))
                                .apply(List.of(term("*"), term("2"))))
                        .as("%s", term)
                        .containsExactlyElementsOf(expected.halted().keySet());
                results += term.locations().contains(A) ? expected.halted().size() : 0;
            }
        }
        assertThat(results).isGreaterThan(40);
    }

    @Test
    void theListMonadResumesAPopOnceForEachValue() {
        assertThat(inList(Resumption.of(term("[nd<x>.[x]].<f>.f.f.div"), Location.ND)))
                .containsExactly(memory("[1]"), memory("[0]"));
    }

    @Test
    void anEffectComesBeforeTheDivergenceThatFollowsIt() {
        StackTransformer noisy = StackTransformer.of(term("[1].<x>.[[x]]out").then(Programs.OMEGA));
        Resumption first = Resumption.of(noisy, Memory.empty(), List.of(Location.OUT), LIMITS)
                .get();
        assertThat(first).hasToString("push of [1] on out");
        assertThat(((Resumption.Push) first).resume().getLeft().limit()).isEqualTo(Limit.WORK);
    }

    @Test
    void theMainLocationIsNoEffect() {
        assertThatIllegalArgumentException().isThrownBy(() -> Resumption.of(term("*"), Location.MAIN));
    }
}
