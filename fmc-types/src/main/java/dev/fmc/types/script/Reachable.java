package dev.fmc.types.script;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.generics.Components;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a definition does, with all that it names, directly or not. A pushed term counts where it is written.
 *
 * @param reads the declared locations that are popped from
 * @param writes those that are pushed to
 * @param recursive a recursive definition among them, if there is one
 * @param ends whether all recursion is a recursor's, and no declared location in use holds functions
 */
record Reachable(
        SortedSet<Location> reads,
        SortedSet<Location> writes,
        @Nullable String recursive,
        boolean ends) {
    private static final Reachable NOTHING = new Reachable(TreeSet.empty(), TreeSet.empty(), null, true);

    /** For each definition of a checked script. */
    static Map<String, Reachable> in(Definitions script) {
        List<Definition> definitions = script.own().toJavaList();
        Map<String, Integer> indices = new HashMap<>();
        definitions.forEach(definition -> indices.put(definition.name(), indices.size()));
        int[][] callees = definitions.stream()
                .map(definition -> Nodes.freeVariables(definition.body()).stream()
                        .mapToInt(indices::get)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        Map<String, Reachable> found = new HashMap<>();
        for (int[] group : Components.of(callees)) {
            Reachable all = NOTHING;
            for (int member : group) {
                Definition definition = definitions.get(member);
                all = all.and(ofActions(definition, script));
                for (int callee : callees[member]) {
                    Reachable outside = found.get(definitions.get(callee).name());
                    all = outside != null
                            ? all.and(outside)
                            : ofRecursion(definition, script).and(all);
                }
            }
            for (int member : group) {
                String name = definitions.get(member).name();
                boolean inCycle = group.length > 1;
                found.put(name, inCycle ? new Reachable(all.reads, all.writes, name, all.ends) : all);
            }
        }
        return found;
    }

    private static Reachable ofRecursion(Definition definition, Definitions script) {
        return new Reachable(NOTHING.reads, NOTHING.writes, definition.name(), Recursors.isOne(definition, script));
    }

    private static Reachable ofActions(Definition definition, Definitions script) {
        Reachable[] all = {NOTHING};
        Nodes.forEachAction(definition.body(), node -> true, action -> {
            Location location = Nodes.locationOf(action);
            Declaration declared = location == null || location.isMain() ? null : script.declaration(location);
            if (declared != null) {
                SortedSet<Location> here = TreeSet.of(declared.location());
                boolean pops = action instanceof Node.Pop;
                boolean holdsFunctions = declared.entry() instanceof Arrow;
                all[0] = all[0].and(new Reachable(
                        pops ? here : NOTHING.reads, pops ? NOTHING.writes : here, null, !holdsFunctions));
            }
        });
        return all[0];
    }

    private Reachable and(Reachable other) {
        return new Reachable(
                union(reads, other.reads),
                union(writes, other.writes),
                recursive != null ? recursive : other.recursive,
                ends && other.ends);
    }

    @SuppressWarnings("ReferenceEquality") // Most definitions share the set of a callee.
    private static SortedSet<Location> union(SortedSet<Location> a, SortedSet<Location> b) {
        return a == b ? a : a.size() < b.size() ? b.addAll(a) : a.addAll(b);
    }
}
