package dev.fmc.optimizer.planning;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.script.CheckedScript;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one walk of a script or a term tells: who refers to whom, which functions are used twice, and what is claimed. */
public final class ProgramSurvey {
    private static final int DEFINITION_COST = 20;
    private static final Set<Location> EFFECTS = Set.of(Location.IN, Location.OUT, Location.RND, Location.ND);

    private final Budget budget;
    private final Map<Location, Declaration> declarations = new HashMap<>();
    private final Map<String, Original> originals = new HashMap<>();
    private final List<Original> roots = new ArrayList<>();
    private final List<Original> calleesFirst = new ArrayList<>();
    private final Set<Node.Pop> sharingBinders = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Type> claimed = new HashSet<>();

    private record Visit(Original original, Iterator<Original> waiting) {}

    private ProgramSurvey(Budget budget) {
        this.budget = budget;
    }

    public static ProgramSurvey of(CheckedScript script, Budget budget) {
        ProgramSurvey survey = new ProgramSurvey(budget);
        script.definitions().declarations().forEach(each -> survey.declarations.put(each.location(), each));
        for (Definition definition : script.definitions().own()) {
            budget.spend(DEFINITION_COST);
            String name = definition.name();
            Original original =
                    new Original(definition, requireNonNull(definition.signature()), script.derivation(name));
            survey.originals.put(name, original);
            if (script.kept().contains(name)) {
                survey.roots.add(original);
            }
        }
        return survey.explore();
    }

    /** The term is the one root, which no variable names. */
    public static ProgramSurvey of(TypedTerm term, Budget budget) {
        ProgramSurvey survey = new ProgramSurvey(budget);
        survey.roots.add(new Original(asDefinition(term), term.type(), term.derivation()));
        return survey.explore();
    }

    public static Definition asDefinition(TypedTerm term) {
        return new Definition(Definitions.MAIN, term.type(), Node.of(term.term()), new Origin(null, false, 0, 0));
    }

    /** The definitions that keep their names and types. */
    public List<Original> roots() {
        return roots;
    }

    /** Null for a variable of an open term's context. */
    public @Nullable Original original(String name) {
        return originals.get(name);
    }

    public boolean isDeclared(Location location) {
        return declarations.containsKey(location);
    }

    /** Whether every action on this location must happen, and in its order. */
    public boolean isStream(Location location) {
        return !location.isMain() && (EFFECTS.contains(location) || isDeclared(location));
    }

    /** Whether this pop binds a function that is mentioned more than once. */
    public boolean shares(Node.Pop binder) {
        return sharingBinders.contains(binder);
    }

    /** Whether a pop from a {@code ?} location claims this type, so that a value said to have it may have another. */
    public boolean isClaimed(Type type) {
        return !claimed.isEmpty() && claimed.contains(type);
    }

    /** What the roots reach, each after those that it refers to, but for the breakers of loops. */
    List<Original> calleesFirst() {
        return calleesFirst;
    }

    private ProgramSurvey explore() {
        Set<Original> seen = new HashSet<>();
        Set<Original> open = new HashSet<>();
        Deque<Visit> visits = new ArrayDeque<>();
        roots.forEach(root -> root.kept = true);
        for (Iterator<Original> starts = roots.iterator(); starts.hasNext() || !visits.isEmpty(); ) {
            Iterator<Original> waiting =
                    visits.isEmpty() ? starts : visits.element().waiting();
            if (!waiting.hasNext()) {
                Original finished = visits.pop().original();
                open.remove(finished);
                for (Original referred : finished.referred) {
                    finished.cycle = open.contains(referred)
                            ? referred
                            : open.contains(referred.cycle) ? referred.cycle : finished.cycle;
                }
                calleesFirst.add(finished);
                continue;
            }
            Original next = waiting.next();
            next.breaksLoop |= open.contains(next);
            if (seen.add(next)) {
                read(next);
                open.add(next);
                visits.push(new Visit(next, next.referred.iterator()));
            }
        }
        return this;
    }

    private void read(Original original) {
        List<Node.Pop> binders = new ArrayList<>();
        List<Boolean> mentioned = new ArrayList<>();
        for (Walk walk = new Walk(original.body()); walk.next(); budget.spend(1)) {
            if (walk.node() instanceof Node.Pop pop) {
                binders.subList(walk.depth(), binders.size()).clear();
                mentioned.subList(walk.depth(), mentioned.size()).clear();
                binders.add(pop);
                mentioned.add(false);
                Declaration declaration = declarations.get(pop.location());
                if (declaration != null && declaration.entry() == null) {
                    claimed.add(requireNonNull(pop.annotation()));
                }
            } else if (walk.node() instanceof Node.Bound variable) {
                int level = walk.depth() - 1 - variable.index();
                if (mentioned.set(level, true) && binders.get(level).annotation() instanceof Arrow) {
                    sharingBinders.add(binders.get(level));
                }
            } else if (walk.node() instanceof Node.Free variable) {
                Original referred = originals.get(variable.name());
                if (referred != null) {
                    referred.references++;
                    original.referred.add(referred);
                }
            }
        }
    }
}
