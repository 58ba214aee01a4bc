package dev.fmc.optimizer.rounds;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.optimizer.planning.ProgramSurvey;
import dev.fmc.types.script.CheckedScript;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A script keeps its declarations, the order of its definitions, and those of them that the kept ones still reach. */
final class OptimizableScript implements Optimizable<CheckedScript> {
    private static final int DEFINITION_COST = 20;

    @Override
    public List<Definition> definitions(CheckedScript script) {
        return script.definitions().own().asJava();
    }

    @Override
    public ProgramSurvey survey(CheckedScript script, Budget budget) {
        return ProgramSurvey.of(script, budget);
    }

    @Override
    public List<Definition> link(CheckedScript script, List<Definition> versions, Budget budget) {
        Map<String, Definition> byName = new LinkedHashMap<>();
        script.definitions().own().forEach(definition -> byName.put(definition.name(), definition));
        versions.forEach(version -> byName.put(version.name(), version));
        Set<String> reached = new HashSet<>(script.kept());
        Deque<String> waiting = new ArrayDeque<>(script.kept());
        while (!waiting.isEmpty()) {
            budget.spend(DEFINITION_COST);
            for (Walk walk = new Walk(requireNonNull(byName.get(waiting.pop())).body()); walk.next(); budget.spend(1)) {
                if (walk.node() instanceof Node.Free variable && reached.add(variable.name())) {
                    waiting.push(variable.name());
                }
            }
        }
        byName.keySet().retainAll(reached);
        return List.copyOf(byName.values());
    }

    @Override
    public Option<CheckedScript> check(CheckedScript script, List<Definition> definitions, Budget budget) {
        Definitions result = Definitions.empty();
        for (Declaration declaration : script.definitions().declarations()) {
            result = result.with(declaration);
        }
        for (Definition definition : definitions) {
            budget.spend(DEFINITION_COST);
            result = result.with(definition);
        }
        return CheckedScript.verify(result, script.kept(), budget);
    }
}
