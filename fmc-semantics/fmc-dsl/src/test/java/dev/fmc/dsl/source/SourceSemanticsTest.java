package dev.fmc.dsl.source;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.dsl.source.Sources.byName;
import static dev.fmc.dsl.source.Sources.byValue;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.dsl.source.Programs.Effects;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The encodings on the machine, against the direct interpreters. */
class SourceSemanticsTest {
    private static final int PROGRAMS = 1_000;

    private enum Verdict {
        SAME_RESULT,
        BOTH_STUCK,
        TOO_LONG,
        DIFFERENT
    }

    @Test
    void thePapersExampleNormalises() {
        Term encoded = byValue(source("(λf. f (f 0)) (λx. write x; !c)"));
        assertThat(Reducer.beta().normalize(encoded).get()).isEqualTo(term("[0]out.c<y>.[y]out.[y]c.[y]"));
    }

    @Test
    void theStrategiesDifferInWhenAnArgumentRuns() {
        SourceTerm program = source("(\\x y. x + x) (write 1; 2) (write 3; 4)");
        assertThat(Machine.of(byValue(program)).run().memory()).isEqualTo(Memory.of(term("[4].[3]out.[1]out")));
        assertThat(Machine.of(byName(program)).run().memory()).isEqualTo(Memory.of(term("[4].[1]out.[1]out")));
    }

    @Test
    void recursionWorksThroughAFixedPointAndThroughACell() {
        String factorial = "\\f n. if n == 0 then 1 else n * f (n - 1)";
        Term named = byName(source("(\\g. (\\x. g (x x)) (\\x. g (x x))) (" + factorial + ") 5"));
        Term knotted = byValue(source("h := \\n. (" + factorial + ") !h n; !h 5"));
        assertThat(Machine.of(named).run().memory().top(Location.MAIN)).containsExactly(term("120"));
        assertThat(Machine.of(knotted).run(Memory.of(term("[0]h"))).memory().top(Location.MAIN))
                .containsExactly(term("120"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theMachineAgreesWithTheInterpreter(boolean byValue) {
        List<Verdict> verdicts = compare(byValue, byValue ? Sources::byValue : Sources::byName);
        assertThat(verdicts.indexOf(Verdict.DIFFERENT))
                .as("the first seed to differ")
                .isEqualTo(-1);
        assertThat(Collections.frequency(verdicts, Verdict.SAME_RESULT)).isGreaterThan(PROGRAMS * 9 / 10);
        assertThat(verdicts).contains(Verdict.BOTH_STUCK);
    }

    @Test
    void normalisingAnEncodingChangesNoResult() {
        Reducer reducer = Reducer.beta().withDelta();
        List<Verdict> verdicts =
                compare(false, program -> reducer.normalize(byName(program)).get());
        assertThat(verdicts).doesNotContain(Verdict.DIFFERENT);
    }

    @Test
    void theProgramsTellTheStrategiesApart() {
        assertThat(Collections.frequency(compare(false, Sources::byValue), Verdict.DIFFERENT))
                .isGreaterThan(PROGRAMS / 10);
    }

    @Test
    void encodingsOfPureProgramsHaveTheEncodedTypes() {
        Programs programs = new Programs(2, Effects.NONE);
        for (int i = 0; i < 200; i++) {
            SourceType type = programs.type(3);
            SourceTerm program = programs.program(type);
            for (SourceEncoding encoding : List.of(SourceEncoding.callByValue(), SourceEncoding.callByName())) {
                var checked = Checker.standard()
                        .check(
                                encoding.encode(program).get(),
                                encoding.encode(type).get());
                assertThat(checked.swap()).as("%s : %s", program, type).isEmpty();
            }
        }
    }

    private static List<Verdict> compare(boolean byValue, Function<SourceTerm, Term> encoding) {
        Random random = new Random(3);
        return IntStream.range(0, PROGRAMS)
                .mapToObj(i -> {
                    Programs programs =
                            new Programs(random.nextLong(), byValue ? Effects.HIGHER_ORDER : Effects.FIRST_ORDER);
                    SourceTerm program = programs.program(programs.type(0));
                    return compare(program, encoding.apply(program), interpreter(byValue, random));
                })
                .toList();
    }

    private static Verdict compare(SourceTerm program, Term encoded, Interpreter interpreter) {
        Memory start = memory(interpreter).push(Programs.HOOK, term("<x>.[x]"));
        Object result;
        try {
            result = interpreter.run(program);
        } catch (Interpreter.OutOfFuel e) {
            return Verdict.TOO_LONG;
        } catch (Interpreter.Undefined e) {
            Run run = Machine.of(encoded).run(start);
            return run.isStuck() && agree(run.memory(), memory(interpreter), List.of(Location.OUT))
                    ? Verdict.BOTH_STUCK
                    : Verdict.DIFFERENT;
        }
        Run run = Machine.of(encoded).run(start);
        Memory expected = memory(interpreter).push(Location.MAIN, ((Literal) result).toTerm());
        boolean same = run.isHalted()
                && run.memory().stack(Programs.HOOK).size() == 1
                && agree(
                        run.memory(),
                        expected,
                        expected.locations().union(run.memory().locations()).remove(Programs.HOOK));
        return same ? Verdict.SAME_RESULT : Verdict.DIFFERENT;
    }

    private static boolean agree(Memory left, Memory right, Iterable<Location> locations) {
        return Vector.ofAll(locations).forAll(location -> left.stack(location).equals(right.stack(location)));
    }

    private static Interpreter interpreter(boolean byValue, Random random) {
        Map<Location, Seq<Literal>> streams = HashMap.of(
                Location.IN, Vector.fill(30, () -> Literal.of(random.nextInt(100))),
                Location.RND, Vector.fill(30, () -> Literal.of(random.nextBoolean())),
                Location.ND, Vector.fill(30, () -> Literal.of(random.nextBoolean())));
        Map<Location, Object> store = HashMap.of(Programs.HOOK, new Interpreter.Closure(argument -> argument.get()));
        for (Location cell : Programs.CELLS) {
            store = store.put(cell, Literal.of(random.nextInt(100)));
        }
        return new Interpreter(byValue, streams, store);
    }

    /** The interpreter's streams, output and cells of integers, as the machine would hold them. */
    private static Memory memory(Interpreter interpreter) {
        Memory memory = interpreter.streams.foldLeft(
                Memory.empty(),
                (partial, stream) ->
                        partial.pushAll(stream._1(), stream._2().reverse().map(Literal::toTerm)));
        for (Location cell : Programs.CELLS) {
            memory = memory.push(cell, ((Literal) interpreter.store.get(cell).get()).toTerm());
        }
        return memory.pushAll(Location.OUT, Vector.ofAll(interpreter.output).map(value -> ((Literal) value).toTerm()));
    }
}
