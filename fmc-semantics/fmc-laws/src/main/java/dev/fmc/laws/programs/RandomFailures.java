package dev.fmc.laws.programs;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import java.util.List;

/**
 * Writes one use of a partial operator that is likely to be undefined, and whose result is mostly not needed. A run that
 * is stuck twice does not show that one failure was dropped, so a program has one among a few other statements.
 */
record RandomFailures(ProgramBlock block) {
    /** The failure, here or in a block that is likely to run, with statements around it. */
    ProgramBlock among(Operator partial) {
        new RandomStatements(block).some(35);
        block.choices.part(() -> block.depth > 2 && block.choices.chance(45) ? nested(partial) : apply(partial));
        new RandomStatements(block).some(35);
        return block;
    }

    private ProgramBlock nested(Operator partial) {
        Arrow type = Arrow.empty();
        ProgramBlock inner = new RandomFailures(block.inner(type)).among(partial);
        if (!block.plan.hasConditional() || block.choices.chance(15)) {
            return block.push(Location.MAIN, inner.actions).force(type);
        }
        return new RandomStatements(block).arm(inner, type);
    }

    private ProgramBlock apply(Operator partial) {
        RandomExpressions expressions = new RandomExpressions(block);
        Literal zero = Literal.of(0);
        if (StandardOperator.of(partial) != null
                && block.plan.palette.literalsOf(Type.Z).contains(zero)) {
            divideBy(zero).call(partial);
        } else {
            expressions.apply(partial, 0);
        }
        Operator last = block.choices.chance(15) ? expressions.extend(partial) : partial;
        if (block.choices.chance(20)) {
            return block.bindAll(last.type().outputs());
        }
        last.type().outputs().stack(Location.MAIN).reverse().forEach(this::drop);
        return block;
    }

    private void drop(Type type) {
        block.pop(Location.MAIN, ProgramBlock.UNUSED, type);
    }

    /** A divisor and a dividend. Rewrites tell literals from variables, so each is often either. */
    private ProgramBlock divideBy(Literal zero) {
        switch (block.choices.weighted(5, 3, 2)) {
            case 0 -> block.push(zero);
            case 1 -> {
                String name = block.push(zero).bind(Location.MAIN, Type.Z);
                block.push(Location.MAIN, name);
            }
            default -> variable();
        }
        return switch (block.choices.weighted(4, 4, 1)) {
            case 0 -> block.push(block.plan.literals.of(Type.Z));
            case 1 -> variable();
            default -> block.value(Type.Z);
        };
    }

    /** Any integer, if no variable holds one. */
    private ProgramBlock variable() {
        List<String> names = block.variables(Type.Z::equals);
        return names.isEmpty() ? block.value(Type.Z) : block.push(Location.MAIN, block.choices.pick(names));
    }
}
