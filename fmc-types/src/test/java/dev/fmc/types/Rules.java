package dev.fmc.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.TermView;
import dev.fmc.core.Type;
import io.vavr.collection.Seq;

/** The paper's Figure 1, read literally: checks that each judgement of a small derivation follows from its premises. */
final class Rules {
    private Rules() {}

    static void verify(Derivation step) {
        Judgement conclusion = step.judgement();
        Seq<Judgement> premises = step.premises().map(Derivation::judgement);
        if (step instanceof Derivation.Value value) {
            assertThat(conclusion.term()).hasToString(value.literal().toString());
            assertThat(conclusion.type()).isEqualTo(value.literal().type());
        } else if (step instanceof Derivation.Base) {
            assertThat(conclusion.term().size()).isOne();
            assertThat(typeOfHead(conclusion)).isInstanceOf(BaseType.class).isEqualTo(conclusion.type());
        } else if (step instanceof Derivation.Nil) {
            assertThat(conclusion.term()).isEqualTo(Term.nil());
            assertThat(arrow(conclusion).inputs()).isEqualTo(arrow(conclusion).outputs());
        } else if (step instanceof Derivation.Push push) {
            assertThat(premises.map(Judgement::context)).containsOnly(conclusion.context());
            follows(
                    conclusion,
                    Arrow.empty().pushes(push.location(), premises.head().type()),
                    premises.last());
        } else if (step instanceof Derivation.Pop pop) {
            Context added = Context.of(premises.head().context().variables().removeAll(names(conclusion)));
            assertThat(added.variables().values())
                    .containsExactly(pop.variable().type());
            follows(
                    conclusion,
                    Arrow.empty().pops(pop.location(), pop.variable().type()),
                    premises.head());
        } else if (step instanceof Derivation.If choice) {
            follows(conclusion, Conditional.IF.typeAt(choice.branchType()), premises.head());
        } else if (step instanceof Derivation.Operation operation) {
            follows(conclusion, operation.operator().type(), premises.head());
        } else {
            follows(conclusion, (Arrow) typeOfHead(conclusion), premises.head());
        }
        step.premises().forEach(Rules::verify);
    }

    /** For some frame, the conclusion starts with the action's inputs on it, and the premise with its outputs. */
    private static void follows(Judgement conclusion, Arrow action, Judgement premise) {
        MemoryType before = arrow(conclusion).inputs();
        MemoryType frame = MemoryType.empty();
        for (Location location : before.locations()) {
            int taken = action.inputs().stack(location).size();
            frame = frame.pushAll(location, before.stack(location).dropRight(taken));
        }
        assertThat(Arrow.of(before, arrow(premise).inputs())).isEqualTo(action.expand(frame));
        assertThat(arrow(premise).outputs()).isEqualTo(arrow(conclusion).outputs());
    }

    private static Type typeOfHead(Judgement judgement) {
        return judgement
                .context()
                .typeOf(((TermView.Call) judgement.term().view()).variable())
                .get();
    }

    private static Iterable<String> names(Judgement judgement) {
        return judgement.context().variables().keySet();
    }

    private static Arrow arrow(Judgement judgement) {
        return (Arrow) judgement.type();
    }
}
