package dev.fmc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.compiler.app.Application;
import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Option;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

/** Compiled scripts inside a host: its threads, its metaspace and its modules. */
class HostingTest {
    @Test
    void oneScriptServesManyThreads() throws Exception {
        TypedScript script = Twins.check("""
                def pair : Z > Z Z = <n>.[[1].[n].-.pair.<a>.<b>.[a].[1000003].[a].[b].+.mod].[[0].[1]].[0].[n].eq.branch
                def last : Z > Z = <n>.[0].[drop.[n].pair.+].[20].times
                def main = last""");
        CompiledScript compiled = CompiledScript.of(script);
        LongUnaryOperator last = compiled.function("last", LongUnaryOperator.class);
        List<Callable<Boolean>> calls = LongStream.range(700, 732)
                .<Callable<Boolean>>mapToObj(n -> () -> {
                    Memory start = Memory.empty().push(Location.MAIN, n);
                    Memory expected = script.run(start).memory();
                    return compiled.run(start).memory().equals(expected)
                            && Memory.empty()
                                    .push(Location.MAIN, last.applyAsLong(n))
                                    .equals(expected);
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<Boolean> agreed : threads.invokeAll(calls)) {
                assertThat(agreed.get()).isTrue();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** What the next test runs in a JVM of its own. Its classes would fill the metaspace several times over. */
    static final class ManyCompilations {
        private interface Own {
            long apply(long number);
        }

        public static void main(String[] args) {
            TypedScript script = Fmc.script("def main : Z > Z = [1].+").check().get();
            for (int i = 0; i < 10_000; i++) {
                CompiledScript compiled = CompiledScript.of(script);
                long next = switch (i % 8) {
                    case 0 -> compiled.function("main", LongUnaryOperator.class).applyAsLong(i);
                    case 1 -> compiled.function("main", Own.class).apply(i);
                    default ->
                        compiled.run(Memory.empty().push(Location.MAIN, i))
                                .memory()
                                .top(Location.MAIN, Carrier.INTEGER)
                                .get()
                                .longValue();
                };
                if (next != i + 1) {
                    throw new AssertionError(next);
                }
            }
        }
    }

    @Test
    void classesAreUnloaded(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:MaxMetaspaceSize=16m",
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManyCompilations.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(jvm.waitFor()).as(Files.readString(output)).isZero();
        } finally {
            jvm.destroyForcibly();
        }
    }

    @Test
    void aModuleNeedsNoFlagsAndNeedNotExportItsInterfaces() throws Exception {
        Path[] library = Stream.of(
                        CompiledScript.class,
                        Fmc.class,
                        Term.class,
                        Machine.class,
                        TypedTerm.class,
                        dev.fmc.reduction.Reducer.class,
                        dev.fmc.measure.Measure.class,
                        dev.fmc.ccc.CccEquality.class,
                        dev.fmc.optimizer.OptimizationReport.class,
                        Option.class,
                        Class.forName("io.vavr.match.annotation.Patterns"),
                        Nullable.class,
                        ClassWriter.class)
                .map(HostingTest::home)
                .toArray(Path[]::new);
        String app = Application.class.getPackageName();
        ModuleDescriptor descriptor = ModuleDescriptor.newModule("app")
                .requires("dev.fmc.compiler")
                .packages(Set.of(app))
                .exports(app + ".api")
                .provides(Supplier.class.getName(), List.of(Application.class.getName()))
                .build();
        Configuration modules = ModuleLayer.boot()
                .configuration()
                .resolve(ModuleFinder.of(library), finder(descriptor, home(Application.class)), Set.of("app"));
        ModuleLayer layer =
                ModuleLayer.boot().defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader());
        Supplier<?> application =
                java.util.ServiceLoader.load(layer, Supplier.class).findFirst().orElseThrow();
        assertThat(application.getClass().getModule().getName()).isEqualTo("app");
        assertThat(application.get()).isEqualTo("[21] 21 21 21 42 21");
    }

    private static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException exception) {
            throw new AssertionError(exception);
        }
    }

    private static ModuleFinder finder(ModuleDescriptor descriptor, Path classes) {
        ModuleReader reader = new ModuleReader() {
            @Override
            public Optional<URI> find(String name) {
                return Optional.of(classes.resolve(name)).filter(Files::exists).map(Path::toUri);
            }

            @Override
            public Stream<String> list() {
                return Stream.empty();
            }

            @Override
            public void close() {}
        };
        ModuleReference module = new ModuleReference(descriptor, classes.toUri()) {
            @Override
            public ModuleReader open() {
                return reader;
            }
        };
        return new ModuleFinder() {
            @Override
            public Optional<ModuleReference> find(String name) {
                return Optional.of(module).filter(found -> name.equals(descriptor.name()));
            }

            @Override
            public Set<ModuleReference> findAll() {
                return Set.of(module);
            }
        };
    }
}
