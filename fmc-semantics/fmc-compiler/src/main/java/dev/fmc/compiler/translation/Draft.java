package dev.fmc.compiler.translation;

import dev.fmc.compiler.graph.BasicBlock;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.core.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One attempt at a method. Its blocks count only if the bytecode turns out short enough. */
final class Draft {
    /** As they were ended, so that only the jumps of loops go backwards. */
    final List<BasicBlock> blocks = new ArrayList<>();

    final Set<Checkpoint> loopHeads = new HashSet<>();
    final Set<Location> pushed = new HashSet<>();
    final Set<Obstacle> obstacles = new LinkedHashSet<>();
    final List<TypedBody> inlined = new ArrayList<>();
    /** The methods that go on where this one grew too long. */
    final List<FlowGraph> remainders = new ArrayList<>();

    /** An estimate of the length of its code. */
    int bytes;
    /** The actions that it has translated. */
    long actions;

    boolean dispatches;
}
