package dev.fmc.laws.programs;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import java.util.List;

/**
 * Writes what only a script has: the prelude's loops and generics, and recursion. Counts are small, so that runs end.
 */
record RandomLoops(ProgramBlock block) {
    /** Variables of the idioms. No statement binds these, so they keep their values. */
    private static final String COUNT = "n";

    private static final String SELF = "self";
    private static final Location COUNTER = Location.of("i");
    private static final MemoryType Z = MemoryType.of(Type.Z);

    /** A loop that works on one value. */
    ProgramBlock fold(Type type) {
        block.value(type);
        return loop(MemoryType.of(type));
    }

    /** A loop whose body takes and gives these values, which are on top. */
    ProgramBlock loop(MemoryType carried) {
        Arrow body = block.plan.effects(block.cells, false, Arrow.of(carried, carried));
        Arrow counted = Arrow.of(body.inputs().concat(Z), body.outputs());
        return switch (block.choices.weighted(3, 3, 3, 1, 2)) {
            case 0 -> new RandomLoops(block.pushBlock(body)).count().call("times");
            case 1 -> range(counted);
            case 2 -> whileOnACell(body);
            case 3 -> block.pushBlock(body).call(RandomScripts.TWICE);
            default -> fix(counted);
        };
    }

    /** A small integer; seldom one that is negative, or that makes a long run. */
    ProgramBlock count() {
        return switch (block.choices.weighted(12, 6, 1)) {
            case 0 -> block.push(Literal.of(block.choices.below(5)));
            case 1 -> block.push(Literal.of(4)).value(Type.Z).call(Operator.MOD);
            default -> block.push(Literal.of(block.choices.chance(50) ? 12 : -1));
        };
    }

    /** {@code for} from any integer, so that the index may pass the end of {@code long}. */
    private ProgramBlock range(Arrow counted) {
        block.pushBlock(counted).value(Type.Z).call("dup");
        return count().call(Operator.ADD).call("for");
    }

    private ProgramBlock whileOnACell(Arrow type) {
        String count = count().bind(Location.MAIN, Type.Z);
        block.push(COUNTER, count);
        ProgramBlock body = block.choices.part(() -> block.inner(type).body(type));
        decrement(body.pop(COUNTER, COUNT, Type.Z))
                .pop(Location.MAIN, COUNT, Type.Z)
                .push(COUNTER, COUNT);
        ProgramBlock test = block.inner(type).pop(COUNTER, COUNT, Type.Z).push(COUNTER, COUNT);
        test.push(Location.MAIN, COUNT).push(Literal.of(0)).call(Operator.LT);
        block.push(Location.MAIN, body.actions)
                .push(Location.MAIN, test.actions)
                .call("while");
        return block.pop(COUNTER, ProgramBlock.UNUSED, Type.Z);
    }

    private ProgramBlock fix(Arrow type) {
        count();
        ProgramBlock body = block.inner(type).pop(Location.MAIN, SELF, type);
        body.scope.remove(SELF);
        block.choices.part(() -> new RandomLoops(body).recursion(type, List.of(SELF)));
        return block.push(Location.MAIN, body.actions).call("fix");
    }

    /** The body of a function with a count on top of its inputs. Above zero, it calls one of these with one less. */
    ProgramBlock recursion(Arrow type, List<String> callees) {
        Choices choices = block.choices;
        MemoryType arguments =
                MemoryType.of(Location.MAIN, type.inputs().stack(Location.MAIN).init());
        MemoryType results = MemoryType.of(Location.MAIN, type.outputs().stack(Location.MAIN));
        Arrow arms = block.plan.withCells(block.cells, Arrow.of(MemoryType.empty(), results));
        block.pop(Location.MAIN, COUNT, Type.Z).bindAll(arguments);

        ProgramBlock step = block.inner(arms);
        int pending = choices.weighted(5, 4, 1);
        for (int call = 0; call < Math.max(1, pending); call++) {
            new RandomStatements(step).some();
            decrement(step.pushAll(arguments)).call(choices.pick(callees));
            step.bindAll(pending > 0 ? results : MemoryType.empty());
        }
        block.push(Location.MAIN, (pending > 0 ? step.body(arms) : step).actions)
                .pushBlock(arms);
        // With eq, a negative count never ends.
        block.push(Literal.of(0)).push(Location.MAIN, COUNT).call(choices.chance(20) ? Operator.EQ : Operator.LE);
        return block.branch(arms);
    }

    /** Applies a generic to values of any types, and gives the types of its results. */
    MemoryType generic() {
        Type lower = block.plan.valueType(1);
        Type upper = block.plan.valueType(1);
        block.value(lower).value(upper);
        return switch (block.choices.below(5)) {
            case 0 -> results("swap", upper, lower);
            case 1 -> results("dup", lower, upper, upper);
            case 2 -> results("drop", lower);
            case 3 -> results(RandomScripts.OVER, lower, upper, lower);
            default -> {
                Type result = block.plan.valueType(0);
                block.pushBlock(
                        block.plan.withCells(block.cells, Arrow.of(MemoryType.of(lower), MemoryType.of(result))));
                yield results("dip", result, upper);
            }
        };
    }

    private MemoryType results(String generic, Type... types) {
        block.call(generic);
        return MemoryType.of(types);
    }

    private static ProgramBlock decrement(ProgramBlock block) {
        return block.push(Literal.of(1)).push(Location.MAIN, COUNT).call(Operator.SUB);
    }
}
