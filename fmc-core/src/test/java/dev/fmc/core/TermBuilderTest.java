package dev.fmc.core;

import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.RND;
import static dev.fmc.core.TermBuilder.empty;
import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TermBuilderTest {
    private static final Location C = Location.of("c");

    @Test
    void aChainReadsLikeTheTerm() {
        Term built = empty().pop(RND, "x")
                .push("x")
                .pop(C, "y")
                .push("y")
                .add()
                .pop("z")
                .push(C, "z")
                .build();
        assertThat(built).hasToString("rnd<x>.[x].c<y>.[y].+.<z>.[z]c");
    }

    @Test
    void chainsArePersistent() {
        TermBuilder start = empty().push(1).push(true);
        assertThat(start.sub().build()).isEqualTo(term("[1].[true].-"));
        assertThat(start.mul().build()).isEqualTo(term("[1].[true].mul"));
    }

    @Test
    void aNamedPopBindsInPartsAndCompositionEndsItsScope() {
        assertThat(empty().pop("x")
                        .push(term("<y>.x.y"))
                        .call(term("<x>"))
                        .call("x")
                        .then(term("x"))
                        .build())
                .isEqualTo(term("<a>.[<y>.a.y].<b>.a.x"));
        assertThat(empty().pop("_").call("_").build().isClosed()).isFalse();
    }

    @Test
    void aLambdaCapturesNothing() {
        Term built = empty().pop(Type.Z, a -> empty().pop("x").push(a).call("x").call("y"))
                .call("x")
                .build();
        assertThat(built).isEqualTo(term("<a:Z>.<b>.[a].b.y.x"));
    }

    @Test
    void aVariableOutsideItsScopeIsAnError() {
        List<Variable> leaked = new ArrayList<>();
        TermBuilder chain = empty().pop(x -> {
            leaked.add(x);
            return x;
        });
        assertThatThrownBy(() -> chain.push(leaked.get(0)).build())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("outside its scope");
    }

    @Test
    void poppingAndPushingAVectorRestoresTheStack() {
        assertThat(empty().popAll(C, "x", "y").pushAll(C, "x", "y").build()).hasToString("c<y>.c<x>.[x]c.[y]c");
        assertThat(empty().popAll(MAIN, Vector.of(Type.Z, Type.B), xs -> empty().pushAll(MAIN, xs))
                        .build())
                .isEqualTo(term("<y:B>.<x:Z>.[x].[y]"));
    }

    @Test
    void hasThePapersSugar() {
        assertThat(empty().rand().set(C).get(C).print().read().build())
                .isEqualTo(term("rnd<x>.[x] ; <x>.c<_>.[x]c ; c<x>.[x]c.[x] ; <x>.[x]out ; in<x>.[x]"));
        assertThat(empty().branch(term("t"), term("e")).build()).isEqualTo(term("<b>.[e].[t].[b].if.<k>.k"));
    }

    @Test
    void misuseThrowsAtOnce() {
        assertThatThrownBy(() -> empty().push((Phrase) null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> empty().pop(x -> null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> empty().pop("")).isInstanceOf(IllegalArgumentException.class);
    }
}
