package dev.fmc.types.inference;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Declaration;
import dev.fmc.types.Context;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.Place;
import dev.fmc.types.sharing.TypeTable;
import dev.fmc.types.solver.SolutionReader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Inference for a term in a context. */
public record TermInference(
        Term term, Context context, @Nullable Type goal, TypeTable types, Budget budget) {
    private static final int FEW_LOCATIONS = 8;

    /** A fully annotated term and its type, not yet checked by the kernel. */
    public record Answer(Node term, Type type) {}

    private record Solved(Type type, List<Type> annotations) {}

    public Answer answer() {
        context.variables().values().forEach(types::canonical);
        Solved solved = solve(new Inference(types, types::mentions, budget));
        budget.checkSize(solved.type().size());
        return new Answer(
                Annotations.write(Node.of(term), solved.annotations().iterator(), UnaryOperator.identity(), budget),
                solved.type());
    }

    /** Nothing of the solver outlives this. */
    private Solved solve(Inference inference) {
        Inference.Solution<Whole> solution = solveOnMain(inference);
        if (solution == null) {
            solution = inference.solve(solver -> new Whole(this), goal);
        }
        SolutionReader reader = inference.reader(solution.solver());
        return new Solved(
                reader.type(requireNonNull(solution.root().type)),
                solution.root().annotations(reader));
    }

    /** Each call of an unknown variable is a constraint on each location, so with many of those, first try without. */
    private Inference.@Nullable Solution<Whole> solveOnMain(Inference inference) {
        Set<Location> locations = new HashSet<>();
        for (Walk walk = new Walk(Node.of(term)); locations.size() <= FEW_LOCATIONS && walk.next(); budget.spend(1)) {
            Location location = Nodes.locationOf(walk.node());
            if (location != null) {
                locations.add(location);
            }
        }
        if (locations.size() <= FEW_LOCATIONS) {
            return null;
        }
        try {
            return inference.solveGreedily(
                    solver -> {
                        solver.arrows.assumeMainOnly();
                        return new Whole(this);
                    },
                    goal);
        } catch (ErrorDraft.Rejection underTheAssumption) {
            return null;
        }
    }

    /** The term, in which no name is generic and no location is declared. */
    private static final class Whole extends BodyCopy {
        private final TermInference task;

        Whole(TermInference task) {
            super(Node.of(task.term()));
            this.task = task;
        }

        @Override
        protected @Nullable Type typeOf(String name) {
            return task.context().typeOf(name).getOrNull();
        }

        @Override
        protected @Nullable Callee instance(String name, Constraints constraints) {
            return null;
        }

        @Override
        protected @Nullable Declaration declaration(Location location) {
            return null;
        }

        @Override
        protected Place place(Position position) {
            return Place.in(task.term(), position);
        }

        @Override
        protected @Nullable String definition() {
            return null;
        }

        @Override
        protected boolean isOfPrelude(String name) {
            return false;
        }
    }
}
