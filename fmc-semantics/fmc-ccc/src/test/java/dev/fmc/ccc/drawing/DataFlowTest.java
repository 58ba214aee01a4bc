package dev.fmc.ccc.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A picture means its term: following its lines gives what the machine gives. */
class DataFlowTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                Samples.EFFECTS,
                Samples.HIGHER_ORDER,
                "<x>.<y>.c<z>.[[x].[z].-.[[y].-].<g>.g]c.c<f>.f.f.-",
                "<n>.[[n].[1].-].[c<y>.[y]c.[y].[n].-].<t>.<e>.[e].[t].[true].if.<k>.k.[e].[t].[false].if.<k>.k",
                "[<f>.[1].f.f].<twice>.<a>.[<x>.[x]out.[a].[x].-].twice"
            })
    void chosenTerms(String text) {
        TypedTerm term = Samples.typed(text);
        assertThat(agrees(term, Samples.svg(term))).isTrue();
    }

    @Test
    void generatedTerms() {
        List<TypedTerm> terms = Samples.generated(6)
                .filter(DataFlowTest::isFirstOrder)
                .limit(150)
                .toList();
        assertThat(terms).allMatch(term -> agrees(term, Samples.svg(term)));
        assertThat(terms)
                .filteredOn(term -> term.term().toString().matches(".*\\.x\\d.*"))
                .as("terms with calls")
                .hasSizeGreaterThan(20);
    }

    @Test
    void thePictureOfAnotherTermDisagrees() {
        String swapped = Samples.svg(Samples.typed("<x>.<y>.[x].[y].-"));
        assertThat(agrees(Samples.typed("<x>.<y>.[y].[x].-"), swapped)).isFalse();
    }

    private static boolean isFirstOrder(TypedTerm term) {
        return term.type() instanceof Arrow type
                && !type.inputs().entries().appendAll(type.outputs().entries()).exists(Arrow.class::isInstance);
    }

    private static boolean agrees(TypedTerm term, String svg) {
        PictureRunner runner = new PictureRunner(new Picture(svg));
        Random random = new Random(7);
        MemoryType inputs = ((Arrow) term.type()).inputs();
        Memory memory = Memory.empty();
        Map<String, Seq<Object>> wires = HashMap.empty();
        for (Location location : inputs.locations()) {
            Seq<Literal> values = inputs.stack(location)
                    .map(type -> type.equals(Type.B) ? Literal.of(random.nextBoolean()) : Literal.of(random.nextInt()));
            memory = memory.pushAll(location, values.map(Literal::toTerm));
            wires = wires.put(runner.colourOf(location.name()), Seq.narrow(values.reverse()));
        }
        Memory result = Machine.of(term.term()).run(memory).result().get();
        Map<String, Seq<Term>> expected = result.locations()
                .toMap(
                        location -> runner.colourOf(location.name()),
                        location -> result.stack(location).reverse());
        return runner.run(wires)
                .mapValues(stack -> stack.map(value -> ((Literal) value).toTerm()))
                .equals(expected);
    }
}
