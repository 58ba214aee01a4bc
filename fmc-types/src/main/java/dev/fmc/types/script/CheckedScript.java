package dev.fmc.types.script;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.Context;
import dev.fmc.types.Derivation;
import dev.fmc.types.access.Gateway;
import dev.fmc.types.sharing.TypeSurvey;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A script that the kernel accepted: it has no generics, does not use the prelude, and has every type written. The body
 * of a definition of base type is one literal. Immutable.
 */
public final class CheckedScript {
    private static final int DEFINITION_COST = 10;

    private final Definitions definitions;
    private final Map<String, Derivation> derivations;
    private final Set<String> kept;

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
                && (definition.signature() instanceof Arrow || definition.body().asLiteral() != null);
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
        Derivation derivation = derivations.get(name);
        if (derivation == null) {
            throw new IllegalArgumentException("the script has no definition " + Names.spell(name));
        }
        return derivation;
    }

    /** The definitions that keep their names and types: {@code main}, and those to which the user gave a signature. */
    public Set<String> kept() {
        return kept;
    }
}
