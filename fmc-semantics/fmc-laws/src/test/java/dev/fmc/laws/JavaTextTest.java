package dev.fmc.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Signature;
import dev.fmc.dsl.Fmc;
import dev.fmc.laws.checking.JavaText;
import dev.fmc.laws.sampling.SampleKinds;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaTextTest {
    @Test
    void aCounterexamplePastesIntoATest(@TempDir Path folder) throws Exception {
        List<Object> samples = new ArrayList<>(List.of(Fmc.term("[`a \"λ\" \\\\`].<x>.x")));
        for (Generators generators : List.of(Generators.standard(), Hosts.GENERATORS)) {
            for (Arbitrary<?> kind : List.of(
                    generators.terms(),
                    generators.types(),
                    generators.contexts(),
                    generators.memories(),
                    generators.openTypedTerms(),
                    generators.composablePairs(),
                    generators.equalPairs(),
                    generators.withMaxSize(20).reductions(),
                    generators.lambdaTerms(),
                    generators.sourcePrograms(),
                    generators.withMaxSize(40).scripts(),
                    generators.withMaxSize(40).typedScripts(),
                    SampleKinds.typedPairs(generators.drafts()))) {
                Draws.fresh(kind, 6).forEach(sample -> samples.add(sample.value()));
            }
        }
        Path file = Files.writeString(
                folder.resolve("Pasted.java"),
                """
                import dev.fmc.ccc.lambda.*; import dev.fmc.core.*; import dev.fmc.dsl.*; import dev.fmc.dsl.source.*;
                import dev.fmc.laws.*; import dev.fmc.machine.*; import dev.fmc.reduction.*; import dev.fmc.types.*;
                public class Pasted { public static Object[] of(Signature signature) { return new Object[] {
                """ + samples.stream().map(JavaText::of).collect(Collectors.joining(",\n")) + "}; } }");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "US-ASCII", file.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThat((Object[]) loader.loadClass("Pasted")
                            .getMethod("of", Signature.class)
                            .invoke(null, Hosts.SIGNATURE))
                    .containsExactlyElementsOf(samples);
        }
    }
}
