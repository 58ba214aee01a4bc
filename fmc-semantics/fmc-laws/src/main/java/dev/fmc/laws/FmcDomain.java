package dev.fmc.laws;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.laws.checking.JavaText;
import dev.fmc.machine.Memory;
import dev.fmc.reduction.Reduction;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Vector;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.SampleReportingFormat;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/**
 * The jqwik domain of the calculus. Under {@code @Domain(FmcDomain.class)}, a {@code @ForAll} parameter may be a
 * {@link Term}, {@link TypedTerm}, {@link TypedProgram}, {@link Type}, {@link Context}, {@link Memory},
 * {@link ComposablePair}, {@link EqualPair}, {@link Reduction}, {@link LambdaJudgement}, {@link SourceTerm},
 * {@link Script} or {@link TypedScript}, or anything that jqwik gives without a domain. Terms are closed unless they
 * are {@link Open}, and {@link OfType} fixes a type. Failing samples are reported as Java.
 *
 * <p>Nothing is registered globally, so a property that does not name the domain is not affected.
 *
 * <pre>{@code
 * @Property
 * @Domain(FmcDomain.class)
 * boolean typedTermsNormalize(@ForAll TypedTerm typed) {
 *     return Fmc.of(typed.term()).normalize().isRight();
 * }
 * }</pre>
 */
public class FmcDomain implements DomainContext {
    private final Generators generators;

    /** The domain of {@link Generators#standard()}. */
    public FmcDomain() {
        this(Generators.standard());
    }

    /** For a subclass with other settings. jqwik needs the subclass to have a constructor without parameters. */
    protected FmcDomain(Generators generators) {
        this.generators = requireNonNull(generators, "generators");
    }

    @Override
    public final Collection<ArbitraryProvider> getArbitraryProviders() {
        return Vector.<ArbitraryProvider>of(
                        new Provider(
                                Term.class, usage -> isOpen(usage) ? generators.terms() : generators.closedTerms()),
                        new Provider(TypedTerm.class, this::typed),
                        new Provider(TypedProgram.class, usage -> typed(usage).map(TypedProgram::of)),
                        new Provider(Type.class, usage -> generators.types()),
                        new Provider(Context.class, usage -> generators.contexts()),
                        new Provider(Memory.class, usage -> generators.memories()),
                        new Provider(ComposablePair.class, usage -> generators.composablePairs()),
                        new Provider(EqualPair.class, usage -> generators.equalPairs()),
                        new Provider(Reduction.class, usage -> generators.reductions()),
                        new Provider(LambdaJudgement.class, usage -> generators.lambdaTerms()),
                        new Provider(SourceTerm.class, usage -> generators.sourcePrograms()),
                        new Provider(Script.class, usage -> generators.scripts()),
                        new Provider(TypedScript.class, usage -> generators.typedScripts()))
                .appendAll(new Global().getArbitraryProviders())
                .toJavaList();
    }

    @Override
    public final Collection<ArbitraryConfigurator> getArbitraryConfigurators() {
        return new Global().getArbitraryConfigurators();
    }

    @Override
    public final Collection<SampleReportingFormat> getReportingFormats() {
        return List.of(new AsJava());
    }

    private Arbitrary<TypedTerm> typed(TypeUsage usage) {
        return usage.findAnnotation(OfType.class)
                .map(given -> Fmc.type(given.value()))
                .map(type -> isOpen(usage) ? generators.openTypedTerms(type) : generators.typedTerms(type))
                .orElseGet(() -> isOpen(usage) ? generators.openTypedTerms() : generators.typedTerms());
    }

    private static boolean isOpen(TypeUsage usage) {
        return usage.isAnnotated(Open.class);
    }

    private record Provider(Class<?> kind, Function<TypeUsage, Arbitrary<?>> samples) implements ArbitraryProvider {
        @Override
        public boolean canProvideFor(TypeUsage usage) {
            return usage.isOfType(kind);
        }

        @Override
        public Set<Arbitrary<?>> provideFor(TypeUsage usage, SubtypeProvider subtypes) {
            return Set.of(samples.apply(usage));
        }
    }

    private record AsJava() implements SampleReportingFormat {
        @Override
        public boolean appliesTo(Object sample) {
            return JavaText.expression(sample).isDefined();
        }

        @Override
        public Object report(Object sample) {
            return SampleReportingFormat.plainLabel(JavaText.of(sample));
        }
    }
}
