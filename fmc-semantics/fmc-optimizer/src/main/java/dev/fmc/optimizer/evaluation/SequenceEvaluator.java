package dev.fmc.optimizer.evaluation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.evaluation.Symbolic.Residual;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.optimizer.planning.ProgramSurvey;
import dev.fmc.types.Derivation;
import dev.fmc.types.traversal.Traversal;
import dev.fmc.types.traversal.TypedClosure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one sequence of the source on symbolic stacks.
 *
 * <p>The invariant: the source, run to this action, does what the statements so far do, in their order, and then holds
 * the symbolic stacks. So a push or a pop leaves no code unless it is on a stream, and a cell is a variable.
 */
final class SequenceEvaluator extends Traversal<Symbolic> {
    private final Residualizer version;
    private final ProgramSurvey survey;
    private final Imports imports;
    private final Region region;
    private final CallSite site;

    SequenceEvaluator(TypedClosure<Symbolic> code, Imports imports, CallSite site, Residualizer version) {
        super(code, version.round().stacks(), version.round().budget());
        this.version = version;
        this.survey = version.round().survey();
        this.imports = imports;
        this.region = site.region();
        this.site = site;
    }

    @Override
    protected Symbolic literal(Literal literal) {
        return Residual.of(literal, false, origin());
    }

    @Override
    protected Symbolic free(Derivation.Free variable) {
        Original original = survey.original(variable.name());
        if (original == null) {
            return new Residual(new Operand.Global(variable.name(), origin()), variable.type());
        }
        return original.isFunction()
                ? new Symbolic.Defined(original, origin())
                : literal(requireNonNull(original.body().asLiteral()));
    }

    @Override
    protected Rec<Symbolic> suspend(TypedClosure<Symbolic> argument) {
        return Rec.done(new Symbolic.Suspension(argument, imports, region, origin()));
    }

    @Override
    protected Rec<Symbolic> push(Derivation.Push push, Symbolic pushed) {
        region.countSourceSteps(1);
        Symbolic value = imports.resolve(pushed);
        Location location = push.location();
        if (!survey.isDeclared(location)) {
            stacks().push(location, value);
        }
        if (!survey.isStream(location)) {
            return Rec.done(value);
        }
        return version.escape(value).map(operand -> {
            region.add(Statement.write(new Placed(location, operand, value.type(), origin())));
            return value;
        });
    }

    @Override
    protected Symbolic pop(Derivation.Pop pop) {
        region.countSourceSteps(1);
        Location location = pop.location();
        Symbolic value = survey.isStream(location) ? read(pop) : stacks().pop(location);
        Temporary temporary = value.temporary();
        if (temporary != null) {
            String binder = pop.variable().name();
            // A cell says more of its contents than the one letter in its getter.
            boolean cell = !location.isMain() && !survey.isStream(location) && binder.length() == 1;
            temporary.pop(cell ? location.name() : binder, origin());
        } else if (value instanceof Symbolic.Latent function) {
            function.name = function.name == null ? pop.variable().name() : function.name;
            if (survey.shares((Node.Pop) action())) {
                function.share();
            }
        }
        return value;
    }

    private Symbolic read(Derivation.Pop pop) {
        if (!survey.isDeclared(pop.location())) {
            stacks().pop(pop.location());
        }
        Temporary entry = new Temporary(region, pop.location(), pop.variable().type(), origin());
        region.add(Statement.read(entry));
        return Residual.of(entry);
    }

    @Override
    protected Rec<List<Symbolic>> call(Derivation.Call call, Symbolic function, List<Symbolic> inputs) {
        boolean tail = site.tail() && call.rest() instanceof Derivation.Nil;
        return version.call(imports.resolve(function), inputs, new CallSite(region, call.type(), tail, origin()));
    }

    @Override
    protected List<Symbolic> operate(Derivation.Operation operation, List<Symbolic> operands) {
        region.countSourceSteps(1);
        return version.computations().operate(operation.operator(), operands, region, origin());
    }

    @Override
    protected Rec<Symbolic> choose(Derivation.If choice, Symbolic condition, Symbolic then, Symbolic otherwise) {
        region.countSourceSteps(1);
        Literal known = version.computations().valueOf(condition, region);
        boolean sure = version.computations().hasItsType(condition);
        if (known != null || (sure && then.identity().equals(otherwise.identity()))) {
            return Rec.done(Literal.FALSE.equals(known) ? otherwise : then);
        } else if (canBeArm(then) && canBeArm(otherwise) && (sure || isCalledAtOnce())) {
            return Rec.done(new Symbolic.Selection(condition, then, otherwise, region, origin()));
        }
        return version.select(List.of(otherwise, then, condition), region, origin());
    }

    /** An arm that had to be named first, or that is itself an {@code if}, would cost more steps than it did. */
    private static boolean canBeArm(Symbolic alternative) {
        return switch (alternative.kind()) {
            case DEFINED, SUSPENSION -> true;
            case RESIDUAL -> alternative.type() instanceof Arrow && !alternative.isResident();
            case SELECTION -> false;
        };
    }

    /** Whether this {@code if} begins {@code if.<k>.k}, so that it is not moved by being made a branch. */
    private boolean isCalledAtOnce() {
        return action().rest() instanceof Node.Pop pop
                && pop.location().isMain()
                && !survey.shares(pop)
                && pop.rest() instanceof Node.Bound call
                && call.index() == 0;
    }

    /** An action of the prelude is placed at the user's call, as the machine would report it. */
    private @Nullable Origin origin() {
        Origin own = action().origin();
        return own != null && own.inPrelude() && site.origin() != null ? site.origin() : own;
    }
}
