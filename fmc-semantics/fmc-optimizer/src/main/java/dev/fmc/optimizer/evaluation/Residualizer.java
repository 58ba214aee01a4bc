package dev.fmc.optimizer.evaluation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.evaluation.Symbolic.Defined;
import dev.fmc.optimizer.evaluation.Symbolic.Residual;
import dev.fmc.optimizer.evaluation.Symbolic.Selection;
import dev.fmc.optimizer.evaluation.Symbolic.Suspension;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.types.traversal.TypedClosure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the code of one version. It decides what becomes of each call, and gives code to the functions that escape. */
final class Residualizer {
    private final Round round;
    private final Version version;
    private final Computations computations;
    private final Map<Operand, Region> functions = new HashMap<>();
    /** For each loop whose first iterations are being inlined, how many more of them are. */
    private final Map<Version, Integer> peeling = new HashMap<>();

    private int unrollings;
    private boolean specialises;

    /** @param unrollings how many of the version's calls of itself are inlined */
    Residualizer(Round round, Version version, int unrollings) {
        this.round = round;
        this.version = version;
        this.unrollings = unrollings;
        this.computations = new Computations(round);
    }

    Round round() {
        return round;
    }

    Computations computations() {
        return computations;
    }

    /** Whether the code calls a version that is specialised. */
    boolean specialises() {
        return specialises;
    }

    Rec<Region> body() {
        Original original = version.original();
        Region body = Region.body(version.origin());
        List<Symbolic> inputs = version.arguments().receive(body, 1 + unrollings);
        return function(original.code(), Imports.NONE, inputs, body);
    }

    Rec<List<Symbolic>> call(Symbolic function, List<Symbolic> inputs, CallSite site) {
        return switch (function.kind()) {
            case RESIDUAL -> callValue(function, inputs, site);
            case DEFINED -> callDefinition(((Defined) function).original(), inputs, site);
            case SUSPENSION -> {
                Suspension pushed = (Suspension) function;
                yield pushed.move() || round.suspensions().copy(pushed, round.allowance())
                        ? inline(pushed.code, pushed.imports, inputs, site)
                        : callValue(function, inputs, site);
            }
            case SELECTION -> {
                Selection selection = (Selection) function;
                yield selection.home.equals(site.region()) && selection.move()
                        ? new Branching(this, selection, inputs, site).run()
                        : callValue(function, inputs, site);
            }
        };
    }

    /** The operand for a value that leaves the evaluator's sight. */
    Rec<Operand> escape(Symbolic value) {
        if (value instanceof Suspension pushed && pushed.given) {
            // It is data, whose closure its version would build after all.
            round.suspensions().markUnsuitable(pushed);
        }
        return operand(value);
    }

    /** An {@code if} that is left for the run, on its operands from the bottom up. */
    Rec<Symbolic> select(List<Symbolic> operands, Region region, @Nullable Origin origin) {
        return Rec.traverse(
                        operands, value -> escape(value).map(operand -> (Symbolic) new Residual(operand, value.type())))
                .map(residuals -> {
                    Computations.Repeat repeat = computations.find(Conditional.IF, residuals, region);
                    Symbolic earlier = repeat.reuse(true, origin);
                    if (earlier != null) {
                        return earlier;
                    }
                    List<Temporary> chosen = List.of(
                            new Temporary(region, Location.MAIN, operands.get(0).type(), origin));
                    boolean total = computations.hasItsType(operands.get(2));
                    region.add(Statement.apply(Conditional.IF, Computations.onMain(residuals), chosen, total, origin));
                    repeat.record(chosen);
                    return Residual.of(chosen.get(0));
                });
    }

    /** The values that are not on streams, each as an operand on its location. */
    Rec<List<Placed>> place(Slots slots, List<Symbolic> values) {
        return place(slots, values, IntStream.range(0, slots.size()).filter(slot -> !slots.isOnStream(slot)));
    }

    Rec<List<Placed>> place(Slots slots, List<Symbolic> values, IntStream chosen) {
        return Rec.traverse(
                chosen.boxed().toList(),
                slot -> escape(values.get(slot))
                        .map(operand -> new Placed(slots.location(slot), operand, slots.type(slot))));
    }

    private Rec<List<Symbolic>> inline(
            TypedClosure<Symbolic> code, Imports imports, List<Symbolic> inputs, CallSite site) {
        return new SequenceEvaluator(code, imports, site, this).run(inputs);
    }

    private Rec<Region> function(TypedClosure<Symbolic> code, Imports imports, List<Symbolic> inputs, Region body) {
        return inline(code, imports, inputs, new CallSite(body, code.type(), true, body.origin()))
                .flatMap(outputs -> place(round.slots(code.type().outputs()), outputs))
                .map(results -> {
                    body.results().addAll(results);
                    return body;
                });
    }

