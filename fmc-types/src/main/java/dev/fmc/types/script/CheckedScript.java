package dev.fmc.types.script;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.Derivation;
import dev.fmc.types.EffectSummary;
import dev.fmc.types.InliningFailure;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.access.Gateway;
import dev.fmc.types.sharing.TypeSurvey;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A script that the kernel accepted: it has no generics, does not use the prelude, and has every type written. The body
 * of a definition of base type is one literal, and it is not {@code main}, which a run calls. Immutable.
 */
public final class CheckedScript {
    private static final int DEFINITION_COST = 10;

    private final Definitions definitions;
    private final Map<String, Derivation> derivations;
    private final Set<String> kept;
    /** Made when first needed. A race only repeats work. */
    private volatile @Nullable Map<String, Reachable> reachable;

    private CheckedScript(Definitions definitions, Map<String, Derivation> derivations, Set<String> kept) {
        this.definitions = definitions;
        this.derivations = derivations;
        this.kept = Collections.unmodifiableSet(new TreeSet<>(kept));
    }

    /**
     * The script, if it is as this class describes and defines the names that are kept. Only the kernel runs, so the
     * work is linear.
     */
    public static Option<CheckedScript> verify(Definitions definitions, Set<String> kept, Budget budget) {
        TypeTable types = new TypeTable(budget);
        TypeSurvey survey = new TypeSurvey(definitions, types, budget);
        Context signatures = Context.empty();
        for (Definition definition : definitions.own()) {
            budget.spend(DEFINITION_COST);
            Type signature = definition.signature();
            if (signature == null || !isWellFormed(definition, survey, budget)) {
                return Option.none();
            }
            signatures = signatures.with(definition.name(), signature);
        }
        Map<String, Derivation> derivations = new HashMap<>();
        for (Definition definition : definitions.own()) {
            Type type = signatures.typeOf(definition.name()).get();
            Option<Derivation> derivation =
                    Gateway.INSTANCE.derive(definition.body(), signatures, type, definitions, types, budget);
            if (derivation.isEmpty()) {
                return Option.none();
            }
            derivations.put(definition.name(), derivation.get());
        }
        boolean complete = derivations.keySet().containsAll(kept)
                && definitions.declarations().forAll(declared -> survey.read(declared.entry()) == null);
        return Option.when(complete, () -> new CheckedScript(definitions, derivations, kept));
    }

    /** No arrow mentions a declared location, and a base type is not had by naming oneself, as in {@code def n : Z = n}. */
    private static boolean isWellFormed(Definition definition, TypeSurvey survey, Budget budget) {
        budget.checkSize(definition.body().size());
        for (Walk walk = new Walk(definition.body()); walk.next(); budget.spend(1)) {
            if (walk.node() instanceof Node.Pop pop && survey.read(pop.annotation()) != null) {
                return false;
            }
        }
        return survey.read(definition.signature()) == null
                && (definition.signature() instanceof Arrow
                        || (definition.body().asLiteral() != null
                                && !definition.name().equals(Definitions.MAIN)));
    }

    /** The subterm of a step of any derivation. If it is an action, it has the origin. */
    public static Node subterm(Derivation step) {
        return Gateway.INSTANCE.subterm(step);
    }

    public Definitions definitions() {
        return definitions;
    }

    /**
     * The derivation of a definition's body at its signature. Definitions are the variables of its context. A push or a
     * pop on a declared location is a step like any other, but the location is in no type.
     *
     * @throws IllegalArgumentException if there is no such definition
     */
    public Derivation derivation(String name) {
        return get(derivations, name);
    }

    /** The definitions that keep their names and types: {@code main}, and those to which the user gave a signature. */
    public Set<String> kept() {
        return kept;
    }

    /** Whether {@code main} {@linkplain #surelyEnds(String) surely ends}; with no {@code main}, whether all definitions do. */
    public boolean surelyEnds() {
        return derivations.containsKey(Definitions.MAIN)
                ? surelyEnds(Definitions.MAIN)
                : derivations.keySet().stream().allMatch(this::surelyEnds);
    }

    /**
     * Whether a definition reaches no recursion but that of {@code times} and {@code for}, and no declared location that
     * holds functions. Then it ends, on any memory of its type whose functions are of that kind too.
     */
    public boolean surelyEnds(String name) {
        return reachable(name).ends();
    }

    /** What a definition consumes and produces, and the declared locations that it or any that it reaches acts on. */
    public EffectSummary effects(String name) {
        Reachable reached = reachable(name);
        return Gateway.INSTANCE.effects(derivation(name), reached.reads(), reached.writes());
    }

    /** A definition with its callees inlined, at its signature, if it reaches no recursion and no declared location. */
    public Either<InliningFailure, TypedTerm> inlined(String name, Limits limits) {
        Reachable reached = reachable(name);
        Option<Location> declared =
                reached.reads().headOption().orElse(reached.writes().headOption());
        if (reached.recursive() != null || declared.isDefined()) {
            return Either.left(new InliningFailure(name, Option.of(reached.recursive()), declared, Option.none()));
        }
        Type type = requireNonNull(requireNonNull(definitions.own(name)).signature());
        return Budget.run(
                        limits,
                        budget -> Substitution.apply(bodyOf(name), budget).toTerm())
                .flatMap(term -> Checker.standard()
                        .within(limits)
                        .check(term, type)
                        .mapLeft(error -> error.limit()
                                .getOrElseThrow(() -> new AssertionError("inlining lost a type: " + error))))
                .mapLeft(limit -> new InliningFailure(name, Option.none(), Option.none(), Option.some(limit)));
    }

    private Substitution.Instance bodyOf(String name) {
        return Substitution.Instance.withFree(
                requireNonNull(definitions.own(name)).body(), this::bodyOf);
    }

    private Reachable reachable(String name) {
        Map<String, Reachable> known = reachable;
        if (known == null) {
            known = Reachable.in(definitions);
            reachable = known;
        }
        return get(known, name);
    }

    private static <T> T get(Map<String, T> byName, String name) {
        T found = byName.get(requireNonNull(name, "name"));
        if (found == null) {
            throw new IllegalArgumentException("the script has no definition " + Names.spell(name));
        }
        return found;
    }
}
