package dev.fmc.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fmc.core.Location;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The library obeys every law of the paper. */
class LawsTest {
    private static final Seq<Class<?>> FAMILIES = Vector.of(
            SyntaxLaws.class,
            MachineLaws.class,
            ReductionLaws.class,
            SourceLaws.class,
            DenotationLaws.class,
            TypingLaws.class,
            MeasureLaws.class,
            CategoryLaws.class,
            TranslationLaws.class,
            EquivalenceLaws.class,
            ScriptLaws.class);

    @TestFactory
    Iterable<DynamicTest> onTheStandardGenerators() {
        return all(Generators.standard(), Effort.tries(100, 3_000));
    }

    @TestFactory
    Iterable<DynamicTest> inThePureCalculus() {
        return all(Generators.standard().withoutConstants().withMaxSize(20), Effort.tries(25, 1_000));
    }

    @TestFactory
    Iterable<DynamicTest> withAHostsConstantsAndLocations() {
        return all(
                Hosts.GENERATORS.withLocations(Location.OUT, Location.MAIN).withMaxSize(20), Effort.tries(25, 1_000));
    }

    @Test
    void theCatalogueHasEveryLawOnce() {
        assertThat(Laws.all().map(Law::name).asJava())
                .doesNotHaveDuplicates()
                .hasSize(factories().size());
    }

    @Test
    void theManualNamesEveryLaw() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("fmc.root"), "docs", "laws.md"));
        assertThat(manual)
                .contains(factories().map(law -> "`" + law.getDeclaringClass().getSimpleName() + "." + law.getName()));
    }

    private static Seq<Method> factories() {
        return FAMILIES.flatMap(family -> Vector.of(family.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()));
    }

    private static Iterable<DynamicTest> all(Generators generators, int tries) {
        return Laws.all()
                .map(law -> dynamicTest(
                        law.name(),
                        () -> law.withGenerators(generators)
                                .withTries(tries)
                                .withSeed(Effort.SEED)
                                .verify()))
                .asJava();
    }
}
