package dev.fmc.optimizer.flow;

import dev.fmc.core.collections.Bindings;
import dev.fmc.core.nameless.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of residual code: the body of a definition, a pushed function or an arm of a branch. It may use the values
 * that the regions around it had made before it. Its lists are filled by the evaluator and thinned by {@link Liveness}.
 */
public final class Region implements Operand {
    private final Bindings<Region> path;
    private final Region function;
    private final @Nullable Origin origin;

    private final List<Temporary> parameters = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<Placed> results = new ArrayList<>();
    private final List<Temporary> captured = new ArrayList<>(0);
    private long sourceSteps;
    private boolean pure = true;
    private boolean tailCall;

    private Region(Bindings<Region> around, @Nullable Region function, @Nullable Origin origin) {
        this.path = around.bind(this);
        this.function = function == null ? this : function;
        this.origin = origin;
    }

    public static Region body(@Nullable Origin origin) {
        return new Region(Bindings.empty(), null, origin);
    }

    /** A region inside this one, which may run any number of times. */
    public Region quotation(@Nullable Origin at) {
        return new Region(path, null, at);
    }

    /** A region inside this one, which runs at most once. */
    public Region arm(@Nullable Origin at) {
        return new Region(path, function, at);
    }

    @Override
    public Kind kind() {
        return Kind.REGION;
    }

    @Override
    public @Nullable Origin origin() {
        return origin;
    }

    /** What lies on the stacks at the start, from the bottom up. */
    public List<Temporary> parameters() {
        return parameters;
    }

    public List<Statement> statements() {
        return statements;
    }

    /** What must lie on the stacks at the end. */
    public List<Placed> results() {
        return results;
    }

    /** The values of the region just around this one that live code inside it uses. */
    public List<Temporary> captured() {
        return captured;
    }

    public void add(Statement statement) {
        statements.add(statement);
        pure &= statement.pure();
        tailCall |= statement.isTail();
    }

    /** Whether some path through it ends in a call that the source made in constant space. */
    public boolean hasTailCall() {
        return tailCall;
    }

    public boolean isPure() {
        return pure;
    }

    /** The steps that the source takes for this region, apart from those of the regions inside it. */
    public long sourceSteps() {
        return sourceSteps;
    }

    public void countSourceSteps(long steps) {
        sourceSteps += steps;
    }

    /** Whether this is that region, or lies inside it. */
    public boolean isWithin(Region outer) {
        int between = path.size() - outer.path.size();
        return between >= 0 && path.get(between).equals(outer);
    }

    /** The nearest region, this one or one around it, that is not an arm. */
    Region function() {
        return function;
    }

    /** The region just inside {@code outer} that holds this one. */
    Region ancestorUnder(Region outer) {
        return path.get(path.size() - outer.path.size() - 1);
    }
}
