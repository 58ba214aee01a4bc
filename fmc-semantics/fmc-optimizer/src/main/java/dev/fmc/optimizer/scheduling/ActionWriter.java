package dev.fmc.optimizer.scheduling;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.flow.Liveness;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the live code of a definition as a term, and counts its steps against those of the source. */
public final class ActionWriter {
    private final String self;
    private final Budget budget;
    private final Assembler out;
    private final Map<Temporary, Statement> deferred = new HashMap<>();
    private final Map<Temporary, Integer> levels = new HashMap<>();
    /** What each region saves, from its push until its statement is written. */
    private final Map<Region, Savings> written = new HashMap<>();

    private boolean slowerFunction;
    private boolean fasterFunction;

    /**
     * A term, and how it compares with its source.
     *
     * @param canLose whether some path through it, or through a function that it pushes, takes more steps
     * @param canGain whether some such path takes fewer
     * @param perIteration as {@link Savings#perIteration}
     */
    public record Written(Node term, boolean canLose, boolean canGain, long perIteration) {}

    private ActionWriter(String self, Budget budget) {
        this.self = self;
        this.budget = budget;
        this.out = new Assembler(budget);
    }

    /** Writes the body of the definition that is named {@code self}. */
    public static Written write(Region body, String self, Budget budget) {
        Liveness.prune(body, budget);
        ActionWriter writer = new ActionWriter(self, budget);
        Savings savings = writer.region(body).run(budget);
        return new Written(
                writer.out.finish(),
                savings.least() < 0 || writer.slowerFunction,
                savings.most() > 0 || writer.fasterFunction,
                savings.perIteration());
    }

    private Rec<Savings> region(Region region) {
        return Rec.defer(() -> inTurn(Scheduler.schedule(region, deferred, budget), this::gap))
                .map(Savings.of(region.sourceSteps())::then);
    }

    private Rec<Savings> gap(Gap gap) {
        gap.pops.forEach(this::pop);
        Collections.reverse(gap.pushes);
        Statement next = gap.next;
        return inTurn(gap.pushes, this::push)
                .flatMap(pushes -> next == null ? Rec.done(pushes) : act(next).map(pushes::then))
                .map(Savings.of(-gap.pops.size())::then);
    }

    /** Writes a statement whose inputs are in place. */
    private Rec<Savings> act(Statement statement) {
        Origin origin = statement.origin();
        return switch (statement.kind()) {
            case READ, WRITE -> Rec.done(Savings.NONE);
            case APPLY -> {
                out.at(origin).constant(statement.constant());
                yield Rec.done(Savings.STEP);
            }
            case CALL -> call(requireNonNull(statement.callee()), origin);
            case QUOTE -> {
                Savings body = requireNonNull(written.remove(statement.regions().get(0)));
                slowerFunction |= body.least() < 0;
                fasterFunction |= body.most() > 0;
                yield Rec.done(Savings.NONE);
            }
            case BRANCH -> {
                out.at(origin).constant(Conditional.IF);
                out.bound(out.pop(Location.MAIN, "k", statement.armType()));
                yield Rec.done(statement.regions().stream()
                        .map(arm -> requireNonNull(written.remove(arm)))
                        .reduce(Savings::or)
                        .orElseThrow()
                        .then(Savings.of(-2)));
            }
        };
    }

    private Rec<Savings> call(Operand callee, @Nullable Origin origin) {
        if (callee instanceof Temporary function && deferred.containsKey(function)) {
            return computeAndName(function)
                    .flatMap(steps -> call(callee, origin).map(steps::then));
        }
        boolean recursive =
                callee instanceof Operand.Global global && global.name().equals(self);
        return mention(callee, origin).map(none -> recursive ? Savings.RECURSION : none);
    }

    private Rec<Savings> push(Placed entry) {
        if (entry.operand() instanceof Temporary value && deferred.containsKey(value)) {
            return deferred.get(value).kind() == Statement.Kind.QUOTE
                            || entry.location().isMain()
                    ? compute(value, entry)
                    : computeAndName(value).flatMap(steps -> push(entry).map(steps::then));
        }
        out.at(entry.origin()).open();
        return mention(entry.operand(), entry.origin()).map(none -> {
            out.close(entry.location());
            return Savings.STEP;
        });
    }

    /** Writes a deferred statement. Only a function can be made on another location than the main one. */
    private Rec<Savings> compute(Temporary value, Placed target) {
        Statement statement = requireNonNull(deferred.remove(value));
        List<Placed> inputs = statement.kind() == Statement.Kind.QUOTE
                ? List.of(new Placed(target.location(), statement.regions().get(0), value.type(), target.origin()))
                : statement.inputs();
        return inTurn(inputs, this::push).flatMap(pushes -> act(statement).map(pushes::then));
    }

    private Rec<Savings> computeAndName(Temporary value) {
        return compute(value, new Placed(Location.MAIN, value, value.type())).map(steps -> {
            pop(value);
            return steps.then(Savings.STEP);
        });
    }

    /** Writes an operand as a term by itself. */
    private Rec<Savings> mention(Operand operand, @Nullable Origin origin) {
        out.at(origin);
        return switch (operand.kind()) {
            case REGION ->
                region((Region) operand).map(savings -> {
                    written.put((Region) operand, savings);
                    return Savings.NONE;
                });
            case TEMPORARY -> {
                out.bound(requireNonNull(levels.get((Temporary) operand)));
                yield Rec.done(Savings.NONE);
            }
            case IMMEDIATE -> {
                out.constant(((Operand.Immediate) operand).literal());
                yield Rec.done(Savings.NONE);
            }
            case GLOBAL -> {
                out.free(((Operand.Global) operand).name());
                yield Rec.done(Savings.NONE);
            }
        };
    }

    private void pop(Temporary value) {
        levels.put(value, out.at(value.origin()).pop(value.location(), nameOf(value), value.type()));
    }

    private static String nameOf(Temporary value) {
        if (!value.isUsed()) {
            return "_";
        } else if (value.name() != null) {
            return value.name();
        }
        return value.type().equals(Type.B) ? "c" : value.type().size() > 1 ? "f" : "x";
    }

    private static <T> Rec<Savings> inTurn(List<T> items, Function<T, Rec<Savings>> write) {
        return Rec.traverse(items, write).map(all -> all.stream().reduce(Savings.NONE, Savings::then));
    }
}
