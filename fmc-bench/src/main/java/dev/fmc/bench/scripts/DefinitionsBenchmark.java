package dev.fmc.bench.scripts;

import dev.fmc.core.Location;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.machine.Memory;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each operation on a script of many definitions, through the front door and within the default limits. */
@State(Scope.Benchmark)
public class DefinitionsBenchmark {
    /** What is timed. A run includes preparing the script, which later runs would share. */
    public enum Task {
        PARSE,
        RUN,
        CHECK_SIGNED,
        CHECK_GENERIC
    }

    /** Each definition adds 1 and calls the next. In a group, the last may call the first. */
    public enum Calls {
        CHAIN,
        GROUP
    }

    @Param
    public Task operation = Task.PARSE;

    @Param
    public Calls shape = Calls.CHAIN;

    @Param({"1000", "10000", "100000"})
    public int size;

    private Supplier<?> prepared = Object::new;

    @Setup
    public void prepare() {
        String text = text(operation == Task.CHECK_SIGNED ? " : Z > Z" : "");
        Script script = Fmc.script(text);
        if (!script.run().memory().equals(Memory.empty().push(Location.MAIN, size))) {
            throw new IllegalStateException("the script does not count its definitions");
        }
        prepared = switch (operation) {
            case PARSE -> () -> Fmc.script(text);
            case RUN -> () -> script.declareAny(Location.OUT).run();
            case CHECK_SIGNED, CHECK_GENERIC -> () -> script.check().get();
        };
        System.gc();
    }

    private String text(String signature) {
        StringBuilder text = new StringBuilder("def main = [0].f0\n");
        for (int i = 0; i < size; i++) {
            text.append("def f" + i + signature + " = [1].+.f" + (i + 1) + "\n");
        }
        return text.append("def f" + size + signature + " = ")
                .append(shape == Calls.CHAIN ? "*" : "[f0].[*].[true].branch")
                .toString();
    }

    @Benchmark
    public Object fmc() {
        return prepared.get();
    }
}