    private Rec<List<Symbolic>> callDefinition(Original original, List<Symbolic> inputs, CallSite site) {
        if (round.allowance().inline(original)) {
            // A call such as that of `branch` loses its closures, though perhaps no step.
            round.noteGain(inputs.stream().anyMatch(Suspension.class::isInstance));
            return inline(original.code(), Imports.NONE, inputs, site);
        }
        StaticArguments arguments = round.split(original, inputs, version);
        if (unrollings > 0 && arguments.key().equals(version.arguments().key())) {
            unrollings--;
            return inline(original.code(), Imports.NONE, inputs, site);
        }
        specialises |= !arguments.isEmpty();
        return round.version(arguments, version, site.origin()).flatMap(callee -> {
            Integer left = peeling.get(callee);
            int peelings = left != null ? left : arguments.isOutermost() ? callee.peel() : 0;
            if (peelings > 0) {
                peeling.put(callee, peelings - 1);
                arguments.functions().forEach(function -> function.moves++);
                return inline(original.code(), Imports.NONE, inputs, site).map(outputs -> {
                    if (left == null) {
                        peeling.remove(callee);
                    }
                    return outputs;
                });
            }
            Operand name = new Operand.Global(callee.name(), site.origin());
            Slots slots = round.slots(arguments.type().inputs());
            return emitCall(name, slots, arguments.passed(), callee.code(), site);
        });
    }

    private Rec<List<Symbolic>> callValue(Symbolic function, List<Symbolic> inputs, CallSite site) {
        return operand(function).flatMap(callee -> {
            Region body = functions.get(callee);
            return emitCall(callee, round.slots(site.type().inputs()), inputs, body, site);
        });
    }

    /** @param body the callee's code, if that is known and complete */
    private Rec<List<Symbolic>> emitCall(
            Operand callee, Slots slots, List<Symbolic> inputs, @Nullable Region body, CallSite site) {
        Region region = site.region();
        boolean pure = body != null && body.isPure();
        boolean shareable =
                pure && site.type().outputs().size() == 1 && slots.onStreams().isEmpty();
        Computations.Repeat repeat = body != null && shareable ? computations.find(body, inputs, region) : null;
        Symbolic earlier = repeat == null ? null : repeat.reuse(true, site.origin());
        if (body != null && earlier != null) {
            region.countSourceSteps(body.sourceSteps());
            return Rec.done(List.of(earlier));
        }
        return place(slots, inputs).map(placed -> {
            List<Temporary> outputs = new ArrayList<>();
            List<Symbolic> values = fresh(site.type().outputs(), region, site.origin(), outputs);
            region.add(
                    Statement.call(callee, placed, outputs, pure, site.origin()).inTailPosition(site.tail()));
            if (repeat != null) {
                repeat.record(outputs);
            }
            return values;
        });
    }

    /** A new temporary for each entry. Those that are not on streams are added to {@code tracked}. */
    private List<Symbolic> fresh(MemoryType memory, Region region, @Nullable Origin origin, List<Temporary> tracked) {
        Slots slots = round.slots(memory);
        List<Symbolic> values = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            values.add(slots.fresh(slot, region, origin, tracked));
        }
        return values;
    }

    private Rec<Operand> operand(Symbolic value) {
        if (value instanceof Symbolic.Latent latent && latent.written != null) {
            return Rec.done(latent.written);
        }
        return Rec.defer(() -> switch (value.kind()) {
            case RESIDUAL -> Rec.done(((Residual) value).operand());
            case DEFINED -> {
                Defined defined = (Defined) value;
                yield round.plainVersion(defined.original())
                        .map(plain -> new Operand.Global(plain.name(), defined.origin()));
            }
            case SUSPENSION -> quote((Suspension) value);
            case SELECTION -> {
                Selection selection = (Selection) value;
                List<Symbolic> operands = List.of(selection.otherwise, selection.then, selection.condition);
                yield select(operands, selection.home, selection.origin)
                        .map(chosen -> selection.write(requireNonNull(chosen.temporary())));
            }
        });
    }

    private Rec<Operand> quote(Suspension pushed) {
        Arrow type = pushed.code.type();
        Region body = pushed.home.quotation(pushed.origin);
        List<Symbolic> inputs = fresh(type.inputs(), body, pushed.origin, body.parameters());
        return function(pushed.code, pushed.imports, inputs, body).map(complete -> {
            Temporary function = new Temporary(pushed.home, Location.MAIN, type, pushed.origin);
            pushed.home.add(Statement.quote(body, function));
            functions.put(function, body);
            return pushed.write(function);
        });
    }
}
