package dev.fmc.types.traversal;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.Derivation;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TraversalTest {
    private final Budget budget = new Budget(Limits.defaults());
    private final Stacks<Object> stacks = new Stacks<>();

    /** A value is a formula or, for a pushed term, a function that runs it. */
    private final class Formulas extends Traversal<Object> {
        Formulas(TypedClosure<Object> sequence) {
            super(sequence, stacks, budget);
        }

        @Override
        protected Object literal(Literal literal) {
            return literal.toString();
        }

        @Override
        protected Object free(Derivation.Free variable) {
            return variable.name();
        }

        @Override
        protected Rec<Object> suspend(TypedClosure<Object> argument) {
            return Rec.done(new Entry(inputs -> new Formulas(argument).run(inputs)));
        }

        @Override
        protected Rec<List<Object>> call(Derivation.Call call, Object function, List<Object> inputs) {
            return function instanceof Entry entry
                    ? entry.run.apply(inputs)
                    : Rec.done(List.of(function + "" + inputs));
        }

        @Override
        protected List<Object> operate(Derivation.Operation operation, List<Object> operands) {
            return List.of(operation.operator().name() + operands + " before "
                    + action().rest().size());
        }

        @Override
        protected Rec<Object> choose(Derivation.If choice, Object condition, Object then, Object otherwise) {
            return Rec.done(condition + " ? " + then + " : " + otherwise);
        }
    }

    private record Entry(Function<List<Object>, Rec<List<Object>>> run) {}

    private List<Object> run(String term, String type, Object... inputs) {
        Checker checker = Checker.standard().in(Context.of("f", type("c(Z) Z Z > Z")));
        TypedClosure<Object> whole =
                TypedClosure.of(checker.check(term(term), type(type)).get());
        return new Formulas(whole).run(List.of(inputs)).run(budget);
    }

    @Test
    void eachRuleGetsItsValuesFromTheBottomToTheTop() {
        assertThat(run("[3].[10].-.[1]", "> Z Z")).containsExactly("-[3, 10] before 2", "1");
        assertThat(run("[1].[2].[true].if", "> Z")).containsExactly("true ? 2 : 1");
        assertThat(run("<x>.<y>.[x].[y]", "Z Z > Z Z", "below", "top")).containsExactly("top", "below");
        assertThat(run("[0].[1].[2].[3]c.f", "> Z Z")).containsExactly("0", "f[3, 1, 2]");
        assertThat(run("7", "Z")).containsExactly("7");
        assertThat(stacks.size()).isZero();
    }

    @Test
    void aPushedVariableIsItselfUnlessItHasAFrame() {
        assertThat(run("[f]", "> (c(Z) Z Z > Z)")).containsExactly("f");
        assertThat(run("[f]", "> (c(Z) Z Z B > B Z)")).singleElement().isInstanceOf(Entry.class);
    }

    @Test
    void aPushedTermKeepsItsBinders() {
        assertThat(run("[1].<x>.[[x]].<g>.[2].<x>.g.[x]", "> Z Z")).containsExactly("1", "2");
    }

    @Test
    void nestingTakesNoJavaStack() {
        String deep = "[".repeat(20_000) + "[1]" + "].<g:(> Z)>.g".repeat(20_000);
        SmallStack.run(() -> assertThat(run(deep, "> Z")).containsExactly("1"));
    }
}
