package dev.fmc.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A new case of a released enum or sealed type breaks a user's {@code switch}, which japicmp lets pass. */
class ClosedTypesTest {
    @Test
    void releasedEnumsAndSealedTypesHaveTheCasesThatTheyHad() throws Exception {
        Path released = Path.of(System.getProperty("fmc.root"), ".ci", "released");
        Map<String, List<String>> before = closedTypes(released);
        assertThat(before).containsKeys("dev.fmc.core.Limit", "dev.fmc.core.TermView", "dev.fmc.types.TypeError$Kind");
        assertThat(changed(before, getClass().getClassLoader())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public enum T { A }                                    | public enum T { A, B }
            public sealed interface T { record A() implements T {} } | public sealed interface T { record A() implements T {} record B() implements T {} }
            public sealed interface T { record A() implements T {} } | public sealed interface T { record A() implements T {} } record Hidden() implements T {}
            """)
    void aNewCaseIsNoticed(String released, String grown, @TempDir Path folder) throws Exception {
        Map<String, List<String>> before = closedTypes(compile(released, folder.resolve("released")));
        try (URLClassLoader same = loader(Stream.of(folder.resolve("released/m").toUri()));
                URLClassLoader other = loader(Stream.of(
                        compile(grown, folder.resolve("grown")).resolve("m").toUri()))) {
            assertThat(changed(before, same)).isEmpty();
            assertThat(changed(before, other)).containsOnlyKeys("dev.fmc.sample.T");
        }
    }

    /** The types whose cases differ now, with the cases that they have now. */
    private static Map<String, List<String>> changed(Map<String, List<String>> before, ClassLoader now)
            throws ClassNotFoundException {
        Map<String, List<String>> changed = new TreeMap<>();
        for (String name : before.keySet()) {
            changed.put(name, cases(Class.forName(name, false, now)));
            changed.remove(name, before.get(name));
        }
        return changed;
    }

    /** The types that a user can switch over, in a folder of modules. */
    private static Map<String, List<String>> closedTypes(Path folder) throws Exception {
        Set<ModuleReference> modules = ModuleFinder.of(folder).findAll();
        List<String> exported = modules.stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        Predicate<Class<?>> visible = type -> exported.contains(type.getPackageName())
                && Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                        .allMatch(enclosing -> Modifier.isPublic(enclosing.getModifiers()));
        Map<String, List<String>> closed = new TreeMap<>();
        try (URLClassLoader loader =
                loader(modules.stream().map(module -> module.location().orElseThrow()))) {
            for (ModuleReference module : modules) {
                try (ModuleReader reader = module.open()) {
                    for (String file : reader.list()
                            .filter(name -> name.matches("dev/[^-]*\\.class"))
                            .toList()) {
                        Class<?> type = Class.forName(file.replace(".class", "").replace('/', '.'), false, loader);
                        if (visible.test(type)
                                && (type.isEnum()
                                        || (type.isSealed()
                                                && Stream.of(type.getPermittedSubclasses())
                                                        .anyMatch(visible)))) {
                            closed.put(type.getName(), cases(type));
                        }
                    }
                }
            }
        }
        return closed;
    }

    private static List<String> cases(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getFields())
                        .filter(Field::isEnumConstant)
                        .map(Field::getName)
                        .toList()
                : Stream.of(type.getPermittedSubclasses())
                        .map(Class::getName)
                        .sorted()
                        .toList();
    }

    /** Takes the library's classes from these places alone, and its dependencies from the tests' class path. */
    private static URLClassLoader loader(Stream<URI> places) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (URI place : places.toList()) {
            urls.add(place.toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), new ClassLoader(ClosedTypesTest.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("dev.fmc.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        });
    }

    private static Path compile(String type, Path folder) throws IOException {
        Path module = Files.createDirectories(folder.resolve("m"));
        Path info = Files.writeString(module.resolve("module-info.java"), "module m { exports dev.fmc.sample; }");
        Path source = Files.writeString(module.resolve("T.java"), "package dev.fmc.sample; " + type);
        String[] arguments = {"-proc:none", "-d", module.toString(), info.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return folder;
    }
}
