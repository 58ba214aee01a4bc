package dev.fmc.core.syntax;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxWarning;
import dev.fmc.core.lexical.Hints;
import dev.fmc.core.lexical.LineCounter;
import dev.fmc.core.lexical.Lines;
import dev.fmc.core.lexical.Spelling;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Scope;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Gathers the warnings of one text. Some are decided only at its end. */
public final class SlipCollector implements Slips {
    private static final int MOST_WARNINGS = 100;
    private static final int BINDERS_COMPARED = 100;
    private static final int COMPARISON_COST = 16;

    private static final class Binder {
        final String name;
        boolean used;

        Binder(String name) {
            this.name = name;
        }
    }

    /** Any two letters are one letter apart, so that counts only against a binder that turns out unused. */
    private record Letter(int offset, String name, Binder binder) {}

    private record FirstPush(int offset, boolean namesVariable) {}

    private final Signature signature;
    private final Budget budget;
    private final TreeMap<Integer, String> advice = new TreeMap<>();
    private final Map<Integer, Binder> binders = new HashMap<>();
    private final Set<String> everBound = new HashSet<>();
    private final Set<String> examined = new HashSet<>();
    private final List<Letter> letters = new ArrayList<>();
    private final Map<Location, FirstPush> pushes = new HashMap<>();
    /** The names that are surely meant as locations. */
    private final Set<Location> locations =
            new HashSet<>(List.of(Location.MAIN, Location.IN, Location.OUT, Location.RND, Location.ND));

    public SlipCollector(Signature signature, Budget budget) {
        this.signature = signature;
        this.budget = budget;
    }

    @Override
    public void note(boolean slip, int offset, String text) {
        if (slip && advice.putIfAbsent(offset, text) == null && advice.size() > MOST_WARNINGS) {
            advice.pollLastEntry();
        }
    }

    @Override
    public void popped(Location location, String variable, int level) {
        locations.add(location);
        everBound.add(variable);
        binders.put(level, new Binder(variable));
    }

    @Override
    public void used(int level) {
        requireNonNull(binders.get(level)).used = true;
    }

    @Override
    public void free(String name, int offset, Scope<String> scope) {
        note(Hints.isAbstraction(name), offset, "this is a free variable: " + Hints.ABSTRACTION);
        note(everBound.contains(name), offset, "this is a free variable: the pop of " + name + " is not in scope here");
        if (advice.size() == MOST_WARNINGS || !examined.add(name)) {
            return;
        }
        for (String bound : scope.innermost(BINDERS_COMPARED)) {
            budget.spend(COMPARISON_COST + name.length());
            int distance = Spelling.distance(name, bound, 2);
            if (distance == 1 && name.length() == 1 && bound.length() == 1) {
                letters.add(new Letter(offset, name, requireNonNull(binders.get(scope.levelOf(bound)))));
            } else {
                note(distance < 2, offset, nearly(name, bound, distance));
            }
        }
        signature
                .constants()
                .map(Object::toString)
                .filter(constant -> constant.length() > 2)
                .forEach(constant -> {
                    budget.spend(COMPARISON_COST + name.length());
                    note(
                            name.length() > 2 && Spelling.distance(name, constant, 2) < 2,
                            offset,
                            nearly(name, constant, 1));
                });
    }

    @Override
    public void pushedTo(Location location, int offset, Scope<String> scope) {
        pushes.putIfAbsent(location, new FirstPush(offset, scope.levelOf(location.name()) != null));
    }

    /** A location that a script declares. */
    public void declared(Location location) {
        locations.add(location);
    }

    /** The warnings, once the whole text is read. */
    public Seq<SyntaxWarning> warnings(String text, Predicate<String> isDefinition) {
        letters.forEach(letter -> note(!letter.binder.used, letter.offset, nearly(letter.name, letter.binder.name, 1)));
        pushes.forEach((location, push) -> {
            String name = location.name();
            boolean callable = push.namesVariable
                    || isDefinition.test(name)
                    || signature.constant(name).isDefined();
            note(callable && !locations.contains(location), push.offset, Hints.LOCATION);
            note(name.equals("𝜆"), push.offset, "this is a location of its own: the main one is λ, or has no name");
        });
        LineCounter lines = new LineCounter(text);
        return Vector.ofAll(advice.entrySet().stream()
                .map(slip -> new SyntaxWarning(
                        lines.advanceTo(slip.getKey()), slip.getValue(), Lines.excerpt(text, slip.getKey())))
                .toList());
    }

    private static String nearly(String name, String meant, int distance) {
        boolean looksTheSame = distance == 0 && !name.equalsIgnoreCase(meant);
        return "this is a free variable; did you mean " + meant
                + (looksTheSame ? ", which is written with other characters?" : "?");
    }
}
