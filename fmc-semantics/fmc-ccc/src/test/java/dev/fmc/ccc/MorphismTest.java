package dev.fmc.ccc;

import static dev.fmc.ccc.testing.Examples.memory;
import static dev.fmc.ccc.testing.Examples.morphism;
import static dev.fmc.ccc.testing.Examples.typed;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.FmcException;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;

class MorphismTest {
    private final MemoryType z = memory("Z");
    private final MemoryType b = memory("B");
    private final Morphism not = morphism("not", "B > B");
    private final Morphism square = morphism("<n>.[n].[n].mul", "Z > Z");

    @Test
    void theStructureIsThePapers() {
        assertThat(Morphism.identity(z)).isEqualTo(morphism("*", "Z > Z"));
        assertThat(Morphism.terminal(memory("Z B"))).isEqualTo(morphism("<x>.<y>", "B Z >"));
        assertThat(Morphism.diagonal(memory("Z B"))).isEqualTo(morphism("<y>.<x>.[x].[y].[x].[y]", "B Z > Z B Z B"));
        assertThat(Morphism.keepBottom(z, b)).isEqualTo(morphism("<x>", "B Z > Z"));
        assertThat(Morphism.keepTop(z, b)).isEqualTo(morphism("<x>.<y>.[x]", "B Z > B"));
        assertThat(Morphism.symmetry(z, b)).isEqualTo(morphism("<x>.<y>.[x].[y]", "B Z > B Z"));
        assertThat(Morphism.eval(z, b)).isEqualTo(morphism("<z:(Z > B)>.z", "(Z > B) Z > B"));
        assertThat(Morphism.unit(z, b)).isEqualTo(morphism("<x>.[[x]]", "B > (Z > Z B)"));
        assertThat(Morphism.exponent(square, not))
                .isEqualTo(morphism("<z:(Z > B)>.[<n>.[n].[n].mul.z.not]", "(Z > B) > (Z > B)"));
        assertThat(not.above(z)).isEqualTo(morphism("not", "B Z > Z B"));
        assertThat(not.beneath(memory("c(Z)"))).isEqualTo(morphism("c<x>.not.[x]c", "B c(Z) > B c(Z)"));
    }

    @Test
    void anOpenTermPopsItsContextAndAValueIsPushed() {
        Context context = Context.of("x", Type.Z).with("y", Type.B);
        assertThat(Morphism.of(typed(context, "[x].+", "Z > Z"))).isEqualTo(morphism("<y>.<x>.[x].+", "B Z Z > Z"));
        assertThat(morphism("3", "Z")).isEqualTo(morphism("[3]", "> Z"));
    }

    @Test
    void whatDoesNotFitShowsBothTypes() {
        CccError error = square.tryThen(not).getLeft();
        assertThat(error.kind()).isEqualTo(CccError.Kind.NOT_COMPOSABLE);
        assertThat(error.left()).containsExactly(type("Z > Z"));
        assertThat(error.right()).containsExactly(type("B > B"));
        assertThatThrownBy(() -> square.then(not))
                .isInstanceOfSatisfying(
                        FmcException.class,
                        thrown -> assertThat(thrown.failure()).isEqualTo(error))
                .hasMessage("""
                        the outputs of the left morphism are not the inputs of the right
                          left:  Z > Z
                          right: B > B""");
        assertThatThrownBy(() -> square.pair(not)).hasMessageContainingAll("paired", "Z > Z", "B > B");
        assertThatIllegalArgumentException().isThrownBy(() -> square.curry(b)).withMessageContaining("Z > Z");
        assertThatIllegalArgumentException().isThrownBy(square::uncurry).withMessageContaining("Z > Z");
    }

    @Test
    void theLawsAreThePapers() {
        assertThat(Equation.beta(typed("1", "Z"), Location.OUT, "x", typed(Context.of("x", Type.Z), "[x]", "> Z")))
                .hasToString("beta: [1]out.out<x:Z>.[x] = [1] : > Z");
        assertThat(Equation.interchange(not, morphism("+", "Z Z > Z")))
                .hasToString("interchange: <x:B>.+.[x].not = not.<x:B>.+.[x] : B Z Z > Z B");
        assertThat(Equation.diagonal(not)).hasToString("diagonal: not.<x:B>.[x].[x] = <x:B>.[x].not.[x].not : B > B B");
        assertThat(Equation.terminal(not)).hasToString("terminal: not.<_:B> = <_:B> : B >");
        assertThat(Equation.firstOrderEta(Location.MAIN, Type.Z)).hasToString("first-order eta: * = <x:Z>.[x] : Z > Z");
        assertThat(Equation.higherOrderEta(Morphism.identity(memory("(> Z)"))))
                .hasToString("higher-order eta: * = <x:(> Z)>.[[x].<z:(> Z)>.z] : (> Z) > (> Z)");
        assertThat(Equation.terminal(not)).isEqualTo(Equation.terminal(not)).isNotEqualTo(Equation.terminal(square));
    }

    @Test
    void betaKeepsTheArgumentsOwnVariableApart() {
        TypedTerm argument = typed(Context.of("x", Type.Z), "[x]", "> Z");
        Equation law = Equation.beta(argument, Location.MAIN, "x", typed(Context.of("x", type("> Z")), "x.x", "> Z Z"));
        assertThat(law.right()).isEqualTo(morphism("<x>.[x].[x]", "Z > Z Z"));
        assertThat(CccEquality.standard().equal(law.left(), law.right())).isEqualTo(Either.right(true));
        assertThatThrownBy(() -> Equation.beta(argument, Location.MAIN, "x", argument))
                .hasMessageStartingWith("the contexts give x different types");
    }

    /** Under βη the category is premonoidal, and not monoidal. */
    @Test
    void betaEtaAloneFailsInterchange() {
        Morphism call = Morphism.eval(z, z);
        Equation law = Equation.interchange(call, call);
        assertThat(CategoryTest.isBetaEtaEqual(law.left(), law.right())).isFalse();
        assertThat(CccEquality.standard().equal(law.left(), law.right())).isEqualTo(Either.right(true));

        Equation firstOrder = Equation.interchange(Morphism.diagonal(z), Morphism.symmetry(z, b));
        assertThat(CategoryTest.isBetaEtaEqual(firstOrder.left(), firstOrder.right()))
                .isTrue();
    }
}
