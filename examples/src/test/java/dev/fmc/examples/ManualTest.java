package dev.fmc.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Compiles and runs all the Java in the README and the docs, and compares what it prints with what they say. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("fmc.root"));
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+\\.\\w+)(?:#[^)]*)?\\)");

    @TestFactory
    Stream<DynamicTest> theCodeRunsAsShown(@TempDir Path folder) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (Path page : pages()) {
            snippets.addAll(Snippet.in(page));
        }
        // -Dmanual=page.md runs the code of one page.
        snippets.removeIf(snippet -> !snippet.page().equals(System.getProperty("manual", snippet.page())));
        assertThat(snippets).hasSizeGreaterThan(System.getProperty("manual") == null ? 20 : 0);
        compile(snippets, folder);
        return snippets.stream()
                .map(snippet ->
                        dynamicTest(snippet.page() + ", block " + snippet.number(), () -> run(snippet, folder)));
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static void compile(List<Snippet> snippets, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-d", folder.toString()));
        for (Snippet snippet : snippets) {
            Path file = Files.createDirectories(folder.resolve(snippet.packageName()))
                    .resolve(snippet.simpleName() + ".java");
            arguments.add(Files.writeString(file, snippet.source()).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    private static void run(Snippet snippet, Path folder) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Class<?> compiled = loader.loadClass(snippet.packageName() + "." + snippet.simpleName());
            if (snippet.isClass()) {
                runProperties(compiled);
            } else {
                String printed = Printed.by(() -> compiled.getMethod("run").invoke(null));
                assertThat(printed.stripTrailing())
                        .as(snippet.packageName())
                        .isEqualTo(snippet.output().stripTrailing());
            }
        }
    }

    private static void runProperties(Class<?> properties) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(properties))
                                .build(),
                        listener);
        assertThat(listener.getSummary().getFailures())
                .extracting(failure -> failure.getException())
                .isEmpty();
        assertThat(listener.getSummary().getTestsSucceededCount()).isPositive();
    }
}
