package dev.fmc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Parser;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Program;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import java.util.ArrayList;
import java.util.List;

/** A program on the machine and compiled, which must end every run alike. */
record Twins(Engine machine, CompiledScript compiled, Object source) {
    interface Engine {
        Run run(Limits limits, Memory memory, Streams streams);
    }

    /** Makes the streams for one run, which write the calls that they get into a log. */
    interface Host {
        Host NONE = log -> Streams.none();

        Streams streams(List<Object> log);
    }

    static Twins of(TypedProgram program) {
        return new Twins(
                (limits, memory, streams) -> program.program().within(limits).run(memory, streams),
                CompiledScript.of(program),
                program.term());
    }

    static Twins of(String text) {
        return of(check(text));
    }

    static TypedScript check(String text) {
        return Script.empty(HostOperators.SIGNATURE)
                .parse(text)
                .getOrElseThrow(error -> new AssertionError(error.message()))
                .check()
                .getOrElseThrow(error -> new AssertionError(error.message()));
    }

    static Twins of(TypedScript script) {
        return new Twins(
                (limits, memory, streams) -> script.within(limits).run(memory, streams),
                CompiledScript.of(script),
                script);
    }

    /** Whether the host's code that asks this was called by a generated method. */
    static boolean isCalledByCompiledCode() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith("dev.fmc.generated.Script")));
    }

    static Program program(String text) {
        return Fmc.of(Parser.standard().term(text).get());
    }

    static Memory memory(String pushes) {
        return Memory.of(Parser.standard().term(pushes).get());
    }

    Run agree(String pushes) {
        return agree(Limits.defaults(), memory(pushes), Host.NONE, 0);
    }

    /** Compares the runs, and so many resumptions of them, and gives the last of the compiled ones. */
    Run agree(Limits limits, Memory memory, Host host, int resumptions) {
        List<Object> expectedCalls = new ArrayList<>();
        List<Object> calls = new ArrayList<>();
        Run expected = machine.run(limits, memory, host.streams(expectedCalls));
        Run run = compiled.within(limits).run(memory, host.streams(calls));
        for (int i = 0; ; i++) {
            int resumed = i;
            assertThat(observe(run, calls))
                    .as(() -> source + "\nfrom " + memory + " within " + limits + ", resumed " + resumed + " times")
                    .isEqualTo(observe(expected, expectedCalls));
            if (i == resumptions || run.isHalted()) {
                return run;
            }
            expected = expected.resume();
            run = run.resume();
        }
    }

    private static List<Object> observe(Run run, List<Object> calls) {
        // A state beyond the size limit may well be too large to print.
        boolean small = !run.limit().exists(reached -> reached.limit() == Limit.SIZE);
        Limits shown = Limits.defaults().withSize(10_000);
        return List.of(
                run.toString(),
                run.stuck(),
                run.limit(),
                calls,
                small ? run.state(shown) : run.memory().locations(),
                run.isHalted() || run.isStuck() ? run.memory() : "");
    }
}
