package dev.fmc.compiler.translation;

import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.runtime.DeclaredStack;
import dev.fmc.compiler.runtime.EntryPoint;
import dev.fmc.compiler.survey.TypedBody;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A script as flow graphs.
 *
 * @param graphs every method
 * @param methods those with which a body starts
 * @param entries for the same bodies, the way in from the machine, which has yet to be connected
 * @param declared the declared locations that the methods use, by their numbers
 * @param obstacles by definition
 */
public record Translation(
        List<FlowGraph> graphs,
        Map<TypedBody, FlowGraph> methods,
        Map<TypedBody, EntryPoint> entries,
        List<DeclaredStack> declared,
        Map<String, Set<Obstacle>> obstacles) {}
